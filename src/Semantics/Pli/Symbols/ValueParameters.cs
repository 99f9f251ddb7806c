using MiniCompiler.Lexer.Pli;
using MiniCompiler.Parser;
using MiniCompiler.Parser.Pli;

namespace MiniCompiler.Semantics.Pli;

/// <summary>
/// Finds the parameters that can go by value, in a register, without the program being able to tell. PL/I passes
/// everything by reference, so that holds only if nothing changes the argument while the call lasts. Two facts spread
/// along the calls until nothing is new:
/// <code>
///   changed    assigned to, or passed to a parameter that is changed
///   unsteady   may change while its own procedure waits in a call; so may a parameter that it is passed to
/// </code>
/// </summary>
internal sealed class ValueParameters(Analysis analysis)
{
    private readonly List<(VariableSymbol Argument, VariableSymbol Parameter)> passes = [];
    private readonly List<Passing> passings = [];
    private readonly List<VariableSymbol> ofEntries = [];
    private readonly Messages silence = new(analysis.Main.Node.Tree, new());
    private readonly HashSet<VariableSymbol> changed = [];
    private readonly HashSet<VariableSymbol> unsteady = [];

    public void Run()
    {
        var parameters = analysis.Blocks.Values.Where(block => !block.IsMain).SelectMany(block => block.Parameters);
        if (!parameters.Any())
            return;
        Survey();
        StridedParameters.Mark(passings, ofEntries, analysis);

        // What lies under an overlay can be changed by another name.
        foreach (var overlay in analysis.Blocks.Values.SelectMany(block => block.Symbols).OfType<VariableSymbol>())
        {
            if (overlay.Attributes.Overlaid is { } target && Find(target, overlay.Block) is VariableSymbol under)
                Expose(under);
        }
        Spread(changed, passes.ToLookup(pass => pass.Parameter, pass => pass.Argument));
        unsteady.UnionWith(passes.Where(pass => changed.Contains(pass.Parameter)).Select(pass => pass.Argument));
        unsteady.UnionWith(changed.Where(symbol => symbol.Storage == StorageClass.Parameter));
        Spread(unsteady, passes.ToLookup(pass => pass.Argument, pass => pass.Parameter));
        foreach (var parameter in parameters)
            parameter.IsSteady = !unsteady.Contains(parameter);
    }

    private static void Spread(HashSet<VariableSymbol> symbols, ILookup<VariableSymbol, VariableSymbol> edges)
    {
        var pending = new Stack<VariableSymbol>(symbols);
        while (pending.TryPop(out var symbol))
        {
            foreach (var next in edges[symbol].Where(symbols.Add))
                pending.Push(next);
        }
    }

    private void Expose(VariableSymbol variable)
    {
        changed.Add(variable);
        unsteady.Add(variable);
    }

    private void Survey()
    {
        var pending = new Stack<(SyntaxNode Node, Block Block, bool IsTarget)>();
        foreach (var outermost in analysis.Blocks.Values.Where(block => block.Depth == 0))
            pending.Push((outermost.Node, outermost, false));
        while (pending.TryPop(out var item))
        {
            var (node, block) = (item.Node, analysis.Blocks.GetValueOrDefault(item.Node.Index, item.Block));
            if (node.Kind == NodeKind.Reference)
                Note(node.AsReference(), block, item.IsTarget);
            var isGet = node.Kind == NodeKind.Stream && node.FirstToken.Kind == TokenKind.Get;
            var isInput = isGet || (item.IsTarget && node.Kind != NodeKind.Reference);
            foreach (var field in node.Fields())
            {
                var isTarget = isInput || IsTarget(node, field.Nodes);
                foreach (var child in field.Nodes)
                    pending.Push((child, block, isTarget));
            }
        }
    }

    // Targets come first in their nodes. PUT STRING and REPLY change their variables.
    private static bool IsTarget(SyntaxNode node, IEnumerable<SyntaxNode> field) => node.Kind switch
    {
        NodeKind.Assignment or NodeKind.Iteration => field.Any(child => child.FirstToken == node.FirstToken),
        NodeKind.Option => node.FirstToken.Kind == TokenKind.String,
        NodeKind.Display => node.AsDisplay().Reply.IsPresent,
        _ => false,
    };

    private void Note(ReferenceSyntax reference, Block block, bool isTarget)
    {
        var (symbol, arguments) = (Find(reference, block), reference.Parts[0].Arguments);
        if (symbol is ProcedureSymbol procedure)
        {
            foreach (var (argument, parameter) in arguments.Zip(procedure.Inside.Parameters))
                Pass(argument, parameter, block);
            // Named without its arguments it is a value, and its callers are not known.
            if (arguments.IsAbsent)
            {
                changed.UnionWith(procedure.Inside.Parameters);
                ofEntries.AddRange(procedure.Inside.Parameters);
            }
        }
        else if (symbol is VariableSymbol { IsEntry: true })
        {
            foreach (var argument in arguments.Where(argument => argument.Kind == NodeKind.Reference))
            {
                if (Passed(argument.AsReference(), null, block) is VariableSymbol passed)
                    Expose(passed);
            }
        }
        else if (isTarget && symbol is VariableSymbol variable)
        {
            changed.Add(variable);
            if (variable.Block.Owner != block.Owner)
                unsteady.Add(variable);
        }
        else if (isTarget && arguments is [{ Kind: NodeKind.Reference } text, ..])
        {
            Note(text.AsReference(), block, isTarget: true); // SUBSTR(text, ...) = ...
        }
    }

    private void Pass(SyntaxNode argument, VariableSymbol parameter, Block block)
    {
        if (argument.Kind != NodeKind.Reference)
            return;
        var symbol = Passed(argument.AsReference(), parameter, block);
        if (symbol is VariableSymbol variable)
        {
            passes.Add((variable, parameter));
            if (variable.Storage is not (StorageClass.Automatic or StorageClass.Parameter or StorageClass.Constant))
                unsteady.Add(variable);
        }
        else if (symbol is null && !BuiltIns.IsMeant(argument.AsReference().Parts[0]))
        {
            unsteady.Add(parameter); // an undeclared variable, which any procedure may change
        }
    }

    private Symbol? Passed(ReferenceSyntax argument, VariableSymbol? parameter, Block block)
    {
        if (NameRules.Find(argument.Parts, block, silence) is VariableSymbol variable)
            passings.Add(new Passing(argument, variable, parameter));
        return Find(argument, block);
    }

    /// <summary>A member counts as its whole structure.</summary>
    private Symbol? Find(ReferenceSyntax reference, Block block)
    {
        var symbol = NameRules.Find(reference.Parts, block, silence);
        return (symbol as VariableSymbol)?.Root ?? symbol;
    }
}
