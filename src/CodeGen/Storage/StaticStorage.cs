using System.Buffers.Binary;
using MiniCompiler.IR;
using MiniCompiler.Semantics;
using MiniCompiler.Text;

namespace MiniCompiler.CodeGen;

/// <summary>
/// Phase 5 for all that lasts as long as the program: globals, strings, numbers that fit no instruction, and the
/// sites of run-time errors. Only what the code mentions gets storage.
/// </summary>
internal sealed class StaticStorage(PolizProgram program, IDataAssembler assembler)
{
    private const int LargeArray = 256;

    private readonly Symbol?[] symbols = new Symbol?[program.Variables.Count];
    private readonly Dictionary<long, Symbol> numbers = [];
    private readonly SiteTable sites = new(program.Model);

    /// <summary>The block that all sites lie in.</summary>
    public Symbol Sites { get; } = new("sites", Section.Constants) { ServesAllModules = true };

    public Symbol SymbolOf(Variable variable) => symbols[variable.Id] ??= variable.Kind == VariableKind.Constant
        ? new Symbol($"constant {variable.Name}", Section.Constants)
        : new Symbol($"{variable.Module?.Name}.{variable.Name}", Section.Variables) { Module = variable.Module };

    /// <summary>Eight bytes that hold the number.</summary>
    public Symbol Number(long bits)
    {
        if (!numbers.TryGetValue(bits, out var symbol))
            numbers[bits] = symbol = new Symbol("number", Section.Constants);
        return symbol;
    }

    /// <summary>Adds a site, and gives its offset from <see cref="Sites"/>.</summary>
    public int AddSite(Location place, Trap trap) => sites.Add(place, trap);

    public int AddCallSite(Location place, Procedure caller) => sites.AddCall(place, caller);

    /// <summary>Hands it all to the assembler, once the code is complete.</summary>
    public void Place(CodeOptions options, MachineDescription machine)
    {
        var arrayAlignment = options.Optimizes ? machine.ArrayAlignment : 1;

        // Scalars come first, so that they share few cache lines and pages.
        foreach (var scalars in (ReadOnlySpan<bool>)[true, false])
        {
            foreach (var variable in program.Variables)
            {
                if (symbols[variable.Id] is { } symbol && variable.Scalar != Scalar.None == scalars)
                    Place(variable, symbol, arrayAlignment, options);
            }
        }

        Span<byte> bytes = stackalloc byte[sizeof(long)];
        foreach (var (bits, symbol) in numbers)
        {
            BinaryPrimitives.WriteInt64LittleEndian(bytes, bits);
            assembler.AddConstant(symbol, bytes, program.Model.MaxAlignment);
        }
        assembler.AddConstant(Sites, sites.Bytes, program.Model.WordSize);
    }

    private void Place(Variable variable, Symbol symbol, int arrayAlignment, CodeOptions options)
    {
        var size = variable.Bytes?.Length ?? variable.Type.Size;
        var alignment = Math.Max(size >= LargeArray ? arrayAlignment : 1, variable.Type.Alignment);
        if (variable.Bytes is null)
            assembler.AddVariable(symbol, size, alignment);
        else
            assembler.AddConstant(symbol, variable.Bytes, alignment);

        options.Recorder?.Statics.Add(new StaticRecord(variable, symbol));
        options.VariablePlaced?.Invoke(variable, new VariablePlace(symbol));
    }
}
