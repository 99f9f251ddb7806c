namespace MiniCompiler.Semantics.Pli;

/// <summary>The symbol tables in words, for the views.</summary>
internal static class BlockTables
{
    public static List<ScopeTable> Describe(IEnumerable<Block> blocks) =>
    [
        .. blocks.Where(block => block.Kind == BlockKind.Procedure || block.Symbols.Count > 0)
            .OrderBy(block => block.Node.Span.Start)
            .Select(Table),
    ];

    private static ScopeTable Table(Block block) =>
        new(Heading(block), Math.Max(block.Depth, 0), IsLibrary: false, block.Symbols.ConvertAll(Row))
        {
            Location = block.Node.Location,
        };

    private static string Heading(Block block) =>
        block.Kind is BlockKind.Procedure or BlockKind.Package
            ? $"{Messages.Keyword(block.Node.FirstToken)} {block.Name?.Text}"
            : $"BEGIN in line {block.Node.Location.Original.Line}";

    private static SymbolRow Row(Symbol symbol)
    {
        var (kind, type, detail) = Describe(symbol);
        return new SymbolRow(Path(symbol), kind, type, detail, symbol.Name.Location);
    }

    public static SymbolWords Describe(Symbol symbol)
    {
        var (type, detail) = symbol switch
        {
            VariableSymbol { Root.IsFaulty: false } variable => (variable.Description, Detail(variable)),
            ProcedureSymbol { Inside: var inside } =>
                ($"({string.Join(", ", inside.Parameters.Select(parameter => parameter.Description))})"
                    + (inside.Frame?.Result is { } result ? $" RETURNS ({result.Name})" : ""), ""),
            OrdinalValueSymbol { Type.Ordinal: { } ordinal } value =>
                (ordinal.Name, $"{ordinal.Values[value.Position]}"),
            _ => ("", ""),
        };
        return new SymbolWords(symbol.Kind, type, detail);
    }

    private static string Path(Symbol symbol) =>
        symbol is VariableSymbol { Parent: { } parent } ? $"{Path(parent)}.{symbol.Spelling}" : symbol.Spelling;

    private static string Detail(VariableSymbol variable)
    {
        var size = !variable.HasConstantSize ? "sized at run time"
            : variable.WholeType.Size == 1 ? "1 byte"
            : $"{variable.WholeType.Size} bytes";
        return variable.Storage switch
        {
            _ when variable.ComputedOffset is not null => size,
            _ when variable.Parent is not null => $"{size} at offset {variable.Offset}",
            StorageClass.Parameter => variable.GoesByValue ? "by value, since it never changes" : "by reference",
            StorageClass.Constant => variable.Constant?.ConstantText ?? size,
            StorageClass.Static => $"{size}, static",
            StorageClass.Controlled => $"{size}, controlled",
            StorageClass.Based => $"{size}, based",
            StorageClass.Overlay => $"{size}, over {variable.Attributes.Overlaid?.Node.Text}",
            _ => variable.IsImplicit ? $"{size}, not declared" : size,
        };
    }
}
