using MiniCompiler.Semantics;

namespace MiniCompiler.IR;

/// <summary>
/// The rules of <see cref="Folding"/> that gather the constant parts of an address into the offset of its user.
/// </summary>
internal static class AddressFolding
{
    /// <summary>Offsets stay well inside what an instruction can hold beside a variable's address.</summary>
    public const long LargestOffset = (1 << 28) - 1;

    public static Operand? Simplify(Tetrad tetrad)
    {
        switch (tetrad)
        {
            case { Opcode: Opcode.Outer }:
                return tetrad.First is Tetrad { Opcode: Opcode.Frame } ? tetrad.Variable : null;
            case { Opcode: Opcode.Field, Offset: 0 }:
                return tetrad.First;
            case { Opcode: Opcode.Element, Second: Constant index, Third: Constant stride }
                when Int128.Abs(index.Type.ValueOf(index.Value) * stride.Value + tetrad.Offset) <= LargestOffset:
                var offset = index.Value * stride.Value + tetrad.Offset;
                tetrad.Become(Opcode.Field, tetrad.First);
                tetrad.Offset = offset;
                return tetrad;
            case { Opcode: Opcode.Element } when Identities.Widened(tetrad.Second) is { } narrow:
                tetrad.Second = narrow;
                return tetrad;
            case { First: Tetrad { Opcode: Opcode.Field } field }
                when Int128.Abs(tetrad.Offset + field.Offset) <= LargestOffset:
                (tetrad.First, tetrad.Offset, tetrad.FieldName) = (field.First, tetrad.Offset + field.Offset, null);
                return tetrad;
            case { Opcode: Opcode.Load, First: Address { Variable.Bytes: { } bytes } }
                when tetrad.Offset >= 0 && tetrad.Offset + tetrad.Type.Size <= bytes.Length:
                long bits = 0;
                for (var i = tetrad.Type.Size - 1; i >= 0; i--)
                    bits = bits << 8 | bytes[tetrad.Offset + i];
                return new Constant(tetrad.Type.Wrap(bits), tetrad.Type);
            default:
                return null;
        }
    }
}
