using MiniCompiler.Formal.Diagrams;
using MiniCompiler.Formal.Regular;
using MiniCompiler.Text;

namespace MiniCompiler.Formal.Languages;

/// <summary>The contents of a .grammar file. docs/grammar-files.md describes the notation.</summary>
/// <param name="Tokens">In the order of their kinds' numbers: the unreserved words stand just before the name.</param>
internal sealed record GrammarFile(
    string Language,
    bool IgnoresCase,
    IReadOnlyList<TokenDefinition> Tokens,
    IReadOnlyList<Pattern> Ignored,
    IReadOnlyList<CommentDefinition> Comments,
    IReadOnlyList<LanguageRule> Rules)
{
    private readonly Dictionary<string, TokenDefinition> tokens = Tokens.ToDictionary(token => token.Name);
    private readonly Dictionary<string, LanguageRule> rules = Rules.ToDictionary(rule => rule.Name);

    public DiagramSets Sets => field ??= new DiagramSets([.. Rules.Select(rule => rule.Production)]);

    public TokenDefinition NameToken => tokens[TokenDefinition.NameClass];

    /// <summary>What a user's language may have, but none for which a front end of minic's is generated.</summary>
    public IReadOnlyList<NotationException> Objections { get; init; } = [];

    public static NotationException Error(Location location, string message, string? hint = null) =>
        new(Diagnostic.Error("malformed-grammar-file", location, message, hint));

    public TokenDefinition TokenNamed(string name) => tokens[name];

    public LanguageRule RuleNamed(string name) => rules[name];
}

/// <summary>A kind of token: one with fixed spellings, or a class that is described by patterns.</summary>
/// <param name="Name">What diagrams call it: its first spelling, or the name of its class.</param>
/// <param name="Kind">Its member of the enum TokenKind; empty for a sign that SYMBOLS does not list.</param>
/// <param name="Description">What messages call it.</param>
internal sealed record TokenDefinition(
    string Name, string Kind, string Description, IReadOnlyList<string> Spellings, IReadOnlyList<Pattern> Patterns)
{
    public const string NameClass = "name";
    public const string EndOfText = "endOfText";
    public const string Unknown = "unknown";
    public const string UnclosedComment = "unclosedComment";

    public bool IsUnreserved { get; init; }

    public bool IsClass => Spellings.Count == 0;

    public bool IsKeyword => !IsClass && Spellings.All(IsWord);

    public static bool IsWord(string spelling) => char.IsLetter(spelling[0]);
}

/// <param name="Before">Text that must follow, and is not part of the token.</param>
internal sealed record Pattern(IReadOnlyList<RegexItem> Postfix, string Before = "")
{
    /// <summary>Where a regular expression stands in the file.</summary>
    public Location? Place { get; init; }

    /// <summary>The one text that it matches, if it was given as that.</summary>
    public string? Spelling { get; private init; }

    public IEnumerable<RegexItem> WithBefore =>
        Before == "" ? Postfix : [.. Postfix, .. Literally(Before).Postfix, RegexItem.Concatenation];

    /// <summary>With [^...] turned into a plain class, so that its symbols are those that the pattern names.</summary>
    public Pattern WithoutNegation => this with
    {
        Postfix =
        [
            .. Postfix.Select(item => item.Text is ['[', '^', .. var rest] ? RegexReader.Read($"[a-a{rest}")[0] : item),
        ],
    };

    public static Pattern Literally(string text) =>
        new([.. RegexItem.Word(text.EnumerateRunes().Select(rune => rune.ToString()))]) { Spelling = text };

    /// <summary>Read again, with [^...] choosing from another alphabet.</summary>
    public Pattern Over(IReadOnlyList<string> alphabet) => Place is { } place
        ? this with { Postfix = RegexReader.Read(place, new RegexOptions(Universe: alphabet)) }
        : this;
}

internal sealed record CommentDefinition(string Opener, string Closer, CommentStyle Style);

internal enum CommentStyle { Comment, NestedComment, Pragma }

/// <summary>One of the ways of a whole production, with the lines of equations that stand below it.</summary>
internal sealed record LanguageAlternative(Diagram Body, Location Place, List<TextSpan> Equations);

/// <param name="Description">What messages call it where it is missing, such as "an expression".</param>
internal sealed record LanguageRule(
    Production Production, string? Description, Location Location, List<LanguageAlternative> Alternatives)
{
    public string Name => Production.Name;

    public Diagram Body => Production.Body;

    /// <summary>As it stands in the file.</summary>
    public string Text => Location.File.TextOf(Location.Span).ReplaceLineEndings("\n");
}
