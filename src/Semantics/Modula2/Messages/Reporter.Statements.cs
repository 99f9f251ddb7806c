using MiniCompiler.Parser;
using MiniCompiler.Parser.Modula2;
using MiniCompiler.Text;

namespace MiniCompiler.Semantics.Modula2;

// Statements, and the warnings about the flow of control and of values.
internal sealed partial class Reporter
{
    public void NotAVariable(in Attributes target, in Destination destination, Environment environment)
    {
        var isName = target.Node.Kind == NodeKind.Identifier;
        var symbol = isName ? environment.Scope.Find(target.Node.FirstToken.Name) : target.Symbol;
        var what = $"{Quote(target.Node)} is " + target.Role switch
        {
            Role.Constant => "a constant",
            Role.Value => "a computed value",
            Role.ReadOnly => isName ? "a CONST parameter" : "part of a CONST parameter",
            _ => $"a {target.Symbol!.Kind}",
        };
        var isArgument = destination.Purpose == Purpose.Argument;
        var hint = target switch
        {
            { Role: Role.ReadOnly } => "leave out CONST to change a copy, or write VAR to change the caller's variable",
            _ when isArgument => "put the value into a variable, and pass that",
            { Role: Role.Procedure } when symbol == environment.Frame.Symbol =>
                "a function gives its result with 'RETURN value'",
            { Role: Role.Constant } when symbol is ConstantSymbol => "declare it after VAR if it is to change",
            _ => null,
        };
        var message = !isArgument ? $"{what}, so it cannot be assigned to"
            : destination.Symbol is StandardProcedure standard ? $"{standard} changes a variable, but {what}"
            : $"{ParameterOf(destination)} is VAR and needs a variable, but {what}";
        Error("not-a-variable", target.Node, message, hint,
            (isArgument ? PlaceOf(destination) : null) ?? DeclarationOf(symbol));
    }

    public Attributes BadControlVariable(in Attributes control) => Error(
        "not-ordinal", control.Node, $"FOR counts with an ordinal variable, but {Describe(control)}",
        control.Type is RealType ? "count with an INTEGER and work out the real from it, or use WHILE" : null,
        DeclarationOf(control.Symbol));

    public void StepIsZero(SyntaxNode step) => Error("zero-step", step, "the step of a FOR loop cannot be zero");

    public Attributes BadSelector(in Attributes selector) => IsUncalledFunction(selector)
        ? FunctionNotCalled(selector)
        : Error("not-ordinal", selector.Node,
            $"CASE chooses by a whole number, a character or an enumeration, but {Describe(selector)}",
            "use IF ... ELSIF for other values");

    public void DuplicateLabel(OrdinalType type, Int128 value, SyntaxNode one, SyntaxNode other)
    {
        var (first, second) = one.Span.Start < other.Span.Start ? (one, other) : (other, one);
        if (!first.HasError)
        {
            Error("duplicate-label", second, $"the CASE has the label {type.Format((long)value)} twice", null,
                new RelatedPlace("it is also here", first.Location));
        }
    }

    public Attributes WithNeedsRecord(in Attributes operand) => operand switch
    {
        { IsError: true } => Quiet(operand.Node),
        { Role: < Role.Type, Type: PointerType { Target: RecordType or ErrorType } } =>
            MissingDereference(operand, $"WITH {Written(operand.Node)}^ DO"),
        _ => Error(
            "not-a-record", operand.Node, $"WITH opens a record, but {Describe(operand)}", OpaqueHint(operand.Type)),
    };

    public void WrongReturn(ReturnStatementSyntax node, ProcedureSymbol? procedure, in Attributes value)
    {
        var type = value.Type is NeutralType or ErrorType ? Types.Integer : value.Type;
        var (message, hint) = procedure switch
        {
            null =>
                ("the body of a module cannot return a value", "to end the program with a status, write HALT(status)"),
            { Signature.Result: { } result } =>
                ($"'{procedure}' is a function, so RETURN needs a value", $"add a value of the type {result}"),
            _ => ($"'{procedure}' has no result type, so RETURN cannot have a value",
                $"to make it a function, end its heading with '): {type};'"),
        };
        Error("bad-return", node, message, hint, DeclarationOf(procedure));
    }

    public void ExitOutsideLoop(SyntaxNode node, bool isInOtherLoop) => Error(
        "misplaced-jump", node, "EXIT leaves a LOOP statement, but it is not inside one",
        isInOtherLoop ? "BREAK leaves a WHILE, REPEAT or FOR loop" : "RETURN leaves a procedure, and HALT the program");

    public void BreakOutsideLoop(SyntaxNode node) => Error(
        "misplaced-jump", node, "BREAK leaves a loop, but it is not inside one",
        "the arms of a CASE need no BREAK; RETURN leaves a procedure");

    public void RetryOutsideHandler(SyntaxNode node) =>
        Error("misplaced-jump", node, "RETRY can stand only in an EXCEPT part");

    public void ControlVariableChanged(in Attributes target, in Attributes control) => Warning(
        "control-variable-changed", target.Node.Location,
        $"{Quote(target.Node)} is changed inside the FOR loop that counts with it",
        "FOR steps its variable by itself; use another variable, or a WHILE loop",
        new RelatedPlace("the loop starts here", control.Node.Location));

    public void UnreachableCode(SyntaxNode statement, SyntaxNode before)
    {
        if (ErrorCount == 0 && unit.Tree.Damage is null)
        {
            Warning("unreachable-code", statement.FirstToken.Location, "this statement can never run", null,
                new RelatedPlace("the program never gets past this one", before.FirstToken.Location));
        }
    }

    public void MissingReturn(ProcedureSymbol function, BlockSyntax block, bool hasOtherReturn)
    {
        if (block.HasError || function.Signature.IsInDoubt || ErrorCount > 0)
            return;
        Warning("missing-return", block.End.Location, $"the function '{function}' can reach its END without a RETURN",
            hasOtherReturn ? "every way through it must end in RETURN; is an ELSE missing?" : "add 'RETURN value'",
            DeclarationOf(function));
    }

    public void UnusedVariable(VariableSymbol variable) => Warning(
        "unused-variable", variable.Token.Location, $"the variable '{variable}' is never used",
        "remove its declaration");

    public void NeverAssigned(VariableSymbol variable, SyntaxNode read) => Warning(
        "never-assigned", read.Location, $"'{variable}' is read, but nothing is ever assigned to it",
        variable.Type is PointerType ? $"NEW({variable}) makes something for it to point to" : null,
        DeclarationOf(variable));

    public void ReadBeforeAssignment(VariableSymbol variable, SyntaxNode read) => Warning(
        "read-before-assignment", read.Location, $"'{variable}' is read before anything is assigned to it",
        "give it its first value before this", DeclarationOf(variable));
}
