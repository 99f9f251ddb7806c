using System.Diagnostics;
using MiniCompiler.IR;
using MiniCompiler.Semantics;

namespace MiniCompiler.Interpreter.Machine;

/// <summary>
/// From the POLIZ of one procedure to instructions, in one pass. The decoder follows the course's rules of
/// interpretation, but its stack holds descriptions of values (<see cref="Entry"/>) instead of values.
/// </summary>
internal sealed partial class Decoder
{
    private readonly ProgramImage image;
    private readonly Subroutine subroutine;
    private readonly PolizItem[] items;
    private readonly CodeBuilder code;
    private readonly Arrival[] arrivals;
    private readonly Register zero;
    private readonly bool isObserved, isCounted;

    /// <summary>Of the item that is being decoded.</summary>
    private int position;

    private Decoder(Subroutine subroutine, ProgramImage image)
    {
        (this.image, this.subroutine, items) = (image, subroutine, subroutine.Items);
        (code, arrivals, zero) = (new CodeBuilder(items.Length), FindArrivals(items), image.Constant(0));
        isObserved = image.Options.Observer is not null && !subroutine.Procedure.Module.IsLibrary;
        isCounted = image.Options.MaxSteps is not null;
        subroutine.SlotCount = subroutine.FirstTemporary + 1;
    }

    /// <summary>How control comes to a position.</summary>
    private enum Arrival : byte { InOrder, ByJump, ByJumpWithValue }

    public static void Decode(Subroutine subroutine, ProgramImage image) =>
        subroutine.Code = new Decoder(subroutine, image).Decode();

    private static Arrival[] FindArrivals(PolizItem[] items)
    {
        var arrivals = new Arrival[items.Length + 2];
        for (var i = 0; i < items.Length; i++)
        {
            if (items[i].Kind == PolizKind.Position)
            {
                var way = items[i + 1].Type == Scalar.None ? Arrival.ByJump : Arrival.ByJumpWithValue;
                Arrive((int)items[i].Value, way);
            }
            else if (items[i] is { Cases: { } table })
            {
                Arrive(table.Otherwise, Arrival.ByJump);
                foreach (var range in table.Ranges)
                    Arrive(range.Position, Arrival.ByJump);
            }
        }
        return arrivals;

        void Arrive(int position, Arrival way) =>
            arrivals[position] = way > arrivals[position] ? way : arrivals[position];
    }

    private Code Decode()
    {
        DecodeEntry();
        for (position = 1; position <= items.Length; position++)
        {
            Arrive();
            if (isCounted && StartsBlock(position))
                CountBlock();
            if (isObserved)
                DecodeObserved(ItemAt(position));
            else if (TryDecodeForStep(position))
                position += ForStepLength - 1;
            else
                Decode(ItemAt(position));
        }
        Arrive();
        EmitReturn(zero);
        return code.Finish();
    }

    private ref readonly PolizItem ItemAt(int at) => ref items[at - 1];

    // Where ways meet, each must leave the stack in the same registers.
    private void Arrive()
    {
        if (arrivals[position] != Arrival.InOrder)
        {
            Settle(Depth);
            if (arrivals[position] == Arrival.ByJumpWithValue)
                BringHome(Depth - 1);
            code.Join();
        }
        code.Place(position);
    }

    private void Decode(in PolizItem item)
    {
        switch (item.Kind)
        {
            case PolizKind.Constant or PolizKind.Position or PolizKind.Count:
                Push(new Known(item.Value));
                break;
            case PolizKind.Variable or PolizKind.Dereference or PolizKind.Field or PolizKind.Index or PolizKind.Element:
                DecodePlace(item);
                break;
            case PolizKind.Operator:
                DecodeOperator(item);
                break;
            case PolizKind.Convert:
                DecodeConversion((Scalar)item.Value, item.Type);
                break;
            case PolizKind.Reinterpret:
                Push(Pop());
                break;
            case PolizKind.RangeCheck:
                DecodeRangeCheck(item);
                break;
            case PolizKind.Assign:
                DecodeAssignment(item.Type);
                break;
            case PolizKind.Copy:
                Push(new Known(item.Value));
                DecodeBulk<CopyBytes>();
                break;
            case PolizKind.Drop:
                PopValue();
                break;
            case PolizKind.JumpIfFalse:
                DecodeBranch(PopPosition(), when: false);
                break;
            case PolizKind.Jump:
                DecodeJump(PopPosition(), carriesValue: item.Type != Scalar.None);
                break;
            case PolizKind.Case:
                DecodeCase(item.Cases!);
                break;
            case PolizKind.Mark:
                DecodeMark(PopPosition());
                break;
            case PolizKind.Call:
                DecodeCall(item.Procedure);
                break;
            case PolizKind.CallIndirect:
                DecodeIndirectCall((int)item.Value, item.Type);
                break;
            case PolizKind.Return:
                EmitReturn(item.Type == Scalar.None ? zero : PopValue());
                break;
            case PolizKind.Fail:
                DecodeHalt(Cause.Failure, (int)item.Value, Scalar.None);
                break;
            case PolizKind.ProcedureValue:
                Push(new Known(ProcedureEntry.FirstValue + item.Procedure.Id));
                break;
            case PolizKind.Frame:
                Push(new Held(BlockOf(item.Procedure, NextHome)));
                break;
            case PolizKind.Site:
                var place = subroutine.Procedure.Declaration with { Span = item.Span };
                Push(new Known(image.Site(place, item.Trap!)));
                break;
            case PolizKind.StackBlock:
                DecodeStackBlock();
                break;
            case PolizKind.PrivateCopy:
                DecodePrivateCopy();
                break;
            default:
                throw new UnreachableException(item.Kind.ToString());
        }
    }

    /// <summary>Whether so many items exist from a position on, and no jump leads to any but the first.</summary>
    private bool IsStraight(int start, int length) =>
        start + length <= items.Length + 1
        && !arrivals.AsSpan(start + 1, length - 1).ContainsAnyExcept(Arrival.InOrder);
}
