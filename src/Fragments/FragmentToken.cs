using MiniCompiler.Semantics;
using MiniCompiler.Text;

namespace MiniCompiler.Fragments;

internal enum Lexeme
{
    Name, Number, Truth, Operator,
    OpenBracket, CloseBracket, OpenIndex, CloseIndex, Comma, Semicolon, Becomes, Period,
    If, Then, Elsif, Else, End, While, Do, Repeat, Until, Begin, For, To, DownTo, By,
    JumpIfFalse, Jump,

    /// <summary>Anything that has no place in a fragment.</summary>
    Foreign,

    EndOfText,
}

/// <summary>A token that a rewriting has added has the span of its cause, and a text of its own.</summary>
internal readonly record struct FragmentToken(Lexeme Kind, TextSpan Span, string Text, Operator Operator = default)
{
    public bool IsOperand => Kind is Lexeme.Name or Lexeme.Number or Lexeme.Truth;

    public bool CanBeInExpression => IsOperand || Kind is Lexeme.Operator or Lexeme.OpenBracket or Lexeme.CloseBracket
        or Lexeme.OpenIndex or Lexeme.CloseIndex or Lexeme.Comma;

    public bool Is(Operator op) => Kind == Lexeme.Operator && Operator == op;

    /// <summary>Another token at this one's place.</summary>
    public FragmentToken As(Lexeme kind, string text = "") => new(kind, Span, text);

    public FragmentToken As(Operator op) => new(Lexeme.Operator, Span, op.Symbol, op);
}
