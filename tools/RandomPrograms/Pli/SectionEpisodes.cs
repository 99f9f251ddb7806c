using MiniCompiler.RandomPrograms.Generation;

namespace MiniCompiler.RandomPrograms.Pli;

/// <summary>
/// Episodes that pass rows and columns of a matrix to procedures, which change them under both names, pass them on, and
/// may leave by GO TO. The matrix is a plain one, or a member in an array of structures.
/// </summary>
internal static class SectionEpisodes
{
    public static void Write(Dice dice, Episode episode)
    {
        var (low, size) = (dice.Between(-2, 2), dice.Between(2, 4));
        var bounds = $"{low}:{low + size - 1}{(dice.Percent(30) ? " + one - 1" : "")}";
        var isMember = dice.Percent(40);
        episode.Add(isMember
            ? $"dcl 1 t({bounds}), 2 tag char(3), 2 m({low}:{low + size - 1}) fixed bin(31);"
            : $"dcl m({bounds}, {bounds}) fixed bin(31);");
        var matrix = new int[size * size];
        for (var step = 0; step < 4; step++)
        {
            var (line, isColumn) = (dice.Between(0, size - 1), dice.Percent(70));
            int Cell(int k) => isColumn ? (k * size) + line : (line * size) + k;
            var (first, second, other) =
                (dice.Between(0, size - 1), dice.Between(0, size - 1), Cell(dice.Between(0, size - 1)));
            var (a, b) = (dice.Between(1, 99), dice.Between(1, 99));
            matrix[Cell(first)] = a;
            matrix[other] += b;
            matrix[Cell(second)]++;

            var (inner, outer, back) = (episode.NewName("p"), episode.NewName("p"), episode.NewName("l"));
            var formal = $"dcl c({(dice.Percent(70) ? "*" : $"{low}:{low + size - 1}")}) fixed bin(31);";
            episode.Add($"{inner}: proc (c); {formal} c({low + first}) = {a};");
            episode.Add($"  m({low + (other / size)}, {low + (other % size)}) += {b}; c({low + second}) += 1;");
            episode.Add($"  {(dice.Percent(30) ? $"go to {back}; " : "")}end;");
            episode.Add($"{outer}: proc (c); {formal} call {inner}(c); end;");
            var section = isColumn ? $"m(*, {low + line})" : $"m({low + line}, *)";
            episode.Add($"call {dice.Pick(inner, outer)}({section}); {back}: put skip edit (m) (f(4));");
            episode.Output.Add(string.Concat(matrix.Select(value => $"{value,4}")));
        }
    }
}
