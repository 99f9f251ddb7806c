using System.Diagnostics;
using MiniCompiler.IR;
using MiniCompiler.Semantics;

namespace MiniCompiler.Interpreter.Machine;

/// <summary>What the parts of the decoder share while they work on one procedure.</summary>
internal sealed record Decoding(
    ProgramImage Image, Subroutine Subroutine, PolizCursor Cursor, EntryStack Stack, CodeBuilder Code);

/// <summary>
/// From the POLIZ of one procedure to instructions, in one pass. The decoder follows the course's rules of
/// interpretation, but its stack holds descriptions of values (<see cref="Entry"/>) instead of values. This class
/// hands each item to the part that knows its kind.
/// </summary>
internal sealed class Decoder
{
    private readonly PolizCursor cursor;
    private readonly EntryStack stack;
    private readonly CodeBuilder code;
    private readonly Probes probes;
    private readonly PlaceDecoder places;
    private readonly ExpressionDecoder expressions;
    private readonly CallDecoder calls;
    private readonly JumpDecoder jumps;
    private readonly CaseDecoder cases;

    private Decoder(Subroutine subroutine, ProgramImage image)
    {
        (cursor, code) = (new PolizCursor(subroutine.Items), new CodeBuilder(subroutine.Items.Length));
        stack = new EntryStack(image, subroutine, cursor, code);
        var decoding = new Decoding(image, subroutine, cursor, stack, code);
        probes = new Probes(decoding);
        places = new PlaceDecoder(decoding, fuses: !probes.ShowsItems);
        expressions = new ExpressionDecoder(decoding, places);
        calls = new CallDecoder(decoding, places);
        jumps = new JumpDecoder(decoding, expressions, calls, copies: !probes.AreAny);
        cases = new CaseDecoder(decoding);
    }

    public static Code Decode(Subroutine subroutine, ProgramImage image) => new Decoder(subroutine, image).Decode();

    private Code Decode()
    {
        calls.EmitPrologue();
        probes.AtEntry();
        for (cursor.Position = 1; cursor.Position < cursor.End; cursor.Position++)
        {
            Arrive();
            probes.BeforeItem();
            if (!jumps.TryPassForStep())
                Decode(cursor.Current);
            probes.AfterItem();
        }
        Arrive();
        calls.EmitReturn(stack.Zero);
        return code.Finish();
    }

    // Where ways meet, each must leave the stack in the same registers.
    private void Arrive()
    {
        if (cursor.ArrivalAt(cursor.Position) is not Arrival.InOrder and var arrival)
        {
            stack.Settle(stack.Depth);
            if (arrival == Arrival.ByJumpWithValue)
                stack.BringHome(stack.Depth - 1);
            code.Join();
        }
        code.Place(cursor.Position);
    }

    private void Decode(in PolizItem item)
    {
        switch (item.Kind)
        {
            case var kind when ExpressionDecoder.Knows(kind):
                expressions.Decode(item);
                break;
            case PolizKind.Position:
                stack.Push(new Known(item.Value));
                break;
            case PolizKind.Assign:
                places.DecodeAssignment(item.Type);
                break;
            case PolizKind.Copy:
                stack.Push(new Known(item.Value));
                places.DecodeBulk<CopyBytes>();
                break;
            case PolizKind.Drop:
                stack.PopValue();
                break;
            case PolizKind.JumpIfFalse:
                jumps.DecodeBranch(stack.PopPosition(), when: false);
                break;
            case PolizKind.Jump:
                jumps.DecodeJump(stack.PopPosition(), carriesValue: item.Type != Scalar.None);
                break;
            case PolizKind.Mark:
                jumps.DecodeMark(stack.PopPosition());
                break;
            case PolizKind.Case:
                cases.Decode(item.Cases!);
                break;
            case PolizKind.Call:
                calls.DecodeCall(item.Procedure);
                break;
            case PolizKind.CallIndirect:
                calls.DecodeIndirectCall((int)item.Value, item.Type);
                break;
            case PolizKind.Return:
                calls.EmitReturn(item.Type == Scalar.None ? stack.Zero : stack.PopValue());
                break;
            case PolizKind.Fail:
                calls.DecodeHalt(Cause.Failure, (int)item.Value, Scalar.None);
                break;
            case PolizKind.Frame:
                stack.Push(new Held(places.BlockOf(item.Procedure, stack.NextHome)));
                break;
            case PolizKind.StackBlock:
                calls.DecodeStackBlock();
                break;
            case PolizKind.PrivateCopy:
                calls.DecodePrivateCopy();
                break;
            default:
                throw new UnreachableException(item.Kind.ToString());
        }
    }
}
