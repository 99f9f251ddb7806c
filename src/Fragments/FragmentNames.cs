using MiniCompiler.Semantics;

namespace MiniCompiler.Fragments;

/// <summary>
/// The variables of a fragment. Nothing is declared: a name is a whole number, or, if it is indexed, an array of them.
/// </summary>
/// <param name="type">That of all values.</param>
/// <param name="mostIndices">An array with more would not fit the memory that is meant.</param>
internal sealed class FragmentNames(Scalar type, int mostIndices)
{
    /// <summary>Each index runs from 0 to this.</summary>
    public const int HighestIndex = 99;

    private readonly Dictionary<string, (Variable Variable, int Rank)> known = [];

    public Scalar Type => type;

    public int MostIndices => mostIndices;

    /// <summary>In the order of their ids.</summary>
    public List<Variable> Variables { get; } = [];

    /// <returns>Null if the name has had another number of indices before.</returns>
    public Variable? Find(string name, int rank)
    {
        if (known.TryGetValue(name, out var found))
            return found.Rank == rank ? found.Variable : null;

        var dataType = rank == 0 ? PlainType.Of(type) : PlainType.Bytes(SizeOf(rank), type.Size);
        Variables.Add(new Variable(name, dataType, VariableKind.Global) { Id = Variables.Count });
        known[name] = (Variables[^1], rank);
        return Variables[^1];
    }

    public int RankOf(string name) => known[name].Rank;

    public Dimension[] Dimensions(int rank, Trap? trap) =>
        [.. Enumerable.Range(1, rank).Select(level => new Dimension(0, HighestIndex, SizeOf(rank - level), trap))];

    private long SizeOf(int rank) => type.Size * (long)Math.Pow(HighestIndex + 1, rank);
}
