using static Iced.Intel.Mnemonic;
using static Iced.Intel.Register;
using static MiniCompiler.CodeGen.Instruction;
using static MiniCompiler.CodeGen.MachineOperand;
using static MiniCompiler.CodeGen.X64.Kernel32;

namespace MiniCompiler.CodeGen.X64;

/// <summary>
/// Windows hands a program one command line. The first call of Argument converts it to UTF-8 and splits it in place
/// into strings that end in 0C.
/// </summary>
internal sealed class WindowsArguments(Kernel32 kernel)
{
    public Instruction[] Argument(IAssembler<Instruction> assembler)
    {
        const int Capacity = 3 * MaxWideLength;
        Symbol words = new("windows.arguments", Section.Variables);
        Symbol count = new("windows.argumentCount", Section.Variables);
        Symbol split = new("windows.splitArguments"), ready = new(null), next = new(null), skip = new(null);
        Symbol done = new(null);
        assembler.AddVariable(words, Capacity, 1);
        assembler.AddVariable(count, 4, 4);
        assembler.AddRoutine(split, null, SplitArguments(words, count));
        return
        [
            .. OpenFrame(),
            new(Mov, Count, EDI),
            new(Cmp, Memory(4, count), 0),
            new(Jne, AddressOf(ready)),
            kernel.Invoke("GetCommandLineW"),
            new(Mov, R8, RAX),
            new(Mov, R9D, -1),
            new(Mov, ESI, AddressOf(words)),
            new(Mov, EAX, Capacity),
            .. kernel.ToUtf8(),
            new(Call, AddressOf(split)),

            Label(ready),
            new(Mov, ECX, Count),
            new(Xor, EAX, EAX),
            new(Cmp, ECX, Memory(4, count)),
            new(Jae, AddressOf(done)),
            new(Mov, EAX, AddressOf(words)),
            Label(next),
            new(Sub, ECX, 1),
            new(Jb, AddressOf(done)),
            Label(skip),
            new(Inc, EAX),
            new(Cmp, Memory(1, RAX, -1), 0),
            new(Jne, AddressOf(skip)),
            new(Jmp, AddressOf(next)),
            Label(done),
            new(Leave),
            new(Ret),
        ];
    }

    /// <summary>
    /// Splits as C programs on Windows do. Blanks part the words, except between quotes, where two quotes stand for
    /// one. Before a quote, each pair of backslashes stands for one, and a last odd one makes the quote plain text.
    /// RSI reads, RDI writes, DL tells whether a quote is open, and ECX counts the backslashes just written.
    /// </summary>
    private static Instruction[] SplitArguments(Symbol words, Symbol count)
    {
        Symbol blank = new(null), word = new(null), reset = new(null), character = new(null), quote = new(null);
        Symbol plain = new(null), toggle = new(null), endWord = new(null), done = new(null);
        return
        [
            new(Mov, ESI, AddressOf(words)),
            new(Mov, EDI, ESI),
            new(Xor, EDX, EDX),
            new(Jmp, AddressOf(word)),
            Label(blank),
            new(Inc, ESI),
            Label(word),
            new(Mov, AL, Memory(1, RSI)),
            .. IfCharacter(' ', blank),
            .. IfCharacter('\t', blank),
            .. IfCharacter('\0', done),
            new(Inc, Memory(4, count)),

            Label(reset),
            new(Xor, ECX, ECX),
            Label(character),
            new(Lodsb),
            .. IfCharacter('\0', endWord),
            .. IfCharacter('"', quote),
            new(Test, DL, DL),
            new(Jne, AddressOf(plain)),
            .. IfCharacter(' ', endWord),
            .. IfCharacter('\t', endWord),
            Label(plain),
            new(Stosb),
            new(Inc, ECX),
            .. IfCharacter('\\', character),
            new(Jmp, AddressOf(reset)),

            Label(quote),
            new(Lea, R8D, Memory(0, RCX, 1)),
            new(Shr, R8D, 1),
            new(Sub, EDI, R8D),
            new(Test, CL, 1),
            new(Jne, AddressOf(plain)),
            new(Test, DL, DL),
            new(Je, AddressOf(toggle)),
            new(Cmp, Memory(1, RSI), AL),
            new(Jne, AddressOf(toggle)),
            new(Inc, ESI),
            new(Jmp, AddressOf(plain)),
            Label(toggle),
            new(Not, DL),
            new(Jmp, AddressOf(reset)),

            Label(endWord),
            new(Mov, Memory(1, RDI), 0),
            new(Inc, EDI),
            new(Test, AL, AL),
            new(Jne, AddressOf(word)),
            Label(done),
            new(Ret),
        ];

        static Instruction[] IfCharacter(char wanted, Symbol target) =>
            [new(Cmp, AL, wanted), new(Je, AddressOf(target))];
    }
}
