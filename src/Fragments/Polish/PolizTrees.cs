using MiniCompiler.IR;
using MiniCompiler.Semantics;

namespace MiniCompiler.Fragments;

/// <summary>
/// POLIZ is its statements' trees in postorder. This finds the trees again; a node is an item's index.
/// </summary>
internal sealed class PolizTrees
{
    private readonly int[][] operands;

    public PolizTrees(PolizItem[] poliz)
    {
        operands = new int[poliz.Length][];
        for (var node = 0; node < poliz.Length; node++)
        {
            var count = poliz[node].Kind switch
            {
                PolizKind.Operator => poliz[node].Operator.IsUnary ? 1 : 2,
                PolizKind.Assign or PolizKind.JumpIfFalse => 2,
                PolizKind.Jump => 1,
                PolizKind.Index => (int)poliz[node - 1].Value + 2,
                _ => 0,
            };
            operands[node] = [.. Roots[^count..]];
            Roots.RemoveRange(Roots.Count - count, count);
            Roots.Add(node);
        }
    }

    /// <summary>The statements, or the one expression.</summary>
    public List<int> Roots { get; } = [];

    public int[] OperandsOf(int node) => operands[node];
}
