using MiniCompiler.Lexer;
using MiniCompiler.Lexer.Pli;
using MiniCompiler.Text;

namespace MiniCompiler.Parser.Pli;

internal enum DirectiveKind { Text, Include, IncludeOnce, Activate, Deactivate, Note, Listing }

/// <summary>What the preprocessor does and PL/I has no statement for.</summary>
/// <param name="Tokens">Those between the keyword and the semicolon.</param>
internal sealed record Directive(DirectiveKind Kind, Location Place, ArraySegment<Token> Tokens);

/// <summary>
/// A file as the preprocessor sees it. Without their percent signs its statements are PL/I's own, so PL/I's parser
/// reads them. Each stretch of text between them, and each other directive, stands in the tree as a null statement.
/// </summary>
internal sealed class MacroProgram
{
    private static readonly Dictionary<string, DirectiveKind> Words = new()
    {
        ["INCLUDE"] = DirectiveKind.Include,
        ["XINCLUDE"] = DirectiveKind.IncludeOnce,
        ["ACTIVATE"] = DirectiveKind.Activate,
        ["ACT"] = DirectiveKind.Activate,
        ["DEACTIVATE"] = DirectiveKind.Deactivate,
        ["DEACT"] = DirectiveKind.Deactivate,
        ["NOTE"] = DirectiveKind.Note,
        ["PUSH"] = DirectiveKind.Listing,
        ["POP"] = DirectiveKind.Listing,
    };

    private static readonly Dictionary<string, Facility> Embedded =
        new() { ["SQL"] = Facility.Sql, ["CICS"] = Facility.Cics, ["DLI"] = Facility.Dli };

    private readonly SourceFile file;
    private readonly NameTable names;
    private readonly ArraySegment<Token> tokens;
    private readonly List<Token> kept = [];
    private readonly Dictionary<int, Directive> directives = [];
    private int index;

    public MacroProgram(SourceFile file, NameTable names)
    {
        (this.file, this.names) = (file, names);
        var textStart = PliSyntax.Instance.StartOf(file);
        tokens = new Scanner(PliLexicon.Instance, file.Text, names).ReadAll(textStart);
        var first = 0;
        while (tokens[index].Kind != TokenKind.EndOfText)
        {
            RefuseEmbedded();
            if (!StartsStatement())
            {
                index++;
                continue;
            }
            AddText(textStart, first);
            ReadStatement();
            (textStart, first, HasStatements) = (tokens[index - 1].Span.End, index, true);
        }
        AddText(textStart, first);
        kept.Add(tokens[index]);
    }

    public bool HasStatements { get; }

    public SyntaxList<SyntaxNode> Parse()
    {
        Token[] all = [new((byte)TokenKind.Semicolon, default), .. kept];
        var parser = PliSyntax.Instance.CreateParser(all);
        if (parser.Run() != ParseFailure.None)
            throw Unreadable(all[parser.Position]);
        var tree = new SyntaxTree(PliSyntax.Instance, file, names, all, parser.Cells, parser.Root);
        return tree.Root.AsProgram().Statements;
    }

    /// <summary>Null for a null statement that is one.</summary>
    public Directive? DirectiveAt(SyntaxToken semicolon) => directives.GetValueOrDefault(semicolon.Index - 1);

    private Token At(int offset) => tokens[Math.Clamp(index + offset, 0, tokens.Count - 1)];

    private void RefuseEmbedded()
    {
        if (names[At(0).Name] == "EXEC" && Embedded.TryGetValue(names[At(1).Name], out var facility))
        {
            var place = new Location(file, At(0).Span.Through(At(1).Span));
            throw new PreprocessorException(PliSyntaxMessages.Outside(facility, place));
        }
    }

    // %REPLACE is part of the grammar. So is any other percent sign, such as C's for MOD, for the sake of its message.
    private bool StartsStatement() => At(0).Kind == TokenKind.Percent && (At(1).Kind, At(2).Kind) switch
    {
        (_, TokenKind.Equal or TokenKind.Colon) =>
            index == 0 || At(-1).Kind == TokenKind.Semicolon
            || file.LineOf(At(-1).Span.Start) < file.LineOf(At(0).Span.Start),
        (TokenKind.Declare or TokenKind.If or TokenKind.Else or TokenKind.Do or TokenKind.End or TokenKind.Go
            or TokenKind.Goto or TokenKind.Select or TokenKind.When or TokenKind.Otherwise or TokenKind.Leave
            or TokenKind.Iterate or TokenKind.Semicolon, _) => true,
        _ => Words.ContainsKey(names[At(1).Name]),
    };

    private void AddText(int start, int first)
    {
        if (first < index)
            Add(DirectiveKind.Text, new TextSpan(start, At(0).Span.Start), tokens[first..index]);
    }

    private void Add(DirectiveKind kind, TextSpan span, ArraySegment<Token> contents)
    {
        directives[kept.Count] = new Directive(kind, new Location(file, span), contents);
        kept.Add(new Token((byte)TokenKind.Semicolon, span));
    }

    // Inside a procedure no statement has a percent sign, so the next one is that of its END.
    private void ReadStatement()
    {
        var isInProcedure = false;
        do
        {
            var (token, previous) = (At(0), At(-1).Kind);
            if (token.Kind == TokenKind.EndOfText)
                throw Unreadable(token);
            isInProcedure = token.Kind != TokenKind.Percent
                && (isInProcedure || (token.Kind == TokenKind.Procedure && previous == TokenKind.Colon));
            if (previous is TokenKind.Percent or TokenKind.Semicolon or TokenKind.Then or TokenKind.Else
                && At(1).Kind is not (TokenKind.Equal or TokenKind.Colon)
                && Words.TryGetValue(names[token.Name], out var kind))
            {
                ReadDirective(kind);
            }
            else if (token.Kind != TokenKind.Percent)
            {
                kept.Add(token);
            }
        }
        while (tokens[index++].Kind != TokenKind.Semicolon || isInProcedure);
    }

    private void ReadDirective(DirectiveKind kind)
    {
        var keyword = index;
        while (At(0).Kind != TokenKind.Semicolon)
            index += At(0).Kind != TokenKind.EndOfText ? 1 : throw Unreadable(At(0));
        Add(kind, tokens[keyword].Span.Through(At(0).Span), tokens[(keyword + 1)..index]);
    }

    private PreprocessorException Unreadable(Token token) =>
        new(PliSourceMessages.Unreadable(new Location(file, token.Span)));
}
