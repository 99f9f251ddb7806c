using static Iced.Intel.Mnemonic;
using static Iced.Intel.Register;
using static MiniCompiler.CodeGen.MachineOperand;

namespace MiniCompiler.CodeGen.X64;

/// <summary>Linux's system calls, with their numbers and errors.</summary>
internal static class LinuxKernel
{
    public const int ReadAndWrite = 3;
    public const int PrivateAnonymous = 0x22;
    public const int NoReserve = 0x4000;
    public const int AdviseHugePages = 14;

    // A huge page is resident as a whole, so only this much of a region gets them: a vast array is often sparse.
    public const int MostOnHugePages = 44 << 20;

    public enum SystemCall
    {
        Read = 0, Write = 1, Open = 2, Close = 3, Status = 5, Poll = 7, Seek = 8, Map = 9, Protect = 10, Unmap = 11,
        SignalAction = 13, Control = 16, Advise = 28, Unlink = 87, SignalStack = 131, ClockTime = 228, ExitGroup = 231,
    }

    public enum Signal { IllegalInstruction = 4, BusError = 7, Arithmetic = 8, Segmentation = 11, BrokenPipe = 13 }

    public enum Error
    {
        NotPermitted = -1, NoEntry = -2, Interrupted = -4, TryAgain = -11, NoAccess = -13, NotADirectory = -20,
        IsADirectory = -21, ReadOnlyDisk = -30, BrokenPipe = -32,
    }

    /// <summary>
    /// The arguments are in RDI RSI RDX R10 R8 R9, which are kept. A negative RAX is an error number.
    /// </summary>
    public static Instruction[] Invoke(SystemCall call) => [new(Mov, EAX, (int)call), new(Syscall)];

    public static Instruction[] OnError(Error error, Symbol target) =>
        [new(Cmp, EAX, (int)error), new(Je, AddressOf(target))];

    /// <summary>Maps RSI bytes, at RDI if that is free and not 0.</summary>
    public static Instruction[] MapMemory(int flags) =>
    [
        new(Mov, EDX, ReadAndWrite),
        new(Mov, R10D, flags),
        new(Mov, R8, -1),
        new(Xor, R9D, R9D),
        .. Invoke(SystemCall.Map),
    ];
}
