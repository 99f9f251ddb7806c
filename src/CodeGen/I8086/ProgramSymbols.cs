using MiniCompiler.IR;
using MiniCompiler.Semantics;

namespace MiniCompiler.CodeGen.I8086;

/// <summary>What the code of all routines refers to.</summary>
internal sealed class ProgramSymbols(
    PolizProgram program, VariableTable variables, bool optimizes, IDataAssembler assembler)
{
    private readonly Symbol?[] procedures = new Symbol?[program.Procedures.Count];

    public StaticStorage Storage { get; } = new(program, assembler);

    public CapturedAreas Areas { get; } = new(variables);

    public SupportCode Support { get; } = new();

    public InstructionReader Reader { get; } = new();

    public MachineOperand AddressOf(Procedure procedure) => procedure.Primitive switch
    {
        Primitive.None => MachineOperand.AddressOf(procedures[procedure.Id] ??= new Symbol(procedure.QualifiedName)),
        Primitive.ActiveCalls when optimizes => Support.Resolve("Primitives.NoActiveCalls"),
        _ => Support.Resolve($"Primitives.{procedure.Primitive}"),
    };

    public MachineOperand AddressOfSite(int offset) => MachineOperand.AddressOf(Storage.Sites, offset);

    public Symbol AddJumpTable(IReadOnlyList<(Symbol, long)> entries)
    {
        var table = new Symbol("cases", Section.Constants);
        assembler.AddAddresses(table, entries);
        return table;
    }
}
