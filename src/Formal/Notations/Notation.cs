namespace MiniCompiler.Formal.Notations;

/// <summary>A way to write a grammar or an automaton: how it is known, and its readers.</summary>
/// <param name="Name">What <c>--notation</c> calls it.</param>
/// <param name="Fits">Whether a file looks like it. It may count on no earlier notation having fitted.</param>
internal sealed record Notation(string Name, Func<Reading, bool> Fits)
{
    /// <summary>Completes "read as ...". minic's own notations have none, and are taken without a word.</summary>
    public string? Title { get; init; }

    /// <summary>Null if its files hold only automata.</summary>
    public Func<Reading, WrittenGrammar>? ReadGrammar { get; init; }

    /// <summary>Null if its files hold only grammars.</summary>
    public Func<Reading, Machine>? ReadMachine { get; init; }
}
