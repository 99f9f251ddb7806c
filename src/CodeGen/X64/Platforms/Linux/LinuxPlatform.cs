using MiniCompiler.Semantics;
using static Iced.Intel.Mnemonic;
using static Iced.Intel.Register;
using static MiniCompiler.CodeGen.Instruction;
using static MiniCompiler.CodeGen.MachineOperand;
using static MiniCompiler.CodeGen.X64.LinuxKernel;

namespace MiniCompiler.CodeGen.X64;

/// <summary>
/// Starts a program on Linux. It runs on a stack of its own, so that the depth of recursion does not hang on the
/// user's limits. From low addresses to high, there lie
/// <code>
///   guard (no access) | reserve | the stack proper | the stack of the signal handler
///                               ^ StackLimit
/// </code>
/// </summary>
internal sealed class LinuxPlatform : Platform
{
    private const int StackSize = 256 << 20;
    private const int ReserveSize = 512 << 10;
    private const int SignalStackSize = 256 << 10;

    // Under a limit on memory the stack shrinks to a quarter of what is free, but not below this size.
    private const int SmallestStack = 1 << 20;

    // The system puts nothing near this address by itself, so there the guard need not take any address space.
    private const long LonelyAddress = 1L << 40;

    // No program maps the addresses below this one, so a fault there comes from NIL.
    private const int NilArea = 64 << 10;

    /// <summary>The first RSP, which points to the count of arguments; their addresses follow it.</summary>
    private readonly Symbol arguments = new("linux.arguments", Section.Variables);

    /// <summary>The guard is larger than the stack, so no frame that fits the stack can reach over it.</summary>
    public override bool NeedsStackProbes => false;

    public override void AddStartUp(IAssembler<Instruction> assembler, Symbol entry, Symbol fail)
    {
        Symbol onFault = new("linux.onFault");
        assembler.AddVariable(StackLimit, 8, 8);
        assembler.AddVariable(arguments, 8, 8);
        assembler.AddRoutine(Start, null,
        [
            Unwinding.HasNoCaller,
            new(Mov, Memory(8, arguments), RSP),
            .. MapStack(),
            new(Lea, RAX, Memory(0, RDI, ReserveSize)),
            new(Mov, Memory(8, StackLimit), RAX),
            new(Lea, RBX, Memory(0, RDI, -SignalStackSize) with { Index = RBX }),
            .. CatchFaults(onFault),

            // Large arrays are faster on huge pages. The advice applies to what is mapped of the lowest addresses.
            new(Xor, EDI, EDI),
            new(Mov, ESI, MostOnHugePages),
            new(Mov, EDX, AdviseHugePages),
            .. Invoke(SystemCall.Advise),

            new(Mov, RSP, RBX),
            new(Xor, EBP, EBP),
            new(Call, AddressOf(entry)),
            new(Ud2),
        ]);
        assembler.AddRoutine(onFault, null, OnFault(fail));
    }

    public override void AddPrimitive(IAssembler<Instruction> assembler, Primitive primitive, Symbol symbol) =>
        new LinuxPrimitives(arguments).Define(assembler, primitive, symbol);

    /// <summary>Leaves the lowest address of the stack in RDI, and its size in RBX.</summary>
    private static Instruction[] MapStack()
    {
        const int PageSize = 4096;
        Symbol map = new(null), mapped = new(null), guarded = new(null);
        return
        [
            new(Mov, EBX, StackSize),
            Label(map),
            new(Imul, ESI, EBX, 4),
            new(Mov, RDI, LonelyAddress),
            .. MapMemory(PrivateAnonymous | NoReserve),
            new(Test, RAX, RAX),
            new(Jns, AddressOf(mapped)),
            new(Shr, ESI, 6), // a sixteenth less
            new(Sub, EBX, ESI),
            new(And, EBX, -PageSize),
            new(Cmp, EBX, SmallestStack),
            new(Jae, AddressOf(map)),
            new(Mov, EDI, 3),
            .. Invoke(SystemCall.ExitGroup),

            // The lower three quarters become the guard.
            Label(mapped),
            new(Sub, ESI, EBX),
            new(Xor, EDX, EDX),
            new(Cmp, RAX, RDI),
            new(Mov, RDI, RAX),
            new(Mov, EAX, (int)SystemCall.Unmap),
            new(Je, AddressOf(guarded)),
            new(Mov, EAX, (int)SystemCall.Protect),
            Label(guarded),
            new(Syscall),
            new(Add, RDI, RSI),
        ];
    }

    /// <summary>Installs the handler, to run on the stack that starts at RBX.</summary>
    private static Instruction[] CatchFaults(Symbol handler)
    {
        // The handler may jump to an EXCEPT part instead of returning, so its signal must not be blocked meanwhile.
        const int WithInformation = 4, HasRestorer = 0x0400_0000, OnOwnStack = 0x0800_0000, NotBlocked = 0x4000_0000;
        return
        [
            // A stack_t, last field first: size, flags, start.
            new(Push, SignalStackSize),
            new(Push, 0),
            new(Push, RBX),
            new(Mov, RDI, RSP),
            new(Xor, ESI, ESI),
            .. Invoke(SystemCall.SignalStack),

            // A sigaction: mask, restorer (required, but never reached), flags, handler.
            new(Push, 0),
            new(Push, AddressOf(handler)),
            new(Push, WithInformation | HasRestorer | OnOwnStack | NotBlocked),
            new(Push, AddressOf(handler)),
            new(Mov, RSI, RSP),
            new(Xor, EDX, EDX),
            new(Mov, R10D, 8),
            .. Catch(Signal.Segmentation),
            .. Catch(Signal.BusError),
            .. Catch(Signal.IllegalInstruction),
            .. Catch(Signal.Arithmetic),
        ];

        static Instruction[] Catch(Signal signal) => [new(Mov, EDI, (int)signal), .. Invoke(SystemCall.SignalAction)];
    }

    /// <summary>Calls Fail(NIL, kind). The kernel passes the signal, its siginfo_t and the ucontext_t.</summary>
    private Instruction[] OnFault(Symbol fail)
    {
        const int FaultAddress = 16, SavedRsp = 160, Cause = 8, SentByKernel = 0x80;
        Symbol report = new(null);
        return
        [
            new(Mov, RCX, RSI),
            new(Mov, ESI, (int)TrapKind.ZeroDivisor),
            new(Cmp, EDI, (int)Signal.Arithmetic),
            new(Je, AddressOf(report)),
            new(Mov, ESI, (int)TrapKind.StackOverflow),
            new(Mov, RAX, Memory(8, RDX, SavedRsp)),
            new(Cmp, RAX, Memory(8, StackLimit)),
            new(Jb, AddressOf(report)),

            // An address outside the 48-bit space is reported as 0, with this cause.
            new(Mov, ESI, (int)TrapKind.BadAddress),
            new(Cmp, Memory(4, RCX, Cause), SentByKernel),
            new(Je, AddressOf(report)),
            new(Cmp, Memory(8, RCX, FaultAddress), NilArea),
            new(Jae, AddressOf(report)),
            new(Mov, ESI, (int)TrapKind.NilPointer),
            Label(report),
            new(Xor, EDI, EDI),
            new(Xor, EBP, EBP),
            new(Call, AddressOf(fail)),
            new(Ud2),
        ];
    }
}
