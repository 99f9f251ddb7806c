using MiniCompiler.CodeGen;

namespace MiniCompiler.Views;

/// <summary>Phases 6 and 7: the instructions of one routine, and what the assembler made of them.</summary>
internal static class CodeView
{
    public static string Indented(ListedLine line) => (line.Kind == LineKind.Label ? "" : "  ") + line.Text.Trim();

    public static Cell[] CellsOf(ListedLine line) =>
        [Cell.Address(line.Address), Hex(line.Bytes.Span, line.Kind == LineKind.Align ? 6 : 16), Indented(line)];

    public static Sheet Bytes(ListedRoutine routine)
    {
        var sheet = new Sheet("code", routine.Name, "Address", "Bytes", new("text", "Instruction"));
        foreach (var line in routine.Lines)
            sheet.Add(line.Origin, CellsOf(line));
        return sheet;
    }

    /// <summary>Each stems from the same source text as the instruction that it lies in.</summary>
    public static Sheet Relocations(ListedRoutine routine)
    {
        var sheet = RelocationSheet($"Relocations of {routine.Name}");
        var line = 0;
        foreach (var relocation in routine.Relocations)
        {
            while (line + 1 < routine.Lines.Count && routine.Lines[line + 1].Address <= relocation.Address)
                line++;
            sheet.Add(routine.Lines[line].Origin, CellsOf(relocation));
        }
        return sheet;
    }

    /// <param name="routines">Only the data that these refer to is listed; null for all of it.</param>
    public static Sheet Data(CodeListing listing, IEnumerable<ListedRoutine>? routines)
    {
        var used = routines?.SelectMany(routine => routine.Relocations).Select(each => each.Symbol).ToHashSet();
        var sheet = new Sheet("data", "Data", "Address", "Size", "Section", "Symbol", "Bytes");
        foreach (var data in listing.Data.Where(each => used?.Contains(each.Name) ?? true).OrderBy(d => d.Address))
        {
            var section = $"{data.Section}".ToLowerInvariant();
            sheet.Add(null, Cell.Address(data.Address), data.Size, section, data.Name, Hex(data.Bytes.Span, 8));
        }
        return sheet;
    }

    public static PhaseView ShowAssembly(IEnumerable<ListedRoutine> routines) => PhaseView.Each(
        "procedures",
        routines.Select(routine => (routine.Name, new PhaseView(
            (output, format) => PhaseView.WriteVerbatim(output, format, Commented(routine)),
            json => json.WriteStrings("asm", routine.Lines.Select(line => line.Text.Trim()))))));

    public static PhaseView ShowCode(CodeListing listing, IReadOnlyList<ListedRoutine> routines, bool all)
    {
        var constants = RelocationSheet("Relocations of the constants");
        foreach (var relocation in all ? listing.Relocations : [])
            constants.Add(null, CellsOf(relocation));
        var code = routines.Select(routine => (routine.Name, PhaseView.Of(Bytes(routine), Relocations(routine))));
        return PhaseView.All(
            PhaseView.Each("procedures", code),
            all ? PhaseView.Of(Data(listing, null), constants) : PhaseView.Of(Data(listing, routines)));
    }

    private static IEnumerable<string> Commented(ListedRoutine routine)
    {
        yield return $"{routine.Name}:";
        var quoter = new SourceQuoter();
        foreach (var line in routine.Lines)
        {
            if (quoter.Quote(line.Origin) is not "" and var quotation)
                yield return $"; {quotation}";
            yield return Indented(line);
        }
    }

    private static Sheet RelocationSheet(string title) =>
        new("relocations", title, "Address", "Kind", "Symbol", "Addend");

    private static Cell[] CellsOf(ListedRelocation entry) =>
        [Cell.Address(entry.Address), $"{entry.Kind}".ToLowerInvariant(), entry.Symbol, entry.Addend];

    // People get only the start of padding and data; JSON has all of it.
    private static Cell Hex(ReadOnlySpan<byte> bytes, int mostShown)
    {
        var all = BitConverter.ToString(bytes.ToArray()).Replace('-', ' ');
        return new Cell(bytes.Length > mostShown ? $"{all[..(3 * mostShown)]}..." : all, all);
    }
}
