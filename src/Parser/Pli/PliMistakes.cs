using MiniCompiler.Lexer;
using MiniCompiler.Lexer.Pli;
using MiniCompiler.Text;

namespace MiniCompiler.Parser.Pli;

/// <summary>
/// What recovery knows about PL/I: the parts that minic cannot read, and where an END may be missing.
/// </summary>
internal sealed class PliMistakes : Mistakes
{
    private const byte Semicolon = (byte)TokenKind.Semicolon;

    public override TokenMender CreateMender(Lexicon lexicon, SourceFile file, NameTable names) =>
        new Mender(lexicon, file, names);

    public override Diagnostic? FatalAt(TokenString tokens, int error)
    {
        if (tokens.Last == 0)
            return PliSyntaxMessages.EmptyFile(tokens.LocationAt(0));

        // WAIT (e); looks like an assignment as far as its semicolon.
        for (var at = error - 1; tokens[error].Kind == TokenKind.Semicolon && at > 0; at--)
        {
            if (tokens[at].Kind is TokenKind.Semicolon or TokenKind.Equal)
                break;
            if (tokens[at].Kind == TokenKind.LeftParenthesis && tokens[at - 1].Kind == TokenKind.Wait)
                return PliSyntaxMessages.Outside(Facility.Tasks, tokens.LocationAt(at - 1));
        }

        // As in CALL p EVENT(e), or FREE x IN(a).
        var isOption = error > 0 && !tokens.StartsLine(error) && tokens[error].Kind != TokenKind.EndOfText
            && (tokens[error + 1].Kind == TokenKind.LeftParenthesis || tokens[error].Kind == TokenKind.Task);
        return isOption && PliSyntaxMessages.FacilityOf(tokens[error].Kind) is { } facility
            ? PliSyntaxMessages.Outside(facility, tokens.LocationAt(error))
            : null;
    }

    public override Habit? HabitAt(TokenString tokens, int error) => new PliHabits(tokens, error).Find();

    /// <summary>An END is likely to be missing where a line is first indented no further than an open group.</summary>
    public override IEnumerable<Edit> Suspects(TokenString tokens, int error, int earliest)
    {
        var open = new Stack<int>();
        var indentation = 0;
        for (var index = 0; index < error && error == tokens.Last; index++)
        {
            var kind = tokens[index].Kind;
            if (tokens.StartsLine(index))
            {
                indentation = tokens.IndentationAt(index);
                var isOutside = open.TryPeek(out var opener) && open.Count > 1
                    && (indentation < opener || (indentation == opener && kind != TokenKind.End));
                if (isOutside && index >= earliest && tokens[index - 1].Kind == TokenKind.Semicolon)
                    return [new Edit(index, index, [(byte)TokenKind.End, Semicolon], 0) { FollowsLayout = true }];
            }
            if (!StartsStatement(tokens, index))
                continue;
            if (kind is TokenKind.Do or TokenKind.Begin or TokenKind.Select or TokenKind.Procedure)
                open.Push(indentation);
            else if (kind == TokenKind.End)
                open.TryPop(out _);
        }
        return [];
    }

    public override Diagnostic Explain(TokenString tokens, Repair repair, SyntaxNode? closed, Diagnostic plain)
    {
        // The statements that are only read to be refused take any words, so putting one first mends anything.
        if (repair.Edit.Inserted is [var first, ..] && SwallowsAnything(first))
            return PliSyntaxMessages.Stray(tokens, repair.Error);
        return repair.Edit is { DeletedCount: 0, Inserted: [(byte)TokenKind.End, ..] } edit
            ? PliSyntaxMessages.MissingEnd(tokens.LocationAfter(edit.Start - 1))
            : plain;
    }

    /// <summary>Asks the grammar: only such a statement takes two stray signs after its keyword.</summary>
    private static bool SwallowsAnything(byte keyword)
    {
        byte[] kinds = [keyword, (byte)TokenKind.Slash, (byte)TokenKind.Slash, Semicolon, Token.EndOfText];
        return new PliParser(Array.ConvertAll(kinds, kind => new Token(kind, default))).Run() == ParseFailure.None;
    }



    private static bool StartsStatement(TokenString tokens, int index) => index == 0
        || tokens[index - 1].Kind is TokenKind.Semicolon or TokenKind.Colon or TokenKind.Then or TokenKind.Else
            or TokenKind.Otherwise or TokenKind.RightParenthesis;


    private sealed class Mender : TokenMender
    {
        public Mender(Lexicon lexicon, SourceFile file, NameTable names) : base(lexicon, file, names) =>
            Position = PliSyntax.Instance.StartOf(file);

        protected override string? HintForUnknown(char character) => PliSyntaxMessages.HintForUnknown(character);
    }
}
