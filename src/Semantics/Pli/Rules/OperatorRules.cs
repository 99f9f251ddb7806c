using MiniCompiler.Lexer;
using MiniCompiler.Lexer.Pli;
using MiniCompiler.Parser;
using MiniCompiler.Parser.Pli;

namespace MiniCompiler.Semantics.Pli;

/// <summary>The rules for operators: what each means for the types of its operands.</summary>
internal static class OperatorRules
{
    // Expression = Expression Operator Expression .
    //   type and value follow from the operator and the operands;  each operand.isTest = isTest, under & and |
    public static Value Binary(BinarySyntax node, Context here)
    {
        var sign = node.Operator.Kind;
        if (here.IsTest && sign is not (TokenKind.Ampersand or TokenKind.Bar or TokenKind.And or TokenKind.Or))
            here = here with { IsTest = false };
        var left = Strings.Before(ExpressionRules.Evaluate(node.Left, here), node.Right, node.Right, here);
        var right = ExpressionRules.Evaluate(node.Right, here);
        var exponent = node.Right.Kind == NodeKind.Literal && right.Type is FixedType { Scale: 0 }
            ? right.Code.Constant
            : null;
        return Apply(sign, left, right, here, exponent);
    }

    // Factor = ("+" | "-" | "^") Factor .
    //   type = that of the operand as a number, or under ^ as bits
    public static Value Unary(UnarySyntax node, Context here)
    {
        var sign = node.Operator.Kind;
        var operand =
            ExpressionRules.Evaluate(node.Operand, here with { IsTest = here.IsTest && sign == TokenKind.Not });
        return operand.IsError ? operand : sign switch
        {
            TokenKind.Not => Strings.Invert(operand, here),
            TokenKind.Minus => Arithmetic.Unary(Operator.Negate, operand, here),
            _ => operand.Type is ComplexType or BinaryFractionType ? operand : Conversions.ToArithmetic(operand, here),
        };
    }

    /// <summary>The + of +=, as the scanner reads it.</summary>
    public static TokenKind SignOf(SyntaxToken update) =>
        new Scanner(update.Tree.Language.Lexicon, update.Text[..^1], new NameTable()).Read(0).Kind;

    /// <param name="exponent">That of **, if it is written as a string of digits.</param>
    public static Value Apply(TokenKind sign, Value left, Value right, Context here, long? exponent = null) =>
        left.IsError || right.IsError ? Value.Error : (sign switch
        {
            TokenKind.Plus when left.Type is PointerType => Pointers.Move(Operator.Add, left, right, here),
            TokenKind.Plus when right.Type is PointerType => Pointers.MoveAfter(left, right, here),
            TokenKind.Minus when right.Type is PointerType => Pointers.Distance(left, right, here),
            TokenKind.Minus when left.Type is PointerType => Pointers.Move(Operator.Subtract, left, right, here),
            TokenKind.Plus => Arithmetic.Binary(Operator.Add, left, right, here),
            TokenKind.Minus => Arithmetic.Binary(Operator.Subtract, left, right, here),
            TokenKind.Times => Arithmetic.Binary(Operator.Multiply, left, right, here),
            TokenKind.Slash => Arithmetic.Binary(Operator.Divide, left, right, here),
            TokenKind.Power => Arithmetic.Power(left, right, exponent, here),
            TokenKind.Join => Strings.Join(left, right, here),
            TokenKind.Ampersand or TokenKind.And => Strings.Combine(Operator.BitAnd, left, right, here),
            TokenKind.Bar or TokenKind.Or => Strings.Combine(Operator.BitOr, left, right, here),
            TokenKind.Not => Strings.Combine(Operator.BitXor, left, right, here),
            _ => new Value(StringType.Boolean, Compare(RelationOf(sign), left, right, here)),
        }).Inheriting(left.MayExceedPrecision || right.MayExceedPrecision);

    public static BoundExpression Compare(Operator relation, Value left, Value right, Context here)
    {
        if (left.Type is StringType && right.Type is StringType)
            return Strings.Compare(relation, left, right, here);

        // NULL suits any handle, so the other operand tells the type.
        var type = (left.Code.Constant is null ? left.Type as ControlType : null) ?? right.Type as ControlType
            ?? left.Type as ControlType;
        if (type is null)
            return Arithmetic.Compare(relation, left, right, here);
        if (!type.IsOrdered && relation is not (Operator.Equal or Operator.NotEqual))
            here.Report.HasNoOrder(here.Span, type);
        return here.Binary(relation, Conversions.ToScalar(left, type, here), Conversions.ToScalar(right, type, here));
    }

    private static Operator RelationOf(TokenKind sign) => sign switch
    {
        TokenKind.Equal => Operator.Equal,
        TokenKind.NotEqual => Operator.NotEqual,
        TokenKind.Less => Operator.Less,
        TokenKind.LessOrEqual => Operator.LessOrEqual,
        TokenKind.Greater => Operator.Greater,
        TokenKind.GreaterOrEqual => Operator.GreaterOrEqual,
        _ => throw new ArgumentOutOfRangeException(nameof(sign)),
    };
}
