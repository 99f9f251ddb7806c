using MiniCompiler.Lexer.Pli;
using MiniCompiler.Parser;
using MiniCompiler.Parser.Pli;
using MiniCompiler.Text;

namespace MiniCompiler.Semantics.Pli;

/// <summary>
/// Tells an observer of each scope, declaration and use of a name. It walks the tree after the check, so it also finds
/// the names in statements that had errors, and the rules pay nothing for it. Places are those in the user's files.
/// </summary>
internal sealed class PliObserver(ISemanticObserver observer, Analysis analysis)
{
    private readonly Messages silence = new(analysis.Main.Node.Tree, new());

    /// <summary>An expression has got its value.</summary>
    public static void Evaluated(ISemanticObserver observer, SyntaxNode node, Value value, Context here)
    {
        var variable = NameRules.VariableIn(node, here);
        var role = value.ConstantText is not null ? "constant" : variable is not null ? "variable" : "value";
        observer.Evaluated(
            new ExpressionAttributes(node, here.IsTest ? "a test" : null, role, value.Type.Name, value.ConstantText)
            {
                Members = variable is null ? [] : new Info(variable).Members,
            });
    }

    public void Run()
    {
        foreach (var block in analysis.AllBlocks)
        {
            if (block.Kind != BlockKind.Outside)
                observer.Opened(block.Node.Location.Original, () => VisibleIn(block));
            var types = block.Types.Values;
            var members = types.SelectMany(type => type.Model?.Block.Symbols.Skip(1) ?? []);
            foreach (var symbol in block.Symbols.Concat(types).Concat(members).Where(IsWritten))
                observer.Declared(symbol.Name.Location.Original, new Info(symbol));
        }

        var pending = new Stack<(SyntaxNode Node, Block Block)>([(analysis.Outside.Node, analysis.Outside)]);
        while (pending.TryPop(out var item))
        {
            var block = analysis.Blocks.GetValueOrDefault(item.Node.Index, item.Block);
            Visit(item.Node, block);
            foreach (var child in item.Node.Fields().SelectMany(field => field.Nodes))
                pending.Push((child, block));
        }
    }

    private static bool IsWritten(Symbol symbol) => !symbol.Name.Name.IsNone;

    private static IEnumerable<SymbolInfo> VisibleIn(Block block) => block.Outward()
        .SelectMany(scope => scope.Symbols).Where(symbol => IsWritten(symbol) && symbol is not BuiltInSymbol)
        .Select(symbol => (SymbolInfo)new Info(symbol))
        .Concat(BuiltIns.Names.Select(name => new BuiltInInfo(name)));

    private void Visit(SyntaxNode node, Block block)
    {
        switch (node.Kind)
        {
            case NodeKind.Reference:
                VisitReference([.. node.AsReference().Parts], block);
                break;
            case NodeKind.Procedure:
                foreach (var name in node.AsProcedure().Parameters)
                    Used(name, block);
                Used(node.AsProcedure().End.Name, block.Parent!);
                break;
            case NodeKind.Begin:
                Used(node.AsBegin().End.Name, block.Parent!);
                break;
            case NodeKind.Do or NodeKind.Select:
                Used((node.Kind == NodeKind.Do ? node.AsDo().End : node.AsSelect().End).Name, block);
                break;
            case NodeKind.Leave:
                Used(node.AsLeave().Label, block);
                break;
            case NodeKind.Locate:
                Used(node.AsLocate().Variable, block);
                break;
            case NodeKind.Item: // in ALLOCATE, or in the declaration of an ENTRY
                Used(node.AsItem().Name, block);
                break;
            case NodeKind.Typed:
                Used(node.AsTyped().Name, block.FindType(node.AsTyped().Name));
                break;
        }
    }

    // Each name before a period means the structure of that name round the member.
    private void VisitReference(IReadOnlyList<PartSyntax> parts, Block block)
    {
        for (; parts.Count > 0; parts = NameRules.Qualifier(parts))
        {
            var (last, own) = (parts[^1], parts.Skip(NameRules.Qualifier(parts).Count).ToList());
            var symbol = NameRules.Find(parts, block, silence);
            if (symbol is null or BuiltInSymbol && own.Count == 1 && BuiltIns.Names.Contains(last.Name.Word))
            {
                observer.Used(last.Name.Location.Original, new BuiltInInfo(last.Name.Word));
                continue;
            }
            if (symbol is null && own.Count > 1)
                VisitReference([.. parts.SkipLast(1)], block);
            else if (symbol is null && last.Name.Index > 0 && last.Name.Previous.Kind == TokenKind.Colon)
                Used(last.Name, block.FindType(last.Name));
            foreach (var part in Enumerable.Reverse(own))
            {
                while (symbol is not null && symbol.Name.Name != part.Name.Name)
                    symbol = (symbol as VariableSymbol)?.Parent;
                Used(part.Name, symbol);
                symbol = (symbol as VariableSymbol)?.Parent;
            }
        }
    }

    private void Used(SyntaxToken name, Block block) => Used(name, name.IsAbsent ? null : NameRules.Find(name, block));

    private void Used(SyntaxToken name, Symbol? symbol)
    {
        if (symbol is not null && !name.IsMissing && name != symbol.Name)
            observer.Used(name.Location.Original, new Info(symbol));
    }

    private sealed class BuiltInInfo(string name) : SymbolInfo(name, SymbolKind.Procedure, null)
    {
        public override SymbolWords Describe() => new("built-in function", "", "");
    }

    private sealed class Info(Symbol symbol) : SymbolInfo(symbol.Spelling, KindOf(symbol), PlaceOf(symbol))
    {
        public override IEnumerable<SymbolInfo> Members =>
            ((symbol as VariableSymbol ?? (symbol as TypeSymbol)?.Model)?.Members ?? [])
                .Select(member => new Info(member));

        public override IEnumerable<SymbolInfo> Parameters =>
            ((symbol as ProcedureSymbol)?.Inside.Parameters ?? []).Select(parameter => new Info(parameter));

        public override SymbolWords Describe() => BlockTables.Describe(symbol);

        private static Location PlaceOf(Symbol symbol) => symbol.Name.Location.Original;

        private static SymbolKind KindOf(Symbol symbol) => symbol switch
        {
            VariableSymbol { Parent: not null } => SymbolKind.Field,
            VariableSymbol { IsParameter: true } => SymbolKind.Parameter,
            VariableSymbol { Storage: StorageClass.Constant } or ReplacementSymbol or OrdinalValueSymbol =>
                SymbolKind.Constant,
            VariableSymbol => SymbolKind.Variable,
            ProcedureSymbol or MissingEntrySymbol or BuiltInSymbol => SymbolKind.Procedure,
            LabelSymbol or LabelArraySymbol or FormatSymbol => SymbolKind.Label,
            TypeSymbol => SymbolKind.Type,
            _ => SymbolKind.Other,
        };
    }
}
