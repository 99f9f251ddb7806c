using MiniCompiler.Lexer.Pli;
using MiniCompiler.Text;

namespace MiniCompiler.Parser.Pli;

/// <summary>Evaluates the preprocessor's expressions.</summary>
internal sealed class MacroExpressions(MacroState state, MacroActivation activation)
{
    public MacroValue Evaluate(SyntaxNode node)
    {
        using var level = state.Enter(PreprocessorLimit.Depth, node.Location);
        try
        {
            var value = node.Kind switch
            {
                NodeKind.Literal => Literal(node.FirstToken),
                NodeKind.Unary => Unary(node.AsUnary()),
                NodeKind.Binary => Binary(node.AsBinary()),
                NodeKind.Parenthesized when node.AsParenthesized().Items is [var inner] => Evaluate(inner),
                NodeKind.Reference when node.AsReference().Parts is [var part] => Reference(part),
                _ => throw Refuse(node.Location),
            };
            state.Use(PreprocessorLimit.Characters, value.Text?.Length ?? 0, node.Location);
            return value;
        }
        catch (Exception error) when (error is ArithmeticException or ArgumentOutOfRangeException)
        {
            throw new PreprocessorException(PliSourceMessages.NoResult(node.Location));
        }
    }

    public long Number(SyntaxNode node) => Evaluate(node).ToNumber(node.Location);

    public bool Holds(SyntaxNode node) => Number(node) != 0;

    public static int Compare(MacroValue left, MacroValue right, Location place) =>
        (left.Text, right.Text) is ({ } a, { } b)
            ? string.CompareOrdinal(a.PadRight(b.Length), b.PadRight(a.Length))
            : left.ToNumber(place).CompareTo(right.ToNumber(place));

    /// <summary>The value of a string constant that has no suffix.</summary>
    public static string Unquote(string literal) => literal[1..^1].Replace(new string(literal[0], 2), literal[..1]);

    public static PreprocessorException Refuse(Location place) => new(PliSourceMessages.NotForPreprocessor(place));

    private static MacroValue Literal(SyntaxToken token) => (token.Kind, token.Text) switch
    {
        (TokenKind.FixedConstant, var digits) => ((MacroValue)digits).ToNumber(token.Location),
        (TokenKind.Text, [.., '\'' or '"'] text) => Unquote(text),
        (TokenKind.Text, [_, ('0' or '1') and var bit, _, 'B' or 'b']) => bit == '1',
        _ => throw Refuse(token.Location),
    };

    private MacroValue Unary(UnarySyntax node) => node.Operator.Kind switch
    {
        TokenKind.Not => !Holds(node.Operand),
        TokenKind.Minus => checked(-Number(node.Operand)),
        _ => Number(node.Operand),
    };

    private MacroValue Binary(BinarySyntax node) => node.Operator.Kind switch
    {
        TokenKind.Plus => checked(Number(node.Left) + Number(node.Right)),
        TokenKind.Minus => checked(Number(node.Left) - Number(node.Right)),
        TokenKind.Times => checked(Number(node.Left) * Number(node.Right)),
        TokenKind.Slash => Number(node.Left) / Number(node.Right),
        TokenKind.Join => $"{Evaluate(node.Left)}{Evaluate(node.Right)}",
        TokenKind.Ampersand => Holds(node.Left) & Holds(node.Right),
        TokenKind.Bar => Holds(node.Left) | Holds(node.Right),
        TokenKind.Equal => Compare(node) == 0,
        TokenKind.NotEqual => Compare(node) != 0,
        TokenKind.Less => Compare(node) < 0,
        TokenKind.LessOrEqual => Compare(node) <= 0,
        TokenKind.Greater => Compare(node) > 0,
        TokenKind.GreaterOrEqual => Compare(node) >= 0,
        _ => throw Refuse(node.Operator.Location),
    };

    private int Compare(BinarySyntax node) => Compare(Evaluate(node.Left), Evaluate(node.Right), node.Location);

    private MacroValue Reference(PartSyntax part)
    {
        var (name, place) = (part.Name.Name, part.Name.Location);
        if (part.Arguments.IsAbsent && activation.ScopeOf(name).TryGetValue(name, out var value))
            return value;
        List<MacroValue> arguments = [.. part.Arguments.Select(Evaluate)];
        return state.Procedures.TryGetValue(name, out var procedure)
            ? activation.Call(procedure, arguments, place)
            : BuiltIn(state.Names[name], arguments, place);
    }

    private MacroValue BuiltIn(string name, List<MacroValue> arguments, Location place)
    {
        return (name, arguments.Count) switch
        {
            ("SUBSTR", 2) => Text(0)[(Count(1) - 1)..],
            ("SUBSTR", 3) => Text(0).Substring(Count(1) - 1, Count(2)),
            ("LENGTH", 1) => Text(0).Length,
            ("INDEX", 2) => Text(1) == "" ? 0 : Text(0).IndexOf(Text(1), StringComparison.Ordinal) + 1,
            ("TRIM", 1) => Text(0).Trim(' '),
            ("UPPERCASE", 1) => Text(0).ToUpperInvariant(),
            ("LOWERCASE", 1) => Text(0).ToLowerInvariant(),
            ("QUOTE", 1) => $"'{Text(0).Replace("'", "''")}'",
            ("COUNTER", 0) => $"{++state.Counter:D5}",
            _ => throw new PreprocessorException(PliSourceMessages.Undeclared(place)),
        };

        string Text(int index) => arguments[index].ToString();

        int Count(int index) => checked((int)arguments[index].ToNumber(place));
    }
}
