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
internal sealed class ReadingOrder(BoundModule main) : IAssembler
{
    private readonly List<(Symbol Symbol, Procedure? Procedure, Instruction[] Code)> routines = [];
    private readonly List<(Symbol Symbol, Action<IAssembler> Define)> data = [];

    public void AddRoutine(Symbol symbol, Procedure? procedure, ReadOnlySpan<Instruction> code) =>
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

    /// <summary>Sorts routines by their modules, and then as their headings stand in the source.</summary>
    public static IEnumerable<T> Sort<T>(IEnumerable<T> routines, Func<T, Procedure?> procedureOf, BoundModule? main) =>
        routines.OrderBy(routine => PartOf(procedureOf(routine)?.Module, main))
            .ThenBy(routine => procedureOf(routine)?.Module.Name, StringComparer.Ordinal)
            .ThenBy(routine => procedureOf(routine)?.Declaration.Span.Start);

    /// <param name="startPart">Is called before each part of the program.</param>
    public void HandTo(IAssembler assembler, Action<ProgramPart>? startPart = null)
    {
        var code = Sort(routines, routine => routine.Procedure, main)
            .ToLookup(routine => PartOf(routine.Symbol, routine.Procedure?.Module));
        Dictionary<Symbol, ProgramPart> firstUsers = [];
        foreach (var part in code)
        {
            foreach (var symbol in part.SelectMany(routine => SymbolNames.UsedBy(routine.Code)))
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

    private static ProgramPart PartOf(BoundModule? module, BoundModule? main) => module is { IsLibrary: false }
        ? new(module == main ? PartKind.MainModule : PartKind.OtherModule, module.Name)
        : new(PartKind.Library, "");

    private ProgramPart PartOf(Symbol symbol, BoundModule? module) =>
        symbol.OpensSection ? new(PartKind.Opening, "") : PartOf(module, main);
}

/// <summary>In the order of reading.</summary>
internal enum PartKind { Opening, MainModule, OtherModule, Library }

/// <param name="Name">That of the user's module; empty for the other kinds.</param>
internal sealed record ProgramPart(PartKind Kind, string Name) : IComparable<ProgramPart>
{
    public int CompareTo(ProgramPart? other) =>
        Kind != other!.Kind ? Kind - other.Kind : string.CompareOrdinal(Name, other.Name);
}
