using MiniCompiler.Fragments;
using MiniCompiler.Interpreter;
using MiniCompiler.IR;

namespace MiniCompiler.Tests.Interpreting;

/// <summary>The five rules and the decoded instructions are two ways to the same result.</summary>
public class PlainEvaluatorTests
{
    private const int MostSteps = 400;

    private static readonly string[] Numbers = ["0", "1", "2", "3", "7", "100", "3037000500", "9223372036854775807"];
    private static readonly string[] Operators =
        ["+", "+", "-", "-", "*", "/", "DIV", "MOD", "AND", "OR", "<", "<=", "=", "<>", ">", ">="];

    private readonly Random random = new(1978);

    [Fact]
    public void Random_fragments_have_the_same_stack_after_every_item_on_both()
    {
        HashSet<string> endings = [];
        for (var i = 0; i < 120; i++)
        {
            var text = $"a := 5; b := -3; {Statements(depth: 2)}";
            var program = new Fragment(text).ToProgram("");
            var (plain, fast) = (Plain(program.Procedures[1]), Fast(program));

            Assert.Equal([text, .. plain], [text, .. fast]);
            endings.Add(plain.Count == MostSteps ? "endless" : plain[^1].Split("error: ")[^1].Split(' ')[0]);
        }
        Assert.Superset(new HashSet<string> { "endless", "ended", "division", "the" }, endings);
    }

    private static List<string> Plain(PolizProcedure fragment)
    {
        List<string> steps = [];
        var machine = new PlainEvaluator(fragment, new Dictionary<string, long>());
        while (!machine.HasEnded && steps.Count < MostSteps)
        {
            var position = machine.Position;
            machine.Step();
            if (machine.Error is null)
                steps.Add($"{position}: {string.Join(' ', machine.Stack)}");
        }
        return steps.Count < MostSteps ? [.. steps, machine.Error?.ToString() ?? "ended"] : steps;
    }

    private static List<string> Fast(PolizProgram program)
    {
        using var run = new Execution(program, new(Stream.Null, Stream.Null, Stream.Null) { Watch = Watch.Items });
        List<string> steps =
        [
            .. run.Steps().Where(step => step.CallDepth == 2).Take(MostSteps)
                .Select(step => $"{step.Position}: {string.Join(' ', step.Stack)}"),
        ];
        return steps.Count < MostSteps ? [.. steps, run.Finish().Error?.ToString() ?? "ended"] : steps;
    }

    private string Statements(int depth) =>
        string.Join("; ", Enumerable.Range(0, random.Next(1, 4)).Select(_ => random.Next(depth > 0 ? 5 : 1) switch
        {
            2 => $"IF {Expression(2)} THEN {Statements(depth - 1)} END",
            3 => $"IF {Expression(2)} THEN {Statements(depth - 1)} ELSE {Statements(depth - 1)} END",
            4 => $"WHILE {Expression(2)} DO {Statements(depth - 1)} END",
            _ => $"{Place(2)} := {Expression(3)}",
        }));

    private string Place(int depth) => random.Next(depth > 0 ? 5 : 3) switch
    {
        3 => $"V[{Expression(depth - 1)}]",
        4 => $"M[({Expression(depth - 1)}) MOD 3, {Expression(depth - 1)} * 0]",
        var letter => "abc"[letter].ToString(),
    };

    private string Expression(int depth) => random.Next(depth > 0 ? 7 : 2) switch
    {
        0 => Numbers[random.Next(Numbers.Length)],
        1 => Place(depth),
        2 => $"({(random.Next(2) == 0 ? "-" : "NOT ")}{Expression(depth - 1)})",
        _ => $"({Expression(depth - 1)} {Operators[random.Next(Operators.Length)]} {Expression(depth - 1)})",
    };
}
