using MiniCompiler.Formal.Grammars;
using MiniCompiler.Formal.Notations;
using MiniCompiler.Formal.Parsing;
using MiniCompiler.Text;

namespace MiniCompiler.Formal.Languages;

/// <summary>A text as the word of its tokens, with the way back from a position in that word to the text.</summary>
internal sealed class ScannedText(OwnLanguage language, SourceFile file, List<TextToken> tokens)
{
    public IReadOnlyList<TextToken> Tokens => tokens;

    public Word Word { get; } = [.. tokens.Select(token => Symbol.Terminal(token.Terminal))];

    /// <summary>The position after the last token is the end of that token.</summary>
    public Location PlaceOf(int position)
    {
        var end = tokens is [.., var last] ? last.Span.End : 0;
        return new(file, position < tokens.Count ? tokens[position].Span : new(end, end));
    }

    public string TextOf(int position) => file.TextOf(tokens[position].Span);

    /// <summary>Why a parser rejected it, in the words that the grammar file gives its tokens.</summary>
    public Diagnostic ErrorOf(ParseOutcome outcome)
    {
        var position = outcome.Position ?? 0;
        var terminal = position < tokens.Count ? tokens[position].Terminal : null;
        var message = terminal switch
        {
            _ when outcome.Position is null => outcome.Reason!,
            TokenDefinition.Unknown => $"no token starts with {Reading.Quote(TextOf(position))}",
            TokenDefinition.UnclosedComment => "this comment is never closed",
            _ when outcome.Expected is [] => outcome.Reason!,
            _ => $"{ParseOutcome.Expectation(Choices(outcome.Expected))}, found {Found(terminal, position)}",
        };
        return Diagnostic.Error("not-in-language", PlaceOf(position), message);
    }

    // "A name" covers the unreserved words.
    private List<string> Choices(IReadOnlyList<Word> expected)
    {
        var hasName = expected.Contains([Symbol.Terminal(TokenDefinition.NameClass)]);
        return
        [
            .. expected.Where(word => !(hasName && word is [var only] && Token(only.Name).IsUnreserved))
                .OrderBy(word => word is [])
                .Select(word =>
                    word is [] ? "the end" : string.Join(' ', word.Select(each => Token(each.Name).Description))),
        ];
    }

    // A class that no production takes is there for the sake of its description.
    private string Found(string? terminal, int position) =>
        terminal is null ? "the end"
        : Token(terminal).IsClass && !language.Uses(terminal) ? Token(terminal).Description
        : Reading.Quote(TextOf(position));

    private TokenDefinition Token(string terminal) => language.File.TokenNamed(terminal);
}
