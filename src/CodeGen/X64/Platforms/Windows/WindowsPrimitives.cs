using MiniCompiler.Semantics;
using static Iced.Intel.Mnemonic;
using static Iced.Intel.Register;
using static MiniCompiler.CodeGen.Instruction;
using static MiniCompiler.CodeGen.MachineOperand;
using static MiniCompiler.CodeGen.X64.Kernel32;

namespace MiniCompiler.CodeGen.X64;

/// <summary>
/// The procedures of Primitives.def, over kernel32. A handle is one of the three standard numbers, or else Windows'
/// own, which fits 32 bits and is a multiple of 4.
/// </summary>
/// <param name="exit">Ends the process with the status in EDI.</param>
internal sealed class WindowsPrimitives(Kernel32 kernel, Symbol exit)
{
    private Symbol? wideText;

    private enum Error
    {
        FileNotFound = 2, PathNotFound = 3, AccessDenied = 5, WriteProtected = 19, SharingViolation = 32,
        BrokenPipe = 109, PipeClosing = 232,
    }

    public void Define(IAssembler<Instruction> assembler, Primitive primitive, Symbol symbol) =>
        assembler.AddRoutine(symbol, null, primitive switch
        {
            Primitive.Read => Read(WideText(assembler)),
            Primitive.Write => Write(),
            Primitive.Open => Open(WideText(assembler)),
            Primitive.Close => [.. OpenFrame(), .. FindHandle(), kernel.Invoke("CloseHandle"), new(Leave), new(Ret)],
            Primitive.Seek => Seek(),
            Primitive.Remove => Remove(WideText(assembler)),
            Primitive.Grow => Grow(),
            Primitive.Exit => [new(Jmp, AddressOf(exit))],
            Primitive.Argument => new WindowsArguments(kernel).Argument(assembler),
            Primitive.Clock => Clock(),
            Primitive.EndsLinesWithCrLf => [new(Mov, EAX, 1), new(Ret)],
            Primitive.IsTerminal => IsTerminal(),
            Primitive.Sleep => [.. OpenFrame(), new(Mov, ECX, EDI), kernel.Invoke("Sleep"), new(Leave), new(Ret)],
            Primitive.Move => CommonPrimitives.Move(),
            Primitive.Fill => CommonPrimitives.Fill(),
            Primitive.Resume => CommonPrimitives.Resume(),
            _ => throw new ArgumentOutOfRangeException(nameof(primitive)),
        });

    private Symbol WideText(IAssembler<Instruction> assembler)
    {
        if (wideText is null)
            assembler.AddVariable(wideText = new("windows.wideText", Section.Variables), 2 * MaxWideLength, 2);
        return wideText;
    }

    /// <summary>Turns the handle in EDI into Windows' own, in RDI and RCX.</summary>
    private Instruction[] FindHandle()
    {
        const int StandardInput = -10;
        Symbol found = new(null);
        return
        [
            new(Cmp, EDI, 2),
            new(Ja, AddressOf(found)),
            new(Mov, ECX, StandardInput),
            new(Sub, ECX, EDI),
            kernel.Invoke("GetStdHandle"),
            new(Mov, RDI, RAX),
            Label(found),
            new(Mov, RCX, RDI),
        ];
    }

    /// <summary>
    /// A console is read in UTF-16, since not every version of Windows can deliver its keys in UTF-8.
    /// </summary>
    private Instruction[] Read(Symbol wide)
    {
        const int ControlZ = 26, MostBytesPerUnit = 3;
        Symbol file = new(null), ended = new(null);
        return
        [
            .. OpenFrame(),
            new(Mov, Count, ECX),
            .. FindHandle(),
            new(Lea, RDX, Scratch),
            kernel.Invoke("GetConsoleMode"),
            new(Test, EAX, EAX),
            new(Je, AddressOf(file)),
            new(Mov, R8D, Count),
            new(Cmp, R8D, MostBytesPerUnit + 1),
            new(Jb, AddressOf(file)),
            new(Shr, R8D, 2),
            new(Mov, EAX, PageSize),
            new(Cmp, R8D, EAX),
            new(Cmova, R8D, EAX),
            new(Mov, RCX, RDI),
            new(Mov, EDX, AddressOf(wide)),
            new(Lea, R9, Scratch),
            new(Mov, Scratch, 0),
            new(Mov, StackArgument(5), 0),
            kernel.Invoke("ReadConsoleW"),
            new(Cmp, Memory(2, wide), ControlZ),
            new(Je, AddressOf(ended)),
            new(Mov, R8D, AddressOf(wide)),
            new(Mov, R9, Scratch),
            new(Mov, EAX, Count),
            .. kernel.ToUtf8(),
            .. ReturnWord(EAX),

            Label(file),
            .. Transfer("ReadFile"),
            .. OnError(Error.BrokenPipe, ended),
            .. ReturnWord(-1),
            Label(ended),
            .. ReturnWord(0),
        ];
    }

    private Instruction[] Write()
    {
        const int BrokenPipeStatus = 141;
        Symbol closed = new(null);
        return
        [
            .. OpenFrame(),
            new(Mov, Count, ECX),
            .. FindHandle(),
            .. Transfer("WriteFile"),
            .. OnError(Error.BrokenPipe, closed),
            .. OnError(Error.PipeClosing, closed),
            .. ReturnWord(-1),
            Label(closed),
            new(Mov, EDI, BrokenPipeStatus),
            new(Jmp, AddressOf(exit)),
        ];
    }

    /// <summary>Returns the number of bytes, or else goes on with the error in EAX.</summary>
    private Instruction[] Transfer(string function) =>
    [
        new(Mov, RCX, RDI),
        new(Mov, RDX, RSI),
        new(Mov, R8D, Count),
        new(Lea, R9, Scratch),
        new(Mov, StackArgument(5), 0),
        kernel.Invoke(function),
        .. ReturnIfDone(Scratch with { Size = 4 }),
    ];

    /// <summary>
    /// The name CON stands for the keyboard or for the screen, and Windows refuses to open both. So when a mode that
    /// is meant for writing fails, it is tried again for writing alone.
    /// </summary>
    private Instruction[] Open(Symbol wide)
    {
        const long ForReading = 0x8000_0000, ForWriting = 0x4000_0000;
        const int FirstModeForWriting = 2;
        Symbol failed = new(null);
        return
        [
            .. OpenFrame(),
            .. kernel.ToUtf16(wide),
            new(Mov, EDX, ForReading),
            new(Mov, EAX, ForReading | ForWriting),
            new(Test, ESI, ESI),
            new(Cmovne, EDX, EAX),
            .. CreateFile(wide),
            new(Cmp, ESI, FirstModeForWriting),
            new(Jb, AddressOf(failed)),
            new(Mov, EDX, ForWriting),
            .. CreateFile(wide),
            Label(failed),
            .. NameFailure(),
        ];
    }

    /// <summary>Returns a handle for the access in EDX and the mode in ESI, or goes on with an error.</summary>
    private Instruction[] CreateFile(Symbol wide)
    {
        const int SharedWithAll = 7, NormalFile = 0x80;

        // For the four modes, a byte each: OPEN_EXISTING twice, OPEN_ALWAYS, CREATE_ALWAYS.
        const int Dispositions = 0x02_04_03_03;
        return
        [
            new(Imul, ECX, ESI, 8),
            new(Mov, EAX, Dispositions),
            new(Shr, EAX, CL),
            new(Movzx, EAX, AL),
            new(Mov, StackArgument(5), RAX),
            new(Mov, StackArgument(6), NormalFile),
            new(Mov, StackArgument(7), 0),
            new(Mov, ECX, AddressOf(wide)),
            new(Mov, R8D, SharedWithAll),
            new(Xor, R9D, R9D),
            kernel.Invoke("CreateFileW"),
            new(Mov, ECX, EAX),
            new(Inc, EAX), // a failure is -1
            .. ReturnIfDone(ECX),
        ];
    }

    private Instruction[] Remove(Symbol wide) =>
    [
        .. OpenFrame(),
        .. kernel.ToUtf16(wide),
        new(Mov, ECX, AddressOf(wide)),
        kernel.Invoke("DeleteFileW"),
        .. ReturnIfDone(0),
        .. NameFailure(),
    ];

    private Instruction[] Seek() =>
    [
        .. OpenFrame(),
        new(Mov, Count, ECX),
        .. FindHandle(),
        new(Mov, RDX, RSI),
        new(Lea, R8, Scratch),
        new(Mov, R9D, Count),
        kernel.Invoke("SetFilePointerEx"),
        new(Test, EAX, EAX),
        new(Mov, RAX, -1),
        new(Cmovne, RAX, Scratch),
        new(Leave),
        new(Ret),
    ];

    private Instruction[] Grow()
    {
        const int ReserveAndCommit = 0x3000, ReadAndWrite = 4;
        return
        [
            .. OpenFrame(),
            new(Xor, ECX, ECX),
            new(Mov, RDX, RDI),
            new(Cmp, RDX, 1), // Windows refuses 0 bytes
            new(Adc, RDX, 0),
            new(Mov, R8D, ReserveAndCommit),
            new(Mov, R9D, ReadAndWrite),
            kernel.Invoke("VirtualAlloc"),
            new(Leave),
            new(Ret),
        ];
    }

    private Instruction[] IsTerminal() =>
    [
        .. OpenFrame(),
        .. FindHandle(),
        new(Lea, RDX, Scratch),
        kernel.Invoke("GetConsoleMode"),
        .. ReturnIfDone(1),
        .. ReturnWord(0),
    ];

    // Windows counts in steps of 100 ns, from 1601.
    private Instruction[] Clock() =>
    [
        .. OpenFrame(),
        new(Lea, RCX, Scratch),
        kernel.Invoke("GetSystemTimePreciseAsFileTime"),
        new(Mov, RAX, -DateTime.UnixEpoch.ToFileTimeUtc()),
        new(Add, RAX, Scratch),
        new(Imul, RAX, RAX, 100),
        new(Leave),
        new(Ret),
    ];

    /// <summary>Returns the result unless EAX is 0; then goes on with the error in EAX.</summary>
    private Instruction[] ReturnIfDone(MachineOperand result)
    {
        Symbol failed = new(null);
        return
        [
            new(Test, EAX, EAX),
            new(Je, AddressOf(failed)),
            .. ReturnWord(result),
            Label(failed),
            kernel.Invoke("GetLastError"),
        ];
    }

    private static Instruction[] NameFailure()
    {
        Symbol named = new(null);
        return
        [
            new(Mov, EDX, (int)FileFailure.NoSuchFile),
            .. OnError(Error.FileNotFound, named),
            .. OnError(Error.PathNotFound, named),
            new(Mov, EDX, (int)FileFailure.NoPermission),
            .. OnError(Error.AccessDenied, named),
            .. OnError(Error.WriteProtected, named),
            .. OnError(Error.SharingViolation, named),
            new(Mov, EDX, (int)FileFailure.Other),
            Label(named),
            .. ReturnWord(EDX),
        ];
    }

    private static Instruction[] OnError(Error error, Symbol target) =>
        [new(Cmp, EAX, (int)error), new(Je, AddressOf(target))];
}
