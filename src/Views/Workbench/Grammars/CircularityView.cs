using MiniCompiler.Formal.Attributes;
using MiniCompiler.Formal.Grammars;

namespace MiniCompiler.Views;

/// <summary><c>grammar attributes</c> without a word: what holds for all the trees of an attribute grammar.</summary>
internal static class CircularityView
{
    public static Answer Of(AttributeGrammar grammar, Circularity test)
    {
        List<Symbol> nonterminals = [.. grammar.Productions.Select(each => Symbol.Nonterminal(each.Name))];
        List<string> members = test.Cycle is { } cycle
            ? [.. cycle.Members.Take(20).Select(use => grammar.Spell(cycle.Rule.NameAt(use.Position), use.Name))]
            : [];
        return new Answer(
            report =>
            {
                report.Table(null, ["Nonterminal", "Inherited", "Synthesised"], nonterminals.Select(each => new[]
                {
                    each.Name, string.Join(' ', Names(each, inherited: true)),
                    string.Join(' ', Names(each, inherited: false)),
                }));
                report.Table(null, ["Property", "Value"],
                [
                    ["S-attributed", Spell.YesOrNo(test.IsSAttributed)],
                    ["L-attributed", Spell.YesOrNo(test.IsLAttributed)],
                    ["Strongly non-circular", Spell.YesOrNo(test.IsStronglyNoncircular)],
                ]);
                report.Say(Verdict(test, members));
            },
            json =>
            {
                if (test.IsExact)
                    json.WriteBoolean("circular", test.Cycle is not null);
                else
                    json.WriteNull("circular");
                json.WriteStrings("cycle", members);
                json.WriteSymbols("word", test.Cycle?.Word);
                json.WriteBoolean("sAttributed", test.IsSAttributed);
                json.WriteBoolean("lAttributed", test.IsLAttributed);
                json.WriteBoolean("stronglyNoncircular", test.IsStronglyNoncircular);
                json.WriteMap("inherited", nonterminals, each => json.WriteStrings(each.Name, Names(each, true)));
                json.WriteMap("synthesised", nonterminals, each => json.WriteStrings(each.Name, Names(each, false)));
            })
        {
            IsNegative = test.Cycle is not null,
            Steps = report => report.Table(
                "Through a subtree, which inherited attributes lead to which synthesised ones",
                ["Root", "Graph"],
                nonterminals.SelectMany(test.GraphsOf, (root, arcs) => new[]
                {
                    root.Name, Spell.Set(arcs.Select(arc => $"{arc.Inherited} -> {arc.Synthesised}")),
                })),
        };

        IEnumerable<string> Names(Symbol symbol, bool inherited) =>
            grammar.AttributesOf(symbol).Where(each => each.Value == inherited).Select(each => each.Key);
    }

    private static IEnumerable<string> Verdict(Circularity test, List<string> members)
    {
        if (test.Cycle is not var (rule, _, word))
            return ["The definition is not circular: every tree has an order of evaluation."];
        var through = members.Count > 1 ? $", through {string.Join(", ", members.Skip(1))}" : "";
        return
        [
            test.IsExact
                ? "The definition is circular."
                : "The definition is circular if all that stands in brackets can be there at once.",
            $"In rule {rule.Number}, {rule}, {members[0]} depends on itself{through}.",
            .. word is null ? [] : new[] { $"A tree of the word {Spell.Word(word)} has this cycle." },
        ];
    }
}
