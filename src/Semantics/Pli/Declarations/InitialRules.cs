using MiniCompiler.Lexer.Pli;
using MiniCompiler.Parser;
using MiniCompiler.Parser.Pli;

namespace MiniCompiler.Semantics.Pli;

/// <summary>
/// INITIAL or VALUE fills the elements of a variable in row-major order. A repetition becomes a loop.
/// </summary>
internal sealed class InitialRules(VariableSymbol symbol, Context here)
{
    private readonly Axis[] axes = symbol.AllAxes;

    /// <summary>How many elements have been filled; a constant until the first loop.</summary>
    private BoundExpression position = here.Whole(0);

    public static BoundStatement Initialise(VariableSymbol symbol, Context here, InitialSyntax? instead = null)
    {
        if (symbol.Members.Count > 0)
            return here.Join(symbol.Members.Select(member => Initialise(member, here)));
        return ((instead ?? symbol.Attributes.Initial)?.Items ?? symbol.Attributes.Values) is { } items
            ? new InitialRules(symbol, here).All(items)
            : here.Join();
    }

    private static bool IsStar(SyntaxNode count) => count.AsInitialGroup().Items is [{ Kind: NodeKind.Star }];

    private static bool IsString(SyntaxNode node) =>
        node.Kind == NodeKind.Literal && node.FirstToken.Kind == TokenKind.Text;

    // InitialItems = (Star | InitialValue) {"," (Star | InitialValue)} .
    //   each item.position = the count of the elements that the items before it have filled
    private BoundStatement All(SyntaxList<SyntaxNode> items)
    {
        List<BoundStatement> steps = [];
        var (room, count) = (Room().Constant, 0L);
        foreach (var item in items)
        {
            count += Fill(item, steps, isRest: false);
            if (count > room)
            {
                here.Report.TooManyValues(item.Span, symbol, room.Value);
                break;
            }
        }
        return here.Join(steps);
    }

    /// <summary>Returns the number of elements, as far as it is known now.</summary>
    /// <param name="isRest">Inside (*), values past the end are dropped.</param>
    private long Fill(SyntaxNode item, List<BoundStatement> steps, bool isRest)
    {
        if (item.Kind == NodeKind.InitialGroup)
            return item.AsInitialGroup().Items.Sum(inner => Fill(inner, steps, isRest));
        var repetition = item.Kind == NodeKind.Repetition ? item.AsRepetition() : (RepetitionSyntax?)null;
        if (repetition is { } many && (IsStar(many.Count) || !IsString(many.Item)))
            return Repeat(many, steps, isRest);

        if (item.Kind != NodeKind.Star)
        {
            // (3)'ab' is one string.
            var value = repetition is { } text
                ? ExpressionRules.RepeatedString(text.Count, text.Item.FirstToken, here.At(item.Span))
                : ExpressionRules.Scalar(item, here);
            var store = Element().Store(value, here.At(item.Span));
            steps.Add(isRest ? here.If(HasRoom(), store) : store);
        }
        if (position is BoundPlace counter)
            steps.Add(here.Assign(counter, here.Add(counter, here.Whole(1))));
        else
            position = here.Add(position, here.Whole(1));
        return 1;
    }

    private long Repeat(RepetitionSyntax repetition, List<BoundStatement> steps, bool isRest)
    {
        if (position is BoundConstant first)
            steps.Add(here.Assign((BoundPlace)(position = here.Temporary(Scalar.Int32)), first));
        List<BoundStatement> body = [];
        if (IsStar(repetition.Count))
        {
            if (Fill(repetition.Item, body, isRest: true) == 0)
                here.Report.NothingToRepeat(repetition.Item.Span);
            steps.Add(new BoundWhile(HasRoom(), here.Join(body), here.Span));
            return 0;
        }
        var times = here.Save(ExpressionRules.Word(repetition.Count, here), steps);
        var count = Fill(repetition.Item, body, isRest);
        steps.Add(new BoundFor(here.Temporary(Scalar.Int32), here.Whole(1), times, 1, here.Join(body), here.Span));
        return Math.Min(int.MaxValue, Math.Min(int.MaxValue, count) * Math.Max(0, times.Constant ?? 0));
    }

    private BoundExpression Extent(Axis axis) => here.Add(here.Subtract(axis.High, axis.Low), here.Whole(1));

    private BoundExpression Room() =>
        axes.Aggregate(here.Whole(1), (room, axis) => here.Binary(Operator.Multiply, room, Extent(axis)));

    private BoundExpression HasRoom() => here.Binary(Operator.Less, position, Room());

    private Reference Element()
    {
        var (subscripts, rest) = (new BoundExpression?[axes.Length], position);
        for (var i = axes.Length - 1; i >= 0; i--)
        {
            subscripts[i] = here.Add(
                i == 0 ? rest : Arithmetic.Operate(Operator.Remainder, rest, Extent(axes[i]), here), axes[i].Low);
            rest = here.Binary(Operator.Divide, rest, Extent(axes[i]));
        }
        return new Reference(symbol, subscripts);
    }
}
