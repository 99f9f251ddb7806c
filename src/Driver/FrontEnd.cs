using MiniCompiler.Parser;
using MiniCompiler.Parser.Modula2;
using MiniCompiler.Parser.Pli;
using MiniCompiler.Semantics;
using MiniCompiler.Semantics.Modula2;

namespace MiniCompiler.Driver;

/// <summary>
/// Phases 1 to 3 for one source language: from the main file to the bound tree. Nothing after that knows the
/// language, so a new one needs only an entry in <see cref="All"/>.
/// </summary>
/// <param name="Suffixes">In lower case; the first is the usual one.</param>
/// <param name="Analyse">Adds the trees that it makes to the compilation's files, and its messages to the bag.</param>
internal sealed record FrontEnd(
    string Name, string[] Suffixes, Language Syntax, Func<Compilation, FrontEndResult> Analyse)
{
    public static readonly FrontEnd Modula2 =
        new("Modula-2", [".mod", ".def", ".mod2", ".m2", ".mi", ".md"], Modula2Syntax.Instance, AnalyseModula2);

    public static readonly FrontEnd Pli = new("PL/I", [".pli", ".pl1"], PliSyntax.Instance, AnalysePli);

    public static readonly FrontEnd[] All = [Modula2, Pli];

    public static FrontEnd? Of(string path)
    {
        var suffix = Path.GetExtension(path).ToLowerInvariant();
        return Array.Find(All, frontEnd => frontEnd.Suffixes.Contains(suffix));
    }

    private static FrontEndResult AnalyseModula2(Compilation compilation)
    {
        var modules = new ModuleFinder(compilation);
        var options = OptionsOf(compilation);
        var result = Modula2Checker.Check(modules.Parse(compilation.Main), modules, options, compilation.Diagnostics);
        return new FrontEndResult(result.Program, () => result.Scopes);
    }

    private static FrontEndResult AnalysePli(Compilation compilation)
    {
        var (modules, options, diagnostics) =
            (new ModuleFinder(compilation), OptionsOf(compilation), compilation.Diagnostics);
        var library = new Modula2Library(modules.Names, modules, options with { Observer = null }, diagnostics);
        var result = new PliProgramReader(compilation, library, options).Analyse();
        return new FrontEndResult(result.Program, result.DescribeScopes);
    }

    private static CheckOptions OptionsOf(Compilation compilation) =>
        new(compilation.Options.Target.Model, compilation.Options.Checks)
        {
            Observer = compilation.Options.SemanticObserver,
            Cancellation = compilation.Options.Host.Cancellation,
        };
}

/// <param name="Program">Null if there are errors, or if the main file is only a part of a program.</param>
/// <param name="DescribeScopes">The symbol tables, which only the views ask for.</param>
internal sealed record FrontEndResult(BoundProgram? Program, Func<IReadOnlyList<ScopeTable>> DescribeScopes);
