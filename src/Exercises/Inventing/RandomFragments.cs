namespace MiniCompiler.Exercises;

/// <summary>Expressions and statements for the exercises on POLIZ, tetrads and triads.</summary>
internal sealed class RandomFragments(Dice dice)
{
    public static readonly string[] Names = ["a", "b", "c", "d"];

    /// <summary>An assignment; then an IF; then a loop with an IF inside it or after it.</summary>
    public string Statements(Level level) => level switch
    {
        Level.Easy => $"x := {Expression(5)}",
        Level.Medium => $"IF {Comparison(1)} THEN x := {Expression(3)} ELSE y := {Expression(2)} END",
        _ => dice.Pick<Func<string>>(
            () => $"WHILE i < {Operand()} DO {Choice()}; i := i + {dice.Between(1, 3)} END",
            () => $"REPEAT {Choice()}; i := i - {dice.Between(1, 3)} UNTIL i < {Operand()}",
            () => $"{Choice()}; WHILE i > {Operand()} DO i := i - {dice.Between(1, 3)} END")(),
    };

    /// <summary>With so many binary operators, and only the brackets that it needs.</summary>
    public string Expression(int operators) => Term(operators).Text;

    private string Choice() =>
        $"IF ({Comparison(0)}) {dice.Pick("AND", "OR")} ({Comparison(1)}) THEN x := x + {Term(1, "*").Text} "
        + $"ELSE y := {Expression(2)} END";

    private string Comparison(int operators)
    {
        var names = dice.Shuffled(Names);
        var left = operators == 0 ? names[0] : $"{names[0]} {dice.Pick("+", "-")} {names[1]}";
        return $"{left} {dice.Pick("<", "<=", ">", ">=", "<>")} {names[2]}";
    }

    private string Operand() => dice.Chance(80) ? dice.Pick(Names) : $"{dice.Between(2, 9)}";

    private (string Text, bool IsSum) Term(int operators, string? sign = null)
    {
        if (operators == 0)
            return (Operand(), false);
        sign ??= dice.Pick("+", "+", "-", "-", "*", "*", "*", "/");
        var onLeft = dice.Between(0, operators - 1);
        var (left, right) = (Term(onLeft), Term(operators - 1 - onLeft));
        while (operators == 1 && (right == left || (char.IsDigit(left.Text[0]) && char.IsDigit(right.Text[0]))))
            right = Term(0);
        var isSum = sign is "+" or "-";
        var first = left.IsSum && !isSum ? $"({left.Text})" : left.Text;
        var second = right.IsSum || (!isSum && right.Text.Length > 1) ? $"({right.Text})" : right.Text;
        return ($"{(isSum && onLeft == 0 && dice.Chance(15) ? "-" : "")}{first} {sign} {second}", isSum);
    }
}
