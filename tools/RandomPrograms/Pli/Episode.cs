namespace MiniCompiler.RandomPrograms.Pli;

/// <summary>
/// One procedure of a random program, with the lines that it must print. A generator works out each statement while it
/// writes it, so a program needs no second compiler to be judged.
/// </summary>
internal sealed class Episode
{
    private int names;

    public List<string> Statements { get; } = [];

    public List<string> Output { get; } = [];

    public string NewName(string stem) => $"{stem}{++names}";

    public void Add(string statement) => Statements.Add(statement);

    /// <summary>Brackets show the blanks at both ends.</summary>
    public void Show(string expression, string value)
    {
        Add($"put skip edit ('[', {expression}, ']') (a);");
        Output.Add($"[{value}]");
    }

    /// <summary>Adds a statement that raises a condition, which ends the episode.</summary>
    public void Fail(string statement, ConditionException condition)
    {
        Add(statement);
        Output.Add(condition.Message);
    }
}
