using MiniCompiler.Lexer.Pli;
using MiniCompiler.Parser;
using MiniCompiler.Parser.Pli;

namespace MiniCompiler.Semantics.Pli;

/// <summary>The attributes of one name, sorted but not yet evaluated. Each slot takes one keyword.</summary>
internal sealed class AttributeSet
{
    private SyntaxToken? scale, radix, mode, sign, kind, storage, varying, initial, external;

    /// <summary>FIXED or FLOAT.</summary>
    public TokenKind? Scale => scale?.Kind;

    /// <summary>BINARY or DECIMAL.</summary>
    public TokenKind? Radix => radix?.Kind;

    public bool IsComplex => mode?.Kind == TokenKind.Complex;

    public SyntaxToken? Unsigned => sign?.Kind == TokenKind.Unsigned ? sign : null;

    /// <summary>What is not arithmetic, such as CHARACTER, POINTER, FILE, UNION, or TYPE for a defined one.</summary>
    public TokenKind? Kind { get; private set; }

    public bool IsString => Kind is TokenKind.Character or TokenKind.Bit;

    /// <summary>It says nothing of the type.</summary>
    public bool IsBare => (scale ?? radix ?? mode) is null && Kind is null;

    public SyntaxToken? Storage => storage;

    public SyntaxToken? External => external;

    /// <summary>The string of EXTERNAL('name').</summary>
    public SyntaxToken? ExternalName { get; private set; }

    public bool IsInternal { get; private set; }

    public bool IsByValue { get; private set; }

    /// <summary>Of an ENTRY or a FILE: it says VARIABLE.</summary>
    public bool IsVariable { get; private set; }

    public bool IsVarying => varying?.Kind == TokenKind.Varying;

    /// <summary>The first keyword that only a scalar can have.</summary>
    public SyntaxToken? ScalarKeyword => scale ?? radix ?? mode ?? varying ?? initial
        ?? (Kind is TokenKind.Union or TokenKind.Like || Definition?.Model is not null ? null : kind);

    /// <summary>A precision, or the length of a string.</summary>
    public SyntaxList<SyntaxNode>? Size { get; private set; }

    public SyntaxList<SyntaxNode>? Bounds { get; private set; }

    public InitialSyntax? Initial { get; private set; }

    /// <summary>Those of VALUE.</summary>
    public SyntaxList<SyntaxNode>? Values { get; private set; }

    public SyntaxToken? Picture { get; private set; }

    public ReferenceSyntax? Like { get; private set; }

    /// <summary>The ordinal or the structure that TYPE or ORDINAL names.</summary>
    public TypeSymbol? Definition { get; private set; }

    /// <summary>The t of HANDLE(t).</summary>
    public SyntaxToken? Handled { get; private set; }

    /// <summary>The x of DEFINED x.</summary>
    public ReferenceSyntax? Overlaid { get; private set; }

    /// <summary>The n of POSITION(n).</summary>
    public SyntaxNode? Position { get; private set; }

    /// <summary>The p of BASED(p).</summary>
    public SyntaxNode? Locator { get; private set; }

    /// <summary>SET(p), which only ALLOCATE may have.</summary>
    public AttributeSyntax? Set { get; private set; }

    /// <summary>The parameters of an ENTRY, if it describes them.</summary>
    public SyntaxList<DescriptorSyntax>? Descriptors { get; private set; }

    public ReturnsSyntax? Returns { get; private set; }

    /// <summary>The properties and the ENVIRONMENT of a file.</summary>
    public List<SyntaxNode> FileDescription => field ??= [];

    public bool IsFaulty { get; private set; }

    public static AttributeSet OfPointer() => new() { Kind = TokenKind.Pointer };

    public static AttributeSet Read(IEnumerable<ItemSyntax> items, Block block, Messages report) =>
        Read(items.Select(item => (item.Bounds, item.Attributes)), block, report);

    public static AttributeSet Read(
        IEnumerable<(SyntaxList<SyntaxNode> Bounds, SyntaxList<SyntaxNode> Attributes)> lists, Block block,
        Messages report)
    {
        var (set, errors) = (new AttributeSet(), report.Errors);
        foreach (var (bounds, attributes) in lists)
        {
            if (bounds.IsPresent)
                set.AddBounds(bounds, report);
            set.AddAll(attributes, block, report);
        }
        if (report.Errors == errors)
            set.CheckCombination(report);
        set.IsFaulty = report.Errors > errors;
        return set;
    }

    public static AttributeSet Read(SyntaxList<SyntaxNode> attributes, Block block, Messages report) =>
        Read([(SyntaxList<SyntaxNode>.At(block.Node.Tree, SyntaxTree.Absent), attributes)], block, report);

    /// <summary>Takes from a DEFAULT what it does not say itself, as far as that suits what it does say.</summary>
    public void InheritType(AttributeSet other)
    {
        if (IsBare && other.Kind is not null)
            (kind, Kind, Picture, Handled) = (other.kind, other.Kind, other.Picture, other.Handled);
        if (Kind != other.Kind)
            return;
        (scale, radix, mode) = (scale ?? other.scale, radix ?? other.radix, mode ?? other.mode);
        (sign, varying, Definition) = (sign ?? other.sign, varying ?? other.varying, Definition ?? other.Definition);
        if (Scale == other.Scale && Radix == other.Radix)
            InheritSize(other);
    }

    public void InheritSize(AttributeSet other) => Size ??= other.Size;

    public void InheritStorage(AttributeSet other) =>
        storage ??= other.storage?.Kind is TokenKind.Static or TokenKind.Automatic && external is null
            ? other.storage
            : null;

    public void InheritInitial(AttributeSet other) => Initial ??= other.Initial;

    private void CheckCombination(Messages report)
    {
        if (kind is { } other && (scale ?? radix ?? sign ?? (IsComplex ? mode : null)) is { } arithmetic)
            report.Conflict(other, arithmetic);
        else if (varying is { } keyword && !IsString)
            report.NeedsString(keyword);
        else if (initial is { } first && (Values is not null || Overlaid is not null))
            report.Conflict(first, storage!.Value);
        else if (external is { } shared && storage is { Kind: not TokenKind.Static } own)
            report.UnsupportedExternal(shared, own);
        else if (Position is { } position && storage?.Kind != TokenKind.Defined)
            report.PositionWithoutDefined(position);
    }

    private void AddAll(SyntaxList<SyntaxNode> attributes, Block block, Messages report)
    {
        SyntaxToken? typed = null;
        foreach (var attribute in attributes)
        {
            if (attribute.Kind != NodeKind.Typed)
                Add(attribute, report);
            else if (typed is { } earlier)
                report.Conflict(earlier, attribute.FirstToken);
            else
                AddType(attribute.AsTyped(), block, report);
            typed = attribute.Kind == NodeKind.Typed ? attribute.FirstToken : typed;
        }
    }

    // An alias can name only an earlier one, so this ends.
    private void AddType(TypedSyntax node, Block block, Messages report)
    {
        var type = block.FindType(node.Name, before: node.Name.Index);
        if (node.Keyword.Kind == TokenKind.Handle)
        {
            TakeKind(node.Keyword, TokenKind.Handle, report);
            Handled = node.Name;
        }
        else if (type is null)
        {
            var known = block.Outward().SelectMany(scope => scope.Types.Values).Select(other => other.Spelling);
            report.Undeclared(node.Name.Span, Wanted.Type, known);
        }
        else if (type.IsFaulty)
        {
            report.Silently();
        }
        else if (type.Definition.Kind == NodeKind.Alias)
        {
            AddAll(type.Definition.AsAlias().Attributes, type.Block, report);
        }
        else
        {
            TakeKind(node.Keyword, TokenKind.Type, report);
            Definition = type;
        }
    }

    private void Add(SyntaxNode attribute, Messages report)
    {
        var keyword = attribute.FirstToken;
        SyntaxList<SyntaxNode>? arguments =
            attribute.Kind == NodeKind.Attribute && attribute.AsAttribute().Arguments is { IsPresent: true } list
                ? list
                : null;
        switch (keyword.Kind)
        {
            case var _ when attribute.Kind == NodeKind.DefaultSizes:
                break;
            case var _ when attribute.Kind == NodeKind.Unsupported:
                report.UnsupportedKeyword(keyword, isStatement: false);
                break;
            case var _ when attribute.Kind is NodeKind.FileProperty or NodeKind.Environment:
                TakeKind(keyword, TokenKind.File, report);
                FileDescription.Add(attribute);
                break;
            case TokenKind.Fixed or TokenKind.Float:
                Take(ref scale, keyword, report);
                break;
            case TokenKind.Binary or TokenKind.Decimal:
                Take(ref radix, keyword, report);
                break;
            case TokenKind.Real or TokenKind.Complex:
                Take(ref mode, keyword, report);
                break;
            case TokenKind.Signed or TokenKind.Unsigned:
                Take(ref sign, keyword, report);
                break;
            case TokenKind.Entry or TokenKind.Returns:
                TakeKind(keyword, TokenKind.Entry, report);
                if (attribute.Kind == NodeKind.Returns)
                    Returns = attribute.AsReturns();
                else if (attribute.AsEntry().Descriptors is { IsPresent: true } descriptors)
                    Descriptors = descriptors;
                break;
            case TokenKind.External:
                Take(ref external, keyword, report);
                ExternalName = arguments is [{ FirstToken: { Kind: TokenKind.Text } name }] ? name : null;
                return;
            case TokenKind.Internal:
                IsInternal = true;
                break;
            case TokenKind.Variable:
                IsVariable = true;
                break;
            case TokenKind.Byvalue:
                IsByValue = true;
                break;
            case TokenKind.Position:
                Position = OneArgument();
                return;
            case TokenKind.Label:
                TakeKind(keyword, keyword.Kind, report);
                return;
            case TokenKind.Character or TokenKind.Bit or TokenKind.Union or TokenKind.Builtin or TokenKind.Condition
                or TokenKind.Picture or TokenKind.Like or TokenKind.File or TokenKind.Pointer:
                TakeKind(keyword, keyword.Kind, report);
                Picture = keyword.Kind == TokenKind.Picture ? attribute.AsPicture().Text : null;
                Like = keyword.Kind == TokenKind.Like ? attribute.AsLike().Model : null;
                break;
            case TokenKind.Varying or TokenKind.Nonvarying:
                Take(ref varying, keyword, report);
                break;
            case TokenKind.Automatic or TokenKind.Static or TokenKind.Controlled:
                Take(ref storage, keyword, report);
                break;
            case TokenKind.Initial:
                if (initial is { } earlier)
                    report.Conflict(earlier, keyword);
                (initial, Initial) = (keyword, attribute.AsInitial());
                break;
            case TokenKind.Defined:
                Take(ref storage, keyword, report);
                Overlaid = attribute.AsDefined().Target;
                break;
            case TokenKind.Based:
                Take(ref storage, keyword, report);
                Locator = arguments is null or [{ Kind: NodeKind.Star }] ? null : OneArgument();
                return;
            case TokenKind.Set:
                Set = OneArgument() is null ? null : attribute.AsAttribute();
                return;
            case TokenKind.Value:
                Take(ref storage, keyword, report);
                Values = arguments?.Count > 1 || OneArgument() is not null ? arguments : null;
                return;
            case TokenKind.Dimension when arguments is { } bounds:
                AddBounds(bounds, report);
                return;
        }
        if (arguments is null)
            return;
        if (Size is not null)
            report.SizeTwice(attribute);
        Size = arguments;

        SyntaxNode? OneArgument()
        {
            if (arguments is [{ Kind: not (NodeKind.Star or NodeKind.Range) } value])
                return value;
            report.NeedsOneArgument(attribute);
            return null;
        }
    }

    private static void Take(ref SyntaxToken? slot, SyntaxToken keyword, Messages report)
    {
        if (slot is { } earlier && earlier.Kind != keyword.Kind)
            report.Conflict(earlier, keyword);
        slot = keyword;
    }

    /// <param name="implied">What the keyword makes it, as PRINT makes it a FILE.</param>
    private void TakeKind(SyntaxToken keyword, TokenKind implied, Messages report)
    {
        if (kind is { } earlier && Kind != implied)
            report.Conflict(earlier, keyword);
        (kind, Kind) = (keyword, implied);
    }

    private void AddBounds(SyntaxList<SyntaxNode> bounds, Messages report)
    {
        if (Bounds is not null)
            report.BoundsTwice(bounds[0]);
        Bounds = bounds;
    }
}
