using System.Text;
using MiniCompiler.IR;

namespace MiniCompiler.CodeGen;

/// <summary>What the NASM source of one target has of its own.</summary>
/// <param name="Building">The commands that make a program of it.</param>
/// <param name="Constants">The name of the section for what is only read.</param>
internal sealed record NasmFormat(string Target, Processor Processor, string[] Building, string Constants)
{
    /// <summary>A line for each role that registers have.</summary>
    public required string[] Registers { get; init; }

    /// <summary>What NASM must know before the first instruction.</summary>
    public required string[] Directives { get; init; }

    /// <summary>What only the linker needs to know.</summary>
    public string[] Linkage { get; init; } = [];
}

/// <summary>
/// Lays out <c>prog.asm</c> for its reader: a header, each of the user's modules with its data, a divider, the library.
/// </summary>
internal sealed class NasmFile(NasmFormat format)
{
    private const int Width = 100;

    private readonly NasmAssembler assembler = new(format.Processor);
    private readonly StringBuilder text = new();

    /// <summary>Gives the whole file, in UTF-8.</summary>
    public static byte[] Write(
        PolizProgram program, CodeOptions options, ReadingOrder<Instruction> code, NasmFormat format)
    {
        var file = new NasmFile(format);
        file.WriteHeader(program.MainBody.Module.Name, options.Optimizes);
        code.HandTo(file.assembler, file.StartPart);
        file.WriteSections();
        return Encoding.UTF8.GetBytes(file.text.ToString());
    }

    private void WriteHeader(string name, bool isOptimized)
    {
        WriteLines(
            "; ",
            isOptimized
                ? $"{name} for {format.Target}, optimised. With -O0 the code follows the source step by step."
                : $"{name} for {format.Target}, not optimised.",
            "Your own code comes first, under the lines that it was made from. The library follows the divider.");
        WriteLines(";", "", " To build it, as prog.asm:");
        WriteLines(";   ", format.Building);
        WriteLines(";", "", " Registers:");
        WriteLines(";   ", format.Registers);
        WriteLines("", ["", .. format.Directives]);
    }

    private void StartPart(ProgramPart part)
    {
        WriteSections();
        if (part.Kind == PartKind.Opening)
        {
            WriteLines("", "", "; The system jumps to the first byte of code, and the start-up clears all variables.");
        }
        else if (part.Kind is PartKind.MainModule or PartKind.OtherModule)
        {
            WriteLines("", "", $"; ---- {part.Name} ".PadRight(Width, '-'));
        }
        else
        {
            var rule = "; ".PadRight(Width, '=');
            var title = "; THE LIBRARY. None of what follows is yours. It starts at _start, and calls your code.";
            WriteLines("", "", rule, title, rule);
            WriteLines("", format.Linkage is [] ? [] : ["", .. format.Linkage]);
        }
    }

    private void WriteSections()
    {
        WriteSection(".bss", Section.Variables);
        WriteSection(format.Constants, Section.Constants);
        WriteSection(".text", Section.Code);
    }

    private void WriteSection(string name, Section section)
    {
        if (assembler.Take(section) is not "" and var lines)
            text.Append($"\nsection {name}\n").Append(lines);
    }

    private void WriteLines(string prefix, params string[] lines)
    {
        foreach (var line in lines)
            text.Append(prefix).Append(line).Append('\n');
    }
}
