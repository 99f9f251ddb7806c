using MiniCompiler.RandomPrograms.Generation;

namespace MiniCompiler.RandomPrograms.Pli;

/// <summary>
/// Episodes of string expressions, in which functions change the variables that stand beside them and targets overlap
/// their sources. Operands are written, and so evaluated, from left to right.
/// </summary>
internal sealed class StringEpisodes(Dice dice, Episode episode)
{
    private readonly List<Variable> variables = [];

    private sealed record Term(string Text, string Value);

    public void Write()
    {
        for (var i = 0; i < 3; i++)
            Declare(new Variable(episode.NewName("s"), dice.Between(1, 9), isVarying: dice.Percent(50)));
        for (var step = 0; step < 8; step++)
        {
            dice.Pick<Action>(Assignment, Assignment, Overwrite, Append, Select, Search, Comparison, ShowExpression)();
            episode.Show(
                string.Join(", '/', ", variables.Select(variable => variable.Name)),
                string.Join('/', variables.Select(variable => variable.Value)));
        }
    }

    // A computed length puts the variable among the strings of expressions.
    private void Declare(Variable variable)
    {
        var (name, first) = (variable.Name, Constant());
        var length = dice.Percent(30) ? $"{variable.Size} * one" : $"{variable.Size}";
        episode.Add($"dcl {name} char({length}){(variable.IsVarying ? " var" : "")} init({first.Text});");
        episode.Add($"set{name}: proc (t) returns (char(20) var); dcl t char(*); {name} = t; return (t); end;");
        variable.Value = first.Value;
        variables.Add(variable);
    }

    private void Assignment()
    {
        var targets = Enumerable.Range(0, dice.Between(1, 3)).Select(_ => dice.Pick(variables)).ToList();
        var source = Expression(2);
        episode.Add($"{string.Join(", ", targets.Select(target => target.Name))} = {source.Text};");
        targets.ForEach(target => target.Value = source.Value);
    }

    private void Overwrite()
    {
        var target = dice.Pick(variables);
        var (source, other) = (dice.Pick(variables), dice.Pick(variables));
        var (start, count) = Slice(target.Value);
        var text = source.Value;
        episode.Add($"substr({target.Name}, {start + 1}, {count}), {other.Name} = {source.Name};");
        target.Value = target.Value.Remove(start, count).Insert(start, text.PadRight(count)[..count]);
        other.Value = text;
    }

    private void Append()
    {
        var target = dice.Pick(variables);
        var (old, more) = (target.Value, Expression(1));
        episode.Add($"{target.Name} ||= {more.Text};");
        target.Value = old + more.Value;
    }

    private void Select()
    {
        var selector = Expression(0);
        var value = dice.Percent(50) ? Change(new Term($"'{selector.Value}'", selector.Value)) : Expression(1);
        episode.Add($"select ({selector.Text}); when ({value.Text}) line = 'same'; otherwise line = 'other'; end;");
        episode.Show("line", Compare(selector, value) == 0 ? "same" : "other");
    }

    private void Comparison()
    {
        var (left, right) = (Expression(1), Expression(1));
        episode.Show($"{left.Text} < {right.Text}", Compare(left, right) < 0 ? "1" : "0");
    }

    private void Search()
    {
        var (text, part) = (Expression(1), Expression(0));
        var (name, position) = dice.Pick(
            ("index", part.Value == "" ? -1 : text.Value.IndexOf(part.Value, StringComparison.Ordinal)),
            ("search", text.Value.AsSpan().IndexOfAny(part.Value)),
            ("verify", text.Value.AsSpan().IndexOfAnyExcept(part.Value)));
        episode.Show($"trim({name}({text.Text}, {part.Text}))", $"{position + 1}");
    }

    private void ShowExpression()
    {
        var term = Expression(3);
        episode.Show(term.Text, term.Value);
    }

    private Term Expression(int depth)
    {
        if (depth == 0)
        {
            var variable = dice.Pick(variables);
            return dice.Between(0, 9) switch
            {
                0 => Constant(),
                < 4 => Change(Constant()),
                _ => new(variable.Name, variable.Value)
            };
        }
        var x = Expression(depth - 1);
        var ((start, count), size) = (Slice(x.Value), dice.Between(0, 6));
        return dice.Between(0, 8) switch
        {
            0 => new Term($"substr({x.Text}, {start + 1}, {count})", x.Value.Substring(start, count)),
            1 => new Term($"substr({x.Text}, {start + 1})", x.Value[start..]),
            2 => new Term($"trim({x.Text})", x.Value.Trim(' ')),
            3 => new Term($"reverse({x.Text})", string.Concat(x.Value.Reverse())),
            4 => new Term($"right({x.Text}, {size})", x.Value.PadLeft(size)[^size..]),
            5 => Translated(x, Expression(0), Expression(0)),
            _ => Joined(x, Expression(depth - 1)),
        };
    }

    private static Term Joined(Term left, Term right) =>
        new($"({left.Text} || {right.Text})", left.Value + right.Value);

    private static Term Translated(Term text, Term to, Term from) => new(
        $"translate({text.Text}, {to.Text}, {from.Text})",
        string.Concat(text.Value.Select(
            old => from.Value.IndexOf(old) is >= 0 and var at ? to.Value.PadRight(at + 1)[at] : old)));

    /// <summary>A call that assigns a value to some variable, and gives that value.</summary>
    private Term Change(Term value)
    {
        var variable = dice.Pick(variables);
        variable.Value = value.Value;
        return value with { Text = $"set{variable.Name}({value.Text})" };
    }

    private Term Constant()
    {
        var text =
            string.Concat(Enumerable.Range(0, dice.Between(0, 6)).Select(_ => dice.Pick('a', 'b', 'c', 'd', ' ')));
        return new Term($"'{text}'", text);
    }

    private (int Start, int Count) Slice(string text)
    {
        var start = dice.Between(0, Math.Max(0, text.Length - 1));
        return (start, dice.Between(0, text.Length - start));
    }

    private static int Compare(Term left, Term right) =>
        string.CompareOrdinal(left.Value.PadRight(right.Value.Length), right.Value.PadRight(left.Value.Length));

    private sealed class Variable(string name, int size, bool isVarying)
    {
        public string Name => name;

        public int Size => size;

        public bool IsVarying => isVarying;

        public string Value
        {
            get;
            set => field = value.Length > size ? value[..size] : isVarying ? value : value.PadRight(size);
        } = "";
    }
}
