using MiniCompiler.IR;
using MiniCompiler.Semantics;
using MiniCompiler.Text;

namespace MiniCompiler.CodeGen.I8086;

/// <summary>
/// Phases 5 and 6 for the 8086: takes each routine from tetrads to instructions, and hands those to phase 7.
/// </summary>
internal sealed class CodeGenerator
{
    /// <summary>AX does the work, and every temporary lies in the frame, so there is little to describe.</summary>
    private static readonly MachineDescription Machine = new(DataModel.I8086);

    private readonly PolizProgram program;
    private readonly CodeOptions options;
    private readonly IAssembler<Instruction> assembler;
    private readonly VariableTable variables;
    private readonly ProgramSymbols symbols;
    private Diagnostic? error;

    private CodeGenerator(PolizProgram program, CodeOptions options, IAssembler<Instruction> assembler)
    {
        (this.program, this.options, this.assembler) = (program, options, assembler);
        variables = new VariableTable(program.Model);
        symbols = new ProgramSymbols(program, variables, options.Optimizes, assembler);
    }

    /// <summary>Gives the error if a frame is too large, or else null.</summary>
    public static Diagnostic? Generate(PolizProgram program, CodeOptions options, IAssembler<Instruction> assembler) =>
        new CodeGenerator(program, options, assembler).Generate();

    private Diagnostic? Generate()
    {
        Symbol firstVariable = new("dos.variables", Section.Variables) { OpensSection = true };
        Symbol entry = new("dos.entry") { OpensSection = true }, heap = new("dos.heap", Section.Variables);
        var support = symbols.Support;
        support.Define("dos.variables", firstVariable);
        support.Define("dos.heap", heap);
        support.Define("dos.program", symbols.AddressOf(program.Source.Entry).Symbol!);
        support.Define("dos.fail", symbols.AddressOf(program.Source.Fail).Symbol!);
        assembler.AddVariable(firstVariable, 0, 2);

        // DOS starts a .COM program at its first byte.
        assembler.AddRoutine(entry, null, [new(Iced.Intel.Mnemonic.Jmp, support.Resolve("_start"))]);
        support.AddTo(assembler);
        Goal? goal = options.Optimizes ? Goal.Size : null;
        WholeProgram.Compile(program, Machine, variables, goal, options.Recorder?.Tetrads, Generate);
        support.AddTo(assembler);
        symbols.Storage.Place(options, Machine);
        assembler.AddVariable(heap, 0, 2);
        return error;
    }

    private void Generate(Routine routine)
    {
        if (routine.IsInSsaForm)
            Selection.Run(routine);
        var frame = new Frame(routine, symbols.Areas, hasCallSite: !options.Optimizes);
        var code = new Emitter(routine, frame, symbols, options.Optimizes).Emit();
        if (frame.Size > DosTarget.Room)
            error ??= TargetMessages.FrameTooLarge(routine.Procedure, frame.Size, DosTarget.Room);

        var symbol = symbols.AddressOf(routine.Procedure).Symbol!;
        assembler.AddRoutine(symbol, routine.Procedure, [.. code.Select(line => line.Instruction)]);
        if (options.Recorder?.Tetrads.HistoryOf(routine.Procedure) is { Printer: var printer })
            options.Recorder.Routines[routine.Procedure] = Record(routine, frame, code, printer);
    }

    private static RoutineCode Record(Routine routine, Frame frame, List<Line> code, TetradPrinter printer) => new(
        frame.ToRecord(), [.. Steps(routine, code, printer)], LiveRanges: [],
        [.. code.Select(line => line.Cause is { } cause ? LinesOf(cause, printer) : [])]);

    private static TetradLine[] LinesOf(Tetrad root, TetradPrinter printer) =>
    [
        .. root.Operands.ToArray().OfType<Tetrad>().Where(part => part.IsCovered)
            .SelectMany(part => LinesOf(part, printer)),
        printer.Line(root),
    ];

    private static IEnumerable<CodeStep> Steps(Routine routine, List<Line> code, TetradPrinter printer)
    {
        var byCause = code.ToLookup(line => line.Cause, line => line.Instruction);
        List<IInstruction> prologue = [.. code.TakeWhile(line => line.Cause is null).Select(line => line.Instruction)];
        foreach (var tetrads in routine.AllTetrads().GroupBy(tetrad => tetrad.Block!))
        {
            var opening = tetrads.TakeWhile(tetrad => tetrad.Opcode is Opcode.Phi or Opcode.Parameter).ToList();
            yield return new CodeStep(
                printer.LabelOf(tetrads.Key), [.. opening.Select(tetrad => printer.Line(tetrad))], "",
                tetrads.Key == routine.Entry ? prologue : []);
            foreach (var tetrad in tetrads.Skip(opening.Count))
            {
                var pattern = Productions.TitleOf(Productions.For(tetrad));
                yield return new CodeStep(null, LinesOf(tetrad, printer), pattern, [.. byCause[tetrad]]);
            }
        }
    }
}
