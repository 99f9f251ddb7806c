using System.Reflection.PortableExecutable;
using LibObjectFile.PE;

namespace MiniCompiler.CodeGen;

/// <summary>
/// Writes an object module as a console program for Windows on x64. Its code holds 32-bit addresses, so it asks for
/// a fixed, low place in memory.
/// </summary>
internal static class PeWriter
{
    private const int ImageBase = 0x400000;
    private const int PageSize = 0x1000;

    /// <summary>After the page of headers come the imports, which fit one page, and then the three sections.</summary>
    public static SectionAddresses LayOut(ObjectModule module) =>
        module.LayOut(ImageBase + 2 * PageSize, PageSize) with { Imports = ImageBase + PageSize };

    /// <param name="imports">Functions of kernel32, in the order of their offsets.</param>
    public static byte[] Write(ObjectModule module, Symbol start, IReadOnlyList<Symbol> imports)
    {
        var addresses = LayOut(module);
        module.Link(addresses);

        var file = new PEFile();
        AddImports(AddSection(PESectionName.IData, addresses.Imports), imports);
        var text = AddSection(PESectionName.Text, addresses.Code);
        var code = new PEStreamSectionData(module.Code.AsStream());
        text.Content.Add(code);
        if (module.Constants.Length > 0)
        {
            AddSection(PESectionName.RData, addresses.Constants).Content
                .Add(new PEStreamSectionData(module.Constants.AsStream()));
        }
        AddSection(PESectionName.Bss, addresses.Variables).SetVirtualSizeModeToFixed((uint)module.VariablesSize);

        file.CoffHeader.TimeDateStamp = 0;
        file.CoffHeader.Characteristics =
            Characteristics.ExecutableImage | Characteristics.LargeAddressAware | Characteristics.RelocsStripped;
        file.Relocate(ImageBase);
        file.OptionalHeader.Subsystem = Subsystem.WindowsCui;
        file.OptionalHeader.DllCharacteristics =
            DllCharacteristics.NxCompatible | DllCharacteristics.TerminalServerAware;
        file.OptionalHeader.BaseOfCode = text;
        file.OptionalHeader.AddressOfEntryPoint = new(code, (uint)start.Offset);

        using var output = new MemoryStream();
        file.Write(output);
        return output.ToArray();

        PESection AddSection(PESectionName name, long address) => file.AddSection(name, (uint)(address - ImageBase));
    }

    private static void AddImports(PESection section, IReadOnlyList<Symbol> imports)
    {
        var names = new PEStreamSectionData();
        var addresses = new PEImportAddressTable64();
        var lookUps = new PEImportLookupTable64();
        foreach (var import in imports)
        {
            // The format wants each name at an even address.
            if (names.Stream.Length % 2 != 0)
                names.Stream.WriteByte(0);
            var name = names.WriteHintName(new(0, import.Name!));
            addresses.Add(name);
            lookUps.Add(name);
        }

        var library = new PEImportDirectoryEntry(names.WriteAsciiString("KERNEL32.dll"), addresses, lookUps);
        section.Content.Add(new PEImportAddressTableDirectory { addresses });
        section.Content.Add(lookUps);
        section.Content.Add(new PEImportDirectory { Entries = { library } });
        section.Content.Add(names);
    }
}
