using System.Text;
using MiniCompiler.Formal.Regular;

namespace MiniCompiler.Formal.Automata;

/// <summary>
/// A regular expression as a tree. <see cref="Expressions"/> makes each only once, so equal ones are the same.
/// </summary>
internal sealed class Expression(RegexKind kind, string? symbol, Expression? left, Expression? right)
{
    private const string Special = @"|*+?()[]{}\.^$!·∪∅ελ" + RegexReader.Typeset;

    public RegexKind Kind => kind;

    public string? Symbol => symbol;

    public Expression? Left => left;

    public Expression? Right => right;

    public bool IsNullable { get; } = kind switch
    {
        RegexKind.Union => left!.IsNullable || right!.IsNullable,
        RegexKind.Concatenation => left!.IsNullable && right!.IsNullable,
        _ => kind is RegexKind.EmptyWord or RegexKind.Star or RegexKind.Optional,
    };

    /// <param name="within">The operator whose operand this is, which decides on brackets.</param>
    public string ToText(bool plusIsUnion, Budget budget, RegexKind within = RegexKind.Union)
    {
        var text = new StringBuilder();
        Stack<(object Part, RegexKind Within)> pending = new([(this, within)]);
        while (pending.TryPop(out var next))
        {
            budget.Spend(15);
            if (next.Part is not Expression expression)
            {
                text.Append(next.Part);
                continue;
            }
            var (priority, parts) = expression.Parts(plusIsUnion);
            if (priority < next.Within)
                parts = ["(", .. parts, ")"];
            for (var i = parts.Length - 1; i >= 0; i--)
                pending.Push((parts[i], priority));
        }
        return text.ToString();
    }

    private (RegexKind Priority, object[] Parts) Parts(bool plusIsUnion) => kind switch
    {
        RegexKind.EmptySet => (RegexKind.Star, ["∅"]),
        RegexKind.EmptyWord => (RegexKind.Star, ["ε"]),
        RegexKind.Union => (kind, [left!, plusIsUnion ? "+" : "|", right!]),
        RegexKind.Concatenation => (kind, [left!, right!]),
        RegexKind.Star => (kind, [left!, "*"]),
        RegexKind.Optional => plusIsUnion ? (RegexKind.Union, ["ε+", left!]) : (RegexKind.Star, [left!, "?"]),
        _ => (
            symbol!.EnumerateRunes().Count() > 1 ? RegexKind.Concatenation : RegexKind.Star,
            [string.Concat(symbol.EnumerateRunes().Select(Escape))]),
    };

    private static string Escape(Rune character) => character.Value switch
    {
        '\n' => @"\n",
        '\r' => @"\r",
        '\t' => @"\t",
        _ => Rune.IsWhiteSpace(character) || Special.Contains($"{character}") ? $@"\{character}" : $"{character}",
    };
}

/// <summary>Builds expressions, and simplifies them on the way by the laws of ∅ and ε, p|p = p and p|p* = p*.</summary>
internal sealed class Expressions(Budget budget)
{
    private readonly Dictionary<(RegexKind, string?, Expression?, Expression?), Expression> made = [];

    public Expression EmptySet { get; } = new(RegexKind.EmptySet, null, null, null);

    public Expression EmptyWord { get; } = new(RegexKind.EmptyWord, null, null, null);

    public Expression Symbol(string? name) => name is null ? EmptyWord : Make(RegexKind.Symbols, null, null, name);

    public Expression Union(Expression left, Expression right)
    {
        if (left == EmptySet || left == right || (right.Kind == RegexKind.Star && right.Left == left))
            return right;
        if (right == EmptySet || (left.Kind == RegexKind.Star && left.Left == right))
            return left;
        if (left == EmptyWord || right == EmptyWord)
            return Optional(left == EmptyWord ? right : left);
        return Make(RegexKind.Union, left, right);
    }

    public Expression Concatenation(Expression left, Expression right) =>
        left == EmptySet || right == EmptyWord ? left
        : right == EmptySet || left == EmptyWord ? right
        : Make(RegexKind.Concatenation, left, right);

    public Expression Star(Expression body) => body.Kind switch
    {
        RegexKind.EmptySet or RegexKind.EmptyWord => EmptyWord,
        RegexKind.Star or RegexKind.Optional => Make(RegexKind.Star, body.Left, null),
        _ => Make(RegexKind.Star, body, null),
    };

    // ε | p p* = p*
    private Expression Optional(Expression body) => body.IsNullable ? body
        : body is { Kind: RegexKind.Concatenation, Right.Kind: RegexKind.Star }
            && body.Right.Left == body.Left ? body.Right
        : Make(RegexKind.Optional, body, null);

    private Expression Make(RegexKind kind, Expression? left, Expression? right, string? symbol = null)
    {
        budget.Store(15);
        var key = (kind, symbol, left, right);
        return made.TryGetValue(key, out var known) ? known : made[key] = new(kind, symbol, left, right);
    }
}
