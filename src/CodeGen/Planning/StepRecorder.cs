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
    private readonly HashSet<Tetrad> emitted = [];
    private readonly List<Tetrad> results = [];

    public StepRecorder(Routine routine, MachineDescription machine, TetradPrinter printer)
    {
        (this.machine, this.printer) = (machine, printer);
        foreach (var block in routine.Blocks)
        {
            List<TetradLine> opening = [];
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

    public void AddPrologue(IReadOnlyList<IInstruction> code) => steps[0] = steps[0] with { Code = code };

    /// <summary>Of a block that is laid out more than once, the first copy counts.</summary>
    public void Add(Tetrad tetrad, IReadOnlyList<IInstruction> code)
    {
        if (stepOf.TryGetValue(tetrad, out var index) && emitted.Add(tetrad))
            steps[index] = steps[index] with { Code = code };
    }

    public RoutineCode Finish(FrameRecord frame, Placement placement, Func<Tetrad, string> patternOf)
    {
        foreach (var (tetrad, index) in stepOf)
            steps[index] = steps[index] with { Pattern = patternOf(tetrad) };
        var allocation = placement as Allocation;
        var sharers = results.ToLookup(tetrad => allocation?.IntervalOf(tetrad),
            tetrad => tetrad.Type == Semantics.Scalar.None ? "" : printer.NameOf(tetrad));
        var ranges = allocation?.Intervals.Select(interval =>
            new LiveRangeRecord(string.Join(' ', sharers[interval]), [.. PiecesOf(interval)]));
        return new RoutineCode(frame, steps, [.. ranges ?? []]);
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
