using MiniCompiler.Formal.Grammars;
using MiniCompiler.Formal.Problems;

namespace MiniCompiler.Views;

/// <summary>A solution of Post's correspondence problem, or how far there is none.</summary>
internal static class PostView
{
    public static Answer Of(PostSearch search)
    {
        var numbers = search.Solution?.ConvertAll(index => index + 1);
        var word = search.Solution is { } chosen ? Word.Of([.. chosen.SelectMany(i => search.Pairs[i].Upper)]) : null;
        return new Answer(
            report => report.Say(
                word is not null ? [$"A shortest solution: {string.Join(' ', numbers!)}", $"Word: {Spell.Word(word)}"]
                : search.UpTo is { } bound
                    ? [$"No solution has up to {Spell.Count(bound, "pair")}. A longer one may exist."]
                : ["There is no solution."]),
            json =>
            {
                if (numbers is null)
                    json.WriteNull("solution");
                else
                    json.WriteNumbers("solution", numbers);
                json.WriteSymbols("word", word);
                if (search.UpTo is { } bound)
                    json.WriteNumber("upTo", bound);
                else
                    json.WriteNull("upTo");
            })
        {
            IsNegative = word is null,
            Steps = report => report.Table("The two rows after each pair", ["Pair", "Upper", "Lower"], Rows(search)),
        };
    }

    private static IEnumerable<string[]> Rows(PostSearch search)
    {
        var (upper, lower) = (Word.Empty, Word.Empty);
        foreach (var index in search.Solution ?? [])
        {
            (upper, lower) = (upper + search.Pairs[index].Upper, lower + search.Pairs[index].Lower);
            yield return [$"{index + 1}", Spell.Word(upper), Spell.Word(lower)];
        }
    }
}
