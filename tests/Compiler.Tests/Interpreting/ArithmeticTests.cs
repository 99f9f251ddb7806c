using System.Numerics;
using MiniCompiler.Interpreter;
using MiniCompiler.IR;
using MiniCompiler.Semantics;
using MiniCompiler.Text;

namespace MiniCompiler.Tests.Interpreting;

/// <summary>Every operator, on the edge values of every whole type, against arithmetic without bounds.</summary>
public class ArithmeticTests
{
    private const string Overflow = "overflow", ZeroDivisor = "division by zero";

    private static readonly Location Nowhere = new(new SourceFile("test", ""), default);

    public static TheoryData<string> WholeTypes => [.. Whole.Select(type => $"{type}")];

    private static IEnumerable<Scalar> Whole => Enum.GetValues<Scalar>().Where(type => type.IsWhole);

    [Theory]
    [MemberData(nameof(WholeTypes))]
    public void Operators_are_exact(string typeName)
    {
        var type = Enum.Parse<Scalar>(typeName);
        var traps = new ArithmeticTraps(
            new Trap(TrapKind.Overflow, Overflow), new Trap(TrapKind.ZeroDivisor, ZeroDivisor));
        foreach (var op in Enum.GetValues<Operator>().Except([Operator.And, Operator.Or, Operator.Not]))
        {
            var mayOverflow = op <= Operator.Mod || op is Operator.Negate or Operator.Absolute;
            List<(BoundExpression, string)> passing = [];
            foreach (var (x, y) in Edges(type).SelectMany(x => Edges(type).Select(y => (x, y))))
            {
                BoundExpression Operation(ArithmeticTraps? checks) => op.IsUnary
                    ? new BoundUnary(op, Constant(x, type), checks, default)
                    : new BoundBinary(op, Constant(x, type), Constant(y, type), checks, default);

                var exact = op.IsDivision && y == 0 ? (BigInteger?)null : Exact(op, x, y, type);
                if (exact is not null)
                    passing.Add((Operation(null), $"{Wrapped(exact.Value, op.IsComparison ? Scalar.UInt8 : type)}"));
                if (exact is not null && mayOverflow && Wrapped(exact.Value, type) == exact)
                    passing.Add((Operation(traps), $"{exact}"));
                else if (mayOverflow)
                    Assert.Equal([exact is null ? ZeroDivisor : Overflow], Evaluate([Operation(traps)]));
            }
            Assert.Equal(passing.Select(each => each.Item2), Evaluate(passing.Select(each => each.Item1)));
        }
    }

    [Theory]
    [MemberData(nameof(WholeTypes))]
    public void Conversions_extend_or_cut(string typeName)
    {
        var from = Enum.Parse<Scalar>(typeName);
        var cases = Whole.SelectMany(to => Edges(from).Select(x => (x, to))).ToList();
        Assert.Equal(
            cases.Select(each => $"{Wrapped(each.x, each.to)}"),
            Evaluate(cases.Select(each => new BoundConversion(Constant(each.x, from), each.to, default))));
    }

    private static IEnumerable<BigInteger> Edges(Scalar type)
    {
        BigInteger least = type.Min, most = type.ValueOf(type.Max), root = BigInteger.One << (type.Bits / 2);
        BigInteger[] edges = [least, least + 1, -root, -7, -1, 0, 1, 2, 8, 10, root - 1, root, most / 2 + 1, most];
        return edges.Where(edge => edge >= least).Distinct();
    }

    private static BoundConstant Constant(BigInteger value, Scalar type) => new((long)(Int128)value, type, default);

    private static BigInteger Wrapped(BigInteger value, Scalar type) =>
        ((value - type.Min) & ((BigInteger.One << type.Bits) - 1)) + type.Min;

    private static BigInteger Exact(Operator op, BigInteger x, BigInteger y, Scalar type)
    {
        var count = (int)(y & (type.Size == 8 ? 63 : 31));
        var mod = y == 0 ? 0 : (x % y + BigInteger.Abs(y)) % y;
        return op switch
        {
            Operator.Add => x + y,
            Operator.Subtract => x - y,
            Operator.Multiply => x * y,
            Operator.Divide => x / y,
            Operator.Remainder => x % y,
            Operator.Div => (x - mod) / y,
            Operator.Mod => mod,
            Operator.BitAnd => x & y,
            Operator.BitOr => x | y,
            Operator.BitXor => x ^ y,
            Operator.ShiftLeft => x << count,
            Operator.ShiftRight => Wrapped(x, Scalars.Whole(type.Size, signed: false)) >> count,
            Operator.Negate => -x,
            Operator.Absolute => BigInteger.Abs(x),
            Operator.BitNot => ~x,
            _ => op.Symbol.Contains(x < y ? '<' : x > y ? '>' : '=') ? 1 : 0,
        };
    }

    /// <summary>The values of the expressions, and then the message of any error that stops them.</summary>
    private static List<string> Evaluate(IEnumerable<BoundExpression> expressions)
    {
        var module = new BoundModule("Test", IsLibrary: false);
        var assignments = expressions.Select(value => new BoundAssignment(
            new BoundVariable(new Variable("v", PlainType.Of(value.Type), VariableKind.Global), default),
            value, default));
        var entry = new Procedure("Test", module, Nowhere) { Body = new BoundBlock([.. assignments], default) };
        var program = new BoundProgram(DataModel.X64, entry, new Procedure("Fail", module, Nowhere), HasChecks: true);

        var options = new RunOptions(Stream.Null, Stream.Null, Stream.Null) { Watch = Watch.Items };
        using var run = new Execution(PolizTranslator.Translate(program), options);

        // Off the host's stack, each step would start a thread.
        var values = options.Host.Run(() => run.Steps().Select(step => step.Store?.Value).OfType<string>().ToList());
        var outcome = run.Finish();
        return outcome.Error is { } error ? [.. values, error.Message] : values;
    }
}
