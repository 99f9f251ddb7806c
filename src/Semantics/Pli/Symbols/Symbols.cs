using MiniCompiler.Lexer.Pli;
using MiniCompiler.Parser;
using MiniCompiler.Parser.Pli;

namespace MiniCompiler.Semantics.Pli;

/// <param name="name">Where it is declared.</param>
internal abstract class Symbol(SyntaxToken name, Block block)
{
    public SyntaxToken Name => name;

    public Block Block => block;

    /// <summary>As it is written in its declaration.</summary>
    public string Spelling => name.Text;

    /// <summary>In capitals, and for a member after the names of its structures.</summary>
    public virtual string FullName => name.Tree.Names[name.Name];

    /// <summary>Such as <c>label</c>.</summary>
    public abstract string Kind { get; }

    /// <summary>Its declaration had an error, so nothing is said about its uses.</summary>
    public bool IsFaulty { get; set; }
}

internal sealed class BuiltInSymbol(SyntaxToken name, Block block) : Symbol(name, block)
{
    public override string Kind => "built-in function";
}

internal sealed class ConditionSymbol(SyntaxToken name, Block block) : Symbol(name, block)
{
    public override string Kind => "condition";
}

/// <summary>A file constant. All that are not INTERNAL and have the same name are one file.</summary>
internal sealed class FileSymbol(SyntaxToken name, Block block, AttributeSet attributes) : Symbol(name, block)
{
    public const string StandardInput = "SYSIN", StandardOutput = "SYSPRINT";

    public AttributeSet Attributes => attributes;

    public override string Kind => "file";

    public static bool IsStandard(SyntaxToken name) => name.Word is StandardInput or StandardOutput;
}

/// <summary>An ENTRY whose procedure no file has. That is an error only if it is used.</summary>
internal sealed class MissingEntrySymbol(SyntaxToken name, Block block, string externalName) : Symbol(name, block)
{
    public string ExternalName => externalName;

    public override string Kind => "procedure";
}

/// <summary>What DEFINE has named: an alias, an ordinal or a structure, as the kind of its statement says.</summary>
internal sealed class TypeSymbol(SyntaxToken name, Block block, SyntaxNode definition) : Symbol(name, block)
{
    public SyntaxNode Definition => definition;

    /// <summary>Of a structure: a BASED variable in a scope of its own, whose members those of the type copy.</summary>
    public VariableSymbol? Model { get; set; }

    /// <summary>Of an ordinal, once its values have been worked out.</summary>
    public OrdinalType? Ordinal { get; set; }

    public override string Kind => "type";
}

/// <summary>One of the names in DEFINE ORDINAL.</summary>
internal sealed class OrdinalValueSymbol(SyntaxToken name, TypeSymbol type, int position) : Symbol(name, type.Block)
{
    public TypeSymbol Type => type;

    public int Position => position;

    public override string Kind => "constant";
}

/// <summary>A name that %REPLACE has given to a constant.</summary>
internal sealed class ReplacementSymbol(SyntaxToken name, Block block, SyntaxNode value) : Symbol(name, block)
{
    public SyntaxNode Value => value;

    public override string Kind => "constant";
}

internal sealed class FormatSymbol(SyntaxToken name, Block block, FormatStatementSyntax syntax) : Symbol(name, block)
{
    public FormatStatementSyntax Syntax => syntax;

    public override string Kind => "format";
}

/// <param name="loop">The innermost loop round it.</param>
internal sealed class LabelSymbol(SyntaxToken name, Block block, SyntaxNode? loop) : Symbol(name, block)
{
    public SyntaxNode? Loop => loop;

    public BoundLabel Bound { get; } = new();

    /// <summary>Its place among the labels of its block.</summary>
    public int Number { get; } = block.Labels.Count;

    /// <summary>Where a GO TO from another procedure resumes; null while there is no such jump.</summary>
    public Variable? Mark { get; set; }

    public override string Kind => "label";
}

/// <summary>The labels of a block that have one name and different subscripts.</summary>
internal sealed class LabelArraySymbol(SyntaxToken name, Block block) : Symbol(name, block)
{
    public List<(SyntaxNode Subscript, LabelSymbol Label)> Elements { get; } = [];

    public override string Kind => "array of labels";
}

internal sealed class ProcedureSymbol(SyntaxToken name, Block block, Block inside) : Symbol(name, block)
{
    public Block Inside => inside;

    public override string Kind => inside.IsFunction ? "function" : "procedure";
}

internal enum StorageClass { Automatic, Static, Controlled, Based, Parameter, Overlay, Constant }

internal enum Progress { Declared, Resolving, Resolved }

/// <summary>A variable, a parameter, a named constant or a member of a structure.</summary>
internal sealed class VariableSymbol(SyntaxToken name, Block block, AttributeSet attributes, VariableSymbol? parent)
    : Symbol(name, block)
{
    public AttributeSet Attributes => attributes;

    public VariableSymbol? Parent => parent;

    public VariableSymbol Root => parent?.Root ?? this;

    public int Depth { get; } = parent is null ? 1 : parent.Depth + 1;

    public List<VariableSymbol> Members { get; } = [];

    public StorageClass Storage { get; set; }

    public bool IsImplicit { get; init; }

    /// <summary>
    /// It has the type that DEFINE STRUCTURE has named. Its members are known only after its own name.
    /// </summary>
    public bool IsTyped => attributes.Definition?.Model is not null;

    /// <summary>Also of a CONTROLLED one, whose storage class says nothing of it.</summary>
    public bool IsParameter { get; set; }

    public bool IsEntry => attributes.Kind == TokenKind.Entry;

    /// <summary>Of a parameter: no argument changes while its call lasts. See <see cref="ValueParameters"/>.</summary>
    public bool IsSteady { get; set; }

    /// <summary>Of an array parameter: the caller passes its strides. See <see cref="StridedParameters"/>.</summary>
    public bool IsStrided { get; set; }

    public bool GoesByValue =>
        IsSteady && Storage == StorageClass.Parameter && Axes.Length == 0 && Type.Scalar != Scalar.None;

    public override string FullName => parent is null ? base.FullName : $"{parent.FullName}.{base.FullName}";

    public override string Kind => parent is not null ? "member" : IsEntry ? "procedure variable" : Storage switch
    {
        StorageClass.Parameter => "parameter",
        StorageClass.Constant => "constant",
        _ => "variable",
    };

    // DeclarationRules fills in the rest, when the block is entered or the name is first needed.

    public Progress Progress { get; set; }

    /// <summary>Of an element, if it is an array.</summary>
    public PliType Type { get; set; } = FixedType.Word;

    /// <summary>Its own dimensions.</summary>
    public Axis[] Axes { get; set; } = [];

    /// <summary>The dimensions of its structures, then its own.</summary>
    public Axis[] AllAxes => parent is null ? Axes : [.. parent.AllAxes, .. Axes];

    /// <summary>The declared length of a string.</summary>
    public BoundExpression? Length { get; set; }

    /// <summary>Within an element of its structure.</summary>
    public long Offset { get; set; }

    /// <summary>In the place of <see cref="Offset"/>, after a member whose extents are computed.</summary>
    public BoundExpression? ComputedOffset { get; set; }

    /// <summary>The bytes in an element of a structure whose members have computed extents.</summary>
    public BoundExpression? ComputedSize { get; set; }

    /// <summary>Its storage, or else what holds the address of that.</summary>
    public Variable? Bound { get; set; }

    /// <summary>Null if <see cref="Bound"/> is the storage itself.</summary>
    public BoundExpression? Address { get; set; }

    /// <summary>Of a CONTROLLED variable: its address, its number of generations, and then its extents.</summary>
    public List<BoundPlace> Cells { get; } = [];

    /// <summary>Of a DEFINED array: each element stands for one of another array, wherever that lies.</summary>
    public bool IsMapped { get; set; }

    /// <summary>What a caller passes: the address, two bounds for each *, a length for *, and any strides.</summary>
    public List<Variable> Descriptor { get; } = [];

    /// <summary>Of a named constant that needs no storage.</summary>
    public Value? Constant { get; set; }

    public bool HasConstantSize =>
        Axes.All(axis => axis.IsConstant) && Length is null or BoundConstant && ComputedSize is null;

    /// <summary>Its scalars, or itself if it is no structure.</summary>
    public IEnumerable<VariableSymbol> Leaves =>
        Members.Count == 0 ? [this] : Members.SelectMany(member => member.Leaves);

    public DataType WholeType => Axes.Length > 0 && HasConstantSize ? new ArrayType(Axes, Type) : Type;

    public string Description => $"{Axis.Describe(Axes)} {Type.Name}".TrimStart();

    /// <summary>Whether the types of all its scalars pass a test.</summary>
    public bool IsAll(Predicate<PliType> test) =>
        Members.Count > 0 ? Members.TrueForAll(member => member.IsAll(test)) : test(Type);
}
