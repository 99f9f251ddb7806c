using Iced.Intel;
using MiniCompiler.IR;
using MiniCompiler.Semantics;
using static Iced.Intel.Mnemonic;
using static Iced.Intel.Register;

namespace MiniCompiler.CodeGen.I8086;

/// <summary>Emits the lines of a template. <see cref="Productions"/> says what its names mean.</summary>
internal sealed class TemplateFiller(
    CodeWriter code, Operands operands, Failures failures, Frame frame, ProgramSymbols symbols, bool optimizes)
{
    /// <summary>Emits a template's instructions, but for the addition of an offset of 0.</summary>
    public void FillIn(string template, Tetrad tetrad)
    {
        var names = NamesIn(tetrad);
        foreach (var text in template.Split("; "))
        {
            if (text == "check")
            {
                CheckOrCut(tetrad);
            }
            else if (text != "add ax,n" || names["n"].Operand.Value != 0)
            {
                Value? named = null;
                var instruction = symbols.Reader.Read(text, name => (named = Find(name))?.Operand ?? Resolve(name));
                if (named is { } value && value.Type != Scalar.Real && instruction.Mnemonic != Lea)
                    operands.EmitWith(instruction, value);
                else
                    code.Emit(InstructionReader.WithSizes(instruction));
            }
        }

        Value? Find(string name) => name.EndsWith(".hi", StringComparison.Ordinal) ? names[name[..^3]].Word(2)
            : !names.TryGetValue(name, out var value) ? null
            : value.Type == Scalar.Real ? value : value.Word();

        MachineOperand Resolve(string name) => name switch
        {
            "fail" => MachineOperand.AddressOf(failures.FailureOf(tetrad)),
            "m" => MachineOperand.AddressOf(code.LabelOf(tetrad.Landing)),
            _ => symbols.Support.Resolve(name),
        };
    }

    /// <summary>What x, y, z, M, n and v stand for in this tetrad's template.</summary>
    private Dictionary<string, Value> NamesIn(Tetrad tetrad)
    {
        Dictionary<string, Value> names = [];
        for (var i = 0; i < tetrad.Operands.Length; i++)
            names["xyz"[i..(i + 1)]] = operands.ValueOf(tetrad.Operands[i]);
        if (tetrad.Type != Scalar.None)
            names["M"] = operands.ValueOf(tetrad);

        // If y has just been worked out, it is still in AX.
        if (optimizes && tetrad.Opcode.IsCommutative && tetrad.Second == tetrad.Previous)
            (names["x"], names["y"]) = (names["y"], names["x"]);

        var offset = tetrad.Opcode == Opcode.Outer ? symbols.Areas.OffsetOf(tetrad.Variable!) : tetrad.Offset;
        if (tetrad.Opcode is Opcode.Field or Opcode.Element && tetrad.First is Address)
            (names["x"], offset) = (names["x"] with { Operand = Operands.Displace(names["x"].Operand, offset) }, 0);
        names["n"] = new Value(offset, Scalar.UInt16);

        var moved = tetrad.Opcode == Opcode.Store ? tetrad.Second : tetrad;
        if (tetrad.Opcode == Opcode.Assign)
            names["v"] = operands.ValueOf(tetrad.Variable?.Name ?? (Operand)tetrad);
        else if (tetrad.Opcode is Opcode.Load or Opcode.Store)
            names["v"] = operands.PlaceAt(tetrad.First, offset, moved.Type);
        else if (tetrad.Opcode == Opcode.Frame)
            names["v"] = new Value(frame.Area, Scalar.UInt16);
        return names;
    }

    private void CheckOrCut(Tetrad tetrad)
    {
        if (tetrad.Trap is null)
        {
            operands.Extend(tetrad.Type);
        }
        else if (tetrad.Type.Size > 1)
        {
            code.JumpTo(failures.FailureOf(tetrad), tetrad.Type.IsSigned ? Jo : Jb);
        }
        else
        {
            code.Emit(Mov, DX, AX);
            operands.Extend(tetrad.Type);
            code.Emit(Cmp, AX, DX);
            code.JumpTo(failures.FailureOf(tetrad), Jne);
        }
    }
}
