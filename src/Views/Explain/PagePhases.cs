using MiniCompiler.CodeGen;
using MiniCompiler.IR;
using MiniCompiler.Semantics;
using static MiniCompiler.Views.PageWriter;

namespace MiniCompiler.Views;

/// <param name="Views">None if the compilation did not get this far.</param>
internal sealed record PagePhase(string Label, string Title, string About, PageView[] Views);

/// <param name="Content">Writes one widget, or a list with one for each procedure.</param>
/// <param name="PicksTokens">Pointing at the source picks a token, not the construct that it belongs to.</param>
internal sealed record PageView(string Title, Widget Content, bool PicksTokens = false);

/// <summary>The table of contents of the explain page: what each phase says of itself, and what it shows.</summary>
internal sealed class PagePhases(Inspection inspection, Observations observed)
{
    private readonly NameUses uses = new(observed.Findings);

    public PagePhase[] All() =>
    [
        new("1", "Lexemes",
            "The scanner runs one finite automaton over the text, and takes the longest match for each token. "
            + "A token becomes a lexeme: the name of a table (terminals, identifiers, constants) and a row in it.",
            Lexemes()),
        new("2", "Syntax",
            "The parser has one procedure for each syntax diagram, and picks its way by the next lexeme. "
            + "What it recognises becomes a tree, in which the priorities of the operators are already settled.",
            [new("Tree", FrontEndWidgets.Tree(inspection))]),
        new("3", "Semantics",
            "Names are looked up in their scopes, and types and constant values flow through the tree. "
            + "The Samelson-Bauer stack then puts each operator after its operands: that is POLIZ, from which "
            + "the tetrads come.",
            Semantics()),
        new("4", "Optimiser",
            "The tetrads are cut into blocks that run straight through, and each value gets a name of its own (SSA). "
            + "Then pass after pass rewrites them, without changing what the program does.",
            AtBothLevels((_, optimized) => Optimiser(optimized))),
        new("5", "Storage",
            "Globals get fixed addresses. Whatever lasts only as long as a call gets a place in the procedure's frame "
            + "on the stack, unless the optimiser can keep it in a register.",
            AtBothLevels(Storage)),
        new("6", "Code",
            "A table of productions turns each tetrad into instructions. At -O2 a production may cover several, "
            + "and values share a register if their live ranges do not overlap.",
            AtBothLevels(Code)),
        new("7", "Assembly",
            "Each instruction is encoded as bytes, and each label becomes an address. A relocation marks bytes "
            + "that depend on where a symbol ends up, and which linking fills in.",
            AtBothLevels((textbook, optimized) => [Bytes("-O2", optimized), Bytes("-O0", textbook)])),
        new("▶", "Run",
            "The interpreter reads POLIZ from left to right with one stack: an operand is pushed, and an operator "
            + "replaces its operands by its result. A call of the library is one step.",
            Run()),
    ];

    private PageView[] AtBothLevels(Func<Recording, Recording, PageView[]> show) =>
        observed is { Textbook: { } textbook, Optimized: { } optimized } ? show(textbook, optimized) : [];

    private PageView[] Run()
    {
        if (inspection.Procedures.Count == 0)
            return [];
        var title = inspection.Compilation.Options.Target.Model == DataModel.X64 ? "Steps" : "Steps, with x64's sizes";
        return [new(title, observed.Run?.Widget ?? Note("With those sizes of numbers the program has errors."))];
    }

    private PageView[] Lexemes() =>
    [
        new("Lexeme string", FrontEndWidgets.Lexemes(inspection), PicksTokens: true),
        new("Three tables", FrontEndWidgets.LexemeTables(inspection), PicksTokens: true),
    ];

    private PageView[] Semantics()
    {
        PageView[] analysis =
        [
            new("Scopes", Stacked(inspection.Scopes.Select(scope => Table(ProgramViews.SymbolTable(scope), uses.Of)))),
            new("Attributes", FrontEndWidgets.AttributedTree(inspection, observed.Findings.Expressions)),
        ];
        PageView[] poliz = inspection.Procedures.Count == 0 ? [] :
        [
            EachProcedure("Stack", each => PolizWidgets.Machine(each, observed.Translation[each.Procedure])),
            EachProcedure("POLIZ", PolizWidgets.Poliz),
        ];
        PageView[] tetrads = observed.Textbook is not { } recording ? [] :
        [
            EachHistory("Tetrads, triads", recording, history => Panes(
                Table(TetradsView.Tetrads("Tetrads", history.Tetrads)),
                Table(TetradsView.Triads("Triads", history.Triads)))),
        ];
        return [.. analysis, .. poliz, .. tetrads];
    }

    private PageView[] Optimiser(Recording recording) =>
    [
        EachHistory("Flow graph", recording, history => BackEndWidgets.FlowGraph(history.Tetrads)),
        EachHistory("Passes", recording, BackEndWidgets.Passes),
        EachHistory("Result", recording, history => BackEndWidgets.FlowGraph(history.Optimized)),
    ];

    private PageView[] Storage(Recording textbook, Recording optimized) =>
    [
        new("Globals", Beside(
            BackEndWidgets.Memory(StorageView.Globals(textbook, inspection), uses),
            BackEndWidgets.Memory(StorageView.Constants(textbook, inspection), uses))),
        EachProcedure("Frame", each => Panes(
            Frame("At -O0", textbook, each.Procedure), Frame("At -O2", optimized, each.Procedure))),
    ];

    private PageView[] Code(Recording textbook, Recording optimized) =>
    [
        EachRoutine("At -O0", textbook, BackEndWidgets.Productions),
        EachRoutine("At -O2", optimized, BackEndWidgets.Productions),
        EachRoutine("Registers", optimized, BackEndWidgets.LiveRanges),
        EachProcedure("-O0 beside -O2", each => Panes(
            Instructions("-O0", textbook, each.Procedure), Instructions("-O2", optimized, each.Procedure))),
    ];

    private PageView Bytes(string title, Recording recording) => EachProcedure(title, each =>
        recording.Routines[each.Procedure].FirstOrDefault() is not { } routine
            ? NoCode(each.Procedure)
            : Stacked(
                Table(CodeView.Bytes(routine)),
                Table(CodeView.Relocations(routine)),
                Table(CodeView.Data(recording.Listing, [routine]))));

    private Widget Frame(string title, Recording recording, Procedure procedure) =>
        recording.Recorder.Routines.ContainsKey(procedure)
            ? BackEndWidgets.Memory(StorageView.Frame(procedure, recording.Recorder) with { Title = title }, uses)
            : NoCode(procedure);

    private static Widget Instructions(string level, Recording recording, Procedure procedure) =>
        recording.Routines[procedure].FirstOrDefault() is { } routine
            ? Table(CodeView.Instructions($"{level}: {routine.Lines.Sum(line => line.Bytes.Length)} bytes", routine))
            : NoCode(procedure);

    private static Widget NoCode(Procedure procedure) =>
        Note($"{procedure.Name} has no code of its own here: its calls were inlined, or can never run.");

    private PageView EachProcedure(string title, Func<PolizProcedure, Widget> draw) =>
        new(title, page => page.Json.WriteArray(null, inspection.Procedures, each => draw(each)(page)));

    private PageView EachHistory(string title, Recording recording, Func<RoutineHistory, Widget> draw) =>
        EachProcedure(title, each => recording.Recorder.Tetrads.HistoryOf(each.Procedure) is { } history
            ? draw(history)
            : NoCode(each.Procedure));

    private PageView EachRoutine(string title, Recording recording, Func<RoutineCode, Widget> draw) =>
        EachProcedure(title, each => recording.Recorder.Routines.TryGetValue(each.Procedure, out var code)
            ? draw(code)
            : NoCode(each.Procedure));
}
