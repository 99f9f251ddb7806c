using LibObjectFile.Dwarf;

namespace MiniCompiler.CodeGen;

/// <summary>
/// Writes .debug_frame, from which a debugger finds the caller, and the caller's registers, at any instruction. It
/// holds the routines' own <see cref="UnwindRecord"/>s, each at its place in the code.
/// </summary>
internal static class CallFrames
{
    // DWARF's instructions.
    private const byte Advance = 0x04, SavedAt = 0x05, Undefined = 0x07, Remember = 0x0A, Recall = 0x0B, Define = 0x0C;

    public static MemoryStream Write(IEnumerable<Definition> routines, long codeAddress, UnwindConvention convention)
    {
        // Code is counted in bytes, and so is depth, which goes toward lower addresses.
        const byte Version = 1, NoAugmentation = 0, CodeUnit = 1, MinusOne = 0x7F;
        var section = new MemoryStream();
        WriteEntry(section, entry =>
        {
            entry.Write(-1);
            entry.Write([Version, NoAugmentation, CodeUnit, MinusOne, (byte)convention.ReturnAddress]);
            foreach (var record in convention.AtEntry)
                Write(entry, record);
        });
        foreach (var routine in routines)
        {
            WriteEntry(section, entry =>
            {
                entry.Write(0); // where the common entry above lies
                entry.Write(codeAddress + routine.Symbol.Offset);
                entry.Write(routine.Size);
                WriteRecords(entry, routine);
            });
        }
        return section;
    }

    // An entry starts with its length, and is padded with zeros, which do nothing.
    private static void WriteEntry(MemoryStream section, Action<BinaryWriter> write)
    {
        var start = section.Position;
        using var entry = new BinaryWriter(section, System.Text.Encoding.ASCII, leaveOpen: true);
        entry.Write(0);
        write(entry);
        entry.Write(new byte[-section.Position & 7]);
        section.Position = start;
        entry.Write((int)(section.Length - start - sizeof(int)));
        section.Position = section.Length;
    }

    private static void WriteRecords(BinaryWriter entry, Definition routine)
    {
        var reached = (int)routine.Symbol.Offset;
        foreach (var (line, offset, _) in routine.Lines.Where(line => line.Instruction.Kind == LineKind.Unwind))
        {
            if (offset > reached)
            {
                entry.Write(Advance);
                entry.Write(offset - reached);
                reached = offset;
            }
            Write(entry, line.Unwind);
        }
    }

    private static void Write(BinaryWriter entry, UnwindRecord record)
    {
        (byte Code, long[] Operands) instruction = record.Kind switch
        {
            UnwindKind.FrameAddress => (Define, [record.Register, record.Depth]),
            UnwindKind.Saved => (SavedAt, [record.Register, record.Depth]),
            UnwindKind.Lost => (Undefined, [record.Register]),
            UnwindKind.Remember => (Remember, []),
            UnwindKind.Recall => (Recall, []),
            _ => throw new ArgumentOutOfRangeException(nameof(record)),
        };
        entry.Write(instruction.Code);
        foreach (var operand in instruction.Operands)
            entry.BaseStream.WriteULEB128((ulong)operand);
    }
}
