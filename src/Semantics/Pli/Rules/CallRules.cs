using MiniCompiler.Parser;
using MiniCompiler.Parser.Pli;

namespace MiniCompiler.Semantics.Pli;

/// <summary>
/// Calls of procedures. A result that is no scalar goes to an address that is passed first. <see cref="ArgumentList"/>
/// sees to the arguments.
/// </summary>
internal static class CallRules
{
    /// <summary>The frame of a procedure, with its parameters and its result worked out.</summary>
    public static Frame Signature(Block block, Analysis analysis)
    {
        var here = analysis.ContextOf(block);
        var (frame, procedure) = (here.Frame, here.Frame.Procedure);
        if (frame.HasSignature)
            return frame;
        frame.HasSignature = true;
        if (block.IsFunction)
        {
            frame.Result = ResultOf(block, here);
            procedure.Result = frame.Result.Scalar;
            if (procedure.Result == Scalar.None)
                procedure.Parameters.Add(frame.ResultAddress = frame.NewParameter("result", Code.Address));
        }
        foreach (var parameter in block.Parameters.Where(parameter => DeclarationRules.Resolve(parameter, here)))
            procedure.Parameters.AddRange(parameter.Descriptor);
        return frame;
    }

    // Call = "CALL" name [Arguments] ";" .
    //   each argument goes as its parameter asks;  the procedure has no result
    public static BoundStatement Statement(CallSyntax node, Context here)
    {
        var (name, nodes) = (node.Callee.Parts[0].Name, node.Callee.Parts[0].Arguments);
        if (node.Callee.Parts.Count > 1)
            return here.Refuse(here.Report.Needs(node.Callee.Span, Wanted.Procedure));
        var symbol = NameRules.Find(name, here.Block);
        here = here.At(node.Callee.Span);
        if (symbol is null or BuiltInSymbol && BuiltInSubroutines.IsMeant(name))
            return BuiltInSubroutines.Call(node.Callee.Parts[0], here);
        if (symbol is VariableSymbol { IsEntry: true } entry)
            return here.Do(EntryRules.Call(entry, nodes, isFunction: false, here).Code);
        if (NameRules.Require<ProcedureSymbol>(name, Wanted.Procedure, here) is not { } procedure)
            return here.Join();
        if (procedure.Inside.IsFunction)
            here.Report.WrongKind(name.Span, procedure, Wanted.Subroutine);
        return here.Do(Call(procedure, nodes, here).Code);
    }

    // Primary = name [Arguments] .
    //   type = that of the function's RETURNS
    public static Value Function(ProcedureSymbol procedure, SyntaxList<SyntaxNode> arguments, Context here)
    {
        if (!procedure.Inside.IsFunction || procedure.IsFaulty)
            return here.Report.WrongKind(here.Span, procedure, Wanted.Value);

        // A function has no result yet while its own RETURNS is evaluated.
        return here.IsStatic || Signature(procedure.Inside, here.Analysis).Result is null
            ? here.Report.NotConstant(here.Span)
            : Call(procedure, arguments, here);
    }

    /// <summary>The call, what must follow it, and its result.</summary>
    /// <param name="type">Null for a subroutine, whose value is only there to be evaluated.</param>
    public static Value Complete(
        PliType? type, ArgumentList arguments, Func<BoundExpression[], BoundExpression> call, Context here)
    {
        if (type is { Scalar: Scalar.None })
        {
            var result = here.Temporary(type);
            var value = Storage.Load(result, type, null, here);
            var fill = here.Do(call([here.AddressOf(result), .. arguments.Codes]));
            return value with { Code = here.After([fill, .. arguments.CopyBack], value.Code) };
        }

        var code = call([.. arguments.Codes]);
        if (arguments.CopyBack.Count > 0)
        {
            List<BoundStatement> steps = type is null ? [here.Do(code)] : [];
            var kept = type is null ? here.Whole(0) : here.Save(code, steps);
            code = here.After([.. steps, .. arguments.CopyBack], kept);
        }
        return type is null ? new Value(FixedType.Word, code) : Storage.Loaded(code, type, here);
    }

    private static Value Call(ProcedureSymbol procedure, SyntaxList<SyntaxNode> nodes, Context here)
    {
        var (frame, parameters) = (Signature(procedure.Inside, here.Analysis), procedure.Inside.Parameters);
        if (nodes.Count != parameters.Count && procedure.Inside.Node.HasError)
            return here.Report.Silently();
        return ArgumentList.Of(procedure, parameters, nodes, here) is { } arguments
            ? Complete(frame.Result, arguments, codes => new BoundCall(frame.Procedure, codes, here.Span), here)
            : here.Report.Silently();
    }

    private static PliType ResultOf(Block block, Context here)
    {
        var returns = block.Node.AsProcedure().Options.Where(option => option.Kind == NodeKind.Returns).ToList();
        if (block.IsMain)
            here.Report.NotSupported(returns[0].FirstToken.Span, Feature.MainResult);
        var name = block.Name ?? block.Node.FirstToken;
        return TypeRules.Result(returns is [{ HasError: false } first, ..] ? first.AsReturns() : null, name, here);
    }
}
