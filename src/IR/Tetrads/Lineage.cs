using MiniCompiler.Semantics;
using MiniCompiler.Text;

namespace MiniCompiler.IR;

/// <summary>What the optimiser would otherwise forget of a tetrad. Only those of a watched routine have one.</summary>
/// <param name="Calls">The inlined calls that have brought it into its routine, the outermost first.</param>
/// <param name="Holds">The variables whose value its result is.</param>
internal sealed record Lineage(InlinedCall[] Calls, Variable[] Holds)
{
    public static readonly Lineage None = new([], []);

    /// <summary>For a tetrad that is made to serve this one.</summary>
    public Lineage OfHelper => Holds.Length == 0 ? this : this with { Holds = [] };

    /// <summary>Notes that a value, if it is a temporary, is that of some variables.</summary>
    public static void Bind(Operand value, params IEnumerable<Variable> variables)
    {
        if (value is Tetrad tetrad && (tetrad.Lineage ?? None) is var known)
            tetrad.Lineage = known with { Holds = [.. known.Holds.Union(variables)] };
    }

    /// <summary>Notes that the blocks are the body of a callee, and have taken the place of a call.</summary>
    public static void Inline(Tetrad call, Routine callee, Block[] body)
    {
        InlinedCall[] calls = [.. call.Lineage?.Calls ?? [], new(call.Callee, call.Origin)];
        foreach (var block in body)
        {
            foreach (var tetrad in block)
                tetrad.Lineage = new Lineage([.. calls, .. tetrad.Lineage?.Calls ?? []], tetrad.Lineage?.Holds ?? []);
        }
        foreach (var (argument, parameter) in call.Operands.ToArray().Zip(callee.Parameters))
            Bind(argument, parameter.Variable);
    }
}

internal sealed record InlinedCall(Procedure Callee, Location Place);
