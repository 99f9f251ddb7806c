namespace MiniCompiler.Formal.Notations;

/// <summary>Tells a file's notation from what it holds, and hands it to that notation's reader.</summary>
internal static class AnyFile
{
    /// <summary>The first that fits is taken, so those with the surest signs come first.</summary>
    public static readonly Notation[] Notations =
    [
        new("jflap", AutomatonFile.IsXml)
        {
            ReadGrammar = reading => new JflapReader(reading).ReadGrammar(),
            ReadMachine = reading => new JflapReader(reading).ReadMachine(),
        },
        new("json", AutomatonFile.IsJson) { ReadMachine = JsonAutomatonReader.Read },
        new("moves", AutomatonFile.IsListOfMoves) { ReadMachine = AutomatonFile.ReadMoves },
        new("plain", _ => true) { ReadGrammar = GrammarReader.Read },
    ];

    public static WrittenGrammar ReadGrammar(Reading reading) => Recognise(reading).ReadGrammar is { } read
        ? read(reading)
        : throw reading.Error(
            default, "this is an automaton, not a grammar", "'minic automaton FILE --to grammar' converts it");

    public static Machine ReadMachine(Reading reading) => Recognise(reading) switch
    {
        { ReadMachine: { } read } => read(reading),
        var notation => Machine.Of(notation.ReadGrammar!(reading).Grammar, reading.Budget),
    };

    /// <summary>The notation that the user named, or else the first that fits.</summary>
    public static Notation Recognise(Reading reading)
    {
        if (reading.Options.Notation is { } named)
            return named;
        var notation = Notations.First(each => each.Fits(reading));
        if (notation.Title is { } title)
            reading.Note($"read as {title} (--notation {notation.Name})");
        return notation;
    }
}
