using MiniCompiler.CodeGen;
using MiniCompiler.Semantics;

namespace MiniCompiler.Views;

/// <summary>Phase 5: what has become of each declared variable that has neither an address nor a slot.</summary>
internal static class VariableFates
{
    /// <summary>With the variables of procedures that nothing calls.</summary>
    public static Sheet OfGlobals(Recording recording, Inspection inspection)
    {
        var sheet = NewSheet("Variables without an address");
        var placed = recording.Recorder.Statics.Select(each => each.Variable).Concat(
            inspection.Procedures.SelectMany(each => each.Procedure.Parameters.Concat(each.Procedure.Locals)))
            .Select(variable => variable.Declaration).ToHashSet();
        var reached = inspection.Compilation.Poliz.Variables.ToLookup(variable => variable.Declaration);
        var traces = new Traces(recording.Recorder.Routines.Values);
        foreach (var row in inspection.Scopes.SelectMany(scope => scope.Rows))
        {
            if (row.Kind != "variable" || !placed.Add(row.Location))
                continue;
            var fate = reached[row.Location].FirstOrDefault() is { } variable
                ? traces.Describe(variable)
                : "gone: no code that can run needs storage for it";
            sheet.Add(row.Location, row.Name, row.Type, fate);
        }
        return sheet;
    }

    public static Sheet Of(Procedure procedure, Recording recording)
    {
        var routines = recording.Recorder.Routines;
        var own = routines.GetValueOrDefault(procedure);
        var sheet = NewSheet($"Variables of {Titles.Of(procedure)} without a slot");
        var traces = new Traces(own is null ? recording.HostsOf(procedure).Select(host => routines[host]) : [own]);
        var placed = own?.Frame.Slots.Select(slot => slot.Variable).ToHashSet() ?? [];
        foreach (var variable in procedure.Parameters.Concat(procedure.Locals))
        {
            if (variable.IsDeclared && !placed.Contains(variable))
            {
                var type = variable.Referent ?? variable.Type;
                sheet.Add(variable.Declaration, variable.Name, type.Name, traces.Describe(variable));
            }
        }
        return sheet;
    }

    private static Sheet NewSheet(string title) => new("elsewhere", title, "Name", "Type", "Where");

    /// <summary>What the code of some routines still knows of the variables.</summary>
    private sealed class Traces(IEnumerable<RoutineCode> routines)
    {
        private readonly ILookup<Variable, string> homes = routines.SelectMany(HomesIn).Distinct()
            .ToLookup(each => each.Variable, each => each.Home);

        public string Describe(Variable variable) => homes[variable].Any() ? $"in {string.Join(", ", homes[variable])}"
            : variable.Scalar == Scalar.None ? "gone: taken apart into scalars, or never read"
            : "gone: its values are constants, or nothing reads them";

        private static IEnumerable<(Variable Variable, string Home)> HomesIn(RoutineCode code)
        {
            var ranged = code.LiveRanges.SelectMany(range => range.Holds).ToHashSet();
            var inRegisters =
                from range in code.LiveRanges
                from variable in range.Holds
                from piece in range.Pieces
                select (variable, piece.Register ?? "a spill slot");
            var inTemporaries =
                from tetrad in code.Steps.SelectMany(step => step.Tetrads)
                from variable in tetrad.Lineage.Holds
                where !ranged.Contains(variable)
                select (variable, $"temporary {tetrad.Result}");
            var inSlots = code.Frame.Slots.Select(slot => slot.Variable).OfType<Variable>()
                .Select(variable => (variable, "the caller's frame"));
            return inRegisters.Concat(inTemporaries).Concat(inSlots);
        }
    }
}
