using MiniCompiler.IR;

namespace MiniCompiler.CodeGen.X64;

/// <summary>
/// Writes the instructions of one routine: it walks the blocks, and applies a row of <see cref="Productions"/> to each
/// tetrad. The rows do their work through its parts, each of which knows only those that are made before it.
/// </summary>
internal sealed class Emitter
{
    private readonly RoutinePlan plan;
    private readonly Transfers transfers;

    public Emitter(RoutinePlan plan, Frame frame, ProgramSymbols symbols, CodeWriter code)
    {
        (this.plan, Code) = (plan, code);
        code.Start(plan.Routine.Procedure.Declaration, usesPeepholes: plan.Routine.IsInSsaForm);
        var moves = new Moves(code);
        Operands = new Operands(code, moves, plan.Placement, frame, symbols);
        transfers = new Transfers(moves, Operands, plan.Placement, frame);
        var failures = new Failures(code, Operands, plan, symbols);
        Comparisons = new Comparisons(code, moves, Operands);
        Checks = new Checks(code, moves, Operands, Comparisons, failures);
        Templates = new TemplateFiller(code, moves, Operands, Comparisons, Checks);
        Arithmetic = new Arithmetic(code, moves, Operands, plan.Routine);
        Divisions = new Divisions(code, moves, Operands, Checks, plan.Routine);
        Conversions = new Conversions(code, moves, Operands);
        Memory = new Memory(code, Operands, frame);
        Jumps = new Jumps(code, Operands, Comparisons, transfers, plan, symbols);
        FrameCode = new FrameCode(code, moves, Operands, transfers, failures, plan, frame, symbols);
        Calls = new Calls(code, Operands, transfers, failures, FrameCode, symbols);
        Vectors = new Vectors(code, moves, Operands);
    }

    public CodeWriter Code { get; }

    public Operands Operands { get; }

    public Comparisons Comparisons { get; }

    public Checks Checks { get; }

    public TemplateFiller Templates { get; }

    public Arithmetic Arithmetic { get; }

    public Divisions Divisions { get; }

    public Conversions Conversions { get; }

    public Memory Memory { get; }

    public Jumps Jumps { get; }

    public FrameCode FrameCode { get; }

    public Calls Calls { get; }

    public Vectors Vectors { get; }

    public void EmitRoutine()
    {
        var layout = plan.Layout;
        FrameCode.Prologue();
        plan.Steps?.AddOpening(plan.Routine.Entry, Code.Since(0), Code.ColdCount);
        for (var i = 0; i < layout.Order.Count; i++)
        {
            var (block, start) = (layout.Order[i], Code.Count);
            Jumps.NextBlock = layout.After(i);
            if (layout.IsAligned(block))
                Code.AlignLoop();
            if (layout.IsTarget(block))
                Code.Place(layout.LabelOf(block));
            plan.Steps?.AddOpening(block, Code.Since(start), Code.ColdCount);
            EmitBlock(block);
            if (layout.CopiedAfter(block) is { } copy)
                EmitBlock(copy);
        }
    }

    public string PatternOf(Tetrad tetrad) =>
        tetrad.Opcode == Opcode.StoreOnFailure ? "" : ProductionFor(tetrad).Pattern;

    public Production ProductionFor(Tetrad tetrad)
    {
        Operands.Root = tetrad;
        return Productions.For(tetrad, Operands);
    }

    public void Apply(Tetrad tetrad)
    {
        Code.Origin = tetrad.Origin;
        if (tetrad.Opcode == Opcode.StoreOnFailure)
        {
            // The production of its check has written the store.
            transfers.MakeAtOnce(plan.Placement.MovesBefore(tetrad));
            return;
        }
        var production = ProductionFor(tetrad);
        if (!plan.Routine.IsInSsaForm)
        {
            // Each temporary stays in its slot.
            production.Apply(this, tetrad);
            return;
        }
        transfers.MakeAtOnce(plan.Placement.MovesBefore(tetrad));
        transfers.MakeInTurn(plan.Placement.SavesBefore(tetrad));
        production.Apply(this, tetrad);
        transfers.MakeInTurn(plan.Placement.RestoresAfter(tetrad));
    }

    private void EmitBlock(Block block)
    {
        foreach (var tetrad in block)
        {
            if (tetrad.Opcode is Opcode.Phi or Opcode.Parameter)
                continue;
            var start = Code.Count;
            Apply(tetrad);
            plan.Steps?.Add(tetrad, Code.Since(start), Code.ColdCount);
        }
    }
}
