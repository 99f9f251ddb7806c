using MiniCompiler.Semantics;
using MiniCompiler.Text;

namespace MiniCompiler.CodeGen;

/// <summary>A linked program as people read it. The names are those of its assembly source.</summary>
/// <param name="Data">The constants and variables.</param>
/// <param name="Relocations">Those of the constants; each routine has its own.</param>
internal sealed record CodeListing(
    IReadOnlyList<ListedRoutine> Routines, IReadOnlyList<ListedData> Data, IReadOnlyList<ListedRelocation> Relocations,
    SymbolNames Names)
{
    /// <summary>Links the module, which must have kept its lines.</summary>
    /// <param name="main">The module whose labels are numbered first.</param>
    public static CodeListing Of(ObjectModule module, SectionAddresses addresses, BoundModule? main = null)
    {
        module.Link(addresses);
        var names = NameAsInSource(module, main);
        var code = module.Code.Span.ToArray().AsMemory();
        var constants = module.Constants.Span.ToArray().AsMemory();
        List<ListedRoutine> routines = [];
        List<ListedData> data = [];
        var relocated = 0;
        foreach (var definition in module.Definitions)
        {
            var (symbol, size) = definition;
            var (name, address) = (names[symbol], addresses.Of(symbol));
            if (symbol.Section != Section.Code)
            {
                var bytes =
                    symbol.Section == Section.Constants ? constants.Slice((int)symbol.Offset, (int)size) : default;
                data.Add(new ListedData(name, symbol.Section, address, size, bytes));
                continue;
            }

            ListedLine[] lines =
                [.. definition.Lines.Where(line => line.Instruction.Kind != LineKind.Unwind).Select(ListLine)];
            List<ListedRelocation> relocations = [];
            var pending = module.CodeRelocations;
            while (relocated < pending.Count && pending[relocated].Offset < symbol.Offset + size)
                relocations.Add(ListRelocation(pending[relocated++], addresses.Code));
            routines.Add(new ListedRoutine(name, definition.Procedure, address, lines, relocations));
        }
        var ofConstants = module.ConstantRelocations.Select(each => ListRelocation(each, addresses.Constants));
        return new(routines, data, [.. ofConstants], names);

        ListedLine ListLine(PlacedLine line) => new(
            addresses.Code + line.Offset,
            code.Slice(line.Offset, line.Length),
            line.Instruction.Format(names),
            line.Instruction.Kind,
            line.Instruction.Origin);

        ListedRelocation ListRelocation(Relocation relocation, long section) =>
            new(section + relocation.Offset, relocation.Kind, names[relocation.Symbol], relocation.Addend);
    }

    private static SymbolNames NameAsInSource(ObjectModule module, BoundModule? main)
    {
        var names = new SymbolNames();
        var routines = module.Definitions.Where(definition => definition.Symbol.Section == Section.Code);
        foreach (var routine in ProgramPart.Sort(routines, routine => routine.Procedure, main))
        {
            IInstruction[] code = [.. routine.Lines.Select(line => line.Instruction)];
            names.NumberLabels<IInstruction>(code);
            foreach (var symbol in code.SelectMany(line => line.Symbols).Prepend(routine.Symbol))
                _ = names[symbol];
        }
        return names;
    }
}

/// <param name="Procedure">Null for start-up code and primitives.</param>
internal sealed record ListedRoutine(
    string Name,
    Procedure? Procedure,
    long Address,
    IReadOnlyList<ListedLine> Lines,
    IReadOnlyList<ListedRelocation> Relocations);

internal sealed record ListedLine(
    long Address, ReadOnlyMemory<byte> Bytes, string Text, LineKind Kind, Location? Origin);

/// <param name="Bytes">Empty for a variable.</param>
internal sealed record ListedData(string Name, Section Section, long Address, long Size, ReadOnlyMemory<byte> Bytes);

internal sealed record ListedRelocation(long Address, RelocationKind Kind, string Symbol, long Addend);
