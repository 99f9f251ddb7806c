using System.Text.RegularExpressions;
using MiniCompiler.Formal.Diagrams;
using MiniCompiler.Text;

namespace MiniCompiler.Formal.Notations;

/// <summary>
/// Reads one file for ANTLR 4. A rule whose name starts with a capital is the lexer's, and is made of characters; the
/// others are the parser's, and are made of tokens.
/// </summary>
internal sealed partial class AntlrReader(Reading reading, AntlrGrammar grammar)
    : EbnfReader(reading, Tokens.Comment, grammar.ParserRules)
{
    private const int MostFiles = 50;

    private readonly AntlrCharacters characters = new(reading);
    private readonly List<(string Name, TextSpan Span, bool IsImport)> otherFiles = [];
    private string rule = "";
    private bool isHidden;
    private bool hasLiterals;

    [GeneratedRegex(@"\A(?>\s+|//.*|/\*[\s\S]*?\*/)*((lexer|parser)\s+)?grammar\s+\w+(?>\s+|//.*|/\*[\s\S]*?\*/)*;")]
    public static partial Regex Sign { get; }

    protected override Draft Draft => InLexer ? grammar.LexerRules : grammar.ParserRules;

    [GeneratedRegex(@"\G\p{L}\w*")]
    private static partial Regex Name { get; }

    [GeneratedRegex(@"\G(?:options|tokens|channels|@\s*\w+(?:\s*::\s*\w+)?)(?=\s*(\{|/[/*]))")]
    private static partial Regex BlockHeading { get; }

    [GeneratedRegex(@"\btokenVocab\s*=\s*'?(\w+)")]
    private static partial Regex Vocabulary { get; }

    [GeneratedRegex(@"\bcaseInsensitive\s*=\s*true")]
    private static partial Regex IgnoresCase { get; }

    // A label, an alternative's name, an element's options, or the colon that may follow a group's options.
    [GeneratedRegex(@"\G(?:\w+\s*\+?=|#\s*\w+|<[^<>;]*>|:)")]
    private static partial Regex Ornament { get; }

    [GeneratedRegex(@"\G->(?:\s*\w+\s*(?:\([^()]*\))?\s*,?)+")]
    private static partial Regex Commands { get; }

    [GeneratedRegex(@"\b(skip|more|channel|type)\b")]
    private static partial Regex HidingCommand { get; }

    private bool InLexer => rule is [var first, ..] && char.IsUpper(first);

    public static WrittenGrammar Read(Reading reading)
    {
        var grammar = new AntlrGrammar(reading);
        new AntlrReader(reading, grammar).ParseFile();
        return grammar.Finish();
    }

    // Element = Atom [Suffix ["?"]] | action ["?"] | ornament | "->" commands .
    protected override Diagram? ParseFactor()
    {
        if (Cursor.Take(Ornament) is not null || TakeBlock())
            return new Diagram.Sequence();
        if (Cursor.Take(Commands) is { } commands)
        {
            isHidden |= HidingCommand.IsMatch(commands.Value);
            Lose("the lexer's commands and modes are left out");
            return new Diagram.Sequence();
        }
        if (Cursor.TakeCode("{", "}"))
        {
            if (Cursor.Take("?"))
                Lose("predicates are left out, as if they were always true");
            return new Diagram.Sequence();
        }
        if (ParseAtom() is not { } atom)
            return null;
        if (Cursor.Sees("<"))
            Cursor.Take(Ornament);
        var repeated = ParseSuffix(atom);
        if (repeated is not null && Cursor.Take("?"))
            Lose("a repetition that stops as early as it can is read as an ordinary one");
        return repeated ?? atom;
    }

    // File = [["lexer" | "parser"] "grammar" name ";"] {Block | "import" names ";" | "mode" name ";" | Rule} .
    private void ParseFile()
    {
        if (Cursor.Peek(Name) is not null && Sign.IsMatch(Reading.Text))
        {
            while (!Cursor.Take(";"))
                Cursor.Expect(Name, "the grammar's name");
        }
        while (!Cursor.AtEnd)
        {
            if (Cursor.Take("import"))
                ParseImports();
            else if (Cursor.Foresees(() => Cursor.Take("mode") && Cursor.Take(Name) is not null && Cursor.Take(";")))
                Cursor.Advance(Reading.Text.IndexOf(';', Cursor.Position) + 1 - Cursor.Position);
            else if (!TakeBlock())
                ParseRule();
        }
        foreach (var (name, span, isImport) in otherFiles.Where(other => grammar.FilesRead.Add(other.Name)))
        {
            if (grammar.FilesRead.Count > MostFiles)
                throw Reading.Error(span, $"the imports pass the limit of {MostFiles} files");
            if (Reading.OpenBeside?.Invoke($"{name}.g4") is { } other)
                new AntlrReader(other, grammar).ParseFile();
            else if (isImport)
                Reading.WarnOfLoss(span, $"{name}.g4 is not beside this file, so its rules are left out");
            else if (hasLiterals)
                Reading.WarnOfLoss(span, $"{name}.g4 is not beside this file, so a string and its name are two tokens");
        }
    }

    private void ParseImports()
    {
        do
        {
            Cursor.Take(Ornament);
            otherFiles.Add((Cursor.Expect(Name, "a grammar's name").Value, Cursor.Last, IsImport: true));
        }
        while (Cursor.Take(","));
        Cursor.Expect(";");
    }

    // Block = ("options" | "tokens" | "channels" | "@" name) "{" code "}" .
    private bool TakeBlock()
    {
        if (Cursor.Take(BlockHeading) is not { } heading)
            return false;
        if (!Cursor.TakeCode("{", "}"))
            throw Cursor.Expected("'{'");
        var (options, span) = (heading.Value == "options" ? Reading.File.TextOf(Cursor.Last) : "", Cursor.Last);
        if (Vocabulary.Match(options) is { Success: true } vocabulary)
            otherFiles.Add((vocabulary.Groups[1].Value, span, IsImport: false));
        if (IgnoresCase.IsMatch(options))
            grammar.LexerWarnings.Add(() =>
                Reading.WarnOfLoss(span, "letters are read only in the case that they have"));
        return true;
    }

    // Rule = ["fragment"] name {arguments | "returns" | "locals" | Block} ":" Alternatives ";" {Handler} .
    private void ParseRule()
    {
        var isFragment = Cursor.Take("fragment");
        (rule, isHidden) = (Cursor.Expect(Name, "a rule").Value, false);
        while (!Cursor.Take(":"))
        {
            if (!Cursor.TakeCode("[", "]") && !Cursor.Take("returns") && !Cursor.Take("locals") && !TakeBlock())
                throw Cursor.Expected("':'");
        }
        var literal = Cursor.Peek(Tokens.Literal);
        var isOneLiteral = Cursor.Foresees(() =>
            Cursor.Take(Tokens.Literal) is not null && (Cursor.Sees(";") || Cursor.Sees("->") || Cursor.Sees("{")));

        // A rule of the importing file, which is read first, overrides an imported one.
        var isOverridden = Draft.Defines(rule);
        var alternatives = ParseAlternatives();
        Cursor.Expect(";");
        while ((Cursor.Take("catch") && Cursor.TakeCode("[", "]")) || Cursor.Take("finally"))
            Cursor.TakeCode("{", "}");
        if (isOverridden)
            return;
        alternatives.ForEach(each => Draft.Add(rule, each.Body, new(Reading.File, each.Span)));
        if (!InLexer || isFragment)
            return;
        grammar.Lexemes.Add(rule);
        grammar.Vocabulary.AddRange(isHidden ? [] : [rule]);
        if (isOneLiteral && alternatives.Count == 1)
            grammar.Tokens.Alias(rule, literal!.Value);
    }

    // Atom = ["~"] ("(" Alternatives ")" | name [arguments] | literal | set) | "." .
    private Diagram? ParseAtom()
    {
        var start = Cursor.Position;
        if (Cursor.Take("."))
            return AllBut(null, Cursor.Last);
        var isNegated = Cursor.Take("~");
        var atom = ParseBetween("(", ")") ?? ParseName() ?? (InLexer ? characters.Parse(Cursor) : ParseLiteral());
        return isNegated ? AllBut(atom ?? throw Cursor.Expected("a set"), Cursor.SpanFrom(start)) : atom;
    }

    private Diagram? ParseLiteral()
    {
        if (Cursor.Take(Tokens.Literal) is not { } literal)
            return null;
        hasLiterals = true;
        grammar.Vocabulary.Add(literal.Value);
        return grammar.Token(literal.Value);
    }

    private Diagram? ParseName()
    {
        var opensAlternative = Reading.Text[Cursor.Last.Start] is ':' or '|' or '<' or '#'
            || Reading.Text[Cursor.Last.End - 1] == '=';
        if (Cursor.Take(Name) is not { Value: var name })
            return null;
        if (name == "EOF")
            return EndOfInput(rule, Cursor.Last);
        if (InLexer)
            return Draft.Use(name, LastPlace);
        if (char.IsUpper(name[0]))
        {
            grammar.Vocabulary.Add(name);
            return grammar.Token(name);
        }
        if (name == rule && opensAlternative && !Cursor.Sees(";") && !Cursor.Sees("|"))
            Lose("the order of a left-recursive rule's alternatives gives no precedence here, so it may be ambiguous");
        var use = Draft.Use(name, LastPlace);
        Cursor.TakeCode("[", "]");
        return use;
    }

    // Every word ends the input, so the start symbol need not say so.
    private Diagram EndOfInput(string owner, TextSpan span)
    {
        var isParser = !InLexer;
        grammar.RulesWithEnd.Add(owner);
        var isLast = Cursor.Foresees(() =>
        {
            while (Cursor.Take(")") || Cursor.Take("?") || Cursor.Take(Ornament) is not null
                || Cursor.TakeCode("{", "}"))
                continue;
            return Cursor.Sees(";") || Cursor.Sees("|");
        });
        return Draft.Later(() =>
        {
            if (isParser && isLast && !grammar.ParserRules.Uses(owner))
                return new Diagram.Sequence();
            Reading.WarnOfLoss(span, "EOF inside a grammar is read as an ordinary terminal");
            return new Diagram.Terminal("EOF");
        });
    }

    private Diagram AllBut(Diagram? set, TextSpan span)
    {
        var draft = Draft;
        return InLexer ? characters.AllBut(Excepted, span) : Draft.Later(() =>
        {
            Reading.WarnOfLoss(span, "'any other token' is read as any other that these files name");
            return grammar.Vocabulary.Select(grammar.Tokens.NameOf).Except(Excepted()).ToList() is [_, ..] rest
                ? Characters.ChoiceOf(rest)
                : new Diagram.Terminal(Reading.File.TextOf(span));
        });

        List<string> Excepted() =>
            set is null ? [] : draft.MembersOf(set) ?? throw Reading.Error(span, "only a set can follow '~'");
    }

    private void Lose(string message)
    {
        var span = Cursor.Last;
        if (InLexer)
            grammar.LexerWarnings.Add(() => Reading.WarnOfLoss(span, message));
        else
            Reading.WarnOfLoss(span, message);
    }
}
