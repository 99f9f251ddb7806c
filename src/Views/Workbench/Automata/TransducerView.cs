using MiniCompiler.Formal;
using MiniCompiler.Formal.Notations;
using MiniCompiler.Formal.Transducers;

namespace MiniCompiler.Views;

/// <summary>A Mealy or Moore machine as a result, and its runs.</summary>
internal static class TransducerView
{
    public static Answer Of(FiniteTransducer transducer, Budget budget) => new(
        report => report.Listing(
            null,
            MachineWriter.Lines(transducer).Prepend(
                $"# A {Title(transducer)}, {(transducer.IsDeterministic ? "" : "not ")}deterministic")),
        json =>
        {
            budget.For("the output").Store(20L * transducer.Moves.Count);
            json.WriteString("machine", MachineWriter.KindOf(transducer));
            json.WriteNumber("version", Declarations.Version);
            json.WriteStrings("states", transducer.States);
            json.WriteStrings("start", [transducer.Start]);
            json.WriteStrings("accepting", transducer.Accepting);
            json.WriteBoolean("deterministic", transducer.IsDeterministic);
            if (transducer.IsMoore)
                json.WriteMap("outputs", transducer.States, each => json.WriteSymbols(each, transducer.OutputOf(each)));
            json.WriteArray("transitions", transducer.Moves, move =>
            {
                json.WriteStartArray();
                json.WriteStringValue(move.From);
                json.WriteStringValue(move.Input ?? "");
                json.WriteStringValue(move.To);
                json.WriteSymbols(null, move.Output);
                json.WriteEndArray();
            });
        })
    {
        Drawing = () => Diagram(transducer, budget),
        Jflap = () => JflapWriter.Write(transducer),
        List = () => MachineWriter.Lines(transducer),
        ReadsBack = true,
    };

    public static Answer Run(TransducerRun run) => new(
        report => report.Say(run.IsAccepted
            ? ["Accepted.", $"Output: {Spell.Word(run.Output)}", .. Doubt(run.Transducer.IsDeterministic)]
            : [PushdownView.Rejection(run.Moves.Count(move => move.Input is not null), run.Word.Count)]),
        json =>
        {
            json.WriteBoolean("accepted", run.IsAccepted);
            json.WriteSymbols("output", run.IsAccepted ? run.Output : null);
        })
    {
        IsNegative = !run.IsAccepted,
        Steps = report =>
        {
            var machine = run.Transducer;
            report.Table(
                "Run",
                ["Symbol", "State", "Prints"],
                run.Moves.Select(move => new[] { move.Input ?? "ε", move.To, Spell.Word(machine.OutputOf(move)) })
                    .Prepend(["", machine.Start, Spell.Word(machine.OutputOf(machine.Start))]));
            report.Lights(() => MachineWalks.Transducer(run, () => Diagram(machine, new Budget())));
        },
    };

    public static string[] Doubt(bool isDeterministic) =>
        isDeterministic ? [] : ["That is what a shortest run prints; the machine is not deterministic."];

    private static string Title(FiniteTransducer transducer) => transducer.IsMoore ? "Moore machine" : "Mealy machine";

    private static StateDiagram Diagram(FiniteTransducer transducer, Budget budget)
    {
        var (number, accepting) = (transducer.States.Positions(), transducer.Accepting.ToHashSet());
        var labels = transducer.Moves.GroupBy(
            move => (From: number[move.From], To: number[move.To]),
            move => Svg.Visible(move.Input ?? "ε") + (transducer.IsMoore ? "" : $" / {Spell.Word(move.Output)}"));
        var states = transducer.States.Select(state => new StateDiagram.State(
            [transducer.IsMoore ? $"{state}/{Spell.Word(transducer.OutputOf(state))}" : state],
            state == transducer.Start,
            accepting.Contains(state)));
        return new(
            Title(transducer),
            [.. states],
            [.. labels.Select(lines => new StateDiagram.Arrow(lines.Key.From, lines.Key.To, [.. lines]))],
            budget);
    }
}
