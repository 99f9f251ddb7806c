namespace MiniCompiler.Exercises;

/// <summary>A table whose cells are sets. One that is not there is empty.</summary>
internal sealed class Cells
{
    private readonly OrderedDictionary<string, HashSet<string>> sets = [];

    /// <param name="cell">Its name, as feedback gives it.</param>
    public void Add(string cell, params IEnumerable<string> members)
    {
        foreach (var member in members)
            (sets[cell] = sets.GetValueOrDefault(cell) ?? []).Add(member);
    }

    /// <summary>Each cell that is not empty in one of the two tables counts the same.</summary>
    /// <param name="member">What a cell holds, such as <c>terminal</c>.</param>
    public Verdict Mark(Cells given, string member)
    {
        var cells = sets.Keys.Union(given.sets.Keys).ToList();
        var wrong = cells.FindAll(cell => !this[cell].SetEquals(given[cell]));
        if (wrong is not [var first, ..])
            return Verdict.Right();
        var fault = given[first].Except(this[first]).FirstOrDefault() is { } extra
            ? $"it should not have the {member} {extra}"
            : $"it lacks {Spell.Count(this[first].Count - given[first].Count, member)}";
        return Verdict.Partly(
            1 - (double)wrong.Count / cells.Count, Verdict.Full,
            $"{wrong.Count} of {Spell.Count(cells.Count, "cell")} {(wrong.Count == 1 ? "is" : "are")} wrong.",
            $"The first is {first}: {fault}.");
    }

    private HashSet<string> this[string cell] => sets.GetValueOrDefault(cell) ?? [];
}
