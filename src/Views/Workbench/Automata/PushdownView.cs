using MiniCompiler.Formal;
using MiniCompiler.Formal.Notations;
using MiniCompiler.Formal.Parsing;
using MiniCompiler.Formal.Pushdown;

namespace MiniCompiler.Views;

/// <summary>A pushdown automaton as a result, and its runs.</summary>
internal static class PushdownView
{
    public static Answer Of(PushdownAutomaton automaton, Budget budget)
    {
        var rivals = automaton.CompetingMoves(budget);
        var kind = automaton.IsExtended ? "An extended" : "A plain";
        var (prints, noun) = (automaton.IsTransducer, automaton.IsTransducer ? "transducer" : "automaton");
        var verdict =
            rivals is var (first, second) ? $"not deterministic: '{first}' competes with '{second}'" : "deterministic";
        return new Answer(
            report => report.Listing(
                null, AutomatonWriter.Lines(automaton).Prepend($"# {kind} pushdown {noun}, {verdict}")),
            json =>
            {
                if (prints)
                    json.WriteNumber("version", Declarations.Version);
                json.WriteStrings("states", automaton.States);
                json.WriteStrings("start", [automaton.Start]);
                json.WriteStrings("accepting", automaton.Accepting);
                json.WriteSymbols("stack", automaton.Bottom);
                json.WriteString("acceptance", AutomatonWriter.Describe(automaton.Acceptance));
                json.WriteBoolean("deterministic", rivals is null);
                json.WriteBoolean("extended", automaton.IsExtended);
                json.WriteArray("transitions", automaton.Moves, move =>
                {
                    json.WriteStartArray();
                    json.WriteStringValue(move.From);
                    json.WriteStringValue(move.Input ?? "");
                    json.WriteSymbols(null, move.Pop);
                    json.WriteStringValue(move.To);
                    json.WriteSymbols(null, move.Push);
                    if (prints)
                        json.WriteSymbols(null, move.Printed);
                    json.WriteEndArray();
                });
            })
        {
            Drawing = () => StateDiagram.Of(automaton, budget),
            Jflap = () => JflapWriter.Write(automaton, budget),
            List = () => AutomatonWriter.Lines(automaton),
            ReadsBack = true,
        };
    }

    public static Answer Run(PushdownRun run, Budget budget) => new(
        report => report.Say(run.IsAccepted
            ? [$"Accepted, in {Spell.Count(run.Moves.Count, "move")}.", .. Output(run, budget)]
            : [Rejection(run.Moves.Count(move => move.Input is not null), run.Word.Count)]),
        json =>
        {
            json.WriteBoolean("accepted", run.IsAccepted);
            json.WriteStrings("moves", run.Moves.Select(move => $"{move}"));
            if (run.Automaton.IsTransducer)
                json.WriteSymbols("output", run.IsAccepted ? run.Output : null);
        })
    {
        IsNegative = !run.IsAccepted,
        Steps = report => ShowConfigurations(report, run, topOnLeft: true, budget),
    };

    public static string Rejection(int read, int length) =>
        $"Rejected: no run accepts, and the furthest reads {read} of {Spell.Count(length, "symbol")}.";

    private static string[] Output(PushdownRun run, Budget budget) => run.Automaton.IsTransducer
        ? [$"Output: {run.Output}", .. TransducerView.Doubt(run.Automaton.CompetingMoves(budget) is null)]
        : [];

    public static void ShowConfigurations(Report report, PushdownRun run, bool topOnLeft, Budget budget)
    {
        var trace = new Trace(run.Word, budget);
        List<string> states = [];
        foreach (var (state, position, stack, next) in run.Configurations())
        {
            states.Add(state);
            trace.Add(stack.Select(symbol => symbol.Name), topOnLeft, position, next switch
            {
                null => run.IsAccepted ? "accept" : "",
                { Output: { } rule } => $"print {rule.Number}: {rule}",
                _ => topOnLeft ? $"{next}" : next.Input is null ? "erase" : "shift",
            });
        }
        report.Table(
            $"{(run.IsAccepted ? "A shortest accepting run" : "The furthest run")} "
            + $"(the top of the stack is on the {(topOnLeft ? "left" : "right")})",
            ["State", "Input", "Stack", "Move"],
            states.Zip(trace.Moves, (state, move) => new[] { state, move.Input, move.Stack, move.Action }));
        report.Lights(() => MachineWalks.Pushdown(run, trace, budget));
    }
}
