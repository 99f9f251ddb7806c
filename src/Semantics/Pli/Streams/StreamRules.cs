using MiniCompiler.Lexer.Pli;
using MiniCompiler.Parser;
using MiniCompiler.Parser.Pli;

namespace MiniCompiler.Semantics.Pli;

/// <summary>The options of a PUT or a GET, which may come in any order.</summary>
/// <param name="Mode">LIST, DATA or EDIT; null if there are no items.</param>
/// <param name="Lists">The items, and for EDIT their formats.</param>
/// <param name="Text">What STRING names.</param>
/// <param name="Lines">How many to skip first.</param>
internal sealed record Transfer(
    TokenKind? Mode, List<(SyntaxList<SyntaxNode> Items, SyntaxList<SyntaxNode> Formats)> Lists, SyntaxNode? Text,
    BoundExpression? Lines);

/// <summary>What PUT and GET have in common.</summary>
internal static class StreamRules
{
    public static BoundStatement Statement(StreamSyntax node, Context here)
    {
        if (node.Value.IsPresent)
            return AssignToArray(node, here);
        var errors = here.Report.Errors;
        var transfer = Read(node, here);
        return here.Report.Errors > errors ? here.Join()
            : node.Keyword.Kind == TokenKind.Put ? PutRules.Statement(transfer, here)
            : GetRules.Statement(transfer, here);
    }

    // Open = ("OPEN" | "CLOSE") Part {[","] Part} ";" .   The two files are always open, so only LINESIZE does anything.
    public static BoundStatement Open(OpenSyntax node, Context here)
    {
        List<BoundStatement> steps = [];
        var isPrint = false;
        foreach (var option in node.Options)
        {
            switch (option.Name.Word)
            {
                case "FILE" when option.Arguments is [{ FirstToken: var file }]:
                    if (file.Word is not ("SYSIN" or "SYSPRINT"))
                        return here.Refuse(here.Report.OtherFile(file));
                    isPrint = file.Word == "SYSPRINT";
                    break;
                case "LINESIZE" when option.Arguments is [var size] && isPrint:
                    var columns = here.Check(
                        ExpressionRules.Word(size, here), here.Whole(1), here.Whole(StringType.Longest), Traps.LineSize);
                    steps.Add(here.Assign(here.LibraryVariable("PliOutput", "lineSize"), columns));
                    break;
                case not ("PAGESIZE" or "STREAM" or "INPUT" or "OUTPUT" or "PRINT"):
                    var feature = $"{node.Keyword.Word} with {option.Name.Word} here";
                    return here.Refuse(here.Report.NotSupported(option.Span, feature));
            }
        }
        return here.Join(steps);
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

    private static BoundStatement AssignToArray(StreamSyntax node, Context here)
    {
        if (node.Options is [var option, ..])
            here.Report.BadStatement(option.Span, "an assignment cannot have options");
        var array = NameRules.Require<VariableSymbol>(node.Keyword, "variable", here);
        if (array is { IsEntry: true })
            here.Report.WrongKind(node.Keyword.Span, array, "an array");
        var element = array is null or { IsEntry: true } ? null : NameRules.Subscript(array, [.. node.Items], here);
        return AssignmentRules.Assign([Target.Of(element, here)], null, node.Value, isByName: false, here);
    }

    private static Transfer Read(StreamSyntax node, Context here)
    {
        var (report, isPut) = (here.Report, node.Keyword.Kind == TokenKind.Put);
        var transfer = new Transfer(
            node.Items.IsPresent ? TokenKind.List : null, node.Items.IsPresent ? [(node.Items, default)] : [], null,
            null);
        HashSet<TokenKind> seen = [];
        foreach (var option in node.Options)
        {
            var (keyword, kind) = (option.FirstToken, option.FirstToken.Kind);
            if (!seen.Add(kind)
                || (kind is TokenKind.List or TokenKind.Data or TokenKind.Edit && transfer.Mode is not null))
            {
                report.BadStatement(
                    keyword.Span,
                    kind is TokenKind.List or TokenKind.Data or TokenKind.Edit
                        ? "a statement may have only one of LIST, DATA and EDIT"
                        : $"{keyword.Word} is given twice");
                continue;
            }
            if (kind == TokenKind.Edit)
            {
                var lists = option.AsEdit().Lists.Select(list => (list.Items, list.Formats));
                transfer = transfer with { Mode = kind, Lists = [.. lists] };
                continue;
            }
            var arguments = option.AsOption().Arguments;
            switch (kind)
            {
                case TokenKind.Line or TokenKind.Copy:
                case TokenKind.Data or TokenKind.Page when !isPut:
                    report.NotSupported(keyword.Span, $"{node.Keyword.Word} {keyword.Word}");
                    break;
                case TokenKind.Data when arguments.Count == 0:
                    report.NotSupported(keyword.Span, "PUT DATA without a list");
                    break;
                case TokenKind.List or TokenKind.Data when arguments.Count > 0:
                    transfer = transfer with { Mode = kind, Lists = [(arguments, default)] };
                    break;
                case TokenKind.Skip or TokenKind.Page when arguments.IsAbsent:
                    transfer = transfer with { Lines = transfer.Lines ?? here.Whole(1) };
                    break;
                case TokenKind.Skip when arguments is [var count]:
                    transfer = transfer with { Lines = ExpressionRules.Word(count, here) };
                    break;
                case TokenKind.String when arguments is [var text]:
                    transfer = transfer with { Text = text };
                    break;
                case TokenKind.File when arguments is [{ Kind: NodeKind.Reference, FirstToken: var file }]:
                    if (file.Word is not ("SYSIN" or "SYSPRINT"))
                        report.OtherFile(file);
                    else if (file.Word == "SYSIN" == isPut)
                        report.BadStatement(
                            file.Span, isPut ? "SYSIN can only be read" : "SYSPRINT can only be written");
                    break;
                default:
                    report.BadStatement(option.Span, kind switch
                    {
                        TokenKind.Page => "PAGE takes no brackets",
                        TokenKind.List => "LIST needs items in brackets",
                        _ => $"{keyword.Word} needs one item in brackets",
                    }, kind == TokenKind.Skip ? "items to be sent go after LIST" : null);
                    break;
            }
        }
        if (transfer is { Text: { } target } && (transfer.Lines is not null || seen.Contains(TokenKind.File)))
            report.BadStatement(target.Span, "STRING goes with neither FILE, SKIP nor PAGE");
        return transfer;
    }
}
