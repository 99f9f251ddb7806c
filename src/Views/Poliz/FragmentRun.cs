using System.Text.Json;
using MiniCompiler.Interpreter;
using MiniCompiler.IR;
using MiniCompiler.Semantics;

namespace MiniCompiler.Views;

/// <summary>A run of a fragment by the five rules: the stack after each item, and the values at the end.</summary>
internal sealed class FragmentRun
{
    private const int MostShown = 2_000, MostSteps = 1_000_000;

    private readonly List<Row> rows = [];
    private readonly SortedDictionary<string, long> values = new(StringComparer.Ordinal);
    private readonly Alphabet names;
    private int stepCount;

    public FragmentRun(PolizProgram program, Alphabet names)
    {
        this.names = names;
        foreach (var variable in program.Variables.Where(variable => variable.Scalar != Scalar.None))
            values[variable.Name] = 0;

        // The entry only sets the first values, and then calls the fragment.
        var (entry, fragment) = (program.Procedures[0], program.Procedures[1]);
        var start = new PlainEvaluator(entry with { Items = entry.Items[..^1] }, values);
        while (!start.HasEnded)
            start.Step();
        Error = start.Error ?? Run(fragment);
    }

    public RunError? Error { get; }

    /// <summary>The value of a fragment that is an expression.</summary>
    public long? Result { get; private set; }

    /// <summary>That value, or else those of the variables.</summary>
    public string Ending => Result is { } result
        ? $"result: {result}"
        : string.Join(", ", values.Select(each => $"{each.Key}={each.Value}"));

    /// <summary>After each of the steps that are shown.</summary>
    public List<string[]> Stacks => rows.ConvertAll(row => row.Stack);

    public Table Steps()
    {
        var steps = new Table("Position", "Item", "Rule", "Stack");
        foreach (var row in rows)
            steps.Add($"{row.Position}", row.Item, $"{row.Rule}", string.Join(' ', row.Stack));
        return stepCount > rows.Count ? steps.Add("", "...", "", $"{stepCount - rows.Count} more steps") : steps;
    }

    public void Write(TextWriter output, OutputFormat format)
    {
        Steps().Write(output, format);
        if (Error is not null)
            return;
        output.WriteLine();
        output.WriteLine(format == OutputFormat.Latex ? Latex.Escape(Ending) : Ending);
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

    private RunError? Run(PolizProcedure fragment)
    {
        var machine = new PlainEvaluator(fragment, values);
        while (!machine.HasEnded)
        {
            var (position, item) = (machine.Position, fragment.Items[machine.Position - 1]);
            var rule = machine.Step();
            if (machine.Error is not null)
                return machine.Error;
            if (++stepCount <= MostShown)
                rows.Add(new Row(position, names.Of(item), rule, RunStep.TopOf(machine.Stack)));
            if (stepCount == MostSteps)
            {
                var place = fragment.Procedure.Declaration with { Span = item.Span };
                return new RunError(place, $"the fragment has not ended after {MostSteps} steps");
            }
        }
        Result = machine.Stack is [.., var top] ? top.Value : null;
        return null;
    }

    private sealed record Row(int Position, string Item, int Rule, string[] Stack);
}
