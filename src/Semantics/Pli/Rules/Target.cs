using MiniCompiler.Parser;
using MiniCompiler.Parser.Pli;

namespace MiniCompiler.Semantics.Pli;

/// <summary>What can be assigned to: a variable, or a pseudovariable, which is a built-in function of one.</summary>
internal record Target(Reference Reference)
{
    /// <summary>Null after an error.</summary>
    public static Target? Of(SyntaxNode node, Context here)
    {
        here = here.At(node.Span);
        var isBuiltIn = node.Kind == NodeKind.Reference && node.AsReference().Parts is [var call]
            && (call.Arguments.IsPresent ? BuiltIns.IsMeant(call) : Pseudovariables.NeedsNoBrackets(call.Name))
            && NameRules.Find([call], here.Block, here.Report) is null or BuiltInSymbol;
        return isBuiltIn
            ? Pseudovariables.Of(node.AsReference().Parts[0], here)
            : Of(NameRules.Variable(node, here), here);
    }

    public static Target? Of(Reference? reference, Context here)
    {
        if (reference is { Symbol.Root.Storage: StorageClass.Constant })
            here.Report.WrongKind(here.Span, reference.Symbol.Root, Wanted.Variable);
        return reference is null or { Symbol.Root.Storage: StorageClass.Constant } ? null : new Target(reference);
    }

    /// <summary>Its current element in the loop. Whatever says where it lies is evaluated before that.</summary>
    public virtual Target Enter(ElementLoop loop, Context here) =>
        this with { Reference = loop.Enter(Reference, here) };

    public virtual Value Load(Context here) => ExpressionRules.Load(Reference, here);

    public virtual BoundStatement Store(Value value, Context here) =>
        Reference.Type is StructureType && value.Type is not StructureType
            ? Reference.ForEachScalar(here, part => part.Store(value, here))
            : Reference.Store(value, here);
}

/// <summary>SUBSTR(s, start, count).</summary>
internal sealed record SubstringTarget(Reference Reference, BoundExpression Start, BoundExpression? Count)
    : Target(Reference)
{
    public override Target Enter(ElementLoop loop, Context here) => new SubstringTarget(
        loop.Enter(Reference, here), loop.Pin(Start, here), Count is null ? null : loop.Pin(Count, here));

    public override Value Load(Context here)
    {
        List<BoundStatement> steps = [];
        var whole = Reference.Load(here);
        var (address, length) = Strings.Slice(Strings.Hold(whole, steps, here), Start, Count, steps, here);
        return Strings.At(here.After(steps, address), length, whole.IsBit, here);
    }

    // Packed bits are changed in the copy that loading them makes, which then goes back.
    public override BoundStatement Store(Value value, Context here)
    {
        List<BoundStatement> steps = [];
        var isPacked = Reference.Type is PackedBitsType;
        var variable = isPacked ? Reference.Pin(steps, here) : Reference;
        var whole = variable.Load(here);
        var text = whole.IsByte
            ? (here.Save(here.AddressOf(variable.Locate(here)), steps), here.Whole(1))
            : Strings.Hold(whole, steps, here);
        var (address, length) = Strings.Slice(text, Start, Count, steps, here);
        var type = new StringType(whole.IsBit, length.Constant == 1 ? 1 : StringType.Computed);
        return here.Join([
            .. steps, Storage.Store(here.Follow(address, type.Scalar), type, length, value, here),
            isPacked ? variable.Store(whole with { Code = text.Item1 }, here) : null,
        ]);
    }
}

/// <summary>UNSPEC(x): the bytes of x as bits.</summary>
internal sealed record BitsTarget(Reference Reference) : Target(Reference)
{
    public override Value Load(Context here) => StorageBuiltIns.Bits(Reference.Load(here), here);

    public override BoundStatement Store(Value value, Context here) =>
        Storage.Pack(here.AddressOf(Reference.Locate(here)), Layout.ElementSize(Reference.Symbol, here), value, here);
}
