using System.Numerics;
using MiniCompiler.RandomPrograms.Generation;

namespace MiniCompiler.RandomPrograms.Pli;

/// <summary>
/// Episodes of FIXED arithmetic, on variables of all precisions with values at the ends of their ranges.
/// </summary>
internal sealed class NumberEpisodes(Dice dice, Episode episode)
{
    private const int Steps = 8;

    private readonly List<(string Name, Fixed Value)> variables = [];
    private int longConstants;

    /// <summary>An expression. Its value is put off, since it may be a condition.</summary>
    private sealed record Term(string Text, Func<Fixed> Value);

    public void Operators() => Write(() => dice.Between(0, 3) switch
    {
        0 => Assignment(),
        1 => Comparison(),
        _ => Shown(Expression(dice.Between(0, 2))),
    });

    public void LongConstants()
    {
        longConstants = 50;
        Operators();
    }

    public void Precisions() => Write(() => Trimmed(WithPrecision()));

    public void Remainders() => Write(() => Trimmed(dice.Percent(50) ? Remainder() : Extreme()));

    public void Roundings() => Write(() => Trimmed(Rounded()));

    private void Write(Func<(string Statement, Func<string> Line)> make)
    {
        for (var i = 0; i < 6; i++)
        {
            var (name, value) = (episode.NewName("v"), WithValue(AnyType()));
            variables.Add((name, value));
            episode.Add($"dcl {name} {value.Type} static init('{value.Text}');");
        }
        for (var (done, tries) = (0, 0); done < Steps && tries < 10 * Steps; tries++)
        {
            var (statement, line) = make();
            try
            {
                episode.Output.Add($"[{line()}]");
                episode.Add(statement);
                done++;
            }
            catch (ConditionException condition) when (done == Steps - 1)
            {
                episode.Fail(statement, condition);
                return;
            }
            catch (Exception other) when (other is ConditionException or UndefinedException)
            {
                // Only the last statement may fail, so another is tried.
            }
        }
    }

    private static string Put(string item) => $"put skip edit ('[' || {item} || ']') (a);";

    // The SKIP comes after the value, so that a condition leaves no empty line.
    private static (string, Func<string>) Line(string item, Func<string> text) =>
        ($"line = {item}; {Put("line")}", text);

    private static (string, Func<string>) Shown(Term term) => Line(term.Text, () => term.Value().Padded);

    private static (string, Func<string>) Trimmed(Term term) => Line($"trim({term.Text})", () => term.Value().Text);

    private (string, Func<string>) Assignment()
    {
        var (index, term) = (dice.Between(0, variables.Count - 1), Expression(1));
        var (name, old) = variables[index];
        return ($"{name} = {term.Text}; {Put(name)}",
            () => (variables[index] = (name, term.Value().AssignedTo(old))).Item2.Padded);
    }

    private (string, Func<string>) Comparison()
    {
        var left = Leaf();
        var near = left.Value() with { Whole = left.Value().Whole + dice.Between(-1, 1) };
        var right = dice.Percent(50) && near.Text.Length < 30 ? Constant(near.Text) : Leaf();
        var relation = dice.Between(-1, 1);
        return Line(
            $"({left.Text} {"<=>"[relation + 1]} {right.Text})",
            () => Math.Sign(Fixed.Compare(left.Value(), right.Value())) == relation ? "1" : "0");
    }

    private Term Expression(int depth)
    {
        if (depth == 0)
            return Leaf();
        var (left, sign, right) =
            (Expression(depth - 1), dice.Pick('+', '-', '*', '/'), Expression(dice.Between(0, depth - 1)));
        return new Term($"({left.Text} {sign} {right.Text})", () => Fixed.Operate(sign, left.Value(), right.Value()));
    }

    private Term WithPrecision()
    {
        var (x, y) = (Leaf(), Leaf());
        var (name, sign) = dice.Pick(("add", '+'), ("subtract", '-'), ("multiply", '*'), ("divide", '/'));
        var type = Fixed.AreBinary(x.Value(), y.Value())
            ? new Fixed(0, dice.Pick(15, 31, 63), 0, IsBinary: true)
            : Decimal();
        if (type is { IsBinary: false, Scale: 0 } || type.IsBinary)
            return new Term($"{name}({x.Text}, {y.Text}, {type.Precision})", Result);
        return new Term($"{name}({x.Text}, {y.Text}, {type.Precision}, {type.Scale})", Result);

        Fixed Result() => (type with { Whole = Fixed.Exact(sign, x.Value(), y.Value(), type.Scale) }).AssignedTo(type);
    }

    private Term Remainder()
    {
        var (x, y, isModulo) = (Leaf(), Leaf(), dice.Percent(50));
        return new Term($"{(isModulo ? "mod" : "rem")}({x.Text}, {y.Text})", () =>
        {
            var scale = Math.Max(x.Value().Scale, y.Value().Scale);
            var divisor = BigInteger.Abs(y.Value().At(scale));
            var rest = divisor.IsZero ? throw ConditionException.ZeroDivide : x.Value().At(scale) % divisor;
            return Fitting(isModulo && rest < 0 ? rest + divisor : rest, scale, x, y);
        });
    }

    private Term Extreme()
    {
        var (x, y, isMaximum) = (Leaf(), Leaf(), dice.Percent(50));
        return new Term($"{(isMaximum ? "max" : "min")}({x.Text}, {y.Text})", () =>
        {
            var scale = Math.Max(x.Value().Scale, y.Value().Scale);
            var winner = Fixed.Compare(x.Value(), y.Value()) > 0 == isMaximum ? x : y;
            return Fitting(winner.Value().At(scale), scale, x, y);
        });
    }

    private Term Rounded()
    {
        var (name, x) = dice.Pick(variables);
        var (function, places) = (dice.Pick("floor", "ceil", "trunc", "round", "round"), dice.Between(-3, 5));
        var term = new Term(name, () => x);
        if (function != "round")
        {
            var (cut, rest) = BigInteger.DivRem(x.Whole, Fixed.Ten(x.Scale));
            var step = function == "floor" && rest < 0 ? -1 : function == "ceil" && rest > 0 ? 1 : 0;
            return new Term($"{function}({name})", () => Fitting(cut + step, 0, term, term));
        }
        var scale = x.IsBinary ? 0 : Math.Max(places, 0);
        var unit = BigInteger.Pow(x.IsBinary ? 2 : 10, Math.Max(0, x.Scale - places));
        var rounded = x with { Whole = x.Whole.Sign * (((2 * BigInteger.Abs(x.Whole)) + unit) / (2 * unit)) * unit };
        return new Term($"round({name}, {places})", () => Fitting(rounded.At(scale), scale, term, term));
    }

    /// <summary>A result that is defined only if the largest precision for its operands holds it.</summary>
    private static Fixed Fitting(BigInteger whole, int scale, Term x, Term y)
    {
        var (a, b) = (x.Value(), y.Value());
        var most = Fixed.AreBinary(a, b) ? new Fixed(0, Math.Max(a.Bits, b.Bits) > 31 ? 63 : 31, 0, IsBinary: true)
            : new Fixed(0, a.IsWide || b.IsWide ? 31 : 15, scale, IsBinary: false);
        return BigInteger.Abs(whole) < most.Limit ? most with { Whole = whole } : throw new UndefinedException();
    }

    private Term Leaf()
    {
        if (dice.Percent(longConstants))
            return Constant(
                BigInteger.Abs(Number(Fixed.Ten(dice.Pick(16, 17, 18, 19, 20, 25)))).ToString().PadRight(16, '3'));
        if (dice.Percent(25))
        {
            var scale = dice.Pick(0, 0, 1, 4);
            return Constant(new Fixed(Number(Fixed.Ten(dice.Between(1, 14))), 15, scale, IsBinary: false).Text);
        }
        var (name, value) = dice.Pick(variables);
        return new Term(name, () => value);
    }

    private static Term Constant(string text)
    {
        var (digits, point) = (text.Count(char.IsAsciiDigit), text.IndexOf('.'));
        var scale = point < 0 ? 0 : text.Length - point - 1;
        var value =
            new Fixed(BigInteger.Parse(text.Replace(".", "")), digits, scale, IsBinary: false) { IsConstant = true };
        return new Term(text[0] == '-' ? $"({text})" : text, () => value);
    }

    private Fixed AnyType() =>
        dice.Percent(40)
            ? new Fixed(0, dice.Pick(7, 15, 15, 31, 31, 63, dice.Between(1, 63)), 0, IsBinary: true)
            : Decimal();

    private Fixed Decimal()
    {
        var precision = dice.Pick(15, dice.Between(1, 15), dice.Between(1, 15), dice.Between(16, 31));
        return new Fixed(0, precision, dice.Percent(30) ? 0 : dice.Between(0, precision), IsBinary: false);
    }

    private Fixed WithValue(Fixed type) => type with { Whole = Number(type.Limit) };

    /// <summary>Of a magnitude below the limit.</summary>
    private BigInteger Number(BigInteger limit)
    {
        var length = dice.Percent(50) ? limit.ToString().Length : dice.Between(1, limit.ToString().Length);
        var any = BigInteger.Parse(string.Concat(Enumerable.Range(0, length).Select(_ => dice.Between(0, 9))));
        var magnitude = dice.Between(0, 9) switch { 0 => limit - 1, 1 => dice.Between(0, 2), _ => any };
        return magnitude % limit * (dice.Percent(30) ? -1 : 1);
    }
}
