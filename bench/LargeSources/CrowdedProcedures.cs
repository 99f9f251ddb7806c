namespace MiniCompiler.Bench.LargeSources;

/// <summary>Procedures of one repeated construct, on which an optimiser easily takes quadratic time.</summary>
internal static class CrowdedProcedures
{
    /// <summary>Each gives the statements for a count. They may use that many variables v1, v2...</summary>
    public static readonly (string Name, int Count, Func<int, string> Statements)[] Shapes =
    [
        ("variables set under IFs in a loop", 5000, count =>
            $"FOR i := 1 TO 3 DO {Times(count, k => $"IF x > {k} THEN v{k} := i; WriteInt(i, 1) END;")} END;"),
        ("loops with a variable each", 5000, count => Times(count, k => $"FOR i := 1 TO x MOD 5 DO INC(v{k}) END;")),
        ("ELSIF branches with a variable each", 5000, count =>
            $"IF x = 0 THEN {Times(count, k => $"ELSIF x = {k} THEN v{k} := x")} END;"),
        ("exits from a loop", 20_000, count =>
            $"LOOP {Times(count, k => $"INC(x); IF x = {2 * k} THEN s := x * x; EXIT END;")} EXIT END;"),
        ("ANDs", 15_000, count => $"IF {Times(count, k => $"(x # {2 * k}) AND")} (x > 0) THEN s := 1 END;"),
    ];

    /// <summary>Writes a program, and gives its path.</summary>
    public static string Write(int count, Func<int, string> statements)
    {
        var body = statements(count);
        var variables = body.Contains("v1", StringComparison.Ordinal) ? count : 0;
        var path = Path.Combine(Folders.Work("sources"), "Crowded.mod");
        File.WriteAllText(path, $"""
            MODULE Crowded;
            FROM InOut IMPORT ReadInt, WriteInt;
            VAR input: INTEGER;
            PROCEDURE Long(x: INTEGER);
              VAR i, s: INTEGER; {Times(variables, k => $"v{k}: INTEGER;")}
            BEGIN
              {Times(variables, k => $"v{k} := 0;")}
              s := 0; {body}
              {Times(variables, k => $"INC(s, v{k});")}
              WriteInt(s, 1)
            END Long;
            BEGIN ReadInt(input); Long(input)
            END Crowded.
            """);
        return path;
    }

    private static string Times(int count, Func<int, string> text) =>
        string.Join('\n', Enumerable.Range(1, count).Select(text));
}
