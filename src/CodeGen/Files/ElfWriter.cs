using LibObjectFile.Elf;

namespace MiniCompiler.CodeGen;

/// <summary>
/// Writes an object module as an ELF file for Linux on x64: an executable, or an object for a linker.
/// </summary>
internal sealed class ElfWriter
{
    private const int ImageBase = 0x400000, PageSize = 0x1000;

    private readonly ObjectModule module;
    private readonly ElfFile file = new(ElfArch.X86_64);
    private readonly ElfSection code;
    private readonly ElfSection constants;
    private readonly ElfSection variables;

    private ElfWriter(ObjectModule module, SectionAddresses addresses, uint alignment)
    {
        this.module = module;
        code = new ElfStreamSection(ElfSectionSpecialType.Text, module.Code.AsStream());
        constants = new ElfStreamSection(ElfSectionSpecialType.ReadOnlyData, module.Constants.AsStream());
        variables = new ElfNoBitsSection
        {
            Name = ".bss",
            Flags = ElfSectionFlags.Alloc | ElfSectionFlags.Write,
            Size = (ulong)module.VariablesSize,
            PositionOffsetFromPreviousContent = (ulong)(addresses.Variables - addresses.Constants),
        };
        foreach (var section in (ReadOnlySpan<Section>)[Section.Code, Section.Constants, Section.Variables])
        {
            var content = file.Add(SectionOf(section));
            content.VirtualAddress = (ulong)addresses.Of(section);
            content.VirtualAddressAlignment = ObjectModule.SectionAlignment;
            content.FileAlignment = alignment;
        }
    }

    /// <summary>Each section starts a page, so that each can have its own permissions.</summary>
    public static SectionAddresses LayOut(ObjectModule module) => module.LayOut(ImageBase + PageSize, PageSize);

    public static byte[] WriteExecutable(ObjectModule module, Symbol start, DebugInformation? debug = null)
    {
        var addresses = LayOut(module);
        module.Link(addresses);

        var writer = new ElfWriter(module, addresses, PageSize);
        writer.file.FileType = ElfFileType.Executable;
        writer.file.EntryPointAddress = (ulong)addresses.Of(start);
        writer.AddSegments();
        if (debug is not null)
        {
            writer.AddSymbols(start);
            foreach (var (name, bytes) in debug.Write(module, addresses))
                writer.file.Add(new ElfStreamSection(ElfSectionType.ProgBits, bytes) { Name = name });
        }
        return writer.Finish();
    }

    public static byte[] WriteObject(ObjectModule module, Symbol start)
    {
        var writer = new ElfWriter(module, addresses: default, ObjectModule.SectionAlignment);
        var symbols = writer.AddSymbols(start);
        writer.AddRelocations(writer.code, module.CodeRelocations, symbols);
        writer.AddRelocations(writer.constants, module.ConstantRelocations, symbols);

        // Without this empty section, a linker makes the stack executable.
        writer.file.Add(new ElfStreamSection(ElfSectionType.ProgBits) { Name = ".note.GNU-stack" });
        return writer.Finish();
    }

    private ElfSection SectionOf(Section section) => section switch
    {
        Section.Code => code,
        Section.Constants => constants,
        _ => variables,
    };

    private void AddSegments()
    {
        const ElfSegmentFlagsCore Data = ElfSegmentFlagsCore.Readable | ElfSegmentFlagsCore.Writable;
        AddSegment(code, module.Code.Length, ElfSegmentFlagsCore.Readable | ElfSegmentFlagsCore.Executable);
        AddSegment(constants, module.Constants.Length, ElfSegmentFlagsCore.Readable);
        AddSegment(variables, module.VariablesSize, Data);
        file.Segments.Add(new ElfSegment { Type = new ElfSegmentType(ElfNative.PT_GNU_STACK), Flags = Data });
    }

    private void AddSegment(ElfSection section, long size, ElfSegmentFlagsCore flags) => file.Segments.Add(new()
    {
        Type = ElfSegmentTypeCore.Load,
        Range = section.HasContent ? section : ElfContentRange.Empty,
        OffsetCalculationMode = section.HasContent ? ElfOffsetCalculationMode.Auto : ElfOffsetCalculationMode.Manual,
        Position = section.VirtualAddress - ImageBase, // the file mirrors the memory, also where it holds no bytes
        VirtualAddress = section.VirtualAddress,
        PhysicalAddress = section.VirtualAddress,
        SizeInMemory = (ulong)size,
        VirtualAddressAlignment = PageSize,
        Flags = flags,
    });

    // After the null symbol come those of the three sections, then the local ones; a global one must be last.
    private ElfSymbolTable AddSymbols(Symbol start)
    {
        var table = new ElfSymbolTable(isDynamic: false) { Link = file.Add(new ElfStringTable()) };
        foreach (var section in (ReadOnlySpan<ElfSection>)[code, constants, variables])
        {
            var address = section.VirtualAddress;
            table.Entries.Add(new() { Type = ElfSymbolType.Section, SectionLink = section, Value = address });
        }

        var names = new SymbolNames();
        var named = module.Definitions.Where(definition => definition.Symbol.Name is not null);
        foreach (var (symbol, size) in named.OrderBy(definition => definition.Symbol == start))
        {
            var section = SectionOf(symbol.Section);
            table.Entries.Add(new ElfSymbol
            {
                Name = names[symbol],
                Bind = symbol == start ? ElfSymbolBind.Global : ElfSymbolBind.Local,
                Type = section == code ? ElfSymbolType.Function : ElfSymbolType.Object,
                SectionLink = section,
                Value = section.VirtualAddress + (ulong)symbol.Offset,
                Size = (ulong)size,
            });
        }
        return AddTable(table);
    }

    private void AddRelocations(ElfSection section, List<Relocation> relocations, ElfSymbolTable symbols)
    {
        var table = new ElfRelocationTable { Name = $".rela{section.Name.Value}", Link = symbols, Info = section };
        foreach (var (offset, kind, symbol, addend) in relocations)
        {
            table.Entries.Add(new ElfRelocation
            {
                Offset = (ulong)offset,
                SymbolIndex = 1 + (uint)symbol.Section,
                Addend = default(SectionAddresses).Of(symbol) + addend,
                Type = kind switch
                {
                    RelocationKind.Absolute32 => ElfRelocationType.R_X86_64_32,
                    RelocationKind.Signed32 => ElfRelocationType.R_X86_64_32S,
                    RelocationKind.Absolute64 => ElfRelocationType.R_X86_64_64,
                    RelocationKind.Relative32 => ElfRelocationType.R_X86_64_PC32,
                    _ => throw new InvalidOperationException($"x64 code has no relocation {kind}"),
                },
            });
        }
        AddTable(table);
    }

    // The entries have fields of 8 bytes, which a tool that maps the file reads in place.
    private T AddTable<T>(T table) where T : ElfSection
    {
        (table.FileAlignment, table.VirtualAddressAlignment) = (8, 8);
        return file.Add(table);
    }

    private byte[] Finish()
    {
        file.Add(new ElfSectionHeaderStringTable());
        file.Add(new ElfSectionHeaderTable { FileAlignment = 8 });
        file.UpdateLayout(new LibObjectFile.Diagnostics.DiagnosticBag());
        var bytes = new byte[file.Layout.TotalSize];
        file.Write(new MemoryStream(bytes));
        return bytes;
    }
}
