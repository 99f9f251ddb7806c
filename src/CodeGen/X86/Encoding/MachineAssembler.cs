using MiniCompiler.Semantics;

namespace MiniCompiler.CodeGen;

/// <summary>Assembles into machine code: the result is an <see cref="ObjectModule"/>.</summary>
internal sealed class MachineAssembler : IAssembler<Instruction>
{
    private readonly Processor processor;
    private readonly bool keepsLines;
    private readonly RoutineEncoder encoder;

    /// <param name="keepsLines">Whether to record where each line went, for a listing or a debugger.</param>
    public MachineAssembler(Processor processor, bool keepsLines = false)
    {
        this.processor = processor;
        this.keepsLines = keepsLines;
        encoder = new RoutineEncoder(processor, Module);
    }

    public ObjectModule Module { get; } = new();

    /// <summary>An x64 fetches instructions in aligned blocks; an 8086 has no bytes to spare.</summary>
    public static int RoutineAlignment(Processor processor) => processor == Processor.X64 ? 16 : 1;

    public void AddRoutine(Symbol symbol, Procedure? procedure, ReadOnlySpan<Instruction> code)
    {
        encoder.Align(RoutineAlignment(processor));
        symbol.Offset = Module.Code.Length;
        var offsets = keepsLines ? new int[code.Length] : [];
        encoder.Encode(code, offsets);

        var end = Module.Code.Length;
        var lines = keepsLines ? new PlacedLine[code.Length] : [];
        for (var i = 0; i < lines.Length; i++)
            lines[i] = new PlacedLine(code[i], offsets[i], (i + 1 < lines.Length ? offsets[i + 1] : end) - offsets[i]);
        Module.Definitions.Add(new Definition(symbol, end - symbol.Offset) { Procedure = procedure, Lines = lines });
    }

    public void AddConstant(Symbol symbol, ReadOnlySpan<byte> bytes, int alignment)
    {
        PlaceConstant(symbol, bytes.Length, alignment);
        Module.Constants.Write(bytes);
    }

    public void AddAddresses(Symbol symbol, IReadOnlyList<(Symbol Target, long Offset)> addresses)
    {
        var (kind, size) = processor == Processor.X64 ? (RelocationKind.Absolute64, 8) : (RelocationKind.Absolute16, 2);
        PlaceConstant(symbol, addresses.Count * size, size);
        foreach (var (target, offset) in addresses)
        {
            Module.ConstantRelocations.Add(new Relocation(Module.Constants.Length, kind, target, offset));
            Module.Constants.WriteZeros(size);
        }
    }

    public void AddVariable(Symbol symbol, long size, int alignment)
    {
        symbol.Offset = Offsets.RoundUp(Module.VariablesSize, alignment);
        Module.VariablesSize = symbol.Offset + size;
        Module.Definitions.Add(new Definition(symbol, size));
    }

    private void PlaceConstant(Symbol symbol, int size, int alignment)
    {
        symbol.Offset = Offsets.RoundUp(Module.Constants.Length, alignment);
        Module.Constants.WriteZeros((int)symbol.Offset - Module.Constants.Length);
        Module.Definitions.Add(new Definition(symbol, size));
    }
}
