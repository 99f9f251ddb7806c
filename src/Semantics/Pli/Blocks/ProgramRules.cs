using MiniCompiler.Parser;
using MiniCompiler.Parser.Pli;

namespace MiniCompiler.Semantics.Pli;

/// <summary>The rules for what stands outside all procedures.</summary>
internal static class ProgramRules
{
    // Program = {{Label | Prefix} (Procedure | Package) | Declaration} .
    //   main = the one procedure with OPTIONS(MAIN)
    /// <summary>Tells whether the text is enough like a program to be checked.</summary>
    public static bool Collect(SyntaxList<SyntaxNode> items, Analysis analysis)
    {
        var (report, isDamaged) = (analysis.Report, items[0].Tree.Damage is not null);
        foreach (var refused in items.Where(node => node.Kind == NodeKind.Unsupported))
            report.UnsupportedKeyword(refused.FirstToken, isStatement: true);
        var units = items.Where(node => !IsDeclarative(node) && node.Kind != NodeKind.Unsupported).ToList();
        if (analysis.Options.Model != DataModel.X64)
            return !report.NotOnTarget(items[0].FirstToken.Span).IsError;
        var stray = units.FindIndex(node => node.Kind is not (NodeKind.Procedure or NodeKind.Package));
        if (stray >= 0 || units.Count == 0)
        {
            if (!isDamaged && stray > 0)
                report.AfterMain(units[stray], units[stray - 1]);
            else if (!isDamaged && report.Errors == 0)
                report.NoProcedureFirst(units.FirstOrDefault(items[0]));
            return false;
        }
        // After a syntax error, a procedure may seem to stand outside only because an END has gone astray.
        if (units.Count > 1 && isDamaged)
            return false;

        var procedures = units.SelectMany(ProceduresIn).ToList();
        var mains = procedures.FindAll(IsMain);
        if (mains.Count == 0 && !isDamaged)
            report.NoMain(units[0]);
        else if (mains.Count > 1)
            report.SecondMain(mains[1]);
        // A procedure with parameters was not meant as a main one, and should not be judged as one.
        if (procedures.Count == 0 || (mains.Count == 0 && procedures[0].AsProcedure().Parameters.Count > 0))
            return false;
        var main = mains.FirstOrDefault(procedures[0]);
        new Collector(analysis, main).Run(items);
        analysis.Main = analysis.Blocks[main.Index];
        analysis.Module = new BoundModule(analysis.Main.Name?.Text ?? "", IsLibrary: false, SourceLanguage.Pli);
        return true;
    }

    public static void Translate(Analysis analysis)
    {
        foreach (var outer in analysis.AllBlocks.Where(block => block.Depth < 0).ToList())
            DeclarationRules.ResolveAll(outer, analysis.ContextOf(outer));
        foreach (var package in analysis.Blocks.Values.Where(block => block.Kind == BlockKind.Package))
            CheckPackage(package, analysis.ContextOf(package));

        // The main procedure comes last, since it initialises the static variables of all.
        foreach (var block in analysis.Blocks.Values.Where(block => block.Depth == 0).OrderBy(block => block.IsMain))
        {
            ProcedureRules.Procedure(block, analysis);
            if (block.Names.Length > 0)
                StatementRules.CheckEnd(
                    block.Node.AsProcedure().End, block.Node, block.Names, analysis.ContextOf(block));
        }
    }

    // Package = "PACKAGE" ["EXPORTS" Arguments] ";" Statements End .
    private static void CheckPackage(Block package, Context here)
    {
        var syntax = package.Node.AsPackage();
        foreach (var node in syntax.Body.Where(node => !IsDeclarative(node) && !node.HasError))
        {
            if (node.Kind is not (NodeKind.Procedure or NodeKind.Null))
                here.Report.StatementInPackage(node);
        }
        foreach (var name in syntax.Exports.Where(node => node.Kind == NodeKind.Reference))
            NameRules.Require<ProcedureSymbol>(name.FirstToken, Wanted.Procedure, here);
        StatementRules.CheckEnd(syntax.End, package.Node, package.Names, here);
    }

    private static bool IsDeclarative(SyntaxNode node) =>
        node.Kind is NodeKind.Label or NodeKind.Prefix || StatementRules.IsDeclaration(node);

    private static IEnumerable<SyntaxNode> ProceduresIn(SyntaxNode unit) =>
        unit.Kind == NodeKind.Procedure ? [unit] : unit.AsPackage().Body.Where(node => node.Kind == NodeKind.Procedure);

    private static bool IsMain(SyntaxNode procedure) => procedure.AsProcedure().Options.Any(
        option => option.Kind == NodeKind.Options
            && option.AsOptions().Options.Any(word => word.Kind == NodeKind.Main));
}
