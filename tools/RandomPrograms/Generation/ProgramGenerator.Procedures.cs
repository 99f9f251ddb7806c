// Procedures and their calls. A procedure calls only earlier ones, and itself with a smaller depth, so all calls end.
namespace MiniCompiler.RandomPrograms.Generation;

internal sealed partial class ProgramGenerator
{
    private const int DeepestRecursion = 3;
    private const int RiskUnderAHandler = 150;

    private static string ResultText(Signature signature) => signature.Result is { } result ? $": {result.Name}" : "";

    private Signature RandomSignature()
    {
        var results = kinds.FindAll(kind => !IsPortable || kind is not (ArrayKind or SetKind or ProcedureKind));
        var result = dice.Percent(40) ? null : dice.Percent(50) ? SomeScalarKind() : dice.Pick(results);
        return new([.. Several(0, dice.Percent(12) && !IsNarrow ? 18 : 4, RandomParameter)], result);
    }

    private Kind SomeScalarKind() =>
        kinds.Contains(Real) && dice.Percent(30) ? Real : dice.Pick(kinds.FindAll(kind => kind is WholeKind));

    private Parameter RandomParameter()
    {
        var kind = dice.Percent(50) ? SomeScalarKind() : dice.Pick(kinds);
        return ParameterOf(kind, varPercent: kind.Size > 1 ? 55 : 30);
    }

    private Parameter ParameterOf(Kind kind, int varPercent)
    {
        if (kind is ArrayKind array && dice.Percent(50))
            kind = new ArrayKind($"ARRAY OF {array.Element.Name}", array.Element, bounds: null);
        return new(kind, IsVar: dice.Percent(varPercent));
    }

    private List<Code> DeclareProcedureValues(ref Context context)
    {
        if (kinds.OfType<ProcedureKind>().SingleOrDefault() is not { } kind)
            return [];
        var declarations = new List<Code>();
        for (var count = dice.Between(2, 3); count > 0; count--)
            declarations.Add(Procedure(ref context, kind.Signature, level: 2, mayRecurse: false));
        kind.Members.AddRange(context.Callees);
        return declarations;
    }

    /// <summary>Writes a procedure, and adds it to the callees of the context that declares it.</summary>
    /// <param name="level">0 at the top; the higher, the smaller the procedure.</param>
    private Code Procedure(ref Context outer, Signature signature, int level, bool mayRecurse = true)
    {
        var name = NewName("P");
        var depth = mayRecurse && dice.Percent(20) ? NewName("depth") : null;
        var hasHandler = hasHandlers && dice.Percent(50);
        var variableSection = new Code("VAR");
        // Many programs keep their loop counters in the module's variables.
        var helperSection = depth is null && dice.Percent(20) ? globalSection : variableSection;
        var parameters = Array.ConvertAll(signature.Parameters, each => new Variable(NewName("a"), each.Kind));
        var routine = new Routine(helperSection, signature.Result, dice.Pick(20, 200, 1000) * (depth is null ? 3 : 1))
        {
            MayReturn = true,
            Parameters = parameters,
            Risk = hasHandler ? RiskUnderAHandler : risk,
        };

        var isCrowded = level == 0 && !IsNarrow && dice.Percent(25);
        var locals = Several(isCrowded ? 12 : 0, isCrowded ? 28 : 4, () =>
            Declare(variableSection, "v", isCrowded || dice.Percent(65) ? SomeScalarKind() : dice.Pick(kinds)));
        var context = new Context(routine, [.. outer.Variables, .. parameters, .. locals], outer.Callees)
        {
            MayCall = !IsPortable,
        };

        var nested = new List<Code>();
        while (level < 2 && dice.Percent(IsNarrow ? 15 : 30))
            nested.Add(Procedure(ref context, RandomSignature(), level + 1));
        var body = Block(context, dice.Between(1, isCrowded ? 14 : level > 0 || IsNarrow ? 3 : dice.Pick(2, 8)));
        foreach (var call in CallEach(context, context.Callees.Skip(outer.Callees.Count)))
            body.Insert(dice.Between(0, body.Count), call);
        if (dice.Percent(8))
            body = [WithLargeFrame(context, variableSection, body)];
        var checksums = ChecksumsOnLeaving(context, [.. parameters, .. locals]);
        var self = new Callee(name, signature, Cost: 0, IsRecursive: depth is not null)
        {
            IsGlobal = !outer.Routine.MayReturn,
        };
        var activations = depth is null ? 1 : AddRecursion(context, self with { OwnDepth = depth }, body, checksums);
        body.AddRange(checksums);
        if (signature.Result is not null)
            body.Add(FinalReturn(context));
        Code[] handler = hasHandler ? [Handler(context, [.. parameters, .. locals])] : [];

        outer = outer with { Callees = outer.Callees.Add(self with { Cost = (routine.Cost + 2) * activations }) };
        var formals = Formals(parameters, signature);
        var heading = string.Join("; ", depth is null ? formals : formals.Prepend($"{depth}: CARDINAL"));
        return Code.OwnedBy(name,
        [
            new($"PROCEDURE {name}({heading}){ResultText(signature)};", [variableSection, .. nested]),
            new("BEGIN", [.. locals.Select(local => FirstValue(local, parameters)), .. body]),
            .. handler, new($"END {name};"),
        ]);
    }

    private static IEnumerable<string> Formals(Variable[] parameters, Signature signature) => parameters.Zip(
        signature.Parameters, (variable, each) => $"{(each.IsVar ? "VAR " : "")}{variable.Text}: {variable.Kind.Name}");

    /// <summary>A procedure that changes nothing, not even a parameter, unless it is about to give up.</summary>
    private Code AbandoningProcedure(ref Context outer)
    {
        var aggregates = kinds.FindAll(kind => kind is ArrayKind or RecordKind);
        var signature = new Signature(
            [.. Several(1, 2, () => ParameterOf(dice.Pick(aggregates is [] ? kinds : aggregates), varPercent: 15))],
            Result: null);
        var (name, variableSection) = (NewName("P"), new Code("VAR"));
        var parameters = Array.ConvertAll(signature.Parameters, each => new Variable(NewName("a"), each.Kind));
        var routine = new Routine(variableSection, result: null, budget: 0) { Parameters = parameters };
        var body = Abandon(new Context(routine, [.. outer.Variables, .. parameters], []))!;
        outer = outer with { Callees = outer.Callees.Add(new(name, signature, Cost: 5) { IsGlobal = true }) };
        return Code.OwnedBy(name,
            new($"PROCEDURE {name}({string.Join("; ", Formals(parameters, signature))});", variableSection),
            new("BEGIN", body), new($"END {name};"));
    }

    /// <summary>Puts pages between a procedure's variables, and shows that the statements leave them alone.</summary>
    private Code WithLargeFrame(Context context, Code variableSection, List<Code> statements)
    {
        var high = IsNarrow ? dice.Pick(130, 600) : dice.Pick(1100, 4090, 9000, 70_000);
        var pages = Declare(variableSection, "t", new ArrayKind($"ARRAY [0..{high}] OF CHAR", Character, new(0, high)));
        string[] cells = [$"{pages.Text}[round]", $"{pages.Text}[{high}]"];
        return new(null,
        [
            .. cells.Select(cell => new Code($"{cell} := {Constant(Character)};")), .. statements,
            .. cells.Select(cell => Checksum(context, new Variable(cell, Character))),
        ]);
    }

    /// <summary>This cannot fail, so a handler finds every local variable set.</summary>
    private Code FirstValue(Variable local, Variable[] parameters)
    {
        var sources = globals.Concat(parameters).Where(variable => variable.Kind == local.Kind).ToList();
        var value = dice.Percent(25) ? Constant(local.Kind) : dice.PickLate(sources).Text;
        return new($"{local.Text} := {value};") { Owner = local.Text };
    }

    /// <summary>Most variables are observed at the end, which also keeps them all alive through the body.</summary>
    private List<Code> ChecksumsOnLeaving(Context context, List<Variable> variables) =>
        variables.FindAll(variable => dice.Percent(variable.Kind.Size < 8 ? 70 : 25)).ConvertAll(variable =>
        {
            context.Spend(variable.Kind.Size);
            return Code.Compound(Checksum(context, variable));
        });

    /// <summary>Adds one or two calls to itself, of which one may be a tail call. Gives the most activations.</summary>
    private int AddRecursion(Context context, Callee self, List<Code> body, List<Code> ending)
    {
        var (guard, inBody) = ($"{self.OwnDepth} > 0", dice.Between(0, 2));
        for (var count = 0; count < inBody; count++)
            body.Insert(dice.Between(0, body.Count), Code.If(guard, Invoke(context, self)));
        var beforeCall = self.Signature.Result switch
        {
            null => "",
            // The sum overflows only if the innermost result lies at the very end of its type.
            WholeKind { Host: var host } whole when IsFull && whole.Range == host.Range && dice.Percent(60) =>
                $"RETURN {Fit(Varying(context.Pure, host, 1), host, new(0, 9))} + ",
            _ => "RETURN ",
        };
        if (inBody < 2)
            ending.Add(Code.If(guard, Code.Statement(beforeCall + Call(context.Pure, self))));
        return inBody == 0 ? 1 + DeepestRecursion : 2 << DeepestRecursion;
    }

    private Code FinalReturn(Context context) => Dares(context, mayOverflow: false)
        ? Code.Free($"IF {Condition(context, 1)} THEN {Return(context)} END;")
        : Code.Free(Return(context) + ";");

    private List<Code> CallEach(Context context, IEnumerable<Callee> callees) =>
        [.. callees.Select(callee => Invoke(context, callee))];

    private Code? CallStatement(Context context) =>
        AffordableCallee(context, _ => true) is { } callee ? Invoke(context, callee) : null;

    // t := P; IF condition THEN t := Q END; t(arguments), where the optimiser may or may not find out who is called.
    private Code? CallThroughVariable(Context context)
    {
        var callees = context.Callees.FindAll(
            callee => callee is { IsGlobal: true, IsRecursive: false } && context.Affords(callee.Cost));
        if (callees.IsEmpty)
            return null;
        var first = dice.Pick(callees);
        var other = dice.Pick(callees.FindAll(callee => callee.Signature == first.Signature));
        var kind = ProcedureKindOf(first.Signature);
        var variable = Helper(context, kind);
        var second = Dares(context, mayOverflow: false) ? $"{kind.Name}(NIL)" : other.Name;
        return Code.Compound(
            new($"{variable} := {first.Name};"),
            Code.If(Condition(context.Pure, 1), new Code($"{variable} := {second};")),
            Invoke(context, new Callee(variable, first.Signature, Math.Max(first.Cost, other.Cost))));
    }

    /// <summary>A call as a statement. A result goes to a helper first, so no order of evaluation matters.</summary>
    private Code Invoke(Context context, Callee callee)
    {
        var call = Call(dice.Percent(85) ? context.Pure : context, callee);
        if (callee.Signature.Result is not { } result)
            return Code.Statement(call);
        var helper = new Variable(Helper(context, result), result);
        var use = dice.Percent(60) && Place(context.Pure, kind => kind == result, depth: 0, writable: true) is { } place
            ? new Code($"{place.Text} := {helper.Text};")
            : Checksum(context, helper);
        return Code.Compound(Code.Free($"{helper.Text} := {call};"), Code.Compound(use));
    }

    private Variable? FunctionCall(Context context, Func<Kind, bool> isWanted) =>
        context.MayCall && AffordableCallee(context, result => result is not null && isWanted(result)) is { } callee
            ? new Variable(Call(dice.Percent(80) ? context.Pure : context, callee), callee.Signature.Result!)
            : null;

    private Callee? AffordableCallee(Context context, Func<Kind?, bool> isWanted)
    {
        var callees = context.Callees;
        if (dice.Percent(50)
            && Place(context.Pure, kind => kind is ProcedureKind { Members: [_, ..] }, depth: 0) is { } value)
        {
            var kind = (ProcedureKind)value.Kind;
            callees = callees.Add(new(value.Text, kind.Signature, kind.Members.Max(member => member.Cost)));
        }
        callees = callees.FindAll(callee => isWanted(callee.Signature.Result) && context.Affords(callee.Cost));
        return callees.IsEmpty ? null : dice.PickLate(callees);
    }

    private string Call(Context context, Callee callee)
    {
        context.Spend(callee.Cost);
        var arguments = callee.Signature.Parameters.Select(parameter => Argument(context, parameter)).ToList();
        if (callee.OwnDepth is { } depth)
            arguments.Insert(0, $"{depth} - 1");
        else if (callee.IsRecursive)
            arguments.Insert(0, Fit(Operand(context, Cardinal, 0), Cardinal, new(0, DeepestRecursion)).Text);
        return $"{callee.Name}({string.Join(", ", arguments)})";
    }

    private string Argument(Context context, Parameter parameter)
    {
        if (parameter.Kind is not ArrayKind { Bounds: null } open)
        {
            return parameter.IsVar
                ? Place(context, kind => kind == parameter.Kind, depth: 0, writable: true)!.Text
                : Value(context, parameter.Kind, dice.Between(0, 1));
        }
        return IsString(open) && !parameter.IsVar && !IsPortable && dice.Percent(40)
            ? StringLiteral(20)
            : Place(context, kind => (kind as ArrayKind)?.Element == open.Element, depth: 0, writable: true)!.Text;
    }
}
