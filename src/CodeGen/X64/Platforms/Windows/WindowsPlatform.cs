using MiniCompiler.Semantics;
using static Iced.Intel.Mnemonic;
using static Iced.Intel.Register;
using static MiniCompiler.CodeGen.Instruction;
using static MiniCompiler.CodeGen.MachineOperand;
using static MiniCompiler.CodeGen.X64.Kernel32;

namespace MiniCompiler.CodeGen.X64;

/// <summary>
/// Starts a program on Windows. It runs in a thread with a large stack, whatever size a linker wrote into the file.
/// </summary>
internal sealed class WindowsPlatform : Platform
{
    private const int StackSize = 256 << 20;
    private const int ReserveSize = 512 << 10;
    private const int FaultStackSize = 64 << 10;
    private const int NilArea = 64 << 10;

    /// <summary>The top of the stack on which a fault is reported.</summary>
    private readonly Symbol faultStack = new("windows.faultStack", Section.Variables);

    /// <summary>The console's code page, which outlives the program and is therefore put back.</summary>
    private readonly Symbol oldCodePage = new("windows.oldCodePage", Section.Variables);

    private readonly Symbol exit = new("windows.exit");
    private readonly Kernel32 kernel = new();
    private WindowsPrimitives? primitives;

    public IReadOnlyList<Symbol> Imports => kernel.Imports;

    /// <summary>Windows grows a stack only when the page just below it is touched.</summary>
    public override bool NeedsStackProbes => true;

    public override void AddStartUp(IAssembler<Instruction> assembler, Symbol entry, Symbol fail)
    {
        const int SizeIsReservation = 0x1_0000, Forever = -1;
        Symbol thread = new("windows.thread"), onFault = new("windows.onFault"), onBreak = new("windows.onBreak");
        assembler.AddVariable(StackLimit, 8, 8);
        assembler.AddVariable(faultStack, 8, 8);
        assembler.AddVariable(oldCodePage, 4, 4);
        assembler.AddRoutine(Start, null,
        [
            .. OpenFrame(),
            kernel.Invoke("GetConsoleOutputCP"),
            new(Mov, Memory(4, oldCodePage), EAX),
            new(Mov, ECX, AddressOf(onBreak)),
            new(Mov, EDX, 1),
            kernel.Invoke("SetConsoleCtrlHandler"),
            new(Mov, ECX, Utf8),
            kernel.Invoke("SetConsoleOutputCP"),
            new(Mov, ECX, 1),
            new(Mov, EDX, AddressOf(onFault)),
            kernel.Invoke("AddVectoredExceptionHandler"),
            new(Xor, ECX, ECX),
            new(Mov, EDX, StackSize),
            new(Mov, R8D, AddressOf(thread)),
            new(Xor, R9D, R9D),
            new(Mov, StackArgument(5), SizeIsReservation),
            new(Mov, StackArgument(6), 0),
            kernel.Invoke("CreateThread"),
            new(Mov, RCX, RAX),
            new(Mov, EDX, Forever),
            kernel.Invoke("WaitForSingleObject"),

            // The thread ends the process, so this is reached only if it could not start.
            new(Mov, EDI, 3),
            new(Jmp, AddressOf(exit)),
        ]);
        assembler.AddRoutine(thread, null, Thread(entry));
        assembler.AddRoutine(onFault, null, OnFault(fail));

        // Ctrl-C is answered with "not handled", upon which Windows ends the process.
        assembler.AddRoutine(onBreak, null, [.. OpenFrame(), .. RestoreCodePage(), .. ReturnWord(0)]);
        assembler.AddRoutine(
            exit, null, [.. OpenFrame(), .. RestoreCodePage(), new(Mov, ECX, EDI), kernel.Invoke("ExitProcess")]);
    }

    public override void AddPrimitive(IAssembler<Instruction> assembler, Primitive primitive, Symbol symbol) =>
        (primitives ??= new WindowsPrimitives(kernel, exit)).Define(assembler, primitive, symbol);

    private Instruction[] RestoreCodePage() =>
        [new(Mov, ECX, Memory(4, oldCodePage)), kernel.Invoke("SetConsoleOutputCP")];

    private Instruction[] Thread(Symbol entry)
    {
        Symbol probe = new(null);
        return
        [
            .. OpenFrame(),
            new(Mov, ECX, AddressOf(StackLimit)),
            new(Lea, RDX, Scratch),
            kernel.Invoke("GetCurrentThreadStackLimits"),
            new(Add, Memory(8, StackLimit), ReserveSize),
            new(Mov, Scratch, FaultStackSize), // room for Windows to call the handler when the stack is full
            new(Lea, RCX, Scratch),
            kernel.Invoke("SetThreadStackGuarantee"),

            new(Mov, Memory(8, faultStack), RSP),
            new(Mov, ECX, FaultStackSize / PageSize),
            Label(probe),
            new(Sub, RSP, PageSize),
            new(Mov, Memory(4, RSP), ECX),
            new(Dec, ECX),
            new(Jne, AddressOf(probe)),
            new(Xor, EBP, EBP),
            new(Call, AddressOf(entry)),
            new(Ud2),
        ];
    }

    /// <summary>Changes the CONTEXT of a fault in the program, so that Windows goes on with Fail(NIL, kind).</summary>
    private Instruction[] OnFault(Symbol fail)
    {
        const long AccessViolation = 0xC000_0005, IllegalInstruction = 0xC000_001D, StackOverflow = 0xC000_00FD;
        const long DivideByZero = 0xC000_0094, DivideOverflow = 0xC000_0095;
        const int FaultAddress = 0x28, SavedRsp = 0x98, SavedRsi = 0xA8, SavedRip = 0xF8;
        const int GoOn = -1, NotHandled = 0;
        Symbol found = new(null), notOurs = new(null), report = new(null);
        return
        [
            new(Mov, RDX, Memory(8, RCX, 8)), // the CONTEXT
            new(Mov, RCX, Memory(8, RCX)), // the EXCEPTION_RECORD
            .. Recognise(StackOverflow, TrapKind.StackOverflow),
            new(Cmp, Memory(8, RDX, SavedRip), AddressOf(faultStack)), // the program's code lies below its variables
            new(Jae, AddressOf(notOurs)),
            .. Recognise(DivideByZero, TrapKind.ZeroDivisor),
            .. Recognise(DivideOverflow, TrapKind.Overflow),
            .. Recognise(IllegalInstruction, TrapKind.BadAddress),
            new(Cmp, Memory(4, RCX), AccessViolation),
            new(Jne, AddressOf(notOurs)),
            new(Cmp, Memory(8, RCX, FaultAddress), NilArea),
            new(Jae, AddressOf(found)),
            new(Mov, EAX, (int)TrapKind.NilPointer),
            Label(found),
            new(Mov, Memory(8, RDX, SavedRsi), RAX),
            new(Mov, RAX, Memory(8, faultStack)),
            new(Mov, Memory(8, RDX, SavedRsp), RAX),
            new(Mov, Memory(8, RDX, SavedRip), AddressOf(report)),
            new(Mov, EAX, GoOn),
            new(Ret),
            Label(notOurs),
            new(Mov, EAX, NotHandled),
            new(Ret),

            Label(report),
            .. GuardStackAgain(),
            new(Xor, EDI, EDI),
            new(Xor, EBP, EBP),
            new(Call, AddressOf(fail)),
            new(Ud2),
        ];

        Instruction[] Recognise(long code, TrapKind kind) =>
            [new(Mov, EAX, (int)kind), new(Cmp, Memory(4, RCX), code), new(Je, AddressOf(found))];
    }

    /// <summary>
    /// An overflow uses up the guard pages, and without them the next one would end the process. New ones are put at
    /// the stack's limit, from where Windows moves them down as it did the first. ESI has the kind of the fault.
    /// </summary>
    private Instruction[] GuardStackAgain()
    {
        const int GuardSize = FaultStackSize + PageSize, GuardedReadAndWrite = 0x104;
        Symbol done = new(null);
        return
        [
            new(Cmp, ESI, (int)TrapKind.StackOverflow),
            new(Jne, AddressOf(done)),
            .. OpenFrame(),
            new(Mov, RCX, Memory(8, StackLimit)),
            new(Sub, RCX, GuardSize),
            new(Mov, EDX, GuardSize),
            new(Mov, R8D, GuardedReadAndWrite),
            new(Lea, R9, Scratch),
            kernel.Invoke("VirtualProtect"),
            new(Leave),
            Label(done),
        ];
    }
}
