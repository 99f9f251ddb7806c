using MiniCompiler.IR;
using MiniCompiler.Semantics;

namespace MiniCompiler.CodeGen.X64;

/// <summary>What the code of all routines refers to.</summary>
internal sealed class ProgramSymbols(
    PolizProgram program, VariableTable variables, Platform platform, IDataAssembler assembler)
{
    private readonly Symbol?[] procedures = new Symbol?[program.Procedures.Count];

    public Platform Platform { get; } = platform;

    public bool HasChecks { get; } = program.Source.HasChecks;

    public StaticStorage Storage { get; } = new(program, assembler);

    public CapturedAreas Areas { get; } = new(variables);

    /// <summary>Where a failed check jumps to.</summary>
    public Symbol Failure { get; } = new("fail");

    /// <summary>Those that some code has called.</summary>
    public Dictionary<Primitive, Symbol> Primitives { get; } = [];

    public Symbol SymbolOf(Procedure procedure) => procedures[procedure.Id] ??=
        procedure.Primitive == Primitive.None
            ? new Symbol(procedure.QualifiedName)
            : SymbolOf(procedure.Primitive, procedure.Name);

    public Symbol SymbolOf(Primitive primitive, string name)
    {
        if (!Primitives.TryGetValue(primitive, out var symbol))
            Primitives[primitive] = symbol = new Symbol($"Primitives.{name}");
        return symbol;
    }

    public MachineOperand AddressOfSite(int offset) => MachineOperand.AddressOf(Storage.Sites, offset);

    public Symbol AddJumpTable(IReadOnlyList<(Symbol, long)> entries)
    {
        var table = new Symbol("cases", Section.Constants);
        assembler.AddAddresses(table, entries);
        return table;
    }
}
