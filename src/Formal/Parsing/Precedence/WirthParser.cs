using MiniCompiler.Formal.Grammars;

namespace MiniCompiler.Formal.Parsing;

/// <summary>
/// Simple precedence: shifts up to the first &gt;, and reduces the handle that reaches back to a &lt;.
/// </summary>
internal static class WirthParser
{
    public static ParseOutcome Parse(Grammar grammar, Word word, Budget budget, Trace? trace = null)
    {
        var matrix = new PrecedenceMatrix(grammar, PrecedenceKind.Wirth, budget);
        foreach (var (problem, advice, culprit) in matrix.Obstacles())
        {
            throw new UnsuitableException(
                $"this is not a simple precedence grammar: {problem}", advice, culprit?.Place);
        }

        var rulesByRight = grammar.Rules.ToDictionary(rule => rule.Right);
        List<ParseTree> stack = [];
        var position = 0;
        var unitReductions = 0; // in a row; more than there are nonterminals go round a cycle
        while (position < word.Count || stack is not [var root] || root.Symbol != grammar.Start)
        {
            budget.For("the parse").Store();
            var (top, next) = (SymbolAt(stack.Count - 1), position < word.Count ? word[position] : null);
            var relation = matrix[top, next];
            if (relation == Precedence.None)
                return Reject($"there is no relation between {top} and {next}");
            if (relation != Precedence.Greater)
            {
                Note($"{top} {PrecedenceMatrix.Signs(relation).Single()} {next}, shift".TrimStart());
                stack.Add(new ParseTree(word[position++]));
                unitReductions = 0;
                continue;
            }

            var start = Math.Max(0, stack.Count - 1);
            while (start > 0 && matrix[SymbolAt(start - 1), SymbolAt(start)] == Precedence.Equal)
                start--;
            Word handle = [.. stack[start..].Select(node => node.Symbol)];
            unitReductions = handle.Count == 1 ? unitReductions + 1 : 0;
            if (!rulesByRight.TryGetValue(handle, out var rule) || unitReductions > grammar.Nonterminals.Count)
                return Reject($"no rule fits the handle {handle}");
            if (matrix[SymbolAt(start - 1), rule.Left] is not (Precedence.Less or Precedence.Equal))
                return Reject($"{rule.Left} cannot follow {SymbolAt(start - 1)}");
            Note($"{top} > {next?.Name ?? "the end"}, reduce by {rule.Number}: {rule}".TrimStart(), rule);
            var node = new ParseTree(rule, stack[start..]);
            stack.RemoveRange(start, handle.Count);
            stack.Add(node);
        }
        Note("accept");
        return ParseOutcome.Accept(stack[0]);

        Symbol? SymbolAt(int index) => index < 0 ? null : stack[index].Symbol;

        void Note(string action, Rule? applied = null) => trace?.Add(
            Enumerable.Range(1, stack.Count).Select(depth => stack[^depth].Symbol.Name), topOnLeft: false, position,
            action, applied);

        ParseOutcome Reject(string reason)
        {
            Note("error");
            return ParseOutcome.Reject(word, position, reason);
        }
    }
}
