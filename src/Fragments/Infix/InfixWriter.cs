using System.Text;
using MiniCompiler.IR;
using MiniCompiler.Semantics;

namespace MiniCompiler.Fragments;

/// <summary>
/// Writes POLIZ as ordinary text again: jumps become IF, WHILE and REPEAT, and brackets come back where they are
/// needed. A part is replaced by its smaller parts on a stack, so no depth is too great.
/// </summary>
internal sealed class InfixWriter
{
    private readonly PolizItem[] poliz;
    private readonly FragmentMessages messages;
    private readonly PolizTrees trees;

    /// <summary>The number of the statement that starts at a position; that of the end is their count.</summary>
    private readonly Dictionary<long, int> statementAt = new() { [1] = 0 };

    /// <summary>For a statement, the JFs that lead back to it, with the outermost on top.</summary>
    private readonly Dictionary<int, Stack<int>> repeats = [];

    public InfixWriter(PolizItem[] poliz, FragmentMessages messages)
    {
        (this.poliz, this.messages, trees) = (poliz, messages, new PolizTrees(poliz));
        foreach (var (statement, root) in trees.Roots.Index())
            statementAt[root + 2] = statement + 1;
        for (var statement = 0; statement < trees.Roots.Count; statement++)
        {
            if (TargetOf(statement, PolizKind.JumpIfFalse) is { } start && start <= statement)
                (repeats[start] = repeats.GetValueOrDefault(start) ?? []).Push(statement);
        }
    }

    /// <exception cref="FragmentException">A jump belongs to no statement.</exception>
    public string Write()
    {
        var text = new StringBuilder();
        var toCome = new Stack<Part>([new Statements(0, trees.Roots.Count)]);
        while (toCome.TryPop(out var part))
        {
            text.Append((part as Words)?.Text);
            Part[] smaller = part switch
            {
                Statements(var first, var end) when first < end => PartsOfStatements(first, end),
                Tree(var node) => PartsOfTree(node),
                _ => [],
            };
            foreach (var each in Enumerable.Reverse(smaller))
                toCome.Push(each);
        }
        return text.Replace("  ", " ").ToString();
    }

    private Part[] PartsOfStatements(int first, int end)
    {
        var (parts, next) = FirstStatement(first, end);
        return next < end ? [.. parts, "; ", new Statements(next, end)] : parts;
    }

    private (Part[] Parts, int Next) FirstStatement(int first, int end)
    {
        if (repeats.TryGetValue(first, out var untils) && untils.TryPop(out var until) && until < end)
            return (["REPEAT ", new Statements(first, until), " UNTIL ", Condition(until)], until + 1);
        if (poliz[trees.Roots[first]].Kind is not (PolizKind.JumpIfFalse or PolizKind.Jump))
            return ([new Tree(trees.Roots[first])], first + 1);
        if (TargetOf(first, PolizKind.JumpIfFalse) is not { } otherwise || otherwise <= first || otherwise > end)
            throw messages.NotStructured(poliz[trees.Roots[first]].Span);

        var (condition, body) = (Condition(first), new Statements(first + 1, otherwise - 1));
        return TargetOf(otherwise - 1, PolizKind.Jump) switch
        {
            { } start when start == first => (["WHILE ", condition, " DO ", body, " END"], otherwise),
            { } after when after >= otherwise && after <= end =>
                (["IF ", condition, " THEN ", body, " ELSE ", new Statements(otherwise, after), " END"], after),
            _ => (["IF ", condition, " THEN ", body with { End = otherwise }, " END"], otherwise),
        };
    }

    private Tree Condition(int statement) => new(trees.OperandsOf(trees.Roots[statement])[0]);

    private int? TargetOf(int statement, PolizKind jump) =>
        trees.Roots[statement] is var root && poliz[root].Kind == jump ? statementAt[poliz[root - 1].Value] : null;

    private Part[] PartsOfTree(int node)
    {
        var (item, sign) = (poliz[node], PolizPrinter.Text(poliz[node]));
        return (item.Kind, trees.OperandsOf(node)) switch
        {
            (PolizKind.Index, [var array, .. var indices, _]) =>
                [new Tree(array), "[", .. indices.SelectMany(AfterComma).Skip(1), "]"],
            (PolizKind.Assign, [var target, var value]) => [new Tree(target), sign, new Tree(value)],
            (_, [var only]) => [item.Operator == Operator.Not ? "NOT " : "-", .. Operand(only, item, isLeft: false)],
            (_, [var left, var right]) =>
            [
                .. Operand(left, item, isLeft: true),
                char.IsLetter(sign[0]) ? $" {sign} " : sign,
                .. Operand(right, item, isLeft: false),
            ],
            _ => [sign],
        };
    }

    private static Part[] AfterComma(int node) => [",", new Tree(node)];

    private Part[] Operand(int node, in PolizItem parent, bool isLeft) =>
        poliz[node].Kind == PolizKind.Operator && NeedsBrackets(poliz[node].Operator, parent.Operator, isLeft)
            ? ["(", new Tree(node), ")"]
            : [new Tree(node)];

    // The course's table and Modula-2 rank AND, OR and NOT differently. With these brackets they agree.
    private static bool NeedsBrackets(Operator inner, Operator outer, bool isLeft)
    {
        if (IsLogical(inner) != IsLogical(outer) || (inner.IsComparison && outer.IsComparison))
            return true;
        var difference = Priorities.DelimiterOf(inner).StackPriority - Priorities.DelimiterOf(outer).StackPriority;
        return difference < 0 || (difference == 0 && !isLeft);

        static bool IsLogical(Operator op) => op is Operator.And or Operator.Or or Operator.Not;
    }

    private abstract record Part
    {
        public static implicit operator Part(string text) => new Words(text);
    }

    private sealed record Words(string Text) : Part;

    private sealed record Tree(int Node) : Part;

    /// <summary>From the first up to, but without, the end.</summary>
    private sealed record Statements(int First, int End) : Part;
}
