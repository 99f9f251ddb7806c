using MiniCompiler.Formal.Grammars;

namespace MiniCompiler.Formal.Transducers;

/// <summary>A shortest accepting run on a word; if there is none, one that reads as much as any does.</summary>
internal sealed class TransducerRun
{
    public TransducerRun(FiniteTransducer transducer, Word word, Budget budget)
    {
        (Transducer, Word, budget) = (transducer, word, budget.For("the run"));
        var moves = transducer.Moves.ToLookup(move => (move.From, move.Input));
        var accepting = transducer.Accepting.ToHashSet();
        HashSet<(string, int)> seen = [(transducer.Start, 0)];
        Queue<(string State, int Position, Trail<TransducerMove>? Way)> pending = new([(transducer.Start, 0, null)]);
        var best = pending.Peek();
        while (!IsAccepted && pending.TryDequeue(out var current))
        {
            var (state, position, way) = current;
            IsAccepted = position == word.Count && (accepting.Count == 0 || accepting.Contains(state));
            best = IsAccepted || position >= best.Position ? current : best;
            var reading = position < word.Count ? moves[(state, word[position].Name)] : [];
            foreach (var move in reading.Concat(moves[(state, null)]))
            {
                budget.Store(10 + transducer.OutputOf(move).Count);
                var next = position + (move.Input is null ? 0 : 1);
                if (seen.Add((move.To, next)))
                    pending.Enqueue((move.To, next, new(way, move)));
            }
        }
        Moves = Trail<TransducerMove>.ToList(best.Way);
    }

    public FiniteTransducer Transducer { get; }

    public Word Word { get; }

    public bool IsAccepted { get; }

    public List<TransducerMove> Moves { get; }

    public Word Output => [.. Transducer.OutputOf(Transducer.Start), .. Moves.SelectMany(Transducer.OutputOf)];
}
