using MiniCompiler.IR;
using MiniCompiler.Semantics;
using MiniCompiler.Text;

namespace MiniCompiler.Interpreter.Machine;

/// <summary>What it means that an instruction has stopped, if none of its note's checks has failed.</summary>
internal enum Cause : byte
{
    /// <summary>An address lies outside the program's memory.</summary>
    Access,

    /// <summary>An operation on B and C overflows, divides by zero, or is just unusual.</summary>
    Operation,

    /// <summary>A FAIL, or a CASE without a match. The values lie from B on.</summary>
    Failure,

    /// <summary>The procedure has not been decoded, or needs more stack.</summary>
    Call,

    /// <summary>As for a call; or the procedure is nested, or B is no procedure.</summary>
    IndirectCall,

    /// <summary>B more bytes do not fit the stack.</summary>
    StackBlock,

    /// <summary>The arguments lie from B on.</summary>
    Primitive,

    Mark, StepLimit,

    /// <summary>An item has run, for the tracer to see.</summary>
    Item,

    /// <summary>A statement is next, and the run is to pause there.</summary>
    Statement,

    /// <summary>Runtime.Report has been entered. Its arguments lie from B on.</summary>
    Report,

    /// <summary>A procedure that was called only to make a pause ready has returned.</summary>
    Return,

    /// <summary>The program's entry, or Runtime.Fail, has returned.</summary>
    End,
}

/// <summary>All that the slow path needs to know of an instruction.</summary>
/// <param name="Position">That of the POLIZ item that it came from; 0 on entry to the procedure.</param>
/// <param name="Checks">
/// Those that are due by now, in the order of the POLIZ. The check in <c>a[i] := b[j]</c> that i is in range is made
/// by the store; but if the load fails first, a bad i is still what is reported.
/// </param>
internal sealed record Note(Cause Cause, Subroutine Subroutine, int Position, Check[] Checks)
{
    /// <summary>Of a direct call.</summary>
    public Procedure? Callee { get; init; }

    public PolizItem Item => Subroutine.Items[Position - 1];

    public Location Place => Position > 0 && Position <= Subroutine.Items.Length
        ? Subroutine.Procedure.Declaration with { Span = Item.Span }
        : Subroutine.Procedure.Declaration;
}

/// <summary>That low &lt;= value &lt;= high.</summary>
internal sealed record Check(Register Value, Register Low, Register High, bool IsUnsigned, Trap Trap, TextSpan Span);
