using static Iced.Intel.Mnemonic;
using static Iced.Intel.Register;
using static MiniCompiler.CodeGen.Instruction;
using static MiniCompiler.CodeGen.MachineOperand;

namespace MiniCompiler.CodeGen.X64;

/// <summary>
/// Calls of Windows' functions. Those take their arguments in RCX RDX R8 R9 and then on the stack, above 32 spare
/// bytes, and want RSP aligned to 16. They keep all registers that minic's do, and RDI and RSI too.
/// </summary>
internal sealed class Kernel32
{
    public const int PageSize = 4096;
    public const int Utf8 = 65001;

    // The longest path, and the longest command line, in UTF-16 units.
    public const int MaxWideLength = 32768;

    private readonly List<Symbol> imports = [];

    /// <summary>The functions of kernel32 that the code added so far calls.</summary>
    public IReadOnlyList<Symbol> Imports => imports;

    /// <summary>A variable in the frame that <see cref="OpenFrame"/> makes.</summary>
    public static MachineOperand Scratch => Memory(8, RBP, -8);

    /// <summary>A second variable in the frame, beside <see cref="Scratch"/>.</summary>
    public static MachineOperand Count => Memory(4, RBP, -16);

    /// <summary>Makes a frame from which to call Windows with up to eight arguments. LEAVE ends it.</summary>
    public static Instruction[] OpenFrame() =>
        [new(Push, RBP), new(Mov, RBP, RSP), new(Sub, RSP, 8 * 8 + 16), new(And, RSP, -16)];

    public static MachineOperand StackArgument(int number) => Memory(8, RSP, 8 * (number - 1));

    public static Instruction[] ReturnWord(MachineOperand result) => [new(Mov, EAX, result), new(Leave), new(Ret)];

    public Instruction Invoke(string function)
    {
        var import = imports.Find(known => known.Name == function);
        if (import is null)
            imports.Add(import = new Symbol(function, Section.Imports) { Offset = 8 * imports.Count });
        return new(Call, Memory(8, import));
    }

    /// <summary>Converts the name at RDI. One that is too long is left empty, and so is not found.</summary>
    public Instruction[] ToUtf16(Symbol wide)
    {
        Symbol done = new(null);
        return
        [
            new(Mov, ECX, Utf8),
            new(Xor, EDX, EDX),
            new(Mov, R8, RDI),
            new(Mov, R9D, -1),
            new(Mov, StackArgument(5), AddressOf(wide)),
            new(Mov, StackArgument(6), MaxWideLength),
            Invoke("MultiByteToWideChar"),
            new(Test, EAX, EAX),
            new(Jne, AddressOf(done)),
            new(Mov, Memory(2, wide), AX),
            Label(done),
        ];
    }

    /// <summary>Converts the R9 units at R8 into at most RAX bytes at RSI, and gives their number.</summary>
    public Instruction[] ToUtf8() =>
    [
        new(Mov, ECX, Utf8),
        new(Xor, EDX, EDX),
        new(Mov, StackArgument(5), RSI),
        new(Mov, StackArgument(6), RAX),
        new(Mov, StackArgument(7), RDX),
        new(Mov, StackArgument(8), RDX),
        Invoke("WideCharToMultiByte"),
    ];
}
