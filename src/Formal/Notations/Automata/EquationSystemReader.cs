using System.Text.RegularExpressions;
using MiniCompiler.Formal.Automata;
using MiniCompiler.Formal.Regular;
using MiniCompiler.Text;

namespace MiniCompiler.Formal.Notations;

/// <summary>
/// Reads equations such as <c>X1 = aX1 + (b + c)*X2 + ε</c>. A right side is read as a regular expression with the
/// unknowns among its operands, and is then multiplied out into a sum of terms.
/// </summary>
internal sealed partial class EquationSystemReader(Reading reading, List<string> unknowns)
{
    private readonly Expressions make = new(reading.Budget);
    private readonly Dictionary<string, int> positions = unknowns.Positions();

    [GeneratedRegex(@"^\s*(?<left>\p{Lu}_?[0-9₀-₉]*['′]*)\s*=(?![>=])(?<right>.*[^\s,.;])")]
    private static partial Regex Equation { get; }

    [GeneratedRegex(@"\p{Lu}_?[0-9₀-₉]*['′]*")]
    private static partial Regex Unknown { get; }

    [GeneratedRegex(@"[|""=]|(?<![\p{Lu}0-9'])'")]
    private static partial Regex SignOfGrammar { get; }

    [GeneratedRegex(@"\S\+(\s|$)")]
    private static partial Regex RepeatingPlus { get; }

    /// <summary>
    /// A grammar may be written with = too. But one without alternatives has no word if it is recursive, so such a file
    /// is taken for equations; so is one whose names are all like X1.
    /// </summary>
    public static bool Fits(Reading reading)
    {
        Dictionary<string, string> sides = [];
        foreach (var (line, match) in Lines(reading))
        {
            var right = match.Groups["right"].Value;
            if (!match.Success || SignOfGrammar.IsMatch(right) || !sides.TryAdd(match.Groups["left"].Value, right))
                return false;
            reading.Budget.Store(line.Length);
        }
        return sides.Values.Any(right => right.Contains('+'))
            && (sides.Keys.All(name => name is ['X', _, ..])
                || (!sides.Values.Any(RepeatingPlus.IsMatch) && Graphs.Cycles(sides.Keys, Uses).Count > 0));

        IEnumerable<string> Uses(string name) =>
            Unknown.Matches(sides[name]).Select(match => match.Value).Where(sides.ContainsKey);
    }

    public static Machine Read(Reading reading)
    {
        Dictionary<string, TextSpan> sides = [];
        foreach (var (line, match) in Lines(reading))
        {
            if (!match.Success)
                throw reading.Error(line, "this is not an equation", "an equation looks like this: X1 = aX1 + bX2 + c");
            var (name, start) = (match.Groups["left"].Value, line.Start + match.Groups["right"].Index);
            if (!sides.TryAdd(name, new(start, start + match.Groups["right"].Length)))
                throw reading.Error(line, $"{name} has an equation already", "join the two right sides with +");
        }
        if (sides.Count == 0)
            throw reading.Error(default, "there is no equation");
        RegexDoubts.WarnOfZero(reading, sides.Values);
        var reader = new EquationSystemReader(reading, [.. sides.Keys]);
        return Machine.Of(
            new EquationSystem([.. sides.Keys], [.. sides.Values.Select(reader.ReadSum)], reader.make), reading.Budget);
    }

    public static NotationException IsNoGrammar(Reading reading) => reading.Error(
        default,
        "equations, in which + is union, are no grammar",
        "'minic automaton FILE --to grammar' converts them; --notation plain reads + as a terminal");

    private static IEnumerable<(TextSpan Line, Match Match)> Lines(Reading reading) =>
        from whole in reading.Lines
        let line = new TextSpan(whole.Start, Quoting.StartOfComment(reading.Text, whole))
        let text = reading.File.TextOf(line)
        where !string.IsNullOrWhiteSpace(text) && !PageFrame.FormulaNumber.IsMatch(text)
        select (line, Equation.Match(text));

    private List<Term> ReadSum(TextSpan side)
    {
        reading.Budget.Store(20L * side.Length);
        var options = new Regular.RegexOptions(PlusIsUnion: true) { Names = Unknown };
        Stack<List<Term>> operands = [];
        foreach (var item in RegexReader.Read(new Location(reading.File, side), options))
        {
            var right = item.Kind >= RegexKind.Union ? operands.Pop() : [];
            reading.Budget.Store(10L * right.Count);
            operands.Push(item.Kind switch
            {
                RegexKind.Symbols => [Operand(item, side)],
                RegexKind.EmptyWord => [new(make.EmptyWord, null)],
                RegexKind.EmptySet => [],
                RegexKind.Union => Sum(operands.Pop(), right),
                RegexKind.Concatenation => Product(Coefficient(operands.Pop(), side), right),
                RegexKind.Star => [new(make.Star(Coefficient(right, side)), null)],
                RegexKind.Plus => Product(make.Star(Coefficient(right, side)), right),
                _ => Sum([new(make.EmptyWord, null)], right),
            });
        }
        return operands.Pop();
    }

    private Term Operand(RegexItem item, TextSpan side)
    {
        if (positions.TryGetValue(item.Text, out var unknown))
            return new(make.EmptyWord, unknown);
        return char.IsUpper(item.Text[0])
            ? throw reading.Error(
                side,
                $"the unknown {Reading.Quote(item.Text)} has no equation",
                $"write \\{item.Text[0]} for the letter itself, or use --notation plain if this is a grammar")
            : new(item.Symbols.Select(make.Symbol).Aggregate(make.EmptySet, make.Union), null);
    }

    private static List<Term> Sum(List<Term> left, List<Term> right)
    {
        left.AddRange(right);
        return left;
    }

    private List<Term> Product(Expression factor, List<Term> sum) =>
    [
        .. sum.GroupBy(term => term.Unknown, term => term.Factor)
            .Select(terms => new Term(make.Concatenation(factor, terms.Aggregate(make.Union)), terms.Key)),
    ];

    private Expression Coefficient(List<Term> sum, TextSpan side) =>
        sum.Find(term => term.Unknown is not null).Unknown is { } unknown
            ? throw reading.Error(
                side,
                $"{unknowns[unknown]} must be last in its term, or the equation is not linear",
                "use --notation plain if this is a grammar")
            : sum.Select(term => term.Factor).Aggregate(make.EmptySet, make.Union);
}
