using System.Text.Unicode;
using MiniCompiler.Text;

namespace MiniCompiler.Formal.Notations;

/// <summary>
/// How to read a spelling that has two readings. Null leaves it to the reader, which says what it chose.
/// </summary>
/// <param name="Compact">Every character of a rule is a symbol.</param>
internal sealed record ReadingOptions(
    bool? Compact = null, Brackets? Brackets = null, Labels? Labels = null, Notation? Notation = null,
    string? Start = null);

/// <summary>What unquoted brackets in a rule are.</summary>
internal enum Brackets { Ebnf, Terminals }

/// <summary>What a JFLAP label such as <c>a,b</c> is.</summary>
internal enum Labels { Strings, Expressions }

/// <summary>What the readers of one file share.</summary>
internal sealed class Reading(SourceFile file, ReadingOptions options, DiagnosticBag warnings, Budget budget)
{
    private readonly HashSet<string> hintsGiven = [];
    private readonly List<string> notes = [];

    public SourceFile File => file;

    public string Text => file.Text;

    public ReadingOptions Options => options;

    /// <summary>The user has said that none of the course's habits applies.</summary>
    public bool WantsPlain => options.Notation?.Name == "plain";

    /// <summary>How the file was read, where nothing is wrong with it.</summary>
    public IReadOnlyList<string> Notes => notes;

    /// <summary>Opens a file of this name in the same folder; gives null if there is none.</summary>
    public Func<string, Reading?>? OpenBeside { get; init; }

    public Budget Budget => field ??= budget.For("reading the file");

    public IEnumerable<TextSpan> Lines => Enumerable.Range(1, file.LineCount).Select(file.SpanOfLine);

    /// <summary>Zero-width spaces come along with text that was copied from a page.</summary>
    public static bool IsBlank(char character) => char.IsWhiteSpace(character) || character is '\u200B' or '\uFEFF';

    /// <summary>Text that was copied from a PDF or from LaTeX has letters and bars that only look the same.</summary>
    public static bool MeansEpsilon(string text) => text is "ε" or "λ" or "eps" or "epsilon"
        or "ϵ" or "ɛ" or "𝜀" or "𝜖" or "𝜆" or @"\epsilon" or @"\varepsilon" or @"\lambda";

    /// <summary>Some write these for the empty word, and others have them as terminals.</summary>
    public static bool ResemblesEpsilon(string text) =>
        text is "∈" or "є" or "Λ" or "%empty" || text.ToLowerInvariant() is "eps" or "epsilon" or "lambda" or "empty";

    public static bool IsBar(char character) => character is '|' or '∣' or '│';

    /// <summary>A name as a message quotes it.</summary>
    public static string Quote(string name) => name.Length <= 40 ? $"'{name}'" : $"'{name[..30]}...'";

    /// <summary>Any command takes its rules through several tables, so a huge grammar is refused before that.</summary>
    public void PayForRules(int count) => budget.For($"reading {count:N0} rules").Spend(1500L * count);

    public int SkipBlanks(int position, int end)
    {
        while (position < end && IsBlank(Text[position]))
            position++;
        return position;
    }

    public NotationException Error(TextSpan span, string message, string? hint = null) =>
        new(new Location(file, span), message, hint);

    /// <summary>
    /// A file that is not Unicode has a code page that was guessed. Russian letters confirm the guess; any other
    /// character outside a comment may be a garbled ε.
    /// </summary>
    public void WarnOfDoubtfulEncoding(ReadOnlySpan<byte> bytes)
    {
        if (bytes.Contains<byte>(0) || Utf8.IsValid(bytes))
            return;
        var odd = Lines
            .SelectMany(line => Enumerable.Range(line.Start, Quoting.StartOfComment(Text, line) - line.Start))
            .Where(position => Text[position] is > '\u007F' and not ((>= 'А' and <= 'я') or 'ё' or 'Ё' or '\u00A0'));
        foreach (var position in odd.Take(1))
        {
            Warn(
                new(position, position + 1),
                $"the file is not valid UTF-8, so this is read as '{Text[position]}' by a guessed code page",
                "save it as UTF-8, or name its --encoding");
        }
    }

    /// <summary>Whether a reader gets through the file. What it has to say is not kept.</summary>
    public bool Accepts(Func<Reading, WrittenGrammar> read)
    {
        try
        {
            read(new(file, options, new DiagnosticBag(), budget));
            return true;
        }
        catch (NotationException)
        {
            return false;
        }
    }

    /// <summary>
    /// Names, once, something that another tool's notation can say and a context-free grammar cannot.
    /// </summary>
    public void WarnOfLoss(TextSpan span, string message)
    {
        if (hintsGiven.Add(message))
            warnings.Add(Diagnostic.Warning("not-carried-over", new Location(file, span), message));
    }

    public void WarnOfUndefined(IReadOnlyDictionary<string, Location> names)
    {
        const int Listed = 8;
        if (names.Count == 0)
            return;
        var list = string.Join(", ", names.Keys.Take(Listed).Select(Quote))
            + (names.Count > Listed ? $" and {names.Count - Listed} more" : "");
        var message = names.Count == 1
            ? $"{list} has no rule, so it is read as a terminal"
            : $"{list} have no rules, so they are read as terminals";
        warnings.Add(Diagnostic.Warning("two-readings", names.Values.First(), message));
    }

    public void Note(string message)
    {
        if (!notes.Contains(message))
            notes.Add(message);
    }

    /// <summary>Says which of two readings was taken, once for each kind of doubt.</summary>
    public void Warn(TextSpan span, string message, string hint)
    {
        if (hintsGiven.Add(hint))
            warnings.Add(Diagnostic.Warning("two-readings", new Location(file, span), message, hint));
    }
}
