using MiniCompiler.IR;

namespace MiniCompiler.CodeGen;

/// <summary>Writes down, for the views, the production and the instructions of each tetrad of one routine.</summary>
internal sealed class StepRecorder
{
    private readonly MachineDescription machine;
    private readonly TetradPrinter printer;

    /// <summary>
    /// One step for the start of each block and one for each tetrad, just as <see cref="Positions"/> counts.
    /// </summary>
    private readonly List<CodeStep> steps = [];
    private readonly Dictionary<Tetrad, int> stepOf = [];
    private readonly Dictionary<Block, int> openingOf = [];
    private readonly HashSet<Tetrad> emitted = [];
    private readonly List<Tetrad> results = [];

    /// <summary>For each line of the usual path, and of the cold code behind it.</summary>
    private readonly List<IReadOnlyList<TetradLine>> causes = [], coldCauses = [];

    public StepRecorder(Routine routine, MachineDescription machine, TetradPrinter printer)
    {
        (this.machine, this.printer) = (machine, printer);
        foreach (var block in routine.Blocks)
        {
            List<TetradLine> opening = [];
            openingOf[block] = steps.Count;
            steps.Add(new CodeStep(printer.LabelOf(block), opening, "", []));
            foreach (var tetrad in block)
            {
                results.Add(tetrad);
                if (tetrad.Opcode is Opcode.Phi or Opcode.Parameter)
                {
                    opening.Add(printer.Line(tetrad));
                    continue;
                }
                stepOf[tetrad] = steps.Count;
                steps.Add(new CodeStep(null, [.. LinesOf(tetrad)], "", []));
            }
        }
    }

    /// <summary>What stands before the first tetrad of a block: its label, or the prologue.</summary>
    /// <param name="coldCount">The number of cold lines so far.</param>
    public void AddOpening(Block block, IReadOnlyList<IInstruction> code, int coldCount)
    {
        if (openingOf.TryGetValue(block, out var index))
            steps[index] = steps[index] with { Code = [.. steps[index].Code, .. code] };
        AddCauses([], code.Count, coldCount);
    }

    /// <summary>Of a block that is laid out more than once, the first copy counts.</summary>
    public void Add(Tetrad tetrad, IReadOnlyList<IInstruction> code, int coldCount)
    {
        // A block that the allocator has put on an edge has no steps.
        var hasStep = stepOf.TryGetValue(tetrad, out var index);
        if (hasStep && emitted.Add(tetrad))
            steps[index] = steps[index] with { Code = code };
        AddCauses(hasStep ? steps[index].Tetrads : [printer.Line(tetrad)], code.Count, coldCount);
    }

    public RoutineCode Finish(FrameRecord frame, Placement placement, Func<Tetrad, string> patternOf)
    {
        foreach (var (tetrad, index) in stepOf)
            steps[index] = steps[index] with { Pattern = patternOf(tetrad) };
        var allocation = placement as Allocation;
        var sharers = results.Where(tetrad => tetrad.Type != Semantics.Scalar.None)
            .ToLookup(tetrad => allocation?.IntervalOf(tetrad));
        var ranges = allocation?.Intervals.Select(interval => new LiveRangeRecord(
            string.Join(' ', sharers[interval].Select(printer.NameOf)),
            [.. sharers[interval].SelectMany(tetrad => tetrad.Lineage?.Holds ?? []).Distinct()],
            [.. PiecesOf(interval)]));
        return new RoutineCode(frame, steps, [.. ranges ?? []], [.. causes, .. coldCauses]);
    }

    private void AddCauses(IReadOnlyList<TetradLine> tetrads, int count, int coldCount)
    {
        causes.AddRange(Enumerable.Repeat(tetrads, count));
        coldCauses.AddRange(Enumerable.Repeat(tetrads, coldCount - coldCauses.Count));
    }

    private IEnumerable<LivePiece> PiecesOf(LiveInterval interval) =>
        from piece in (Piece[])[interval.FirstPiece, .. interval.LaterPieces]
        from range in interval.Ranges.ToArray()
        where range.From < piece.To && piece.From < range.To
        select new LivePiece(
            Math.Max(range.From, piece.From) / Positions.Step, (Math.Min(range.To, piece.To) - 1) / Positions.Step,
            piece.Register == LiveInterval.None ? null : machine.NameOfRegister(piece.Register));

    private IEnumerable<TetradLine> LinesOf(Tetrad tetrad) =>
        tetrad.Operands.ToArray().OfType<Tetrad>().Where(operand => operand.IsCovered).SelectMany(LinesOf).Append(
            printer.Line(tetrad));
}
