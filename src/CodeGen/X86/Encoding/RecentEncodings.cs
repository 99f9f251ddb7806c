using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

namespace MiniCompiler.CodeGen;

/// <summary>Compiled code repeats a few thousand instructions, so their bytes are kept in a small hash table.</summary>
internal sealed class RecentEncodings
{
    private const int IndexBits = 10, LongestInstruction = 15;

    private Entry[]? entries;
    private Entry unkept;
    private int count;

    /// <summary>If the instruction is not known, the caller fills in the bytes.</summary>
    public ref Entry EntryFor(in Instruction instruction, out bool isKnown)
    {
        // A small program is done before the table would pay for its memory.
        isKnown = false;
        if (++count < 4 << IndexBits || instruction.Repeats || instruction.Third.Form != OperandForm.None
            || KeyOf(instruction.First) is not { } first || KeyOf(instruction.Second) is not { } second)
            return ref unkept;

        var key = (first, second, (int)instruction.Mnemonic);
        var hash = ((first * 0x9E3779B97F4A7C15 + second) * 0x9E3779B97F4A7C15 + (ulong)key.Item3) * 0x9E3779B97F4A7C15;
        ref var entry = ref (entries ??= new Entry[1 << IndexBits])[hash >> (64 - IndexBits)];
        isKnown = entry.Key == key;
        entry.Key = key;
        return ref entry;
    }

    /// <summary>Null for an operand that needs a relocation, or holds a wide number.</summary>
    private static ulong? KeyOf(in MachineOperand operand) =>
        operand.Symbol is null && operand.Value == (int)operand.Value
        ? (ulong)operand.Value << 32 | operand.Shape
        : null;

    internal struct Entry
    {
        public (ulong First, ulong Second, int Mnemonic) Key;

        private Buffer buffer;
        private byte length;

        [UnscopedRef]
        public ReadOnlySpan<byte> Bytes
        {
            readonly get => buffer[..length];
            set
            {
                value.CopyTo(buffer);
                length = (byte)value.Length;
            }
        }
    }

    [InlineArray(LongestInstruction)]
    private struct Buffer
    {
        private byte first;
    }
}
