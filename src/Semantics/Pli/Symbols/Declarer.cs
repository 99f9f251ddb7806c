using MiniCompiler.Lexer.Pli;
using MiniCompiler.Parser;
using MiniCompiler.Parser.Pli;
using OpenStructures = System.Collections.Generic.List<(int Level, MiniCompiler.Semantics.Pli.VariableSymbol Symbol)>;

namespace MiniCompiler.Semantics.Pli;

/// <summary>Makes the symbols of DECLARE, DEFINE and %REPLACE, and completes them when all are known.</summary>
internal sealed class Declarer(Analysis analysis)
{
    public const int DeepestLevel = 15;

    private readonly Messages report = analysis.Report;
    private readonly List<VariableSymbol> variables = [];
    private readonly List<VariableSymbol> entries = [];

    public void Collect(SyntaxNode node, Block block)
    {
        switch (node.Kind)
        {
            case NodeKind.Declare:
                Declare(node.AsDeclare().Items, [], [], block);
                break;
            case NodeKind.Replace when !node.HasError:
                foreach (var item in node.AsReplace().Items)
                    Replace(item, block);
                break;
            case NodeKind.Default when !node.HasError:
                block.Defaults.AddRange(node.AsDefault().Rules.Select(rule => DefaultRule.Read(rule, block, report)));
                break;
            case NodeKind.Alias:
                var isFaulty = node.HasError || AttributeSet.Read(node.AsAlias().Attributes, block, report).IsFaulty;
                AddType(new TypeSymbol(node.AsAlias().Name, block, node) { IsFaulty = isFaulty });
                break;
            case NodeKind.Ordinal:
                DefineOrdinal(node.AsOrdinal(), block);
                break;
            case NodeKind.Structure:
                DefineStructure(node.AsStructure(), block);
                break;
        }
    }

    /// <summary>The variable that the procedure has declared by this name, or else a new one.</summary>
    public VariableSymbol Parameter(SyntaxToken name, Block block)
    {
        var declared = block.WithFullName(name.Word);
        if (declared is not VariableSymbol { IsParameter: false } parameter)
        {
            parameter = new VariableSymbol(name, block, new AttributeSet(), null) { IsImplicit = true };
            parameter.IsFaulty = declared is not null || name.IsMissing;
            variables.Add(parameter);
            if (declared is not { IsFaulty: true })
                Add(parameter);
        }
        else if (parameter.Attributes.Storage is { Kind: not TokenKind.Controlled } storage && !parameter.IsFaulty)
        {
            parameter.IsFaulty = report.NotForParameter(storage).IsError;
        }
        parameter.IsParameter = true;
        return parameter;
    }

    public void Add(Symbol symbol)
    {
        if (symbol.Block.Add(symbol) is not { } earlier)
            return;
        if (!symbol.Name.Tree.IsInDoubt(symbol.Name.Name))
            report.DeclaredTwice(symbol, earlier);
        earlier.IsFaulty = true;
    }

    public void Finish()
    {
        variables.ForEach(DefaultRule.Complete);
        new LikeExpander(report, NewVariable).Run([.. variables]);
        foreach (var variable in variables.Where(variable => variable.Parent is null))
            variable.Storage = StorageOf(variable);
        entries.ForEach(LinkEntry);

        // The p of BASED(p) needs no declaration.
        foreach (var variable in variables)
        {
            if (variable.Attributes.Locator is { } locator)
                NameRules.DeclarePointer(locator, variable.Block);
        }
    }

    public static StorageClass StorageOf(VariableSymbol variable) => variable.Attributes.Storage?.Kind switch
    {
        TokenKind.Controlled => StorageClass.Controlled,
        _ when variable.IsParameter => StorageClass.Parameter,
        TokenKind.Static => StorageClass.Static,
        TokenKind.Based => StorageClass.Based,
        TokenKind.Defined => StorageClass.Overlay,
        TokenKind.Value => StorageClass.Constant,
        _ when variable.Storage == StorageClass.Based => StorageClass.Based,
        null when variable.Leaves.All(leaf => leaf.Attributes.Values is not null) => StorageClass.Constant,
        _ when variable.Attributes.External is not null || variable.Block.Depth < 0 => StorageClass.Static,
        _ => StorageClass.Automatic,
    };

    // Several files may include the same text, so an equal replacement may come again.
    private void Replace(ReplacementSyntax node, Block block)
    {
        if (block.WithFullName(node.Name.Word) is ReplacementSymbol earlier && earlier.Value.Text == node.Value.Text)
            return;
        var symbol = new ReplacementSymbol(node.Name, block, node.Value);
        var constant = node.Value.Kind == NodeKind.Unary ? node.Value.AsUnary().Operand : node.Value;
        if (constant.Kind is not (NodeKind.Literal or NodeKind.RepeatedString))
            symbol.IsFaulty = report.BadReplacement(node.Value).IsError;
        Add(symbol);
    }

    private void AddType(TypeSymbol type)
    {
        if (!type.Block.Types.TryAdd(type.Name.Name, type) && !type.Name.IsMissing)
            report.DeclaredTwice(type, type.Block.Types[type.Name.Name]);
    }

    // Ordinal = "DEFINE" "ORDINAL" name "(" Items ")" {Attribute} ";" .
    private void DefineOrdinal(OrdinalSyntax node, Block block)
    {
        var type = new TypeSymbol(node.Name, block, node) { IsFaulty = node.HasError };
        AddType(type);
        foreach (var (position, member) in node.Members.Index())
        {
            if (member.Name.IsPresent)
                Add(new OrdinalValueSymbol(member.Name, type, position));
            else
                type.IsFaulty = report.Needs(member.Span, Wanted.Member).IsError;
        }
    }

    // Structure = "DEFINE" "STRUCTURE" Items ";" .
    private void DefineStructure(StructureSyntax node, Block block)
    {
        var scope = new Block(BlockKind.Begin, node, block);
        Declare(node.Items, [], [], scope);
        var roots = scope.Symbols.Where(symbol => symbol is not VariableSymbol { Parent: not null }).ToList();
        if (roots is [VariableSymbol { Members.Count: > 0, Attributes: { Bounds: null, Storage: null } } model])
        {
            model.Storage = StorageClass.Based;
            AddType(new TypeSymbol(model.Name, block, node) { Model = model, IsFaulty = model.IsFaulty });
            return;
        }
        if (!node.HasError)
            report.NeedsOneStructure(node.Items[0].Span);
        roots.ForEach(root => AddType(new TypeSymbol(root.Name, block, node) { IsFaulty = true }));
    }

    /// <param name="factors">The items whose brackets are round these, and whose attributes they share.</param>
    /// <param name="open">The structures that a higher level number would go into, the innermost last.</param>
    private void Declare(SyntaxList<ItemSyntax> items, List<ItemSyntax> factors, OpenStructures open, Block block)
    {
        foreach (var item in items)
        {
            factors.Add(item);
            if (item.Items.IsPresent)
                Declare(item.Items, factors, open, block);
            else
                Declare(item.Name, factors, open, block);
            factors.RemoveAt(factors.Count - 1);
        }
    }

    private void Declare(SyntaxToken name, List<ItemSyntax> items, OpenStructures open, Block block)
    {
        var isDamaged = items[0].Node.HasError;
        var attributes = isDamaged ? new AttributeSet() : AttributeSet.Read(items, block, report);
        var isFaulty = isDamaged || attributes.IsFaulty
            || (attributes.Set is { } set && report.OnlyInAllocate(set.Keyword).IsError);
        var mayBeConstant = attributes is { IsVariable: false, Storage: null, Bounds: null, Initial: null }
            && items.TrueForAll(item => item.Level.IsAbsent) && !IsParameter(name, block);
        analysis.HasLabelVariables |= attributes.Kind == TokenKind.Label;
        switch (attributes.Kind)
        {
            case TokenKind.Builtin:
                Add(new BuiltInSymbol(name, block) { IsFaulty = isFaulty });
                return;
            case TokenKind.Condition:
                Add(new ConditionSymbol(name, block) { IsFaulty = isFaulty });
                return;
            case TokenKind.File when mayBeConstant:
            case null when mayBeConstant && FileSymbol.IsStandard(name):
                Add(new FileSymbol(name, block, attributes) { IsFaulty = isFaulty });
                return;
            case TokenKind.Entry when mayBeConstant:
                entries.Add(new VariableSymbol(name, block, attributes, null) { IsFaulty = isFaulty });
                return;
        }

        var number = items.Select(item => item.Level).LastOrDefault(token => token.IsPresent, items[0].Level);
        var level = number.IsAbsent ? 1 : int.TryParse(number.Text, out var parsed) ? parsed : 0;
        open.RemoveAll(outer => outer.Level >= level);
        if (!isDamaged && (level < 1 || (level > 1 && open.Count == 0) || open.Count == DeepestLevel))
        {
            var isTooDeep = open.Count == DeepestLevel;
            isFaulty =
                (isTooDeep ? report.TooManyLevels(number, DeepestLevel) : report.LevelOutsideStructure(number)).IsError;
            open.Clear();
        }
        var symbol = NewVariable(name, block, attributes, open.Count == 0 ? null : open[^1].Symbol);
        symbol.Root.IsFaulty |= isFaulty;
        open.Add((level, symbol));
    }

    private static bool IsParameter(SyntaxToken name, Block block) =>
        block.Kind == BlockKind.Procedure && block.Node.AsProcedure().Parameters.Any(other => other.Name == name.Name);

    /// <summary>
    /// An ENTRY that is no variable announces a procedure, whose own heading then says how to call it.
    /// </summary>
    private void LinkEntry(VariableSymbol entry)
    {
        var (name, alias) = (entry.Name, entry.Attributes.ExternalName);
        if (alias is null && NameRules.Find(name, entry.Block) is ProcedureSymbol or MissingEntrySymbol)
            return;
        var external = alias is { } text ? LiteralRules.Split(text).Body.ToUpperInvariant() : name.Word;
        var procedure = analysis.Outside.Symbols.OfType<ProcedureSymbol>()
            .FirstOrDefault(other => other.FullName == external || ExternalNameOf(other.Inside) == external);
        if (procedure is null)
            analysis.MissingProcedures.Add(external);
        if (procedure?.Block != entry.Block || procedure.FullName != name.Word)
        {
            Add(procedure is null
                ? new MissingEntrySymbol(name, entry.Block, external) { IsFaulty = entry.IsFaulty }
                : new ProcedureSymbol(name, entry.Block, procedure.Inside));
        }
    }

    private static string? ExternalNameOf(Block procedure) => procedure.Node.AsProcedure().Options
        .Where(option => option.Kind == NodeKind.Attribute).SelectMany(option => option.AsAttribute().Arguments)
        .Where(name => name.FirstToken.Kind == TokenKind.Text)
        .Select(name => LiteralRules.Split(name.FirstToken).Body.ToUpperInvariant()).FirstOrDefault();

    private VariableSymbol NewVariable(SyntaxToken name, Block block, AttributeSet attributes, VariableSymbol? parent)
    {
        var symbol = new VariableSymbol(name, block, attributes, parent);
        parent?.Members.Add(symbol);
        variables.Add(symbol);

        // The members of a structure that is declared twice would all be reported again.
        if (parent is null || parent.Name.Name.IsNone || block.WithFullName(parent.FullName) == parent)
            Add(symbol);
        return symbol;
    }
}
