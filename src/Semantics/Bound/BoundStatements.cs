using MiniCompiler.Text;

namespace MiniCompiler.Semantics;

internal abstract record BoundStatement(TextSpan Span);

internal sealed record BoundBlock(BoundStatement[] Statements, TextSpan Span) : BoundStatement(Span);

/// <summary>Of a scalar. The address of the target is found before the value.</summary>
internal sealed record BoundAssignment(BoundPlace Target, BoundExpression Value, TextSpan Span) : BoundStatement(Span);

/// <summary>Of an array or a record. The places may overlap: the target gets what the source held.</summary>
internal sealed record BoundCopy(BoundPlace Target, BoundPlace Source, long Size, TextSpan Span) : BoundStatement(Span);

/// <summary>A call, or any expression whose value is dropped.</summary>
internal sealed record BoundEvaluation(BoundExpression Expression, TextSpan Span) : BoundStatement(Span);

/// <summary>The first branch whose condition holds runs. A list, so that a long ELSIF chain is not deep.</summary>
internal sealed record BoundIf(BoundBranch[] Branches, BoundStatement? Else, TextSpan Span) : BoundStatement(Span);

internal sealed record BoundBranch(BoundExpression Condition, BoundStatement Body);

internal sealed record BoundWhile(BoundExpression Condition, BoundStatement Body, TextSpan Span) : BoundStatement(Span);

internal sealed record BoundRepeat(BoundStatement Body, BoundExpression Until, TextSpan Span) : BoundStatement(Span);

internal sealed record BoundLoop(BoundStatement Body, TextSpan Span) : BoundStatement(Span);

/// <summary>
/// Steps the control variable from first to last, never past last, so it cannot overflow. All three have one whole
/// type. <paramref name="Last"/> is read on every round: it is a constant, or a temporary that has been set.
/// </summary>
internal sealed record BoundFor(
    BoundPlace Control, BoundExpression First, BoundExpression Last, long Step, BoundStatement Body, TextSpan Span)
    : BoundStatement(Span);

/// <param name="NoMatch">For a selector that has no arm and no else part. It passes the selector.</param>
internal sealed record BoundCase(
    BoundExpression Selector, BoundArm[] Arms, BoundStatement? Else, Trap? NoMatch, TextSpan Span)
    : BoundStatement(Span);

/// <param name="Labels">Constants of the selector's type. No two ranges of a statement overlap.</param>
internal sealed record BoundArm((long Low, long High)[] Labels, BoundStatement Body);

internal sealed record BoundReturn(BoundExpression? Value, TextSpan Span) : BoundStatement(Span);

/// <summary>A run-time error. The trap passes the values: up to three whole numbers.</summary>
internal sealed record BoundFailure(Trap Trap, BoundExpression[] Values, TextSpan Span) : BoundStatement(Span);

/// <summary>A target of jumps within one procedure. EXIT is a jump to a label after its loop.</summary>
internal sealed class BoundLabel;

internal sealed record BoundLabelHere(BoundLabel Label, TextSpan Span) : BoundStatement(Span);

internal sealed record BoundJump(BoundLabel Label, TextSpan Span) : BoundStatement(Span);

/// <summary>
/// Fills in the Primitives.Mark at an address, so that Primitives.Resume, called here or in any procedure below this
/// one, goes on at the label. This is how exceptions are caught, and how a jump leaves a procedure.
/// </summary>
internal sealed record BoundMark(BoundExpression Address, BoundLabel Label, TextSpan Span) : BoundStatement(Span);
