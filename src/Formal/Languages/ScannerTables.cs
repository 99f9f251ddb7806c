using System.Text;
using MiniCompiler.Formal.Regular;

namespace MiniCompiler.Formal.Languages;

/// <summary>Something that a scanner can match.</summary>
/// <param name="Terminal">Null for what is skipped.</param>
/// <param name="IsClass">Its tokens differ in their text, which may turn out to be a keyword.</param>
/// <param name="Comment">The comment that the pattern opens.</param>
internal sealed record ScanEntry(
    Pattern Pattern, string? Terminal, bool IsClass = false, CommentDefinition? Comment = null);

/// <summary>
/// All that the scanner of a user's language goes by, whether minic runs it or writes it out. Unlike the scanners of
/// minic's own languages, it tells apart any characters that its patterns name.
/// </summary>
internal sealed class ScannerTables
{
    // The last symbol of the alphabet. It stands for all the characters that no pattern names.
    private const string Other = "other";

    private readonly int[] rangeStarts;

    private ScannerTables(List<ScanEntry> entries, List<string> alphabet, bool ignoresCase, Budget budget)
    {
        (Entries, IgnoresCase) = (entries, ignoresCase);
        var patterns = entries.Select(entry => entry.Pattern).DefaultIfEmpty(new(RegexReader.Read("∅")));
        var automaton = new TokenAutomaton(patterns, alphabet, ignoresCase, budget);
        Moves = [.. automaton.Dfa.Moves.Select(row => automaton.Classes.Select(same => row[same[0]]).ToArray())];
        Outcomes = automaton.Dfa.Outcomes;
        Ranges = RangesOf(automaton);
        rangeStarts = [.. Ranges.Select(range => range.First)];
    }

    public IReadOnlyList<ScanEntry> Entries { get; }

    public bool IgnoresCase { get; }

    /// <summary>Each run of characters, by its first code point, with its column of the moves.</summary>
    public IReadOnlyList<(int First, int Column)> Ranges { get; }

    /// <summary>A row for each state, as in <see cref="Dfa.Moves"/>.</summary>
    public IReadOnlyList<int[]> Moves { get; }

    /// <summary>For each state 0, or the number of the entry that it accepts, from 1.</summary>
    public IReadOnlyList<int> Outcomes { get; }

    /// <summary>The terminal of each word that is matched as a name and then looked up, for a smaller DFA.</summary>
    public IReadOnlyDictionary<string, string> Keywords { get; private init; } = new Dictionary<string, string>();

    /// <summary>The keywords that can stand as names, too.</summary>
    public IReadOnlyList<string> Unreserved { get; private init; } = [];

    /// <summary>For a grammar that says nothing of tokens: each terminal spells itself.</summary>
    public static ScannerTables OfTerminals(IReadOnlyList<string> terminals, Budget budget)
    {
        List<ScanEntry> entries = [.. terminals.Select(each => new ScanEntry(Pattern.Literally(each), each))];
        var alphabet = AlphabetOf(entries.Select(entry => entry.Pattern), ignoresCase: false, budget);
        return new(entries, alphabet, ignoresCase: false, budget.For("the scanner"));
    }

    public static ScannerTables Of(GrammarFile file, Budget budget)
    {
        budget = budget.For("the scanner");
        List<ScanEntry> entries =
        [
            .. file.Comments.Select(each => new ScanEntry(Pattern.Literally(each.Opener), null, Comment: each)),
            .. file.Ignored.Select(pattern => new ScanEntry(pattern, null)),
            .. file.Tokens.SelectMany(
                token => token.Spellings, (token, spelling) => new ScanEntry(Pattern.Literally(spelling), token.Name)),
            .. file.Tokens.SelectMany(
                token => token.Patterns, (token, pattern) => new ScanEntry(pattern, token.Name, IsClass: true)),
        ];
        var alphabet = AlphabetOf(entries.Select(entry => entry.Pattern), file.IgnoresCase, budget);
        entries = entries.ConvertAll(entry => entry with { Pattern = entry.Pattern.Over(alphabet) });

        var names = entries.FindAll(entry => entry is { Terminal: TokenDefinition.NameClass, Pattern.Before: "" });
        var nameDfa = names is []
            ? null
            : new TokenAutomaton(names.Select(entry => entry.Pattern), alphabet, file.IgnoresCase, budget).Dfa;
        var keywords = entries.FindAll(entry => entry is { Terminal: not null, Pattern.Spelling: { } word }
            && Ascii.IsValid(word) && nameDfa?.Accepts(word.Select(char.ToString)) == true);
        return new([.. entries.Except(keywords)], alphabet, file.IgnoresCase, budget)
        {
            Keywords = keywords.DistinctBy(Key).ToDictionary(Key, entry => entry.Terminal!),
            Unreserved = [.. file.Tokens.Where(token => token.IsUnreserved).Select(token => token.Name)],
        };

        string Key(ScanEntry entry) =>
            file.IgnoresCase ? entry.Pattern.Spelling!.ToUpperInvariant() : entry.Pattern.Spelling!;
    }

    public int ColumnOf(Rune character) =>
        Ranges[Array.BinarySearch(rangeStarts, character.Value) is var found && found >= 0 ? found : ~found - 1].Column;

    private static List<string> AlphabetOf(IEnumerable<Pattern> patterns, bool ignoresCase, Budget budget)
    {
        HashSet<string> named = [];
        foreach (var item in patterns.SelectMany(pattern => pattern.WithoutNegation.WithBefore))
        {
            budget.LookUp(item.Symbols.Count);
            named.UnionWith(item.Symbols);
            named.UnionWith(ignoresCase ? item.Symbols.SelectMany(TokenAutomaton.Cases) : []);
        }
        return [.. named.OrderBy(CodePoint), Other];
    }

    private static int CodePoint(string symbol) => Rune.GetRuneAt(symbol, 0).Value;

    private static List<(int First, int Column)> RangesOf(TokenAutomaton automaton)
    {
        var alphabet = automaton.Dfa.Alphabet;
        var columns = automaton.Classes.SelectMany((symbols, column) => symbols.Select(symbol => (symbol, column)))
            .ToDictionary();
        var other = columns[alphabet.Count - 1];
        SortedDictionary<int, int> starts = new() { [0] = other };
        foreach (var (symbol, name) in alphabet.SkipLast(1).Index())
            (starts[CodePoint(name)], starts[CodePoint(name) + 1]) = (columns[symbol], other);
        List<(int First, int Column)> ranges = [];
        foreach (var (first, column) in starts.Where(start => ranges is [] || ranges[^1].Column != start.Value))
            ranges.Add((first, column));
        return ranges;
    }
}
