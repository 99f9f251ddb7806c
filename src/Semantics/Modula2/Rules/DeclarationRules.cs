using MiniCompiler.Parser.Modula2;

namespace MiniCompiler.Semantics.Modula2;

/// <summary>The rules for the declarations of constants, types and variables.</summary>
internal static class DeclarationRules
{
    /// <summary>Evaluates all declarations of a block, whether they are used or not.</summary>
    public static void CheckAll(Environment environment)
    {
        var declared = environment.Scope.Declared;
        foreach (var symbol in declared)
        {
            (symbol as DeclaredSymbol)?.Resolve();
            _ = (symbol as VariableSymbol)?.Bound;
        }
        environment.Analysis.RunPostponed();
        foreach (var symbol in declared)
        {
            if (symbol is LocalModuleSymbol module)
                ModuleRules.CheckLocal(module);
            else if (symbol is ProcedureSymbol { Whole: not null } procedure && !environment.Unit.IsOnDemand)
                _ = procedure.Bound.Body;
        }
    }

    // ConstantDeclaration = name "=" Expression ";" .
    //   name.value = Expression.value
    public static Attributes Constant(ConstantSymbol symbol)
    {
        var environment = symbol.Environment with { Frame = symbol.Environment.Unit.Environment.Frame };
        var value = ExpressionRules.Expression(symbol.Syntax.AsConstantDeclaration().Value, environment);
        if (value.Role == Role.Procedure)
            return value;
        value = ExpressionRules.RequireConstant(ExpressionRules.AsValue(value, environment), environment);
        return value.IsError || value.Code is BoundConstant || value.Bytes is not null
            ? value
            : StoreAtStart(symbol, value, environment);
    }

    // TypeDeclaration = name ["=" Type] ";" .
    //   name.type = Type.type, or an opaque type
    public static ModulaType Type(TypeSymbol symbol)
    {
        var environment = symbol.Environment;
        var type = symbol.Definition.IsAbsent
            ? new OpaqueType(environment.Unit.Module, environment.Types.Model)
            : TypeRules.Type(symbol.Definition, environment);
        if (type.DeclaredName is null)
            (type.DeclaredName, type.Declaration) = (symbol.Spelling, symbol.Declaration);
        return type;
    }

    // VariableDeclaration = NameList ":" Type ["=" Expression] ";" .
    //   each name.type = Type.type
    public static ModulaType VariableType(VariableSymbol symbol) =>
        TypeRules.Type(symbol.Syntax.AsVariableDeclaration().Type, symbol.Environment);

    public static Variable Storage(VariableSymbol symbol)
    {
        var (environment, owner) = (symbol.Environment, symbol.Environment.Scope.Owner);
        var variable = new Variable(
            symbol.Spelling, symbol.Type, owner is null ? VariableKind.Global : VariableKind.Local)
        {
            Owner = owner,
            Module = owner is null ? environment.Unit.Module.Bound : null,
            Declaration = symbol.Declaration,
        };
        owner?.Locals.Add(variable);
        if (!environment.Unit.Source.IsLibrary)
            CountSize(symbol, environment);
        return variable;
    }

    /// <summary>Assigns the initial values of the variables of a block, and of its local modules.</summary>
    public static void InitialValues(Scope scope, List<BoundStatement> statements)
    {
        foreach (var symbol in scope.Declared)
        {
            if (symbol is LocalModuleSymbol module)
                InitialValues(module.Inside.Scope, statements);
            if (symbol is not VariableSymbol { Environment: var environment } variable
                || variable.Syntax.AsVariableDeclaration().InitialValue is not { IsPresent: true } initial)
            {
                continue;
            }
            var type = environment.Reveal(variable.Type);
            var value = ExpressionRules.Constant(initial, environment, type);
            var place = new BoundVariable(variable.Bound, variable.Token.Span);
            var destination = new Destination(Purpose.Variable, variable);
            statements.Add(Assignments.Store(place, type, value, destination, variable.Syntax.Span, environment));
            variable.Usage.IsAssigned = true;
        }
    }

    // A constant that holds procedures has no bytes until the program is loaded, and a huge one would bloat it.
    private static Attributes StoreAtStart(ConstantSymbol symbol, Attributes value, Environment environment)
    {
        var storage = new Variable(symbol.Spelling, value.Type, VariableKind.Global)
        {
            Module = environment.Unit.Module.Bound,
            Declaration = symbol.Declaration,
        };
        var place = new BoundVariable(storage, value.Span);
        environment.Unit.Prologue.Add(Code.Store(place, value.Code, value.Type.Size, value.Span));
        return value with { Code = place, Symbol = null };
    }

    private static void CountSize(VariableSymbol symbol, Environment environment)
    {
        var (size, largest) = (symbol.Type.Size, environment.Types.LargestVariable);
        if (size > largest)
        {
            environment.Report.VariableTooLarge(symbol);
            return;
        }
        var isGlobal = environment.Scope.Owner is null;
        var total = isGlobal ? environment.Analysis.GlobalBytes += size : environment.Frame.LocalBytes += size;
        if (total > largest && total - size <= largest)
            environment.Report.VariablesTooLarge(symbol, total);
    }
}
