using MiniCompiler.Lexer.Pli;
using MiniCompiler.Parser;
using MiniCompiler.Parser.Pli;

namespace MiniCompiler.Semantics.Pli;

/// <summary>
/// The first pass: finds the blocks of a program, their procedures and their labels, since a name may be used before
/// its declaration. It hands the declarations to a <see cref="Declarer"/>. Nothing is evaluated yet.
/// </summary>
internal sealed class Collector(Analysis analysis, SyntaxNode main)
{
    private readonly Messages report = analysis.Report;
    private readonly Declarer declarer = new(analysis);
    private readonly List<(SyntaxNode Subscript, LabelSymbol Label)> indexedLabels = [];
    private readonly List<(SyntaxToken Name, Block Block)> calls = [];

    public void Run(SyntaxList<SyntaxNode> statements)
    {
        Collect(statements, analysis.Outside, null);
        indexedLabels.ForEach(AddToArray);
        declarer.Finish();

        // CALL of a name that nothing declares means a built-in subroutine, or else an external procedure.
        foreach (var (name, block) in calls)
        {
            var symbol = NameRules.Find(name, block);
            if (symbol is null or BuiltInSymbol && BuiltInSubroutines.IsMeant(name))
                analysis.SetsReturnCode |= BuiltInSubroutines.SetsReturnCode(name);
            else if (symbol is null && !name.IsMissing)
                analysis.MissingProcedures.Add(name.Word);
        }
    }

    private void Collect(IEnumerable<SyntaxNode> statements, Block block, SyntaxNode? loop)
    {
        List<SyntaxToken> labels = [];
        var disabled = block.Disabled;
        foreach (var node in statements)
        {
            if (node.Kind == NodeKind.Label)
                labels.Add(node.AsLabel().Name);
            if (node.Kind == NodeKind.Prefix)
                disabled = Conditions.Prefix(node.AsPrefix(), disabled);
            if (node.Kind is NodeKind.Label or NodeKind.Prefix)
                continue;
            if (node.Kind == NodeKind.Procedure)
                CollectProcedure(node.AsProcedure(), [.. labels], disabled, block);
            else if (node.Kind == NodeKind.Package)
                CollectPackage(node.AsPackage(), [.. labels], disabled, block);
            else if (node.Kind == NodeKind.FormatStatement)
                labels.ForEach(name => declarer.Add(new FormatSymbol(name, block, node.AsFormatStatement())));
            else
                labels.ForEach(name => declarer.Add(NewLabel(name, block, loop)));
            labels.Clear();
            disabled = block.Disabled;
            CollectInside(node, block, loop);
        }
        labels.ForEach(name => declarer.Add(NewLabel(name, block, loop)));
    }

    private void CollectInside(SyntaxNode node, Block block, SyntaxNode? loop)
    {
        switch (node.Kind)
        {
            case var _ when StatementRules.IsDeclaration(node):
                declarer.Collect(node, block);
                break;
            case NodeKind.IndexedLabel when !node.HasError:
                if (node.AsIndexedLabel().Targets is [{ Parts: [{ Arguments: [var subscript] } part] }])
                    indexedLabels.Add(
                        (subscript, analysis.IndexedLabels[node.Index] = NewLabel(part.Name, block, loop)));
                else
                    report.BadIndexedLabel(node);
                break;
            case NodeKind.If:
                CollectUnits([node.AsIf().Then, node.AsIf().Else], block, loop);
                break;
            case NodeKind.Do:
                Collect(node.AsDo().Body, block, LoopRules.IsLoop(node.AsDo()) ? node : loop);
                break;
            case NodeKind.Select:
                CollectUnits(
                    [.. node.AsSelect().Whens.Select(when => when.Body), node.AsSelect().Otherwise], block, loop);
                break;
            case NodeKind.Begin:
                Collect(node.AsBegin().Body, Open(BlockKind.Begin, node, block), null);
                break;
            case NodeKind.On:
                block.HasOnStatement = analysis.HasOnUnits = true;
                var handled = node.AsOn().Conditions.Select(name => Conditions.Named(name.Name)?.Condition).ToList();
                analysis.HandlesZeroDivide |= handled.Contains(Condition.ZeroDivide);
                analysis.HandlesFinish |= handled.Contains(Condition.Finish);
                if (node.AsOn().Unit is { IsPresent: true } unit)
                    Collect([unit], Open(BlockKind.OnUnit, node, block), null);
                break;
            case NodeKind.Return:
                block.Owner.IsFunction |= node.AsReturn().Value.IsPresent;
                break;
            case NodeKind.Call:
                calls.Add((node.AsCall().Callee.Parts[0].Name, block));
                analysis.CalledNames.Add(calls[^1].Name.Name);
                break;
            case NodeKind.Unsupported:
                report.UnsupportedKeyword(node.FirstToken, isStatement: true);
                break;
        }
    }

    // The grammar takes a label with a subscript for a whole statement, so here it would part THEN from the real one.
    private void CollectUnits(SyntaxList<SyntaxNode>[] units, Block block, SyntaxNode? loop)
    {
        foreach (var unit in units)
        {
            if (unit is [.., { Kind: NodeKind.IndexedLabel, HasError: false } label])
                report.NotSupported(label.Span, Feature.IndexedLabelAsUnit);
            Collect(unit, block, loop);
        }
    }

    private void CollectProcedure(ProcedureSyntax procedure, SyntaxToken[] labels, Disabled disabled, Block outer)
    {
        var block = Open(BlockKind.Procedure, procedure, outer);
        (block.Names, block.IsMain, block.Disabled) = (labels, procedure.Node.Index == main.Index, disabled);
        foreach (var name in labels)
            declarer.Add(new ProcedureSymbol(name, outer, block) { IsFaulty = procedure.Node.FirstToken.IsMissing });
        Collect(procedure.Body, block, null);

        // RETURN (e) makes a function of a procedure without RETURNS, but not of the main one.
        block.IsFunction = (block.IsFunction && !block.IsMain)
            || procedure.Options.Any(option => option.Kind == NodeKind.Returns);
        block.Parameters.AddRange(procedure.Parameters.Select(name => declarer.Parameter(name, block)));
    }

    // Without EXPORTS, all its procedures are external.
    private void CollectPackage(PackageSyntax package, SyntaxToken[] labels, Disabled disabled, Block outer)
    {
        if (outer.Kind != BlockKind.Outside)
        {
            report.NestedPackage(package);
            return;
        }
        var block = Open(BlockKind.Package, package, outer);
        (block.Names, block.Disabled) = (labels, disabled);
        Collect(package.Body, block, null);
        foreach (var procedure in block.Symbols.OfType<ProcedureSymbol>())
        {
            if (package.Exports.IsAbsent
                || package.Exports.Any(
                    name => name.Kind == NodeKind.Star || name.FirstToken.Name == procedure.Name.Name))
            {
                declarer.Add(new ProcedureSymbol(procedure.Name, outer, procedure.Inside));
            }
        }
    }

    private static LabelSymbol NewLabel(SyntaxToken name, Block block, SyntaxNode? loop)
    {
        var label = new LabelSymbol(name, block, loop);
        block.Labels.Add(label);
        return label;
    }

    // Older programs also declare the array, as LABEL.
    private void AddToArray((SyntaxNode Subscript, LabelSymbol Label) element)
    {
        var (name, block) = (element.Label.Name, element.Label.Block);
        if (block.WithFullName(name.Word)
            is VariableSymbol { Attributes.Kind: TokenKind.Label, IsParameter: false } declared)
        {
            block.Remove(declared);
        }
        if (block.WithFullName(name.Word) is not LabelArraySymbol array)
            declarer.Add(array = new LabelArraySymbol(name, block));
        array.Elements.Add(element);
    }

    private Block Open(BlockKind kind, SyntaxNode node, Block outer)
    {
        var block = new Block(kind, node, outer);
        analysis.Blocks.Add(node.Index, block);
        return block;
    }
}
