using MiniCompiler.Formal.Diagrams;

namespace MiniCompiler.Formal.Languages;

/// <summary>Take this way if the current token can start it.</summary>
/// <param name="Contested">Tokens that also direct to a later way. On these the way's peek must hold as well.</param>
internal sealed record Test(Diagram Body, IReadOnlySet<string> Contested)
{
    public Peek? Peek => Body as Peek;
}

/// <summary>
/// How a parser decides at a fork: it tests the ways with peeks, then the others, and takes the last way untested.
/// That is the nullable one, if there is one. So an error always shows at a terminal that does not match.
/// </summary>
/// <param name="Otherwise">Null to skip an option or to leave a repetition.</param>
internal sealed record Decision(IReadOnlyList<Test> Tests, Diagram? Otherwise)
{
    public static Decision At(Diagram fork, DiagramSets sets)
    {
        var ways = sets.WaysOf(fork).OrderBy(way => (way.IsNullable, way.Body is not Peek)).ToList();
        var claimed = ways[^1].Directors.ToHashSet();
        var tests = new Stack<Test>();
        foreach (var way in ways.SkipLast(1).Reverse())
        {
            tests.Push(new Test(way.Body!, way.Directors.Where(claimed.Contains).ToHashSet()));
            claimed.UnionWith(way.Directors);
        }
        return new Decision([.. tests], ways[^1].Body);
    }
}
