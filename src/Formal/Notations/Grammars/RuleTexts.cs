using System.Text.RegularExpressions;
using MiniCompiler.Text;

namespace MiniCompiler.Formal.Notations;

/// <summary>Where a rule stands in its file.</summary>
/// <param name="Right">A span for each line, without comments.</param>
/// <param name="Equations">The lines of an attribute grammar that follow it.</param>
internal sealed record RuleText(TextSpan Left, TextSpan Arrow, List<TextSpan> Right, List<TextSpan> Equations);

internal enum GrammarNotation { Arrows, BackusNaur, Wirth }

/// <summary>The first step in reading a grammar: tells its notation, and cuts it into rules.</summary>
internal sealed partial class RuleTexts
{
    private static readonly string[] PlainArrows =
        ["-->", "->", "→", "⟶", "–>", "—>", "↦", "⟼", "−→", "−>", @"\rightarrow"];
    private static readonly string[] AllArrows = [.. PlainArrows, "::=", "=>", "⇒", ":=", "="];

    private readonly Reading reading;
    private readonly string text;

    public RuleTexts(Reading reading)
    {
        (this.reading, text) = (reading, reading.Text);
        var lines = WithoutComments(blockComments: true);
        if (lines is [])
            throw reading.Error(default, "there is no rule", "a rule looks like this: S -> a S b | ε");
        var arrow = FindArrow(lines[0], AllArrows) is { } first ? reading.File.TextOf(first)
            : lines is [_, var second, ..] && text[second.Start] == '=' ? "="
            : "->";
        if (arrow == "=" && lines.Exists(line => text[line.End - 1] is '.' or ';'))
        {
            Notation = GrammarNotation.Wirth;
            CutAtFullStops(lines);
            return;
        }
        Notation = arrow == "::=" ? GrammarNotation.BackusNaur : GrammarNotation.Arrows;
        CutAtLines(
            WithoutComments(blockComments: false).FindAll(line => line.End > lines[0].Start), [arrow, .. PlainArrows]);
    }

    public GrammarNotation Notation { get; }

    public List<RuleText> Rules { get; } = [];

    // A.x = ..., x(A) = ..., or a condition on such attributes.
    [GeneratedRegex(@"^([^\s.|]+\.\w+|\w+\([^\s()]+\))\s*=(?!>)|^condition\s.*\w(\.\w|\(\w)")]
    private static partial Regex Equation { get; }

    [GeneratedRegex(@"^\(?\d+[.)]\s*(?=\S)")]
    private static partial Regex RuleNumber { get; }

    public static bool IsArrow(string text) => PlainArrows.Contains(text);

    // The pieces of lines that hold something. Only Wirth's notation has (* comments *).
    private List<TextSpan> WithoutComments(bool blockComments)
    {
        List<TextSpan> pieces = [];
        var resume = 0;
        foreach (var line in reading.Lines)
        {
            while (resume < line.End)
            {
                var start = reading.SkipBlanks(Math.Max(line.Start, resume), line.End);
                var stop = Quoting.Unquoted(text, new(start, line.End)).FirstOrDefault(
                    position => OpensComment(position) || (blockComments && text.AsSpan(position).StartsWith("(*")),
                    line.End);
                var end = stop;
                while (end > start && Reading.IsBlank(text[end - 1]))
                    end--;
                if (end > start)
                    pieces.Add(new(start, end));
                resume = stop == line.End || text[stop] == '#' ? line.End
                    : text.IndexOf("*)", stop + 2, StringComparison.Ordinal) is >= 0 and var close ? close + 2
                    : text.Length;
            }
        }
        return PageFrame.Remove(reading, pieces);
    }

    // In =|#|< the sign is one of the alternatives.
    private bool OpensComment(int position) => text[position] == '#'
        && (reading.WantsPlain || position == 0 || !text.AsSpan(position - 1).StartsWith("|#|"));

    private TextSpan? FindArrow(TextSpan line, string[] arrows)
    {
        foreach (var position in Quoting.Unquoted(text, line).TakeWhile(position => !Reading.IsBar(text[position])))
        {
            foreach (var arrow in arrows)
            {
                if (text.AsSpan(position, line.End - position).StartsWith(arrow))
                    return new TextSpan(position, position + arrow.Length);
            }
        }
        return null;
    }

    private void CutAtLines(List<TextSpan> lines, string[] arrows)
    {
        foreach (var line in lines)
        {
            if (FindArrow(line, arrows) is { } arrow)
                Rules.Add(new(WithoutNumber(new(line.Start, arrow.Start)), arrow, [new(arrow.End, line.End)], []));
            else if (Rules.Count > 0 && Equation.IsMatch(text.AsSpan(line.Start, line.Length)))
                Rules[^1].Equations.Add(line);
            else if (Rules.Count > 0 && Continues(Rules[^1], line))
                Rules[^1].Right.Add(line);
            else
                throw reading.Error(line, $"this line has no '{arrows[0]}'", $"a rule is S {arrows[0]} a S b | ε");
        }
    }

    // Exercises number their rules: 1. S -> a
    private TextSpan WithoutNumber(TextSpan left) =>
        left with { Start = left.Start + RuleNumber.Match(reading.File.TextOf(left)).Length };

    private bool Continues(RuleText rule, TextSpan line) =>
        Reading.IsBar(text[line.Start]) || rule.Right[^1].Length == 0 || Reading.IsBar(text[rule.Right[^1].End - 1])
        || Ellipses.IsRow(reading, line)
        || reading.File.ColumnOf(line.Start) > reading.File.ColumnOf(rule.Left.Start)
        || (Notation == GrammarNotation.BackusNaur && IsNumbered(rule.Left) && !IsNumbered(line));

    private bool IsNumbered(TextSpan part) =>
        RuleNumber.IsMatch(reading.File.TextOf(reading.File.SpanOfLine(reading.File.LineOf(part.Start))));

    // Name = Expression .   A semicolon may stand for the full stop, as in ISO's EBNF.
    private void CutAtFullStops(List<TextSpan> pieces)
    {
        RuleText? open = null;
        TextSpan? name = null;
        foreach (var piece in pieces)
        {
            var start = piece.Start;
            foreach (var position in Quoting.Unquoted(text, piece))
            {
                if (text[position] == '=')
                {
                    if (open is not null)
                    {
                        throw reading.Error(
                            new(position, position + 1),
                            "the rule before this '=' does not end in '.'",
                            "write \"=\" for the terminal");
                    }
                    open = new(name ?? new(start, position), new(position, position + 1), [], []);
                    (start, name) = (position + 1, null);
                }
                else if (open is not null && (text[position] == ';' || IsFullStop(position)))
                {
                    open.Right.Add(new(start, position));
                    Rules.Add(open);
                    (start, open) = (position + 1, null);
                }
            }
            var rest = new TextSpan(reading.SkipBlanks(start, piece.End), piece.End);
            if (open is not null)
                open.Right.Add(rest);
            else if (rest.Length > 0)
                name = name is null ? rest : throw reading.Error(name.Value, "a '=' should follow this name");
        }
        if ((open?.Arrow ?? name) is { } unfinished)
        {
            throw reading.Error(
                unfinished, "this rule is not finished", "a rule looks like this: S = \"a\" [S] \"b\" .");
        }
    }

    private bool IsFullStop(int position) =>
        text[position] == '.' && text[position - 1] != '.' && !text.AsSpan(position).StartsWith("..");
}
