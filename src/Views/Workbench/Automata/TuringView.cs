using System.Text.Json;
using MiniCompiler.Formal;
using MiniCompiler.Formal.Notations;
using MiniCompiler.Formal.Turing;

namespace MiniCompiler.Views;

/// <summary>A Turing machine as a result, and its runs.</summary>
internal static class TuringView
{
    // Of a long tape only the cells around the head are shown, and of a long run only its two ends.
    private const int CellsOnEachSide = 30;
    private const int RowsAtEachEnd = 500;

    public static Answer Of(TuringMachine machine, Budget budget)
    {
        var rivals = machine.CompetingMoves(budget);
        var verdict = rivals is var (first, second)
            ? $"not deterministic: '{MachineWriter.Line(first)}' competes with '{MachineWriter.Line(second)}'"
            : "deterministic";
        var heading = $"# A {Title(machine)} with {Spell.Count(machine.TapeCount, "tape")}, {verdict}";
        return new Answer(
            report => report.Listing(null, MachineWriter.Lines(machine).Prepend(heading)),
            json =>
            {
                json.WriteString("machine", MachineWriter.KindOf(machine));
                json.WriteNumber("version", Declarations.Version);
                json.WriteStrings("states", machine.States);
                json.WriteStrings("start", [machine.Start]);
                json.WriteStrings("accepting", machine.Accepting);
                json.WriteStrings("alphabet", machine.DeclaredAlphabet);
                json.WriteString("blank", machine.Blank);
                json.WriteStrings("ends", machine.Ends is var (left, right) ? [left, right] : []);
                json.WriteBoolean("deterministic", rivals is null);
                json.WriteArray("transitions", machine.Moves, move => Write(json, move));
            })
        {
            Drawing = () => Diagram(machine, budget),
            Jflap = () => JflapWriter.Write(machine),
            List = () => MachineWriter.Lines(machine),
            ReadsBack = true,
        };
    }

    public static Answer Run(TuringRun run)
    {
        var tapes = Enumerable.Range(0, run.Machine.TapeCount).Select(run.Content).ToList();
        return new Answer(
            report => report.Say(
                [Verdict(run), .. tapes.Select((word, tape) => $"{TapeName(run, tape)}: {Spell.Word(word)}")]),
            json =>
            {
                if (run.End == TuringEnd.Unfinished)
                    json.WriteNull("accepted");
                else
                    json.WriteBoolean("accepted", run.End == TuringEnd.Accepts);
                json.WriteString("end", run.End.ToString().ToLowerInvariant());
                json.WriteString("state", run.Last.State);
                json.WriteNumber("moveCount", run.Last.MoveCount);
                json.WriteSymbols("tape", tapes[0]);
                json.WriteArray("tapes", tapes, word => json.WriteSymbols(null, word));
            })
        {
            IsNegative = run.End != TuringEnd.Accepts,
            Steps = report =>
            {
                report.Table(
                    $"{(run.End == TuringEnd.Accepts ? "A shortest accepting run" : "The longest run")} "
                    + "(the cell under a head is in brackets)",
                    ["No.", "State", .. tapes.Select((_, tape) => TapeName(run, tape)), "Move"],
                    Rows(run));
                report.Lights(() => MachineWalks.Turing(run, RowsAtEachEnd, () => Diagram(run.Machine, new Budget())));
            },
        };
    }

    private static string Title(TuringMachine machine) =>
        machine.Ends is null ? "Turing machine" : "linear bounded automaton";

    private static string TapeName(TuringRun run, int tape) => run.Machine.TapeCount == 1 ? "Tape" : $"Tape {tape + 1}";

    private static string Verdict(TuringRun run)
    {
        var moves = Spell.Count(run.Last.MoveCount, "move");
        return run.End switch
        {
            TuringEnd.Accepts => $"Accepted, in {moves}.",
            TuringEnd.Halts => $"Rejected: no run accepts, and the longest halts in {run.Last.State} after {moves}.",
            TuringEnd.Loops => $"Rejected: no run accepts, and after {moves} the configurations only repeat.",
            _ => $"No answer: the machine is still running after {moves}. --max-steps allows more.",
        };
    }

    private static IEnumerable<string[]> Rows(TuringRun run)
    {
        var all = run.Configurations();
        foreach (var (number, configuration) in all.Index())
        {
            if (number < RowsAtEachEnd || number >= all.Count - RowsAtEachEnd)
            {
                var next = number + 1 < all.Count ? MachineWriter.Line(all[number + 1].Move!)
                    : run.End == TuringEnd.Accepts ? "accept"
                    : "";
                yield return [$"{number}", configuration.State, .. configuration.Tapes.Select(Around), next];
            }
            else if (number == RowsAtEachEnd)
            {
                yield return ["...", "", .. configuration.Tapes.Select(_ => ""), ""];
            }
        }
    }

    private static string Around(Tape tape)
    {
        return string.Join(' ', [.. Near(tape.Left).Reverse(), $"[{tape.Symbol}]", .. Near(tape.Right)]);

        static IEnumerable<string> Near(Cells? side) => Cells.Symbols(side).Take(CellsOnEachSide + 1)
            .Select((symbol, distance) => distance < CellsOnEachSide ? symbol : "...");
    }

    private static void Write(Utf8JsonWriter json, TuringMove move)
    {
        json.WriteStartArray();
        json.WriteStringValue(move.From);
        json.WriteArray(null, move.Heads, head =>
        {
            if (!head.IsNegated)
            {
                json.WriteStringValue(head.Read);
                return;
            }
            json.WriteStartObject();
            json.WriteString("not", head.Read);
            json.WriteEndObject();
        });
        json.WriteStringValue(move.To);
        json.WriteArray(null, move.Heads, head => json.WriteStringValue(head.Write));
        json.WriteStrings(null, move.Heads.Select(head => head.Letter));
        json.WriteEndArray();
    }

    private static StateDiagram Diagram(TuringMachine machine, Budget budget)
    {
        var (number, accepting) = (machine.States.Positions(), machine.Accepting.ToHashSet());
        var labels = machine.Moves.GroupBy(
            move => (From: number[move.From], To: number[move.To]),
            move => string.Join(" | ", move.Heads.Select(head =>
                $"{(head.IsNegated ? "!" : "")}{head.Read ?? "~"} → {head.Write ?? "~"}, {head.Letter}")));
        var states = number.Keys.Select(state =>
            new StateDiagram.State([state], state == machine.Start, accepting.Contains(state)));
        return new(
            machine.Ends is null ? "Turing machine" : "Linear bounded automaton",
            [.. states],
            [.. labels.Select(lines => new StateDiagram.Arrow(lines.Key.From, lines.Key.To, [.. lines]))],
            budget);
    }
}
