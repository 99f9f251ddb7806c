namespace MiniCompiler.Exercises;

internal sealed class TwoTrees() : Kind("ambiguity", "Show that a grammar is ambiguous")
{
    private const int LongestSought = 8, PointsForTheWord = 40, PointsForOneDerivation = 20;

    public override Draft? Invent(Dice dice, Level level, Budget budget) =>
        new RandomGrammars(level.Pick(2, 3, 3), level.Pick(4, 5, 6)).Clean(dice) is { } grammar
        && WordGenerator.FindAmbiguity(grammar, level.Pick(4, 5, 7), budget) is { } found
        && level.Admits(found.Word.Count, 3..4, 4..5, 6..7)
        && level.Admits(Math.Max(found.First.LeftParse().Count, found.Second.LeftParse().Count), 3..5, 5..7, 6..10)
            ? RandomGrammars.DraftOf(grammar)
            : null;

    public override void Ask(TaskFile task, Report sheet, Budget budget)
    {
        sheet.Say("Show that this grammar is ambiguous: give two different leftmost derivations of one word.");
        sheet.RuleTable(task.Grammar(budget));
        sheet.Say($"Write each on a line, as in {WrittenDerivation.Example}, or as the numbers of its rules.");
    }

    public override Key Solve(TaskFile task, Budget budget)
    {
        var grammar = task.Grammar(budget);
        var found = Enumerable.Range(0, LongestSought + 1)
            .Select(length => WordGenerator.FindAmbiguity(grammar, length, budget))
            .FirstOrDefault(each => each is not null)
            ?? throw TaskMessages.NotAmbiguous(task.PlaceOf("grammar"), LongestSought);
        ParseTree[] trees = [found.First, found.Second];
        return new(
            trees.Select(tree => WrittenDerivation.Text(tree, isRightmost: false, budget)),
            report => report.Figure(
                null, trees.SelectMany(tree => ParseView.TreeLines(tree)), () => new TreeDrawing(trees, budget)));
    }

    // Two rightmost derivations prove it as well.
    public override Verdict Mark(TaskFile task, Submission answer, Budget budget)
    {
        var (grammar, texts) = (task.Grammar(budget), WrittenDerivation.Separate(answer));
        return Verdict.Better(
            () => Mark(grammar, texts, isRightmost: false, budget),
            () => Mark(grammar, texts, isRightmost: true, budget));
    }

    private static Verdict Mark(Grammar grammar, List<string> texts, bool isRightmost, Budget budget)
    {
        // A line that is only the word is no derivation.
        var names = grammar.Terminals.Select(terminal => terminal.Name).ToList();
        var isWord = texts.ToLookup(
            text => WordReader.Read(text, names, budget).All(symbol => names.Contains(symbol.Name)));
        var derivations = isWord[false].Select(text => WrittenDerivation.Read(text, grammar, isRightmost, budget))
            .ToList();
        var whole = derivations.FindAll(each => each.Fault is null && each.Forms[^1].IsTerminal);
        var fault = derivations.Index().Where(each => !whole.Contains(each.Item))
            .Select(
                each => $"Derivation {each.Index + 1}: {each.Item.Fault ?? "It stops before it has come to a word."}")
            .FirstOrDefault()
            ?? (whole is not [var first, var second, ..] ? "There should be two derivations."
                : !first.Forms[^1].Equals(second.Forms[^1]) ? "The two derivations end in different words."
                : first.Forms.SequenceEqual(second.Forms) ? "The two derivations are the same."
                : null);
        if (fault is null)
            return Verdict.Right();

        var word = whole.FirstOrDefault()?.Forms[^1]
            ?? isWord[true].Select(text => WordReader.Read(text, names, budget)).FirstOrDefault();
        return word is null ? new(0, fault)
            : WordGenerator.FindAmbiguity(grammar, word, budget) is null
                ? new(0, fault, $"The word {Spell.Word(word)} does not have two trees.")
            : new(PointsForTheWord + (whole is [] ? 0 : PointsForOneDerivation), fault,
                $"The word {Spell.Word(word)} is well chosen.");
    }
}
