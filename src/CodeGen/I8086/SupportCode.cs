namespace MiniCompiler.CodeGen.I8086;

/// <summary>
/// Hands the assembler the routines and data from the folder Support that a program names, and no others.
/// </summary>
internal sealed class SupportCode
{
    private readonly InstructionReader reader = new();
    private readonly Dictionary<string, List<string>> definitions = [];
    private readonly Dictionary<string, MachineOperand> meanings = [];
    private readonly Queue<Symbol> wanted = [];

    public SupportCode()
    {
        foreach (var name in (string[])["StartUp.asm", "Arithmetic.asm", "Primitives.asm"])
            Read(name);
    }

    private void Read(string file)
    {
        using var source = new StreamReader(typeof(SupportCode).Assembly.GetManifestResourceStream(file)!);
        List<string> lines = [];
        while (source.ReadLine()?.Split(';')[0].TrimEnd() is { } line)
        {
            if (line.Split(' ', StringSplitOptions.RemoveEmptyEntries) is [var name, "equ", var number])
                meanings[name] = InstructionReader.ReadNumber(number);
            else if (line is [not (' ' or '.'), .., ':'])
                definitions[line[..^1]] = lines = [];
            else if (line.Length > 0)
                lines.Add(line.Trim());
        }
    }

    /// <summary>Gives a meaning to a name that those files use but leave to the code generator.</summary>
    public void Define(string name, Symbol symbol) => meanings[name] = MachineOperand.AddressOf(symbol);

    public MachineOperand Resolve(string name)
    {
        if (meanings.TryGetValue(name, out var meaning))
            return meaning;
        var section = definitions[name][0].Split(' ')[0] switch
        {
            "resb" => Section.Variables,
            "dw" => Section.Constants,
            _ => Section.Code,
        };
        var symbol = new Symbol(name, section);
        wanted.Enqueue(symbol);
        return meanings[name] = MachineOperand.AddressOf(symbol);
    }

    /// <summary>Adds all that has been named since the last call, and all that that names in turn.</summary>
    public void AddTo(IAssembler<Instruction> assembler)
    {
        while (wanted.TryDequeue(out var symbol))
        {
            var lines = definitions[symbol.Name!];
            if (symbol.Section == Section.Code)
            {
                assembler.AddRoutine(symbol, null, ReadRoutine(lines));
                continue;
            }

            var number = InstructionReader.ReadNumber(lines[0].Split(' ')[^1]);
            if (symbol.Section == Section.Variables)
                assembler.AddVariable(symbol, number, 2);
            else
                assembler.AddConstant(symbol, [(byte)number, (byte)(number >> 8)], 2);
        }
    }

    private Instruction[] ReadRoutine(List<string> lines)
    {
        var labels = lines.Where(line => line[0] == '.').ToDictionary(line => line[..^1], _ => new Symbol(null));
        return [.. lines.Select(line => line[0] == '.' ? Instruction.Label(labels[line[..^1]]) : ReadLine(line))];

        Instruction ReadLine(string line) => InstructionReader.WithSizes(
            reader.Read(line, name => name[0] == '.' ? MachineOperand.AddressOf(labels[name]) : Resolve(name)));
    }
}
