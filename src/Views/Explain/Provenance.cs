using MiniCompiler.IR;
using MiniCompiler.Text;

namespace MiniCompiler.Views;

/// <summary>The source text that a row of a listing stems from.</summary>
/// <param name="Places">Choosing any lights the row, and a click on the row chooses the first that is shown.</param>
/// <param name="Calls">The inlined calls that have brought it here.</param>
/// <param name="LibraryCall">The one of those that has brought its root from the library, if any.</param>
internal sealed record Provenance(Location[] Places, InlinedCall[] Calls, InlinedCall? LibraryCall)
{
    public static readonly Provenance None = new([], [], null);

    public static Provenance At(Location? place) => place is { } known ? new([known], [], null) : None;

    /// <param name="tetrads">Those that one production covers, its root last.</param>
    public static Provenance Of(params IReadOnlyList<TetradLine> tetrads)
    {
        InlinedCall[] calls = [.. tetrads.SelectMany(tetrad => tetrad.Lineage.Calls).Distinct().Reverse()];
        var own = tetrads.Where(tetrad => !tetrad.IsImplicit).Select(tetrad => tetrad.Origin).Reverse();
        return new([.. own.Concat(calls.Select(call => call.Place)).Distinct()], calls, LibraryCallOf(tetrads[^1]));
    }

    /// <summary>For a row without a place, such as a label: what the rows on either side of it share.</summary>
    public static Provenance Between(Provenance above, Provenance below) => new(
        [], [.. above.Calls.Intersect(below.Calls)], above.LibraryCall == below.LibraryCall ? above.LibraryCall : null);

    private static InlinedCall? LibraryCallOf(TetradLine tetrad) =>
        Array.Find(tetrad.Lineage.Calls, call => call.Callee.Module.IsLibrary);
}
