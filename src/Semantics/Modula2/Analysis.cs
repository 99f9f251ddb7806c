using System.Runtime.CompilerServices;
using MiniCompiler.Lexer;
using MiniCompiler.Parser;
using MiniCompiler.Text;

namespace MiniCompiler.Semantics.Modula2;

/// <summary>What all the modules of one program share while they are checked.</summary>
internal sealed class Analysis
{
    /// <summary>
    /// How deep expressions, and declarations that depend on later ones, may go. The longest chain of operators that
    /// the parser takes is 50,000 deep.
    /// </summary>
    public const int DeepestRecursion = 60_000;

    private const int StackCheckInterval = 16;

    private readonly Queue<Action> postponed = [];
    private int depth;

    public Analysis(NameTable names, IModuleSource source, CheckOptions options, DiagnosticBag diagnostics)
    {
        Names = names;
        Options = options;
        Diagnostics = diagnostics;
        Types = new StandardTypes(options.Model);
        Universe = new Universe(names, Types);
        Modules = new ModuleLoader(source, this);
        Library = new LibraryNames(this);
    }

    public NameTable Names { get; }

    public CheckOptions Options { get; }

    public DiagnosticBag Diagnostics { get; }

    public StandardTypes Types { get; }

    public Traps Traps { get; } = new(enabled: true);

    public Universe Universe { get; }

    public ModuleLoader Modules { get; }

    public LibraryNames Library { get; }

    public LibraryIndex LibraryIndex => field ??= new LibraryIndex(Modules.Source);

    /// <summary>The module of the file that the user named.</summary>
    public ModuleSymbol? MainModule { get; set; }

    /// <summary>The size of the global variables of the user's modules.</summary>
    public long GlobalBytes { get; set; }

    /// <summary>The size of all the strings and structured constants that have been made.</summary>
    public long ConstantBytes { get; set; }

    /// <summary>The unsupported features whose use has been reported.</summary>
    public HashSet<Feature> RefusedFeatures { get; } = [];

    /// <summary>The diagnostics have been handed over. Bodies that are bound after that must be faultless.</summary>
    public bool IsFinished { get; set; }

    /// <summary>
    /// Takes one more level of recursion, or reports that there is none. Pair it with <see cref="Ascend"/>.
    /// </summary>
    public bool TryDescend(SyntaxNode node, Environment environment)
    {
        Options.Cancellation.ThrowIfCancellationRequested();
        var hasStack = (depth + 1) % StackCheckInterval != 0 || RuntimeHelpers.TryEnsureSufficientExecutionStack();
        if (depth < DeepestRecursion && hasStack)
        {
            depth++;
            return true;
        }
        environment.Report.TooDeep(node, depth);
        return false;
    }

    public void Ascend() => depth--;

    /// <summary>Keeps a check until the declarations at hand are complete.</summary>
    public void Postpone(Action check) => postponed.Enqueue(check);

    public void RunPostponed()
    {
        while (postponed.TryDequeue(out var check))
            check();
    }
}
