using MiniCompiler.Formal.Grammars;
using MiniCompiler.Formal.Problems;

namespace MiniCompiler.Views;

/// <summary>Every split of a word that a pumping lemma allows, and how it leaves the language.</summary>
internal static class SplitsView
{
    public static Answer Of(List<(Split Split, int? Power)> splits, int constant, bool isRegular)
    {
        string[] names = isRegular ? ["x", "y", "z"] : ["u", "v", "w", "x", "y"];
        var staying = splits.Count(each => each.Power is null);
        var verdict = staying == 0
            ? $"Each of the {splits.Count} splits leaves the language, so {constant} is not its constant in the lemma."
            : $"Not refuted: {staying} of {Spell.Count(splits.Count, "split")} {(staying == 1 ? "stays" : "stay")} "
                + $"in the language for every i up to {Splits.Powers[^1]}.";
        return new Answer(
            report =>
            {
                report.Table(null, [.. names, "i", "Not in the language"], splits.Select(Row));
                report.Say(verdict);
            },
            json =>
            {
                json.WriteNumber("constant", constant);
                json.WriteBoolean("refuted", staying == 0);
                json.WriteObjects("splits", splits, each =>
                {
                    foreach (var (name, part) in names.Zip(Parts(each.Split)))
                        json.WriteSymbols(name, part);
                    if (each.Power is { } power)
                        json.WriteNumber("power", power);
                    else
                        json.WriteNull("power");
                });
            });

        Word[] Parts(Split split) => isRegular ? [.. split.Parts[..2], split.Parts[^1]] : split.Parts;

        string[] Row((Split Split, int? Power) each) =>
        [
            .. Parts(each.Split).Select(Spell.Word),
            each.Power is null ? "-" : $"{each.Power}",
            each.Power is { } power ? Spell.Word(each.Split.Pumped(power)) : "-",
        ];
    }
}
