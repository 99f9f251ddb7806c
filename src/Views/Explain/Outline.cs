using MiniCompiler.IR;
using MiniCompiler.Semantics;
using MiniCompiler.Text;

namespace MiniCompiler.Views;

/// <summary>One line on the page: a row of a listing, or all those in a run that are one call of the library.</summary>
/// <param name="Places">Those of all its rows.</param>
internal sealed record Stretch(int First, int Count, Location[] Places, InlinedCall? LibraryCall)
{
    public int Last => First + Count - 1;

    public bool IsFolded => LibraryCall is not null;

    /// <summary>What stands for the rows if they are folded.</summary>
    public string Caption => $"⋯ {LibraryCall?.Callee.Name}, from the library";
}

/// <summary>Decides which rows of a listing a student sees: the insides of the library are folded away.</summary>
internal sealed class Outline
{
    private readonly Provenance[] sources;
    private readonly ILookup<Procedure, int> byCallee;

    /// <param name="rows">The first line of one that is a label ends in a colon.</param>
    public Outline(IEnumerable<(Provenance Source, string Text)> rows)
    {
        var texts = rows.ToList();
        sources = [.. texts.Select(row => row.Source)];
        FillGaps();

        // A label that the student's own code jumps to must stay in sight.
        var named = texts.Where((_, row) => sources[row].LibraryCall is null)
            .SelectMany(row => row.Text.Split(' ', ',', '\n', ':')).ToHashSet();
        foreach (var (row, (_, text)) in texts.Index())
        {
            if (text.Split('\n')[0].Trim() is [.. var label, ':'] && named.Contains(label))
                sources[row] = sources[row] with { LibraryCall = null };
        }
        byCallee = sources.Index()
            .SelectMany(row => row.Item.Calls.Select(call => (call.Callee, row.Index)).Distinct())
            .ToLookup(each => each.Callee, each => each.Index);
    }

    /// <param name="inlined">If it is given, only what has come from this procedure is shown.</param>
    public List<Stretch> Stretches(Procedure? inlined = null)
    {
        List<Stretch> stretches = [];
        foreach (var row in inlined is null ? Enumerable.Range(0, sources.Length) : byCallee[inlined])
        {
            var (places, _, call) = sources[row];
            if (call is null)
                stretches.Add(new Stretch(row, 1, places, null));
            else if (stretches is [.., var last] && last.LibraryCall == call && last.Last == row - 1)
                stretches[^1] = last with { Count = last.Count + 1, Places = [.. last.Places.Union(places)] };
            else
                stretches.Add(new Stretch(row, 1, [call.Place, .. places], call));
        }
        return stretches;
    }

    private void FillGaps()
    {
        int? above = null;
        for (var below = 0; below < sources.Length; below++)
        {
            if (sources[below].Places.Length == 0)
                continue;
            if (above is { } start && below > start + 1)
                Array.Fill(sources, Provenance.Between(sources[start], sources[below]), start + 1, below - start - 1);
            above = below;
        }
    }
}
