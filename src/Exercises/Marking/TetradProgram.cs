using System.Text.RegularExpressions;
using MiniCompiler.Fragments;
using MiniCompiler.IR;
using MiniCompiler.Semantics;

namespace MiniCompiler.Exercises;

/// <summary>
/// Tetrads or triads as a student wrote them, ready to be run. A triad is a tetrad whose result is named by its number.
/// </summary>
internal sealed partial class TetradProgram
{
    private const int MostSteps = 400;

    private readonly List<Line> lines = [];

    private enum Action { Compute, Assign, JumpIfFalse, Jump }

    /// <summary>What each line does, without its operands.</summary>
    public IEnumerable<string> Operators =>
        lines.Select(line => line.Action == Action.Compute ? line.Operator.Symbol : $"{line.Action}");

    public static TetradProgram Of(Fragment fragment)
    {
        var program = new TetradProgram();
        foreach (var line in new TetradPrinter(fragment.ToTetrads()).Tetrads().Lines)
            program.Add(line.Origin, [line.Operator, line.First, line.Second, line.Result]);
        return program;
    }

    /// <param name="targetIsFirst">Books differ on the order of the operands in the triad of an assignment.</param>
    public static TetradProgram Read(Submission answer, bool areTriads, bool targetIsFirst = true)
    {
        var program = new TetradProgram();
        foreach (var (place, text) in answer.Lines)
        {
            var fields = Fields(text);
            if (fields.Count > (areTriads ? 3 : 4))
                throw AnswerMessages.NotLike(place, areTriads ? "(2) +,a,(1)" : "(2) +,a,M1,M2");
            var (sign, first, second) =
                (fields[0], fields.ElementAtOrDefault(1) ?? "", fields.ElementAtOrDefault(2) ?? "");
            program.Add(place, !areTriads ? fields
                : sign != ":=" ? [sign, first, second, $"({program.lines.Count + 1})"]
                : targetIsFirst ? [sign, second, first]
                : [sign, first, second]);
        }
        return program;
    }

    /// <summary>Changes the variables. The value of an expression is kept under the empty name.</summary>
    /// <returns>Why it did not come to its end, if it did not.</returns>
    public string? Run(Dictionary<string, long> variables)
    {
        for (int next = 0, steps = 0; next < lines.Count; steps++)
        {
            var line = lines[next++];
            if (steps == MostSteps)
                return "does not come to an end";
            if (Value(line.First) is not { } x || Value(line.Second) is not { } y)
                return $"uses {(Value(line.First) is null ? line.First : line.Second)} in line {next} too soon";
            if (line.Action == Action.Jump || (line.Action == Action.JumpIfFalse && x == 0))
                next = int.Parse(line.Result) - 1;
            else if (line.Action == Action.Assign)
                variables[line.Result] = x;
            else if (line.Action == Action.Compute && line.Operator.Apply(x, y, Scalar.Int64) is var result)
                variables[""] = variables[line.Result] = result is { } value ? (long)value : 0;
            if (line.Operator.IsDivision && y == 0)
                return $"divides by zero in line {next}";
        }
        return null;

        long? Value(string operand) => operand switch
        {
            "" or "FALSE" => 0,
            "TRUE" => 1,
            _ when variables.TryGetValue(operand, out var value) || long.TryParse(operand, out value) => value,
            _ => null,
        };
    }

    // Without its number and any brackets round it. A missing operand may be left out, or be a dash.
    private static List<string> Fields(string text)
    {
        text = Number().Replace(text, "").TrimEnd(';');
        if (text is ['(', .. var inside, ')'])
            text = inside;
        var fields = text.Contains(',') ? text.Split(',', StringSplitOptions.TrimEntries)
            : text.Split([' ', '\t', '|'], StringSplitOptions.RemoveEmptyEntries);
        return [fields.FirstOrDefault(""), .. fields.Skip(1).Select(field => field is "-" or "_" or "—" ? "" : field)];
    }

    private void Add(Location place, List<string> fields)
    {
        var operands = fields.Skip(1).Where(field => field != "").Select(field => field.Replace('М', 'M')).ToList();
        var token = PolishTokens.Of(FragmentScanner.Scan(new SourceFile("", fields[0])), PolishSpelling.Spaced)[0];
        lines.Add((token.Kind, operands) switch
        {
            (Lexeme.Operator, [var x, var y, var result]) when !token.Operator.IsUnary =>
                new(Action.Compute, x, y, Name(result), token.Operator),
            (Lexeme.Operator, [var x, var result]) when token.Operator.IsUnary || token.Is(Operator.Subtract) =>
                new(Action.Compute, x, "", Name(result), token.Is(Operator.Not) ? Operator.Not : Operator.Negate),
            (Lexeme.Becomes, [var x, var result]) => new(Action.Assign, x, "", Name(result)),
            (Lexeme.JumpIfFalse, [var x, var target, ..]) => new(Action.JumpIfFalse, x, "", Position(target)),
            (Lexeme.Jump, [var target, ..]) => new(Action.Jump, "", "", Position(target)),
            (Lexeme.Operator or Lexeme.Becomes or Lexeme.JumpIfFalse or Lexeme.Jump, _) =>
                throw AnswerMessages.NoOperand(place, ""),
            _ => throw AnswerMessages.NoOperator(place, fields[0]),
        });

        string Name(string field) => char.IsAsciiDigit(field[0]) ? throw AnswerMessages.NoOperand(place, field) : field;

        string Position(string field) => int.TryParse(field.Trim('(', ')'), out var line) && line > 0
            ? $"{line}"
            : throw AnswerMessages.NoOperand(place, field);
    }

    [GeneratedRegex(@"^(\([0-9]+\)|[0-9]+[).:]?)[\s,]*")]
    private static partial Regex Number();

    /// <param name="Result">A variable, or the number of the line that a jump leads to.</param>
    private sealed record Line(Action Action, string First, string Second, string Result, Operator Operator = default);
}
