using MiniCompiler.CodeGen;
using MiniCompiler.IR;
using MiniCompiler.Semantics;

namespace MiniCompiler.Views;

/// <summary>The view of each phase for a whole program: its files, scopes or procedures, one after another.</summary>
internal static class ProgramViews
{
    public static PhaseView Tokens(Inspection inspection) =>
        PhaseView.Each("files", inspection.Trees.Select(tree => (tree.File.Name, Inspection.TokensOf(tree).Show())));

    public static PhaseView Syntax(Inspection inspection) =>
        PhaseView.Each("files", inspection.Trees.Select(tree => (tree.File.Name, SyntaxView.Show(tree))));

    public static PhaseView Symbols(Inspection inspection) =>
        PhaseView.Each("scopes", inspection.Scopes.Select(scope => (scope.Name, PhaseView.Of(SymbolTable(scope)))));

    public static PhaseView Poliz(Inspection inspection) => PhaseView.Each(
        "procedures",
        inspection.Procedures.Select(each =>
            (Titles.Of(each.Procedure), new PolizView(each, inspection.Names).Show())));

    public static PhaseView Tetrads(Inspection inspection, Recording recording) => EachHistory(
        inspection, recording, (title, history) => TetradsView.Show(TetradsView.Tetrads(title, history.Tetrads)));

    public static PhaseView Triads(Inspection inspection, Recording recording) => EachHistory(
        inspection, recording, (title, history) => TetradsView.Show(TetradsView.Triads(title, history.Triads)));

    public static PhaseView Optimized(Inspection inspection, Recording recording, bool passes) =>
        EachHistory(inspection, recording, (title, history) =>
        {
            var result = TetradsView.ShowWithBlocks(title, history.Optimized);
            return passes ? PhaseView.All(PassesView.Show(history), result) : result;
        });

    public static PhaseView Storage(Inspection inspection, Recording recording) => PhaseView.All(
        PhaseView.Of(
            StorageView.Globals(recording, inspection), StorageView.Constants(recording, inspection),
            VariableFates.OfGlobals(recording, inspection)),
        PhaseView.Each(
            "procedures",
            from procedure in Procedures(inspection)
            let fates = VariableFates.Of(procedure, recording)
            where fates.Rows.Count > 0 || recording.Recorder.Routines.ContainsKey(procedure)
            select (Titles.Of(procedure), PhaseView.Of(StorageView.Frame(procedure, recording.Recorder), fates))));

    public static PhaseView Assembly(Inspection inspection, Recording recording) =>
        CodeView.ShowAssembly(Routines(inspection, recording));

    public static PhaseView Code(Inspection inspection, Recording recording) =>
        CodeView.ShowCode(recording.Listing, Routines(inspection, recording), inspection.IncludesLibrary);

    public static Sheet SymbolTable(ScopeTable scope)
    {
        var sheet = new Sheet("symbols", scope.Name, "Name", "Kind", "Type", "Detail");
        foreach (var row in scope.Rows)
            sheet.Add(row.Location, row.Name, row.Kind, row.Type, row.Detail);
        return sheet;
    }

    private static IEnumerable<Procedure> Procedures(Inspection inspection) =>
        inspection.Procedures.Select(each => each.Procedure);

    private static IReadOnlyList<ListedRoutine> Routines(Inspection inspection, Recording recording) =>
        inspection.IncludesLibrary
            ? recording.Listing.Routines
            : [.. Procedures(inspection).SelectMany(procedure => recording.Routines[procedure])];

    private static PhaseView EachHistory(
        Inspection inspection, Recording recording, Func<string, RoutineHistory, PhaseView> show) => PhaseView.Each(
        "procedures",
        Procedures(inspection).Select(recording.Recorder.Tetrads.HistoryOf).OfType<RoutineHistory>()
            .Select(history => (Titles.Of(history.Procedure), show(Titles.Of(history.Procedure), history))));
}
