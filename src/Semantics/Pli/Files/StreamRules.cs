using MiniCompiler.Lexer.Pli;
using MiniCompiler.Parser;
using MiniCompiler.Parser.Pli;

namespace MiniCompiler.Semantics.Pli;

/// <summary>The options of a PUT or a GET, which may come in any order.</summary>
internal sealed class Transfer
{
    /// <summary>LIST, DATA or EDIT; null if there is none of them.</summary>
    public TokenKind? Mode { get; set; }

    /// <summary>The items, and for EDIT their formats. DATA may have none, and then means all variables.</summary>
    public List<(SyntaxList<SyntaxNode> Items, SyntaxList<SyntaxNode> Formats)> Lists { get; } = [];

    /// <summary>What FILE names, unless that is SYSIN or SYSPRINT.</summary>
    public SyntaxNode? File { get; set; }

    /// <summary>What STRING names.</summary>
    public SyntaxNode? Text { get; set; }

    public bool StartsPage { get; set; }

    /// <summary>The one to go to first.</summary>
    public BoundExpression? Line { get; set; }

    /// <summary>How many to skip first.</summary>
    public BoundExpression? Lines { get; set; }

    /// <summary>What is read is also printed.</summary>
    public bool Copies { get; set; }
}

/// <summary>What PUT and GET have in common.</summary>
internal static class StreamRules
{
    // Stream = ("PUT" | "GET") [Arguments] {StreamOption} ";" .
    //   PAGE, LINE and SKIP act first, in that order, wherever they stand
    public static BoundStatement Statement(StreamSyntax node, Context here)
    {
        if (node.Value.IsPresent)
        {
            if (node.Options is [var option, ..])
                here.Report.OptionInAssignment(option);
            return AssignmentRules.ToKeyword(node.Keyword, node.Items, null, node.Value, here);
        }
        var errors = here.Report.Errors;
        var transfer = Read(node, here);
        return here.Report.Errors > errors ? here.Join()
            : node.Keyword.Kind == TokenKind.Put ? PutRules.Statement(transfer, here)
            : GetRules.Statement(transfer, here);
    }

    // Entry = Expression | "(" Entry {"," Entry} "DO" Iteration ")" .
    public static BoundStatement Items(
        SyntaxList<SyntaxNode> items, Context here, Func<SyntaxNode, BoundStatement> translate) =>
        here.Join(items.Select(item =>
            item.Kind == NodeKind.Parenthesized && item.AsParenthesized() is { Iteration.IsPresent: true } loop
                ? LoopRules.Iterate(loop.Iteration, () => Items(loop.Items, here, translate), here)
                : translate(item)));

    /// <summary>The address of a new record of the library, in the frame.</summary>
    public static BoundExpression NewRecord(string module, string type, Context here) =>
        here.AddressOf(here.Temporary(here.LibraryRecord(module, type)));

    private static Transfer Read(StreamSyntax node, Context here)
    {
        var (report, transfer, seen) = (here.Report, new Transfer(), new Dictionary<TokenKind, SyntaxToken>());
        if (node.Items.IsPresent)
        {
            transfer.Mode = TokenKind.List;
            transfer.Lists.Add((node.Items, default));
        }
        foreach (var option in node.Options)
        {
            var keyword = option.FirstToken;
            var isList = keyword.Kind is TokenKind.List or TokenKind.Data or TokenKind.Edit;
            if (isList && transfer.Mode is not null)
                report.SeveralLists(keyword);
            else if (!seen.TryAdd(keyword.Kind, keyword))
                report.GivenTwice(keyword);
            else if (option.Kind == NodeKind.Edit)
                transfer.Lists.AddRange(option.AsEdit().Lists.Select(list => (list.Items, list.Formats)));
            else
                Add(option.AsOption(), node.Keyword, transfer, here);
            transfer.Mode ??= isList ? keyword.Kind : null;
        }
        TokenKind[] ofFiles = [TokenKind.File, TokenKind.Skip, TokenKind.Page, TokenKind.Line];
        if (seen.TryGetValue(TokenKind.String, out var text)
            && ofFiles.Where(seen.ContainsKey).ToList() is [var other, ..])
        {
            report.OptionsClash(text, seen[other]);
        }
        return transfer;
    }

    private static void Add(OptionSyntax option, SyntaxToken statement, Transfer transfer, Context here)
    {
        var (report, arguments, isPut) = (here.Report, option.Arguments, statement.Kind == TokenKind.Put);
        switch (option.Keyword.Kind)
        {
            case TokenKind.Line or TokenKind.Page when !isPut:
            case TokenKind.Copy when isPut:
                report.NotAnOptionOf(option.Keyword, statement);
                break;
            case TokenKind.List or TokenKind.Data when arguments.Count > 0:
                transfer.Lists.Add((arguments, default));
                break;
            case TokenKind.Data:
                break;
            case TokenKind.Page when arguments.IsAbsent:
                transfer.StartsPage = true;
                break;
            case TokenKind.Copy
                when arguments.IsAbsent || (arguments is [var file] && FileRules.Standard(file, here) is not null):
                transfer.Copies = true;
                break;
            case TokenKind.Skip when arguments.Count <= 1:
                transfer.Lines = arguments is [var count] ? ExpressionRules.Word(count, here) : here.Whole(1);
                break;
            case TokenKind.Line when arguments is [var line]:
                transfer.Line = ExpressionRules.Word(line, here);
                break;
            case TokenKind.String when arguments is [var text]:
                transfer.Text = text;
                break;
            case TokenKind.File when arguments is [var file]:
                if (FileRules.Standard(file, here) is not { } standard)
                    transfer.File = file;
                else if (standard.FullName == FileSymbol.StandardInput == isPut)
                    report.WrongDirection(file.Span, standard, isPut);
                break;
            case TokenKind.Page or TokenKind.Copy:
                report.TakesNoBrackets(option);
                break;
            case TokenKind.List:
                report.ListNeedsItems(option);
                break;
            default:
                report.NeedsOneItem(option, mayBeMeantAsList: option.Keyword.Kind == TokenKind.Skip);
                break;
        }
    }
}
