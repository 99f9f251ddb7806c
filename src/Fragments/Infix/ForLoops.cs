using MiniCompiler.Semantics;

namespace MiniCompiler.Fragments;

/// <summary>
/// Rewrites FOR, which the Samelson-Bauer table lacks, as WHILE:
/// <code>
/// FOR i := a TO b BY 2 DO s END   becomes   i := a; WHILE i &lt;= b DO s; i := i + 2 END
/// </code>
/// A limit is computed once. So if the loop could change it, it is first put in a variable of its own.
/// </summary>
internal sealed class ForLoops(List<FragmentToken> tokens, FragmentMessages messages)
{
    private readonly List<FragmentToken> output = [];
    private readonly HashSet<string> names = [.. tokens.Select(token => token.Text)];
    private readonly Dictionary<int, int> endOf = [];

    /// <summary>For each name, the tokens that start an assignment to it, in rising order.</summary>
    private readonly Dictionary<string, List<int>> assignments = [];

    /// <summary>The statements that step a loop's variable, by the END before which they go.</summary>
    private readonly Dictionary<int, FragmentToken[]> steps = [];

    private int next, limitCount;

    public List<FragmentToken> Rewrite()
    {
        Survey();
        for (; next < tokens.Count; next++)
        {
            if (tokens[next].Kind == Lexeme.For)
                RewriteHeader();
            output.AddRange(steps.GetValueOrDefault(next) ?? []);
            output.Add(tokens[next]);
        }
        return output;
    }

    private void Survey()
    {
        var open = new Stack<int>();
        var before = Lexeme.Semicolon;
        foreach (var (index, token) in tokens.Index())
        {
            if (token.Kind is Lexeme.If or Lexeme.While or Lexeme.For)
                open.Push(index);
            else if (token.Kind == Lexeme.End && open.TryPop(out var start))
                endOf[start] = index;
            else if (token.Kind == Lexeme.Name && StartsAssignment(before))
                (assignments[token.Text] = assignments.GetValueOrDefault(token.Text) ?? []).Add(index);
            before = token.Kind;
        }
    }

    private static bool StartsAssignment(Lexeme before) =>
        before is Lexeme.Semicolon or Lexeme.Then or Lexeme.Else or Lexeme.Do or Lexeme.Repeat or Lexeme.For;

    // Stops at the DO.
    private void RewriteHeader()
    {
        var (start, keyword) = (next, tokens[next++]);
        var variable = Take(Lexeme.Name, "the name of a variable");
        var becomes = Take(Lexeme.Becomes, "':='");
        var first = Expression();
        var falls = tokens[next].Kind == Lexeme.DownTo;
        var to = Take(falls ? Lexeme.DownTo : Lexeme.To, "'TO'");
        var limit = Expression();
        var step = to.As(Lexeme.Number, "1");
        if (!falls && tokens[next].Kind == Lexeme.By)
            (step, falls) = Step();
        if (tokens[next].Kind != Lexeme.Do)
            throw messages.Expected("'DO'", tokens[next].Span);
        if (!endOf.TryGetValue(start, out var end))
            throw messages.NotClosed("'END'", keyword.Span, tokens[^1].Span);

        var semicolon = to.As(Lexeme.Semicolon);
        if (limit.Exists(token => IsAssigned(token, start, end)))
        {
            var kept = to.As(Lexeme.Name, FreshName());
            output.AddRange([kept, becomes, .. limit, semicolon]);
            limit = [kept];
        }
        if (limit.Count > 1)
            limit = [to.As(Lexeme.OpenBracket), .. limit, tokens[next].As(Lexeme.CloseBracket)];
        output.AddRange([variable, becomes, .. first, semicolon, keyword.As(Lexeme.While), variable]);
        output.AddRange([to.As(falls ? Operator.GreaterOrEqual : Operator.LessOrEqual), .. limit]);
        var stepping = to.As(falls ? Operator.Subtract : Operator.Add);
        steps[end] = [tokens[end].As(Lexeme.Semicolon), variable, becomes, variable, stepping, step];
    }

    private (FragmentToken Size, bool Falls) Step()
    {
        var falls = tokens[++next].Is(Operator.Subtract);
        if (falls || tokens[next].Is(Operator.Add))
            next++;
        if (tokens[next] is not { Kind: Lexeme.Number } size || size.Text.All(digit => digit is '0' or '.'))
            throw messages.Expected("a number other than 0", tokens[next].Span);
        next++;
        return (size, falls);
    }

    private List<FragmentToken> Expression()
    {
        var start = next;
        while (tokens[next].CanBeInExpression)
            next++;
        return next > start ? tokens[start..next] : throw messages.Expected("an operand", tokens[next].Span);
    }

    private bool IsAssigned(FragmentToken token, int start, int end) =>
        token.Kind == Lexeme.Name && assignments.TryGetValue(token.Text, out var places)
        && ~places.BinarySearch(start) is var later && later < places.Count && places[later] < end;

    private string FreshName()
    {
        do
            limitCount++;
        while (names.Contains($"limit{limitCount}"));
        return $"limit{limitCount}";
    }

    private FragmentToken Take(Lexeme kind, string what) =>
        tokens[next].Kind == kind ? tokens[next++] : throw messages.Expected(what, tokens[next].Span);
}
