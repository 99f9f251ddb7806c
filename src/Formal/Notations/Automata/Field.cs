using MiniCompiler.Text;

namespace MiniCompiler.Formal.Notations;

/// <summary>A name, a symbol or a sign in an automaton's file.</summary>
internal readonly record struct Field(string Text, bool IsQuoted, TextSpan Span)
{
    /// <summary>A quoted symbol after <c>!</c>, which a Turing machine reads as any other.</summary>
    public bool IsNegated { get; init; }

    public bool IsEpsilon => IsQuoted ? Text == "" : Reading.MeansEpsilon(Text);

    public bool IsArrow => !IsQuoted && Text is "->" or "→" or ":" or "=>";

    public bool IsSlash => !IsQuoted && Text == "/";

    /// <summary>Those that may have been mistyped: quotes say that a name is meant as it is.</summary>
    public static IEnumerable<(string Name, TextSpan Span)> Bare(IEnumerable<Field> fields) =>
        fields.Where(each => !each.IsQuoted && !each.IsEpsilon).Select(each => (each.Text, each.Span));

    /// <summary>The two sides of <c>a/1</c>; null if it has not both.</summary>
    public (Field Before, Field After)? CutAtSlash() =>
        !IsQuoted && Text.Length > 2 && Text.IndexOf('/', 1, Text.Length - 2) is > 0 and var slash
            ? (this with { Text = Text[..slash] }, this with { Text = Text[(slash + 1)..] })
            : null;

    /// <summary>As <see cref="Members"/>, but a comma between blanks is no member.</summary>
    public IEnumerable<Field> Listed() => !IsQuoted && Text == "," ? [] : Members();

    /// <summary>The members of a list such as <c>a,b</c>. Commas inside brackets belong to a name.</summary>
    public IEnumerable<Field> Members()
    {
        if (IsQuoted || Text == ",")
        {
            yield return this;
            yield break;
        }
        var (start, depth) = (0, 0);
        for (var end = 0; end <= Text.Length; end++)
        {
            if (end < Text.Length && (Text[end] != ',' || depth > 0))
            {
                depth += Text[end] is '{' or '(' && end + 1 < Text.Length && Text[end + 1] != ',' ? 1
                    : Text[end] is '}' or ')' ? -1
                    : 0;
                continue;
            }
            if (end > start)
                yield return this with { Text = Text[start..end] };
            start = end + 1;
        }
    }
}
