using MiniCompiler.Formal.Diagrams;
using MiniCompiler.Text;

namespace MiniCompiler.Formal.Notations;

/// <summary>What a file for ANTLR and those that it imports have declared, and the grammar that comes of it.</summary>
internal sealed class AntlrGrammar(Reading reading)
{
    public Draft ParserRules { get; } = new(reading);

    public Draft LexerRules { get; } = new(reading);

    public Tokens Tokens { get; } = new();

    /// <summary>The spellings of the tokens that can reach the parser.</summary>
    public List<string> Vocabulary { get; } = [];

    /// <summary>The lexer's rules that are no fragments.</summary>
    public List<string> Lexemes { get; } = [];

    public HashSet<string> RulesWithEnd { get; } = [];

    public HashSet<string> FilesRead { get; } = [];

    /// <summary>What the lexer's rules lose matters only if they are the result.</summary>
    public List<Action> LexerWarnings { get; } = [];

    /// <summary>
    /// ANTLR has no start symbol. The likeliest is a rule that ends the input, and that no other uses.
    /// </summary>
    public string Start => field ??= ParserRules.Names.Where(name => !ParserRules.Uses(name))
        .FirstOrDefault(RulesWithEnd.Contains) ?? ParserRules.Names.First();

    public WrittenGrammar Finish()
    {
        if (ParserRules.Names.Any())
        {
            if (Start != ParserRules.Names.First() && reading.Options.Start is null)
                reading.Note($"the start symbol is {Start}, which ends in EOF; --start names another");
            return ParserRules.Finish(Start);
        }

        var start = new FreshNames(LexerRules.Names).Take("token");
        var place = new Location(reading.File, default);
        foreach (var name in Lexemes is [] ? [.. LexerRules.Names] : Lexemes)
            LexerRules.Add(start, LexerRules.Use(name, place), place);
        var grammar = LexerRules.Finish(start);
        reading.Note($"there are only lexer rules, so the terminals are characters, and '{start}' is any one token");
        LexerWarnings.ForEach(warn => warn());
        return grammar;
    }

    public Diagram Token(string spelling) => Draft.Later(() => new Diagram.Terminal(Tokens.NameOf(spelling)));
}
