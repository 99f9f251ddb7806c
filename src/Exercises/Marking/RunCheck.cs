using MiniCompiler.Fragments;
using MiniCompiler.IR;

namespace MiniCompiler.Exercises;

/// <summary>
/// Marks POLIZ, tetrads or triads by what they compute. Temporaries may have any names, and operations any order.
/// </summary>
internal static class RunCheck
{
    // Small numbers are often equal, which tells < from <=.
    private const int Samples = 400, Small = 3, Large = 40;

    private const int PointsForWrongValues = 60;

    public static Verdict Mark(Fragment fragment, TetradProgram given)
    {
        var (poliz, wanted) = (fragment.ToPoliz(), TetradProgram.Of(fragment));
        var names = poliz.Where(item => item.Kind == PolizKind.Variable).Select(item => item.Variable.Name)
            .Distinct().Order(StringComparer.Ordinal).ToList();
        List<string> results = poliz.Any(item => item.Kind == PolizKind.Assign) ? names : [""];
        var (dice, tried) = (new Dice("values"), 0);
        for (var sample = 0; sample < Samples; sample++)
        {
            var most = sample % 3 == 2 ? Large : Small;
            var start = names.ToDictionary(name => name, _ => (long)dice.Between(sample < 20 ? 1 : -most, most + 1));
            Dictionary<string, long> right = new(start), theirs = new(start);
            if (wanted.Run(right) is not null)
                continue;
            tried++;
            var fault = given.Run(theirs) ?? results
                .Where(name => theirs.GetValueOrDefault(name) != right.GetValueOrDefault(name))
                .Select(name => $"gives {(name == "" ? "" : $"{name} = ")}{theirs.GetValueOrDefault(name)}, and not "
                    + right.GetValueOrDefault(name)).FirstOrDefault();
            var values = start.Select(each => $"{each.Key} = {each.Value}");
            if (fault is not null)
                return Wrong($"From {string.Join(", ", values)}, your answer {fault}.");
        }
        return tried > 0 || given.Operators.SequenceEqual(wanted.Operators)
            ? Verdict.Right($"It was run on {tried} sets of values.")
            : Wrong("Its operations are not those of the fragment.");

        Verdict Wrong(string sentence)
        {
            var (theirs, right) = (given.Operators.ToList(), wanted.Operators.ToList());
            var agreed = theirs.Zip(right).TakeWhile(pair => pair.First == pair.Second).Count();
            var share = (double)agreed / Math.Max(theirs.Count, right.Count);
            return Verdict.Partly(share, PointsForWrongValues, sentence, share >= 1
                ? "The operations come in a right order, so look at their operands, and at the targets of the jumps."
                : $"The first {agreed} of your operations are in a right order; look at the next.");
        }
    }
}
