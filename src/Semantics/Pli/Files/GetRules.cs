using MiniCompiler.Lexer.Pli;
using MiniCompiler.Parser;

namespace MiniCompiler.Semantics.Pli;

/// <summary>
/// GET reads each item as text, and assigns that:
/// <code>
///   outcome := GetItem(source);  IF outcome = ended THEN JUMP end ELSIF outcome = found THEN x = item END;  ...  end:
/// </code>
/// </summary>
internal static class GetRules
{
    // Of PliInput.Outcome.
    private const int Ended = 0, Found = 2;

    /// <summary>The text that was read last.</summary>
    public static Value Item(Context here) => Strings.At(
        here.LibraryVariable("PliInput", "item"),
        here.LibraryVariable("PliInput", "itemLength"), isBit: false, here);

    public static BoundStatement Statement(Transfer transfer, Context here)
    {
        if (transfer.Text is not { } node)
        {
            List<BoundStatement> steps = [];
            var input = transfer.File is { } file
                ? here.Save(here.CallTaking("PliFiles", "Input", FileRules.Address(file, here)), steps)
                : here.AddressOf(here.LibraryVariable("PliInput", "sysin"));
            return here.Join([
                .. steps,
                here.Do(here.Call("PliInput", "BeginStatement", input)),
                transfer.Lines is { } lines ? here.Do(here.Call("PliInput", "Skip", input, lines)) : null,
                Receive(transfer, input, here),
            ]);
        }

        // The copy of the string must outlast the items, so they get a level of their own.
        var source = StreamRules.NewRecord("PliInput", "Source", here);
        var text = Strings.Arguments(Conversions.ToCharacters(ExpressionRules.Scalar(node, here), here), here);
        var open = here.Do(here.CallTaking("PliInput", "OpenString", [source, .. text]));
        var inner = here with { Scratch = new Scratch() };
        var items = Receive(transfer, source, inner);
        return here.Join(open, inner.Scratch.Note(here), items);
    }

    /// <param name="read">Gives the call that reads an item, for a target that is a number or is none.</param>
    public static BoundStatement Receive(
        Target target, Func<BoundExpression, BoundExpression> read, BoundLabel end, Transfer transfer, Context here) =>
        Scratch.Tidy(here, () =>
        {
            List<BoundStatement> steps = [];
            var isString = target.Reference.Type is StringType or PackedBitsType or PictureType { Number: null };
            var outcome = here.Save(read(here.Truth(!isString)), steps);
            var print = transfer.Copies ? PutRules.Item("PutItem", Item(here), PutRules.Sysprint(here), here) : null;
            return here.Join([
                .. steps,
                here.If(here.Binary(Operator.Equal, outcome, here.Whole(Ended, outcome.Type)), here.Jump(end)),
                here.If(
                    here.Binary(Operator.Equal, outcome, here.Whole(Found, outcome.Type)),
                    here.Join(print, target.Store(Item(here), here))),
            ]);
        });

    private static BoundStatement Receive(Transfer transfer, BoundExpression source, Context here)
    {
        var end = new BoundLabel();
        if (transfer.Mode == TokenKind.Data)
            return here.Join(DataRules.Get(transfer, source, end, here), here.Place(end));
        List<BoundStatement> steps = [];
        foreach (var (items, formats) in transfer.Lists)
        {
            var cursor = transfer.Mode == TokenKind.Edit
                ? FormatList.Start(formats, isOutput: false, steps, here)
                : null;
            steps.Add(StreamRules.Items(
                items, here, item => Receive(item, source, cursor, end, transfer, here.At(item.Span))));
        }
        return here.Join([.. steps, here.Place(end)]);
    }

    private static BoundStatement Receive(
        SyntaxNode item, BoundExpression source, BoundExpression? cursor, BoundLabel end, Transfer transfer,
        Context here)
    {
        var target = Target.Of(item, here);
        return target?.Reference.ForEachScalar(
                here, part => Receive(target with { Reference = part }, Read, end, transfer, here))
            ?? here.Join();

        BoundExpression Read(BoundExpression wantsNumber) => cursor is null
            ? here.CallTaking("PliInput", "GetItem", source, wantsNumber)
            : here.CallTaking("PliInput", "GetField", source, cursor, wantsNumber);
    }
}
