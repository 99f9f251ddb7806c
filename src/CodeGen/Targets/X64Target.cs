using MiniCompiler.CodeGen.X64;
using MiniCompiler.IR;
using MiniCompiler.Semantics;
using MiniCompiler.Text;

namespace MiniCompiler.CodeGen;

/// <summary>What Linux and Windows share: all but the platform and the file format.</summary>
internal abstract class X64Target<TPlatform> : Target where TPlatform : Platform, new()
{
    // Every symbol must lie in the lowest 2 GB, and Windows wants some of that room for itself.
    private const long MaxVariablesSize = 1536L << 20;

    public override DataModel Model => DataModel.X64;

    public override IReadOnlyList<ProductionRecord> Productions => ShownProductions.For(new TPlatform());

    public override byte[]? Build(PolizProgram program, CodeOptions options, OutputKind kind, DiagnosticBag diagnostics)
    {
        if (!Fits(program, diagnostics))
            return null;

        var platform = new TPlatform();
        if (kind == OutputKind.Assembly)
        {
            var code = new ReadingOrder<Instruction>(program.MainBody.Module);
            CodeGenerator.Generate(program, options, platform, code);
            return NasmFile.Write(program, options, code, NasmFormatFor(platform));
        }

        var debug = options.HasDebugInformation && HasDebugInformation
            ? new DebugInformation(program, options.WorkingFolder, Unwinding.Convention)
            : null;
        if (debug is not null)
            options = options with { VariablePlaced = debug.Place };
        var assembler = new MachineAssembler(Processor.X64, keepsLines: debug is not null);
        CodeGenerator.Generate(program, options, platform, assembler);
        return Write(assembler.Module, platform, kind, debug);
    }

    public override CodeListing? List(PolizProgram program, CodeOptions options, DiagnosticBag diagnostics)
    {
        if (!Fits(program, diagnostics))
            return null;

        var platform = new TPlatform();
        var assembler = new MachineAssembler(Processor.X64, keepsLines: true);
        CodeGenerator.Generate(program, options, platform, assembler);
        return CodeListing.Of(assembler.Module, LayOut(assembler.Module), program.MainBody.Module);
    }

    protected abstract NasmFormat NasmFormatFor(TPlatform platform);

    protected NasmFormat NasmFormat(string[] building, string constants, string[] linkage) =>
        new(Name, Processor.X64, building, constants)
        {
            Registers =
            [
                "rdi rsi rcx r8 r9 r10  arguments, from the left; xmm0 to xmm7 for reals; the rest on the stack",
                "rax, xmm0              a function's result",
                "rax rdx xmm14 xmm15    scratch, within the code of one operation",
                "rbx rbp r12 to r15     kept across a call; rbp points to the frame, if that needs a pointer",
                "[rbp-8], at -O0        where in _sites the current call is, for the report of an error",
                "edi, at `call _fail`   a check has failed: where in _sites its place and message are",
            ],
            Directives = ["default rel", "%use smartalign", "alignmode p6, nojmp"],
            Linkage = ["global _start", .. linkage],
        };

    protected abstract SectionAddresses LayOut(ObjectModule module);

    protected abstract byte[] Write(ObjectModule module, TPlatform platform, OutputKind kind, DebugInformation? debug);

    private bool Fits(PolizProgram program, DiagnosticBag diagnostics)
    {
        var size = TargetMessages.SizeOfGlobals(program);
        if (size > MaxVariablesSize)
            diagnostics.Add(TargetMessages.DataTooLarge(program, Name, size, MaxVariablesSize));
        return size <= MaxVariablesSize;
    }
}
