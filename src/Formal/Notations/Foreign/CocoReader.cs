using System.Text.RegularExpressions;
using MiniCompiler.Formal.Diagrams;

namespace MiniCompiler.Formal.Notations;

/// <summary>Reads the productions of an attributed grammar for Coco/R. Its tokens are the terminals.</summary>
internal sealed partial class CocoReader(Reading reading) : EbnfReader(reading, Comment, new Draft(reading))
{
    private readonly Tokens tokens = new();
    private readonly List<string> vocabulary = [];
    private readonly HashSet<string> declared = [];
    private bool ignoresCase;

    [GeneratedRegex(@"^[ \t]*COMPILER[ \t]+(\w+)(?![ \t]*(->|→|::=|=))", RegexOptions.Multiline)]
    private static partial Regex Heading { get; }

    // The versions for Modula-2 and Pascal have their comments.
    [GeneratedRegex(@"\G(?://.*|/\*[\s\S]*?\*/|\(\*[\s\S]*?\*\))")]
    private static partial Regex Comment { get; }

    [GeneratedRegex(@"\G\w+")]
    private static partial Regex Name { get; }

    [GeneratedRegex(@"\G(?:PRAGMAS|COMMENTS|IGNORE|NAMES|PRODUCTIONS)\b")]
    private static partial Regex LaterSection { get; }

    public static bool Fits(Reading reading) => reading.Text.Contains("PRODUCTIONS") && Heading.IsMatch(reading.Text);

    public static WrittenGrammar Read(Reading reading) => new CocoReader(reading).Read();

    // Factor = ["WEAK"] symbol [Attributes] | Brackets | action | "ANY" | "SYNC" | "IF" "(" code ")" .
    protected override Diagram? ParseFactor()
    {
        if (TakeAction() || Cursor.Take("SYNC") || Cursor.Take("WEAK"))
            return new Diagram.Sequence();
        if (Cursor.Take("IF"))
        {
            Reading.WarnOfLoss(Cursor.Last, "resolvers are left out, so the conflicts that they settle remain");
            return Cursor.TakeCode("(", ")") ? new Diagram.Sequence() : throw Cursor.Expected("'('");
        }
        if (Cursor.Take("ANY"))
        {
            Reading.WarnOfLoss(Cursor.Last, "ANY is read as any token, even one that starts another alternative");
            return Draft.Later(() =>
                Characters.ChoiceOf(vocabulary.Select(tokens.NameOf).Distinct().DefaultIfEmpty("ANY")));
        }
        if (TakeLiteral() is { } literal)
            return Token(literal);
        if (Cursor.Take(Name) is not { Value: var name })
            return ParseBrackets();
        var symbol = declared.Contains(name) ? Token(name) : Draft.Use(name, LastPlace);
        SkipAttributes();
        return symbol;
    }

    // File = code "COMPILER" name code ["TOKENS" {Token}] code "PRODUCTIONS" {Production} "END" name "." .
    private WrittenGrammar Read()
    {
        if (Heading.Match(Reading.Text, Math.Max(0, Reading.Text.LastIndexOf('\n', Math.Max(0, Cursor.Position - 1))))
            is not { Success: true } heading)
        {
            throw Cursor.Expected("'COMPILER'");
        }
        Cursor.Advance(heading.Index + heading.Length - Cursor.Position);
        var (start, place) = (heading.Groups[1].Value, Cursor.Last.End - heading.Groups[1].Length);
        while (!Cursor.Take("PRODUCTIONS"))
        {
            ignoresCase |= Cursor.Take("IGNORECASE");
            if (Cursor.Take("TOKENS"))
                ParseTokens();
            else if (!Cursor.Sees("PRODUCTIONS") || Cursor.Peek(Name)?.Value != "PRODUCTIONS")
                SkipOne("'PRODUCTIONS'");
        }

        // Production = name [Attributes] [action] "=" Alternatives "." .
        while (!Cursor.Take("END"))
        {
            var name = Cursor.Expect(Name, "a production or 'END'").Value;
            SkipAttributes();
            TakeAction();
            Cursor.Expect("=");
            ParseRightSide(name);
            Cursor.Expect(".");
        }
        return Draft.Defines(start)
            ? Draft.Finish(start)
            : throw Reading.Error(new(place, place + start.Length), "the start symbol has no production");
    }

    // Token = symbol ["=" expression "."] .
    private void ParseTokens()
    {
        while (Cursor.Peek(LaterSection) is null)
        {
            var name = TakeLiteral() ?? Cursor.Expect(Name, "a token").Value;
            declared.Add(name);
            vocabulary.Add(name);
            if (!Cursor.Take("="))
                continue;
            if (TakeLiteral() is { } literal && Cursor.Sees("."))
                tokens.Alias(name, literal);
            while (!Cursor.Take("."))
                SkipOne("'.'");
        }
    }

    private void SkipOne(string awaited)
    {
        if (Cursor.AtEnd)
            throw Cursor.Expected(awaited);
        if (Cursor.Take(Name) is null && Cursor.Take(Tokens.Literal) is null)
        {
            // A quote without a partner has been sought to the end of its line.
            Reading.Budget.Spend(Cursor.Sees("'") || Cursor.Sees("\"") ? Reading.Text.Length / 100 : 0);
            Cursor.Advance(1);
        }
    }

    // 'a' and "a" are the same token.
    private string? TakeLiteral() => Cursor.Take(Tokens.Literal) is { Value: var literal }
        ? $"\"{(ignoresCase ? literal.ToLowerInvariant() : literal)[1..^1]}\""
        : null;

    private Diagram.Terminal Token(string spelling)
    {
        vocabulary.Add(spelling);
        return new(tokens.NameOf(spelling));
    }

    private bool TakeAction() => Cursor.TakeCode("(.", ".)", nests: false);

    private void SkipAttributes()
    {
        if (!Cursor.TakeCode("<.", ".>", nests: false))
            Cursor.TakeCode("<", ">", nests: false);
    }
}
