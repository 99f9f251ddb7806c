using System.Numerics;
using System.Text.RegularExpressions;
using MiniCompiler.Formal.Notations;
using MiniCompiler.Text;
using static MiniCompiler.Formal.Attributes.Value;

namespace MiniCompiler.Formal.Attributes;

/// <summary>What the operators and functions of a formula do.</summary>
internal sealed partial class Operations(Budget budget)
{
    /// <summary>The functions, with the numbers of arguments that each may have.</summary>
    public static readonly Dictionary<string, int[]> Arities = new()
    {
        ["min"] = [1, 2],
        ["max"] = [1, 2],
        ["abs"] = [1],
        ["length"] = [1],
        ["text"] = [1],
        ["number"] = [1],
        ["has"] = [2],
        ["get"] = [2],
        ["put"] = [3],
        ["sum"] = [1],
        ["product"] = [1],
        ["count"] = [1],
        ["join"] = [1, 2],
        ["all"] = [1],
        ["any"] = [1],
        ["first"] = [1],
        ["last"] = [1],
    };

    /// <summary>The functions whose first argument can be an attribute of all the occurrences of a symbol.</summary>
    public static readonly string[] Gathering =
        ["sum", "product", "count", "join", "all", "any", "first", "last", "min", "max"];

    [GeneratedRegex(@"^([+-]?)([0-9]{1,500}(?:\.[0-9]{0,500})?|\.[0-9]{1,500})(?:[Ee]([+-]?[0-9]{1,3}))?\z")]
    private static partial Regex Numeral { get; }

    /// <summary>The number that a text spells in decimal digits, if it spells one.</summary>
    public static Number? NumberIn(string text)
    {
        if (Numeral.Match(text) is not { Success: true, Groups: [_, var sign, var digits, var exponent] })
            return null;
        var scale = new Rational(10, 1).Power(exponent.Success ? int.Parse(exponent.Value) : 0);
        return new(Rational.Parse(digits.Value) * (sign.Value == "-" ? -scale : scale));
    }

    public Value Apply(string operation, Value[] operands, Location place)
    {
        // These need not look at all their operands, so they can guard against what is undefined.
        switch (operation, operands)
        {
            case ("if", [Truth test, var then, var otherwise]):
                return test.Holds ? then : otherwise;
            case ("and", [Truth(false), _]) or ("or", [Truth(true), _]):
                return operands[0];
        }
        var all = operands.SelectMany(operand => operand is Several several ? several.Items : [operand]);
        if (all.OfType<Undefined>().FirstOrDefault() is { } undefined)
            return undefined;
        try
        {
            return Paid(
                OnNumbers(operation, operands) ?? OnOthers(operation, operands) ?? OnSeveral(operation, operands, place)
                ?? throw new ArithmeticException(Misfit(operation, operands)));
        }
        catch (ArithmeticException error)
        {
            return new Undefined(error.Message, place);
        }
    }

    /// <summary>Reducing a fraction, and printing it, take quadratic time.</summary>
    public Value Paid(Value value)
    {
        budget.Spend(value switch { Number(var x) => Cost(x.Bits), Value.Text(var s) => s.Length / 8, _ => 1 });
        return value;
    }

    private static long Cost(long bits) => bits + bits * bits / 1000;

    private static string Misfit(string operation, Value[] operands) => operation switch
    {
        "if" => $"'if' needs a truth value, not {operands[0].Kind}",
        "+" when Array.Exists(operands, operand => operand is Value.Text) =>
            $"'+' cannot take {operands[0].Kind} and {operands[1].Kind}; '||' joins them as text",
        _ => $"'{operation}' cannot take {string.Join(" and ", operands.Select(operand => operand.Kind))}",
    };

    private Value? OnNumbers(string operation, Value[] operands) => operands switch
    {
        [Number(var x)] => operation switch
        {
            "-" => new Number(-x),
            "abs" => new Number(x.Numerator.Sign < 0 ? -x : x),
            _ => null,
        },
        [Number(var x), Number(var y)] => operation switch
        {
            "+" => new Number(x + y),
            "-" => new Number(x + -y),
            "*" => new Number(x * y),
            "/" => new Number(x / y),
            "div" => new Number((x / y).Floor),
            "mod" => new Number(x + -((x / y).Floor * y)),
            "^" => new Number(Power(x, y)),
            _ => Compare(operation, operands, x.IsLessThan(y) ? -1 : y.IsLessThan(x) ? 1 : 0),
        },
        _ => null,
    };

    private static Value? OnOthers(string operation, Value[] operands) => (operation, operands) switch
    {
        ("not", [Truth(var holds)]) => new Truth(!holds),
        ("and" or "or", [Truth, Truth second]) => second,
        ("=" or "<>", [Truth x, Truth y]) => new Truth(x == y == (operation == "=")),
        ("+", [Value.Text(var x), Value.Text(var y)]) => new Value.Text(x + y),
        ("||", [not Table and var x, not Table and var y]) => new Value.Text(x.AsText + y.AsText),
        ("text", [not Table and var x]) => new Value.Text(x.AsText),
        ("number", [Value.Text(var x)]) => NumberIn(x)
            ?? throw new ArithmeticException($"{Reading.Quote(x)} is no number"),
        ("length", [Value.Text(var x)]) => new Number(x.EnumerateRunes().Count()),
        ("length", [Table(var entries)]) => new Number(entries.Count),
        ("has", [Table(var entries), not Table and var key]) => new Truth(entries.ContainsKey(key.AsText)),
        ("get", [Table(var entries), not Table and var key]) => entries.GetValueOrDefault(key.AsText)
            ?? throw new ArithmeticException($"the table has no {Reading.Quote(key.AsText)}"),
        ("put", [Table(var entries), not Table and var key, not Table and var value]) =>
            new Table(entries.SetItem(key.AsText, value)),
        (_, [Value.Text(var x), Value.Text(var y)]) => Compare(operation, operands, string.CompareOrdinal(x, y)),
        _ => null,
    };

    private Value? OnSeveral(string operation, Value[] operands, Location place)
    {
        if (operands[0] is not Several(var items))
            return null;
        return operation switch
        {
            "count" => new Number(items.Count),
            "sum" => Fold("+", new Number(0), items),
            "product" => Fold("*", new Number(1), items),
            "all" => Fold("and", new Truth(true), items),
            "any" => Fold("or", new Truth(false), items),
            "join" when !items.Concat(operands).Any(item => item is Table) =>
                Join(operands is [_, var separator] ? separator.AsText : ""),
            "join" => null,
            _ when items is [] => throw new ArithmeticException($"'{operation}' has no value to take"),
            "first" => items[0],
            "last" => items[^1],
            _ => Fold(operation, items[0], items),
        };

        Value Fold(string step, Value start, List<Value> values) =>
            values.Aggregate(start, (sum, item) => Apply(step, [sum, item], place));

        Value Join(string separator)
        {
            budget.Spend((long)separator.Length * items.Count);
            return new Value.Text(string.Join(separator, items.Select(item => item.AsText)));
        }
    }

    private static Value? Compare(string operation, Value[] operands, int order) => operation switch
    {
        "=" => new Truth(order == 0),
        "<>" => new Truth(order != 0),
        "<" => new Truth(order < 0),
        "<=" => new Truth(order <= 0),
        ">" => new Truth(order > 0),
        ">=" => new Truth(order >= 0),
        "min" => operands[order < 0 ? 0 : 1],
        "max" => operands[order < 0 ? 1 : 0],
        _ => null,
    };

    private Rational Power(Rational x, Rational y)
    {
        if (!y.Denominator.IsOne)
            throw new ArithmeticException("the exponent is not a whole number");
        budget.Spend(Cost((long)BigInteger.Min(BigInteger.Abs(y.Numerator) * x.Bits, int.MaxValue)));
        return x.Power((int)y.Numerator);
    }
}
