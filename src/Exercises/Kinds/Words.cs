using System.Text.RegularExpressions;
using MiniCompiler.Formal.Problems;

namespace MiniCompiler.Exercises;

/// <summary>Give some words that a grammar derives, and some that it does not.</summary>
internal sealed partial class Words()
    : Kind("words", "Give words that are in a grammar's language, and words that are not")
{
    private const string Example = "'in: ab, aabb' and 'out: ba, abb'";

    public override Draft? Invent(Dice dice, Level level, Budget budget)
    {
        var length = level.Pick(3, 4, 6);
        return (new RandomGrammars(level.Pick(2, 3, 4), level.Pick(4, 5, 7)) { Terminals = 2 })
            .Clean(dice) is { } grammar
            && WordGenerator.Words(grammar, length + 2, budget).Count(word => word.Count >= length) is var count
            && level.Admits(count, 5..18, 8..35, 20..120)
                ? RandomGrammars.DraftOf(grammar, ("count", "3"), ("length", $"{length}"))
                : null;
    }

    public override void Ask(TaskFile task, Report sheet, Budget budget)
    {
        var grammar = task.Grammar(budget);
        sheet.Say($"Give {Count(task)} words that this grammar derives, and {Count(task)} words over "
            + $"{Spell.Set(grammar.Terminals)} that it does not. Each must have at least {Length(task)} symbols.");
        sheet.Listing(null, RandomGrammars.Lines(grammar));
        sheet.Say($"Write two lines, such as {Example}.");
    }

    public override Key Solve(TaskFile task, Budget budget)
    {
        var grammar = task.Grammar(budget);
        var (language, lengths) = (Language.Of(grammar), Enumerable.Range(Length(task), 12));
        var inside = lengths.SelectMany(length => language.WordsOfLength(length, language.Alphabet, budget).Order())
            .Take(Count(task)).ToList();
        var outside = lengths.SelectMany(All).Where(word => !language.Contains(word, budget)).Take(Count(task))
            .ToList();
        return inside.Count + outside.Count == 2 * Count(task)
            ? new([$"in: {Listed(inside)}", $"out: {Listed(outside)}"], report => report.Listing(
                "Derivations",
                inside.Select(word => WrittenDerivation.Text(Derivation.Tree(grammar, word, budget)!, false, budget))))
            : throw TaskMessages.TooFewWords(task.PlaceOf("grammar"));

        IEnumerable<Word> All(int length) => length == 0
            ? [Word.Empty]
            : All(length - 1).SelectMany(_ => grammar.Terminals, (word, last) => word + [last]);

        static string Listed(List<Word> words) => string.Join(", ", words.Select(Spell.Word));
    }

    public override Verdict Mark(TaskFile task, Submission answer, Budget budget)
    {
        var language = Language.Of(task.Grammar(budget));
        var lists = answer.Lines.SelectMany(line => Read(line.Place, line.Text, language, budget)).Distinct()
            .ToLookup(each => each.IsIn, each => each.Word);
        var (right, faults) = (0, new List<string>());
        foreach (var isIn in (bool[])[true, false])
        {
            var wrong = lists[isIn].Select(word => Fault(word, isIn)).OfType<string>().ToList();
            right += Math.Max(0, Math.Min(Count(task), lists[isIn].Count()) - wrong.Count);
            faults.AddRange(wrong);
            if (lists[isIn].Count() < Count(task))
                faults.Add($"There should be {Count(task)} different words after '{(isIn ? "in" : "out")}:'.");
        }
        return faults is []
            ? Verdict.Right()
            : Verdict.Partly(right / (2.0 * Count(task)), Verdict.Full, faults.Take(3));

        string? Fault(Word word, bool isIn) =>
            word.FirstOrDefault(symbol => !language.Alphabet.Contains(symbol.Name)) is { } stranger
                ? $"{Spell.Word(word)} has {stranger}, which is no terminal of the grammar."
            : word.Count < Length(task) ? $"{Spell.Word(word)} is too short."
            : language.Contains(word, budget) != isIn
                ? $"The grammar {(isIn ? "does not derive" : "derives")} {Spell.Word(word)}."
            : null;
    }

    private static int Count(TaskFile task) => Math.Max(1, task.Number("count", usual: 3, most: 20));

    private static int Length(TaskFile task) => task.Number("length", usual: 0, most: 20);

    // Blanks separate words only where no commas do, and where they cannot be between the symbols of one word.
    private static IEnumerable<(bool IsIn, Word Word)> Read(
        Location place, string line, Language language, Budget budget)
    {
        if (Label().Match(line) is not { Success: true } label)
            throw AnswerMessages.NotLike(place, Example);
        var list = line[label.Length..].Trim().Trim('{', '}').TrimEnd('.');
        var areSymbols = list.Split(' ').All(language.Alphabet.Contains);
        return list.Split(list.Contains(',') || areSymbols ? ',' : ' ', StringSplitOptions.RemoveEmptyEntries)
            .Select(text => (!label.Groups["out"].Success, WordReader.Read(text.Trim(), language.Alphabet, budget)));
    }

    [GeneratedRegex(@"^(in|yes|accepted|∈|(?<out>out|not in|no|rejected|∉))\s*[:=]", RegexOptions.IgnoreCase)]
    private static partial Regex Label();
}
