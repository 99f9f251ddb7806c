using System.Text.RegularExpressions;
using MiniCompiler.Formal.Parsing;

namespace MiniCompiler.Exercises;

/// <summary>Give the LR(0) states of a grammar. They and their items may come in any order.</summary>
internal sealed partial class ItemSets() : Kind("lr-items", "Give the sets of LR(0) items of a grammar")
{
    private const string Example = "A -> a . B";

    public override Draft? Invent(Dice dice, Level level, Budget budget) =>
        (new RandomGrammars(level.Pick(2, 2, 3), level.Pick(3, 4, 5)) { TerminalPercent = 60 })
            .Clean(dice) is { } grammar
        && new LRAutomaton(grammar, LRKind.LR0, budget).States is var states
        && level.Admits(states.Count, 6..7, 8..10, 11..13)
        && level.Admits(states.Sum(state => state.Items.Count), 11..15, 17..24, 26..38)
            ? RandomGrammars.DraftOf(grammar)
            : null;

    public override void Ask(TaskFile task, Report sheet, Budget budget)
    {
        var automaton = new LRAutomaton(task.Grammar(budget), LRKind.LR0, budget);
        sheet.Say($"Add the rule {automaton.StartRule} to this grammar, and give all its sets of LR(0) items.");
        sheet.RuleTable(task.Grammar(budget));
        sheet.Say($"Start each set with a line such as I0:, and write an item as {Example}.");
    }

    public override Key Solve(TaskFile task, Budget budget)
    {
        var states = new LRAutomaton(task.Grammar(budget), LRKind.LR0, budget).States;
        return new(
            states.SelectMany(state => state.Items.Keys.Select(item => $"  {Text(item)}").Prepend($"I{state.Number}:")),
            report => report.Table("Moves", ["From", "Over", "To"], states.SelectMany(
                state => state.Successors,
                (state, move) => new[] { $"I{state.Number}", $"{move.Key}", $"I{move.Value.Number}" })));
    }

    public override Verdict Mark(TaskFile task, Submission answer, Budget budget)
    {
        var grammar = task.Grammar(budget);
        var automaton = new LRAutomaton(grammar, LRKind.LR0, budget);
        var (wanted, given) =
            (automaton.States.ConvertAll(state => Code(state.Items.Keys)), Read(answer, grammar, automaton));
        var names = given.ConvertAll(set => Code(set.Items));
        var share = Verdict.Overlap(wanted, names);
        if (share == 1)
            return Verdict.Right();

        var count = $"{wanted.Intersect(names).Count()} of your {names.Count} sets are right.";
        if (given.FirstOrDefault(set => !wanted.Contains(Code(set.Items))) is { Items: not null } wrong)
            return Verdict.Partly(
                share, Verdict.Full, count, $"The set from line {wrong.Line} on {Fault(wrong.Items, automaton)}.");
        var gaps = from state in automaton.States
                   where names.Contains(wanted[state.Number])
                   from move in state.Successors
                   where !names.Contains(wanted[move.Value.Number])
                   let source = given[names.IndexOf(wanted[state.Number])]
                   select $"A set is missing: where {move.Key} leads from that in line {source.Line}.";
        return Verdict.Partly(share, Verdict.Full, count, gaps.FirstOrDefault("The first set is missing."));
    }

    private static string Fault(HashSet<DottedRule> items, LRAutomaton automaton)
    {
        var nearest = automaton.States.MaxBy(
            state => Verdict.Overlap(Kernel(state.Items.Keys), Kernel(items)))!.Items.Keys;
        return items.Except(nearest).Select(Text).FirstOrDefault() is { } extra ? $"should not have {extra}"
            : nearest.Except(items).Any(item => item.Dot > 0) ? "lacks an item that comes with the same move"
            : "is not closed: it lacks a rule of a nonterminal that follows a dot";

        IEnumerable<DottedRule> Kernel(IEnumerable<DottedRule> set) =>
            set.Where(item => item.Dot > 0 || item.Rule == automaton.StartRule);
    }

    private static string Code(IEnumerable<DottedRule> items) =>
        string.Join(' ', items.Select(item => $"{item.Rule.Number}.{item.Dot}").Order(StringComparer.Ordinal));

    private static string Text(DottedRule item) => $"{item.Rule.Left} -> "
        + string.Join(
            ' ', [.. item.Rule.Right[..item.Dot].Select(Spelt), "•", .. item.Rule.Right[item.Dot..].Select(Spelt)]);

    private static string Spelt(Symbol symbol) => symbol.Name;

    // Sets are parted by their headings, or, if they have none, by blank lines.
    private static List<(int Line, HashSet<DottedRule> Items)> Read(
        Submission answer, Grammar grammar, LRAutomaton automaton)
    {
        var known = grammar.Rules.Prepend(automaton.StartRule)
            .SelectMany(rule => Enumerable.Range(0, rule.Right.Count + 1), (rule, dot) => new DottedRule(rule, dot))
            .ToLookup(item => Bare(Text(item)));
        var hasHeadings = answer.Lines.Exists(line => Heading().IsMatch(line.Text));
        List<(int Line, HashSet<DottedRule> Items)> sets = [];
        var last = -1;
        foreach (var (place, line) in answer.Lines)
        {
            if (sets is [] || (hasHeadings ? Heading().IsMatch(line) : place.Line > last + 1))
                sets.Add((place.Line, []));
            last = place.Line;
            var texts = known.Contains(Bare(Heading().Replace(line, ""))) ? [Heading().Replace(line, "")]
                : Heading().Replace(line, "").Trim('{', '}', ' ')
                    .Split([',', ';'], StringSplitOptions.RemoveEmptyEntries);
            foreach (var sides in texts.Select(text => Bare(text).Split("->", 2)))
            {
                if (sides is not [var left, var rights])
                    throw AnswerMessages.NotLike(place, Example);
                var head = grammar.Nonterminals.Any(each => Bare(each.Name) == left)
                    ? left
                    : automaton.StartRule.Left.Name;
                foreach (var text in rights.Split('|').Select(right => Bare($"{head}->{right}")))
                    sets[^1].Items.Add(
                        known.Contains(text) ? known[text].First() : throw AnswerMessages.Unknown(place, "item", text));
            }
        }
        return sets;
    }

    private static string Bare(string item) => string.Concat(
        item.Replace("→", "->").Replace("::=", "->")
            .Where(sign => !char.IsWhiteSpace(sign) && sign is not ('ε' or '[' or ']'))
            .Select(sign => sign is '•' or '·' or '∙' or '⋅' ? '.' : sign));

    [GeneratedRegex(@"^\p{L}{0,9}\s?_?[0-9₀-₉]+\s*([:=)]|$)")]
    private static partial Regex Heading();
}
