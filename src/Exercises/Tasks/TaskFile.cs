using System.Text.RegularExpressions;

namespace MiniCompiler.Exercises;

/// <summary>
/// A <c>.task</c> file: its version, and then named parts. A part is a line in the head, or what follows a heading.
/// <code>
/// minic task 1
/// kind: cyk
/// word: abb
/// == grammar
/// S -> A B | a
/// </code>
/// </summary>
internal sealed partial class TaskFile
{
    public const string Suffix = ".task";
    private const int Version = 1;

    private readonly SourceFile file;
    private readonly OrderedDictionary<string, TextSpan> parts = [];

    /// <exception cref="NotationException">It is no task, or one of a later version.</exception>
    public TaskFile(SourceFile file)
    {
        this.file = file;
        var lines = Enumerable.Range(1, file.LineCount).Select(file.SpanOfLine).ToList();
        var headings = lines.Where(line => Heading().IsMatch(file.TextOf(line))).ToList();
        var head = lines.TakeWhile(line => headings is [] || line != headings[0])
            .Where(line => file.TextOf(line).Trim() is [not '#', ..]).ToList();
        ReadVersion(head.FirstOrDefault());
        foreach (var line in head.Skip(1))
        {
            var colon = file.TextOf(line).IndexOf(':');
            if (colon < 0)
                throw TaskMessages.NoPart(new Location(file, line));
            Add(line with { End = line.Start + colon }, line with { Start = line.Start + colon + 1 });
        }
        foreach (var (index, heading) in headings.Index())
        {
            var end = index + 1 < headings.Count ? headings[index + 1].Start : file.Text.Length;
            Add(heading, new TextSpan(heading.End, end));
        }
        Kind = Catalogue.Find(Text("kind")) ?? throw TaskMessages.UnknownKind(PlaceOf("kind"), Text("kind"));
    }

    /// <summary>The name of its file, without the folder and the suffix.</summary>
    public string Name => Path.GetFileNameWithoutExtension(file.Name);

    public Kind Kind { get; }

    public Location Start => new(file, default);

    /// <summary>The text of a file with these parts.</summary>
    public static string Write(Kind kind, Level level, IEnumerable<(string Name, string Text)> parts)
    {
        var isShort = parts.ToLookup(part => part.Text.Length <= 80 && !part.Text.Contains('\n'));
        string[] lines =
        [
            $"minic task {Version}", $"kind: {kind.Name}", $"level: {level.ToString().ToLowerInvariant()}",
            .. isShort[true].Select(part => $"{part.Name}: {part.Text}".TrimEnd()),
            .. isShort[false].Select(part => $"\n== {part.Name}\n{part.Text}"),
        ];
        return string.Join('\n', lines) + "\n";
    }

    public bool Has(string part) => parts.ContainsKey(part);

    public Location PlaceOf(string part) =>
        parts.TryGetValue(part, out var span) ? new(file, span) : throw TaskMessages.Lacks(Start, part);

    public string Text(string part) => file.TextOf(PlaceOf(part).Span).ReplaceLineEndings("\n");

    public string[] Lines(string part) => Text(part).Split('\n');

    /// <summary>A part that is one of some words; the first if it is left out.</summary>
    public string Choice(string part, params string[] words) => !Has(part) ? words[0]
        : words.Contains(Text(part)) ? Text(part)
        : throw TaskMessages.NotOneOf(PlaceOf(part), part, words);

    public int Number(string part, int usual, int most) => !Has(part) ? usual
        : int.TryParse(Text(part), out var number) && number >= 0 && number <= most ? number
        : throw TaskMessages.NoNumber(PlaceOf(part), part, most);

    /// <summary>A part as a file of its own, in which each line and column is where it is in the task.</summary>
    public SourceFile Source(string part)
    {
        var place = PlaceOf(part);
        return new(file.Name, new string('\n', place.Line - 1) + new string(' ', place.Column - 1) + Text(part));
    }

    public Grammar Grammar(Budget budget) => AnyFile.ReadGrammar(Reading("grammar", budget)).Grammar.AsContextFree();

    public Machine Machine(string part, Budget budget) => AnyFile.ReadMachine(Reading(part, budget));

    public Word Word(Grammar grammar, Budget budget) =>
        WordReader.Read(Text("word"), grammar.Terminals.Select(terminal => terminal.Name), budget);

    private Reading Reading(string part, Budget budget) => new(Source(part), new(), new DiagnosticBag(), budget);

    private void ReadVersion(TextSpan line)
    {
        if (FirstLine().Match(file.TextOf(line)) is not { Success: true } match)
            throw TaskMessages.NoVersion(new Location(file, line), Version);
        if (match.Groups[1].Value != $"{Version}")
            throw TaskMessages.LaterVersion(new Location(file, line), Version);
    }

    private void Add(TextSpan name, TextSpan content)
    {
        var text = file.TextOf(content);
        var start = content.End - text.TrimStart().Length;
        var words = file.TextOf(name).ToLowerInvariant().Split([' ', '\t', '='], StringSplitOptions.RemoveEmptyEntries);
        if (!parts.TryAdd(string.Join(' ', words), new TextSpan(start, start + text.Trim().Length)))
            throw TaskMessages.Twice(new Location(file, name));
    }

    [GeneratedRegex(@"^\s*minic\s+task\s+([0-9]+)\s*$", RegexOptions.IgnoreCase)]
    private static partial Regex FirstLine();

    [GeneratedRegex(@"^== ?[A-Za-z]+( +[0-9]+)? *$")]
    private static partial Regex Heading();
}
