using System.Text;
using MiniCompiler.Semantics;
using MiniCompiler.Text;

namespace MiniCompiler.CodeGen;

/// <summary>
/// Assembles into NASM source, with the lines of the user's source as comments. It keeps the text of the three sections
/// apart until they are taken.
/// </summary>
internal sealed class NasmAssembler(Processor processor) : IAssembler<Instruction>
{
    private const string Indent = "        ";
    private const int MaxCommentLength = 160;
    private const int MaxDataWidth = 80;
    private const int NameWidth = 31;

    private readonly NasmSyntax syntax = new();
    private readonly StringBuilder routines = new();
    private readonly StringBuilder constants = new();
    private readonly StringBuilder variables = new();
    private long variablesSize;
    private int variablesAlignment;

    public void AddRoutine(Symbol symbol, Procedure? procedure, ReadOnlySpan<Instruction> code)
    {
        syntax.Names.NumberLabels(code);
        routines.Append('\n');
        AppendAlignment(routines, "align", MachineAssembler.RoutineAlignment(processor));
        routines.Append(syntax.Names[symbol]).Append(":\n");

        (SourceFile? File, int Line) quoted = default;
        foreach (ref readonly var instruction in code)
        {
            if (instruction.Kind == LineKind.Unwind)
                continue;
            if (instruction.Origin?.Original is { } from && (from.File, from.Line) is var place && place != quoted)
            {
                quoted = place;
                AppendSourceLine(place.File, place.Line);
            }
            syntax.Append(routines.Append(instruction.Kind == LineKind.Label ? "" : Indent), instruction).Append('\n');
        }
    }

    public void AddConstant(Symbol symbol, ReadOnlySpan<byte> bytes, int alignment)
    {
        StartConstant(symbol, alignment);
        while (!bytes.IsEmpty)
            bytes = AppendDataLine(bytes);
    }

    public void AddAddresses(Symbol symbol, IReadOnlyList<(Symbol Target, long Offset)> addresses)
    {
        var (directive, size) = processor == Processor.X64 ? ("dq", 8) : ("dw", 2);
        StartConstant(symbol, size);
        foreach (var (target, offset) in addresses)
        {
            syntax.AppendAddress(constants.Append($"{Indent}{directive}      "), target, offset);
            constants.Append('\n');
        }
    }

    public void AddVariable(Symbol symbol, long size, int alignment)
    {
        // The first ALIGNB of a size also tells NASM how to align the section.
        if (variablesSize % alignment != 0 || alignment > variablesAlignment)
            AppendAlignment(variables, "alignb", alignment);
        variablesSize = Offsets.RoundUp(variablesSize, alignment) + size;
        variablesAlignment = Math.Max(variablesAlignment, alignment);
        variables.Append($"{syntax.Names[symbol] + ':',-NameWidth} resb {size}\n");
    }

    /// <summary>Gives the text that has been added to a section since it was last taken.</summary>
    public string Take(Section section)
    {
        var lines = section == Section.Code ? routines : section == Section.Constants ? constants : variables;
        var text = lines.ToString().TrimStart('\n');
        lines.Clear();
        return text;
    }

    private void AppendSourceLine(SourceFile file, int line)
    {
        var span = file.SpanOfLine(line);
        var text = file.Text.AsSpan(span.Start, span.Length).Trim();
        var comment = $"{Path.GetFileName(file.Name)}:{line}: {text[..Math.Min(text.Length, MaxCommentLength)]}";
        routines.Append("; ");
        foreach (var character in comment)
            routines.Append(char.IsControl(character) || character is '\u2028' or '\u2029' ? ' ' : character);

        // NASM would join the next line to a comment that ends in a backslash.
        routines.Append(text.Length > MaxCommentLength ? " ...\n" : comment.EndsWith('\\') ? " ;\n" : "\n");
    }

    private void StartConstant(Symbol symbol, int alignment)
    {
        if (alignment > 1)
            constants.Append($"{Indent}align   {alignment}, db 0\n");
        constants.Append(syntax.Names[symbol]).Append(":\n");
    }

    /// <summary>Writes as many bytes as fit a line, runs of printable ones in quotes, and gives the rest.</summary>
    private ReadOnlySpan<byte> AppendDataLine(ReadOnlySpan<byte> bytes)
    {
        var start = constants.Append($"{Indent}db      ").Length;
        while (!bytes.IsEmpty && constants.Length - start < MaxDataWidth)
        {
            constants.Append(constants.Length > start ? ", " : "");
            var printable = 0;
            while (printable < Math.Min(bytes.Length, MaxDataWidth) && bytes[printable] is >= 32 and < 127 and not 34)
                printable++;

            if (printable >= 2)
                constants.Append('"').Append(Encoding.ASCII.GetString(bytes[..printable])).Append('"');
            else
                constants.Append(bytes[0]);
            bytes = bytes[Math.Max(printable, 1)..];
        }
        constants.Append('\n');
        return bytes;
    }

    private static void AppendAlignment(StringBuilder section, string directive, int alignment)
    {
        if (alignment > 1)
            section.Append($"{Indent}{directive,-8}{alignment}\n");
    }
}
