using MiniCompiler.Lexer.Pli;
using MiniCompiler.Parser;
using MiniCompiler.Parser.Pli;

namespace MiniCompiler.Semantics.Pli;

/// <summary>PUT and DISPLAY: a call of the library for each scalar.</summary>
internal static class PutRules
{
    public static BoundExpression Sysprint(Context here) => here.AddressOf(here.LibraryVariable("PliOutput", "print"));

    public static BoundStatement Statement(Transfer transfer, Context here)
    {
        if (transfer.Text is not { } node)
        {
            List<BoundStatement> steps = [];
            var output = transfer.File is { } file
                ? here.Save(here.CallTaking("PliFiles", "Output", FileRules.Address(file, here)), steps)
                : Sysprint(here);
            var isAlone = here.Truth(transfer is { Line: null, Lines: null });
            return here.Join([
                .. steps,
                transfer.StartsPage ? here.Do(here.Call("PliOutput", "Page", output, isAlone)) : null,
                transfer.Line is { } line ? here.Do(here.Call("PliOutput", "Line", output, line)) : null,
                transfer.Lines is { } lines ? here.Do(here.Call("PliOutput", "Skip", output, lines)) : null,
                Send(transfer, output, here),
            ]);
        }

        // The items may use the variable, so the text is gathered elsewhere first.
        var target = Target.Of(node, here);
        if (target is null)
            return here.Join();
        if (target.Reference is not { Type: StringType { IsBit: false } type, IsArray: false })
            return here.Refuse(here.Report.Needs(node.Span, Wanted.CharacterVariable));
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

    // Display = "DISPLAY" "(" Expression ")" ["REPLY" "(" Reference ")"] ";" .
    //   Expression.value, as CHARACTER, is a line of the terminal;  Reference = the next line of the input
    public static BoundStatement Display(DisplaySyntax node, Context here)
    {
        var text = Conversions.ToCharacters(ExpressionRules.Scalar(node.Value, here), here);
        var show = here.Do(here.Call("PliOutput", "Display", Strings.Arguments(text, here)));
        if (node.Reply.IsAbsent || Target.Of(node.Reply, here) is not { } reply)
            return show;
        return reply.Reference is { IsArray: false, Type: StringType }
            ? here.Join(show, here.Do(here.Call("PliInput", "GetReply")), reply.Store(GetRules.Item(here), here))
            : here.Refuse(here.Report.Needs(node.Reply.Span, Wanted.StringVariable));
    }

    private static BoundStatement Send(Transfer transfer, BoundExpression stream, Context here)
    {
        if (transfer.Mode == TokenKind.Data)
            return DataRules.Put(transfer, stream, here);
        List<BoundStatement> steps = [];
        foreach (var (items, formats) in transfer.Lists)
        {
            var cursor = transfer.Mode == TokenKind.Edit
                ? FormatList.Start(formats, isOutput: true, steps, here)
                : null;
            steps.Add(StreamRules.Items(items, here, item =>
                EachValue(item, here.At(item.Span), (value, at) => cursor is null
                ? ListItem(value, stream, transfer, at)
                : EditItem(Strings.Before(Printable(value, at), formats[0], formats[^1], at), stream, cursor, at))));
        }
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
    public static Value Written(Value value, bool quotes, Context here)
    {
        var text = Conversions.ToCharacters(value.Type is ControlType ? Printable(value, here) : value, here);
        if (!value.IsBit && !(quotes && value.Type is StringType))
            return text;
        var length = here.Temporary(Scalar.Int32);
        text = Strings.At(
            here.CallTaking("PliStrings", "Quote", [.. Strings.Arguments(text, here), here.AddressOf(length)]), length,
            isBit: false, here);
        return value.IsBit ? Strings.Join(text, Strings.Constant("B", here), here) : text;
    }

    public static BoundStatement Item(string procedure, Value text, BoundExpression stream, Context here) =>
        here.Do(here.Call("PliOutput", procedure, [stream, .. Strings.Arguments(text, here)]));

    // Characters get quotes unless the file is PRINT, and of a named one only the running program knows that.
    private static BoundStatement ListItem(Value value, BoundExpression stream, Transfer transfer, Context here) =>
        transfer.File is not null && value.Type is StringType { IsBit: false }
            ? Item("PutCharacters", value, stream, here)
            : Item("PutItem", Written(value, quotes: transfer.Text is not null, here), stream, here);

    private static Value Printable(Value value, Context here) => value.Type switch
    {
        PointerType => StorageBuiltIns.Hexadecimal(value, here),
        OrdinalType => OrdinalRules.NameOf(value, here),
        ControlType or StructureType or BinaryFractionType => Conversions.ToArithmetic(value, here),
        _ => value,
    };

    // Which format an item meets is known only at run time, so it is passed in its own type.
    private static BoundStatement EditItem(Value value, BoundExpression stream, BoundExpression cursor, Context here)
    {
        if (value.Type is ComplexType)
            return here.Refuse(here.Report.NotSupported(here.Span, Feature.ComplexInEdit));
        (string Procedure, BoundExpression[] Arguments) call = value.Type switch
        {
            FixedPointType number => (
                number is WideType ? "PutWide" : "PutFixed",
                [value.Code, here.Whole(number.Scale), here.Whole(Conversions.WidthOf(number)), Bits(number)]),
            FloatType real => ("PutFloat", [value.Code, here.Whole(real.Precision), Bits(real)]),
            PictureType picture =>
                ("PutPicture", [value.Code, .. Pictures.Arguments(picture, here), Bits(picture.Number!)]),
            _ => (value.IsBit ? "PutBits" : "PutCharacters", Strings.Arguments(value, here)),
        };
        return here.Do(here.CallTaking("PliEdit", call.Procedure, [stream, cursor, .. call.Arguments]));

        BoundExpression Bits(PliType type) => here.Whole(Conversions.BitLengthOf(type));
    }
}
