using System.Runtime.InteropServices;
using MiniCompiler.IR;
using MiniCompiler.Semantics;

namespace MiniCompiler.CodeGen;

/// <summary>
/// Once every piece has its register or none, this gives out the slots, and finds the moves that carry values from
/// one piece to the next: inside blocks, round calls, and along edges, where they also do the work of the phis.
/// </summary>
internal sealed class Resolution
{
    private readonly MachineDescription machine;
    private readonly Positions positions;
    private readonly Liveness liveness;
    private readonly CallPoints calls;

    // By the step of a position.
    private readonly List<Move>?[] moves, saves, restores;
    private readonly Dictionary<(Block From, Block To), List<Move>> movesOnEdges = [];
    private readonly Dictionary<Block, List<Move>> movesAtEnds = [];

    // What the interval at hand needs. It becomes moves when the interval has its slot.
    private readonly List<(List<Move> Moves, Piece To, int Position)> transfers = [];
    private readonly List<(int Step, Piece Piece)> crossings = [];

    /// <summary>By the end of the interval that has it.</summary>
    private readonly PriorityQueue<int, int> slotsInUse = new();

    public Resolution(
        Routine routine, MachineDescription machine, Positions positions, Liveness liveness, CallPoints calls,
        List<LiveInterval> intervals)
    {
        (this.machine, this.positions, this.liveness, this.calls) = (machine, positions, liveness, calls);
        moves = new List<Move>?[positions.End / Positions.Step];
        saves = new List<Move>?[calls.Count == 0 ? 0 : moves.Length];
        restores = new List<Move>?[saves.Length];
        foreach (var interval in intervals)
            Resolve(interval);
        foreach (var block in routine.Blocks)
            ResolvePhis(block);
        foreach (var ((from, to), onEdge) in movesOnEdges)
            movesAtEnds[from.Last.Opcode == Opcode.Jump ? from : routine.SplitEdge(from, to)] = onEdge;
    }

    public int SlotCount { get; private set; }

    public ReadOnlySpan<Move> MovesAt(int position) => At(moves, position);

    public ReadOnlySpan<Move> SavesAt(int position) => At(saves, position);

    public ReadOnlySpan<Move> RestoresAt(int position) => At(restores, position);

    public ReadOnlySpan<Move> MovesAtEnd(Block block) =>
        movesAtEnds.Count == 0 ? [] : CollectionsMarshal.AsSpan(movesAtEnds.GetValueOrDefault(block));

    private static ReadOnlySpan<Move> At(List<Move>?[] lists, int position) =>
        lists.Length == 0 ? [] : CollectionsMarshal.AsSpan(lists[position / Positions.Step]);

    private void Resolve(LiveInterval interval)
    {
        var needsSlot = Connect(interval.FirstPiece);
        foreach (var piece in interval.LaterPieces)
            needsSlot |= Connect(piece);
        if (!interval.LaterPieces.IsEmpty)
            ConnectAlongEdges(interval);
        if (needsSlot)
            GiveSlot(interval);

        foreach (var (list, piece, position) in transfers)
            list.Add(MoveTo(piece, interval.Definition, position));
        foreach (var (step, piece) in crossings)
        {
            var (slot, type) = (Place.InSlot(interval.Slot), machine.ClassOf(interval.Definition.Type).Type);
            if (!interval.IsStoredAtDefinition)
                (saves[step] ??= []).Add(new Move(slot, piece.Place, type));
            (restores[step] ??= []).Add(new Move(piece.Place, slot, type));
        }
        transfers.Clear();
        crossings.Clear();
    }

    /// <returns>Whether the piece needs a slot.</returns>
    private bool Connect(Piece piece)
    {
        var (interval, from) = (piece.Interval, piece.From);
        if (from % Positions.Step == 0 && from != positions.StartOf(positions.BlockAt(from))
            && NeedsMove(interval.PieceAt(from - 1), piece, positions.FrequencyAt(from)))
            transfers.Add((moves[from / Positions.Step] ??= [], piece, from - 1));
        if (piece.Register == LiveInterval.None)
            return true;

        var isSaved = false;
        for (var i = calls.NextCrossed(piece, 0); i < calls.Count; i = calls.NextCrossed(piece, i + 1))
        {
            if (!calls[i].Destroys.Contains(piece.Register))
                continue;
            crossings.Add((calls[i].Position / Positions.Step, piece));
            interval.StoreFrequency += positions.FrequencyAt(calls[i].Position);
            isSaved = true;
        }
        return isSaved;
    }

    // Blocks that follow each other on the line need not do so in the flow graph, nor the other way round.
    private void ConnectAlongEdges(LiveInterval interval)
    {
        foreach (var (from, to) in interval.Ranges)
        {
            for (var position = from; position < to; position = positions.EndOf(positions.BlockAt(position)))
            {
                var block = positions.BlockAt(position);
                if (position != positions.StartOf(block) || IsDefinedByPhi(interval, block))
                    continue;
                var piece = interval.PieceAt(position);
                foreach (var predecessor in block.Predecessors)
                {
                    var end = positions.EndOf(predecessor) - 1;
                    var frequency = Math.Min(positions.FrequencyAt(end), positions.FrequencyAt(position));
                    if (NeedsMove(interval.PieceAt(end), piece, frequency))
                        transfers.Add((MovesOnEdge(predecessor, block), piece, end));
                }
            }
        }
    }

    private bool IsDefinedByPhi(LiveInterval interval, Block block)
    {
        if (!interval.IsShared)
            return interval.Definition.Block == block;
        foreach (var phi in block.Phis)
        {
            if (liveness.IntervalOf(phi) == interval)
                return true;
        }
        return false;
    }

    private static bool NeedsMove(Piece from, Piece to, double frequency)
    {
        if (from.Register != to.Register && to.Register == LiveInterval.None)
            to.Interval.StoreFrequency += frequency;
        return from.Register != to.Register;
    }

    private void GiveSlot(LiveInterval interval)
    {
        if (interval.Definition.Type is { IsVector: true } vector)
        {
            // A vector seldom leaves its register, so its slots are not used again.
            interval.Slot = SlotCount;
            SlotCount += vector.Size / machine.Model.AddressSize;
        }
        else
        {
            interval.Slot = slotsInUse.TryPeek(out _, out var end) && end < interval.From - Positions.Step
                ? slotsInUse.Dequeue()
                : SlotCount++;
            slotsInUse.Enqueue(interval.Slot, interval.To);
        }
        interval.IsStoredAtDefinition = interval is { IsShared: false, Definition.Opcode: not Opcode.Phi }
            && (interval.FirstPiece.Register == LiveInterval.None
            || positions.FrequencyAt(interval.From) <= interval.StoreFrequency);
    }

    private void ResolvePhis(Block block)
    {
        foreach (var phi in block.Phis)
        {
            if (liveness.IntervalOf(phi)?.PieceAt(positions.StartOf(block)) is not { } piece)
                continue;
            for (var i = 0; i < phi.Operands.Length; i++)
            {
                var move = MoveTo(piece, phi.Operands[i], positions.EndOf(block.Predecessors[i]) - 1);
                if (move.From != move.To)
                    MovesOnEdge(block.Predecessors[i], block).Add(move);
            }
        }
    }

    /// <summary>Brings an operand, from where it is at a position, into a piece.</summary>
    private Move MoveTo(Piece piece, Operand operand, int position)
    {
        if (Patterns.ValueOf(operand) is not { } value)
            return new Move(piece.Place, Place.None, operand.Type, operand);

        // The temporaries that share an interval may differ in width, so all of its register moves.
        var type = operand == piece.Interval.Definition ? machine.ClassOf(operand.Type).Type : operand.Type;
        var isThere = piece is { Register: LiveInterval.None, Interval.IsStoredAtDefinition: true };
        return new Move(piece.Place, isThere ? piece.Place : liveness.IntervalOf(value)!.PieceAt(position).Place, type);
    }

    private List<Move> MovesOnEdge(Block from, Block to) =>
        CollectionsMarshal.GetValueRefOrAddDefault(movesOnEdges, (from, to), out _) ??= [];
}
