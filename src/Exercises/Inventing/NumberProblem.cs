namespace MiniCompiler.Exercises;

/// <summary>
/// A small programming problem: of some numbers, pick those that meet conditions, and sum, count or compare something
/// of them. Each piece is told in words, in C# for the test cases, and in both languages for the key.
/// </summary>
internal sealed class NumberProblem
{
    private readonly List<Piece<bool>> conditions;
    private readonly Piece<long> measure;
    private readonly Total total;

    public NumberProblem(Dice dice, Level level)
    {
        var (k, bound) = (dice.Between(3, 7), 5 * dice.Between(1, 6));
        Piece<bool>[] plain =
        [
            new("are even", (x, _, _) => x % 2 == 0, "NOT ODD(x)", "MOD(X, 2) = 0"),
            new("are odd", (x, _, _) => x % 2 != 0, "ODD(x)", "MOD(X, 2) = 1"),
            new($"are multiples of {k}", (x, _, _) => x % k == 0, $"ABS(x) MOD {k} = 0", $"MOD(X, {k}) = 0"),
            new($"are not multiples of {k}", (x, _, _) => x % k != 0, $"ABS(x) MOD {k} # 0", $"MOD(X, {k}) > 0"),
            new($"are greater than {bound}", (x, _, _) => x > bound, $"x > {bound}", $"X > {bound}"),
            new("are negative", (x, _, _) => x < 0, "x < 0", "X < 0"),
            new($"lie between -{bound} and {bound}, both included", (x, _, _) => Math.Abs(x) <= bound,
                $"ABS(x) <= {bound}", $"ABS(X) <= {bound}"),
            new("have two digits", (x, _, _) => Math.Abs(x) >= 10, "ABS(x) >= 10", "ABS(X) >= 10"),
        ];
        Piece<bool>[] placed =
        [
            new("stand at an even place, counted from 1", (_, _, i) => i % 2 == 0, "NOT ODD(i)", "MOD(I, 2) = 0"),
            new("are greater than their place, counted from 1", (x, _, i) => x > i, "x > i", "X > I"),
            new("follow a smaller number", (x, p, i) => i > 1 && p < x, "(i > 1) AND (last < x)", "I > 1 & LAST < X"),
            new("follow a greater number", (x, p, i) => i > 1 && p > x, "(i > 1) AND (last > x)", "I > 1 & LAST > X"),
            new("follow an odd number", (_, p, i) => i > 1 && p % 2 != 0, "(i > 1) AND ODD(last)",
                "I > 1 & MOD(LAST, 2) = 1"),
        ];
        conditions =
            [.. dice.Shuffled(plain).Take(level.Pick(1, 2, 2)), .. dice.Shuffled(placed).Take(level.Pick(0, 0, 1))];
        measure = dice.Pick<Piece<long>>(
            new("the numbers", (x, _, _) => x, "x", "X"),
            new("the squares of the numbers", (x, _, _) => x * x, "x * x", "X * X"),
            new("the absolute values of the numbers", (x, _, _) => Math.Abs(x), "ABS(x)", "ABS(X)"),
            new("the last digits of the numbers", (x, _, _) => Math.Abs(x) % 10, "ABS(x) MOD 10", "MOD(ABS(X), 10)"));
        total = dice.Pick<Total>(
            new("the sum", values => values.Sum(), "total := total + value", "TOTAL = TOTAL + VALUE;"),
            new("the greatest", values => values.Max(), "IF (count = 1) OR (value > total) THEN total := value END",
                "IF COUNT = 1 | VALUE > TOTAL THEN TOTAL = VALUE;"),
            new("the least", values => values.Min(), "IF (count = 1) OR (value < total) THEN total := value END",
                "IF COUNT = 1 | VALUE < TOTAL THEN TOTAL = VALUE;"));
    }

    public string Description =>
        "Read a count n from 0 to 100, and then n whole numbers from -99 to 99.\n"
        + $"Print {total.Words} of {measure.Words} that {string.Join(" and ", conditions.Select(each => each.Words))}, "
        + "or 0 if there are none.";

    public string InModula2 => $"""
        MODULE Answer;
        FROM InOut IMPORT ReadInt, WriteInt, WriteLn;
        VAR n, i, x, last, value, count, total: INTEGER;
        BEGIN
          ReadInt(n);
          last := 0; count := 0; total := 0;
          FOR i := 1 TO n DO
            ReadInt(x);
            IF {string.Join(" AND ", conditions.Select(each => $"({each.Modula2})"))} THEN
              value := {measure.Modula2};
              INC(count);
              {total.Modula2}
            END;
            last := x
          END;
          WriteInt(total, 0); WriteLn
        END Answer.
        """.ReplaceLineEndings("\n");

    public string InPli => $"""
        ANSWER: PROCEDURE OPTIONS(MAIN);
          DECLARE (N, I, X, LAST, VALUE, COUNT, TOTAL) FIXED BINARY(31);
          GET LIST(N);
          LAST, COUNT, TOTAL = 0;
          DO I = 1 TO N;
            GET LIST(X);
            IF {string.Join(" & ", conditions.Select(each => $"({each.Pli})"))} THEN DO;
              VALUE = {measure.Pli};
              COUNT = COUNT + 1;
              {total.Pli}
            END;
            LAST = X;
          END;
          PUT LIST(TOTAL);
        END ANSWER;
        """.ReplaceLineEndings("\n");

    public long Solve(List<long> numbers)
    {
        var values = numbers.Select((x, index) => (X: x, Last: index > 0 ? numbers[index - 1] : 0, Place: index + 1))
            .Where(each => conditions.TrueForAll(condition => condition.Of(each.X, each.Last, each.Place)))
            .Select(each => measure.Of(each.X, each.Last, each.Place)).ToList();
        return values is [] ? 0 : total.Of(values);
    }

    /// <param name="Of">From a number, the one before it, and its place.</param>
    private sealed record Piece<T>(string Words, Func<long, long, int, T> Of, string Modula2, string Pli);

    private sealed record Total(string Words, Func<List<long>, long> Of, string Modula2, string Pli);
}
