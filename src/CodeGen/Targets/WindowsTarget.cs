using MiniCompiler.CodeGen.X64;

namespace MiniCompiler.CodeGen;

internal sealed class WindowsTarget : X64Target<WindowsPlatform>
{
    public override string Name => "windows-x64";

    public override string ExecutableSuffix => ".exe";

    protected override NasmFormat NasmFormatFor(WindowsPlatform platform) => NasmFormat(
        building:
        [
            "nasm -f win64 prog.asm, and then one of",
            "ld prog.obj -o prog.exe -e _start --image-base 0x400000 --disable-dynamicbase -lkernel32",
            "link prog.obj kernel32.lib /entry:_start /subsystem:console /fixed /largeaddressaware:no",
        ],
        constants: ".rdata",
        linkage: [.. platform.Imports.Select(import => $"extern __imp_{import.Name}")]);

    protected override SectionAddresses LayOut(ObjectModule module) => PeWriter.LayOut(module);

    protected override byte[] Write(
        ObjectModule module, WindowsPlatform platform, OutputKind kind, DebugInformation? debug) =>
        PeWriter.Write(module, platform.Start, platform.Imports);
}
