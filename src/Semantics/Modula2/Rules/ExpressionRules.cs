using MiniCompiler.Parser;
using MiniCompiler.Parser.Modula2;

namespace MiniCompiler.Semantics.Modula2;

/// <summary>Chooses the rule for an expression, and has the rules for what a context may ask of one.</summary>
internal static class ExpressionRules
{
    /// <summary>The attributes of any expression or designator, even one that names a type or a module.</summary>
    /// <param name="expected">The type that the context asks for, if any. The context checks that it gets it.</param>
    public static Attributes Expression(SyntaxNode node, Environment environment, ModulaType? expected = null)
    {
        var attributes = node.Kind switch
        {
            NodeKind.Identifier => DesignatorRules.Identifier(node.AsIdentifier(), environment),
            NodeKind.Literal => LiteralRules.Literal(node.AsLiteral(), environment, expected),
            _ => Compound(node, environment, expected),
        };
        environment.Observer?.Evaluated(attributes, expected);
        return attributes;
    }

    /// <summary>An expression whose value is used.</summary>
    public static Attributes Value(SyntaxNode node, Environment environment, ModulaType? expected = null) =>
        AsValue(Expression(node, environment, expected), environment, expected);

    public static Attributes AsValue(in Attributes attributes, Environment environment, ModulaType? expected = null)
    {
        if (attributes.Role < Role.Type)
        {
            Usage.NoteRead(attributes, environment);
            return attributes;
        }
        return attributes.Role == Role.Procedure
            ? ProcedureValue(attributes, environment, expected)
            : environment.Report.NotAValue(attributes);
    }

    /// <summary>The code of an expression as a value of some type.</summary>
    public static BoundExpression As(
        ModulaType type, SyntaxNode node, in Destination destination, Environment environment) =>
        Conversions.To(type, Value(node, environment, type), destination, environment);

    public static BoundExpression Condition(SyntaxNode node, Environment environment) =>
        As(environment.Types.Boolean, node, new Destination(Purpose.Condition), environment);

    /// <summary>An expression whose value must be known before the program runs.</summary>
    public static Attributes Constant(SyntaxNode node, Environment environment, ModulaType? expected = null) =>
        RequireConstant(ConstructorRules.Component(node, environment, expected), environment);

    public static Attributes RequireConstant(in Attributes value, Environment environment) =>
        value.IsConstant || value.IsError ? value : environment.Report.NotConstant(value);

    /// <summary>Looks for mistakes in expressions whose context is faulty.</summary>
    public static void CheckLoosely(SyntaxList<SyntaxNode> nodes, Environment environment)
    {
        foreach (var node in nodes)
            CheckLoosely(node, environment);
    }

    private static void CheckLoosely(SyntaxNode node, Environment environment)
    {
        if (node.Kind == NodeKind.Range)
        {
            CheckLoosely(node.AsRange().Low, environment);
            CheckLoosely(node.AsRange().High, environment);
        }
        else if (node.Kind == NodeKind.Repetition)
        {
            CheckLoosely(node.AsRepetition().Value, environment);
            CheckLoosely(node.AsRepetition().Count, environment);
        }
        else if (node.Kind == NodeKind.Constructor && node.AsConstructor().Type.IsAbsent)
        {
            CheckLoosely(node.AsConstructor().Elements, environment);
        }
        else
        {
            Expression(node, environment);
        }
    }

    private static Attributes Compound(SyntaxNode node, Environment environment, ModulaType? expected)
    {
        if (!environment.Analysis.TryDescend(node, environment))
            return Attributes.Error(node);
        var attributes = node.Kind switch
        {
            NodeKind.Binary => OperatorRules.Binary(node.AsBinary(), environment),
            NodeKind.Unary => OperatorRules.Unary(node.AsUnary(), environment),
            NodeKind.Parenthesized => Parenthesized(node.AsParenthesized(), environment, expected),
            NodeKind.Selection => DesignatorRules.Selection(node.AsSelection(), environment),
            NodeKind.Indexing => DesignatorRules.Indexing(node.AsIndexing(), environment),
            NodeKind.Dereference => DesignatorRules.Dereference(node.AsDereference(), environment),
            NodeKind.Call => CallRules.FunctionCall(node.AsCall(), environment),
            NodeKind.Constructor => ConstructorRules.Constructor(node.AsConstructor(), environment, expected),
            _ => throw new InvalidOperationException($"{node.Kind} is no expression."),
        };
        environment.Analysis.Ascend();
        return attributes;
    }

    // Factor = "(" Expression ")" .
    //   Expression.expected = Factor.expected;  type and value come up unchanged, but a variable is now only a value
    private static Attributes Parenthesized(ParenthesizedSyntax node, Environment environment, ModulaType? expected)
    {
        var inner = Value(node.Inner, environment, expected);
        return inner.Role is Role.Variable or Role.ReadOnly
            ? inner with { Node = node, Role = Role.Value, Symbol = null }
            : inner with { Node = node };
    }

    // A procedure's name without brackets is never a call.
    private static Attributes ProcedureValue(in Attributes name, Environment environment, ModulaType? expected)
    {
        var procedure = (ProcedureSymbol)name.Symbol!;
        if (procedure.Signature.IsInDoubt)
            return Attributes.Error(name.Node);
        if (procedure.Environment.Scope.Owner is not null || procedure.Bound.Primitive != Primitive.None)
        {
            return expected is ProcedureType || procedure.Signature.Result is null
                ? environment.Report.NestedProcedureValue(name)
                : environment.Report.FunctionNotCalled(name);
        }
        var code = new BoundProcedureValue(procedure.Bound, procedure.Type.Scalar, name.Span);
        return new Attributes(name.Node, Role.Constant, procedure.Type, code, procedure);
    }
}
