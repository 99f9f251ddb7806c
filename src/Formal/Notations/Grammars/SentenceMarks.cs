using System.Text.RegularExpressions;
using MiniCompiler.Text;

namespace MiniCompiler.Formal.Notations;

/// <summary>
/// In a book, rules are part of a sentence: several share a line, they end in commas and a point, and a formula's
/// number or an equation may follow. This takes all that away from the rules' texts.
/// </summary>
internal sealed partial class SentenceMarks(Reading reading, Habits habits)
{
    private const string KeepHint = "put the mark in quotes if it is a terminal, or use --notation plain";

    private readonly string text = reading.Text;

    // Commas have stood between rules, so they may also stand after them.
    private bool isList;

    [GeneratedRegex(@"(?<=\s)\([0-9]+(\.[0-9]+)+\)$", RegexOptions.RightToLeft)]
    private static partial Regex FormulaNumber { get; }

    [GeneratedRegex(@"(?<=\S\s+)[\p{Ll}]\w{0,20}\(\p{Lu}\w{0,20}\)\s*=(?!>)")]
    private static partial Regex Equation { get; }

    [GeneratedRegex(@"\.( ?\.)+")]
    private static partial Regex Ellipsis { get; }

    // What stands before a further arrow: the end of one rule, and the left side of the next.
    [GeneratedRegex(
        @"(?<mark>[,;]\s*|\s)(?<left>[<\u2329\u3008⟨][^<\u2329\u3008⟨]{1,200}[>\u232A\u3009⟩]|[\w₀-₉'′]{1,200})\s*$",
        RegexOptions.RightToLeft)]
    private static partial Regex NextLeftSide { get; }

    public List<RuleText> Remove(List<RuleText> rules)
    {
        rules = [.. rules.SelectMany(rule => SplitLine(habits >= Habits.Typeset ? WithoutMargin(rule) : rule))];
        var marks = rules.ConvertAll(FinalMark);
        var last = new TextSpan(rules[^1].Right[^1].End - 1, rules[^1].Right[^1].End);
        if (ArePunctuation(rules, marks))
        {
            reading.Note("the marks at the ends of the rules are read as punctuation (--notation plain keeps them)");
            CutMarks(rules, marks);
        }
        else if (EndSentence(rules, marks))
        {
            var others = marks.Count(mark => mark is not null) > 1 ? ", like the commas that end other rules" : "";
            reading.Warn(last, $"this final '{marks[^1]}' is read as punctuation{others}", KeepHint);
            CutMarks(rules, marks);
        }
        else if (marks[^1] == '.' && IsPointInDoubt(rules))
        {
            reading.Warn(
                last, "this final point is read as a terminal",
                "leave it out, or put it in quotes; --notation grammophone makes it the end of the rule");
        }
        return rules;
    }

    private void CutMarks(List<RuleText> rules, List<char?> marks)
    {
        foreach (var (rule, _) in rules.Zip(marks).Where(pair => pair.Second is not null))
            rule.Right[^1] = Trimmed(rule.Right[^1].Start, rule.Right[^1].End - 1);
    }

    // Typeset rules often have only the mark that ends the whole sentence, and perhaps some commas before it. None of
    // these marks may be a terminal elsewhere.
    private bool EndSentence(List<RuleText> rules, List<char?> marks) =>
        habits >= Habits.Typeset && marks[^1] is '.' or ',' && marks.SkipLast(1).All(mark => mark is null or ',')
        && rules.Zip(marks).All(each => each.Second is null || Touches(each.First.Right[^1]))
        && marks.OfType<char>().CountBy(mark => mark).All(each => Occurrences(rules, each.Key) == each.Value);

    private bool IsPointInDoubt(List<RuleText> rules) => Occurrences(rules, '.') == 1
        ? habits >= Habits.Typeset || rules.Count == 1 || Touches(rules[^1].Right[^1])
        : habits >= Habits.Typeset && Touches(rules[^1].Right[^1]);

    // Whether the last character of a right side follows a symbol at once.
    private bool Touches(TextSpan line) =>
        line.Length > 1 && text[line.End - 2] is var before && !Reading.IsBlank(before) && !Reading.IsBar(before);

    private int Occurrences(List<RuleText> rules, char mark) => rules.SelectMany(rule => rule.Right)
        .Sum(line => Ellipsis.Replace(reading.File.TextOf(line), "").AsSpan().Count(mark));

    private RuleText WithoutMargin(RuleText rule)
    {
        var line = rule.Right[^1];
        if (FormulaNumber.Match(reading.File.TextOf(line)) is { Success: true } number)
            rule.Right[^1] = Trimmed(line.Start, line.Start + number.Index);
        line = rule.Right[0];
        if (Equation.Match(reading.File.TextOf(line)) is { Success: true } equation)
        {
            rule.Equations.Insert(0, line with { Start = line.Start + equation.Index });
            rule.Right[0] = Trimmed(line.Start, line.Start + equation.Index);
        }
        return rule;
    }

    // S → bA, S → aB. Without the comma, the arrow could be a terminal, as in T → T → T.
    private IEnumerable<RuleText> SplitLine(RuleText rule)
    {
        var (arrow, line) = (reading.File.TextOf(rule.Arrow), rule.Right[0]);
        var searched = line.Start;
        foreach (var position in arrow is "=" or ":=" or "=>" ? [] : Quoting.Unquoted(text, line))
        {
            if (position < searched || position + arrow.Length > line.End || !text.AsSpan(position).StartsWith(arrow))
                continue;
            var (offset, next) = (searched, NextLeftSide.Match(text[searched..position]));
            searched = position + arrow.Length;
            if (!next.Success)
                continue;
            var (left, before) = (next.Groups["left"], Trimmed(rule.Right[0].Start, offset + next.Index));
            var hasComma = next.Groups["mark"].Value[0] is ',' or ';';
            if (!EndsRule(before, left.Value, hasComma, isLookalike: arrow == "->"))
                continue;
            isList |= hasComma;
            if (hasComma)
                reading.Note("several rules are read from one line");
            else
                reading.Warn(new(position, searched), "this arrow is read as the start of another rule", KeepHint);
            yield return rule with { Right = [before], Equations = [] };
            rule = rule with { Left = new(offset + left.Index, position), Arrow = new(position, searched) };
            rule.Right[0] = line with { Start = searched };
        }
        yield return rule;
    }

    private bool EndsRule(TextSpan before, string nextLeft, bool hasComma, bool isLookalike)
    {
        reading.Budget.Spend(before.Length);
        var right = text.AsSpan(before.Start, before.Length).Trim();
        return right is [.., var last] && !Reading.IsBar(last) && right.Count('(') <= right.Count(')')
            && (hasComma || (!isLookalike && !char.IsLower(nextLeft[0])));
    }

    private char? FinalMark(RuleText rule) =>
        rule.Right[^1] is { Length: > 0 } line && text[line.End - 1] is (',' or ';' or '.') and var mark
        && !text.AsSpan(0, line.End).EndsWith("..") && !text.AsSpan(0, line.End).EndsWith(". .")
            ? mark
            : null;

    // minic prints a blank before every terminal. So after its own arrow, only a mark that touches the rule counts.
    private bool ArePunctuation(List<RuleText> rules, List<char?> marks)
    {
        var marked = rules.Where((_, index) => marks[index] is not null).Select(rule => rule.Right[^1]).ToList();
        if (marked is [] || marked.Exists(StandsAlone))
            return false;
        if (isList || marked.TrueForAll(line => Reading.MeansEpsilon(text[(line.End - 2)..(line.End - 1)])))
            return true;
        return marks switch
        {
            [{ } first, .., not null] => marks.SkipLast(1).All(mark => mark == first),
            [',', ',', .., null] => marks.SkipLast(1).All(mark => mark == ','),
            _ => false,
        };

        bool StandsAlone(TextSpan line) => Trimmed(line.Start, line.End - 1) is var rest
            && (rest.Length == 0 || Reading.IsBar(text[rest.End - 1])
                || (habits < Habits.Typeset && rest.End < line.End - 1));
    }

    private TextSpan Trimmed(int start, int end)
    {
        while (end > start && Reading.IsBlank(text[end - 1]))
            end--;
        return new(start, end);
    }
}
