using System.Text.RegularExpressions;

namespace MiniCompiler.Formal.Notations;

/// <summary>
/// The terminals of a parser generator's file. PLUS and '+' may be one token, which is then called as the rules first
/// spell it; and a and 'a' may be two, of which the later keeps its quotes.
/// </summary>
internal sealed partial class Tokens
{
    private readonly Dictionary<string, string> aliases = [];
    private readonly Dictionary<string, string> names = [];
    private readonly FreshNames taken = new([]);
    private readonly HashSet<string> plain = [];

    [GeneratedRegex(@"\G(?:'(?:\\.|[^'\\\n])*'|""(?:\\.|[^""\\\n])*"")")]
    public static partial Regex Literal { get; }

    [GeneratedRegex(@"\G(?://.*|/\*[\s\S]*?\*/)")]
    public static partial Regex Comment { get; }

    // \n and the like stay as they are written, so that they can be typed in a word.
    [GeneratedRegex(@"\\([\\'""])")]
    private static partial Regex EscapedMark { get; }

    public static bool IsLiteral(string spelling) => spelling[0] is '\'' or '"';

    public static string Unquoted(string literal) => Plainly(literal[1..^1]);

    public void Alias(string name, string literal) => aliases.TryAdd(Plainly(literal), name);

    /// <summary>The same for all the spellings of a token.</summary>
    public string Identity(string spelling) => aliases.GetValueOrDefault(Plainly(spelling), Plainly(spelling));

    public string NameOf(string spelling)
    {
        if (names.TryGetValue(Identity(spelling), out var known))
            return known;
        var bare = IsLiteral(spelling) && spelling.Length > 2 ? Unquoted(spelling) : spelling;
        return names[Identity(spelling)] = taken.Take(plain.Add(bare) ? bare : spelling);
    }

    private static string Plainly(string spelling) => EscapedMark.Replace(spelling, "$1");
}
