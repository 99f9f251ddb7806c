using MiniCompiler.Formal.Languages;

namespace MiniCompiler.Formal.Notations;

/// <summary>Tells a file's notation from what it holds, and hands it to that notation's reader.</summary>
internal static class AnyFile
{
    private static readonly Notation Equations = new("equations", EquationSystemReader.Fits)
    {
        Title = "equations with regular coefficients",
        ReadGrammar = reading => throw EquationSystemReader.IsNoGrammar(reading),
        ReadMachine = EquationSystemReader.Read,
    };

    /// <summary>The first that fits is taken, so those with the surest signs come first.</summary>
    public static readonly Notation[] Notations =
    [
        new("jflap", AutomatonFile.IsXml)
        {
            ReadGrammar = reading => new JflapReader(reading).ReadGrammar(),
            ReadMachine = reading => new JflapReader(reading).ReadMachine(),
        },
        new("language", OwnLanguage.Fits) { ReadGrammar = OwnLanguage.Read },
        Equations,
        new("antlr", Signs.OfAntlr) { Title = "ANTLR 4", ReadGrammar = AntlrReader.Read },
        new("coco", CocoReader.Fits) { Title = "Coco/R", ReadGrammar = CocoReader.Read },
        new("yacc", Signs.OfYacc) { Title = "yacc", ReadGrammar = YaccReader.Read },
        new("abnf", Signs.OfAbnf) { Title = "ABNF", ReadGrammar = AbnfReader.Read },
        new("ebnf", Signs.OfIso) { Title = "ISO's EBNF", ReadGrammar = IsoReader.Read },
        new("w3c", Signs.OfW3C) { Title = "the W3C's EBNF", ReadGrammar = W3CReader.Read },
        new("grammophone", Signs.OfGrammophone) { Title = "Grammophone", ReadGrammar = GrammophoneReader.Read },
        new("json", AutomatonFile.IsJson) { ReadMachine = JsonAutomatonReader.Read },
        new("columns", ColumnTable.Fits) { Title = "a column for each state", ReadMachine = ColumnTable.Read },
        new("moves", AutomatonFile.IsListOfMoves) { ReadMachine = AutomatonFile.ReadMoves },
        new("course", GrammarReader.IsCourse)
        {
            Title = "the course's notation",
            ReadGrammar = GrammarReader.ReadCourse,
        },
        new("plain", _ => true) { ReadGrammar = GrammarReader.Read },
    ];

    public static WrittenGrammar ReadGrammar(Reading reading) =>
        Recognise(reading, takesEquations: false).ReadGrammar is { } read
            ? StartingAsTold(read(reading), reading)
            : throw reading.Error(
                default, "this is an automaton, not a grammar", "'minic automaton FILE --to grammar' converts it");

    /// <param name="takesEquations">Otherwise <c>S = a S + b</c> is a grammar, and its + a terminal.</param>
    public static Machine ReadMachine(Reading reading, bool takesEquations = true) =>
        Recognise(reading, takesEquations) switch
        {
            { ReadMachine: { } read } => read(reading),
            var notation => Machine.Of(StartingAsTold(notation.ReadGrammar!(reading), reading).Grammar, reading.Budget),
        };

    /// <summary>The notation that the user named, or else the first that fits.</summary>
    public static Notation Recognise(Reading reading, bool takesEquations = true)
    {
        if (reading.Options.Notation is { } named)
            return named;
        var notation = Notations.First(each => each.Fits(reading));
        if (notation == Equations && !takesEquations)
        {
            reading.Note("read as a grammar, in which + is a terminal; 'minic automaton' reads it as equations");
            notation = Notations.First(each => each != Equations && each.Fits(reading));
        }
        if (notation.Title is { } title)
            reading.Note($"read as {title} (--notation {notation.Name})");
        return notation;
    }

    private static WrittenGrammar StartingAsTold(WrittenGrammar grammar, Reading reading)
    {
        if (reading.Options.Start is not { } name)
            return grammar;
        var start = grammar.Written.Where(rule => rule.Left.Count == 1).Select(rule => rule.Left[0])
            .FirstOrDefault(left => left.Name == name || left.Name == $"<{name}>")
            ?? throw reading.Error(default, $"--start names {Reading.Quote(name)}, which has no rule");
        return new(grammar.Written, start, grammar.Grammar.Precedences) { Language = grammar.Language };
    }
}
