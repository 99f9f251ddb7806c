using System.Diagnostics;
using MiniCompiler.Semantics;
using MiniCompiler.Text;

namespace MiniCompiler.IR;

/// <summary>
/// Reads the statements of one procedure out to the machine. That knows :=, IF, WHILE, REPEAT and LOOP; FOR and CASE
/// are built from those and from jumps.
/// </summary>
internal sealed class StatementFeeder
{
    private readonly SamelsonBauerMachine machine;
    private readonly ExpressionFeeder expressions;
    private readonly Dictionary<BoundLabel, PolizLabel> labels = [];

    public StatementFeeder(SamelsonBauerMachine machine, Reachables reachables, Scalar addressType)
    {
        this.machine = machine;
        expressions = new ExpressionFeeder(machine, reachables, addressType, statements: this);
    }

    /// <summary>Reads a statement out, and the semicolon after it.</summary>
    public void Feed(BoundStatement statement)
    {
        var span = statement.Span;
        switch (statement)
        {
            case BoundAssignment assignment:
                expressions.FeedPlace(assignment.Target, loads: false);
                machine.Read(Delimiter.Assign, new PolizItem(PolizKind.Assign, assignment.Value.Type, span));
                expressions.Feed(assignment.Value);
                break;
            case BoundBlock block:
                foreach (var inner in block.Statements)
                    Feed(inner);
                return;
            case BoundEvaluation { Expression: BoundCall or BoundIndirectCall or BoundSequence } evaluation
                when evaluation.Expression.Type == Scalar.None:
                expressions.Feed(evaluation.Expression);
                break;
            case BoundEvaluation evaluation:
                machine.Read(Delimiter.Assign, new PolizItem(PolizKind.Drop, evaluation.Expression.Type, span));
                expressions.Feed(evaluation.Expression);
                break;
            case BoundIf conditional:
                FeedIf(conditional);
                break;
            case BoundReturn { Value: var value }:
                machine.Read(Delimiter.Assign, new PolizItem(PolizKind.Return, value?.Type ?? Scalar.None, span));
                if (value is not null)
                    expressions.Feed(value);
                break;
            case BoundWhile loop:
                machine.Read(Delimiter.While, span);
                expressions.FeedCondition(loop.Condition);
                machine.Read(Delimiter.Do, loop.Condition.Span);
                Feed(loop.Body);
                machine.Read(Delimiter.End, span);
                break;
            case BoundFor loop:
                FeedFor(loop);
                break;
            case BoundRepeat loop:
                machine.Read(Delimiter.Repeat, span);
                Feed(loop.Body);
                machine.Read(Delimiter.Until, loop.Until.Span);
                expressions.FeedCondition(loop.Until);
                break;
            case BoundLoop loop:
                machine.Read(Delimiter.Loop, span);
                Feed(loop.Body);
                machine.Read(Delimiter.End, span);
                break;
            case BoundCopy copy:
                expressions.FeedBytes(copy.Target);
                machine.Read(Delimiter.Assign, new PolizItem(PolizKind.Copy, Scalar.None, span, copy.Size));
                expressions.FeedBytes(copy.Source);
                break;
            case BoundCase selection:
                FeedCase(selection);
                break;
            case BoundFailure { Values: var values } failure:
                expressions.FeedFunction(
                    new PolizItem(PolizKind.Fail, Scalar.None, span, values.Length) { Trap = failure.Trap }, values);
                break;
            case BoundLabelHere here:
                machine.Output.Place(LabelOf(here.Label));
                break;
            case BoundJump jump:
                FeedJump(LabelOf(jump.Label), span);
                break;
            case BoundMark mark:
                expressions.Feed(mark.Address);
                machine.Jump(LabelOf(mark.Label), new PolizItem(PolizKind.Mark, Scalar.None, span));
                break;
            default:
                throw new UnreachableException(statement.GetType().Name);
        }
        machine.Read(Delimiter.Semicolon, span);
    }

    private void FeedIf(BoundIf statement)
    {
        var keyword = Delimiter.If;
        foreach (var (condition, body) in statement.Branches)
        {
            machine.Read(keyword, statement.Span);
            expressions.FeedCondition(condition);
            machine.Read(Delimiter.Then, condition.Span);
            Feed(body);
            keyword = Delimiter.Elsif;
        }
        if (statement.Else is not null)
        {
            machine.Read(Delimiter.Else, statement.Span);
            Feed(statement.Else);
        }
        machine.Read(Delimiter.End, statement.Span);
    }

    // FOR v := first TO last DO body END   becomes
    //     v := first; IF v <= last THEN top: body; IF v < last THEN v := v + 1; JMP top END END
    // The step is taken only after the test, so it cannot overflow.
    private void FeedFor(BoundFor loop)
    {
        var (control, type, span, rises) = (loop.Control, loop.Control.Type, loop.Span, loop.Step > 0);
        Feed(new BoundAssignment(control, loop.First, span));

        var surelyRuns = loop is { First: BoundConstant first, Last: BoundConstant last }
            && (type.ValueOf(last.Value) - type.ValueOf(first.Value)) * Math.Sign(loop.Step) >= 0;
        var notPast = rises ? Operator.LessOrEqual : Operator.GreaterOrEqual;
        if (!surelyRuns)
            OpenIf(new BoundBinary(notPast, control, loop.Last, null, span));

        var top = machine.Output.NewLabel();
        machine.Output.Place(top);
        Feed(loop.Body);
        if (RoomForStep(loop) is { } room)
        {
            var stride = new BoundConstant(type.Wrap(rises ? loop.Step : -loop.Step), type, span);
            var next = new BoundBinary(rises ? Operator.Add : Operator.Subtract, control, stride, null, span);
            OpenIf(room);
            Feed(new BoundAssignment(control, next, span));
            FeedJump(top, span);
            machine.Read(Delimiter.End, span);
        }
        if (!surelyRuns)
            machine.Read(Delimiter.End, span);
    }

    /// <summary>The condition that one more step does not pass the last value; null if that can never hold.</summary>
    private static BoundBinary? RoomForStep(BoundFor loop)
    {
        var (control, type, span, rises) = (loop.Control, loop.Control.Type, loop.Span, loop.Step > 0);
        var before = new BoundBinary(rises ? Operator.Less : Operator.Greater, control, loop.Last, null, span);
        var stride = Int128.Abs(loop.Step);
        if (stride == 1)
            return before;

        // v < last - (step - 1)
        if (loop.Last is BoundConstant last)
        {
            var limit = type.ValueOf(last.Value) - (stride - 1) * Math.Sign(loop.Step);
            return limit < type.Min || limit > type.ValueOf(type.Max)
                ? null
                : before with { Right = last with { Value = (long)limit, Notation = null } };
        }

        // (v < last) AND (last - v >= step), where the distance is unsigned, so that it always fits.
        var unsigned = Scalars.Whole(type.Size, signed: false);
        if (stride > unsigned.ValueOf(unsigned.Max))
            return null;
        BoundExpression distance = rises
            ? new BoundBinary(Operator.Subtract, loop.Last, control, null, span)
            : new BoundBinary(Operator.Subtract, control, loop.Last, null, span);
        if (type.IsSigned)
            distance = new BoundConversion(distance, unsigned, span);
        var step = new BoundConstant((long)stride, unsigned, span);
        var far = new BoundBinary(Operator.GreaterOrEqual, distance, step, null, span);
        return new BoundBinary(Operator.And, before, far, null, span);
    }

    // CASE e OF a: s1 | b: s2 ELSE s3 END   becomes   e CASE a: s1 end JMP b: s2 end JMP otherwise: s3 end:
    private void FeedCase(BoundCase statement)
    {
        var (output, type) = (machine.Output, statement.Selector.Type);
        expressions.FeedFunction(new PolizItem(PolizKind.Case, type, statement.Span), statement.Selector);
        var caseIndex = output.Items.Length - 1;

        var end = output.NewLabel();
        List<CaseRange> ranges = [];
        for (var i = 0; i < statement.Arms.Length; i++)
        {
            foreach (var (low, high) in statement.Arms[i].Labels)
                ranges.Add(new CaseRange(low, high, output.NextPosition));
            Feed(statement.Arms[i].Body);
            if (i + 1 < statement.Arms.Length || statement.Else is not null)
                FeedJump(end, statement.Span);
        }
        var otherwise = output.NextPosition;
        if (statement.Else is not null)
            Feed(statement.Else);
        output.Place(end);

        ranges.Sort((a, b) => type.ValueOf(a.Low).CompareTo(type.ValueOf(b.Low)));
        var table = new CaseTable([.. ranges], otherwise, statement.Else is null ? statement.NoMatch : null);
        output.Items[caseIndex] = output.Items[caseIndex] with { Cases = table };
    }

    private void OpenIf(BoundExpression condition)
    {
        machine.Read(Delimiter.If, condition.Span);
        expressions.FeedCondition(condition);
        machine.Read(Delimiter.Then, condition.Span);
    }

    private void FeedJump(PolizLabel target, TextSpan span) =>
        machine.Jump(target, new PolizItem(PolizKind.Jump, Scalar.None, span));

    private PolizLabel LabelOf(BoundLabel label)
    {
        if (!labels.TryGetValue(label, out var known))
            labels[label] = known = machine.Output.NewLabel();
        return known;
    }
}
