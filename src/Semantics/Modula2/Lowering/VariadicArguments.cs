using MiniCompiler.Parser;
using MiniCompiler.Text;

namespace MiniCompiler.Semantics.Modula2;

/// <summary>Packs the arguments for a parameter <c>...</c> into the array that Variadic.def describes.</summary>
internal static class VariadicArguments
{
    /// <summary>In the order of Variadic.Kind.</summary>
    private enum Kind { None, Signed, Unsigned, Character, Boolean, Real, Address, String }

    public static void Pass(
        Parameter parameter, SyntaxList<SyntaxNode> nodes, int first, TextSpan span, List<BoundExpression> arguments,
        Environment environment)
    {
        if (((OpenArrayType)parameter.Type).Element is not RecordType record)
            return;
        var (count, cardinal) = (nodes.Count - first, environment.Types.Cardinal);
        var array = environment.Temporary(
            new ArrayType(new SubrangeType(cardinal, new Interval(0, count)), record), span);
        Dimension[] dimensions = [new(0, count, record.Size, null)];
        List<BoundStatement> statements = [];
        for (var i = 0; i <= count; i++)
        {
            var element = new BoundIndex(
                array, [Code.Constant(i, cardinal.Scalar, span)], dimensions, Scalar.None, span);
            void Set(string name, BoundExpression value)
            {
                var field = Code.Field(element, environment.Analysis.Library.FieldOf(record, name), span);
                statements.Add(new BoundAssignment(field, Code.Convert(value, field.Type), span));
            }

            var kind = i < count
                ? Pack(ExpressionRules.Value(nodes[first + i], environment), Set, environment)
                : Kind.None;
            Set("kind", Code.Constant((int)kind, cardinal.Scalar, span));
        }
        arguments.Add(Code.After(statements, Code.AddressOf(array, environment)));
        arguments.Add(Code.Constant(count, cardinal.Scalar, span));
    }

    private static Kind Pack(in Attributes value, Action<string, BoundExpression> set, Environment environment)
    {
        var (types, type, span) = (environment.Types, value.Type.Host, value.Span);
        if (type is RealType)
        {
            set("real", value.Code);
            return Kind.Real;
        }
        if (type.AdmitsNil)
        {
            set("address", value.Code);
            return Kind.Address;
        }
        if (ArrayCode.ElementOf(type, environment)?.Host is CharType)
        {
            set("address", Code.AddressOf(value.Place, environment));
            set("length", Code.Binary(Operator.Add, ArrayCode.LastIndex(type, span, environment), 1));
            return Kind.String;
        }
        if (!type.Scalar.IsWhole)
        {
            environment.Report.BadVariadicArgument(value);
            return Kind.None;
        }

        if (type is NeutralType)
            type = types.Holding(value.Range) ?? types.LongInteger;
        set("whole", value.Code);
        set("length", Code.Constant(type.Size, types.Cardinal.Scalar, span));
        return type is CharType ? Kind.Character
            : type == types.Boolean ? Kind.Boolean
            : type.Scalar.IsSigned ? Kind.Signed
            : Kind.Unsigned;
    }
}
