using System.Text;
using MiniCompiler.Driver;
using MiniCompiler.Interpreter;
using MiniCompiler.IR;
using MiniCompiler.Semantics;

namespace MiniCompiler.Views;

/// <summary>The first steps of a run on the interpreter, each with only what it changed.</summary>
internal sealed class RunRecording
{
    public const int MostSteps = 5_000;

    private const long MostUnseenSteps = 20_000_000;
    private const int MostOutput = 200_000, MostUnseenOutput = 16 << 20;
    private const int MostStackEntries = 30;

    private readonly Inspection inspection;
    private readonly Dictionary<Procedure, int> numbers;
    private readonly List<(Variable Variable, string Name)> globals;
    private readonly List<Step> steps = [];

    // What the page knows so far of the globals, and then of each active procedure.
    private readonly List<Dictionary<string, string>> frames = [[]];
    private readonly string ending;
    private readonly bool failed;
    private readonly byte[] printed;

    public RunRecording(Inspection inspection, byte[] input)
    {
        this.inspection = inspection;
        numbers = inspection.Procedures.Index().ToDictionary(each => each.Item.Procedure, each => each.Index);
        globals = NameGlobals(inspection);

        using var output = new MemoryStream();
        var outcome = inspection.Compilation.Run(Phase.Interpreter, () => Record(input, output));
        printed = output.ToArray();
        if (outcome is null)
        {
            // The rest is not recorded, but how it ends is worth knowing.
            outcome = inspection.Compilation.Run(OptionsFor(input, Stream.Null, MostUnseenOutput));
            ending = $"These are the first {MostSteps:N0} steps. {Describe(outcome, isLater: true)}";
            return;
        }
        (ending, failed) = (Describe(outcome, isLater: false), outcome.Error is not null);
        if (steps is [.., var last])
            steps[^1] = last with { OutputLength = printed.Length };
        if (outcome.Error is { } error)
            AddFailure(error);
    }

    public Widget Widget => PageWriter.Of("run", page =>
    {
        var (json, decoder) = (page.Json, Encoding.UTF8.GetDecoder());
        var (text, bytes, characters) = (new char[printed.Length], 0, 0);
        json.WriteStrings("names", inspection.Procedures.Select(each => Titles.Of(each.Procedure)));
        json.WriteArray("code", inspection.Procedures, each => PolizWidgets.Poliz(each)(page));
        json.WriteArray("steps", steps, step =>
        {
            var added = printed.AsSpan(bytes..step.OutputLength);
            characters += decoder.GetChars(added, text.AsSpan(characters), flush: false);
            bytes = step.OutputLength;
            json.WriteStartArray();
            json.WriteNumberValue(step.Procedure);
            json.WriteNumberValue(step.Position);
            json.WriteNumberValue(step.Depth);
            json.WriteStrings(null, step.Stack);
            json.WriteNumberValue(characters);
            foreach (var (depth, name, value) in step.Stores)
            {
                json.WriteStartArray();
                json.WriteNumberValue(depth);
                json.WriteStringValue(name);
                json.WriteStringValue(value);
                json.WriteEndArray();
            }
            json.WriteEndArray();
        });
        json.WriteString("output", text.AsSpan(0, characters));
        json.WriteString("ending", ending);
        json.WriteBoolean("failed", failed);
    });

    private static string Describe(RunOutcome outcome, bool isLater) => outcome.Error switch
    {
        { IsLimit: true } => "The program was still running when minic stopped it.",
        { } error => isLater ? $"Later comes {error}" : $"{error}",
        null => $"The program {(isLater ? "ends later" : "has ended")}"
            + (outcome.Status == 0 ? "." : $", with status {outcome.Status}."),
    };

    // Making a page must not change the user's files, so the program can open none.
    private RunOptions OptionsFor(byte[] input, Stream output, long mostOutput) =>
        new(new MemoryStream(input), output, Stream.Null)
        {
            Arguments = [Path.GetFileName(inspection.Compilation.Main.Name)],
            MaxSteps = MostUnseenSteps,
            MaxOutput = mostOutput,
            AllowsFiles = false,
        };

    /// <returns>Null if the run is longer than what is recorded.</returns>
    private RunOutcome? Record(byte[] input, MemoryStream output)
    {
        var options = OptionsFor(input, output, MostOutput) with { Watch = Watch.Items };
        using var run = inspection.Compilation.Start(options);
        foreach (var step in run.Steps())
        {
            Add(step, run.State, (int)output.Length);
            if (steps.Count == MostSteps)
                return null;
        }
        return run.Finish();
    }

    private void Add(RunStep step, RunState state, int outputLength)
    {
        if (!numbers.TryGetValue(step.Procedure, out var procedure))
            return;

        // The bodies of modules follow each other at the same depth.
        var entered = steps is not [.., var last] || last.Procedure != procedure || last.Depth != step.CallDepth;
        if (frames.Count > step.CallDepth + 1)
            frames.RemoveRange(step.CallDepth + 1, frames.Count - step.CallDepth - 1);
        while (frames.Count <= step.CallDepth)
            frames.Add([]);

        var mayStore = step.Item.Kind is PolizKind.Assign or PolizKind.Copy or PolizKind.Call or PolizKind.CallIndirect;
        var stores = entered || mayStore ? Values(state, step.CallDepth).Where(IsNew).ToArray() : [];
        string[] stack = [.. step.Stack.TakeLast(MostStackEntries)];
        steps.Add(new Step(procedure, step.Position, step.CallDepth, stack, outputLength, stores));
    }

    // All are read anew, since a call or a pointer may have changed any.
    private IEnumerable<Store> Values(RunState state, int depth)
    {
        foreach (var (variable, value) in state.Frames.First().Variables)
            yield return new Store(depth, variable.Name, $"{value}");
        foreach (var (variable, name) in globals)
            yield return new Store(0, name, $"{state.Read(variable)}");
    }

    // A name that several modules have is qualified.
    private static List<(Variable, string)> NameGlobals(Inspection inspection) =>
    [
        .. inspection.Compilation.Poliz.Variables
            .Where(variable => variable.Kind == VariableKind.Global && inspection.Includes(variable.Module))
            .GroupBy(variable => variable.Name)
            .SelectMany(namesakes => namesakes, (namesakes, variable) =>
                (variable, namesakes.Count() > 1 ? $"{variable.Module?.Name}.{variable.Name}" : variable.Name)),
    ];

    private bool IsNew(Store store)
    {
        var isNew = frames[store.Depth].GetValueOrDefault(store.Name) != store.Value;
        frames[store.Depth][store.Name] = store.Value;
        return isNew;
    }

    // The item that failed did not get to be seen, and it is the one after the last that was.
    private void AddFailure(RunError error)
    {
        if (steps is not [.., var last])
            return;
        var items = inspection.Procedures[last.Procedure].Items;
        if (last.Position < items.Length && items[last.Position].Span.Start == error.Place.Span.Start)
            steps.Add(last with { Position = last.Position + 1, Stores = [] });
    }

    private sealed record Step(
        int Procedure, int Position, int Depth, string[] Stack, int OutputLength, Store[] Stores);

    /// <param name="Depth">That of the call which the place belongs to; 0 for a global.</param>
    private sealed record Store(int Depth, string Name, string Value);
}
