using System.Text.RegularExpressions;
using MiniCompiler.Lexer;
using MiniCompiler.Lexer.Modula2;
using MiniCompiler.Text;

namespace MiniCompiler.Parser.Modula2;

/// <summary>What recovery knows about Modula-2: the dialects that minic refuses, and the ENDs that go astray.</summary>
internal sealed partial class Modula2Mistakes : Mistakes
{
    public override TokenMender CreateMender(Lexicon lexicon, SourceFile file, NameTable names) =>
        new Modula2Mender(file, names);

    public override Diagnostic? CheckPragma(Location pragma) =>
        Conditional().IsMatch(pragma.File.TextOf(pragma.Span))
            ? Modula2LexicalMessages.ConditionalCompilation(pragma)
            : null;

    public override Diagnostic? FatalAt(TokenString tokens, int error)
    {
        foreach (var index in (int[])[error - 1, error])
        {
            if (ExtensionAt(tokens, index, error) is { } extension)
                return Modula2SyntaxMessages.Unsupported(tokens.LocationAt(index), extension);
        }
        return error == 0 && !HasHeading(tokens) ? Modula2SyntaxMessages.MissingHeading(tokens) : null;
    }

    public override Habit? HabitAt(TokenString tokens, int error) => new ForeignHabits(tokens, error).Recognise();

    public override string? MeantBy(TokenString tokens, int index) => ForeignWords.MeantBy(tokens.TextAt(index));

    public override IEnumerable<Edit> Suspects(TokenString tokens, int error, int earliest) =>
        new EndsByIndentation(tokens).Suspects(error).Concat(UnclosedHeading(tokens, error))
            .Where(edit => edit.Start >= earliest);

    public override Diagnostic Explain(TokenString tokens, Repair repair, SyntaxNode? closed, Diagnostic plain)
    {
        var edit = repair.Edit;
        if (edit is { DeletedCount: 0, Inserted: [(byte)TokenKind.End, ..] } && closed is { } node
            && OpenerOf(node) is { IsMissing: false } opener)
        {
            return Modula2SyntaxMessages.MissingEnd(tokens.LocationAfter(edit.Start - 1), opener, HasElseIf(node));
        }
        if (edit.IsDeletion && tokens[edit.Start].Kind == TokenKind.End)
            return Modula2SyntaxMessages.StrayEnd(plain);
        var losesUntil = edit.DeletedCount > 0 && edit.Start == repair.Error && tokens.StartsLine(edit.Start)
            && tokens[edit.Start].Kind == TokenKind.Until && edit.Inserted is not [(byte)TokenKind.End, ..];
        if (losesUntil || edit is { IsInsertion: true, Inserted: [(byte)TokenKind.Repeat] })
            return Modula2SyntaxMessages.StrayUntil(tokens.LocationAt(repair.Error));
        if (edit is { IsReplacement: true, Inserted: [(byte)TokenKind.Loop] }
            && tokens[edit.Start].Kind == TokenKind.Repeat && tokens[repair.Error].Kind == TokenKind.End)
        {
            return Modula2SyntaxMessages.EndForUntil(tokens.LocationAt(repair.Error), tokens.LocationAt(edit.Start));
        }
        return plain with { Hint = ForeignWords.HintFor(tokens, edit) ?? plain.Hint };
    }

    // After PROCEDURE P(a: T; without its bracket, the local variables pass for more parameters.
    private static IEnumerable<Edit> UnclosedHeading(TokenString tokens, int error)
    {
        var index = error - 1;
        while (index > 0 && tokens[index].Kind is not (TokenKind.Var or TokenKind.Procedure or TokenKind.Begin))
            index--;
        return tokens[index].Kind == TokenKind.Var && tokens.StartsLine(index) && tokens[error].Kind == TokenKind.Begin
            ? [Edit.Insert(index - 1, (byte)TokenKind.RightParenthesis, EditCandidates.LikelyCost)]
            : [];
    }

    private static SyntaxToken? OpenerOf(SyntaxNode node) =>
        node.Kind != NodeKind.Block ? node.FirstToken
        : node.AsBlock().Body is { IsPresent: true } body ? body.Node.FirstToken.Previous
        : null;

    private static bool HasElseIf(SyntaxNode node) => StartsWithElseIf(node)
        || (node.Kind == NodeKind.IfStatement && node.AsIfStatement().Otherwise.Take(1).Any(StartsWithElseIf));

    private static bool StartsWithElseIf(SyntaxNode node) =>
        node.Kind == NodeKind.IfStatement
        && node.FirstToken.Previous is { Kind: TokenKind.Else } before
        && before.Location.Line == node.Location.Line;

    // Only the keyword may be missing or misspelt, or there is other text before it.
    private static bool HasHeading(TokenString tokens) =>
        (tokens[0].Kind == TokenKind.Name && (tokens.SpellingAt(1) == ";" || tokens.SpellingAt(2) == ";"))
        || Enumerable.Range(0, tokens.Last).Any(index => tokens[index].Kind == TokenKind.Module);

    private static Extension? ExtensionAt(TokenString tokens, int index, int error) => tokens.TextAt(index) switch
    {
        "CLASS" or "TRACED" or "ABSTRACT" or "GUARD" => Extension.Class,
        "GENERIC" => Extension.GenericModule,
        "=" when index == error && tokens[index - 2].Kind == TokenKind.Module
            && tokens[index + 2].Kind == TokenKind.LeftParenthesis => Extension.GenericModule,
        "ASM" or "ASSEMBLER" => Extension.InlineAssembly,
        "FOREIGN" => Extension.ForeignModule,
        "FOR" or "[" when tokens[index - 1].Kind is TokenKind.Definition or TokenKind.Module
            && tokens[index + 1].Kind == TokenKind.String => Extension.ForeignModule,
        "[" when index == error && IsAddress(tokens, index) => Extension.AbsoluteAddress,
        "__ATTRIBUTE__" or "__BUILTIN__" or "__INLINE__" => Extension.Pragma,
        _ => null,
    };

    // VAR screen [0B800H:0]: ... is told from a misplaced a[0] := ... by what follows the bracket.
    private static bool IsAddress(TokenString tokens, int bracket)
    {
        var close = bracket;
        while (close < tokens.Last && tokens.SpellingAt(close) is not ("]" or ";" or ".."))
            close++;
        return tokens[bracket - 1].Kind == TokenKind.Name && tokens[close].Kind == TokenKind.RightBracket
            && tokens[close + 1].Kind is TokenKind.Colon or TokenKind.Comma;
    }

    [GeneratedRegex(@"^<\*[\s/]*IF\b")]
    private static partial Regex Conditional();
}
