using MiniCompiler.CodeGen;
using MiniCompiler.Driver;
using MiniCompiler.IR;
using MiniCompiler.Lexer;
using MiniCompiler.Parser;
using MiniCompiler.Semantics;

namespace MiniCompiler.Views;

/// <summary>The part of a compilation that is to be shown, and the means to record its later phases.</summary>
/// <param name="all">Whether that includes the bundled library and the start-up code.</param>
internal sealed class Inspection(Compilation compilation, bool all)
{
    public Compilation Compilation => compilation;

    public bool IncludesLibrary => all;

    public Alphabet Names { get; init; }

    public IReadOnlyList<SyntaxTree> Trees { get; } =
        [.. compilation.Files.Where(file => all || !file.IsLibrary).Select(file => file.Tree)];

    public IEnumerable<ScopeTable> Scopes =>
        compilation.Analysis.DescribeScopes().Where(scope => all || !scope.IsLibrary);

    /// <summary>Those that the program can reach, file by file in the order of their headings.</summary>
    public IReadOnlyList<PolizProcedure> Procedures =>
        field ??= compilation.Analysis.Program is null ? [] : SortProcedures();

    public static TokensView TokensOf(SyntaxTree tree)
    {
        // The tree has the tokens of the repaired text, so the text is scanned again, up to where the module ends.
        var (lexicon, end) = (tree.Language.Lexicon, tree.Root.IsAbsent ? int.MaxValue : tree.Root.Span.End);
        var tokens = new Scanner(lexicon, tree.File.Text, tree.Names).ReadAll(tree.Language.StartOf(tree.File))
            .TakeWhile(each => each.Span.Start < end);
        return new TokensView(tree.File, new LexemeTables(lexicon, tree.File, tree.Names, tokens));
    }

    public bool Includes(BoundModule? module) => all || module is { IsLibrary: false };

    /// <summary>Runs phases 4 to 7. Null if the program does not fit the target.</summary>
    public Recording? Record(bool optimizes)
    {
        var recorder = new CodeRecorder(Includes);
        if (compilation.List(new CodeOptions(optimizes) { Recorder = recorder }) is not { } listing)
            return null;
        var routines = listing.Routines.Where(routine => routine.Procedure is not null)
            .ToLookup(each => each.Procedure!);
        return new Recording(recorder, listing, routines);
    }

    private bool Includes(Procedure procedure) =>
        all || (!procedure.Module.IsLibrary && procedure != compilation.Poliz.Source.Entry);

    private List<PolizProcedure> SortProcedures()
    {
        var fileOrder = compilation.Files.Index().ToDictionary(each => each.Item.Tree.File, each => each.Index);
        return [.. compilation.Poliz.Procedures
            .Where(each => each.Procedure.Primitive == Primitive.None && Includes(each.Procedure))
            .OrderBy(each => fileOrder.GetValueOrDefault(each.Procedure.Declaration.File))
            .ThenBy(each => each.Procedure.Declaration.Span.Start)];
    }
}

/// <summary>One run of phases 4 to 7.</summary>
/// <param name="Routines">None for a procedure whose calls were all inlined.</param>
internal sealed record Recording(
    CodeRecorder Recorder, CodeListing Listing, ILookup<Procedure, ListedRoutine> Routines)
{
    private ILookup<Procedure, Procedure> Hosts => field ??= Recorder.Routines
        .SelectMany(host => host.Value.Steps.SelectMany(step => step.Tetrads)
            .SelectMany(tetrad => tetrad.Lineage.Calls).Select(call => (call.Callee, Host: host.Key)).Distinct())
        .ToLookup(each => each.Callee, each => each.Host);

    /// <summary>The procedures in whose code something is left of an inlined call of this one.</summary>
    public IEnumerable<Procedure> HostsOf(Procedure procedure) => Hosts[procedure];
}
