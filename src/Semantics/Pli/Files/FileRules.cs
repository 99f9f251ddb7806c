using System.Text;
using MiniCompiler.Lexer.Pli;
using MiniCompiler.Parser;
using MiniCompiler.Parser.Pli;

namespace MiniCompiler.Semantics.Pli;

/// <summary>
/// Files as values, and OPEN and CLOSE. A file is a record of the library, and its value is the address.
/// </summary>
internal static class FileRules
{
    /// <summary>As the length of a string, or a number, that a statement does not give.</summary>
    public const int Absent = -1;

    private const string Library = "PliFiles";

    // In the order of Attribute in lib/pli/PliFiles.def.
    private static readonly TokenKind[] Attributes =
    [
        TokenKind.Stream, TokenKind.Record, TokenKind.Input, TokenKind.Output, TokenKind.UpdateFile, TokenKind.Print,
        TokenKind.Sequential, TokenKind.Direct, TokenKind.Keyed,
    ];

    /// <summary>The f of FILE(f). A name that nothing declares is a file there.</summary>
    public static BoundExpression Address(SyntaxNode node, Context here)
    {
        if (IsName(node) && NameRules.Find(node.FirstToken, here.Block) is null
            && NameRules.VariableIn(node, here) is null)
        {
            DeclareImplicitly(node.FirstToken, here);
        }
        return Conversions.ToScalar(ExpressionRules.Scalar(node, here), FileType.Instance, here.At(node.Span));
    }

    /// <summary>
    /// The symbol, if the expression is just SYSIN or SYSPRINT, which need no record to be read or written.
    /// </summary>
    public static FileSymbol? Standard(SyntaxNode node, Context here) =>
        IsName(node) && FileSymbol.IsStandard(node.FirstToken)
            ? (NameRules.Find(node.FirstToken, here.Block) ?? DeclareImplicitly(node.FirstToken, here)) as FileSymbol
            : null;

    public static FileSymbol DeclareImplicitly(SyntaxToken name, Context here)
    {
        var file = new FileSymbol(name, NameRules.Outermost(here.Block), new AttributeSet());
        if (!FileSymbol.IsStandard(name) && !name.Tree.IsInDoubt(name.Name))
            here.Report.Implicit(file, FileType.Instance, NameRules.Visible(here, other => other is FileSymbol));
        file.Block.Add(file);
        return file;
    }

    /// <summary>The record is made at the first use, with what all declarations of the file say.</summary>
    public static Value ValueOf(FileSymbol file, Context here)
    {
        var (analysis, key) = (here.Analysis, KeyOf(file));
        if (!analysis.Files.TryGetValue(key, out var record))
        {
            var type = here.LibraryRecord(Library, "FileRecord");
            analysis.Files[key] = record =
                DeclarationRules.NewVariable(file.Spelling, type, file.Name, isGlobal: true, here);
            var start = DeclarationRules.BeforeStart(here);
            var address = start.AddressOf(start.Use(record));
            var name = Strings.Arguments(Strings.Constant(file.FullName, start), start);
            analysis.StaticPrologue.Add(start.Do(start.Call(Library, "Declare", [address, .. name])));
            var declarations = analysis.AllBlocks.Select(block => block.WithFullName(file.FullName))
                .OfType<FileSymbol>()
                .Where(other => KeyOf(other).Equals(key) && other.Attributes.FileDescription.Count > 0);
            foreach (var other in declarations.ToList())
            {
                var (description, declaring) = (other.Attributes.FileDescription, start.Declaring(other));
                BoundExpression[] arguments =
                    [address, AttributeBits(description, start), .. Environment(description, declaring)];
                analysis.StaticPrologue.Add(start.Do(start.Call(Library, "Describe", arguments)));
            }
        }
        return new Value(FileType.Instance, here.AddressOf(here.Use(record)));
    }

    // Open = ("OPEN" | "CLOSE" | "FLUSH") Opening {"," Opening} ";" .
    //   the file's attributes = those of its declarations, and those of its Opening
    public static BoundStatement Open(OpenSyntax node, Context here) => here.Join(node.Openings.Select(opening =>
        node.Keyword.Kind == TokenKind.Open
            ? Open(opening, node.Keyword, here)
            : CloseOrFlush(opening, node.Keyword, here)));

    private static BoundStatement Open(OpeningSyntax node, SyntaxToken keyword, Context here)
    {
        TokenKind[] allowed = [TokenKind.File, TokenKind.Title, TokenKind.Linesize, TokenKind.Pagesize];
        var valued =
            node.Options.Where(option => option.Kind == NodeKind.FileOption).Select(option => option.AsFileOption());
        if (FileOptions.Read(valued, keyword, allowed, here) is not { } options)
            return here.Join();
        var lineSize = options[TokenKind.Linesize] is { } columns
            ? here.Check(
                ExpressionRules.Word(columns, here), here.Whole(1), here.Whole(StringType.Longest), Traps.LineSize)
            : here.Whole(Absent);
        var pageSize = options[TokenKind.Pagesize] is { } lines
            ? here.Check(ExpressionRules.Word(lines, here), here.Whole(0), here.Whole(int.MaxValue - 1), Traps.PageSize)
            : here.Whole(Absent);
        return here.Do(here.CallTaking(
            Library, "Open",
            [
                Address(options.File, here), AttributeBits(node.Options, here), lineSize, pageSize,
                .. Environment(node.Options, here), .. options.Text(TokenKind.Title, here),
            ]));
    }

    // FILE(*) means all. What ENVIRONMENT says at CLOSE concerns tapes.
    private static BoundStatement CloseOrFlush(OpeningSyntax node, SyntaxToken keyword, Context here)
    {
        foreach (var property in node.Options.Where(option => option.Kind == NodeKind.FileProperty))
            here.Report.NotAnOptionOf(property.FirstToken, keyword);
        var valued =
            node.Options.Where(option => option.Kind == NodeKind.FileOption).Select(option => option.AsFileOption());
        if (FileOptions.Read(valued, keyword, [TokenKind.File], here) is not { File: var file })
            return here.Join();
        return here.Do((keyword.Kind, file.Kind) switch
        {
            (TokenKind.Close, NodeKind.Star) => here.Call(Library, "CloseAll"),
            (_, NodeKind.Star) => here.Call(Library, "FlushAll"),
            (TokenKind.Close, _) => here.CallBlamed(Library, "Close", Address(file, here)),
            _ => here.CallBlamed(Library, "Flush", Address(file, here)),
        });
    }

    private static bool IsName(SyntaxNode node) => node.Kind == NodeKind.Reference && node.FirstToken == node.LastToken;

    private static object KeyOf(FileSymbol file) => file.Attributes.IsInternal ? file : file.FullName;

    private static BoundExpression AttributeBits(IEnumerable<SyntaxNode> description, Context here) => here.Whole(
        description.Select(node => Array.IndexOf(Attributes, node.FirstToken.Kind)).Where(bit => bit >= 0)
            .Aggregate(0, (bits, bit) => bits | (1 << bit)));

    /// <summary>As text for lib/pli/PliTitles, with numbers in the place of named constants.</summary>
    private static BoundExpression[] Environment(IEnumerable<SyntaxNode> description, Context here)
    {
        var text = new StringBuilder();
        foreach (var option in description.Where(node => node.Kind == NodeKind.Environment)
            .SelectMany(node => node.AsEnvironment().Options))
        {
            text.Append(option.Name.Word);
            if (option.Arguments is [var argument, ..])
            {
                var isWord = IsName(argument) && NameRules.Find(argument.FirstToken, here.Block) is null;
                text.Append(isWord
                    ? $"({argument.FirstToken.Word})"
                    : $"({ExpressionRules.Constant(argument, Quantity.Value, here)})");
            }
            text.Append(' ');
        }
        return Strings.Arguments(Strings.Constant(text.ToString(), here), here);
    }
}
