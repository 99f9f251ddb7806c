using MiniCompiler.Formal.Parsing;

namespace MiniCompiler.Exercises;

internal sealed class Derivation() : Kind("derivation", "Give the leftmost or rightmost derivation of a word")
{
    private const int PointsOnTheWay = 80;

    public static ParseTree? Tree(Grammar grammar, Word word, Budget budget) =>
        new EarleyChart(grammar, word, budget).Parse().Tree;

    // The two orders must differ, or the exercise would not show which is which.
    public override Draft? Invent(Dice dice, Level level, Budget budget)
    {
        if ((new RandomGrammars(level.Pick(2, 3, 4), level.Pick(4, 6, 8)) { EpsilonPercent = level.Pick(0, 0, 15) })
                .Clean(dice) is not { } grammar
            || WordGenerator.Words(grammar, level.Pick(5, 7, 8), budget) is not [_, ..] words)
        {
            return null;
        }
        var word = dice.Pick(words.Order().TakeLast(20).ToList());
        var tree = Tree(grammar, word, budget)!;
        return level.Admits(tree.LeftParse().Count, 4..5, 6..8, 9..12)
            && tree.LeftParse().Distinct().Count() >= level.Pick(3, 4, 6)
            && !tree.LeftParse().SequenceEqual(Enumerable.Reverse(tree.RightParse()))
                ? RandomGrammars.DraftOf(
                    grammar, ("word", Spell.Word(word)), ("order", dice.Pick("leftmost", "rightmost")))
                : null;
    }

    public override void Ask(TaskFile task, Report sheet, Budget budget)
    {
        var grammar = task.Grammar(budget);
        sheet.Say($"Give a {Order(task)} derivation of {Spell.Word(task.Word(grammar, budget))}.");
        sheet.RuleTable(grammar);
        sheet.Say($"Write the forms, as in {WrittenDerivation.Example}, or the numbers of the rules.");
    }

    public override Key Solve(TaskFile task, Budget budget)
    {
        var tree = TreeOf(task, task.Grammar(budget), budget);
        return new(
            WrittenDerivation.Text(tree, IsRightmost(task), budget),
            report => report.Figure(null, ParseView.TreeLines(tree), () => new TreeDrawing([tree], budget)));
    }

    public override Verdict Mark(TaskFile task, Submission answer, Budget budget)
    {
        var grammar = task.Grammar(budget);
        var (word, text) = (task.Word(grammar, budget), string.Join('\n', WrittenDerivation.Separate(answer)));
        var (forms, fault) = WrittenDerivation.Read(text, grammar, IsRightmost(task), budget);
        if (fault is null && forms[^1].Equals(word))
            return Verdict.Right();

        var good = forms.TakeWhile(LeadsToWord).Count();
        var steps = Math.Max(good, TreeOf(task, grammar, budget).LeftParse().Count);
        return Verdict.Partly((good - 1.0) / steps, PointsOnTheWay, good < forms.Count
            ? $"After step {good} the word can no longer be reached: {Spell.Word(forms[good])} does not derive it."
            : fault ?? $"The derivation stops at {Spell.Word(forms[^1])}, before it has come to the word.");

        bool LeadsToWord(Word form)
        {
            var start = Symbol.Nonterminal(grammar.FreshNames().Take("Form"));
            return Tree(new Grammar(start, [new Rule(0, start, form), .. grammar.Rules]), word, budget) is not null;
        }
    }

    private static string Order(TaskFile task) => task.Choice("order", "leftmost", "rightmost");

    private static bool IsRightmost(TaskFile task) => Order(task) == "rightmost";

    private static ParseTree TreeOf(TaskFile task, Grammar grammar, Budget budget) =>
        Tree(grammar, task.Word(grammar, budget), budget) ?? throw TaskMessages.NotDerived(task.PlaceOf("word"));
}
