using MiniCompiler.Driver;
using MiniCompiler.Interpreter;
using MiniCompiler.IR;
using MiniCompiler.Semantics;
using MiniCompiler.Text;

namespace MiniCompiler.Views;

/// <summary>The first steps of a run on the interpreter and, if it ends in an error, the last ones too.</summary>
internal sealed class RunRecording
{
    public const int MostSteps = 5_000, StepsBeforeError = 1_000;

    private const long MostUnseenSteps = 20_000_000;
    private const int MostOutput = 200_000, MostUnseenOutput = 16 << 20;

    private readonly Inspection inspection;
    private readonly byte[] input;
    private readonly Dictionary<Procedure, int> numbers;
    private readonly List<Step> steps = [];
    private readonly Boards boards = new();
    private readonly StackTexts stacks;
    private readonly Printout printout = new();
    private readonly string ending;

    /// <summary>The number of steps that are left out after the first ones.</summary>
    private readonly int skipped;

    public RunRecording(Inspection inspection, Findings findings, byte[] input)
    {
        (this.inspection, this.input) = (inspection, input);
        numbers = inspection.Procedures.Index().ToDictionary(each => each.Item.Procedure, each => each.Index);
        stacks = new StackTexts(inspection.Compilation.FrontEnd, findings);

        var whole = Record(skip: 0, MostSteps, MostOutput);
        var outcome = whole ?? inspection.Compilation.Run(OptionsFor(Stream.Null, MostUnseenOutput));
        Error = outcome.Error is { IsLimit: false } error ? error : null;
        if (whole is null && Error is not null)
        {
            // A run cannot go back, so it is made once more to find its length, and then again for its end.
            skipped = Math.Max(0, CountSteps() - StepsBeforeError - MostSteps);
            whole = Record(skip: MostSteps + skipped, StepsBeforeError + 1, MostUnseenOutput);
        }
        if (whole?.Error is { } last)
            AddFailure(last);
        ending = whole is null
            ? $"These are the first {MostSteps:N0} steps. {Describe(outcome, isLater: true)}"
            : Describe(outcome, isLater: false);
    }

    /// <summary>The run-time error that ends the run, if any.</summary>
    public RunError? Error { get; }

    public Widget Widget => PageWriter.Of("run", page =>
    {
        var json = page.Json;
        json.WriteStrings("names", inspection.Procedures.Select(each => Titles.Of(each.Procedure)));
        json.WriteArray("code", inspection.Procedures, each => PolizWidgets.Poliz(each)(page));
        json.WriteArray("steps", steps, step =>
        {
            json.WriteStartArray();
            json.WriteNumberValue(step.Procedure);
            json.WriteNumberValue(step.Position);
            json.WriteNumberValue(step.Depth);
            json.WriteStrings(null, step.Stack);
            json.WriteNumberValue(step.OutputLength);
            json.WriteNumberValue(step.Board);
            page.WriteSpan(step.Statement);
            json.WriteStringValue(step.Store);
            json.WriteEndArray();
        });
        json.WriteNumbers("gap", [MostSteps, skipped]);
        boards.Write(json);
        json.WriteString("output", printout.Text);
        json.WriteString("ending", ending);
        json.WriteBoolean("failed", Error is not null);
    });

    private static string Describe(RunOutcome outcome, bool isLater) => outcome.Error switch
    {
        { IsLimit: true } => "The program was still running when minic stopped it.",
        { } error => isLater ? $"Later comes {error}" : $"{error}",
        null => $"The program {(isLater ? "ends later" : "has ended")}"
            + (outcome.Status == 0 ? "." : $", with status {outcome.Status}."),
    };

    // Making a page must not change the user's files, so the program can open none.
    private RunOptions OptionsFor(Stream output, long mostOutput) =>
        new(new MemoryStream(input), output, Stream.Null)
        {
            Arguments = [Path.GetFileName(inspection.Compilation.Main.Name)],
            MaxSteps = MostUnseenSteps,
            MaxOutput = mostOutput,
            AllowsFiles = false,
        };

    private T Watched<T>(Stream output, long mostOutput, Func<Execution, IEnumerable<RunStep>, T> watch) =>
        inspection.Compilation.Run(Phase.Interpreter, () =>
        {
            using var run = inspection.Compilation.Start(OptionsFor(output, mostOutput) with { Watch = Watch.Items });
            return watch(run, run.Steps().Where(step => numbers.ContainsKey(step.Procedure)));
        });

    private int CountSteps() => Watched(Stream.Null, MostUnseenOutput, (_, all) => all.Count());

    /// <returns>Null if the run goes on after the steps that are recorded.</returns>
    private RunOutcome? Record(int skip, int count, long mostOutput)
    {
        using var output = new MemoryStream();
        return Watched(output, mostOutput, (run, all) =>
        {
            var limit = steps.Count + count;
            foreach (var step in all.Skip(skip))
            {
                Add(step, run, printout.CatchUp(output), isFirst: steps.Count == limit - count);
                if (steps.Count == limit)
                    return null;
            }
            if (steps is [.., var last])
                steps[^1] = last with { OutputLength = printout.CatchUp(output) };
            return run.Finish();
        });
    }

    private void Add(RunStep step, Execution run, int outputLength, bool isFirst)
    {
        // The bodies of modules follow each other at the same depth.
        var procedure = numbers[step.Procedure];
        var isElsewhere = isFirst || steps[^1].Procedure != procedure || steps[^1].Depth != step.CallDepth;
        var mayStore = step.Item.Kind is PolizKind.Assign or PolizKind.Copy or PolizKind.Call or PolizKind.CallIndirect;
        var board = isElsewhere || mayStore ? boards.Add(new Board(run.State, step.CallDepth).Boxes) : steps[^1].Board;
        steps.Add(new Step(
            procedure, step.Position, step.CallDepth, stacks.After(step), outputLength, board,
            run.Statements.StartingAt(step.Procedure, step.Position)?.Place,
            step.Store is var (place, value) ? $"{place} := {value}" : ""));
    }

    // The item that failed did not get to be seen, and it is the one after the last that was.
    private void AddFailure(RunError error)
    {
        if (steps is not [.., var last])
            return;
        var items = inspection.Procedures[last.Procedure].Items;
        var file = inspection.Procedures[last.Procedure].Procedure.Declaration.File;
        if (last.Position < items.Length
            && new Location(file, items[last.Position].Span).Original.Span.Start == error.Place.Span.Start)
            steps.Add(last with { Position = last.Position + 1, Statement = null, Store = "" });
    }

    /// <param name="Statement">The one that its item starts, if any.</param>
    /// <param name="Store">The assignment that it has made, if any.</param>
    private sealed record Step(
        int Procedure, int Position, int Depth, string[] Stack, int OutputLength, int Board, Location? Statement,
        string Store);
}
