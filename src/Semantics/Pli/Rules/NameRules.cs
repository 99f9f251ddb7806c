using MiniCompiler.Lexer.Pli;
using MiniCompiler.Parser;
using MiniCompiler.Parser.Pli;
using Parts = System.Collections.Generic.IReadOnlyList<MiniCompiler.Parser.Pli.PartSyntax>;

namespace MiniCompiler.Semantics.Pli;

/// <summary>
/// From what a reference writes to what it means. Any of the structures round a member may be left out.
/// </summary>
internal static class NameRules
{
    private const int MostParts = 255;

    /// <summary>What stands before the last -> or =>, if there is one.</summary>
    public static Parts Qualifier(Parts parts)
    {
        var count = parts.Count - 1;
        while (count > 0 && parts[count].Name.Previous.Kind is not (TokenKind.Arrow or TokenKind.HandleArrow))
            count--;
        return count == 0 ? [] : [.. parts.Take(count)];
    }

    public static List<SyntaxNode> SubscriptsOf(Parts parts) =>
        [.. parts.Skip(Qualifier(parts).Count).SelectMany(part => part.Arguments)];

    /// <summary>The declaration in the innermost block that has one; null if none has.</summary>
    public static Symbol? Find(Parts parts, Block block, Messages report)
    {
        if (parts.Count > MostParts)
            return null;
        if (Qualifier(parts) is not [_, ..] qualifier)
            return FindIn(block.Outward(), parts, report);
        Parts own = [.. parts.Skip(qualifier.Count)];
        if (!FollowsHandle(own))
            return FindIn(block.Outward(), own, report);
        return Find(qualifier, block, report) is VariableSymbol { Attributes.Handled: { } type } handle
            && handle.Block.FindType(type)?.Model is { } model
                ? FindIn([model.Block], own, report)
                : null;
    }

    public static Symbol? Find(SyntaxToken name, Block block) =>
        block.Outward().Select(scope => scope.WithFullName(name.Word)).FirstOrDefault(symbol => symbol is not null);

    /// <summary>The symbol, if the expression is nothing but a variable or a part of one.</summary>
    public static VariableSymbol? VariableIn(SyntaxNode node, Context here) =>
        node.Kind == NodeKind.Reference && !node.HasError
            && Find(node.AsReference().Parts, here.Block, here.Report) is VariableSymbol { IsEntry: false } symbol
            ? symbol
            : null;

    /// <summary>Likewise, but also true of what a pointer leads to, and of a name that its use will declare.</summary>
    public static bool IsVariable(SyntaxNode node, Context here) => VariableIn(node, here) is not null
        || (node.Kind == NodeKind.Reference && (Qualifier(node.AsReference().Parts).Count > 0
            || (node.AsReference().Parts is [{ Arguments.IsAbsent: true } part] && !BuiltIns.IsMeant(part)
                && !FileSymbol.IsStandard(part.Name) && Find(part.Name, here.Block) is null)));

    /// <summary>A reference that must be a variable. Null after an error.</summary>
    public static Reference? Variable(SyntaxNode node, Context here) =>
        node.HasError ? Nothing(here.Report.Silently())
        : node.Kind != NodeKind.Reference ? Nothing(here.Report.Needs(node.Span, Wanted.Variable))
        : Variable(node.AsReference().Parts, here.At(node.Span));

    // Reference = [Reference ("->" | "=>")] Part {"." Part} .
    //   symbol = what the names mean in this block, or after => in the handle's type;  subscripts = those of all parts
    public static Reference? Variable(Parts parts, Context here)
    {
        if (parts.Count > MostParts)
            return Nothing(here.Report.TooDeep(here.Span, MostParts));
        var qualifier = Qualifier(parts);
        Parts own = qualifier.Count == 0 ? parts : [.. parts.Skip(qualifier.Count)];
        var locator = qualifier.Count == 0 ? null : BasedRules.Qualifier(qualifier, FollowsHandle(own), here);
        if (locator is { IsError: true })
            return null;

        var symbol = locator?.Type is PointerType { Target.Model: { } model }
            ? FindIn([model.Block], own, here.Report) ?? Unknown(own, Wanted.Member, Spellings(model.Block), here)
            : FindIn(here.Block.Outward(), own, here.Report)
                ?? (locator is null ? DeclareImplicitly(own, here) : Unknown(own, Wanted.Based, Visible(here), here));
        return symbol switch
        {
            null => Nothing(here.Report.Silently()),
            VariableSymbol { Root: { Storage: not StorageClass.Based, IsFaulty: false } } when locator is not null =>
                Nothing(here.Report.WrongKind(here.Span, symbol, Wanted.Based)),
            VariableSymbol { IsEntry: false } variable => Subscript(variable, SubscriptsOf(own), here, locator?.Code),
            _ => Nothing(here.Report.WrongKind(here.Span, symbol, Wanted.Variable)),
        };
    }

    public static Reference? Subscript(
        VariableSymbol symbol, List<SyntaxNode> subscripts, Context here, BoundExpression? locator = null)
    {
        var isSound = DeclarationRules.Resolve(symbol.Root, here) && !symbol.IsFaulty;
        var values = subscripts.ConvertAll(node =>
            node.Kind == NodeKind.Star
                ? null
                : Conversions.ToWhole(ExpressionRules.Scalar(node, here), here.At(node.Span)));
        if (!isSound)
            return Nothing(here.Report.Silently());
        if (here.IsStatic && symbol.Root.Storage != StorageClass.Constant)
            return Nothing(here.Report.NotConstant(here.Span));
        var whole = symbol.Root.Storage == StorageClass.Based
            ? BasedRules.Whole(symbol, locator, here)
            : Reference.Whole(symbol);
        var rank = symbol.AllAxes.Length;
        if (values.Count == 0)
            return whole;

        // t(i).row is one row: the subscripts are those of a structure round it.
        var isComplete = false;
        for (var level = symbol; level is not null; level = level.Parent)
            isComplete |= level.AllAxes.Length == values.Count;
        return isComplete
            ? whole with { Subscripts = [.. values, .. new BoundExpression?[rank - values.Count]] }
            : Nothing(here.Report.WrongCount(
                here.Span, symbol.Spelling, Counted.Subscript, (rank, rank), values.Count, symbol));
    }

    /// <summary>A name that stands where only a pointer can, and that nothing declares, is one.</summary>
    public static void DeclarePointer(SyntaxNode node, Block block)
    {
        if (node is { Kind: NodeKind.Reference, HasError: false })
            DeclarePointer(node.AsReference().Parts, block);
    }

    public static void DeclarePointer(Parts parts, Block block)
    {
        if (parts is not [{ Arguments.IsAbsent: true } part] || BuiltIns.IsMeant(part)
            || block.Outward().Any(scope => scope.WithLastName(part.Name.Name).Count > 0))
        {
            return;
        }
        var pointer =
            new VariableSymbol(part.Name, Outermost(block), AttributeSet.OfPointer(), null) { IsImplicit = true };
        pointer.Storage = Declarer.StorageOf(pointer);
        pointer.Block.Add(pointer);
    }

    /// <summary>Where a name that nothing declares belongs: in the external procedure.</summary>
    public static Block Outermost(Block block) => block.Outward().First(scope => scope.Depth <= 0);

    /// <summary>For a name that is needed as a label, a procedure or a format.</summary>
    public static T? Require<T>(SyntaxToken name, Wanted wanted, Context here) where T : Symbol
    {
        var symbol = Find(name, here.Block);
        if (symbol is null && !name.IsMissing && !name.Tree.IsInDoubt(name.Name))
        {
            var isHidden = here.Analysis.Blocks.Values.Take(1000).Any(block => block.WithFullName(name.Word) is T);
            here.Report.Undeclared(name.Span, wanted, Visible(here, other => other is T), isHidden);
        }
        else if (symbol is not (null or T))
        {
            here.Report.WrongKind(name.Span, symbol, wanted);
        }
        return symbol is T { IsFaulty: false } found ? found : null;
    }

    public static IEnumerable<string> Visible(Context here, Func<Symbol, bool>? isWanted = null) =>
        here.Block.Outward()
        .SelectMany(block => block.Symbols).Where(isWanted ?? (_ => true)).Select(symbol => symbol.Spelling);

    /// <summary>Whether the names fit a member, whatever else they might fit.</summary>
    public static bool Means(Parts parts, VariableSymbol member) =>
        member.Name.Name == parts[^1].Name.Name && (parts.Count == 1 || IsInside(member, parts));

    private static bool FollowsHandle(Parts own) => own[0].Name.Previous.Kind == TokenKind.HandleArrow;

    private static IEnumerable<string> Spellings(Block scope) => scope.Symbols.Select(symbol => symbol.Spelling);

    private static Symbol? FindIn(IEnumerable<Block> scopes, Parts parts, Messages report)
    {
        var last = parts[^1].Name;
        var written = parts.Count == 1 ? last.Word : string.Join('.', parts.Select(part => part.Name.Word));
        foreach (var scope in scopes)
        {
            if (scope.WithFullName(written) is { } exact)
                return exact;
            var matches = scope.WithLastName(last.Name).Where(symbol => IsInside(symbol, parts)).Take(2).ToList();
            if (matches is [var first, var second])
            {
                report.Ambiguous(parts[0].Name.Span.Through(last.Span), first, second);
                return new VariableSymbol(last, scope, new AttributeSet(), null) { IsFaulty = true };
            }
            if (matches is [var only])
                return only;
        }
        return null;
    }

    /// <summary>Null if this cannot be an undeclared scalar, which is reported.</summary>
    private static Symbol? DeclareImplicitly(Parts parts, Context here)
    {
        var words = parts.Select(part => part.Name);
        if (words.Any(word => word.Tree.IsInDoubt(word.Name) || Find(word, here.Block) is { IsFaulty: true }))
            return null;
        if (parts.Count > 1 || parts[0].Arguments.IsPresent)
        {
            var wanted = parts.Count > 1 ? Wanted.Member : Wanted.ArrayOrFunction;
            return Unknown(parts, wanted, Visible(here).Concat(BuiltIns.Names), here);
        }

        var symbol =
            new VariableSymbol(parts[0].Name, Outermost(here.Block), new AttributeSet(), null) { IsImplicit = true };
        DefaultRule.Complete(symbol);
        symbol.Storage = Declarer.StorageOf(symbol);
        DeclarationRules.Resolve(symbol, here);
        here.Report.Implicit(symbol, symbol.Type, Visible(here));
        symbol.Block.Add(symbol);
        return symbol;
    }

    private static Symbol? Unknown(Parts parts, Wanted wanted, IEnumerable<string> known, Context here)
    {
        here.Report.Undeclared(parts[0].Name.Span.Through(parts[^1].Name.Span), wanted, known);
        return null;
    }

    private static Reference? Nothing(Value reported) =>
        reported.IsError ? null : throw new ArgumentException("no error was reported", nameof(reported));

    private static bool IsInside(Symbol symbol, Parts parts)
    {
        var next = parts.Count - 2;
        for (var outer = (symbol as VariableSymbol)?.Parent; outer is not null; outer = outer.Parent)
        {
            if (next >= 0 && outer.Name.Name == parts[next].Name.Name)
                next--;
            else if (outer.IsTyped)
                return false;
        }
        return next < 0;
    }
}
