using System.Runtime.InteropServices;
using LibObjectFile.Dwarf;
using MiniCompiler.IR;
using MiniCompiler.Semantics;
using MiniCompiler.Text;

namespace MiniCompiler.CodeGen;

/// <summary>
/// Tells a debugger, in DWARF, of the lines, procedures and variables of the user's modules. The library has none of
/// those, so stepping passes over it.
/// </summary>
internal sealed class DebugInformation(PolizProgram program, string workingFolder, UnwindConvention unwinding)
{
    private readonly Dictionary<Variable, VariablePlace> places = [];
    private readonly DwarfFile dwarf = new();

    /// <summary>For each unit, the start and the end of each of its routines, and two zeros.</summary>
    private readonly List<long> ranges = [];

    /// <summary>Notes where storage allocation has put a variable.</summary>
    public void Place(Variable variable, VariablePlace place) => places[variable] = place;

    /// <summary>Gives the contents of the ELF sections, by their names. The module must have kept its lines.</summary>
    public IEnumerable<(string Name, MemoryStream Bytes)> Write(ObjectModule module, SectionAddresses addresses)
    {
        var locations = new DebugLocations(places, addresses);
        var routines = module.Definitions.FindAll(definition => definition.Symbol.Section == Section.Code);
        var procedures = routines.Where(routine => routine.Procedure is not null)
            .ToLookup(routine => routine.Procedure!.Module);
        var globals = program.Variables.Where(variable => variable.Kind == VariableKind.Global)
            .ToLookup(variable => variable.Module!);
        var main = program.MainBody;
        var modules = procedures.Select(each => each.Key).Union(globals.Select(each => each.Key));

        // A unit for each module, since a debugger looks for a global first in the unit where the program stands.
        foreach (var each in modules.Where(each => each is { IsLibrary: false }).OrderBy(each => each != main.Module))
        {
            var unit = new DebugUnit(AddRoot(each, procedures[each], addresses), locations);
            foreach (var routine in procedures[each].OrderBy(routine => routine.Procedure!.Declaration.Span.Start))
            {
                var procedure = routine.Procedure!;
                unit.AddProcedure(procedure, addresses.Of(routine.Symbol), routine.Size, isMain: procedure == main);
            }
            unit.Complete(globals[each]);
        }
        return [.. WriteUnits(), (".debug_frame", CallFrames.Write(routines, addresses.Code, unwinding))];
    }

    private DwarfDIECompileUnit AddRoot(
        BoundModule module, IEnumerable<Definition> routines, SectionAddresses addresses)
    {
        var lines = new DwarfLineProgramTable { AddressSize = DwarfAddressSize.Bit64 };
        var files = routines.Select(routine => routine.Procedure!.Declaration.Original.File).Distinct()
            .ToDictionary(file => file, file => new DwarfFileName(file.Name));
        lines.FileNames.AddRange(files.Values);
        var root = new DwarfDIECompileUnit
        {
            Name = files.Keys.FirstOrDefault()?.Name ?? module.Name,
            CompDir = workingFolder,
            Producer = "minic",
            Language = module.Language == SourceLanguage.Pli ? DwarfLanguageKind.PLI : DwarfLanguageKind.Modula2,
            StmtList = lines,
            LowPC = 0, // what the ranges count from
            Ranges = (ulong)ranges.Count * sizeof(long),
        };

        // The routines of different modules lie mixed.
        foreach (var routine in routines)
        {
            AddLines(lines, files, routine, addresses.Code);
            ranges.AddRange(addresses.Of(routine.Symbol), addresses.Of(routine.Symbol) + routine.Size);
        }
        ranges.AddRange(0, 0);

        dwarf.LineSection.LineTables.Add(lines);
        dwarf.InfoSection.Units.Add(
            new DwarfCompilationUnit { Version = 4, AddressSize = DwarfAddressSize.Bit64, Root = root });
        return root;
    }

    private (string, MemoryStream)[] WriteUnits()
    {
        if (dwarf.InfoSection.Units.Count == 0)
            return [];
        dwarf.AddressRangeTable.Unit = dwarf.InfoSection.Units[0];
        dwarf.AddressRangeTable.AddressSize = DwarfAddressSize.Bit64;
        MemoryStream info = new(), forms = new(), line = new(), strings = new();
        dwarf.Write(new DwarfWriterContext
        {
            IsLittleEndian = true,
            AddressSize = DwarfAddressSize.Bit64,
            EnableRelocation = false,
            DebugInfoStream = info,
            DebugAbbrevStream = forms,
            DebugLineStream = line,
            DebugStringStream = strings,
        });
        return
        [
            (".debug_info", info), (".debug_abbrev", forms), (".debug_line", line), (".debug_str", strings),
            (".debug_ranges", new MemoryStream(MemoryMarshal.AsBytes(CollectionsMarshal.AsSpan(ranges)).ToArray())),
        ];
    }

    /// <summary>Adds a row wherever the source line changes.</summary>
    private static void AddLines(
        DwarfLineProgramTable lines, Dictionary<SourceFile, DwarfFileName> files, Definition routine, long codeAddress)
    {
        var sequence = new DwarfLineSequence();
        (DwarfFileName? File, int Line, bool IsPrologue) previous = default;
        foreach (var (instruction, offset, _) in routine.Lines)
        {
            // What the compiler adds by itself has an empty span at the start of the file.
            if (instruction.Origin is not { Span.End: > 0, Original: var written } origin
                || !files.TryGetValue(written.File, out var file))
            {
                continue;
            }

            // A debugger takes the second row for the end of the prologue, so there is one even on the same line.
            var row = (file, written.Line, origin == routine.Procedure?.Declaration);
            if (row != previous)
                sequence.Add(Row(previous = row, offset));
        }
        if (previous.File is null)
            return;
        sequence.Add(Row(previous, routine.Symbol.Offset + routine.Size));
        lines.LineSequences.Add(sequence);

        DwarfLine Row((DwarfFileName? File, int Line, bool) row, long offset) =>
            new() { File = row.File, Line = (uint)row.Line, Address = (ulong)(codeAddress + offset) };
    }
}
