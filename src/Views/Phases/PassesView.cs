using MiniCompiler.IR;

namespace MiniCompiler.Views;

/// <summary>One line before and after a pass. A side is null where the line is absent.</summary>
internal sealed record Change(TetradLine? Tetrad, string? Before, string? After, string Why)
{
    /// <summary>Stands for a run of lines that did not change.</summary>
    public static readonly Change Gap = new(null, null, null, "");

    public bool IsNews => Before != After || Why != "";
}

/// <summary>Phase 4: what each pass made of one procedure, and why.</summary>
internal static class PassesView
{
    /// <summary>Every pass that ran, with its changes: none, if it left the procedure as it was.</summary>
    public static IEnumerable<(PassRecord Pass, List<Change> Changes)> Compare(RoutineHistory history, int context)
    {
        var before = history.Tetrads;
        foreach (var pass in history.Passes)
        {
            yield return (pass, pass.After is null ? [] : Abridge(Compare(before, pass.After, pass.Reasons), context));
            before = pass.After ?? before;
        }
    }

    public static PhaseView Show(RoutineHistory history) => PhaseView.Each(
        "passes",
        Compare(history, context: 3).Where(each => each.Changes.Count > 0)
            .Select(each => (each.Pass.Name, Show(Titles.Of(history.Procedure), each.Pass, each.Changes))));

    private static PhaseView Show(string procedure, PassRecord pass, List<Change> changes) => new(
        (output, format) =>
        {
            var table = new Table("", "Before", "After", "Why") { Title = $"{procedure}, {pass.Name}: {pass.Summary}" };
            foreach (var change in changes)
            {
                var before = change == Change.Gap ? "..." : change.Before ?? "";
                table.Add(change.IsNews ? "*" : "", before, change.After ?? "", change.Why);
            }
            table.Write(output, format);
        },
        json =>
        {
            json.WriteString("summary", pass.Summary);
            json.WriteObjects("changes", changes.Where(change => change.IsNews), change =>
            {
                json.WriteString("before", change.Before);
                json.WriteString("after", change.After);
                json.WriteString("why", change.Why);
            });
            TetradsView.ShowWithBlocks(procedure, pass.After!).WriteProperties(json);
        });

    // Lines keep their identity from pass to pass, so those that stay in order can be set side by side.
    private static List<Change> Compare(Listing before, Listing after, IReadOnlyList<Reason> reasons)
    {
        List<Line> left = LinesOf(before), right = LinesOf(after);
        var why = reasons.GroupBy(reason => reason.TetradId)
            .ToDictionary(same => $"{same.Key}", same => string.Join("; ", same.Select(each => each.Text).Distinct()));
        List<Change> changes = [];
        var (i, j) = (0, 0);
        foreach (var (nextLeft, nextRight) in CommonLines(left, right).Append((left.Count, right.Count)))
        {
            while (i < nextLeft)
                Add(left[i++], null);
            while (j < nextRight)
                Add(null, right[j++]);
            if (i < left.Count)
                Add(left[i++], right[j++]);
        }

        // What is left concerns tetrads that came and went within the pass.
        changes.AddRange(reasons.Where(reason => why.Remove($"{reason.TetradId}"))
            .Select(reason => new Change(null, "", "", reason.Text)));
        return changes;

        void Add(Line? from, Line? to) => changes.Add(new Change(
            (to ?? from)!.Tetrad, from?.Text, to?.Text, why.Remove((to ?? from)!.Key, out var reason) ? reason : ""));
    }

    private static List<Line> LinesOf(Listing listing) => [.. listing.Blocks.SelectMany(block => block.Lines
        .Select(line => new Line($"{line.Id}", $"  {line}", line))
        .Prepend(new Line(block.Label, $"{block.Label}:", null)))];

    // No key occurs twice, so the longest common subsequence is the longest rising one, which patience sorting finds.
    private static List<(int Left, int Right)> CommonLines(List<Line> left, List<Line> right)
    {
        var placeOnLeft = left.Index().ToDictionary(each => each.Item.Key, each => each.Index);
        List<int> pileTops = [];
        List<Chain> chains = [];
        foreach (var (index, line) in right.Index())
        {
            if (!placeOnLeft.TryGetValue(line.Key, out var place))
                continue;
            var pile = ~pileTops.BinarySearch(place);
            var chain = new Chain(place, index, pile > 0 ? chains[pile - 1] : null);
            if (pile == pileTops.Count)
            {
                pileTops.Add(place);
                chains.Add(chain);
            }
            (pileTops[pile], chains[pile]) = (place, chain);
        }

        List<(int, int)> pairs = [];
        for (var chain = chains.LastOrDefault(); chain is not null; chain = chain.Earlier)
            pairs.Add((chain.Left, chain.Right));
        pairs.Reverse();
        return pairs;
    }

    // Keeps the news, and so many lines on each side of it.
    private static List<Change> Abridge(List<Change> changes, int context)
    {
        List<Change> kept = [];
        for (var index = 0; index < changes.Count; index++)
        {
            var first = Math.Max(0, index - context);
            if (changes.FindIndex(first, Math.Min(changes.Count, index + context + 1) - first, c => c.IsNews) >= 0)
                kept.Add(changes[index]);
            else if (kept is not [.., var last] || last != Change.Gap)
                kept.Add(Change.Gap);
        }
        return kept.Exists(change => change.IsNews) ? kept : [];
    }

    private sealed record Line(string Key, string Text, TetradLine? Tetrad);

    private sealed record Chain(int Left, int Right, Chain? Earlier);
}
