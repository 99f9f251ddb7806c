using MiniCompiler.IR;

namespace MiniCompiler.CodeGen;

/// <summary>A value that changes its place: it is <paramref name="From"/> as seen at one position.</summary>
/// <param name="Piece">Where it goes.</param>
internal readonly record struct Transfer(Piece Piece, Operand From, int Position);

/// <summary>
/// Where each temporary of a routine lives at each position, and the moves that carry values from one piece to the
/// next: inside blocks, round calls, and along edges, where they also do the work of the phis.
/// </summary>
internal sealed class Allocation
{
    private readonly Routine routine;
    private readonly Liveness liveness;
    private readonly List<Transfer>?[] movesAt;
    private readonly List<Piece>?[] savedAt;
    private readonly Dictionary<(Block From, Block To), List<Transfer>> movesOnEdges = [];
    private readonly Dictionary<Block, List<Transfer>> movesAtEnds = [];

    /// <param name="addHints">Tells intervals which registers would save a move.</param>
    public Allocation(
        Routine routine, Positions positions, AllocatedRegisters registers, CallPoint[] calls, Action<Liveness> addHints)
    {
        (this.routine, Positions) = (routine, positions);
        liveness = new Liveness(routine, positions);
        addHints(liveness);
        liveness.CoalescePhis();
        CollectIntervals();
        var scan = new LinearScan(registers, positions, liveness, calls);
        scan.Run(Intervals);
        UsedRegisters = scan.UsedRegisters;

        movesAt = new List<Transfer>?[positions.End / Positions.Step];
        savedAt = new List<Piece>?[calls.Length == 0 ? 0 : movesAt.Length];
        var slotsInUse = new PriorityQueue<int, int>();
        foreach (var interval in Intervals)
        {
            var needsSlot = Connect(interval.FirstPiece, scan, calls);
            foreach (var piece in interval.LaterPieces)
                needsSlot |= Connect(piece, scan, calls);
            if (!interval.LaterPieces.IsEmpty)
                ConnectAlongEdges(interval);
            if (needsSlot)
                GiveSlot(interval, slotsInUse);
        }
        ResolvePhis();
        PlaceMovesOnEdges();
    }

    public Positions Positions { get; }

    /// <summary>In the order in which they start.</summary>
    public List<LiveInterval> Intervals { get; } = [];

    public uint UsedRegisters { get; }

    public int SlotCount { get; private set; }

    public LiveInterval? IntervalOf(Tetrad tetrad) => liveness.IntervalOf(tetrad);

    /// <summary>The moves of one list happen all at once.</summary>
    public List<Transfer>? MovesBefore(int position) => movesAt[position / Positions.Step];

    /// <summary>The moves just before the jump that ends a block.</summary>
    public List<Transfer>? MovesAtEnd(Block block) =>
        movesAtEnds.Count == 0 ? null : movesAtEnds.GetValueOrDefault(block);

    /// <summary>The pieces that keep a register which the call at a position destroys.</summary>
    public List<Piece>? SavedAround(int position) => savedAt.Length == 0 ? null : savedAt[position / Positions.Step];

    private void CollectIntervals()
    {
        foreach (var block in routine.Blocks)
        {
            foreach (var tetrad in block)
            {
                if (IntervalOf(tetrad) is { FirstPiece: null } interval)
                {
                    interval.FirstPiece = new Piece(interval, interval.From, interval.To);
                    Intervals.Add(interval);
                }
            }
        }
    }

    /// <returns>Whether the piece needs a slot.</returns>
    private bool Connect(Piece piece, LinearScan scan, CallPoint[] calls)
    {
        var (interval, from) = (piece.Interval, piece.From);
        if (from % Positions.Step == 0 && from != Positions.StartOf(Positions.BlockAt(from))
            && NeedsMove(interval.PieceAt(from - 1), piece, Positions.FrequencyAt(from)))
            (movesAt[from / Positions.Step] ??= []).Add(new Transfer(piece, interval.Definition, from - 1));
        if (piece.Register == LiveInterval.None)
            return true;

        var isSaved = false;
        for (var i = scan.NextCallCrossed(piece, 0); i < calls.Length; i = scan.NextCallCrossed(piece, i + 1))
        {
            if ((calls[i].Destroys & (1u << piece.Register)) == 0)
                continue;
            (savedAt[calls[i].Position / Positions.Step] ??= []).Add(piece);
            interval.StoreFrequency += Positions.FrequencyAt(calls[i].Position);
            isSaved = true;
        }
        return isSaved;
    }

    // Blocks that follow each other on the line need not do so in the flow graph, nor the other way round.
    private void ConnectAlongEdges(LiveInterval interval)
    {
        foreach (var (from, to) in interval.Ranges)
        {
            for (var position = from; position < to; position = Positions.EndOf(Positions.BlockAt(position)))
            {
                var block = Positions.BlockAt(position);
                if (position != Positions.StartOf(block) || IsDefinedByPhi(interval, block))
                    continue;
                var piece = interval.PieceAt(position);
                foreach (var predecessor in block.Predecessors)
                {
                    var end = Positions.EndOf(predecessor) - 1;
                    var frequency = Math.Min(Positions.FrequencyAt(end), Positions.FrequencyAt(position));
                    if (NeedsMove(interval.PieceAt(end), piece, frequency))
                        AddMove(predecessor, block, new Transfer(piece, interval.Definition, end));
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
            if (IntervalOf(phi) == interval)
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

    private void GiveSlot(LiveInterval interval, PriorityQueue<int, int> slotsInUse)
    {
        interval.Slot = slotsInUse.TryPeek(out _, out var end) && end < interval.From - Positions.Step
            ? slotsInUse.Dequeue()
            : SlotCount++;
        slotsInUse.Enqueue(interval.Slot, interval.To);
        interval.IsStoredAtDefinition = interval is { IsShared: false, Definition.Opcode: not Opcode.Phi }
            && (interval.FirstPiece.Register == LiveInterval.None
            || Positions.FrequencyAt(interval.From) <= interval.StoreFrequency);
    }

    private void ResolvePhis()
    {
        foreach (var block in routine.Blocks)
        {
            foreach (var phi in block.Phis)
            {
                if (IntervalOf(phi)?.PieceAt(Positions.StartOf(block)) is not { } piece)
                    continue;
                for (var i = 0; i < phi.Operands.Length; i++)
                {
                    var end = Positions.EndOf(block.Predecessors[i]) - 1;
                    var source = Patterns.ValueOf(phi.Operands[i]) is { } value
                        ? IntervalOf(value)!.PieceAt(end)
                        : null;
                    var isThere = source?.Register == piece.Register
                        && (piece.Register != LiveInterval.None || source.Interval == piece.Interval);
                    if (!isThere)
                        AddMove(block.Predecessors[i], block, new Transfer(piece, phi.Operands[i], end));
                }
            }
        }
    }

    private void PlaceMovesOnEdges()
    {
        foreach (var ((from, to), moves) in movesOnEdges)
            movesAtEnds[from.Last.Opcode == Opcode.Jump ? from : routine.SplitEdge(from, to)] = moves;
    }

    private void AddMove(Block from, Block to, Transfer move)
    {
        if (!movesOnEdges.TryGetValue((from, to), out var moves))
            movesOnEdges[(from, to)] = moves = [];
        moves.Add(move);
    }
}
