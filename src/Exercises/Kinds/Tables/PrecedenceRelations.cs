using System.Text.RegularExpressions;
using MiniCompiler.Formal.Parsing;

namespace MiniCompiler.Exercises;

internal sealed partial class PrecedenceRelations() : Tabulation(
    "precedence", "Fill in the precedence matrix of a grammar", "a < B", "relation")
{
    public override Draft? Invent(Dice dice, Level level, Budget budget)
    {
        var sizes = new RandomGrammars(level.Pick(2, 3, 3), level.Pick(3, 4, 6)) { Terminals = level.Pick(3, 4, 5) };
        return (sizes with { TerminalPercent = 65 }).Clean(dice) is { } grammar
            && new PrecedenceMatrix(grammar, PrecedenceKind.Wirth, budget) is var matrix && !matrix.Obstacles().Any()
            && matrix.Cells.DistinctBy(cell => cell.Relations).Count() == 3
            && level.Admits(matrix.Cells.Count, 7..10, 11..16, 18..26)
                ? RandomGrammars.DraftOf(grammar)
                : null;
    }

    public override Key Solve(TaskFile task, Budget budget)
    {
        var matrix = new PrecedenceMatrix(
            task.Grammar(budget), IsFloyd(task) ? PrecedenceKind.Floyd : PrecedenceKind.Wirth, budget);
        var view = new PrecedenceView(matrix, budget).Answer;
        return new(
            matrix.Cells.SelectMany(cell => PrecedenceMatrix.Signs(cell.Relations), (cell, sign) =>
                $"{Written([cell.Left])} {sign} {Written([cell.Right])}"),
            view.Steps + view.Result);
    }

    protected override string Question(TaskFile task, Grammar grammar, Budget budget) => IsFloyd(task)
        ? "Find Floyd's relations <, = and > between the terminals of this grammar."
        : "Find Wirth's relations <, = and > between the symbols of this grammar.";

    protected override List<WrittenCell> CellsOf(Submission answer) => !Relation().IsMatch(answer.Lines[0].Text)
        ? base.CellsOf(answer)
        :
        [
            .. from line in answer.Lines
               from match in Relation().Matches(line.Text).DefaultIfEmpty()
               select match is null
                   ? throw AnswerMessages.NotLike(line.Place, Example)
                   : new WrittenCell(
                       line.Place, match.Groups["left"].Value, match.Groups["right"].Value, match.Groups["sign"].Value),
        ];

    protected override void Enter(WrittenCell cell, Grammar grammar, Cells table) => table.Add(
        $"row {CellReader.Unquoted(cell.Row)}, column {CellReader.Unquoted(cell.Column)}",
        cell.Content.Where(sign => !"·•., ".Contains(sign))
            .Select(sign => sign switch { '⋖' => "<", '≐' => "=", '⋗' => ">", _ => $"{sign}" }));

    private static bool IsFloyd(TaskFile task) => task.Choice("relations", "wirth", "floyd") == "floyd";

    [GeneratedRegex("""
        (^|(?<=[\s,;])) (?<left> '[^']+' | [^\s,;|<=>⋖≐⋗·•]{1,40} ) \s* (?<sign> [·•]? [<=>⋖≐⋗] [·•]? ) \s*
        (?<right> '[^']+' | [^\s,;|<=>⋖≐⋗·•{]{1,40} ) (?<! ^M\[.* )
        """, RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Relation();
}
