using MiniCompiler.IR;
using MiniCompiler.Semantics;

namespace MiniCompiler.Fragments;

/// <summary>
/// The prefix form has the items of POLIZ, but each operator stands before its operands. A statement keeps its length,
/// so a jump names the same position in both.
/// <code>
/// a b c * :=   is   := a * b c        A i j 2 [   is   [ 2 A i j        c 9 JF   is   JF c 9
/// </code>
/// </summary>
internal static class PrefixForm
{
    public static List<PolizItem> Of(PolizItem[] poliz)
    {
        var trees = new PolizTrees(poliz);
        List<PolizItem> prefix = [];
        var toCome = new Stack<int>(Enumerable.Reverse(trees.Roots));
        while (toCome.TryPop(out var node))
        {
            prefix.Add(poliz[node]);
            var operands = trees.OperandsOf(node);
            if (poliz[node].Kind == PolizKind.Index)
                operands = [operands[^1], .. operands[..^1]];
            foreach (var operand in Enumerable.Reverse(operands))
                toCome.Push(operand);
        }
        return prefix;
    }

    /// <summary>An operator waits on a stack until it has had all its operands.</summary>
    public static List<FragmentToken> ToPostfix(List<FragmentToken> tokens, FragmentMessages messages)
    {
        List<FragmentToken> postfix = [];
        var waiting = new Stack<(List<FragmentToken> Operator, long Missing)>();
        for (var next = 0; next < tokens.Count - 1; next++)
        {
            var token = tokens[next];
            waiting.Push(token.Kind switch
            {
                Lexeme.OpenIndex when int.TryParse(tokens[++next].Text, out var rank) =>
                    ([tokens[next], token], rank + 1L),
                Lexeme.OpenIndex => throw messages.Expected("the number of indices", tokens[next].Span),
                Lexeme.Operator => ([token], token.Operator.IsUnary ? 1 : 2),
                Lexeme.Becomes or Lexeme.JumpIfFalse => ([token], 2),
                Lexeme.Jump => ([token], 1),
                _ => ([token], 0),
            });
            while (waiting.TryPeek(out var top) && top.Missing == 0)
            {
                postfix.AddRange(waiting.Pop().Operator);
                if (waiting.TryPop(out var outer))
                    waiting.Push((outer.Operator, outer.Missing - 1));
            }
        }
        return waiting.TryPeek(out var unfinished)
            ? throw messages.LacksOperand(unfinished.Operator[^1].Span)
            : [.. postfix, tokens[^1]];
    }
}
