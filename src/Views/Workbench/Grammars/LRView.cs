using System.Text.Json;
using MiniCompiler.Formal;
using MiniCompiler.Formal.Grammars;
using MiniCompiler.Formal.Parsing;

namespace MiniCompiler.Views;

/// <summary><c>grammar lr</c>: the sets of items, the table and its conflicts.</summary>
internal sealed class LRView(LRTable table, Budget budget)
{
    private readonly LRAutomaton automaton = table.Automaton;
    private readonly LRExamples examples = new(table.Automaton, budget);

    // The grammar may have a terminal $ of its own.
    private readonly string end = table.Automaton.Grammar.FreshNames().Take("$");

    public Answer Answer => new(ShowResult, WriteJson) { Steps = ShowItems, Drawing = Draw };

    private BisonCounts? AsBison => automaton.Grammar.Precedences is null ? null : DeclaredPrecedence.Count(table);

    private string Name(Word lookahead) => lookahead is [] ? end : lookahead[0].Name;

    private IEnumerable<string> Items(LRState state) => state.Items.Select(item =>
    {
        budget.For("the output").Store(20 + 5 * item.Value.Count);
        return automaton.HasLookaheads ? $"{item.Key}, {Spell.Set(item.Value.Order().Select(Name))}" : $"{item.Key}";
    });

    private void ShowItems(Report report) => report.Table(
        "Sets of items",
        ["State", "Item", "Goes to"],
        automaton.States.SelectMany(state => state.Items.Keys.Zip(Items(state)).Select((item, index) => new[]
        {
            index == 0 ? $"{state.Number}" : "", item.Second,
            item.First.Next is { } next ? $"{state.Successors[next].Number}" : "",
        })));

    private void ShowResult(Report report)
    {
        var grammar = automaton.Grammar;
        List<Word> lookaheads = [.. grammar.Terminals.Select(terminal => Word.Of([terminal])), []];
        report.RuleTable(grammar, automaton.StartRule);
        report.Table(
            $"{table.Name} table ({end} is the end of the input)",
            ["State", .. lookaheads.Select(Name), .. grammar.Nonterminals.Select(nonterminal => nonterminal.Name)],
            automaton.States.Select<LRState, string[]>(state =>
            [
                $"{state.Number}",
                .. lookaheads.Select(each =>
                    table.Actions[state.Number].TryGetValue(each, out var actions) ? string.Join('/', actions) : ""),
                .. grammar.Nonterminals.Select(each =>
                    state.Successors.TryGetValue(each, out var next) ? $"{next.Number}" : ""),
            ]));
        report.Say(Remarks());
        if (table.Conflicts is [])
        {
            var subject = table.Resolved > 0 ? "With its precedence declarations, the grammar" : "The grammar";
            report.Say($"{subject} is {table.Name}, with {Spell.Count(automaton.States.Count, "state")}.");
            return;
        }
        report.Table(
            "Conflicts",
            ["State", "On", "Kind", "Actions", "An input that reaches it"],
            table.Conflicts.Select(conflict => new[]
            {
                $"{conflict.State.Number}", Name(conflict.Lookahead), conflict.Kind, string.Join(' ', conflict.Actions),
                Spell.Example(examples.Prefix(conflict), conflict.Lookahead),
            }));
        report.Say(
            $"The grammar is not {table.Name}: {Spell.Count(table.Conflicts.Count, "conflict")}.",
            $"Hint: {table.Advice}.");
    }

    private IEnumerable<string> Remarks()
    {
        if (table.HasTailForm)
            yield return "To avoid conflicts, a nonterminal made for brackets also derives the rest of its rule.";
        if (table.Resolved > 0)
            yield return $"Precedence declarations have settled {Spell.Count(table.Resolved, "conflict")}.";
        if (AsBison is var (states, shiftReduce, reduceReduce))
        {
            yield return $"As bison counts, shifting the end of the input too: {states} states, "
                + $"{shiftReduce} shift/reduce and {reduceReduce} reduce/reduce conflicts.";
        }
    }

    private void WriteJson(Utf8JsonWriter json)
    {
        json.WriteString("kind", table.Name);
        json.WriteString("end", end);
        if (AsBison is var (states, shiftReduce, reduceReduce))
        {
            json.WriteNumber("resolved", table.Resolved);
            json.WriteStartObject("bison");
            json.WriteNumber("states", states);
            json.WriteNumber("shiftReduce", shiftReduce);
            json.WriteNumber("reduceReduce", reduceReduce);
            json.WriteEndObject();
        }
        json.WriteObjects("states", automaton.States, state =>
        {
            json.WriteNumber("number", state.Number);
            json.WriteStrings("items", Items(state));
        });
        json.WriteObjects("table", automaton.States, state =>
        {
            budget.For("the output").Store(10 * table.Actions[state.Number].Count);
            json.WriteMap(
                "action",
                table.Actions[state.Number],
                cell => json.WriteStrings(Name(cell.Key), cell.Value.Select(action => $"{action}")));
            json.WriteMap(
                "goto",
                state.Successors.Where(each => each.Key.IsNonterminal),
                each => json.WriteNumber(each.Key.Name, each.Value.Number));
        });
        json.WriteObjects("conflicts", table.Conflicts, conflict =>
        {
            budget.For("the output").Store(100);
            json.WriteNumber("state", conflict.State.Number);
            json.WriteString("lookahead", Name(conflict.Lookahead));
            json.WriteString("kind", conflict.Kind);
            json.WriteStrings("actions", conflict.Actions.Select(action => $"{action}"));
            json.WriteSymbols("example", examples.Prefix(conflict)?.Concat(conflict.Lookahead));
        });
    }

    private StateDiagram Draw() => new(
        $"{table.Name} automaton",
        [
            .. automaton.States.Select(state =>
                new StateDiagram.State([$"{state.Number}", .. Items(state)], IsStart: state.Number == 0)),
        ],
        [
            .. automaton.States.SelectMany(
                state => state.Successors,
                (state, next) => new StateDiagram.Arrow(state.Number, next.Value.Number, [next.Key.Name])),
        ],
        budget);
}
