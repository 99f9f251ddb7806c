using MiniCompiler.Parser;
using MiniCompiler.Parser.Pli;

namespace MiniCompiler.Semantics.Pli;

/// <summary>What can be assigned to: a variable, or a pseudovariable, which is a built-in function of one.</summary>
internal record Target(Reference Reference)
{
    /// <summary>Null after an error.</summary>
    public static Target? Of(SyntaxNode node, Context here)
    {
        var isBuiltIn = node.Kind == NodeKind.Reference
            && node.AsReference().Parts is [{ Arguments.IsPresent: true } call] && BuiltIns.IsMeant(call)
            && NameRules.Find([call], here.Block, here.Report) is null or PlainSymbol { Kind: PlainSymbol.BuiltIn };
        here = here.At(node.Span);
        return isBuiltIn ? Pseudovariable(node.AsReference().Parts[0], here) : Of(NameRules.Variable(node, here), here);
    }

    public static Target? Of(Reference? reference, Context here)
    {
        if (reference is { Symbol.Storage: StorageClass.Constant })
            here.Report.WrongKind(here.Span, reference.Symbol, "a variable");
        return reference is null or { Symbol.Storage: StorageClass.Constant } ? null : new Target(reference);
    }

    /// <summary>Its current element in the loop. Whatever says where it lies is evaluated before that.</summary>
    public virtual Target Enter(ElementLoop loop, Context here) => this with { Reference = loop.Enter(Reference, here) };

    public virtual Value Load(Context here) => ExpressionRules.Load(Reference, here);

    public virtual BoundStatement Store(Value value, Context here) => Reference.Type is StructureType
        ? Reference.ForEachScalar(here, part => part.Store(value, here))
        : Reference.Store(value, here);

    private static Target? Pseudovariable(PartSyntax call, Context here)
    {
        var (name, arguments) = (call.Name.Word, call.Arguments);
        if (name is not ("SUBSTR" or "STRING" or "UNSPEC" or "REAL" or "IMAG"))
        {
            var hint = "SUBSTR, STRING, UNSPEC, REAL and IMAG can be assigned to";
            here.Report.NotSupported(call.Name.Span, $"{name} as a pseudovariable", hint);
            return null;
        }
        if (name == "SUBSTR" ? arguments.Count is not (2 or 3) : arguments.Count != 1)
        {
            var wanted = name == "SUBSTR" ? "2 or 3 arguments" : "1 argument";
            here.Report.WrongCount(call.Name.Span, call.Name.Text, wanted, arguments.Count);
            return null;
        }
        if (Of(NameRules.Variable(arguments[0], here), here)?.Reference is not { } whole)
            return null;

        var (target, needed) = name switch
        {
            "SUBSTR" => (Substring(whole, arguments, here), "a string variable"),
            "STRING" => (AsOneString(whole, here), "a connected variable, all CHARACTER or all BIT and not VARYING,"),
            "UNSPEC" => (Unspecified(whole), "a FIXED BINARY, FLOAT or CHARACTER variable that is not VARYING"),
            _ => (PartOfComplex(whole, name == "IMAG", here), "a single COMPLEX variable"),
        };
        if (target is null)
            here.Report.NeedsVariable(arguments[0].Span, needed);
        return target;
    }

    private static SubstringTarget? Substring(Reference whole, SyntaxList<SyntaxNode> arguments, Context here) =>
        whole.Type is StringType or PictureType
            ? new SubstringTarget(
                whole, ExpressionRules.Word(arguments[1], here),
                arguments.Count > 2 ? ExpressionRules.Word(arguments[2], here) : null)
            : null;

    private static BitsTarget? Unspecified(Reference whole) =>
        whole.Type is FixedType { IsBinary: true } or FloatType or StringType { IsBit: false, IsVarying: false }
            ? new BitsTarget(whole)
            : null;

    private static Target? AsOneString(Reference whole, Context here)
    {
        var (symbol, isBit) = (whole.Symbol, OverlayRules.IsPlainBits(whole.Symbol));
        var isText = symbol.IsAll(type => type is PictureType or StringType { IsBit: false, IsVarying: false });
        if (!whole.IsContiguous || !(isBit || isText))
            return null;
        var length = here.Convert(whole.Size(here), Scalar.Int32);
        return View(whole, 0, new StringType(isBit, (int?)length.Constant ?? StringType.Computed), length, here);
    }

    private static Target? PartOfComplex(Reference whole, bool isImaginary, Context here) =>
        whole is { IsArray: false, Type: ComplexType { Part: var part } }
            ? View(whole, isImaginary ? part.Size : 0, part, null, here)
            : null;

    private static Target View(Reference whole, long offset, PliType type, BoundExpression? length, Context here)
    {
        var address = here.Offset(here.AddressOf(whole.Locate(here)), here.Whole(offset));
        return new Target(Reference.View(whole.Symbol, address, type, length, []));
    }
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

    public override BoundStatement Store(Value value, Context here)
    {
        List<BoundStatement> steps = [];
        var whole = Reference.Load(here);
        var text = whole.IsByte
            ? (here.Save(here.AddressOf(Reference.Locate(here)), steps), here.Whole(1))
            : Strings.Hold(whole, steps, here);
        var (address, length) = Strings.Slice(text, Start, Count, steps, here);
        var type = new StringType(whole.IsBit, length.Constant == 1 ? 1 : StringType.Computed);
        return here.Join([.. steps, Storage.Store(here.Follow(address, type.Scalar), type, length, value, here)]);
    }
}

/// <summary>UNSPEC(x): the bytes of x as bits.</summary>
internal sealed record BitsTarget(Reference Reference) : Target(Reference)
{
    public override Value Load(Context here) => StorageBuiltIns.Bits(Reference.Load(here), here);

    public override BoundStatement Store(Value value, Context here)
    {
        var size = Layout.ElementSize(Reference.Type, Reference.Symbol.Length, here);
        var bits = Strings.Arguments(Conversions.ToBits(value, here), here);
        return here.Do(here.CallTaking("PliStrings", "Pack", [here.AddressOf(Reference.Locate(here)), size, .. bits]));
    }
}
