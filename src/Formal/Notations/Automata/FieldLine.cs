using MiniCompiler.Text;

namespace MiniCompiler.Formal.Notations;

/// <summary>A line of an automaton's file, cut at blanks and arrows.</summary>
/// <param name="Keyword">What the line declares, in its usual spelling; null for a move.</param>
internal sealed record FieldLine(string? Keyword, List<Field> Fields, TextSpan Span)
{
    /// <summary>What a transducer's move prints; null if the line does not say.</summary>
    public List<Field>? Output { get; init; }

    /// <summary>A line of dashes in a table.</summary>
    public bool IsRuling => Fields.TrueForAll(each => !each.IsQuoted && each.Text.All("-|+:".Contains));

    /// <summary>With no regard for the forms that have commas.</summary>
    public static List<FieldLine> ReadPlain(Reading reading) =>
        [.. reading.Lines.Select(line => Read(reading, line)).Where(line => line.Fields.Count > 0)];

    public static List<FieldLine> ReadAll(Reading reading)
    {
        var lines = reading.Lines
            .SelectMany(line => TupleMoves.ReadFunction(reading, line)
                ?? TextbookMoves.Read(reading, line)?.Select(fields => new FieldLine(null, fields, line))
                ?? [Read(reading, line)])
            .Where(line => line.Keyword is not null || line.Fields.Count > 0).ToList();
        var inMoves = lines.Where(line => line.Keyword is null).SelectMany(line => line.Fields)
            .Where(field => field.Text.Contains('{')).SelectMany(field => field.Members())
            .Select(field => field.Text.TrimStart('*')).ToHashSet();
        return lines.ConvertAll(line => line.Keyword is null || line.Fields.Exists(each => inMoves.Contains(each.Text))
            ? line
            : line.Unbraced());
    }

    /// <summary>A name or a symbol as a field.</summary>
    public static string Write(string name) =>
        Quoting.IsNeeded(name) || IsNotation(name) || !StaysWholeInList(name) ? Quoting.Write(name) : name;

    /// <summary>The keyword that a line starts with, such as <c>start:</c>, and the position after it.</summary>
    public static (string Keyword, int End)? KeywordAt(Reading reading, TextSpan line)
    {
        var start = reading.SkipBlanks(line.Start, line.End);
        var end = start;
        while (end < line.End && char.IsLetter(reading.Text[end]))
            end++;
        var after = reading.SkipBlanks(end, line.End);
        var rest = reading.Text.AsSpan(after, line.End - after);
        return KeywordFor(reading.Text[start..end]) is { } keyword && rest is [':', ..] and not ([_, ':' or '=', ..])
            ? (keyword, after + 1)
            : null;
    }

    /// <summary>The other keywords are words that a grammar might have on a left side.</summary>
    public static bool IsSignOfAutomaton(string? keyword) =>
        keyword is "start" or "accept" or "states" or "alphabet" or "stack" or "by";

    public FieldLine WithoutBars() =>
        this with { Fields = Fields.FindAll(each => each is not { IsQuoted: false, Text: "|" }) };

    /// <summary>What follows a slash is the output, if at least so many fields come before that.</summary>
    public FieldLine WithOutputCutOff(int after) =>
        Output is null && Fields.FindLastIndex(each => each.IsSlash) is var slash && slash >= after
            ? this with { Fields = Fields[..slash], Output = Fields[(slash + 1)..] }
            : this;

    /// <summary>A label such as <c>0, 1, ..., 9</c> or <c>a / 1</c> becomes one field.</summary>
    public FieldLine WithLabelJoined()
    {
        var arrow = Fields.FindIndex(each => each.IsArrow);
        var label = arrow < 3 ? [] : Fields[1..arrow];
        if (label is [] || label.Zip(label.Skip(1), LabelRanges.GoesOn).Contains(false))
            return this;
        var text = string.Concat(label.Select(each => each.Text == "|" ? "," : each.Text));
        var joined = new Field(text, IsQuoted: false, Fields[1].Span.Through(Fields[arrow - 1].Span));
        return this with { Fields = [Fields[0], joined, .. Fields[arrow..]] };
    }

    // accept: {p, q}
    private FieldLine Unbraced()
    {
        var text = string.Concat(Fields.Select(field => field.Text));
        if (Fields.Exists(field => field.IsQuoted) || text is not ['{', .. var inner, '}'] || inner.Contains('{'))
            return this;
        var members = Fields.Select(field => field with { Text = field.Text.Trim('{', '}') });
        return this with { Fields = [.. members.Where(field => field.Text != "")] };
    }

    private static bool IsNotation(string name) =>
        name is "-" or "∅" or "{" or "|" or "=>" or "state" or [.., ':'] or ['*', ..] or "–" or "—"
        or ['!', '\'' or '"', ..]
        || IsSignOfAutomaton(KeywordFor(name)) || LabelRanges.LooksLikeRange(name);

    private static bool StaysWholeInList(string name) =>
        new Field($"{name},next", IsQuoted: false, default).Members().First().Text == name;

    private static string? KeywordFor(string word) => word.ToLowerInvariant() switch
    {
        "start" or "starts" or "initial" => "start",
        "accept" or "accepting" or "final" or "finals" => "accept",
        "states" or "alphabet" or "stack" or "by" or "machine" or "version" or "output" or "top" or "blank" or "ends" =>
            word.ToLowerInvariant(),
        _ => null,
    };

    private static FieldLine Read(Reading reading, TextSpan line)
    {
        var keyword = KeywordAt(reading, line);
        var fields = ReadFields(reading, new(keyword?.End ?? line.Start, line.End));
        return new(keyword?.Keyword, fields, fields.Count > 0 ? fields[0].Span.Through(fields[^1].Span) : line);
    }

    public static List<Field> ReadFields(Reading reading, TextSpan part)
    {
        var text = reading.Text;
        List<Field> fields = [];
        var start = reading.SkipBlanks(part.Start, part.End);
        while (start < part.End && text[start] != '#')
        {
            reading.Budget.LookUp(6);
            var isNegated = text.AsSpan(start, part.End - start) is ['!', '\'' or '"', not ' ', ..];
            var isQuoted = isNegated || Quoting.Opens(text[start]);
            var (name, end) = isQuoted
                ? Quoting.Read(reading, isNegated ? start + 1 : start, part.End)
                : ReadBare(text, start, part.End);
            fields.Add(new(name, isQuoted, new(start, end)) { IsNegated = isNegated });
            start = reading.SkipBlanks(end, part.End);
        }
        return fields;
    }

    private static (string Text, int End) ReadBare(string text, int start, int limit)
    {
        var end = start + Math.Max(1, ArrowAt(start));
        while (ArrowAt(start) == 0 && end < limit && !Reading.IsBlank(text[end]) && text[end] != '#'
            && ArrowAt(end) == 0)
        {
            end++;
        }
        return (text[start..end], end);

        int ArrowAt(int position) => text.AsSpan(position, limit - position) switch
        {
            ['-', '>', ..] => 2,
            ['→', ..] or [':'] or [':', ' ' or '\t', ..] => 1,
            _ => 0,
        };
    }
}
