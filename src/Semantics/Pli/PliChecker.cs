using MiniCompiler.Parser;
using MiniCompiler.Parser.Pli;
using MiniCompiler.Text;

namespace MiniCompiler.Semantics.Pli;

/// <param name="Program">Null if there are errors.</param>
internal sealed record PliResult(BoundProgram? Program, Func<IReadOnlyList<ScopeTable>> DescribeScopes);

/// <summary>
/// Phase 3 for PL/I, as an attribute grammar: a rule in Rules/ takes a node and its inherited attributes (a
/// <see cref="Context"/>), and gives the synthesised ones (a <see cref="Value"/> or a bound statement). Lowering/
/// spells out PL/I's operations as those of the bound tree, and as calls of the modules in lib/pli.
/// </summary>
internal static class PliChecker
{
    public static PliResult Check(
        SyntaxTree tree, IRuntimeLibrary library, CheckOptions options, DiagnosticBag diagnostics)
    {
        var analysis = new Analysis(tree, library, options, diagnostics);
        if (tree.Root.IsAbsent || !FindMain(tree.Root.AsProgram().Statements, analysis))
            return new PliResult(null, () => []);
        new ValueParameters(analysis).Run();

        // The main procedure comes last, since it initialises the static variables of all.
        var labels = analysis.Main.Parent!.Symbols.OfType<ProcedureSymbol>()
            .ToLookup(label => label.Inside, label => label.Name);
        foreach (var block in analysis.Blocks.Values.Where(block => block.Depth == 0).OrderBy(block => block.IsMain))
        {
            BlockRules.Procedure(block, analysis);
            if (labels[block].ToArray() is [_, ..] names)
                StatementRules.CheckEnd(block.Node.AsProcedure().End, block.Node, names, analysis.ContextOf(block));
        }
        var program = diagnostics.HasErrors ? null : library.BuildProgram(analysis.FrameOf(analysis.Main).Procedure);
        return new PliResult(program, () => BlockTables.Describe(analysis.Blocks.Values));
    }

    // Program = {{Label | Prefix} Procedure | Replace} .
    private static bool FindMain(SyntaxList<SyntaxNode> items, Analysis analysis)
    {
        var report = analysis.Report;
        var statements = items.Where(node => node.Kind is not (NodeKind.Label or NodeKind.Prefix)).ToList();
        foreach (var refused in statements.Where(node => node.Kind == NodeKind.Unsupported))
            report.UnsupportedStatement(refused.FirstToken);
        statements.RemoveAll(node => node.Kind is NodeKind.Unsupported or NodeKind.Replace);
        if (statements.Count == 0)
            return false;
        var (first, isDamaged) = (statements[0], statements[0].Tree.Damage is not null);
        if (analysis.Options.Model != DataModel.X64)
            return !report.NotOnTarget(items[0].FirstToken.Span).IsError;
        if (statements.FindIndex(node => node.Kind != NodeKind.Procedure) is >= 0 and var stray)
        {
            if (stray == 0 && !isDamaged)
                report.MissingMain(first.FirstToken.Span, "a program must start with a procedure");
            else if (!isDamaged)
                report.AfterMain(statements[stray], statements[stray - 1].AsProcedure().End);
            return false;
        }
        // After a syntax error, a procedure may seem to stand outside only because an END has gone astray.
        if (statements.Count > 1 && isDamaged)
            return false;

        var mains = statements.FindAll(IsMain);
        if (mains.Count == 0 && !isDamaged)
            report.MissingMain(first.FirstToken.Span, "the outer procedure needs OPTIONS(MAIN)");
        else if (mains.Count > 1)
            report.BadStatement(mains[1].FirstToken.Span, "only one procedure may have OPTIONS(MAIN)");
        var main = mains.FirstOrDefault(first);
        new Collector(analysis, main).Run(items, new Block(BlockKind.Outside, first, null));
        analysis.Main = analysis.Blocks[main.Index];
        analysis.Module = new BoundModule(analysis.Main.Name?.Text ?? "", IsLibrary: false, SourceLanguage.Pli);
        return true;
    }

    private static bool IsMain(SyntaxNode procedure) => procedure.AsProcedure().Options.Any(
        option => option.Kind == NodeKind.Options && option.AsOptions().Names.Any(name => name.Word == "MAIN"));
}
