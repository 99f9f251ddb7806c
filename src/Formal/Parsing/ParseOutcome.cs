using MiniCompiler.Formal.Grammars;

namespace MiniCompiler.Formal.Parsing;

/// <summary>The tree of a word, or why it has none.</summary>
internal sealed record ParseOutcome(ParseTree? Tree, string? Reason)
{
    private const int MostListed = 12;

    /// <summary>The word has other trees, too. Only Earley's algorithm can tell.</summary>
    public bool IsAmbiguous { get; init; }

    /// <summary>How many symbols were read before it was rejected, if the method can tell.</summary>
    public int? Position { get; private init; }

    /// <summary>What could have come next, if the method can tell. The empty word is the end of the input.</summary>
    public IReadOnlyList<Word> Expected { get; private init; } = [];

    public static ParseOutcome Accept(ParseTree tree) => new(tree, null);

    public static ParseOutcome Reject(string reason) => new(null, reason);

    public static ParseOutcome Reject(Word word, int position, string reason)
    {
        var place = position < word.Count ? $"at symbol {position + 1}, '{word[position]}'" : "at the end";
        return Reject($"{place}, {reason}") with { Position = position };
    }

    /// <param name="expected">The empty word stands for the end of the input.</param>
    public static ParseOutcome Unexpected(Word word, int position, IEnumerable<Word> expected)
    {
        List<Word> sorted = [.. expected.Distinct().Order()];
        var reason = Expectation(sorted.ConvertAll(each => each is [] ? "the end" : $"'{each}'"));
        return Reject(word, position, reason) with { Expected = sorted };
    }

    public static string Expectation(List<string> choices) => choices switch
    {
        [] => "no word of the language goes on",
        [var only] => $"expected {only}",
        { Count: > MostListed } => $"expected one of {string.Join(", ", choices[..MostListed])}, ...",
        _ => $"expected {string.Join(", ", choices[..^1])} or {choices[^1]}",
    };
}

/// <summary>A parser's stack and unread input before a move, and what it then does.</summary>
/// <param name="Symbols">The stack as it is written, from left to right.</param>
/// <param name="Rule">The one by which the move expands or reduces.</param>
internal sealed record TracedMove(
    List<string> Symbols, bool TopOnLeft, int Position, string Input, string Action, Rule? Rule)
{
    public string Stack => string.Join(' ', Symbols);
}

/// <summary>A parser's stack, unread input and action at each move.</summary>
internal sealed class Trace(Word word, Budget budget)
{
    // Only the ends that matter are shown of a long stack or input, or the trace would be quadratic in size.
    private const int MostShown = 40;

    public Word Word => word;

    public List<TracedMove> Moves { get; } = [];

    public void Add(IEnumerable<string> stackFromTop, bool topOnLeft, int position, string action, Rule? rule = null)
    {
        var stack = Shorten(stackFromTop);
        var input = Shorten(word.Cut(MostShown + 1, position).Select(symbol => symbol.Name));
        budget.For("the trace").Store(2 * (stack.Count + input.Count));
        if (!topOnLeft)
            stack.Reverse();
        Moves.Add(new(stack, topOnLeft, position, string.Join(' ', input), action, rule));
    }

    private static List<string> Shorten(IEnumerable<string> names) => names.Take(MostShown + 1).ToList() switch
    {
        [] => ["ε"],
        { Count: > MostShown } many => [.. many[..MostShown], "..."],
        var few => few,
    };
}
