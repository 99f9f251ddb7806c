using System.Runtime.InteropServices;
using Iced.Intel;
using MiniCompiler.IR;
using MiniCompiler.Semantics;

namespace MiniCompiler.CodeGen.X64;

/// <summary>
/// Phases 5 and 6 for x64: takes each routine from tetrads to instructions, and hands those to phase 7.
/// </summary>
internal sealed class CodeGenerator
{
    private readonly CodeOptions options;
    private readonly IAssembler assembler;
    private readonly ProgramSymbols symbols;
    private readonly Emitter emitter;

    /// <summary>
    /// By procedure id, the registers that a call really destroys. Callees are compiled first, so their callers can
    /// keep values in the others.
    /// </summary>
    private readonly uint[] destroyedBy;

    private CodeGenerator(PolizProgram program, CodeOptions options, ProgramSymbols symbols, IAssembler assembler)
    {
        (this.options, this.symbols, this.assembler) = (options, symbols, assembler);
        emitter = new Emitter(symbols);
        destroyedBy = new uint[program.Procedures.Count];
        Array.Fill(destroyedBy, Convention.DestroyedRegisters);
    }

    public static void Generate(PolizProgram program, CodeOptions options, Platform platform, IAssembler assembler)
    {
        var variables = new VariableTable(program.Model);
        var symbols = new ProgramSymbols(program, variables, platform, assembler);
        var generator = new CodeGenerator(program, options, symbols, assembler);
        Goal? goal = !options.Optimizes ? null : options.HasDebugInformation ? Goal.Debugging : Goal.Speed;
        var fail = symbols.SymbolOf(program.Source.Fail);
        assembler.AddRoutine(symbols.Failure, null, SupportRoutines.Failure(fail, symbols.Storage.Sites));
        WholeProgram.Compile(
            program, Machine.Description, variables, goal, options.Recorder?.Tetrads, generator.Generate);

        platform.AddStartUp(assembler, symbols.SymbolOf(program.Source.Entry), fail);
        foreach (var (primitive, symbol) in symbols.Primitives)
        {
            if (primitive == Primitive.SquareRoot)
                assembler.AddRoutine(symbol, null, SupportRoutines.SquareRoot());
            else if (primitive == Primitive.ActiveCalls)
                assembler.AddRoutine(
                    symbol, null, SupportRoutines.ActiveCalls(hasCallSites: !options.Optimizes, symbols.Storage.Sites));
            else
                platform.AddPrimitive(assembler, primitive, symbol);
        }
        symbols.Storage.Place(options, Machine.Description);
    }

    private void Generate(Routine routine)
    {
        var history = options.Recorder?.Tetrads.HistoryOf(routine.Procedure);
        var (argumentCount, growsStack) = SurveyCalls(routine);
        Allocation? allocation = null;
        TemporarySlots? slots = null;
        StepRecorder? steps = null;
        FrameNeeds needs;
        if (routine.IsInSsaForm)
        {
            new Selection(routine).Run();
            steps = history is null ? null : new StepRecorder(routine, history.Printer);
            var available = growsStack ? ~Register.RBP.Mask : ~0u;
            allocation = Allocate(routine, available);
            var saved = allocation.UsedRegisters & Convention.KeptRegisters;
            needs = new FrameNeeds(
                HasPointer: growsStack, HasCallSite: false, saved, allocation.SlotCount, argumentCount);
        }
        else
        {
            // A jump to a mark passes by the epilogues of optimised callees, so this routine's own restores all.
            steps = history is null ? null : new StepRecorder(routine, history.Printer);
            slots = new TemporarySlots(routine);
            var saved = options.Optimizes ? Convention.KeptRegisters & ~Register.RBP.Mask : 0;
            needs = new FrameNeeds(
                HasPointer: true, HasCallSite: !options.Optimizes, saved, slots.Count, argumentCount);
        }

        var frame = new Frame(routine, needs, symbols.Areas, keepsSlots: steps is not null);
        if (options.VariablePlaced is { } report && !routine.IsInSsaForm)
        {
            foreach (var address in routine.Parameters.Concat(routine.Locals))
                report(address.Variable, frame.HomeOf(address, address.Variable.Scalar.Size));
        }
        var code = emitter.Emit(routine, frame, allocation, slots, steps);
        assembler.AddRoutine(symbols.SymbolOf(routine.Procedure), routine.Procedure, CollectionsMarshal.AsSpan(code));
        if (steps is not null)
            options.Recorder!.Routines[routine.Procedure] = steps.Finish(frame, allocation);
    }

    private static (int ArgumentCount, bool GrowsStack) SurveyCalls(Routine routine)
    {
        var (argumentCount, growsStack) = (0, false);
        foreach (var block in routine.Blocks)
        {
            foreach (var tetrad in block)
            {
                growsStack |= tetrad.Opcode is Opcode.StackBlock or Opcode.PrivateCopy;
                if (!tetrad.Opcode.IsCall)
                    continue;
                var arguments = new Convention.Arguments();
                foreach (var argument in Emitter.ArgumentsOf(tetrad))
                    arguments.Next(argument.Type);
                argumentCount = Math.Max(argumentCount, arguments.OnStack);
            }
        }
        return (argumentCount, growsStack);
    }

    private Allocation Allocate(Routine routine, uint available)
    {
        var positions = new Positions(routine, Frequencies.Estimate(routine));
        List<CallPoint> calls = [];
        var destroyed = 0u;
        foreach (var block in routine.Blocks)
        {
            foreach (var tetrad in block)
            {
                if (!tetrad.Opcode.IsCall && tetrad.Opcode != Opcode.Vector && !Emitter.CallsMove(tetrad))
                    continue;
                calls.Add(new CallPoint(tetrad, positions.Of(tetrad) + Positions.Destruction, DestroyedBy(tetrad)));
                destroyed |= Frequencies.IsDeadEnd(block) ? 0 : calls[^1].Destroys;
            }
        }

        var registers = new AllocatedRegisters(
            Convention.WholeRegisters & available, Convention.RealRegisters, Convention.KeptRegisters);
        var allocation = new Allocation(
            routine, positions, registers, [.. calls], liveness => Hints.Add(routine, liveness));
        destroyedBy[routine.Procedure.Id] = (destroyed | allocation.UsedRegisters) & Convention.DestroyedRegisters;
        return allocation;
    }

    private uint DestroyedBy(Tetrad call)
    {
        if (call.Opcode is not (Opcode.Call or Opcode.Vector))
            return Convention.DestroyedRegisters;
        var destroyed = call.Opcode == Opcode.Vector
            ? Emitter.VectorRegistersOf(call)
            : destroyedBy[call.Callee.Id] | (call.Type == Scalar.Real ? Register.XMM0.Mask : 0);
        var arguments = new Convention.Arguments();
        foreach (var argument in call.Operands)
            destroyed |= arguments.Next(argument.Type) is not Register.None and var register ? register.Mask : 0;
        return destroyed;
    }
}
