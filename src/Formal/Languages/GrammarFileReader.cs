using MiniCompiler.Formal.Regular;
using MiniCompiler.Text;

namespace MiniCompiler.Formal.Languages;

/// <summary>Reads a grammar file: its lexical sections here, its productions in <see cref="RuleReader"/>.</summary>
internal sealed class GrammarFileReader(GrammarCursor cursor, Budget budget)
{
    private const int MostTokens = 2_000;

    private static readonly string[] Sections = ["SYMBOLS", "COMMENTS", "UNRESERVED", "PRODUCTIONS"];

    // The same in every language; the scanner knows them by their numbers.
    private static readonly TokenDefinition[] SharedTokens =
    [
        new(TokenDefinition.EndOfText, "EndOfText", "the end of the file", [], []),
        new(TokenDefinition.Unknown, "Unknown", "an unknown character", [], []),
        new(TokenDefinition.UnclosedComment, "UnclosedComment", "an unclosed comment", [], []),
    ];

    private readonly List<TokenDefinition> tokens = [];
    private readonly List<Pattern> ignored = [];
    private readonly List<CommentDefinition> comments = [];

    private bool InSection => !Sections.Contains(cursor.Current);

    /// <exception cref="NotationException">The file is miswritten.</exception>
    public static GrammarFile Read(SourceFile file, Budget? budget = null)
    {
        budget ??= new Budget();
        return new GrammarFileReader(new GrammarCursor(file, budget), budget).ReadFile();
    }

    // File = "LANGUAGE" word ["IGNORECASE"] "." ["TOKENS" {Class}] ["SYMBOLS" {Symbol}] ["COMMENTS" {Comment}]
    //        ["UNRESERVED" ("ALL" | {string}) "."] "PRODUCTIONS" {Rule} .
    private GrammarFile ReadFile()
    {
        cursor.Expect("LANGUAGE");
        var language = cursor.Word();
        var ignoresCase = cursor.Accept("IGNORECASE");
        cursor.Expect(".");
        if (cursor.Current != "TOKENS" || cursor.Next != TokenDefinition.NameClass)
            cursor.Objections.Add(cursor.Expected("TOKENS, and the class 'name' as the first of them"));
        ReadSection("TOKENS", ReadClass);
        ReadSection("SYMBOLS", ReadSymbol);
        ReadSection("COMMENTS", ReadComment);
        var isUnreserved = ReadUnreserved();
        cursor.Expect("PRODUCTIONS");

        var unlisted = cursor.RemainingStrings().Except(tokens.SelectMany(token => token.Spellings)).ToList();
        foreach (var spelling in unlisted.Order(StringComparer.Ordinal))
            Add(Fixed(TokenDefinition.IsWord(spelling) ? Capitalised(spelling.ToLowerInvariant()) : "", [spelling]));
        var marked = tokens.Select(token => token with { IsUnreserved = token.IsKeyword && isUnreserved(token.Name) });
        List<TokenDefinition> ordered =
            [.. SharedTokens, .. marked.OrderBy(token => (token.IsClass, token.IsUnreserved, token.IsKeyword))];
        if (ordered.Count > byte.MaxValue)
            cursor.Object(cursor.Here, $"there are more than {byte.MaxValue} kinds of token");
        var rules = new RuleReader(cursor, ordered).Read();
        return new(language, ignoresCase, ordered, ignored, comments, rules) { Objections = cursor.Objections };
    }

    private void ReadSection(string heading, Action readEntry)
    {
        if (!cursor.Accept(heading))
            return;
        while (InSection)
        {
            readEntry();
            cursor.Expect(".");
        }
    }

    // Class = word [string] "=" Pattern {"|" Pattern} .
    private void ReadClass()
    {
        var name = cursor.Word();
        var description = cursor.AtString ? cursor.String() : name;
        cursor.Expect("=");
        Add(new TokenDefinition(name, Capitalised(name), description, [], ReadAlternatives(ReadPattern)));
    }

    // Pattern = pattern ["BEFORE" string] .
    private Pattern ReadPattern()
    {
        var place = cursor.Pattern();

        // A class has an entry for each of its characters.
        budget.Store(place.File.TextOf(place.Span).Sum(each => each is '-' or '^' ? 2_000L : 20));
        var postfix = RegexReader.Read(place, new RegexOptions(Universe: TokenAutomaton.Latin1));
        return new(postfix, cursor.Accept("BEFORE") ? cursor.String() : "") { Place = place };
    }

    // Symbol = word "=" string {"|" string} .
    private void ReadSymbol()
    {
        var kind = cursor.Word();
        cursor.Expect("=");
        Add(Fixed(kind, ReadAlternatives(cursor.String)));
    }

    // Comment = "FROM" string "TO" string ["NESTED" | "PRAGMA"] | "IGNORE" Pattern .
    private void ReadComment()
    {
        if (cursor.Accept("IGNORE"))
        {
            ignored.Add(ReadPattern());
            return;
        }
        cursor.Expect("FROM");
        var opener = cursor.String();
        cursor.Expect("TO");
        var closer = cursor.String();
        var style = cursor.Accept("NESTED") ? CommentStyle.NestedComment
            : cursor.Accept("PRAGMA") ? CommentStyle.Pragma
            : CommentStyle.Comment;
        comments.Add(new CommentDefinition(opener, closer, style));
    }

    private Predicate<string> ReadUnreserved()
    {
        if (!cursor.Accept("UNRESERVED"))
            return _ => false;
        var all = cursor.Accept("ALL");
        HashSet<string> words = [];
        while (cursor.AtString)
            words.Add(cursor.String());
        cursor.Expect(".");
        return word => all || words.Contains(word);
    }

    private List<T> ReadAlternatives<T>(Func<T> read)
    {
        List<T> alternatives = [read()];
        while (cursor.Accept("|"))
            alternatives.Add(read());
        return alternatives;
    }

    private static TokenDefinition Fixed(string kind, List<string> spellings)
    {
        var name = spellings[0];
        return new TokenDefinition(name, kind, TokenDefinition.IsWord(name) ? name : $"'{name}'", spellings, []);
    }

    private static string Capitalised(string name) => char.ToUpperInvariant(name[0]) + name[1..];

    private void Add(TokenDefinition token)
    {
        if (tokens.Count == MostTokens)
            throw GrammarFile.Error(cursor.Previous, $"the kinds of token pass the limit of {MostTokens:N0}");
        budget.LookUp((long)tokens.Count * (1 + token.Spellings.Count));
        var others = tokens.Concat(SharedTokens);
        if (token.Kind != "" && others.FirstOrDefault(other => other.Kind == token.Kind) is { } namesake)
        {
            cursor.Object(
                cursor.Previous,
                $"the tokens {namesake.Name} and {token.Name} share a kind",
                "a line under SYMBOLS gives a keyword a kind of your choice");
        }

        // The keyword "integer" beside the class integer keeps its quotes.
        if (!token.IsClass && others.Any(other => other.IsClass && other.Name == token.Name))
            token = token with { Name = $"\"{token.Name}\"" };
        if (others.Any(other => other.Name == token.Name || other.Spellings.Intersect(token.Spellings).Any()))
            throw GrammarFile.Error(cursor.Previous, $"{token.Name}, or a spelling of it, is already defined");
        tokens.Add(token);
    }
}
