namespace MiniCompiler.Exercises;

/// <summary>Fill in a table for a grammar.</summary>
/// <param name="example">A line of an answer.</param>
/// <param name="member">What a cell holds.</param>
internal abstract class Tabulation(string name, string summary, string example, string member) : Kind(name, summary)
{
    protected string Example => example;

    public sealed override void Ask(TaskFile task, Report sheet, Budget budget)
    {
        var grammar = task.Grammar(budget);
        sheet.Say(Question(task, grammar, budget));
        sheet.RuleTable(grammar);
        sheet.Say($"Write a line for each cell that is not empty, such as {example}; or a table with | between cells.");
    }

    public sealed override Verdict Mark(TaskFile task, Submission answer, Budget budget)
    {
        var (grammar, key) = (task.Grammar(budget), new Submission(new SourceFile("key", Solve(task, budget)!.Answer)));
        return Read(key, grammar).Mark(Read(answer, grammar), member);
    }

    protected abstract string Question(TaskFile task, Grammar grammar, Budget budget);

    /// <summary>Puts a cell into the table, in the spelling that all answers are brought to.</summary>
    protected abstract void Enter(WrittenCell cell, Grammar grammar, Cells table);

    protected virtual List<WrittenCell> CellsOf(Submission answer) => CellReader.Read(answer, example);

    protected static string Nonterminal(string name, Location place, Grammar grammar) =>
        grammar.Nonterminals.Contains(Symbol.Nonterminal(name))
            ? name
            : throw AnswerMessages.Unknown(place, "nonterminal", name);

    /// <summary>The end of the input has many marks, all of which are read as ε.</summary>
    protected static string Lookahead(string name, Grammar grammar) =>
        !grammar.Terminals.Contains(Symbol.Terminal(name))
        && (Reading.MeansEpsilon(name) || name is "$" or "#" or "⊥" or "⊣" or "e" or "eof" or "EOF" or "(end)")
            ? "ε"
            : name;

    protected static string Written(Word lookahead) =>
        lookahead is [{ Name: var only }] && !only.All(char.IsLetterOrDigit) ? $"'{only}'" : $"{lookahead}";

    private Cells Read(Submission answer, Grammar grammar)
    {
        var table = new Cells();
        foreach (var cell in answer.Lines is []
            ? []
            : CellsOf(answer).Where(cell => !CellReader.MeansNothing(cell.Content)))
            Enter(cell, grammar, table);
        return table;
    }
}
