namespace MiniCompiler.Exercises;

/// <summary>Invents tasks of one kind, no two of which have the same shape.</summary>
internal static class Variants
{
    public const int Most = 500;

    // So many tries in a row that give nothing new show that the kind has run out.
    private const int Patience = 20_000;

    // A draft that takes longer than this to judge is too large to do by hand.
    private const int MillionsForADraft = 2;

    /// <summary>
    /// The texts of their files. A longer list starts with the shorter one. It ends if no more can be found.
    /// </summary>
    public static IEnumerable<string> Of(Kind kind, Level level, string seed)
    {
        var dice = new Dice($"{kind.Name} {level} {seed}");
        HashSet<string> shapes = [];
        for (var failures = 0; failures < Patience; failures++)
        {
            if (Try(kind, dice, level) is not { } draft || !shapes.Add(draft.Shape))
                continue;
            failures = 0;
            yield return TaskFile.Write(kind, level, draft.Parts);
        }
    }

    private static Draft? Try(Kind kind, Dice dice, Level level)
    {
        try
        {
            return kind.Invent(dice, level, new Budget(MillionsForADraft));
        }
        catch (LimitException)
        {
            return null;
        }
    }
}
