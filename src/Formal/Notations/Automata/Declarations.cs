using MiniCompiler.Formal.Grammars;

namespace MiniCompiler.Formal.Notations;

/// <summary>The lines of an automaton's file that start with a keyword, such as <c>start: q0</c>.</summary>
internal sealed class Declarations(Reading reading, List<FieldLine> lines)
{
    /// <summary>Of the formats of transducers and Turing machines.</summary>
    public const int Version = 1;

    private static readonly string[] Kinds = ["finite", "pushdown", "transducer", "mealy", "moore", "turing", "lba"];

    private readonly ILookup<string?, FieldLine> byKeyword = lines.ToLookup(line => line.Keyword);

    /// <summary>What the line <c>machine:</c> names; null without one.</summary>
    public string? Kind => Fields("machine") switch
    {
        [] => null,
        [var word] when Kinds.Contains(word.Text.ToLowerInvariant()) => word.Text.ToLowerInvariant(),
        [var word, ..] => throw reading.Error(word.Span, $"a machine is one of {string.Join(", ", Kinds)}"),
    };

    public bool Has(string keyword) => byKeyword.Contains(keyword);

    public IEnumerable<List<Field>> Lines(string keyword) => byKeyword[keyword].Select(line => line.Fields);

    public List<Field> Fields(string keyword) => [.. Lines(keyword).SelectMany(fields => fields)];

    /// <summary>A comma between blanks is no member.</summary>
    public List<Field> Members(string keyword) => [.. Fields(keyword).SelectMany(field => field.Listed())];

    public List<Field> Symbols(string keyword)
    {
        var members = Members(keyword);
        return [.. members.SelectMany((_, index) => LabelRanges.Of(reading, members, index))];
    }

    public Field OnlyStart(string owner) => Fields("start") is [var start]
        ? start
        : throw reading.Error(default, $"{owner} has one start state", "name it in a line such as 'start: q0'");

    public void CheckVersion()
    {
        if (Fields("version") is [var given, ..] && given.Text != $"{Version}")
            throw reading.Error(given.Span, $"this minic reads version {Version} only", "a later one may read this");
    }

    /// <summary>Refuses the lines that mean nothing to this kind of machine, rather than pass over them.</summary>
    public void Forbid(string owner, params string[] keywords)
    {
        if (keywords.SelectMany(keyword => byKeyword[keyword]).FirstOrDefault() is { } line)
            throw reading.Error(line.Span, $"{owner} has no line '{line.Keyword}:'");
    }

    /// <summary>What a transducer prints: a symbol for each field, or with --compact for each character.</summary>
    public Word Output(IEnumerable<Field> fields) =>
    [
        .. fields.Where(field => !field.IsEpsilon)
            .SelectMany(field =>
                reading.Options.Compact == true && !field.IsQuoted ? WordReader.Characters(field.Text) : [field.Text])
            .Select(Symbol.Terminal),
    ];
}
