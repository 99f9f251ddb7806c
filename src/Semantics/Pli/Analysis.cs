using System.Runtime.CompilerServices;
using MiniCompiler.Lexer;
using MiniCompiler.Parser;
using MiniCompiler.Parser.Pli;
using MiniCompiler.Text;

namespace MiniCompiler.Semantics.Pli;

/// <summary>What all the blocks of one program share while they are checked.</summary>
internal sealed class Analysis(
    SyntaxTree tree, Func<int, Limits> limitsAt, IRuntimeLibrary library, CheckOptions options,
    DiagnosticBag diagnostics)
{
    private const int DeepestRecursion = 60_000;

    private readonly Dictionary<(string, string), Procedure> procedures = [];
    private int depth;

    public IRuntimeLibrary Library => library;

    public CheckOptions Options => options;

    public Messages Report { get; } = new(tree, diagnostics);

    public BoundModule Module { get; set; } = new("", IsLibrary: false);

    /// <summary>By the index of the PACKAGE, PROCEDURE, BEGIN or ON statement.</summary>
    public Dictionary<int, Block> Blocks { get; } = [];

    /// <summary>The scope of the external procedures, round all others.</summary>
    public Block Outside { get; } = new(BlockKind.Outside, tree.Root, null);

    public IEnumerable<Block> AllBlocks => Blocks.Values.Prepend(Outside);

    /// <summary>By the index of the node, such as <c>case(2):</c>.</summary>
    public Dictionary<int, LabelSymbol> IndexedLabels { get; } = [];

    /// <summary>In capitals.</summary>
    public HashSet<string> MissingProcedures { get; } = [];

    public Block Main { get => field ?? throw new InvalidOperationException("there is no main procedure"); set; }

    /// <summary>The names after CALL, which tell whether the main procedure may be entered again.</summary>
    public HashSet<Name> CalledNames { get; } = [];

    public FunctionCalls Calls => field ??= new FunctionCalls(tree, AllBlocks);

    /// <summary>Arrays go with their strides in every call of an ENTRY. See <see cref="StridedParameters"/>.</summary>
    public bool EntriesTakeStrides { get; set; }

    public bool HasOnUnits { get; set; }

    public bool HasLabelVariables { get; set; }

    /// <summary>See <see cref="Survey.PointsToBits"/>.</summary>
    public bool PointsToBits { get; set; }

    public bool SetsReturnCode { get; set; }

    /// <summary>The PliFiles.File of each file that is used: by its name, or if it is INTERNAL by its symbol.</summary>
    public Dictionary<object, Variable> Files { get; } = [];

    public bool HandlesZeroDivide { get; set; }

    public bool HandlesFinish { get; set; }

    /// <summary>The numbers of the program's own conditions.</summary>
    public Dictionary<Name, Condition> Conditions { get; } = [];

    /// <summary>The first declaration of each EXTERNAL variable, whose storage the others share.</summary>
    public Dictionary<Name, VariableSymbol> Externals { get; } = [];

    /// <summary>A number for each way of calling a procedure. See <see cref="EntryRules"/>.</summary>
    public Dictionary<string, int> Signatures { get; } = [];

    /// <summary>Initialises the static variables of all blocks, in the frame of the main procedure.</summary>
    public List<BoundStatement> StaticPrologue { get; } = [];

    public long GlobalBytes { get; set; }

    /// <summary>The entries that R formats have added to format lists.</summary>
    public int RemoteFormats { get; set; }

    public Procedure Find(string module, string name)
    {
        if (!procedures.TryGetValue((module, name), out var procedure))
            procedures[(module, name)] = procedure = library.FindProcedure(module, name);
        return procedure;
    }

    public Limits LimitsAt(TextSpan span) => limitsAt(span.Start);

    /// <summary>What stands outside all procedures is static, and so is made by the main one.</summary>
    public Frame FrameOf(Block block)
    {
        var owner = block.Owner.Depth < 0 ? Main : block.Owner;
        if (owner.Frame is { } frame)
            return frame;
        var name = owner.Name ?? owner.Node.FirstToken;
        var outer = owner.Depth > 0 ? FrameOf(owner.Parent!) : null;
        var runsOnce = owner.IsMain && !CalledNames.Contains(name.Name);
        return owner.Frame = new Frame(name.Text, Module, name.Location, outer, runsOnce);
    }

    /// <summary>For the declarations of a block.</summary>
    public Context ContextOf(Block block) =>
        new(this, block, FrameOf(block), block.PrologueScratch, block.Node.FirstToken.Span)
        {
            Disabled = block.Disabled,
        };

    /// <summary>
    /// Takes one more level of recursion, or reports that there is none. Pair it with <see cref="Ascend"/>.
    /// </summary>
    public bool TryDescend(TextSpan span)
    {
        if (depth >= DeepestRecursion || !RuntimeHelpers.TryEnsureSufficientExecutionStack())
            return !Report.TooDeep(span, DeepestRecursion).IsError;
        depth++;
        return true;
    }

    public void Ascend() => depth--;
}
