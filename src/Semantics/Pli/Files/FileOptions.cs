using MiniCompiler.Lexer.Pli;
using MiniCompiler.Parser;
using MiniCompiler.Parser.Pli;

namespace MiniCompiler.Semantics.Pli;

/// <summary>The options with brackets in OPEN, CLOSE or a statement for records. They may come in any order.</summary>
internal sealed class FileOptions
{
    private readonly Dictionary<TokenKind, FileOptionSyntax> options = [];

    public SyntaxNode File => options[TokenKind.File].Value;

    public SyntaxNode? this[TokenKind keyword] => options.TryGetValue(keyword, out var option) ? option.Value : null;

    /// <summary>Null after an error.</summary>
    public static FileOptions? Read(
        IEnumerable<FileOptionSyntax> nodes, SyntaxToken statement, TokenKind[] allowed, Context here)
    {
        var (read, errors) = (new FileOptions(), here.Report.Errors);
        foreach (var node in nodes)
        {
            if (!allowed.Contains(node.Keyword.Kind))
                here.Report.NotAnOptionOf(node.Keyword, statement);
            else if (!read.options.TryAdd(node.Keyword.Kind, node))
                here.Report.GivenTwice(node.Keyword);
        }
        if (here.Report.Errors == errors)
            read.Require(TokenKind.File, statement, here);
        return here.Report.Errors == errors ? read : null;
    }

    public bool Require(TokenKind keyword, SyntaxToken statement, Context here) =>
        options.ContainsKey(keyword) || !here.Report.OptionMissing(statement, keyword).IsError;

    /// <summary>Reports it if more than one of these is given.</summary>
    public void AllowOneOf(TokenKind[] keywords, Context here)
    {
        if (options.Values.Where(option => keywords.Contains(option.Keyword.Kind)).ToList()
            is [var first, var second, ..])
        {
            here.Report.OptionsClash(second.Keyword, first.Keyword);
        }
    }

    /// <summary>An option's value as the library takes a string, whose length tells if it is absent.</summary>
    public BoundExpression[] Text(TokenKind keyword, Context here) => this[keyword] is { } node
        ? Strings.Arguments(Conversions.ToCharacters(ExpressionRules.Scalar(node, here), here.At(node.Span)), here)
        : [here.Whole(0, Code.Address), here.Whole(FileRules.Absent)];
}
