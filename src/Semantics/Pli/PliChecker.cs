using MiniCompiler.Parser;
using MiniCompiler.Parser.Pli;
using MiniCompiler.Text;

namespace MiniCompiler.Semantics.Pli;

/// <param name="Program">Null if there are errors.</param>
internal sealed record PliResult(BoundProgram? Program, Func<IReadOnlyList<ScopeTable>> DescribeScopes);

/// <summary>
/// Phase 3 for PL/I, as an attribute grammar: a rule takes a node and its inherited attributes (a
/// <see cref="Context"/>), and gives the synthesised ones (a <see cref="Value"/> or a bound statement). Lowering/
/// spells out PL/I's operations as those of the bound tree, and as calls of the modules in lib/pli.
/// </summary>
internal sealed class PliChecker
{
    private readonly Analysis analysis;
    private readonly DiagnosticBag diagnostics;
    private readonly bool isCollected;

    /// <summary>Collects the declarations, which tells whether the program needs further files.</summary>
    /// <param name="limitsAt">Gives the precisions that hold at a position in the text.</param>
    public PliChecker(
        SyntaxTree tree, Func<int, Limits> limitsAt, IRuntimeLibrary library, CheckOptions options,
        DiagnosticBag diagnostics)
    {
        (analysis, this.diagnostics) = (new Analysis(tree, limitsAt, library, options, diagnostics), diagnostics);
        isCollected = tree.Root.IsPresent && ProgramRules.Collect(tree.Root.AsProgram().Statements, analysis);
    }

    /// <summary>The names, in capitals, of the external procedures that the text does not have.</summary>
    public IEnumerable<string> MissingProcedures => analysis.MissingProcedures;

    public PliResult Check()
    {
        if (!isCollected || analysis.Report.HasGivenUp)
            return new PliResult(null, () => []);
        var survey = new Survey(analysis);
        analysis.PointsToBits = survey.PointsToBits;
        ValueParameters.Mark(survey, analysis);
        StridedParameters.Mark(survey.Passings, survey.OfEntries, analysis);
        ProgramRules.Translate(analysis);
        if (analysis.Options.Observer is { } observer)
            new PliObserver(observer, analysis).Run();
        var program = diagnostics.HasErrors
            ? null
            : analysis.Library.BuildProgram(analysis.FrameOf(analysis.Main).Procedure);
        return new PliResult(program, () => BlockTables.Describe(analysis.Blocks.Values));
    }
}
