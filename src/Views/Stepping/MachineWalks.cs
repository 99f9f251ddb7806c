using MiniCompiler.Formal;
using MiniCompiler.Formal.Parsing;
using MiniCompiler.Formal.Pushdown;
using MiniCompiler.Formal.Transducers;
using MiniCompiler.Formal.Turing;

namespace MiniCompiler.Views;

/// <summary>What lights up in the runs of machines with a stack, an output or tapes: a state and a move.</summary>
internal static class MachineWalks
{
    public static Walk Pushdown(PushdownRun run, Trace trace, Budget budget)
    {
        var (automaton, number) = (run.Automaton, run.Automaton.States.Positions());
        var word = run.Word.Select(symbol => symbol.Name).ToList();
        var moments = run.Configurations().Select((now, row) => new Moment(row)
        {
            Lit = now.Next is { } next
                ? [Part.State(number[now.State]), Part.Move(next, automaton.Moves, Ends)]
                : [Part.State(number[now.State])],
            Strips = [Strip.Input(word, now.Position), ParseWalks.StackOf(trace.Moves[row])],
        });
        return new(moments, () => StateDiagram.Of(automaton, budget));

        (int, int) Ends(Move move) => (number[move.From], number[move.To]);
    }

    /// <summary>The first row is the start, and each of the others a move that has been made.</summary>
    public static Walk Transducer(TransducerRun run, Func<IDrawing> drawing)
    {
        var (machine, number) = (run.Transducer, run.Transducer.States.Positions());
        var word = run.Word.Select(symbol => symbol.Name).ToList();
        return new(Moments(), drawing);

        IEnumerable<Moment> Moments()
        {
            var (read, output) = (0, machine.OutputOf(machine.Start).Select(symbol => symbol.Name).ToList());
            yield return new(0)
            {
                Lit = [Part.State(number[machine.Start])],
                Strips = [Strip.Input(word, 0, 0), Strip.Output(output, 0)],
            };
            foreach (var (index, move) in run.Moves.Index())
            {
                var (reads, printed) = (move.Input is null ? 0 : 1, output.Count);
                output.AddRange(machine.OutputOf(move).Select(symbol => symbol.Name));
                var arrow = Part.Move(move, machine.Moves, each => (number[each.From], number[each.To]));
                yield return new(index + 1)
                {
                    Lit = [Part.State(number[move.To]), arrow],
                    Strips = [Strip.Input(word, read, reads), Strip.Output(output, printed)],
                };
                read += reads;
            }
        }
    }

    /// <param name="rowsAtEachEnd">Between them, the table of a longer run has one row for all the others.</param>
    public static Walk Turing(TuringRun run, int rowsAtEachEnd, Func<IDrawing> drawing)
    {
        var (all, number) = (run.Configurations(), run.Machine.States.Positions());
        var leftOut = Math.Max(0, all.Count - (2 * rowsAtEachEnd + 1));
        var moments = Enumerable.Range(0, all.Count)
            .Where(index => index < rowsAtEachEnd || index >= all.Count - rowsAtEachEnd)
            .Select(index => new Moment(index < rowsAtEachEnd ? index : index - leftOut)
            {
                Lit = index + 1 < all.Count
                    ? [Part.State(number[all[index].State]), Part.Move(all[index + 1].Move!, run.Machine.Moves, Ends)]
                    : [Part.State(number[all[index].State])],
                Strips = [.. all[index].Tapes.Select(StripOf)],
            });
        return new(moments, drawing);

        (int, int) Ends(TuringMove move) => (number[move.From], number[move.To]);

        Strip StripOf(Tape tape, int index)
        {
            // One cell more than a strip shows lets it mark where it is cut.
            const int Reach = Strip.CellsOnEachSide + 1;
            List<string> left = [.. Cells.Symbols(tape.Left).Take(Reach).Reverse()];
            return Strip.Around(
                run.Machine.TapeCount == 1 ? "Tape" : $"Tape {index + 1}",
                [.. left, tape.Symbol, .. Cells.Symbols(tape.Right).Take(Reach)], left.Count, 1);
        }
    }
}
