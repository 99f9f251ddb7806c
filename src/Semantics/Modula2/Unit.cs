using MiniCompiler.Parser;

namespace MiniCompiler.Semantics.Modula2;

/// <summary>One file under analysis: a program, a definition or an implementation module.</summary>
internal sealed class Unit
{
    public Unit(SourceUnit source, ModuleSymbol module, Scope outerScope, Analysis analysis)
    {
        Source = source;
        Module = module;
        Analysis = analysis;
        Report = new Reporter(this);
        if (analysis.Options.Observer is { } observer && !source.IsLibrary)
            Observer = new Modula2Observer(observer, this);
        Traps = analysis.Options.Checks && !source.IsLibrary ? analysis.Traps : Traps.None;

        var prologue = new Procedure("(initial values)", module.Bound, new(source.Tree.File, default))
        {
            RunsOnce = true,
        };
        var scope = new Scope(ScopeKind.Module, module.Spelling, outerScope);
        Environment = new Environment(this, scope, new Frame(prologue));
    }

    public SourceUnit Source { get; }

    public SyntaxTree Tree => Source.Tree;

    public ModuleSymbol Module { get; }

    public Analysis Analysis { get; }

    public Reporter Report { get; }

    /// <summary>Null unless somebody watches.</summary>
    public Modula2Observer? Observer { get; }

    public Traps Traps { get; }

    /// <summary>That of its outermost declarations. Its frame is the one that <see cref="Prologue"/> runs in.</summary>
    public Environment Environment { get; }

    public Scope Scope => Environment.Scope;

    /// <summary>Sets the initial values of its variables, before the body of any module runs.</summary>
    public List<BoundStatement> Prologue { get; } = [];

    /// <summary>
    /// The enumerations, by the indices of their nodes. They are made when their constants are declared.
    /// </summary>
    public Dictionary<int, EnumerationType> Enumerations { get; } = [];

    /// <summary>Only what the program uses is analysed, and only when it is used.</summary>
    public bool IsOnDemand => Source.IsLibrary && !Analysis.Options.WholeLibrary && Module != Analysis.MainModule;
}
