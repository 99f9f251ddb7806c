using MiniCompiler.IR;
using MiniCompiler.Semantics;

namespace MiniCompiler.CodeGen.X64;

/// <summary>
/// Phases 5 and 6 for x64: takes each routine from tetrads to instructions, and hands those to phase 7.
/// </summary>
internal sealed class CodeGenerator
{
    private readonly CodeOptions options;
    private readonly IAssembler<Instruction> assembler;
    private readonly ProgramSymbols symbols;
    private readonly Planner planner;
    private readonly CodeWriter code;

    private CodeGenerator(CodeOptions options, ProgramSymbols symbols, IAssembler<Instruction> assembler)
    {
        (this.options, this.symbols, this.assembler) = (options, symbols, assembler);
        code = new CodeWriter(keepsUnwindRecords: options.HasDebugInformation);
        planner = new Planner(Machine.Description, symbols.Areas, options);
    }

    public static void Generate(
        PolizProgram program, CodeOptions options, Platform platform, IAssembler<Instruction> assembler)
    {
        var variables = new VariableTable(program.Model);
        var symbols = new ProgramSymbols(program, variables, platform, assembler);
        var generator = new CodeGenerator(options, symbols, assembler);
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
        var plan = planner.Plan(routine);
        var frame = new Frame(routine, plan.Needs, symbols.Areas);
        var emitter = new Emitter(plan, frame, symbols, code);
        emitter.EmitRoutine();
        assembler.AddRoutine(symbols.SymbolOf(routine.Procedure), routine.Procedure, code.Finish());

        if (options.VariablePlaced is { } report && !routine.IsInSsaForm)
        {
            foreach (var address in routine.Parameters.Concat(routine.Locals))
                report(address.Variable, Unwinding.PlaceOf(frame.HomeOf(address, size: 0)));
        }
        if (plan.Steps is { } steps)
        {
            options.Recorder!.Routines[routine.Procedure] =
                steps.Finish(frame.ToRecord(), plan.Placement, emitter.PatternOf);
        }
    }
}
