using MiniCompiler.IR;

namespace MiniCompiler.CodeGen.I8086;

/// <summary>
/// Writes the instructions of one routine: it walks the blocks, and applies a row of <see cref="Productions"/> to each
/// tetrad. The rows that no template can express do their work through its parts.
/// </summary>
internal sealed class Emitter
{
    private readonly CodeWriter code = new();
    private readonly Routine routine;
    private readonly Frame frame;
    private readonly bool optimizes;
    private readonly TemplateFiller templates;

    public Emitter(Routine routine, Frame frame, ProgramSymbols symbols, bool optimizes)
    {
        (this.routine, this.frame, this.optimizes) = (routine, frame, optimizes);
        var operands = new Operands(code, frame, symbols);
        Failures = new Failures(code, operands, routine, frame, symbols);
        templates = new TemplateFiller(code, operands, Failures, frame, symbols, optimizes);
        Comparisons = new Comparisons(code, operands, frame, symbols);
        Jumps = new Jumps(code, operands, Comparisons, frame, symbols);
        Calls = new Calls(code, operands, Failures, routine, frame, symbols);
    }

    public Failures Failures { get; }

    public Comparisons Comparisons { get; }

    public Jumps Jumps { get; }

    public Calls Calls { get; }

    public List<Line> Emit()
    {
        WriteBlocks();
        var (main, cold) = code.Take();
        var body = WithoutUnusedLabels([.. main, .. cold]);
        if (optimizes)
            body = NeedlessMoves.Remove(body, frame, Jumps.TableTargets);
        frame.LayOut(body);
        body = body.ConvertAll(line => line with { Instruction = Frame.Resolve(line.Instruction) });

        // The prologue makes the frame, so it is written last, when the size is known.
        code.Origin = routine.Procedure.Declaration;
        Calls.Prologue();
        var (prologue, overflow) = code.Take();
        return [.. prologue, .. body, .. overflow];
    }

    private void WriteBlocks()
    {
        code.Origin = routine.Procedure.Declaration;
        Calls.PrepareVariables();
        foreach (var (index, block) in routine.Blocks.Index())
        {
            Jumps.NextBlock = routine.Blocks.ElementAtOrDefault(index + 1);
            code.Place(code.LabelOf(block));
            foreach (var tetrad in block)
            {
                if (tetrad.Opcode is not (Opcode.Phi or Opcode.Parameter))
                    Apply(Productions.For(tetrad), tetrad);
            }
            code.Cause = null;
        }
    }

    private void Apply(Production production, Tetrad tetrad)
    {
        (code.Cause, code.Origin) = (tetrad, tetrad.Origin);
        if (production.Emit is { } emit)
            emit(this, tetrad);
        else
            templates.FillIn(production.Template, tetrad);
    }

    private List<Line> WithoutUnusedLabels(List<Line> lines)
    {
        var used = lines.Mentions().Concat(Jumps.TableTargets).ToHashSet();
        return lines.FindAll(
            line => line.Instruction.Kind != LineKind.Label || used.Contains(line.Instruction.First.Symbol!));
    }
}
