using System.Text.Json;
using MiniCompiler.Interpreter;
using MiniCompiler.IR;
using MiniCompiler.Semantics;

namespace MiniCompiler.Views;

/// <summary>A run of a fragment on the interpreter: the stack after each item, and the values at the end.</summary>
internal sealed class FragmentRun
{
    private const int MostShown = 2_000, MostSteps = 1_000_000;

    private readonly List<Row> rows = [];
    private readonly SortedDictionary<string, long> values = new(StringComparer.Ordinal);
    private readonly Alphabet names;
    private int stepCount;
    private string? top;

    public FragmentRun(PolizProgram program, Alphabet names)
    {
        this.names = names;
        foreach (var variable in program.Variables.Where(variable => variable.Scalar != Scalar.None))
            values[variable.Name] = 0;
        var options = new RunOptions(Stream.Null, Stream.Null, Stream.Null) { Observer = Observe };
        var outcome = PolizInterpreter.Run(program, options);
        Error ??= outcome.Error;
    }

    public RunError? Error { get; private set; }

    /// <summary>The value of a fragment that is an expression.</summary>
    private long? Result => Error is null && top is not null ? long.Parse(top) : null;

    public void Write(TextWriter output, OutputFormat format)
    {
        var steps = new Table("Position", "Item", "Rule", "Stack");
        foreach (var row in rows)
            steps.Add($"{row.Position}", row.Item, $"{row.Rule}", string.Join(' ', row.Stack));
        if (stepCount > rows.Count)
            steps.Add("", "...", "", $"{stepCount - rows.Count} more steps");
        steps.Write(output, format);

        if (Error is not null)
            return;
        output.WriteLine();
        var ending = Result is { } result
            ? $"result: {result}"
            : string.Join(", ", values.Select(each => $"{each.Key}={each.Value}"));
        output.WriteLine(format == OutputFormat.Latex ? Latex.Escape(ending) : ending);
    }

    public void WriteProperties(Utf8JsonWriter json)
    {
        json.WriteObjects("steps", rows, row =>
        {
            json.WriteNumber("position", row.Position);
            json.WriteString("item", row.Item);
            json.WriteNumber("rule", row.Rule);
            json.WriteStrings("stack", row.Stack);
        });
        json.WriteNumber("stepCount", stepCount);
        json.WriteStartObject("variables");
        foreach (var (name, value) in values)
            json.WriteNumber(name, value);
        json.WriteEndObject();
        if (Result is { } result)
            json.WriteNumber("result", result);
        if (Error is not null)
            json.WriteString("error", Error.Message);
    }

    /// <summary>The number of the course's rule of interpretation.</summary>
    private static int RuleOf(in PolizItem item) => item.Kind switch
    {
        PolizKind.Operator when item.Operator.IsUnary => 2,
        PolizKind.Operator or PolizKind.Assign or PolizKind.Index => 3,
        PolizKind.JumpIfFalse => 4,
        PolizKind.Jump => 5,
        _ => 1,
    };

    // The procedure at depth 1 only sets the first values.
    private bool Observe(RunStep step)
    {
        if (step.Store is var (place, value))
            values[place] = long.Parse(value);
        if (step.CallDepth == 1)
            return true;

        top = step.Stack.Count > 0 ? step.Stack[^1] : null;
        if (++stepCount <= MostShown)
            rows.Add(new Row(step.Position, names.Of(step.Item), RuleOf(step.Item), step.ShownStack()));
        if (stepCount == MostSteps)
            Error = new RunError(step.Place, $"the fragment has not ended after {MostSteps} steps");
        return Error is null;
    }

    private sealed record Row(int Position, string Item, int Rule, string[] Stack);
}
