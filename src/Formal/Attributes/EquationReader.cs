using MiniCompiler.Formal.Grammars;
using MiniCompiler.Formal.Notations;
using MiniCompiler.Text;

namespace MiniCompiler.Formal.Attributes;

/// <summary>
/// Reads the equations and conditions of one rule, such as <c>L.value = 2 * L1.value + B.value</c>, or as the course
/// writes it, <c>δ(L) = 2 * δ(L1) + δ(B)</c>.
/// </summary>
internal sealed class EquationReader(Reading reading, AttributeRule rule)
{
    private const int DeepestNesting = 1000;

    // By rising priority. A prefix operator binds more tightly than those before it: "not" than "and", "-" than "*".
    private static readonly string[][] Levels =
        [["or"], ["and"], ["=", "<>", "<", "<=", ">", ">="], ["||"], ["+", "-"], ["*", "/", "div", "mod"]];
    private static readonly int LevelOfComparisons = Array.FindIndex(Levels, level => level.Contains("="));

    private EquationTokens tokens = new(reading, default);
    private List<FormulaItem> postfix = [];

    public bool HasMetFunctionNotation { get; private set; }

    /// <summary>Returns the equations, and adds the conditions to the rule.</summary>
    // Line = Statement {("," | ";") Statement} ["," | ";" | "."] .
    // Statement = Attribute "=" Expression | "condition" Expression ["else" Expression] .
    public List<(AttributeUse Target, Formula Formula)> Read(TextSpan line)
    {
        tokens = new(reading, line);
        List<(AttributeUse, Formula)> equations = [];
        do
        {
            var start = tokens.Span;
            if (tokens.Accept("condition") is not null)
            {
                rule.Conditions.Add(new(ReadFormula(start), tokens.Accept("else") is null ? null : ReadFormula(start)));
                continue;
            }
            var (symbol, name, span) = ReadAttribute();
            var target = new AttributeUse(PositionOf(symbol, span), name);
            tokens.Expect("=");
            equations.Add((target, ReadFormula(start)));
        }
        while (tokens.Accept(",", ";", ".") is not null && tokens.Peek() != "");
        tokens.Expect("");
        return equations;
    }

    private Formula ReadFormula(TextSpan start)
    {
        postfix = [];
        ReadOperation(0, 0);
        return new(postfix, new(reading.File, start.Through(tokens.PreviousSpan)));
    }

    // Expression = Unary {Operator Unary} , by the priorities of the operators from the given level on.
    private void ReadOperation(int level, int depth)
    {
        ReadUnary(depth);
        while (Array.FindIndex(Levels, each => each.Contains(tokens.Peek())) is var found && found >= level)
        {
            var operation = tokens.Take();
            ReadOperation(found + 1, depth + 1);
            Emit(operation, 2);
        }
    }

    // Unary = "not" Comparison | "-" Unary | Operand ["^" Unary] .
    private void ReadUnary(int depth)
    {
        if (depth > DeepestNesting)
            throw tokens.Error($"this formula nests deeper than the limit of {DeepestNesting}");
        if (tokens.Accept("not") is not null)
        {
            ReadOperation(LevelOfComparisons, depth + 1);
            Emit("not", 1);
        }
        else if (tokens.Accept("-") is not null)
        {
            ReadUnary(depth + 1);
            Emit("-", 1);
        }
        else
        {
            ReadOperand(depth + 1);
            if (tokens.Accept("^") is null)
                return;
            ReadUnary(depth + 1);
            Emit("^", 2);
        }
    }

    // Operand = Constant | Attribute | Call | "(" Expression ")"
    //         | "if" Expression "then" Expression "else" Expression .
    private void ReadOperand(int depth)
    {
        if (tokens.AcceptConstant() is { } constant)
        {
            postfix.Add(new FormulaItem.Constant(constant));
        }
        else if (tokens.Accept("(") is not null)
        {
            ReadOperation(0, depth);
            tokens.Expect(")");
        }
        else if (tokens.Peek() == "if")
        {
            foreach (var keyword in (string[])["if", "then", "else"])
            {
                tokens.Expect(keyword);
                ReadOperation(0, depth);
            }
            Emit("if", 3);
        }
        else if (tokens.Peek(1) == "(" && !tokens.AtFunctionNotation)
        {
            ReadCall(depth);
        }
        else
        {
            var (symbol, name, span) = ReadAttribute();
            var position = PositionOf(symbol, span);
            if (rule.Occurrences[position].IsInBrackets)
            {
                throw reading.Error(span, $"{symbol} stands in brackets, so it may be missing or repeated",
                    $"gather its values with one of {string.Join(", ", Operations.Gathering)}");
            }
            postfix.Add(new FormulaItem.One(new(position, name)));
        }
    }

    // Call = name "(" Expression {"," Expression} ")" . A gathering function starts with an attribute alone.
    private void ReadCall(int depth)
    {
        var (span, function) = (tokens.Span, tokens.Take());
        if (!Operations.Arities.TryGetValue(function, out var arities))
        {
            throw reading.Error(span, $"there is no function {Reading.Quote(function)}",
                $"there are {string.Join(", ", Operations.Arities.Keys)}");
        }
        tokens.Expect("(");
        var closesAtOnce = tokens.Peek(tokens.AtFunctionNotation ? 4 : 1) == ")";
        if (Operations.Gathering.Contains(function) && (closesAtOnce || function is not ("min" or "max")))
            ReadEvery();
        else
            ReadOperation(0, depth);
        var count = 1;
        for (; tokens.Accept(",") is not null; count++)
            ReadOperation(0, depth);
        tokens.Expect(")");
        if (!arities.Contains(count))
            throw reading.Error(span, $"{function} cannot have {count} argument{(count == 1 ? "" : "s")}");
        Emit(function, count);
    }

    private void ReadEvery()
    {
        var (name, attribute, span) = ReadAttribute();
        var named = rule.PositionOf(name) is { } position ? [rule.Occurrences[position].Symbol] : Word.Empty;
        var symbol = named.Append(Symbol.Nonterminal(name)).Append(Symbol.Terminal(name))
            .FirstOrDefault(rule.OnTheRight.Contains)
            ?? throw reading.Error(span, $"{Reading.Quote(name)} is not on the right side of this rule");
        reading.Budget.LookUp(rule.OnTheRight[symbol].Count());
        postfix.Add(new FormulaItem.Every([.. rule.OnTheRight[symbol]], attribute));
    }

    // Attribute = symbol "." name | name "(" symbol ")" .
    private (string Symbol, string Name, TextSpan Span) ReadAttribute()
    {
        var span = tokens.Span;
        if (tokens.AtFunctionNotation)
        {
            HasMetFunctionNotation = true;
            var (name, _, symbol, _) = (tokens.Take(), tokens.Take(), tokens.Take(), tokens.Take());
            return (symbol, name, span.Through(tokens.PreviousSpan));
        }
        return tokens.Peek() is not ['"' or '\'', ..]
            && tokens.Take().Split('.') is [not "" and var owner, not "" and var attribute]
            ? (owner, attribute, span)
            : throw reading.Error(span, "expected a number, a string, or an attribute such as A.value");
    }

    // In Backus and Naur's form a name may have lost its brackets.
    private int PositionOf(string symbol, TextSpan span) =>
        rule.PositionOf(symbol) ?? rule.PositionOf(symbol.Replace("<", "").Replace(">", ""))
        ?? throw reading.Error(span, $"{Reading.Quote(symbol)} does not name one nonterminal of this rule",
            "where A occurs more than once, A1 is the first A on the right and A2 the second");

    private void Emit(string operation, int arity) => postfix.Add(new FormulaItem.Operation(operation, arity));
}
