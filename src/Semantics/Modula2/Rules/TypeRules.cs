using MiniCompiler.Parser;
using MiniCompiler.Parser.Modula2;

namespace MiniCompiler.Semantics.Modula2;

/// <summary>The rules for types. Each synthesises one attribute, the type.</summary>
internal static class TypeRules
{
    public static ModulaType Type(SyntaxNode node, Environment environment)
    {
        if (node.Kind is NodeKind.Identifier or NodeKind.Selection)
            return Named(node, environment);

        var type = node.Kind switch
        {
            NodeKind.EnumerationType => environment.Unit.Enumerations[node.Index],
            NodeKind.SubrangeType => Subrange(node.AsSubrangeType(), environment),
            NodeKind.ArrayType => Array(node.AsArrayType(), environment),
            NodeKind.OpenArrayType => new OpenArrayType(Type(node.AsOpenArrayType().Element, environment)),
            NodeKind.RecordType => RecordRules.Record(node.AsRecordType(), environment),
            NodeKind.SetType => Set(node.AsSetType(), environment),
            NodeKind.PointerType => Pointer(node.AsPointerType(), environment),
            NodeKind.ProcedureType => Procedure(node.AsProcedureType(), environment),
            _ => throw new InvalidOperationException($"{node.Kind} is no type."),
        };
        if (!type.IsError)
            type.Declaration = node.Location;
        return type;
    }

    /// <summary>The type, or null if it is not ordinal, which has been reported.</summary>
    public static OrdinalType? Ordinal(SyntaxNode node, OrdinalUse use, Environment environment)
    {
        var type = Type(node, environment);
        if (type is not (OrdinalType or ErrorType))
            environment.Report.NotOrdinal(node, type, use);
        return type as OrdinalType;
    }

    /// <summary>The type that an expression names; an error if it names something else.</summary>
    public static ModulaType Named(SyntaxNode node, Environment environment)
    {
        var named = ExpressionRules.Expression(node, environment);
        return named.Role == Role.Type ? named.Type : environment.Report.NotAType(named).Type;
    }

    // SubrangeType = [QualifiedName] "[" Expression ".." Expression "]" .
    //   host = QualifiedName.type, or that of the bounds: for numbers CARDINAL, or INTEGER if low < 0
    private static ModulaType Subrange(SubrangeTypeSyntax node, Environment environment)
    {
        var named = node.Host.IsPresent ? Ordinal(node.Host, OrdinalUse.Subrange, environment) : null;
        var low = ExpressionRules.Constant(node.Low, environment, named);
        var high = ExpressionRules.Constant(node.High, environment, named ?? low.Type);
        if (low.IsError || high.IsError || (node.Host.IsPresent && named is null))
            return ErrorType.Instance;

        low = Constants.AsCharacter(low, environment);
        if (named is null && low.Type is not OrdinalType)
            return environment.Report.NotOrdinal(node.Low, low.Type, OrdinalUse.Subrange).Type;
        var host = named ?? (low.Type.IsWhole ? environment.Types.WholeConstant : ((OrdinalType)low.Type).Host);
        var destination = new Destination(Purpose.Bound);
        if (Conversions.ConstantOf(host, low, destination, environment) is not { } first
            || Conversions.ConstantOf(host, high, destination, environment) is not { } last)
        {
            return ErrorType.Instance;
        }

        var range = new Interval(first, last);
        if (range.IsEmpty)
            return environment.Report.EmptyRange(node, host, range).Type;
        if (host is not NeutralType)
            return new SubrangeType(host.Host, range);
        return environment.Types.Holding(range) is { } whole
            ? new SubrangeType(whole, range)
            : environment.Report.ConstantOutOfRange(high, environment.Types.LongInteger, destination).Type;
    }

    // ArrayType = "ARRAY" SimpleType {"," SimpleType} "OF" Type .
    //   ARRAY A, B OF T  is  ARRAY A OF ARRAY B OF T
    private static ModulaType Array(ArrayTypeSyntax node, Environment environment)
    {
        const int MostDimensions = 1000;
        var type = Type(node.Element, environment);
        if (node.Indexes.Count > MostDimensions)
            return environment.Report.TooDeep(node, MostDimensions).Type;

        var isFaulty = false;
        for (var i = node.Indexes.Count - 1; i >= 0; i--)
        {
            if (Ordinal(node.Indexes[i], OrdinalUse.Index, environment) is not { } index)
                isFaulty = true;
            else if (index.Range.High > long.MaxValue
                || index.Range.Count * Math.Max(type.Size, 1) > ModulaType.LargestSize)
                return environment.Report.TypeTooLarge(node).Type;
            else
                type = new ArrayType(index, type);
        }
        return isFaulty ? ErrorType.Instance : type;
    }

    // SetType = ("SET" | "PACKEDSET") "OF" SimpleType .
    private static ModulaType Set(SetTypeSyntax node, Environment environment) =>
        Ordinal(node.Element, OrdinalUse.Members, environment) switch
        {
            null => ErrorType.Instance,
            var element when element.Range.Count > SetType.MostMembers =>
                environment.Report.SetTooLarge(node.Element, element).Type,
            var element => new SetType(element),
        };

    // PointerType = "POINTER" "TO" Type .
    private static PointerType Pointer(PointerTypeSyntax node, Environment environment)
    {
        var findTarget = Once(node, environment, () => Type(node.Target, environment), ErrorType.Instance);
        var pointer = new PointerType(findTarget, environment.Types.Model);
        if (!environment.Unit.IsOnDemand)
            environment.Analysis.Postpone(() => _ = pointer.Target);
        return pointer;
    }

    // ProcedureType = "PROCEDURE" ["(" [ParameterType {"," ParameterType}] ")" [":" ResultType]] .
    private static ProcedureType Procedure(ProcedureTypeSyntax node, Environment environment)
    {
        var findSignature = Once(
            node, environment, () => SignatureRules.ProcedureType(node, environment), Signature.Unknown);
        var procedure = new ProcedureType(findSignature, environment.Types.Model);
        if (!environment.Unit.IsOnDemand)
            environment.Analysis.Postpone(() => _ = procedure.Signature);
        return procedure;
    }

    // Guards an attribute that is evaluated late against needing itself, as in p: POINTER TO ARRAY [1..SIZE(p^)] ...
    private static Func<T> Once<T>(SyntaxNode node, Environment environment, Func<T> evaluate, T faulty)
    {
        var hasStarted = false;
        return () =>
        {
            if (hasStarted)
            {
                environment.Report.CircularType(node);
                return faulty;
            }
            hasStarted = true;
            return evaluate();
        };
    }
}
