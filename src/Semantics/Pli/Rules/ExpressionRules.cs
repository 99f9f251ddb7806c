using MiniCompiler.Lexer.Pli;
using MiniCompiler.Parser;
using MiniCompiler.Parser.Pli;

namespace MiniCompiler.Semantics.Pli;

/// <summary>
/// The rules for expressions. No type is inherited: a result's precision comes from its operands alone.
/// </summary>
internal static class ExpressionRules
{
    public static Value Evaluate(SyntaxNode node, Context here)
    {
        if (node.HasError || !here.Analysis.TryDescend(node.Span))
            return here.Report.Silently();
        here = here with { Span = node.Span, IsTest = here.IsTest && node.Kind != NodeKind.Reference };
        var value = node.Kind switch
        {
            NodeKind.Literal => LiteralRules.Literal(node.AsLiteral().Token, here),
            NodeKind.Reference => Reference(node.AsReference(), here),
            NodeKind.Binary => Binary(node.AsBinary(), here),
            NodeKind.Unary => Unary(node.AsUnary(), here),
            NodeKind.Parenthesized when node.AsParenthesized() is { Items: [var inner], Iteration.IsAbsent: true } =>
                Evaluate(inner, here),
            NodeKind.InitialGroup when node.AsInitialGroup().Items is [var inner] => Evaluate(inner, here),
            NodeKind.RepeatedString =>
                RepeatedString(node.AsRepeatedString().Count, node.AsRepeatedString().Text, here),
            NodeKind.Star or NodeKind.Range => here.Report.BadStatement(node.Span, "an expression is needed here"),
            _ => here.Report.BadStatement(
                node.Span, "these brackets may hold only one expression",
                "a list with DO belongs among the items of PUT or GET"),
        };
        here.Analysis.Ascend();
        if (here.Analysis.Options.Observer is { } observer && !value.IsError)
        {
            var role = value.ConstantText is not null ? "constant"
                : NameRules.VariableIn(node, here) is not null ? "variable" : "value";
            var use = here.IsTest ? "a test" : null;
            observer.Evaluated(new ExpressionAttributes(node, use, role, value.Type.Name, value.ConstantText));
        }
        return value;
    }

    public static Value Scalar(SyntaxNode node, Context here) =>
        Evaluate(node, here with { Elements = null, IsTest = false });

    /// <summary>A length, a count or a bound.</summary>
    public static BoundExpression Word(SyntaxNode node, Context here) =>
        Conversions.ToWord(Scalar(node, here), here.At(node.Span));

    /// <summary>A whole number that is needed now. Null after an error.</summary>
    public static int? Constant(SyntaxNode node, string what, Context here)
    {
        var errors = here.Report.Errors;
        var code = Word(node, here);
        if (code is BoundConstant || here.Report.Errors > errors)
            return (int?)code.Constant;
        if (code is BoundConversion { Operand: BoundRangeCheck { Value: BoundConstant } })
            here.Report.BadExtent(node.Span, $"{what} is too large");
        else
            here.Report.NotConstant(node.Span, what);
        return null;
    }

    public static BoundExpression Test(SyntaxNode node, Context here) => Scratch.Tidy(here, () =>
        Conversions.ToTruth(Evaluate(node, here with { Elements = null, IsTest = true }), here.At(node.Span)));

    public static BoundExpression Compare(Operator relation, Value left, Value right, Context here) =>
        left.Type is StringType && right.Type is StringType
            ? Strings.Compare(relation, left, right, here)
            : Arithmetic.Compare(relation, left, right, here);

    /// <summary>The operator of an expression, or of an assignment such as +=.</summary>
    public static Value Apply(string sign, Value left, Value right, Context here, long? exponent = null) =>
        left.IsError || right.IsError ? Value.Error : (sign switch
        {
            "+" => Arithmetic.Binary(Operator.Add, left, right, here),
            "-" => Arithmetic.Binary(Operator.Subtract, left, right, here),
            "*" => Arithmetic.Binary(Operator.Multiply, left, right, here),
            "/" => Arithmetic.Binary(Operator.Divide, left, right, here),
            "**" => Arithmetic.Power(left, right, exponent, here),
            "||" or "!!" => Strings.Join(left, right, here),
            "&" or "AND" => Strings.Combine(Operator.BitAnd, left, right, here),
            "|" or "!" or "OR" => Strings.Combine(Operator.BitOr, left, right, here),
            "^" => Strings.Combine(Operator.BitXor, left, right, here),
            _ => new Value(StringType.Boolean, Compare(RelationOf(sign), left, right, here)),
        }).Inheriting(left.MayExceedPrecision || right.MayExceedPrecision);

    /// <summary>A variable as an operand. In an array expression an array stands for its current element.</summary>
    public static Value Load(Reference reference, Context here) =>
        reference.Type is StructureType
            ? here.Report.NotSupported(here.Span, "a structure in an expression", "name one of its members")
        : !reference.IsArray ? reference.Load(here)
        : here.Elements is { } loop ? loop.Enter(reference, here).Load(here)
        : here.Report.NeedsScalar(here.Span, reference.Symbol);

    public static Value RepeatedString(SyntaxNode count, SyntaxToken text, Context here) =>
        Constant(count, "the repetition of a string", here) is { } copies
            ? LiteralRules.Text(text, copies, here)
            : Value.Error;

    private static Operator RelationOf(string sign) => sign switch
    {
        "=" => Operator.Equal,
        "^=" => Operator.NotEqual,
        "<" => Operator.Less,
        "<=" => Operator.LessOrEqual,
        ">" => Operator.Greater,
        ">=" => Operator.GreaterOrEqual,
        _ => throw new ArgumentOutOfRangeException(nameof(sign)),
    };

    private static Value Binary(BinarySyntax node, Context here)
    {
        var sign = Messages.Keyword(node.Operator);
        var inner = here.IsTest && sign is not ("&" or "|" or "AND" or "OR") ? here with { IsTest = false } : here;
        var left = Strings.Before(Evaluate(node.Left, inner), node.Right, node.Right, here);
        var right = Evaluate(node.Right, inner);
        var exponent = node.Right.Kind == NodeKind.Literal && right.Type is FixedType { Scale: 0 }
            ? right.Code.Constant
            : null;
        return Apply(sign, left, right, inner, exponent);
    }

    private static Value Unary(UnarySyntax node, Context here)
    {
        var operand = Evaluate(node.Operand, here with { IsTest = here.IsTest && node.Operator.Kind == TokenKind.Not });
        return operand.IsError ? operand : node.Operator.Kind switch
        {
            TokenKind.Not => Strings.Invert(operand, here),
            TokenKind.Minus => Arithmetic.Unary(Operator.Negate, operand, here),
            _ => operand.Type is ComplexType ? operand : Conversions.ToArithmetic(operand, here),
        };
    }

    private static Value Reference(ReferenceSyntax node, Context here)
    {
        if (NameRules.HasLocator(node, here))
            return Value.Error;
        var first = node.Parts[0];
        switch (NameRules.Find(node.Parts, here.Block, here.Report))
        {
            case ProcedureSymbol procedure:
                return CallRules.Function(procedure, first.Arguments, here);
            case VariableSymbol { IsEntry: true } entry:
                return EntryRules.Call(entry, first.Arguments, isFunction: true, here);
            case ReplacementSymbol { IsFaulty: false } constant when first.Arguments.IsAbsent:
                return Evaluate(constant.Value, here);
            case PlainSymbol { Kind: PlainSymbol.BuiltIn, IsFaulty: false }:
            case null when node.Parts.Count == 1 && BuiltIns.IsMeant(first):
                return BuiltIns.Call(first, here);
            case { } symbol and not VariableSymbol:
                return here.Report.WrongKind(node.Span, symbol, "a value");
            default:
                return NameRules.Variable(node, here) is { } reference ? Load(reference, here) : Value.Error;
        }
    }
}
