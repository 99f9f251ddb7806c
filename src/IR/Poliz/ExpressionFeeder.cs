using System.Diagnostics;
using MiniCompiler.Semantics;

namespace MiniCompiler.IR;

/// <summary>Reads expressions out to the machine, with the brackets that their shape needs.</summary>
/// <param name="statements">For those that phase 3 has put inside an expression.</param>
internal sealed class ExpressionFeeder(
    SamelsonBauerMachine machine, Reachables reachables, Scalar addressType, StatementFeeder statements)
{
    public void Feed(BoundExpression expression)
    {
        var item = new PolizItem(default, expression.Type, expression.Span);
        switch (expression)
        {
            case BoundPlace place:
                FeedPlace(place, loads: place.Type != Scalar.None);
                break;
            case BoundConstant constant:
                item = item with { Kind = PolizKind.Constant, Value = constant.Value, Notation = constant.Notation };
                machine.Operand(item);
                break;
            case BoundBinary binary:
                FeedBinary(binary);
                break;
            case BoundCall call:
                item = item with { Kind = PolizKind.Call, Procedure = reachables.Reach(call.Procedure) };
                FeedFunction(item, call.Arguments);
                break;
            case BoundConversion { Operand: var operand }:
                FeedFunction(item with { Kind = PolizKind.Convert, Value = (long)operand.Type }, operand);
                break;
            case BoundAddress address:
                if (RootOf(address.Place) is { } root)
                    root.IsAddressTaken = true;
                FeedPlace(address.Place, loads: false);
                break;
            case BoundRangeCheck check:
                item = item with { Kind = PolizKind.RangeCheck, Trap = check.Trap };
                FeedFunction(item, check.Value, check.Low, check.High);
                break;
            case BoundUnary unary:
                item = item with { Kind = PolizKind.Operator, Operator = unary.Operator, Traps = unary.Traps };
                FeedUnary(item, unary.Operand);
                break;
            case BoundConditional conditional:
                FeedConditional(conditional);
                break;
            case BoundSequence sequence:
                machine.Read(Delimiter.OpenBracket, item);
                statements.Feed(sequence.First);
                Feed(sequence.Value);
                machine.Read(Delimiter.CloseBracket, item);
                break;
            case BoundReinterpretation reinterpretation:
                FeedFunction(item with { Kind = PolizKind.Reinterpret }, reinterpretation.Operand);
                break;
            case BoundIndirectCall call:
                item = item with { Kind = PolizKind.CallIndirect, Trap = call.NilTrap };
                FeedFunction(item with { Value = call.Arguments.Length }, [.. call.Arguments, call.Callee]);
                break;
            case BoundProcedureValue value:
                item = item with { Kind = PolizKind.ProcedureValue, Procedure = reachables.Reach(value.Procedure) };
                machine.Operand(item);
                break;
            case BoundFrame frame:
                machine.Operand(item with { Kind = PolizKind.Frame, Procedure = frame.Procedure });
                break;
            case BoundSite site:
                machine.Operand(item with { Kind = PolizKind.Site, Trap = site.Trap });
                break;
            case BoundStackBlock block:
                FeedFunction(item with { Kind = PolizKind.StackBlock }, block.Size);
                break;
            case BoundPrivateCopy copy:
                FeedFunction(item with { Kind = PolizKind.PrivateCopy }, copy.Source, copy.Size);
                break;
            default:
                throw new UnreachableException(expression.GetType().Name);
        }
    }

    // v    p ^    r .f    a [ i , j ]
    public void FeedPlace(BoundPlace place, bool loads)
    {
        var item = new PolizItem(default, loads ? place.Type : addressType, place.Span) { Loads = loads };
        switch (place)
        {
            case BoundVariable variable:
                item = item with { Kind = PolizKind.Variable, Variable = reachables.Reach(variable.Variable) };
                machine.Operand(item);
                break;
            case BoundDereference dereference:
                FeedOperand(dereference.Address, Priorities.Highest);
                machine.Operand(item with { Kind = PolizKind.Dereference, Trap = dereference.NilTrap });
                break;
            case BoundField field:
                FeedBytes(field.Record);
                var selected = new PolizField(field.Name, field.Offset, field.Size);
                machine.Operand(item with { Kind = PolizKind.Field, Field = selected });
                break;
            case BoundIndex index:
                FeedBytes(index.Array);
                machine.Read(Delimiter.OpenIndex, item);
                FeedList(index.Indices);
                machine.Read(Delimiter.CloseIndex, item with { Kind = PolizKind.Index, Dimensions = index.Dimensions });
                break;
            case BoundElement element:
                FeedBytes(element.Array);
                FeedFunction(item with { Kind = PolizKind.Element }, element.Index, element.Stride);
                break;
            default:
                throw new UnreachableException(place.GetType().Name);
        }
    }

    // A place that is taken apart or copied. A scalar that is used so must lie in memory, not in a register.
    public void FeedBytes(BoundPlace place)
    {
        if (place is BoundVariable { Type: not Scalar.None } scalar)
            scalar.Variable.IsAddressTaken = true;
        FeedPlace(place, loads: false);
    }

    private static Variable? RootOf(BoundPlace place) => place switch
    {
        BoundVariable variable => variable.Variable,
        BoundField field => RootOf(field.Record),
        BoundIndex index => RootOf(index.Array),
        BoundElement element => RootOf(element.Array),
        _ => null,
    };

    // Operators group to the left, so a right operand of the same priority needs brackets and a left one does not.
    private void FeedBinary(BoundBinary binary)
    {
        if (ShortCircuits.SkipsRightOperand(binary))
        {
            FeedConditional(ShortCircuits.AsConditional(binary));
            return;
        }

        var delimiter = Priorities.DelimiterOf(binary.Operator);
        FeedOperand(binary.Left, delimiter.ComparisonPriority);
        machine.Read(delimiter, new PolizItem(PolizKind.Operator, binary.Left.Type, binary.Span)
        {
            Traps = binary.Traps,
            Operator = binary.Operator,
        });
        FeedOperand(binary.Right, delimiter.StackPriority + 1);
    }

    private void FeedUnary(in PolizItem operation, BoundExpression operand)
    {
        var delimiter = Priorities.DelimiterOf(operation.Operator);
        if (delimiter == Delimiter.OpenArguments)
        {
            FeedFunction(operation, operand);
            return;
        }

        machine.Read(delimiter, operation);
        FeedOperand(operand, delimiter.StackPriority + 1);
    }

    /// <summary>Puts the operand in brackets unless it binds at least as tightly as is asked.</summary>
    private void FeedOperand(BoundExpression operand, int leastPriority)
    {
        var priority = operand switch
        {
            BoundBinary binary => Priorities.DelimiterOf(binary.Operator).ComparisonPriority,
            BoundUnary unary => Priorities.DelimiterOf(unary.Operator).ComparisonPriority,
            _ => Priorities.Highest,
        };
        if (priority >= leastPriority)
        {
            Feed(operand);
            return;
        }

        machine.Read(Delimiter.OpenBracket, operand.Span);
        Feed(operand);
        machine.Read(Delimiter.CloseBracket, operand.Span);
    }

    public void FeedFunction(in PolizItem operation, params ReadOnlySpan<BoundExpression> arguments)
    {
        machine.Read(Delimiter.OpenArguments, operation);
        FeedList(arguments);
        machine.Read(Delimiter.CloseBracket, operation);
    }

    private void FeedList(ReadOnlySpan<BoundExpression> expressions)
    {
        for (var i = 0; i < expressions.Length; i++)
        {
            if (i > 0)
                machine.Read(Delimiter.Comma, expressions[i].Span);
            Feed(expressions[i]);
        }
    }

    /// <summary>Reads the condition of the keyword on top of the stack. The last JF is the machine's.</summary>
    public void FeedCondition(BoundExpression condition)
    {
        var keyword = machine.Stack[^1];
        FeedCondition(condition, negated: false, keyword.WhenTrue, keyword.WhenFalse);
    }

    // a AND b   becomes   a whenFalse JF b
    // a OR b    becomes   a NOT whenTrue JF b
    // Under a NOT the two change places, by De Morgan's laws.
    private void FeedCondition(BoundExpression condition, bool negated, PolizLabel whenTrue, PolizLabel whenFalse)
    {
        if (condition is BoundUnary { Operator: Operator.Not } not
            && (negated || ShortCircuits.NeedsJumps(not.Operand)))
        {
            FeedCondition(not.Operand, !negated, whenTrue, whenFalse);
        }
        else if (condition is BoundBinary binary && ShortCircuits.NeedsJumps(binary))
        {
            var isOr = binary.Operator == Operator.Or;
            var decided = isOr != negated ? whenTrue : whenFalse;
            var undecided = machine.Output.NewLabel();
            FeedCondition(binary.Left, negated: isOr, undecided, decided);
            machine.Jump(decided, new PolizItem(PolizKind.JumpIfFalse, Scalar.None, binary.Left.Span));
            machine.Output.Place(undecided);
            FeedCondition(binary.Right, negated, whenTrue, whenFalse);
        }
        else if (negated)
        {
            var negation = new PolizItem(PolizKind.Operator, Scalars.Boolean, condition.Span);
            FeedUnary(negation with { Operator = Operator.Not }, condition);
        }
        else
        {
            Feed(condition);
        }
    }

    // IF c THEN x ELSE y END, whose JMP carries the value x.
    private void FeedConditional(BoundConditional conditional)
    {
        machine.Read(Delimiter.If, conditional.Span);
        FeedCondition(conditional.Condition);
        machine.Read(Delimiter.Then, conditional.Condition.Span);
        Feed(conditional.Then);
        machine.Read(Delimiter.Else, new PolizItem(PolizKind.Jump, conditional.Type, conditional.Span));
        Feed(conditional.Else);
        machine.Read(Delimiter.End, conditional.Span);
    }
}
