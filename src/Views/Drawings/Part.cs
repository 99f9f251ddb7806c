namespace MiniCompiler.Views;

/// <summary>A piece of a drawing that a page can light up.</summary>
/// <param name="Line">One line of its label, where the others are not meant.</param>
/// <param name="Drawing">Which one, where several are shown together.</param>
internal readonly record struct Part(string Name, int? Line = null, int Drawing = 0)
{
    public static Part State(int number) => new($"s{number}");

    public static Part Arrow(int from, int to) => new($"a{from}-{to}");

    /// <summary>A tree's node.</summary>
    public static Part Node(int number) => new($"n{number}");

    /// <summary>The branch from a tree's node up to its parent.</summary>
    public static Part Branch(int number) => new($"b{number}");

    /// <summary>The arrow of a move and its line there, in a diagram that has a line for each move.</summary>
    public static Part Move<T>(T move, IEnumerable<T> moves, Func<T, (int From, int To)> endsOf)
    {
        var ends = endsOf(move);
        var line = moves.Where(each => endsOf(each) == ends).ToList().IndexOf(move);
        return Arrow(ends.From, ends.To) with { Line = line < 0 ? null : line };
    }
}
