using MiniCompiler.Parser;

namespace MiniCompiler.Semantics.Modula2;

/// <summary>The rules for the standard functions. Each gives a constant if its arguments are constants.</summary>
internal static class StandardFunctions
{
    public static Attributes Call(in StandardCall call)
    {
        var (node, environment) = (call.Node, call.Environment);
        if (call.Procedure.Which >= Standard.Inc)
            return environment.Report.NoResult(Attributes.Naming(node, Role.StandardProcedure, call.Procedure), node);
        if (!call.CheckCount())
            return call.Error;
        return call.Procedure.Which switch
        {
            Standard.Abs => Abs(call),
            Standard.BitNot => call.Whole(0) is { IsError: false } bits
                ? WholeArithmetic.Unary(Operator.BitNot, bits, node, environment)
                : call.Error,
            Standard.Cap => Cap(call),
            Standard.Chr => Convert(environment.Types.Char, call.Whole(0), call),
            Standard.Float => Convert(environment.Types.Real, call.Value(0), call),
            Standard.High => High(call),
            Standard.Int => Convert(environment.Types.Integer, call.Value(0), call),
            Standard.Length => Length(call),
            Standard.Max or Standard.Min => Limit(call),
            Standard.Odd => Odd(call),
            Standard.Ord => Ord(call),
            Standard.Size => Size(call),
            Standard.Trunc => call.Value(0) is var real && real.Type is RealType
                ? RealArithmetic.Truncate(real, node, environment)
                : call.Wrong(real, Wanted.Real),
            Standard.Val => Convert(TypeRules.Named(call.Arguments[0], environment), call.Value(1), call),
            _ => SystemFunctions.Call(call),
        };
    }

    private static Attributes Abs(in StandardCall call) => call.Value(0) switch
    {
        { Type.IsWhole: true } whole => WholeArithmetic.Unary(Operator.Absolute, whole, call.Node, call.Environment),
        { Type: RealType } real => RealArithmetic.Unary(Operator.Absolute, real, call.Node, call.Environment),
        var other => call.Wrong(other, Wanted.Number),
    };

    // CAP(c)  becomes  c - "a" <= "z" - "a" ? c - 32 : c,  where the subtraction wraps round
    private static Attributes Cap(in StandardCall call)
    {
        var character = call.Value(0);
        if (character.Type.Host is not CharType)
            return call.Wrong(character, Wanted.Character);
        List<BoundStatement> statements = [];
        var code = Code.Hold(character.Code, statements, call.Environment);
        var isSmall = Code.Binary(Operator.LessOrEqual, Code.Binary(Operator.Subtract, code, 'a'), 'z' - 'a');
        var capital = Code.Choose(isSmall, Code.Binary(Operator.Subtract, code, 'a' - 'A'), code);
        return Attributes.Of(call.Node, character.Type.Host, Code.After(statements, capital));
    }

    // VAL, and CHR, INT and FLOAT, which are VAL with a fixed type.
    private static Attributes Convert(ModulaType target, Attributes value, in StandardCall call)
    {
        var (node, environment) = (call.Node, call.Environment);
        if (target.IsError || value.IsError)
            return call.Error;
        if (target is RealType)
        {
            return value.Type.IsWhole || value.Type is RealType
                ? Attributes.Of(node, target, Code.Convert(value.Code, Scalar.Real))
                : call.Wrong(value, Wanted.Number);
        }
        if (target is not OrdinalType ordinal)
        {
            return target.Scalar.IsWhole && value.Type.Scalar.IsWhole
                ? TypeTransfers.Transfer(target, value, node, environment)
                : environment.Report.NotOrdinal(call.Arguments[0], target, OrdinalUse.ResultOfVal);
        }

        if (value.Type is RealType && target.IsWhole)
        {
            value = target.Host == environment.Types.LongCardinal && value.Real is null
                ? Attributes.Of(node, target.Host, RealArithmetic.ToLongCardinal(value, environment))
                : RealArithmetic.Truncate(value, value.Node, environment);
        }
        if (!value.Type.Scalar.IsWhole)
            return call.Wrong(value, target.IsWhole ? Wanted.NumberOrOrdinal : Wanted.Ordinal);
        var code = value.IsError
            ? value.Code
            : Conversions.Narrow(ordinal, value, new Destination(Purpose.Operand), environment);
        return Attributes.IsFaulty(code) ? call.Error : Attributes.Of(node, target, code);
    }

    private static Attributes High(in StandardCall call)
    {
        var (node, environment) = (call.Node, call.Environment);
        var array = Constants.AsString(call.Unread(0), environment);
        return array.Type switch
        {
            OpenArrayType open => Attributes.Of(node, environment.Types.High, new BoundVariable(open.High, node.Span)),
            ArrayType type => Ordinal(node, type.Index, type.Index.Range.High, environment),
            StringType text => Constants.Whole(node, text.Length, environment),
            _ => call.Wrong(array, Wanted.Array),
        };
    }

    private static Attributes Length(in StandardCall call)
    {
        var (node, environment, types) = (call.Node, call.Environment, call.Environment.Types);
        var text = ExpressionRules.Value(call.Arguments[0], environment);
        if (Constants.IsText(text))
        {
            var characters = Constants.TextOf(text);
            return Constants.Whole(
                node, characters.IndexOf((byte)0) is >= 0 and var end ? end : characters.Length, environment);
        }
        if (text.Type.Host is CharType)
        {
            return Attributes.Of(
                node, types.Neutral(new Interval(0, 1), Scalars.Boolean), Code.Binary(Operator.NotEqual, text.Code, 0));
        }
        if (ArrayCode.ElementOf(text.Type, environment)?.Host is not CharType)
            return call.Wrong(text, Wanted.Text);
        var lengths = types.Neutral(new Interval(0, types.LargestVariable), types.Cardinal.Scalar);
        return Attributes.Of(node, lengths, Strings.Length(text, node.Span, environment));
    }

    // MAX and MIN. A variable stands for its type, and a set type for its base type.
    private static Attributes Limit(in StandardCall call)
    {
        var isMax = call.Procedure.Which == Standard.Max;
        var argument = call.Unread(0);
        return (argument.Type is SetType set ? set.Element : argument.Type) switch
        {
            _ when argument.Role is Role.Constant or Role.Value => call.Wrong(argument, Wanted.TypeName),
            OrdinalType type => Ordinal(call.Node, type, isMax ? type.Range.High : type.Range.Low, call.Environment),
            RealType => Constants.Real(call.Node, isMax ? double.MaxValue : double.MinValue, call.Environment),
            _ => call.Wrong(argument, Wanted.OrdinalOrRealType),
        };
    }

    private static Attributes Odd(in StandardCall call) => call.Whole(0) is { IsError: false } number
        ? Attributes.Of(call.Node, call.Environment.Types.Boolean,
            Code.Binary(Operator.NotEqual, Code.Binary(Operator.BitAnd, number.Code, 1), 0))
        : call.Error;

    private static Attributes Ord(in StandardCall call) => call.Value(0) switch
    {
        { Type: not (OrdinalType or StorageType or SetType { WordCount: 1 }) } other =>
            call.Wrong(other, Wanted.Countable),
        { Ordinal: { } constant } => Constants.Whole(call.Node, constant, call.Environment),
        var value => Attributes.Of(call.Node, call.Environment.Types.Neutral(value.Range, value.Code.Type), value.Code),
    };

    // SIZE and TSIZE. Variant tags after the first argument change nothing.
    private static Attributes Size(in StandardCall call)
    {
        var (node, environment, types) = (call.Node, call.Environment, call.Environment.Types);
        var argument = call.Unread(0);
        for (var i = 1; i < call.Arguments.Count; i++)
            ExpressionRules.Constant(call.Arguments[i], environment);
        if (argument.IsError || argument.Role > Role.Type || argument.Type is NeutralType)
            return call.Wrong(argument, Wanted.TypeOrVariable);
        if (argument.Type is not OpenArrayType)
            return Constants.Whole(node, argument.Type.Size, environment);
        var size = Code.Convert(ArrayCode.SizeOf(argument.Type, node.Span, environment), types.Cardinal.Scalar);
        return Attributes.Of(node, types.Neutral(types.Cardinal.Range, size.Type), size);
    }

    private static Attributes Ordinal(SyntaxNode node, OrdinalType type, Int128 value, Environment environment) =>
        type.IsWhole ? Constants.Whole(node, value, environment) : Constants.Scalar(node, type.Host, (long)value);
}
