using System.Buffers.Binary;
using MiniCompiler.Semantics;

namespace MiniCompiler.CodeGen;

/// <summary>
/// What goes into a field, where S is the address of the symbol, A the addend and P the address of the field itself:
/// S + A for the absolute kinds, S + A - P for the relative ones. The processor extends a Signed32 by its sign.
/// </summary>
internal enum RelocationKind : byte { Absolute16, Absolute32, Signed32, Absolute64, Relative16, Relative32 }

/// <summary>A field, at an offset in its section, that cannot be filled in until the sections have addresses.</summary>
internal readonly record struct Relocation(int Offset, RelocationKind Kind, Symbol Symbol, long Addend);

/// <summary>A routine, a constant or a variable.</summary>
internal sealed record Definition(Symbol Symbol, long Size)
{
    public Procedure? Procedure { get; init; }

    /// <summary>The lines of a routine, if they were asked for.</summary>
    public PlacedLine[] Lines { get; init; } = [];
}

internal readonly record struct PlacedLine(IInstruction Instruction, int Offset, int Length);

/// <summary>Where the sections lie in memory.</summary>
internal readonly record struct SectionAddresses(long Code, long Constants, long Variables, long Imports = 0)
{
    public long Of(Section section) => section switch
    {
        Section.Code => Code,
        Section.Constants => Constants,
        Section.Variables => Variables,
        _ => Imports,
    };

    public long Of(Symbol symbol) => symbol.Offset >= 0
        ? Of(symbol.Section) + symbol.Offset
        : throw new InvalidOperationException($"the symbol {symbol.Name} is used but not defined");
}

/// <summary>The course's relocatable object module: three sections, their symbols and their relocations.</summary>
internal sealed class ObjectModule
{
    /// <summary>No symbol asks for more, so a section may be put at any multiple of this.</summary>
    public const int SectionAlignment = 64;

    public ByteBuffer Code { get; } = new();

    public ByteBuffer Constants { get; } = new();

    public long VariablesSize { get; set; }

    public List<Definition> Definitions { get; } = [];

    public List<Relocation> CodeRelocations { get; } = [];

    public List<Relocation> ConstantRelocations { get; } = [];

    /// <summary>Puts the sections one after another, each at a multiple of the boundary.</summary>
    public SectionAddresses LayOut(long code, int boundary)
    {
        var constants = Offsets.RoundUp(code + Code.Length, boundary);
        return new SectionAddresses(code, constants, Offsets.RoundUp(constants + Constants.Length, boundary));
    }

    /// <summary>Does the linker's work: fills in every relocated field.</summary>
    public void Link(SectionAddresses addresses)
    {
        Link(Code.Span, addresses.Code, CodeRelocations, addresses);
        Link(Constants.Span, addresses.Constants, ConstantRelocations, addresses);
    }

    private static void Link(Span<byte> section, long start, List<Relocation> relocations, SectionAddresses addresses)
    {
        foreach (var (offset, kind, symbol, addend) in relocations)
        {
            var value = addresses.Of(symbol) + addend;
            if (kind is RelocationKind.Relative16 or RelocationKind.Relative32)
                value -= start + offset;

            if (kind is RelocationKind.Absolute16 or RelocationKind.Relative16)
                BinaryPrimitives.WriteInt16LittleEndian(section[offset..], (short)value);
            else if (kind == RelocationKind.Absolute64)
                BinaryPrimitives.WriteInt64LittleEndian(section[offset..], value);
            else
                BinaryPrimitives.WriteInt32LittleEndian(section[offset..], (int)value);
        }
    }
}
