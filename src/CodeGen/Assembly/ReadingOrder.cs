using MiniCompiler.Semantics;

namespace MiniCompiler.CodeGen;

/// <summary>
/// Keeps a whole program, and hands it on in the order in which a person would read it: the main module, the user's
/// other modules, and then the library. A code generator works the other way round, since it needs callees first.
/// </summary>
/// <remarks>
/// A variable goes with its module, and a constant with the first routine that names it. A symbol that must open its
/// section stays ahead of everything.
/// </remarks>
internal sealed class ReadingOrder<TInstruction>(BoundModule main) : IAssembler<TInstruction>
    where TInstruction : IInstruction
{
    private readonly List<(Symbol Symbol, Procedure? Procedure, TInstruction[] Code)> routines = [];
    private readonly List<(Symbol Symbol, Action<IDataAssembler> Define)> data = [];

    public void AddRoutine(Symbol symbol, Procedure? procedure, ReadOnlySpan<TInstruction> code) =>
        routines.Add((symbol, procedure, code.ToArray()));

    public void AddConstant(Symbol symbol, ReadOnlySpan<byte> bytes, int alignment)
    {
        var copy = bytes.ToArray();
        data.Add((symbol, assembler => assembler.AddConstant(symbol, copy, alignment)));
    }

    public void AddAddresses(Symbol symbol, IReadOnlyList<(Symbol Target, long Offset)> addresses) =>
        data.Add((symbol, assembler => assembler.AddAddresses(symbol, addresses)));

    public void AddVariable(Symbol symbol, long size, int alignment) =>
        data.Add((symbol, assembler => assembler.AddVariable(symbol, size, alignment)));

    /// <param name="startPart">Is called before each part of the program.</param>
    public void HandTo(IAssembler<TInstruction> assembler, Action<ProgramPart>? startPart = null)
    {
        var code = ProgramPart.Sort(routines, routine => routine.Procedure, main)
            .ToLookup(routine => PartOf(routine.Symbol, routine.Procedure?.Module));
        Dictionary<Symbol, ProgramPart> firstUsers = [];
        foreach (var part in code)
        {
            foreach (var symbol in part.SelectMany(routine => routine.Code).SelectMany(line => line.Symbols))
            {
                if (symbol is { Section: Section.Constants, ServesAllModules: false })
                    firstUsers.TryAdd(symbol, part.Key);
            }
        }
        var definitions = data.ToLookup(
            each => firstUsers.GetValueOrDefault(each.Symbol) ?? PartOf(each.Symbol, each.Symbol.Module),
            each => each.Define);

        foreach (var part in code.Select(each => each.Key).Union(definitions.Select(each => each.Key)).Order())
        {
            startPart?.Invoke(part);
            foreach (var (symbol, procedure, lines) in code[part])
                assembler.AddRoutine(symbol, procedure, lines);
            foreach (var define in definitions[part])
                define(assembler);
        }
    }

    private ProgramPart PartOf(Symbol symbol, BoundModule? module) =>
        symbol.OpensSection ? new(PartKind.Opening, "") : ProgramPart.Of(module, main);
}
