using MiniCompiler.Lexer.Modula2;
using MiniCompiler.Parser;
using MiniCompiler.Parser.Modula2;

namespace MiniCompiler.Semantics.Modula2;

/// <summary>The rules for parameters and results, in headings and in procedure types.</summary>
internal static class SignatureRules
{
    private const string VariadicModule = "Variadic";

    // ProcedureHeading = "PROCEDURE" name [FormalParameters [":" ResultType]] .
    public static Signature Heading(ProcedureHeadingSyntax heading, Environment environment)
    {
        List<Parameter> parameters = [];
        var remaining = heading.Parameters.Count;
        foreach (var node in heading.Parameters)
        {
            if (node.Kind == NodeKind.ParameterSection)
                Section(node.AsParameterSection(), parameters, environment);
            else if (node.Kind == NodeKind.OptionalParameter)
                parameters.Add(Optional(node.AsOptionalParameter(), environment));
            else
                parameters.Add(Variadic(node, environment));
            if (--remaining > 0 && node.Kind != NodeKind.ParameterSection)
                environment.Report.ParameterMustBeLast(node);
        }
        environment.Observer?.Declared(parameters);
        return WithResult([.. parameters], heading.Result, heading.HasError, environment);
    }

    // ParameterType = ["VAR" | "CONST"] FormalType .
    public static Signature ProcedureType(ProcedureTypeSyntax node, Environment environment)
    {
        var parameters = new Parameter[node.Parameters.Count];
        for (var i = 0; i < parameters.Length; i++)
        {
            var parameter = node.Parameters[i];
            parameters[i] = new Parameter("", Mode(parameter.Mode), TypeRules.Type(parameter.Type, environment));
        }
        return WithResult(parameters, node.Result, node.HasError, environment);
    }

    // ParameterSection = ["VAR" | "CONST"] NameList ":" FormalType .
    private static void Section(ParameterSectionSyntax node, List<Parameter> parameters, Environment environment)
    {
        var mode = Mode(node.Mode);
        var type = mode == ParameterMode.Value
            ? CopiedType(node.Type, environment)
            : TypeRules.Type(node.Type, environment);
        foreach (var name in node.Names)
            parameters.Add(new Parameter(environment.Analysis.Names[name.Name], mode, type) { Token = name });
    }

    // OptionalParameter = "[" name ":" FormalType "=" Expression "]" .
    private static Parameter Optional(OptionalParameterSyntax node, Environment environment)
    {
        var type = CopiedType(node.Type, environment);
        var parameter = new Parameter(node.Name.Text, ParameterMode.Value, type) { Token = node.Name };
        var value = ExpressionRules.Constant(node.DefaultValue, environment, type);

        // It is tried as an argument once, so that a wrong value is reported here and not at each call.
        var errors = environment.Report.ErrorCount;
        ArgumentRules.Pass(parameter, value, new Destination(Purpose.Argument, Parameter: parameter), [], environment);
        if (value.Code is not (BoundConstant or BoundVariable or BoundProcedureValue))
            environment.Report.NotConstant(value);
        return parameter with { Default = environment.Report.ErrorCount == errors ? value : Attributes.Error(node) };
    }

    // "..."  is  CONST arguments: ARRAY OF Variadic.Argument
    private static Parameter Variadic(SyntaxNode node, Environment environment)
    {
        var (unit, names) = (environment.Unit, environment.Analysis.Names);
        ModulaType element = ErrorType.Instance;
        if (!unit.Source.IsLibrary && !unit.Analysis.Modules.Source.BundledNames.Contains(unit.Module.Spelling))
        {
            environment.Report.VariadicParameter(node);
        }
        else
        {
            var module = unit.Analysis.Modules.Import(names.Intern(VariadicModule), node.Location, unit);
            element = (module?.Exports.FindHere(names.Find("Argument")) as TypeSymbol)?.Type ?? element;
        }
        return new Parameter("arguments", ParameterMode.Constant, new OpenArrayType(element)) { IsVariadic = true };
    }

    // ResultType = QualifiedName | "[" QualifiedName "]" .
    private static Signature WithResult(
        Parameter[] parameters, ResultTypeSyntax result, bool hasError, Environment environment) =>
        result.IsAbsent
            ? new Signature(parameters, null) { IsInDoubt = hasError }
            : new Signature(parameters, CopiedType(result.Type, environment), result.Optional.IsPresent)
            {
                IsInDoubt = hasError,
            };

    private static ModulaType CopiedType(SyntaxNode node, Environment environment)
    {
        var type = TypeRules.Type(node, environment);
        if (type.Size <= environment.Types.LargestVariable)
            return type;
        environment.Report.ValueTooLarge(node, type);
        return ErrorType.Instance;
    }

    private static ParameterMode Mode(SyntaxToken keyword) =>
        keyword.IsAbsent ? ParameterMode.Value
        : keyword.Kind == TokenKind.Const ? ParameterMode.Constant
        : ParameterMode.Variable;
}
