using MiniCompiler.Formal.Grammars;
using MiniCompiler.Formal.Parsing;

namespace MiniCompiler.Views;

/// <summary><c>grammar first</c>, <c>follow</c> and <c>local</c>.</summary>
internal static class SetsView
{
    public static Answer First(FirstSets first) => Of($"FIRST{first.K}", first.Grammar, first);

    public static Answer First(FirstSets first, Word form)
    {
        var (name, set) = ($"FIRST{first.K}", first.Of(form));
        return new Answer(
            report => report.Say($"{name}({form}) = {Spell.Set(set)}"), json => json.WriteWords("first", set))
        {
            Steps = report =>
            {
                Table(report, name, first.Grammar, first);
                HashSet<Word> sum = [[]];
                report.Table(
                    "From left to right",
                    ["Symbol", name, "⊕ so far"],
                    form.Select(symbol => new[]
                    {
                        symbol.Name, Spell.Set(first.Of(symbol)),
                        Spell.Set(sum = first.Concatenate(sum, first.Of(symbol))),
                    }));
            },
        };
    }

    public static Answer Follow(FirstSets first, FollowSets follow) => Of($"FOLLOW{first.K}", first.Grammar, follow)
        .After(report => Table(report, $"FIRST{first.K}", first.Grammar, first));

    public static Answer Local(FirstSets first, List<LocalPair> pairs)
    {
        var families = pairs.ToLookup(pair => pair.Nonterminal, pair => pair.Following);
        return new Answer(
            report => report.Table(null, ["Nonterminal", $"LOCAL{first.K}"], first.Grammar.Nonterminals.Select(each =>
                new[] { each.Name, Spell.Set(families[each].Select(set => Spell.Set(set))) })),
            json =>
            {
                foreach (var nonterminal in first.Grammar.Nonterminals)
                    json.WriteArray(nonterminal.Name, families[nonterminal], set => json.WriteWords(null, set));
            })
        {
            HasOpenKeys = true,
            Steps = report =>
            {
                Table(report, $"FIRST{first.K}", first.Grammar, first);
                report.Table("Pairs, in the order in which they are found", ["Pair", "Rule", "Gives"],
                    from pair in pairs
                    from successors in pair.Successors
                    where successors.Value.Any(next => next is not null)
                    select new[]
                    {
                        Name(pair), $"{successors.Key}",
                        string.Join(' ', successors.Value.OfType<LocalPair>().Select(Name)),
                    });
            },
        };
    }

    public static void Table(Report report, string name, Grammar grammar, WordSetRounds sets) => report.Table(
        null, ["Nonterminal", name], grammar.Nonterminals.Select(each => new[] { each.Name, Spell.Set(sets[each]) }));

    /// <summary>A column for each round, with what it adds.</summary>
    public static void Rounds(Report report, string name, Grammar grammar, WordSetRounds sets) => report.Table(
        $"What each round adds to {name}",
        ["Nonterminal", .. Enumerable.Range(1, sets.Rounds.Count).Select(round => $"Round {round}")],
        grammar.Nonterminals.Select<Symbol, string[]>(each =>
        [
            each.Name, .. sets.Rounds.Select(round => round.TryGetValue(each, out var added) ? Spell.Set(added) : ""),
        ]));

    private static string Name(LocalPair pair) => $"({pair.Nonterminal}, {Spell.Set(pair.Following)})";

    private static Answer Of(string name, Grammar grammar, WordSetRounds sets) => new(
        report => Table(report, name, grammar, sets),
        json =>
        {
            foreach (var nonterminal in grammar.Nonterminals)
                json.WriteWords(nonterminal.Name, sets[nonterminal]);
        })
    {
        Steps = report => Rounds(report, name, grammar, sets),
        HasOpenKeys = true,
    };
}
