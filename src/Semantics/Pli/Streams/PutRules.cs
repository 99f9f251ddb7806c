using MiniCompiler.Lexer.Pli;
using MiniCompiler.Parser;
using MiniCompiler.Parser.Pli;

namespace MiniCompiler.Semantics.Pli;

/// <summary>PUT and DISPLAY: a call of the library for each scalar.</summary>
internal static class PutRules
{
    public static BoundStatement Statement(Transfer transfer, Context here)
    {
        if (transfer.Text is not { } node)
        {
            var print = here.AddressOf(here.LibraryVariable("PliOutput", "print"));
            var skip = transfer.Lines is { } lines ? here.Do(here.Call("PliOutput", "Skip", print, lines)) : null;
            return here.Join(skip, Send(transfer, print, here));
        }

        // The items may use the variable, so the text is gathered elsewhere first.
        var target = Target.Of(node, here);
        if (target is null)
            return here.Join();
        if (target.Reference is not { Type: StringType { IsBit: false } type, IsArray: false })
            return here.Refuse(here.Report.NeedsVariable(node.Span, "a CHARACTER variable"));
        var room = type.Length == StringType.Computed ? StringType.Longest : Math.Max(type.Length, 1);
        var stream = StreamRules.NewRecord("PliOutput", "Stream", here);
        var buffer = here.AddressOf(here.Temporary(PlainType.Bytes(room, 1)));
        var length = here.Temporary(Scalar.Int32);
        return here.Join(
            here.Do(here.Call("PliOutput", "OpenString", stream, buffer, here.Whole(room))),
            Send(transfer, stream, here),
            here.Assign(length, here.Call("PliOutput", "LengthOf", stream)),
            target.Store(Strings.At(buffer, length, isBit: false, here), here));
    }

    public static BoundStatement Display(DisplaySyntax node, Context here)
    {
        var text = Conversions.ToCharacters(ExpressionRules.Scalar(node.Value, here), here);
        var show = here.Do(here.Call("PliOutput", "Display", Strings.Arguments(text, here)));
        if (node.Reply.IsAbsent || Target.Of(node.Reply, here) is not { } reply)
            return show;
        return reply.Reference is { IsArray: false, Type: StringType }
            ? here.Join(show, here.Do(here.Call("PliInput", "GetReply")), reply.Store(GetRules.Item(here), here))
            : here.Refuse(here.Report.NeedsVariable(node.Reply.Span, "a string variable"));
    }

    private static BoundStatement Send(Transfer transfer, BoundExpression stream, Context here)
    {
        var (steps, quotes) = (new List<BoundStatement>(), transfer.Text is not null);
        foreach (var (items, formats) in transfer.Lists)
        {
            var cursor = transfer.Mode == TokenKind.Edit
                ? FormatList.Start(formats, isOutput: true, steps, here)
                : null;
            steps.Add(StreamRules.Items(items, here, item => transfer.Mode switch
            {
                TokenKind.Data => DataItem(item, stream, here.At(item.Span)),
                TokenKind.Edit => EachValue(item, here.At(item.Span), (value, at) =>
                    EditItem(Strings.Before(value, formats[0], formats[^1], at), stream, cursor!, at)),
                _ => EachValue(item, here.At(item.Span), (value, at) => ListItem(Written(value, quotes, at), stream, at)),
            }));
        }
        if (transfer.Mode == TokenKind.Data)
            steps.Add(here.Do(here.Call("PliOutput", "EndData", stream)));
        return here.Join(steps);
    }

    private static BoundStatement EachValue(SyntaxNode item, Context here, Func<Value, Context, BoundStatement> send)
    {
        if (NameRules.VariableIn(item, here) is { Members.Count: > 0 })
            return NameRules.Variable(item, here)?.ForEachScalar(
                here, part => Scratch.Tidy(here, () => send(part.Load(here), here))) ?? here.Join();
        var loop = new ElementLoop();
        return loop.Around(
            Scratch.Tidy(here, () => send(ExpressionRules.Evaluate(item, here with { Elements = loop }), here)), here);
    }

    /// <summary>As a list shows it: bits always as a constant, and characters if asked.</summary>
    private static Value Written(Value value, bool quotes, Context here)
    {
        var text = Conversions.ToCharacters(value, here);
        if (!value.IsBit && !(quotes && value.Type is StringType))
            return text;
        var length = here.Temporary(Scalar.Int32);
        text = Strings.At(
            here.CallTaking("PliStrings", "Quote", [.. Strings.Arguments(text, here), here.AddressOf(length)]), length,
            isBit: false, here);
        return value.IsBit ? Strings.Join(text, Strings.Constant("B", here), here) : text;
    }

    private static BoundStatement ListItem(Value text, BoundExpression stream, Context here) =>
        here.Do(here.Call("PliOutput", "PutItem", [stream, .. Strings.Arguments(text, here)]));

    // NAME(subscripts)=value
    private static BoundStatement DataItem(SyntaxNode item, BoundExpression stream, Context here)
    {
        List<BoundStatement> steps = [];
        var reference = NameRules.Variable(item, here)?.Pin(steps, here);
        return here.Join([.. steps, reference?.ForEachScalar(here, part => Scratch.Tidy(here, () =>
        {
            var text = Strings.Constant(part.Symbol.FullName.Trim('.'), here);
            foreach (var (i, subscript) in part.Subscripts.Index())
            {
                var digits = Conversions.ToCharacters(
                    new Value(FixedType.Long, here.Convert(subscript!, Scalar.Int64)), here);
                text = Strings.Join(
                    Strings.Join(text, Strings.Constant(i == 0 ? "(" : ",", here), here),
                    StringBuiltIns.Trim(digits, null, null, here), here);
            }
            text = Strings.Join(text, Strings.Constant(part.Subscripts.Length == 0 ? "=" : ")=", here), here);
            return ListItem(Strings.Join(text, Written(part.Load(here), quotes: true, here), here), stream, here);
        }))]);
    }

    // Which format an item meets is known only at run time, so it is passed in its own type.
    private static BoundStatement EditItem(Value value, BoundExpression stream, BoundExpression cursor, Context here)
    {
        if (value.Type is ComplexType)
            return here.Refuse(here.Report.NotSupported(here.Span, "COMPLEX in PUT EDIT", "send its REAL and its IMAG"));
        (string Procedure, BoundExpression[] Arguments) call = value.Type switch
        {
            FixedPointType number => (
                number is WideType ? "PutWide" : "PutFixed",
                [value.Code, here.Whole(number.Scale), here.Whole(Conversions.WidthOf(number)), Bits(number)]),
            FloatType real => ("PutFloat", [value.Code, here.Whole(real.Precision), Bits(real)]),
            PictureType picture =>
                ("PutPicture", [value.Code, value.Length!, here.Whole(picture.Number.Scale), Bits(picture.Number)]),
            _ => (value.IsBit ? "PutBits" : "PutCharacters", Strings.Arguments(value, here)),
        };
        return here.Do(here.CallTaking("PliEdit", call.Procedure, [stream, cursor, .. call.Arguments]));

        BoundExpression Bits(PliType type) => here.Whole(Conversions.BitLengthOf(type));
    }
}
