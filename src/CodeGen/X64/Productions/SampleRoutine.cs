using MiniCompiler.IR;
using MiniCompiler.Semantics;
using MiniCompiler.Text;

namespace MiniCompiler.CodeGen.X64;

/// <summary>
/// A program round a single tetrad, whose operands x, y and z and whose result M have registers of their own.
/// </summary>
internal sealed class SampleRoutine : Placement
{
    /// <summary>No production asks for these registers by name.</summary>
    private const int FirstWhole = 12, FirstReal = 24;

    private const string Names = "xyzM";

    private readonly Procedure procedure;
    private readonly Tetrad?[] operands = new Tetrad?[3];

    public SampleRoutine()
    {
        procedure = new("P", new("Sample", IsLibrary: false), new Location(new SourceFile("", ""), default)) { Id = 0 };
        Variable[] locals = [Captured("u", id: 0), Captured("v", id: 1)];
        procedure.Locals.AddRange(locals);
        var model = Machine.Description.Model;
        Program = new PolizProgram(new(model, procedure, procedure, HasChecks: true), [new(procedure, [])], locals);
        Routine = new Routine(procedure, new VariableTable(model));
        Routine.Locals.AddRange(locals.Select(Routine.Variables.AddressOf));
        Routine.Blocks.Add(Routine.NewBlock());
    }

    public PolizProgram Program { get; }

    public Routine Routine { get; }

    public override int SlotCount => 0;

    /// <summary>Null for a register that stands for nothing of the tetrad's.</summary>
    public static string? NameOf(int register) => (register - (register >= FirstReal ? FirstReal : FirstWhole)) switch
    {
        var index and >= 0 and < 4 => Names[index..(index + 1)],
        _ => null,
    };

    public Tetrad X(Scalar type) => operands[0] ??= Of(Opcode.Parameter, type);

    public Tetrad Y(Scalar type) => operands[1] ??= Of(Opcode.Parameter, type);

    public Tetrad Z(Scalar type) => operands[2] ??= Of(Opcode.Parameter, type);

    public Tetrad Of(Opcode opcode, Scalar type, params ReadOnlySpan<Operand> parts) =>
        Routine.Entry.Append(Routine.NewTetrad(opcode, type, procedure.Declaration, parts));

    public Tetrad Covered(Opcode opcode, Scalar type, params ReadOnlySpan<Operand> parts)
    {
        var part = Routine.NewTetrad(opcode, type, procedure.Declaration, parts);
        part.IsCovered = true;
        return part;
    }

    public Tetrad WithCallee(Tetrad call)
    {
        call.Callee = procedure;
        return call;
    }

    public Tetrad WithCaptured(Tetrad outer)
    {
        outer.Variable = Routine.Locals[^1];
        return outer;
    }

    public Tetrad WithLanding(Tetrad mark)
    {
        mark.Landing = NewBlock();
        return mark;
    }

    public Tetrad WithSuccessors(int count, Tetrad jump)
    {
        for (var i = 0; i < count; i++)
            Routine.Entry.AddEdge(NewBlock());
        return jump;
    }

    public override Place PlaceOf(Tetrad temporary, Tetrad user) => At(Array.IndexOf(operands, temporary), temporary);

    public override Place ResultOf(Tetrad tetrad) => At(operands.Length, tetrad);

    private static Place At(int index, Tetrad value) =>
        Place.InRegister(index + (value.Type == Scalar.Real || value.Type.IsVector ? FirstReal : FirstWhole));

    private Variable Captured(string name, int id) =>
        new(name, PlainType.Of(Scalar.Int64), VariableKind.Local) { Id = id, Owner = procedure, IsCaptured = true };

    private Block NewBlock()
    {
        var block = Routine.NewBlock();
        block.Append(Routine.NewTetrad(Opcode.Unreachable, Scalar.None, procedure.Declaration));
        Routine.Blocks.Add(block);
        return block;
    }
}
