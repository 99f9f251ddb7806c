using MiniCompiler.Parser;
using MiniCompiler.Parser.Modula2;

namespace MiniCompiler.Semantics.Modula2;

// Calls and their arguments.
internal sealed partial class Reporter
{
    public Attributes NotCallable(in Attributes callee, SyntaxNode call)
    {
        if (callee.IsError || call.HasError)
            return Quiet(call);
        var hint = callee switch
        {
            { Role: Role.Type, Type: ArrayType or RecordType } =>
                $"the parts of an array or a record go in braces: {Written(callee.Node)}{{...}}",
            { Role: Role.Type } => "a type's name before brackets is a type transfer: an expression, of one value",
            { Role: Role.Module } => $"name one of its procedures: '{callee.Symbol}.Name'",
            _ when call.Kind != NodeKind.Call => "a statement must do something: assign to it with ':='",
            { Type: ArrayType or OpenArrayType } => $"an index goes in square brackets: {Written(callee.Node)}[...]",
            { Type: RealType or { IsWhole: true } } => "to multiply, write '*' before the bracket",
            _ => null,
        };
        return Error("not-a-procedure", callee.Node, $"only a procedure can be called, but {Describe(callee)}", hint,
            DeclarationOf(callee.Symbol));
    }

    public Attributes NoResult(in Attributes callee, SyntaxNode call) => Error(
        "no-result", call, $"{NameOf(callee)} returns no value, so it cannot stand in an expression",
        "call it as a statement of its own", DeclarationOf(callee.Symbol));

    public void ResultDropped(in Attributes callee, SyntaxNode call) => Error(
        "result-not-used", call, $"{NameOf(callee)} is a function, so its result must be used",
        $"assign it to a variable: v := {Written(call)}{(call.Kind == NodeKind.Call ? "" : "()")}",
        DeclarationOf(callee.Symbol));

    public Attributes FunctionNotCalled(in Attributes name)
    {
        var arguments = ((ProcedureSymbol)name.Symbol!).Signature.Parameters.Select(parameter => parameter.Name);
        return Error("function-not-called", name.Node, $"the function {Quote(name.Node)} is named here, but not called",
            $"a call needs brackets: {Written(name.Node)}({string.Join(", ", arguments)})", DeclarationOf(name.Symbol));
    }

    public Attributes NestedProcedureValue(in Attributes name) => Error(
        "nested-procedure-value", name.Node,
        name.Symbol is ProcedureSymbol { Environment.Scope.Owner: { } owner }
            ? $"{Quote(name.Node)} is nested in the procedure {owner}, so it cannot be used as a value"
            : $"{Quote(name.Node)} is built in, so it cannot be used as a value",
        "only a procedure that is declared at the level of a module can be assigned or passed",
        DeclarationOf(name.Symbol));

    public void WrongArgumentCount(
        in Attributes callee, Signature signature, SyntaxList<SyntaxNode> arguments, SyntaxNode call)
    {
        var parameters = signature.Parameters;
        var wanted = parameters switch
        {
            [] => "no arguments",
            [.., { IsVariadic: true }] => $"at least {Count(parameters.Length - 1, "argument")}",
            [.., { Default: not null }] => $"{parameters.Length - 1} or {Count(parameters.Length, "argument")}",
            _ => Count(parameters.Length, "argument"),
        };
        var hint = (IsBundled(callee.Symbol) ? callee.Symbol!.Spelling : null, arguments.Count) switch
        {
            ("WriteLn", > 0) when parameters.Length == 0 =>
                "WriteLn only ends the line; print the text before it, with WriteString or WriteInt",
            ("WriteInt" or "WriteCard" or "WriteReal", 1) =>
                $"the second is the least width to print in: {Written(callee.Node)}({Written(arguments[0])}, 1)",
            _ when parameters.Length == 0 => null,
            _ => $"it is declared as {Written(callee.Node)}{signature}",
        };
        Error("argument-count", call, $"{NameOf(callee)} takes {wanted}, but {Given(arguments.Count)}", hint,
            callee.Role == Role.Procedure ? DeclarationOf(callee.Symbol) : null);
    }

    public void WrongStandardArgumentCount(in StandardCall call, int least, int most)
    {
        var wanted = most == 0 ? "no arguments" : (least == most ? "" : $"{least} or ") + Count(most, "argument");
        var hint = call.Procedure.Which is Standard.Max or Standard.Min
            ? $"{call.Procedure}(T) is a limit of the type T; choose between two values with IF"
            : $"it is called as {call.Form}";
        Error("argument-count", call.Node, $"{call.Procedure} takes {wanted}, but {Given(call.Arguments.Count)}", hint);
    }

    public Attributes BadStandardArgument(StandardProcedure procedure, in Attributes argument, Wanted wanted)
    {
        if (argument.IsError)
            return Quiet(argument.Node);
        if (IsUncalledFunction(argument) && argument.IsConstant)
            return FunctionNotCalled(argument);
        if (IsWideCharacter(argument) && procedure.Which is Standard.Ord or Standard.Cap)
            return WideCharacter(argument);
        var text = Written(argument.Node);
        var hint = (procedure.Which, argument.Type) switch
        {
            _ when argument.Role >= Role.Type => null,
            (_, OpaqueType) => OpaqueHint(argument.Type),
            (Standard.Trunc, { IsWhole: true }) => "it is whole already, so leave out TRUNC",
            (Standard.Inc or Standard.Dec, RealType) => "for a real, write an assignment such as x := x + 1.0",
            (Standard.New or Standard.Dispose, _) => "its variable must be declared as POINTER TO some type",
            (_, PointerType) => $"what it points to is {text}^",
            (Standard.Chr or Standard.Odd or Standard.Ord, RealType) => $"TRUNC({text}) gives a whole number",
            _ => null,
        };
        var message = $"{procedure} needs {Needs.Phrase(wanted)}, but {Describe(argument)}";
        return Error("bad-argument", argument.Node, message, hint);
    }

    public void BadVariadicArgument(in Attributes argument) => Error(
        "bad-argument", argument.Node,
        $"only numbers, characters, strings and addresses can be formatted, but {Describe(argument)}");

    public void VariableTypeDiffers(in Attributes argument, in Destination destination)
    {
        var wanted = destination.Parameter!.Type;
        var hint = (argument.Type as PointerType)?.Target == wanted
            ? $"what it points to is {Written(argument.Node)}^"
            : TypeHints.ForLookAlikes(wanted, argument.Type)
                ?? "a VAR parameter takes only a variable of exactly its type; pass one, and assign it afterwards";
        Error("type-mismatch", argument.Node,
            $"{ParameterOf(destination)} is VAR {wanted}, but {Contrast(argument, wanted)}", hint,
            PlaceOf(destination));
    }

    public void UnsuitableAllocator(StandardProcedure standard, in Attributes allocator, Signature signature) => Error(
        "bad-allocator", allocator.Node,
        $"{standard} calls {allocator.Symbol}, but that is declared as {allocator.Symbol}{signature}",
        $"it must be {allocator.Symbol}(VAR address: ADDRESS; size: CARDINAL)", DeclarationOf(allocator.Symbol));

    private static string NameOf(in Attributes callee) =>
        callee.Role == Role.StandardProcedure ? callee.Symbol!.Spelling : Quote(callee.Node);

    private static string Given(Int128 count) =>
        count == 0 ? "none is given" : count == 1 ? "1 is given" : $"{count} are given";
}
