using MiniCompiler.IR;
using MiniCompiler.Semantics;
using MiniCompiler.Text;

namespace MiniCompiler.Fragments;

/// <summary>Makes the items of POLIZ for a fragment's tokens, in whichever order they are read.</summary>
/// <param name="hasChecks">Whether operations get the traps that a run needs.</param>
internal sealed class FragmentItems(FragmentMessages messages, FragmentNames names, bool hasChecks)
{
    private static readonly Trap IndexTrap =
        new(TrapKind.Index, $"index %d is outside 0..{FragmentNames.HighestIndex}");

    private static readonly ArithmeticTraps Traps = new(new Trap(TrapKind.Overflow, "the result does not fit 64 bits"));

    public PolizItem Operator(Operator op, TextSpan span) =>
        new(PolizKind.Operator, names.Type, span) { Operator = op, Traps = hasChecks ? Traps : null };

    public PolizItem Assign(TextSpan span) => new(PolizKind.Assign, names.Type, span);

    /// <summary>An array is known by its name alone until its indices have been counted.</summary>
    public PolizItem Array(FragmentToken name) => new(PolizKind.Variable, names.Type, name.Span)
    {
        Variable = new Variable(name.Text, PlainType.Bytes(0, 1), VariableKind.Global),
    };

    /// <summary>The <c>[</c> that follows the indices. Their number settles what the array is.</summary>
    public PolizItem Index(ref PolizItem array, int rank, TextSpan span)
    {
        if (rank > names.MostIndices)
            throw messages.TooManyIndices(array.Span, names.MostIndices);
        array = array with { Variable = VariableOf(array.Variable.Name, array.Span, rank) };
        var dimensions = names.Dimensions(rank, hasChecks ? IndexTrap : null);
        return new PolizItem(PolizKind.Index, names.Type, span) { Dimensions = dimensions, Loads = true };
    }

    public PolizItem Operand(FragmentToken token)
    {
        if (token.Kind == Lexeme.Name)
        {
            var variable = VariableOf(token.Text, token.Span, rank: 0);
            return new PolizItem(PolizKind.Variable, names.Type, token.Span) { Variable = variable, Loads = true };
        }

        // Any number can be translated, but only a whole one can be computed with.
        long value = token.Text == "TRUE" ? 1 : 0;
        if (token.Kind == Lexeme.Number && !(long.TryParse(token.Text, out value) && value == names.Type.Wrap(value))
            && names.Type != Scalars.Boolean)
        {
            throw messages.NotWhole(token.Span, names.Type.Bits);
        }
        var literal = new Literal(token.Text, names.Type);
        return new PolizItem(PolizKind.Constant, names.Type, token.Span, value) { Notation = literal };
    }

    private Variable VariableOf(string name, TextSpan span, int rank) =>
        names.Find(name, rank) ?? throw messages.OtherRank(span, rank, names.RankOf(name));
}
