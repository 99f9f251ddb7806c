using MiniCompiler.Lexer;
using MiniCompiler.Parser;

namespace MiniCompiler.Semantics.Pli;

internal enum BlockKind { Outside, Package, Procedure, Begin, OnUnit }

/// <summary>A scope. A declaration holds in all of its block, wherever it stands.</summary>
internal sealed class Block(BlockKind kind, SyntaxNode node, Block? parent)
{
    private readonly Dictionary<Name, List<Symbol>> byLastName = [];
    private readonly Dictionary<string, Symbol> byFullName = [];

    public BlockKind Kind => kind;

    public SyntaxNode Node => node;

    public Block? Parent => parent;

    /// <summary>0 for an external procedure, and -1 outside that.</summary>
    public int Depth { get; } = parent is null || kind == BlockKind.Package ? -1 : parent.Depth + 1;

    /// <summary>The procedure or ON-unit whose frame it lies in.</summary>
    public Block Owner => field ??= kind == BlockKind.Begin ? parent!.Owner : this;

    /// <summary>The labels of a procedure or a package.</summary>
    public SyntaxToken[] Names { get; set; } = [];

    public SyntaxToken? Name => Names is [var first, ..] ? first : null;

    public bool IsMain { get; set; }

    public bool IsFunction { get; set; }

    /// <summary>By the condition prefixes of a procedure, or of one round it.</summary>
    public Disabled Disabled { get; set; } = parent?.Disabled ?? Disabled.None;

    /// <summary>In the order of the text, members included.</summary>
    public List<Symbol> Symbols { get; } = [];

    public List<VariableSymbol> Parameters { get; } = [];

    /// <summary>Those with subscripts too. A label's value holds its place in this list.</summary>
    public List<LabelSymbol> Labels { get; } = [];

    /// <summary>The names of types are apart from all others.</summary>
    public Dictionary<Name, TypeSymbol> Types => field ??= [];

    public List<DefaultRule> Defaults { get; } = [];

    /// <summary>Only an owner has one. Ask <see cref="Analysis.FrameOf"/>.</summary>
    public Frame? Frame { get; set; }

    /// <summary>Makes and initialises the automatic variables.</summary>
    public List<BoundStatement> Prologue { get; } = [];

    /// <summary>For what the prologue takes, which lasts as long as the block.</summary>
    public Scratch PrologueScratch { get; } = new();

    public bool HasOnStatement { get; set; }

    /// <summary>
    /// A PliConditions.Unit for each condition of its ON statements, and for each file as that is written.
    /// </summary>
    public Dictionary<(Condition Condition, string? File), Variable> Units { get; } = [];

    /// <summary>Null until one of its labels is used as a value.</summary>
    public Activation? Activation { get; set; }

    /// <summary>What PliConditions.units was before a block that adds to them.</summary>
    public Variable? OuterUnits { get; set; }

    /// <summary>Returns the symbol that has the same name already, and then adds nothing.</summary>
    public Symbol? Add(Symbol symbol)
    {
        if (!symbol.Name.Name.IsNone)
        {
            if (!byFullName.TryAdd(symbol.FullName, symbol))
                return byFullName[symbol.FullName];
            if (!byLastName.TryAdd(symbol.Name.Name, [symbol]))
                byLastName[symbol.Name.Name].Add(symbol);
        }
        Symbols.Add(symbol);
        return null;
    }

    public void Remove(Symbol symbol)
    {
        byFullName.Remove(symbol.FullName);
        byLastName[symbol.Name.Name].Remove(symbol);
        Symbols.Remove(symbol);
    }

    /// <summary>The innermost type of this name, among those that are defined before a token.</summary>
    public TypeSymbol? FindType(SyntaxToken name, int before = int.MaxValue) => Outward()
        .Select(block => block.Types.GetValueOrDefault(name.Name))
        .FirstOrDefault(type => type?.Definition.LastToken.Index < before);

    public Symbol? WithFullName(string name) => byFullName.GetValueOrDefault(name);

    public IReadOnlyList<Symbol> WithLastName(Name name) => byLastName.TryGetValue(name, out var found) ? found : [];

    /// <summary>This block, then those round it.</summary>
    public IEnumerable<Block> Outward()
    {
        for (var block = this; block is not null; block = block.Parent)
            yield return block;
    }
}
