using CsCheck;
using MiniCompiler.Fragments;
using MiniCompiler.IR;
using MiniCompiler.Semantics;
using MiniCompiler.Text;

namespace MiniCompiler.Tests.Poliz;

/// <summary>Whatever the tree, the Samelson-Bauer machine must give its post-order.</summary>
public class PostOrderTests
{
    private const string Seed = "0000poliz001";
    private const Scalar Type = Scalar.Int32;

    private static readonly Location Nowhere = new(new SourceFile("test", ""), default);
    private static readonly BoundModule Module = new("Test", IsLibrary: false);

    private static readonly Gen<BoundExpression> Leaf = Gen.OneOf<BoundExpression>(
        Gen.Int[0, 99].Select(value => new BoundConstant(value, Type, default)),
        Gen.Char['a', 'e'].Select(name => Named($"{name}")));

    private static readonly Operator[] Written =
    [
        Operator.Add, Operator.Subtract, Operator.Multiply, Operator.Divide, Operator.Div, Operator.Mod, Operator.And,
        Operator.Or, Operator.Equal, Operator.Less, Operator.GreaterOrEqual, Operator.Negate, Operator.Not,
    ];

    [Fact]
    public void From_the_bound_tree() => Trees(Enum.GetValues<Operator>(), skips: false).Sample(
        tree =>
        {
            var entry = new Procedure("Test", Module, Nowhere) { Body = new BoundReturn(tree, default) };
            var program = PolizTranslator.Translate(new BoundProgram(DataModel.X64, entry, entry, HasChecks: true));
            Assert.Equal($"{PostOrder(tree)} RETURN", PolizPrinter.Text(program.Procedures[0].Items));
        },
        seed: Seed, iter: 2_000, threads: 1);

    [Fact]
    public void From_text() => Trees(Written, skips: true).Sample(
        tree => Assert.Equal(PostOrder(tree), PolizPrinter.Text(new Fragment(Infix(tree, 0)).ToPoliz())),
        seed: Seed, iter: 2_000, threads: 1);

    /// <param name="skips">Whether AND and OR may have a right operand that a program would have to skip.</param>
    private static Gen<BoundExpression> Trees(Operator[] operators, bool skips) =>
        Gen.Recursive<BoundExpression>((depth, tree) => depth > 5 ? Leaf : Gen.Frequency(
            (1, Leaf),
            (1, Gen.Select(tree, tree, BoundExpression (i, j) =>
                new BoundIndex(Named("A"), [i, j], [new(0, 9, 40, null), new(0, 9, 4, null)], Type, default))),
            (6, Gen.Select(Gen.Int[0, operators.Length - 1].Select(i => operators[i]), tree, tree, Leaf,
                BoundExpression (op, left, right, leaf) =>
                op.IsUnary ? new BoundUnary(op, left, null, default)
                : new BoundBinary(
                    op, left, op is Operator.And or Operator.Or && !skips ? leaf : right, null, default)))));

    private static BoundVariable Named(string name) => new(new(name, PlainType.Of(Type), VariableKind.Global), default);

    private static string PostOrder(BoundExpression tree) => tree switch
    {
        BoundConstant constant => $"{constant.Value}",
        BoundVariable variable => variable.Variable.Name,
        BoundIndex index => $"A {PostOrder(index.Indices[0])} {PostOrder(index.Indices[1])} 2 [",
        BoundUnary unary => $"{PostOrder(unary.Operand)} {unary.Operator.Symbol}",
        BoundBinary binary => $"{PostOrder(binary.Left)} {PostOrder(binary.Right)} {binary.Operator.Symbol}",
        _ => throw new ArgumentOutOfRangeException(nameof(tree)),
    };

    // With as few brackets as the course's levels allow. They are written out here, apart from the table under test.
    private static string Infix(BoundExpression tree, int leastLevel)
    {
        var op = (tree as BoundBinary)?.Operator ?? (tree as BoundUnary)?.Operator;
        var level = op switch
        {
            null => 7,
            Operator.Or => 1,
            Operator.And => 2,
            Operator.Not => 3,
            { IsComparison: true } => 4,
            Operator.Add or Operator.Subtract or Operator.Negate => 5,
            _ => 6,
        };
        var text = tree switch
        {
            BoundIndex index => $"A[{Infix(index.Indices[0], 0)},{Infix(index.Indices[1], 0)}]",
            BoundUnary unary => $"{(op == Operator.Not ? "NOT " : "-")}{Infix(unary.Operand, level + 1)}",
            BoundBinary binary =>
                $"{Infix(binary.Left, level)} {binary.Operator.Symbol} {Infix(binary.Right, level + 1)}",
            _ => PostOrder(tree),
        };
        return level < leastLevel ? $"({text})" : text;
    }
}
