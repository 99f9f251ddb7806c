using MiniCompiler.Formal.Grammars;

namespace MiniCompiler.Formal.Parsing;

/// <summary>
/// Operator precedence: the terminals alone decide where a handle lies. Unlike a skeletal parser, this one keeps for
/// each reduced phrase all the nonterminals that derive it, so it accepts exactly the language and builds a real tree.
/// </summary>
internal sealed class FloydParser
{
    private static readonly Symbol AnyPhrase = Symbol.Nonterminal("");

    private readonly List<Entry> stack = [];
    private readonly PrecedenceMatrix matrix;
    private readonly ILookup<Word, Rule> rulesBySkeleton;
    private readonly Budget budget;

    private FloydParser(Grammar grammar, Budget budget)
    {
        matrix = new PrecedenceMatrix(grammar, PrecedenceKind.Floyd, budget);
        // Equal right sides are no obstacle to a parser that keeps all the nonterminals of a phrase.
        foreach (var (problem, advice, rule) in matrix.Obstacles()
            .Where(obstacle => obstacle.Rule?.Right is null or []))
        {
            throw new UnsuitableException(
                $"this is not an operator precedence grammar: {problem}", advice, rule?.Place);
        }
        rulesBySkeleton = grammar.Rules.ToLookup(rule =>
            Word.Of([.. rule.Right.Select(each => each.IsTerminal ? each : AnyPhrase)]));
        this.budget = budget.For("the parse");
    }

    public static ParseOutcome Parse(Grammar grammar, Word word, Budget budget, Trace? trace = null) =>
        new FloydParser(grammar, budget).Run(word, trace);

    private ParseOutcome Run(Word word, Trace? trace)
    {
        var position = 0;
        while (position < word.Count || stack is not [{ Terminal: null }])
        {
            var last = TerminalBelow(stack.Count);
            var (top, next) = (last < 0 ? null : stack[last].Terminal, position < word.Count ? word[position] : null);
            var relation = matrix[top, next];
            if (relation == Precedence.None)
                return Reject($"there is no relation between {top} and {next}");
            if (relation != Precedence.Greater)
            {
                Note($"{top} {PrecedenceMatrix.Signs(relation).Single()} {next}, shift".TrimStart());
                stack.Add(new Entry(next, new() { [next!] = new ParseTree(word[position++]) }));
                continue;
            }

            var handle = stack[StartOfHandle(last)..];
            if (Reduce(handle) is not { } phrase)
                return Reject($"no rule fits the handle {(handle is [] ? "ε" : string.Join(' ', handle))}");
            var rule = phrase.Trees.Values.First().Rule!;
            Note($"{top} > {next?.Name ?? "the end"}, reduce by {rule.Number}: {rule}".TrimStart(), rule);
            stack.RemoveRange(stack.Count - handle.Count, handle.Count);
            stack.Add(phrase);
        }
        if (!stack[0].Trees.TryGetValue(matrix.Grammar.Start, out var tree))
            return Reject($"the word reduces to {stack[0]}, but not to {matrix.Grammar.Start}");
        Note("accept");
        return ParseOutcome.Accept(tree);

        void Note(string action, Rule? applied = null) => trace?.Add(
            Enumerable.Range(1, stack.Count).Select(depth => stack[^depth].ToString()), topOnLeft: false, position,
            action, applied);

        ParseOutcome Reject(string reason)
        {
            Note("error");
            return ParseOutcome.Reject(word, position, reason);
        }
    }

    // The handle has the terminals that = joins to the last one, and the phrases beside them.
    private int StartOfHandle(int last)
    {
        var below = TerminalBelow(last);
        while (below >= 0 && matrix[stack[below].Terminal, stack[last].Terminal] == Precedence.Equal)
            (last, below) = (below, TerminalBelow(below));
        return below + 1;
    }

    private int TerminalBelow(int index) =>
        index <= 0 ? -1 : stack.FindLastIndex(index - 1, entry => entry.Terminal is not null);

    private Entry? Reduce(List<Entry> handle)
    {
        Dictionary<Symbol, ParseTree> trees = [];
        Queue<ParseTree> found = [];
        foreach (var rule in rulesBySkeleton[[.. handle.Select(entry => entry.Terminal ?? AnyPhrase)]])
        {
            budget.Store(handle.Count);
            if (rule.Right.Zip(handle).All(pair => pair.Second.Trees.ContainsKey(pair.First)))
                found.Enqueue(new(rule, [.. rule.Right.Zip(handle, (symbol, entry) => entry.Trees[symbol])]));
        }
        while (found.TryDequeue(out var tree))
        {
            if (!trees.TryAdd(tree.Symbol, tree))
                continue;
            var users = matrix.Grammar.Uses[tree.Symbol];
            budget.Store(20 + users.Count());
            foreach (var unitRule in users.Where(rule => rule.IsUnit))
                found.Enqueue(new(unitRule, [tree]));
        }
        return trees.Count > 0 ? new Entry(null, trees) : null;
    }

    /// <summary>A terminal, or a phrase with a tree for each nonterminal that derives it.</summary>
    private sealed record Entry(Symbol? Terminal, Dictionary<Symbol, ParseTree> Trees)
    {
        public override string ToString() => Trees.Keys.First().Name;
    }
}
