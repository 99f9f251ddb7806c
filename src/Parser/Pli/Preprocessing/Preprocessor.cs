using System.Text;
using MiniCompiler.Lexer;
using MiniCompiler.Lexer.Pli;
using MiniCompiler.Text;

namespace MiniCompiler.Parser.Pli;

/// <summary>What %INCLUDE asks for: <c>member</c>, <c>library(member)</c> or <c>'file'</c>.</summary>
internal sealed record IncludeName(string? Library, string Member, Location Place);

/// <exception cref="PreprocessorException">There is no such file.</exception>
internal delegate SourceFile IncludeFinder(IncludeName name);

/// <summary>
/// PL/I's preprocessor for one file and those that it includes. <see cref="MacroActivation"/> carries out the
/// statements; this class obeys the directives, of which the chief one is to copy text with active names replaced.
/// </summary>
internal sealed class Preprocessor(IncludeFinder findInclude, DiagnosticBag diagnostics)
{
    // The severity from which IBM's %NOTE is an error.
    private const int LeastError = 8;

    // In characters, so that even empty files cannot be included without end.
    private const int CostOfFile = 1_000;

    private readonly SplicedText output = new();
    private readonly HashSet<string> included = [];

    private MacroState State => field ??= new MacroState();

    /// <summary>The file itself if it has nothing for the preprocessor; null after an error.</summary>
    public SourceFile? Run(SourceFile file)
    {
        if (!file.Text.Contains('%') && !file.Text.Contains("EXEC", StringComparison.OrdinalIgnoreCase))
            return file;
        try
        {
            var program = new MacroProgram(file, State.Names);
            if (!program.HasStatements)
                return file;
            new MacroActivation(State, program, Obey).RunFile();
            output.Add("\n", new Location(file, new TextSpan(file.Text.Length, file.Text.Length)));
            return output.ToFile(file.Name);
        }
        catch (PreprocessorException error)
        {
            diagnostics.Add(error.Reason);
            return null;
        }
    }

    private void Obey(Directive directive)
    {
        var (file, tokens) = (directive.Place.File, directive.Tokens);
        if (directive.Kind == DirectiveKind.Text)
            CopyText(directive);
        else if (directive.Kind == DirectiveKind.Note)
            Note(directive);
        else if (directive.Kind != DirectiveKind.Listing)
            Split(tokens).ForEach(item => ObeyItem(directive, item, file));
    }

    private void ObeyItem(Directive directive, ArraySegment<Token> item, SourceFile file)
    {
        var place = item.Count == 0 ? directive.Place : new Location(file, item[0].Span.Through(item[^1].Span));
        if (directive.Kind is DirectiveKind.Include or DirectiveKind.IncludeOnce)
        {
            Include(NameIn(item, place), isOnce: directive.Kind == DirectiveKind.IncludeOnce);
            return;
        }
        if (item is not [{ Name: { IsNone: false } name }, ..] || item.Count > 2)
            throw new PreprocessorException(PliSourceMessages.Unreadable(place));
        State.Activities[name] = directive.Kind == DirectiveKind.Deactivate ? Activity.None
            : item is [_, var how] && State.Names[how.Name] != "RESCAN" ? Activity.Scan
            : Activity.Rescan;
    }

    private static IncludeName NameIn(ArraySegment<Token> item, Location place)
    {
        return item switch
        {
            [{ Kind: TokenKind.Text } path] => new(null, MacroExpressions.Unquote(TextOf(path)), place),
            [{ Name.IsNone: false }] or [{ Name.IsNone: false }, { Kind: TokenKind.Period }, _] =>
                new(null, place.File.TextOf(place.Span), place),
            [{ Kind: TokenKind.LeftParenthesis }, var member, _] => new(null, TextOf(member), place),
            [var library, { Kind: TokenKind.LeftParenthesis }, var member, _] =>
                new(TextOf(library), TextOf(member), place),
            _ => throw new PreprocessorException(PliSourceMessages.Unreadable(place)),
        };

        string TextOf(Token token) => place.File.TextOf(token.Span);
    }

    private void Include(IncludeName name, bool isOnce)
    {
        using var level = State.Enter(PreprocessorLimit.Includes, name.Place);
        var file = findInclude(name);
        State.Use(PreprocessorLimit.Characters, file.Text.Length + CostOfFile, name.Place);
        if (included.Add(file.Name) || !isOnce)
            new MacroActivation(State, new MacroProgram(file, State.Names), Obey).RunFile();
    }

    // %NOTE('text' [, severity]);
    private void Note(Directive note)
    {
        var file = note.Place.File;
        if (note.Tokens is not [{ Kind: TokenKind.LeftParenthesis }, { Kind: TokenKind.Text } text, .. var rest, _])
            throw MacroExpressions.Refuse(note.Place);
        var severity = rest is [_, var number] ? ((MacroValue)file.TextOf(number.Span)).ToNumber(note.Place) : 0;
        var words = MacroExpressions.Unquote(file.TextOf(text.Span));
        if (severity >= LeastError)
            throw new PreprocessorException(PliSourceMessages.Note(note.Place, words, isError: true));
        if (severity > 0)
            diagnostics.Add(PliSourceMessages.Note(note.Place, words, isError: false));
    }

    private void CopyText(Directive text)
    {
        var (file, copied) = (text.Place.File, text.Place.Span.Start);
        State.Use(PreprocessorLimit.Characters, text.Place.Span.Length, text.Place);
        foreach (var (span, value) in Replacements(file.Text, text.Tokens, span => new Location(file, span)))
        {
            output.Copy(file, new TextSpan(copied, span.Start));
            output.Add(value, new Location(file, span));
            copied = span.End;
        }
        var end = text.Place.Span.End;
        output.Copy(file, new TextSpan(copied, end));
        output.Add(" ", new Location(file, new TextSpan(end, end)));
    }

    /// <summary>Each active name, with its arguments if it is a procedure, and what it stands for.</summary>
    private IEnumerable<(TextSpan Span, string Value)> Replacements(
        string text, ArraySegment<Token> tokens, Func<TextSpan, Location> placeOf)
    {
        for (var index = 0; index < tokens.Count; index++)
        {
            var (name, span) = (tokens[index].Name, tokens[index].Span);
            var (activity, place) = (State.Activities.GetValueOrDefault(name), placeOf(span));
            if (activity == Activity.None)
                continue;
            MacroValue value;
            if (State.Procedures.TryGetValue(name, out var procedure))
            {
                var list = procedure.Syntax.Parameters.Count > 0 ? Bracketed(tokens[(index + 1)..], place) : default;
                List<MacroValue> arguments = list.Count <= 2 ? [] : Split(list[1..^1]).ConvertAll(argument =>
                    (MacroValue)(argument is []
                        ? ""
                        : Rescan(text[argument[0].Span.Start..argument[^1].Span.End], place)));
                value = new MacroActivation(State, procedure.Home, Obey).Call(procedure, arguments, place);
                index += list.Count;
            }
            else if (!State.Globals.TryGetValue(name, out value))
            {
                throw new PreprocessorException(PliSourceMessages.Undeclared(place));
            }
            State.Use(PreprocessorLimit.Characters, $"{value}".Length, place);
            yield return (
                span.Through(tokens[index].Span), activity == Activity.Scan ? $"{value}" : Rescan($"{value}", place));
        }
    }

    private string Rescan(string text, Location place)
    {
        using var level = State.Enter(PreprocessorLimit.Rescans, place);
        var (result, copied) = (new StringBuilder(), 0);
        var tokens = new Scanner(PliLexicon.Instance, text, State.Names).ReadAll();
        foreach (var (span, value) in Replacements(text, tokens, _ => place))
        {
            result.Append(text.AsSpan(copied..span.Start)).Append(value);
            copied = span.End;
        }
        return result.Append(text.AsSpan(copied)).ToString();
    }

    private static int Nesting(Token token) =>
        token.Kind switch { TokenKind.LeftParenthesis => 1, TokenKind.RightParenthesis => -1, _ => 0 };

    /// <summary>From an opening bracket at the start through its partner; nothing if there is none.</summary>
    private static ArraySegment<Token> Bracketed(ArraySegment<Token> tokens, Location place)
    {
        if (tokens is not [{ Kind: TokenKind.LeftParenthesis }, ..])
            return default;
        for (var (index, depth) = (0, 0); index < tokens.Count; index++)
        {
            if ((depth += Nesting(tokens[index])) == 0)
                return tokens[..(index + 1)];
        }
        throw new PreprocessorException(PliSourceMessages.OpenArguments(place));
    }

    /// <summary>At the commas that stand in no brackets.</summary>
    private static List<ArraySegment<Token>> Split(ArraySegment<Token> tokens)
    {
        List<ArraySegment<Token>> items = [];
        var start = 0;
        for (var (index, depth) = (0, 0); index < tokens.Count; index++)
        {
            if ((depth += Nesting(tokens[index])) == 0 && tokens[index].Kind == TokenKind.Comma)
            {
                items.Add(tokens[start..index]);
                start = index + 1;
            }
        }
        return [.. items, tokens[start..]];
    }
}
