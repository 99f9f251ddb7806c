using MiniCompiler.Parser;
using MiniCompiler.Parser.Modula2;
using MiniCompiler.Text;

namespace MiniCompiler.Semantics.Modula2;

/// <summary>The rules for calls, in expressions and as statements.</summary>
internal static class CallRules
{
    // Factor = Designator "(" [Expression {"," Expression}] ")" .
    //   type = the procedure's result type.  After the name of a type, it is a type transfer.
    public static Attributes FunctionCall(CallSyntax node, Environment environment)
    {
        var callee = ExpressionRules.Expression(node.Procedure, environment);
        if (callee.Role == Role.StandardProcedure)
            return StandardFunctions.Call(new StandardCall(callee, node.Arguments, node, environment));
        if (callee.Role == Role.Type && node.Arguments.Count == 1)
        {
            return TypeTransfers.Transfer(
                callee.Type, ExpressionRules.Value(node.Arguments[0], environment), node, environment);
        }

        var signature = SignatureOf(callee, node, environment);
        if (signature is { Result: null, IsInDoubt: false })
            environment.Report.NoResult(callee, node);
        if (signature?.Result is not { } result)
        {
            ExpressionRules.CheckLoosely(node.Arguments, environment);
            return Attributes.Error(node);
        }
        return Invoke(callee, signature, node.Arguments, node, environment) is { } code
            ? new Attributes(node, Role.Value, environment.Reveal(result), code)
            : Attributes.Error(node);
    }

    // Statement = Designator ["(" [Expression {"," Expression}] ")"] .
    public static BoundStatement? Statement(SyntaxNode node, Environment environment)
    {
        var hasBrackets = node.Kind == NodeKind.Call;
        var arguments = hasBrackets ? node.AsCall().Arguments : SyntaxList<SyntaxNode>.At(node.Tree, SyntaxTree.Absent);
        var callee = ExpressionRules.Expression(hasBrackets ? node.AsCall().Procedure : node, environment);
        if (callee.Role == Role.StandardProcedure)
            return StandardStatements.Call(new StandardCall(callee, arguments, node, environment));

        var signature = SignatureOf(callee, node, environment);
        var dropsResult = signature is { Result: not null, IsResultOptional: false, IsInDoubt: false };
        if (dropsResult)
            environment.Report.ResultDropped(callee, node);
        if (signature is null || dropsResult)
        {
            ExpressionRules.CheckLoosely(arguments, environment);
            return null;
        }

        var code = Invoke(callee, signature, arguments, node, environment);
        if (callee.Role == Role.Procedure && callee.Symbol is ProcedureSymbol procedure
            && (procedure.Implementation ?? procedure).NeverReturns)
        {
            environment.Frame.Flow.IsReachable = false;
        }
        return code is null
            ? null
            : new BoundEvaluation(code is BoundDereference result ? result.Address : code, node.Span);
    }

    /// <summary>That of a procedure or a procedure value; null for anything else, which is reported.</summary>
    public static Signature? SignatureOf(in Attributes callee, SyntaxNode call, Environment environment)
    {
        if (callee.Role == Role.Procedure)
            return ((ProcedureSymbol)callee.Symbol!).Signature;
        if (callee.Role < Role.Type && callee.Type is ProcedureType type)
        {
            Usage.NoteRead(callee, environment);
            return type.Signature;
        }
        environment.Report.NotCallable(callee, call);
        return null;
    }

    /// <param name="callsBefore">The frame's count of calls before the arguments were translated.</param>
    public static BoundExpression Call(
        in Attributes callee, Scalar result, List<BoundExpression> arguments, int callsBefore, TextSpan span,
        Environment environment)
    {
        var argumentsHaveCalls = environment.Frame.Calls++ > callsBefore;
        if (callee.Role != Role.Procedure)
            return new BoundIndirectCall(callee.Code, [.. arguments], environment.Traps.NilProcedure, result, span);
        var procedure = (ProcedureSymbol)callee.Symbol!;
        if (!procedure.BlamesCaller || environment.Unit.Source.IsLibrary)
            return new BoundCall(procedure.Bound, [.. arguments], span);

        // The place is noted last, since a call among the arguments may note its own.
        var caller = new BoundVariable(environment.Analysis.Library.Caller, span);
        var note = new BoundAssignment(caller, new BoundSite(Trap.Caller, caller.Type, span), span);
        if (!argumentsHaveCalls)
            return new BoundSequence(note, new BoundCall(procedure.Bound, [.. arguments], span), span);
        List<BoundStatement> statements = [];
        var last = Code.Save(arguments[^1], statements, environment);
        arguments[^1] = Code.After([.. statements, note], last);
        return new BoundCall(procedure.Bound, [.. arguments], span);
    }

    /// <summary>The call; or, for a result that is no scalar, the temporary that the call fills.</summary>
    private static BoundExpression? Invoke(
        in Attributes callee, Signature signature, SyntaxList<SyntaxNode> nodes, SyntaxNode call,
        Environment environment)
    {
        var (span, callsBefore) = (call.Span, environment.Frame.Calls);
        List<BoundExpression> arguments = new(nodes.Count + 1);
        var result = signature.Result is { Scalar: Scalar.None } type ? environment.Temporary(type, span) : null;
        if (result is not null)
            arguments.Add(Code.AddressOf(result, environment));
        if (!ArgumentRules.PassAll(callee, signature, nodes, call, arguments, environment))
            return null;

        var code = Call(callee, signature.Result?.Scalar ?? Scalar.None, arguments, callsBefore, span, environment);
        return result is null ? code : Code.PlaceAfter([new BoundEvaluation(code, span)], result, environment);
    }
}
