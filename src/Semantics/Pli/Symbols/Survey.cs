using MiniCompiler.Lexer.Pli;
using MiniCompiler.Parser;
using MiniCompiler.Parser.Pli;

namespace MiniCompiler.Semantics.Pli;

/// <summary>A variable that stands as an argument.</summary>
/// <param name="Parameter">Null in the call of an ENTRY, whose procedure is not known.</param>
internal sealed record Passing(ReferenceSyntax Syntax, VariableSymbol Variable, VariableSymbol? Parameter);

/// <summary>
/// One walk over the whole program, before anything is translated, to see how its variables are used. A member counts
/// as its whole structure.
/// </summary>
internal sealed class Survey
{
    private readonly Analysis analysis;
    private readonly Messages silence;

    public Survey(Analysis analysis)
    {
        (this.analysis, silence) = (analysis, new Messages(analysis.Main.Node.Tree, new()));
        var variables = analysis.AllBlocks.SelectMany(block => block.Symbols).OfType<VariableSymbol>().ToList();
        if (!variables.Exists(variable => variable.IsParameter || variable.Storage == StorageClass.Based))
            return;
        Walk();

        // What lies under an overlay can be changed by another name, and ALLOCATE sets the pointer of a BASED variable.
        foreach (var variable in variables)
        {
            if ((variable.Attributes.Overlaid?.Node ?? variable.Attributes.Locator) is { } other)
                Expose(other, variable.Block);
        }
    }

    public List<Passing> Passings { get; } = [];

    /// <summary>The parameters of the procedures that are used as values.</summary>
    public List<VariableSymbol> OfEntries { get; } = [];

    /// <summary>What is assigned to.</summary>
    public HashSet<VariableSymbol> Changed { get; } = [];

    /// <summary>What may change while its own procedure waits in a call.</summary>
    public HashSet<VariableSymbol> Unsteady { get; } = [];

    /// <summary>There is a GET DATA without a list, which may change any variable.</summary>
    public bool ReadsAll { get; private set; }

    /// <summary>
    /// A pointer may lead to BIT data. Otherwise a BASED bit string can only be a view of other bytes.
    /// </summary>
    public bool PointsToBits { get; private set; }

    public static bool HasBits(VariableSymbol variable) =>
        variable.Leaves.Any(leaf => leaf.Attributes.Kind == TokenKind.Bit);

    private void Walk()
    {
        var pending = new Stack<(SyntaxNode Node, Block Block, bool IsTarget)>(
            [(analysis.Outside.Node, analysis.Outside, false)]);
        while (pending.TryPop(out var item))
        {
            var (node, block) = (item.Node, analysis.Blocks.GetValueOrDefault(item.Node.Index, item.Block));
            if (node.Kind == NodeKind.Reference)
                Note(node.AsReference(), block, item.IsTarget);
            else
                NoteStatement(node, block);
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

    // Targets come first in their nodes. PUT STRING, REPLY, SET, INTO and KEYTO change their variables.
    private static bool IsTarget(SyntaxNode node, IEnumerable<SyntaxNode> field) => node.Kind switch
    {
        NodeKind.Assignment or NodeKind.Iteration => field.Any(child => child.FirstToken == node.FirstToken),
        NodeKind.Option => node.FirstToken.Kind == TokenKind.String,
        NodeKind.Display => node.AsDisplay().Reply.IsPresent,
        NodeKind.Attribute or NodeKind.FileOption =>
            node.FirstToken.Kind is TokenKind.Set or TokenKind.Into or TokenKind.Keyto,
        _ => false,
    };

    private void NoteStatement(SyntaxNode node, Block block)
    {
        if (node.Kind == NodeKind.Allocate)
        {
            PointsToBits |= node.Walk().Any(item => item.Kind == NodeKind.Item && item.AsItem().Name.IsPresent
                && NameRules.Find(item.AsItem().Name, block) is VariableSymbol { Storage: StorageClass.Based } based
                && HasBits(based));
        }
        PointsToBits |=
            node is { Kind: NodeKind.FileOption, FirstToken.Kind: TokenKind.Set } or { Kind: NodeKind.Locate };
        ReadsAll |= node is { Kind: NodeKind.Stream, FirstToken.Kind: TokenKind.Get } && node.AsStream().Options.Any(
            option => option.FirstToken.Kind == TokenKind.Data && option.AsOption().Arguments.Count == 0);
    }

    private void Note(ReferenceSyntax reference, Block block, bool isTarget)
    {
        var (symbol, first) = (Find(reference, block), reference.Parts[0]);
        var head = NameRules.Qualifier(reference.Parts) is [] ? symbol : NameRules.Find([first], block, silence);
        if (head is ProcedureSymbol procedure)
            NoteCall(procedure, first.Arguments, block);
        else if (head is VariableSymbol { IsEntry: true })
            NoteEntryCall(first.Arguments, block);
        else if (head is null or BuiltInSymbol && PointerBuiltIns.GivesNewPointer(first))
            NoteAddress(first.Arguments, block);
        else if (isTarget && head is not VariableSymbol && first.Arguments is [{ Kind: NodeKind.Reference } text, ..])
            Note(text.AsReference(), block, isTarget: true); // SUBSTR(text, ...) = ...

        if (isTarget && symbol is VariableSymbol variable)
        {
            Changed.Add(variable);
            if (variable.Block.Owner != block.Owner)
                Unsteady.Add(variable);
        }
    }

    private void NoteCall(ProcedureSymbol procedure, SyntaxList<SyntaxNode> arguments, Block block)
    {
        foreach (var (argument, parameter) in arguments.Zip(procedure.Inside.Parameters))
            Pass(argument, parameter, block);

        // Named without its arguments it is a value, and its callers are not known.
        if (arguments.IsAbsent)
        {
            Changed.UnionWith(procedure.Inside.Parameters);
            OfEntries.AddRange(procedure.Inside.Parameters);
        }
    }

    private void NoteEntryCall(SyntaxList<SyntaxNode> arguments, Block block)
    {
        foreach (var argument in arguments)
        {
            Pass(argument, null, block);
            Expose(argument, block);
        }
    }

    // ADDR(x), or ALLOCATE(n), whose bytes may be given any type.
    private void NoteAddress(SyntaxList<SyntaxNode> arguments, Block block)
    {
        foreach (var argument in arguments)
        {
            Expose(argument, block);
            PointsToBits |= argument.Kind != NodeKind.Reference
                || NameRules.Find(argument.AsReference().Parts, block, silence) is not VariableSymbol variable
                || HasBits(variable);
        }
    }

    private void Pass(SyntaxNode argument, VariableSymbol? parameter, Block block)
    {
        if (argument.Kind != NodeKind.Reference)
            return;
        var (syntax, symbol) = (argument.AsReference(), NameRules.Find(argument.AsReference().Parts, block, silence));
        if (symbol is VariableSymbol variable)
        {
            Passings.Add(new Passing(syntax, variable, parameter));
            if (variable.Root.Storage
                is not (StorageClass.Automatic or StorageClass.Parameter or StorageClass.Constant))
            {
                Unsteady.Add(variable.Root);
            }
        }
        else if (symbol is null && parameter is not null
            && (syntax.Parts.Count > 1 || !BuiltIns.IsMeant(syntax.Parts[0])))
        {
            Unsteady.Add(parameter); // an undeclared variable, which any procedure may change
        }
    }

    private void Expose(SyntaxNode node, Block block)
    {
        if (node.Kind == NodeKind.Reference && Find(node.AsReference(), block) is VariableSymbol variable)
        {
            Changed.Add(variable);
            Unsteady.Add(variable);
        }
    }

    private Symbol? Find(ReferenceSyntax reference, Block block)
    {
        var symbol = NameRules.Find(reference.Parts, block, silence);
        return (symbol as VariableSymbol)?.Root ?? symbol;
    }
}
