using MiniCompiler.CodeGen;
using MiniCompiler.Semantics;
using static MiniCompiler.Views.PageWriter;

namespace MiniCompiler.Views;

/// <summary>
/// What the explain page draws of phases 6 and 7, at one level of optimisation. A procedure without code of its own is
/// shown by its copies in those that have inlined it.
/// </summary>
internal sealed class CodeWidgets(Recording recording)
{
    private readonly Dictionary<Procedure, Outline> stepOutlines = [], lineOutlines = [];

    public Widget Productions(Procedure procedure) => OwnOrInlined(procedure, (host, inlined) =>
    {
        var steps = recording.Recorder.Routines[host].Steps;
        var texts = TetradsOfSteps(host);
        return Table("", ["Tetrads", "Production", "Instructions"], Steps(host, inlined).Select(stretch =>
        {
            var step = steps[stretch.First];
            var code = step.Code.Select(instruction => instruction.Format(recording.Listing.Names).Trim());
            return stretch.IsFolded
                ? new PageRow(stretch.Places, stretch.Caption)
                : new PageRow(stretch.Places, texts(step), step.Pattern, string.Join('\n', code));
        }));
    });

    public Widget LiveRanges(Procedure procedure) => OwnOrInlined(procedure, (host, inlined) =>
    {
        var (code, texts) = (recording.Recorder.Routines[host], TetradsOfSteps(host));
        return RangesWidget.Of(code.LiveRanges, Steps(host, inlined), inlined ?? host, step => texts(code.Steps[step]));
    });

    public Widget Instructions(string level, Procedure procedure) => OwnOrInlined(procedure, (host, inlined) =>
    {
        var (routine, stretches) = (recording.Routines[host].First(), Lines(host, inlined));
        var size = stretches.Sum(stretch => SizeOf(stretch, routine));
        return Table("", [$"{level}: {size} bytes"], stretches.Select(line => new PageRow(
            line.Places, line.IsFolded ? $"  {line.Caption}" : CodeView.Indented(routine.Lines[line.First]))));
    });

    public Widget Bytes(Procedure procedure) => OwnOrInlined(procedure, (host, inlined) =>
    {
        var (routine, stretches) = (recording.Routines[host].First(), Lines(host, inlined));
        var rows = stretches.Select(stretch => CodeView.CellsOf(routine.Lines[stretch.First]) is var cells
            && stretch.IsFolded
                ? new PageRow(stretch.Places, cells[0], $"{stretch.Caption}: {SizeOf(stretch, routine)} bytes")
                : new PageRow(stretch.Places, cells));
        var shown = OnlyWhatIsShown(routine, stretches);
        return Stacked(
            Table(routine.Name, ["Address", "Bytes", "Instruction"], rows),
            Table(CodeView.Relocations(shown)),
            Table(CodeView.Data(recording.Listing, [shown])));
    });

    private static int SizeOf(Stretch stretch, ListedRoutine routine) =>
        Enumerable.Range(stretch.First, stretch.Count).Sum(line => routine.Lines[line].Bytes.Length);

    private static ListedRoutine OnlyWhatIsShown(ListedRoutine routine, List<Stretch> stretches)
    {
        var lines = stretches.Where(stretch => !stretch.IsFolded).Select(stretch =>
            routine.Lines[stretch.First] with { Origin = stretch.Places is [var place, ..] ? place : null }).ToList();
        var addresses = lines.SelectMany(line => Enumerable.Range(0, line.Bytes.Length).Select(n => line.Address + n))
            .ToHashSet();
        var relocations = routine.Relocations.Where(relocation => addresses.Contains(relocation.Address));
        return routine with { Lines = lines, Relocations = [.. relocations] };
    }

    /// <param name="draw">Is given a procedure that has code, and the one to pick out of it, if any.</param>
    private Widget OwnOrInlined(Procedure procedure, Func<Procedure, Procedure?, Widget> draw)
    {
        if (recording.Recorder.Routines.ContainsKey(procedure))
            return draw(procedure, null);
        return !recording.HostsOf(procedure).Any()
            ? Note(StorageView.WhyNoCode(procedure, recording))
            : Stacked(recording.HostsOf(procedure).SelectMany(host => (Widget[])
                [Note($"{procedure.Name} is inlined. This is its part of {Titles.Of(host)}:"), draw(host, procedure)]));
    }

    // Tetrads bear the numbers that they have in phases 3 and 4, which is what a jump names at -O0.
    private Func<CodeStep, string> TetradsOfSteps(Procedure host)
    {
        var history = recording.Recorder.Tetrads.HistoryOf(host)!;
        var numbers = history.Passes.Count > 0 ? [] : history.Tetrads.Lines.ToDictionary(t => t.Id, t => t.Number);
        return step =>
        {
            var lines = step.Tetrads.Select(tetrad =>
                numbers.TryGetValue(tetrad.Id, out var number) ? $"{number,3} {tetrad}" : $"  {tetrad}");
            return string.Join('\n', step.Label is null ? lines : lines.Prepend($"{step.Label}:"));
        };
    }

    private List<Stretch> Steps(Procedure host, Procedure? inlined)
    {
        if (!stepOutlines.TryGetValue(host, out var outline))
        {
            var texts = TetradsOfSteps(host);
            stepOutlines[host] = outline = new Outline(recording.Recorder.Routines[host].Steps
                .Select(step => (step.Label is null ? Provenance.Of(step.Tetrads) : Provenance.None, texts(step))));
        }
        return outline.Stretches(inlined);
    }

    private List<Stretch> Lines(Procedure host, Procedure? inlined)
    {
        if (!lineOutlines.TryGetValue(host, out var outline))
        {
            var (lines, causes) = (recording.Routines[host].First().Lines, recording.Recorder.Routines[host].Causes);
            lineOutlines[host] = outline = new Outline(lines.Zip(causes, (line, tetrads) =>
                (tetrads.Count > 0 ? Provenance.Of(tetrads) : Provenance.At(line.Origin), line.Text)));
        }
        return outline.Stretches(inlined);
    }
}
