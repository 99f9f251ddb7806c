using MiniCompiler.Semantics;
using static Iced.Intel.Mnemonic;
using static Iced.Intel.Register;
using static MiniCompiler.CodeGen.Instruction;
using static MiniCompiler.CodeGen.MachineOperand;
using static MiniCompiler.CodeGen.X64.LinuxKernel;
using static MiniCompiler.CodeGen.X64.Unwinding;

namespace MiniCompiler.CodeGen.X64;

/// <summary>The procedures of Primitives.def, over Linux's system calls.</summary>
/// <param name="arguments">A variable that points to the count of arguments; their addresses follow that.</param>
internal sealed class LinuxPrimitives(Symbol arguments)
{
    public void Define(IAssembler<Instruction> assembler, Primitive primitive, Symbol symbol) =>
        assembler.AddRoutine(symbol, null, primitive switch
        {
            Primitive.Read => Transfer(SystemCall.Read, readyEvent: 1),
            Primitive.Write => Transfer(SystemCall.Write, readyEvent: 4),
            Primitive.Open => Open(),
            Primitive.Close => [.. Invoke(SystemCall.Close), new(Ret)],
            Primitive.Seek => [new(Mov, EDX, ECX), .. Invoke(SystemCall.Seek), new(Ret)],
            Primitive.Remove => [.. Invoke(SystemCall.Unlink), .. ReturnOrNameFailure()],
            Primitive.Grow => Grow(assembler),
            Primitive.Exit => Invoke(SystemCall.ExitGroup),
            Primitive.Argument => Argument(),
            Primitive.Clock => Clock(),
            Primitive.EndsLinesWithCrLf => [new(Xor, EAX, EAX), new(Ret)],
            Primitive.IsTerminal => IsTerminal(),
            Primitive.Sleep => Sleep(),
            Primitive.Move => CommonPrimitives.Move(),
            Primitive.Fill => CommonPrimitives.Fill(),
            Primitive.Resume => CommonPrimitives.Resume(),
            _ => throw new ArgumentOutOfRangeException(nameof(primitive)),
        });

    /// <summary>
    /// Reads or writes, again after a signal, and waits where another process made the file non-blocking.
    /// </summary>
    private static Instruction[] Transfer(SystemCall call, long readyEvent)
    {
        Symbol again = new(null), wait = new(null), closed = new(null);
        return
        [
            new(Mov, R8D, ECX),
            Label(again),
            new(Mov, EDX, R8D),
            .. Invoke(call),
            .. OnError(Error.Interrupted, again),
            .. OnError(Error.TryAgain, wait),
            .. OnError(Error.BrokenPipe, closed),
            new(Mov, EAX, EAX),
            new(Ret),

            Label(wait),
            new(Push, RSI),
            StackUsed(8),
            new(Push, RDI),
            StackUsed(16),
            new(Mov, RAX, readyEvent << 32), // a pollfd: the handle, and the events above it
            new(Or, RAX, RDI),
            new(Push, RAX),
            StackUsed(24),
            new(Mov, RDI, RSP),
            new(Mov, ESI, 1),
            new(Mov, EDX, -1),
            .. Invoke(SystemCall.Poll),
            new(Pop, RAX),
            StackUsed(16),
            new(Pop, RDI),
            StackUsed(8),
            new(Pop, RSI),
            StackUsed(0),
            new(Jmp, AddressOf(again)),

            // The signal is being ignored, so end with the status that a shell would have given it.
            Label(closed),
            new(Mov, EDI, 128 + (int)Signal.BrokenPipe),
            .. Invoke(SystemCall.ExitGroup),
        ];
    }

    private static Instruction[] Open()
    {
        // The flags of the four modes, 16 bits each: O_RDONLY, O_RDWR, and that with O_CREAT, then O_TRUNC too.
        const long Flags = 0x0242_0042_0002_0000;
        const int ForAll = 0b110_110_110;
        Symbol again = new(null);
        return
        [
            new(Imul, ECX, ESI, 16),
            new(Mov, RSI, Flags),
            new(Shr, RSI, CL),
            new(Movzx, ESI, SI),
            new(Mov, EDX, ForAll),
            Label(again),
            .. Invoke(SystemCall.Open),
            .. OnError(Error.Interrupted, again),
            .. RefuseFolder(),
            .. ReturnOrNameFailure(),
        ];
    }

    /// <summary>Linux alone opens a folder for reading. This closes the handle in EAX again if it is one.</summary>
    private static Instruction[] RefuseFolder()
    {
        const int StatusSize = 144, Mode = 24, KindMask = 0xF000, Folder = 0x4000;
        Symbol done = new(null);
        return
        [
            new(Test, EAX, EAX),
            new(Js, AddressOf(done)),
            new(Mov, EDI, EAX),
            new(Sub, RSP, StatusSize),
            StackUsed(StatusSize),
            new(Mov, RSI, RSP),
            .. Invoke(SystemCall.Status),
            new(Mov, EDX, Memory(4, RSP, Mode)),
            new(Add, RSP, StatusSize),
            StackUsed(0),
            new(Mov, EAX, EDI),
            new(And, EDX, KindMask),
            new(Cmp, EDX, Folder),
            new(Jne, AddressOf(done)),
            .. Invoke(SystemCall.Close),
            new(Mov, EAX, (int)Error.IsADirectory),
            Label(done),
        ];
    }

    private static Instruction[] ReturnOrNameFailure()
    {
        Symbol failed = new(null), named = new(null);
        return
        [
            new(Test, EAX, EAX),
            new(Js, AddressOf(failed)),
            new(Ret),
            Label(failed),
            new(Mov, EDX, (int)FileFailure.NoSuchFile),
            .. OnError(Error.NoEntry, named),
            .. OnError(Error.NotADirectory, named),
            new(Mov, EDX, (int)FileFailure.NoPermission),
            .. OnError(Error.NotPermitted, named),
            .. OnError(Error.NoAccess, named),
            .. OnError(Error.IsADirectory, named),
            .. OnError(Error.ReadOnlyDisk, named),
            new(Mov, EDX, (int)FileFailure.Other),
            Label(named),
            new(Mov, EAX, EDX),
            new(Ret),
        ];
    }

    /// <summary>
    /// Once a program has taken a huge page's worth of memory, its small pieces come from larger regions. Those lie on
    /// huge pages, which are quicker both to fill and to walk.
    /// </summary>
    private static Instruction[] Grow(IAssembler<Instruction> assembler)
    {
        const int HugePageSize = 2 << 20, RegionSize = 8 * HugePageSize;
        Symbol heap = new("linux.heap", Section.Variables);
        Symbol map = new(null), mapped = new(null), region = new(null), cut = new(null);
        assembler.AddVariable(heap, 24, 8);
        MachineOperand next = Memory(8, heap), left = Memory(8, heap, 8), taken = Memory(8, heap, 16);
        return
        [
            new(Cmp, RDI, 1), // mmap refuses 0 bytes
            new(Adc, RDI, 0),
            new(Lea, RSI, Memory(0, RDI, 7)),
            new(And, RSI, -8),
            new(Cmp, RSI, RDI),
            new(Cmovb, RSI, RDI), // a size too large to round
            new(Push, RSI),
            StackUsed(8),
            new(Cmp, RSI, left),
            new(Jb, AddressOf(cut)),
            new(Mov, EAX, RegionSize),
            new(Cmp, taken, HugePageSize),
            new(Jb, AddressOf(map)),
            new(Cmp, RSI, HugePageSize),
            new(Cmovb, RSI, RAX),

            // If a whole region is refused, the size that was asked for may still be had.
            Label(map),
            new(Xor, EDI, EDI),
            .. MapMemory(PrivateAnonymous),
            new(Test, RAX, RAX),
            new(Jns, AddressOf(mapped)),
            new(Cmp, RSI, Memory(8, RSP)),
            new(Mov, RSI, Memory(8, RSP)),
            new(Jne, AddressOf(map)),
            new(Pop, RSI),
            StackUsed(0),
            new(Xor, EAX, EAX),
            new(Ret),

            StackUsed(8),
            Label(mapped),
            new(Add, taken, RSI),
            new(Mov, RDI, RAX),
            new(Mov, R8, RSI),
            new(Mov, EAX, MostOnHugePages),
            new(Cmp, RSI, RAX),
            new(Cmova, RSI, RAX),
            new(Mov, EDX, AdviseHugePages),
            .. Invoke(SystemCall.Advise),

            // A mapping of just the size that was asked for leaves the rest of the region for later.
            new(Cmp, R8, Memory(8, RSP)),
            new(Jne, AddressOf(region)),
            new(Pop, RSI),
            StackUsed(0),
            new(Mov, RAX, RDI),
            new(Ret),
            StackUsed(8),
            Label(region),
            new(Mov, next, RDI),
            new(Mov, left, R8),

            Label(cut),
            new(Pop, RSI),
            StackUsed(0),
            new(Mov, RAX, next),
            new(Add, next, RSI),
            new(Sub, left, RSI),
            new(Ret),
        ];
    }

    // Waits for none of no files, until the time is up.
    private static Instruction[] Sleep() =>
        [new(Mov, EDX, EDI), new(Xor, EDI, EDI), new(Xor, ESI, ESI), .. Invoke(SystemCall.Poll), new(Ret)];

    // Only a terminal has terminal settings to give.
    private static Instruction[] IsTerminal()
    {
        const int GetSettings = 0x5401, SettingsSize = 64;
        return
        [
            new(Sub, RSP, SettingsSize),
            StackUsed(SettingsSize),
            new(Mov, ESI, GetSettings),
            new(Mov, RDX, RSP),
            .. Invoke(SystemCall.Control),
            new(Add, RSP, SettingsSize),
            StackUsed(0),
            new(Test, EAX, EAX),
            new(Sete, AL),
            new(Movzx, EAX, AL),
            new(Ret),
        ];
    }

    // The list of arguments ends in NIL, which answers for every number past it.
    private Instruction[] Argument() =>
    [
        new(Mov, RAX, Memory(8, arguments)),
        new(Cmp, RDI, Memory(8, RAX)),
        new(Cmova, RDI, Memory(8, RAX)),
        new(Mov, RAX, Memory(8, RAX, 8) with { Index = RDI, Scale = 8 }),
        new(Ret),
    ];

    // Nanoseconds since 1970.
    private static Instruction[] Clock() =>
    [
        new(Sub, RSP, 16),
        StackUsed(16),
        new(Xor, EDI, EDI),
        new(Mov, RSI, RSP),
        .. Invoke(SystemCall.ClockTime),
        new(Imul, RAX, Memory(8, RSP), 1_000_000_000),
        new(Add, RAX, Memory(8, RSP, 8)),
        new(Add, RSP, 16),
        StackUsed(0),
        new(Ret),
    ];
}
