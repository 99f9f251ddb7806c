using MiniCompiler.Formal;
using MiniCompiler.Formal.Grammars;
using MiniCompiler.Formal.Parsing;

namespace MiniCompiler.Views;

/// <summary>How a parse tree grows: with a parser's moves, with a derivation, and with the cells of CYK.</summary>
internal static class ParseWalks
{
    /// <param name="tree">Null for a rejected word, which has only its stack and its input to show.</param>
    public static Walk Moves(Trace trace, ParseTree? tree, Budget budget)
    {
        var word = trace.Word.Select(symbol => symbol.Name).ToList();
        var moments = trace.Moves.Select((move, row) =>
            new Moment(row) { Strips = [Strip.Input(word, move.Position), StackOf(move)] });
        if (tree is null)
            return new(moments);
        var drawing = new TreeDrawing([tree], budget);
        return new(Growing(moments, trace, tree, drawing), () => drawing);
    }

    public static Strip StackOf(TracedMove move) => new(
        "Stack", move.Symbols, move.TopOnLeft ? 0 : move.Symbols.Count - 1, 1);

    /// <summary>The first row is the start symbol, and each of the others expands a node.</summary>
    public static Walk Derivation(ParseTree tree, bool isRightmost, Budget budget)
    {
        var drawing = new TreeDrawing([tree], budget);
        var moments = Inner(tree, isRightmost).Select(drawing.Production)
            .Prepend([drawing.PartOf(tree)])
            .Select((parts, row) => new Moment(row) { Lit = parts, Made = parts });
        return new(moments, () => drawing);
    }

    /// <summary>A step is a cell, with the pairs of cells that its substring can be split into.</summary>
    /// <param name="cellOf">Where the table has the substring of a start and a length.</param>
    public static Walk Cyk(CykTable table, Func<int, int, (int Row, int Column)> cellOf)
    {
        var word = table.Word.Select(symbol => symbol.Name).ToList();
        if (table.Parse().Tree is not { } tree)
            return new(Moments((_, _) => []));
        var drawing = new TreeDrawing([tree], new Budget());
        var nodes = Spans(tree).ToLookup(each => (each.Start, each.Node.Length), each => each.Node);
        return new(
            Moments((start, length) => [.. nodes[(start, length)].SelectMany(drawing.Production)]), () => drawing);

        IEnumerable<Moment> Moments(Func<int, int, List<Part>> partsOf) =>
            from length in Enumerable.Range(1, word.Count)
            from start in Enumerable.Range(0, word.Count - length + 1)
            let cell = cellOf(start, length)
            select new Moment(cell.Row, cell.Column)
            {
                Sources = Enumerable.Range(1, length - 1)
                    .SelectMany(split => new[] { cellOf(start, split), cellOf(start + split, length - split) }),
                Lit = partsOf(start, length),
                Made = partsOf(start, length),
                Strips = [Strip.Around("Word", word, start, length)],
            };
    }

    // A parser that has its stack's top on the left expands nodes in preorder; the others reduce them in postorder.
    private static IEnumerable<Moment> Growing(
        IEnumerable<Moment> moments, Trace trace, ParseTree tree, TreeDrawing drawing)
    {
        var leaves = tree.Leaves().ToList();
        var coming = new Queue<ParseTree>(
            trace.Moves is [{ TopOnLeft: true }, ..] ? Inner(tree, false) : Inner(tree, true).Reverse());
        foreach (var (row, moment) in moments.Index())
        {
            var move = trace.Moves[row];
            var isLast = row + 1 == trace.Moves.Count;
            List<Part> made = [], lit = [];

            // Operator precedence makes no move for a chain rule, so such a node comes with the next one.
            while ((move.Rule is not null || isLast) && coming.TryDequeue(out var node))
            {
                made.AddRange(lit = drawing.Production(node));
                if (node.Rule!.Number == move.Rule?.Number)
                    break;
            }
            if (isLast)
                lit = [drawing.PartOf(tree)];
            else if (trace.Moves[row + 1].Position > move.Position)
                made.AddRange(lit = [drawing.PartOf(leaves[move.Position])]);
            yield return moment with { Lit = lit, Made = made };
        }
    }

    private static IEnumerable<ParseTree> Inner(ParseTree tree, bool fromTheRight) =>
        tree.Preorder(fromTheRight).Select(each => each.Node).Where(node => node.Rule is not null);

    private static IEnumerable<(ParseTree Node, int Start)> Spans(ParseTree tree)
    {
        var start = 0;
        foreach (var (node, _) in tree.Preorder())
        {
            if (node.Rule is null)
                start++;
            else
                yield return (node, start);
        }
    }
}
