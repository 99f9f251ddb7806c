using MiniCompiler.CodeGen.X64;

namespace MiniCompiler.CodeGen;

internal sealed class LinuxTarget : X64Target<LinuxPlatform>
{
    public override string Name => "linux-x64";

    public override string ExecutableSuffix => "";

    public override bool HasObjectFiles => true;

    public override bool HasDebugInformation => true;

    protected override NasmFormat NasmFormatFor(LinuxPlatform platform) => NasmFormat(
        building: ["nasm -f elf64 prog.asm && ld prog.o -o prog"],
        constants: ".rodata",
        linkage: ["section .note.GNU-stack noalloc noexec nowrite progbits"]);

    protected override SectionAddresses LayOut(ObjectModule module) => ElfWriter.LayOut(module);

    protected override byte[] Write(
        ObjectModule module, LinuxPlatform platform, OutputKind kind, DebugInformation? debug) =>
        kind == OutputKind.Object
            ? ElfWriter.WriteObject(module, platform.Start)
            : ElfWriter.WriteExecutable(module, platform.Start, debug);
}
