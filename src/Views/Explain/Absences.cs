using MiniCompiler.IR;
using MiniCompiler.Semantics;
using MiniCompiler.Text;

namespace MiniCompiler.Views;

/// <summary>How far the program has come in a view. What has gone at one stage stays gone.</summary>
internal enum Stage { Text, Translated, Optimized }

/// <summary>What of the source a view can show.</summary>
/// <param name="Otherwise">Is said if nothing in it belongs to the choice, and no absence tells why.</param>
internal sealed record Coverage(Stage Stage, string? Otherwise)
{
    private const string NoCode =
        "Nothing here stems from it: it is a declaration, it can never run, or it needs no code of its own.";

    public static readonly Coverage
        All = new(Stage.Text, null),
        Names = new(Stage.Text, "It names nothing that is listed here."),
        Changes = new(Stage.Translated, "No pass has changed anything that stems from it."),
        Translated = new(Stage.Translated, NoCode),
        Optimized = new(Stage.Optimized, NoCode);
}

/// <summary>Why nothing stands for a piece of the source from some stage on.</summary>
internal sealed record Absence(Location Place, Stage Stage, string Text);

/// <summary>Collects what phase 3 has computed and what the optimiser has removed.</summary>
internal static class Absences
{
    public static IEnumerable<Absence> Of(Observations observed) => Constants(observed.Findings)
        .Concat((observed.Optimized?.Recorder.Tetrads.Histories ?? []).SelectMany(Removals)).Distinct();

    private static IEnumerable<Absence> Constants(Findings findings) =>
        from expression in findings.Expressions
        let place = expression.Node.Location
        where expression.Value is not null && expression.Node.Fields().Any(field => field.Nodes.Any())
        select new Absence(place, Stage.Translated, $"Phase 3 has folded it into the constant {expression.Value}.");

    private static IEnumerable<Absence> Removals(RoutineHistory history)
    {
        var before = history.Tetrads;
        foreach (var pass in history.Passes)
        {
            if (pass.After is not { } after)
                continue;
            var kept = after.Lines.Select(line => line.Id).ToHashSet();
            var reasons = pass.Reasons.ToLookup(reason => reason.TetradId, reason => reason.Text);
            foreach (var line in before.Lines.Where(line => !line.IsImplicit && !kept.Contains(line.Id)))
            {
                var host = line.Lineage.Calls.Length > 0 ? $" in {history.Procedure.Name}" : "";
                var why = reasons[line.Id].LastOrDefault() is { } reason ? $": {reason}." : $". {pass.Summary}";
                yield return new Absence(
                    line.Origin, Stage.Optimized, $"The pass “{pass.Name}” has removed {line}{host}{why}");
            }
            before = after;
        }
    }
}
