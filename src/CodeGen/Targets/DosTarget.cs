using MiniCompiler.IR;
using MiniCompiler.Semantics;
using MiniCompiler.Text;

namespace MiniCompiler.CodeGen;

/// <summary>A .COM file is the program's code and constants, just as DOS puts them into one segment of 64 KB.</summary>
internal sealed class DosTarget : Target
{
    public const string TargetName = "dos-8086";

    /// <summary>What is left of the segment beside DOS's own bytes and the least stack that is of any use.</summary>
    public const int Room = 0x1_0000 - Origin - 3072;

    private const int Origin = 0x100;

    // An item makes about two bytes of code, so a longer program is refused without the wait for its code.
    private const int MostItems = 100_000;

    private static NasmFormat Format => new(TargetName, Processor.I8086, ["nasm -f bin prog.asm -o PROG.COM"], ".data")
    {
        Registers =
        [
            "ax                     the operand and result of an operation; dx:ax for 32 bits, st0 for reals",
            "bx cx dx si di         scratch, within the code of one operation",
            "bp                     points to the frame, and is all that a call keeps",
            "sp                     arguments are pushed from the left, and the callee pops them",
            "[bp-2], at -O0         where in _sites the current call is, for the report of an error",
            "si, at a jump to fail  a check has failed: where in _sites its place and message are",
        ],
        Directives = ["cpu 8086", "org 0x100", "section .data align=2", "section .bss align=2"],
    };

    public override string Name => TargetName;

    public override DataModel Model => DataModel.I8086;

    public override string ExecutableSuffix => ".com";

    public override IReadOnlyList<ProductionRecord> Productions => I8086.Productions.Describe();

    public override byte[]? Build(PolizProgram program, CodeOptions options, OutputKind kind, DiagnosticBag diagnostics)
    {
        // Only machine code can tell whether the program fits, so it is made beside NASM text too.
        var machine = new MachineAssembler(Processor.I8086);
        if (Generate(program, options, machine, diagnostics) is not { } code)
            return null;
        if (kind == OutputKind.Assembly)
            return NasmFile.Write(program, options, code, Format);

        var module = machine.Module;
        var addresses = LayOut(module);
        module.Link(addresses);
        var padding = new byte[addresses.Constants - Origin - module.Code.Length];
        return [.. module.Code.Span, .. padding, .. module.Constants.Span];
    }

    public override CodeListing? List(PolizProgram program, CodeOptions options, DiagnosticBag diagnostics)
    {
        var machine = new MachineAssembler(Processor.I8086, keepsLines: true);
        return Generate(program, options, machine, diagnostics) is null
            ? null
            : CodeListing.Of(machine.Module, LayOut(machine.Module), program.MainBody.Module);
    }

    private static SectionAddresses LayOut(ObjectModule module) => module.LayOut(Origin, 2);

    // The bytes are put in the order of the NASM source too, so that NASM makes the same file of that.
    private static ReadingOrder<Instruction>? Generate(
        PolizProgram program, CodeOptions options, MachineAssembler machine, DiagnosticBag diagnostics)
    {
        var (code, module) = (new ReadingOrder<Instruction>(program.MainBody.Module), machine.Module);
        var items = program.Procedures.Sum(procedure => procedure.Items.Length);
        var error = items > MostItems
            ? TargetMessages.ProgramTooLong(program, items, MostItems)
            : I8086.CodeGenerator.Generate(program, options, code);
        code.HandTo(machine);
        if (module.VariablesSize > Room)
            error ??= TargetMessages.DataTooLarge(program, TargetName, module.VariablesSize, Room);
        if (LayOut(module).Variables + module.VariablesSize - Origin > Room)
            error ??= TargetMessages.ProgramTooLarge(program, module, options.Optimizes);
        if (error is not null)
            diagnostics.Add(error);
        return error is null ? code : null;
    }
}
