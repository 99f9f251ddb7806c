using MiniCompiler.Parser.Pli;

namespace MiniCompiler.Semantics.Pli;

/// <summary>The bodies of procedures and of ON-units, and RETURN.</summary>
internal static class ProcedureRules
{
    // Procedure = "PROCEDURE" [Parameters] {ProcedureOption} ";" Statements End .
    //   Statements.frame = the procedure's own;  END returns, but in a function it is an error
    public static void Procedure(Block block, Analysis analysis)
    {
        var (syntax, frame) = (block.Node.AsProcedure(), CallRules.Signature(block, analysis));
        var here = analysis.ContextOf(block);
        if (block.Name is null && !syntax.Node.HasError)
            here.Report.NamelessProcedure(here.Span);
        var commandLine = block.IsMain ? MainRules.TakeCommandLine(here) : null;
        var body = BlockRules.Enter(block, syntax.Body, here);
        var end = here.At(syntax.End.Node.FirstToken.Span);
        var last = block.IsFunction ? end.Fail(Traps.MissingReturn(frame.Procedure)) : Return(null, end);
        Complete(here.Join(block.IsMain ? MainRules.Start(here) : null, commandLine, body, last), here);
    }

    /// <summary>A unit is a procedure that is nested where it is written.</summary>
    public static Procedure OnUnit(Block block, Analysis analysis)
    {
        var here = analysis.ContextOf(block);
        Closures.TakeStaticLink(here.Frame);
        Complete(here.Join(BlockRules.Enter(block, [block.Node.AsOn().Unit], here), Return(null, here)), here);
        return here.Frame.Procedure;
    }

    // Return = "RETURN" ["(" Expression ")"] ";" .
    //   the result = Expression.value, converted to the type of RETURNS
    public static BoundStatement Return(ReturnSyntax node, Context here)
    {
        var (owner, frame) = (here.Block.Owner, here.Frame);
        if (owner.Kind == BlockKind.OnUnit)
            here.Report.ReturnFromUnit(here.Span);
        else if (node.Value.IsAbsent && owner.IsFunction)
            here.Report.ReturnNeedsValue(here.Span, frame.Procedure);
        else if (node.Value.IsPresent && !owner.IsFunction)
            here.Report.ReturnValueFromMain(here.Span);
        if (node.Value.IsAbsent || frame.Result is not { } type)
            return Return(null, here);
        var value = ExpressionRules.Scalar(node.Value, here);
        return frame.ResultAddress is { } address
            ? here.Join(
                Storage.Store(here.Follow(here.Use(address), Scalar.None), type, null, value, here), Return(null, here))
            : Return(Conversions.ToScalar(value, type, here), here);
    }

    private static BoundStatement Return(BoundExpression? value, Context here) => Return(
        value, [here.Block.Owner.IsMain ? MainRules.End(here) : null, BlockRules.Unwind(here.Block, null, here)], here);

    // result := value;  the last steps;  RETURN result
    private static BoundStatement Return(BoundExpression? value, BoundStatement?[] last, Context here)
    {
        List<BoundStatement> steps = [];
        var result = value is null || Array.TrueForAll(last, step => step is null) ? value : here.Save(value, steps);
        return here.Join([.. steps, .. last, new BoundReturn(result, here.Span)]);
    }

    // Only the whole body tells whether it takes scratch storage, which each RETURN must then give back.
    private static void Complete(BoundStatement body, Context here)
    {
        if (here.Frame.UsesScratch && !here.Frame.Procedure.RunsOnce)
            body = ReleasingAtReturns(body, here.Scratch.Release(here), here);
        here.Frame.Procedure.Body = here.Join(here.Scratch.Note(here), body);
    }

    private static BoundStatement ReleasingAtReturns(BoundStatement statement, BoundStatement release, Context here)
    {
        return statement switch
        {
            BoundReturn exit => Return(exit.Value, [release], here.At(exit.Span)),
            BoundBlock block => block with { Statements = Array.ConvertAll(block.Statements, In) },
            BoundIf choice => choice with
            {
                Branches = Array.ConvertAll(choice.Branches, branch => branch with { Body = In(branch.Body) }),
                Else = choice.Else is null ? null : In(choice.Else),
            },
            BoundCase choice => choice with
            {
                Arms = Array.ConvertAll(choice.Arms, arm => arm with { Body = In(arm.Body) }),
                Else = choice.Else is null ? null : In(choice.Else),
            },
            BoundWhile loop => loop with { Body = In(loop.Body) },
            BoundLoop loop => loop with { Body = In(loop.Body) },
            BoundFor loop => loop with { Body = In(loop.Body) },
            _ => statement,
        };

        BoundStatement In(BoundStatement inner) => ReleasingAtReturns(inner, release, here);
    }
}
