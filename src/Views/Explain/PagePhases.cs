using MiniCompiler.IR;
using MiniCompiler.Semantics;
using static MiniCompiler.Views.PageWriter;

namespace MiniCompiler.Views;

/// <param name="Views">None if the compilation did not get this far.</param>
internal sealed record PagePhase(string Label, string Title, string About, PageView[] Views);

/// <param name="Content">Writes one widget, or a list with one for each procedure.</param>
/// <param name="PicksTokens">Pointing at the source picks a token, not the construct that it belongs to.</param>
internal sealed record PageView(string Title, Widget Content, Coverage Coverage, bool PicksTokens = false);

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
            [new("Tree", FrontEndWidgets.Tree(inspection), Coverage.All)]),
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
            AtBothLevels((textbook, optimized) => Code(new(textbook), new(optimized)))),
        new("7", "Assembly",
            "Each instruction is encoded as bytes, and each label becomes an address. A relocation marks bytes "
            + "that depend on where a symbol ends up, and which linking fills in.",
            AtBothLevels((textbook, optimized) => Assembly(new(textbook), new(optimized)))),
        new("▶", "Run",
            "The interpreter reads POLIZ with one stack: an operand is pushed, and an operator replaces its operands "
            + "by its result. Click a line to run to it. O steps over a call, S changes the stride."
            + (inspection.Compilation.Options.Target.Model == DataModel.X64 ? "" : " Numbers have the sizes of x64."),
            Run()),
    ];

    private PageView[] AtBothLevels(Func<Recording, Recording, PageView[]> show) =>
        observed is { Textbook: { } textbook, Optimized: { } optimized } ? show(textbook, optimized) : [];

    private PageView[] Run()
    {
        if (inspection.Procedures.Count == 0)
            return [];
        var run = observed.Run?.Widget ?? Note("With those sizes of numbers the program has errors.");
        return [new("Steps", run, Coverage.All)];
    }

    private PageView[] Lexemes() =>
    [
        new("Lexeme string", FrontEndWidgets.Lexemes(inspection), Coverage.All, PicksTokens: true),
        new("Three tables", FrontEndWidgets.LexemeTables(inspection), Coverage.All, PicksTokens: true),
    ];

    private PageView[] Semantics()
    {
        var scopes = inspection.Scopes.Select(scope => Table(ProgramViews.SymbolTable(scope), uses.Of));
        PageView[] analysis =
        [
            new("Scopes", Stacked(scopes), Coverage.Names),
            new("Attributes", FrontEndWidgets.AttributedTree(inspection, observed.Findings.Expressions), Coverage.All),
        ];
        PageView[] poliz = inspection.Procedures.Count == 0 ? [] :
        [
            Each("Stack", Coverage.All, each => PolizWidgets.Machine(each, observed.Translation[each.Procedure])),
            Each("POLIZ", Coverage.Translated, PolizWidgets.Poliz),
        ];
        PageView[] tetrads = observed.Textbook is not { } recording ? []
            : [EachHistory("Tetrads, triads", Coverage.Translated, recording, OptimizerWidgets.TetradsAndTriads)];
        return [.. analysis, .. poliz, .. tetrads];
    }

    private PageView[] Optimiser(Recording recording) =>
    [
        EachHistory("Flow graph", Coverage.Translated, recording, each => OptimizerWidgets.FlowGraph(each.Tetrads)),
        EachHistory("Passes", Coverage.Changes, recording, OptimizerWidgets.Passes),
        EachHistory("Result", Coverage.Optimized, recording, each => OptimizerWidgets.FlowGraph(each.Optimized)),
    ];

    private PageView[] Storage(Recording textbook, Recording optimized) =>
    [
        new("Globals", Stacked(
            [
                Beside(
                    Memory(StorageView.Globals(textbook, inspection) with { Title = "Globals at -O0" }, uses),
                    Memory(StorageView.Constants(textbook, inspection), uses)),
                .. Fates("Without an address at -O2", VariableFates.OfGlobals(optimized, inspection)),
            ]),
            Coverage.Names),
        Each("Frame", Coverage.Names, each => Panes(
            Frame("At -O0", textbook, each.Procedure), Frame("At -O2", optimized, each.Procedure))),
    ];

    private PageView[] Code(CodeWidgets textbook, CodeWidgets optimized) =>
    [
        Each("At -O0", Coverage.Translated, each => textbook.Productions(each.Procedure)),
        Each("At -O2", Coverage.Optimized, each => optimized.Productions(each.Procedure)),
        Each("Registers", Coverage.Optimized, each => optimized.LiveRanges(each.Procedure)),
        Each("-O0 beside -O2", Coverage.Optimized, each => Panes(
            textbook.Instructions("-O0", each.Procedure), optimized.Instructions("-O2", each.Procedure))),
    ];

    private PageView[] Assembly(CodeWidgets textbook, CodeWidgets optimized) =>
    [
        Each("-O2", Coverage.Optimized, each => optimized.Bytes(each.Procedure)),
        Each("-O0", Coverage.Translated, each => textbook.Bytes(each.Procedure)),
    ];

    private Widget Frame(string title, Recording recording, Procedure procedure) => Stacked(
    [
        recording.Recorder.Routines.ContainsKey(procedure)
            ? Memory(StorageView.Frame(procedure, recording.Recorder) with { Title = title }, uses)
            : Note(StorageView.WhyNoCode(procedure, recording)),
        .. Fates("In no slot of its own", VariableFates.Of(procedure, recording)),
    ]);

    private Widget[] Fates(string title, Sheet fates) =>
        fates.Rows.Count == 0 ? [] : [Table(fates with { Title = title }, uses.Of)];

    private PageView Each(string title, Coverage coverage, Func<PolizProcedure, Widget> draw) =>
        new(title, page => page.Json.WriteArray(null, inspection.Procedures, each => draw(each)(page)), coverage);

    private PageView EachHistory(
        string title, Coverage coverage, Recording recording, Func<RoutineHistory, Widget> draw) =>
        Each(title, coverage, each => recording.Recorder.Tetrads.HistoryOf(each.Procedure) is { } history
            ? draw(history)
            : Note(StorageView.WhyNoCode(each.Procedure, recording)));
}
