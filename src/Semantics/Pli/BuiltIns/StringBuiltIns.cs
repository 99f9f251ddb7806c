using MiniCompiler.Lexer.Pli;
using MiniCompiler.Parser.Pli;

namespace MiniCompiler.Semantics.Pli;

/// <summary>
/// What is looked for in a string: another, a character that is in a set, one that is not, or a count.
/// </summary>
internal enum Sought { String, Member, Stranger, Count }

/// <summary>Where a string goes in a field. An odd blank stands on the other side of the centre.</summary>
internal enum Side { Left, CentreLeft, CentreRight, Right }

internal static class StringBuiltIns
{
    public static Value Length(BuiltInCall call) => new(FixedType.Word, LengthOf(call.Text(0), call.Here));

    public static BoundExpression LengthOf(Value text, Context here)
    {
        var length = text.Length ?? here.Whole(1);
        var isPlain = length is BoundConstant && text.Code is BoundAddress or BoundVariable or BoundConstant;
        return isPlain ? length : here.After([here.Do(text.Code)], length);
    }

    public static Value MaxLength(BuiltInCall call) => NameRules.Variable(call.Arguments[0], call.Here) switch
    {
        null => Value.Error,
        { Symbol.Length: { } length and not BoundConstant, Locator: { } locator } =>
            new Value(FixedType.Word, call.Here.After([call.Here.Do(locator)], length)),
        { Symbol.Length: { } length } => new Value(FixedType.Word, length),
        _ => call.Here.Report.Needs(call.Arguments[0].Span, Wanted.StringVariable),
    };

    public static Value Substring(BuiltInCall call)
    {
        var (text, here, steps) = (call.Text(0), call.Here, new List<BoundStatement>());
        var (address, length) = Strings.Slice(
            Strings.Hold(text, steps, here), call.Word(1), call.Count > 2 ? call.Word(2) : null, steps, here);
        return Strings.At(here.After(steps, address), length, text.IsBit, here);
    }

    /// <summary>INDEX, VERIFY and SEARCH, the same with an R for "from the right", and TALLY.</summary>
    public static Value Find(Sought sought, bool isBackward, BuiltInCall call)
    {
        var (whole, part, here, steps) = (call.Text(0), call.Text(1), call.Here, new List<BoundStatement>());
        var isBit = whole.IsBit && part.IsBit;
        var (text, length) = Strings.Hold(Conversions.ToString(whole, isBit, here), steps, here);
        BoundExpression[] both = [text, length, .. Strings.Arguments(Conversions.ToString(part, isBit, here), here)];
        var (first, last) = isBackward ? (here.Whole(0), length) : (here.Whole(1), here.Add(length, here.Whole(1)));
        var start = call.Count > 2 ? Strings.CheckPosition(call.Word(2), first, last, here) : isBackward ? last : first;
        return new Value(FixedType.Word, here.After(steps, sought switch
        {
            Sought.Count => here.Call("PliStrings", "Tally", both),
            Sought.String => here.Call("PliStrings", isBackward ? "IndexBack" : "Index", [.. both, start]),
            _ => here.Call(
                "PliStrings", isBackward
                    ? "SearchBack"
                    : "Search", [.. both, start, here.Truth(sought == Sought.Member)]),
        }));
    }

    public static Value Trim(BuiltInCall call) => Trim(
        call.Characters(0), call.Count > 1 ? call.Characters(1) : null, call.Count > 2 ? call.Characters(2) : null,
        call.Here);

    /// <param name="leading">The characters to drop; null for blanks.</param>
    public static Value Trim(Value text, Value? leading, Value? trailing, Context here)
    {
        List<BoundStatement> steps = [];
        var (address, length) = Strings.Hold(text, steps, here);
        var rest = here.Save(here.Call("PliStrings", "WithoutLeading", [address, length, .. Set(leading)]), steps);
        var start = here.Save(here.Offset(address, here.Subtract(length, rest)), steps);
        var kept = here.Save(here.Call("PliStrings", "WithoutTrailing", [start, rest, .. Set(trailing)]), steps);
        return Strings.At(here.After(steps, start), kept, isBit: false, here);

        BoundExpression[] Set(Value? set) => Strings.Arguments(set ?? Strings.Constant(" ", here), here);
    }

    public static Value Translate(BuiltInCall call)
    {
        var (text, to, from) =
            (call.Characters(0), call.Characters(1), call.Count > 2 ? call.Characters(2) : Collate(call.Here));
        return Strings.Map(
            text, "Translate", isBit: false, call.Here,
            [.. Strings.Arguments(to, call.Here), .. Strings.Arguments(from, call.Here)]);
    }

    public static Value Collate(Context here)
    {
        var all = here.Bytes("COLLATE", [.. Enumerable.Range(0, 256).Select(code => (byte)code)]);
        return Strings.At(all, here.Whole(256), isBit: false, here);
    }

    /// <summary>HIGH and LOW: copies of the last or the first character.</summary>
    public static Value Copies(byte character, BuiltInCall call) =>
        Strings.Repeat(Strings.Constant([character], isBit: false, call.Here), call.Word(0), call.Here);

    public static Value ChangeCase(bool toUpper, BuiltInCall call) =>
        Strings.Map(call.Characters(0), "ChangeCase", isBit: false, call.Here, call.Here.Truth(toUpper));

    public static Value Rank(BuiltInCall call) =>
        new(FixedType.Word, call.Here.Convert(Strings.FirstByte(call.Characters(0), call.Here), Scalar.Int32));

    public static Value Byte(BuiltInCall call) =>
        new(new StringType(isBit: false, 1), call.Here.Convert(call.Word(0), Scalar.UInt8));

    /// <summary>A number as a picture shows it.</summary>
    public static Value Edit(BuiltInCall call)
    {
        var (here, number, picture) = (call.Here, call.Real(0), call.Arguments[1]);
        if (picture is not { Kind: NodeKind.Literal, FirstToken.Kind: TokenKind.Text })
            return here.Report.NeedsPicture(picture);
        return PictureRules.Picture(picture.FirstToken, here) is { } type
            ? Strings.At(Storage.CopyAs(number, type, here), here.Whole(type.Size), isBit: false, here)
            : Value.Error;
    }

    /// <summary>Whether a variable holds what its picture could have made.</summary>
    public static Value Valid(BuiltInCall call) => NameRules.Variable(call.Arguments[0], call.Here) switch
    {
        null => Value.Error,
        { IsArray: false, Type: PictureType type } variable => new Value(
            StringType.Boolean,
            call.Here.CallTaking(
                "PliPictures", "IsValid", [variable.Origin(call.Here), .. Pictures.Arguments(type, call.Here)])),
        _ => call.Here.Report.NeedsPicture(call.Arguments[0]),
    };

    /// <summary>Any operation on bits. The third argument holds its results for 00, 01, 10 and 11.</summary>
    public static Value Bool(BuiltInCall call)
    {
        var here = call.Here;
        var (left, right) = (Conversions.ToBits(call.Any(0), here), Conversions.ToBits(call.Any(1), here));
        var results = new StringType(isBit: true, 4);
        var padded = new Value(results, Storage.CopyAs(call.Any(2), results, here), here.Whole(results.Length));
        var table = Conversions.ToWord(Strings.Map(padded, "Reverse", isBit: true, here), here);
        return Strings.Combine(left, right, table, here);
    }

    /// <summary>The string, and then so many copies more.</summary>
    public static Value Repeat(BuiltInCall call)
    {
        var (text, here, steps) = (call.Text(0), call.Here, new List<BoundStatement>());
        var more = here.Extreme(Operator.Greater, here.Save(call.Word(1), steps), here.Whole(0));
        return Strings.Repeat(
            text, here.After(steps, Arithmetic.Operate(Operator.Add, more, here.Whole(1), here)), here);
    }

    /// <summary>LEFT, RIGHT and CENTER.</summary>
    public static Value Align(Side side, BuiltInCall call) => Resize(call.Characters(0), side, call);

    /// <summary>CHARACTER and BIT.</summary>
    public static Value Convert(bool isBit, BuiltInCall call)
    {
        var text = Conversions.ToString(call.Any(0), isBit, call.Here);
        return call.Count == 1 ? text : Resize(text, Side.Left, call);
    }

    public static Value Reverse(BuiltInCall call)
    {
        var text = call.Text(0);
        return Strings.Map(text, "Reverse", text.IsBit, call.Here);
    }

    private static Value Resize(Value text, Side side, BuiltInCall call)
    {
        var (here, steps) = (call.Here, new List<BoundStatement>());
        var (address, length) = Strings.Hold(text, steps, here);
        var size = here.Save(Layout.CheckLength(call.Word(1), here), steps);
        var offset = side switch
        {
            Side.Right => here.Subtract(size, length),
            Side.CentreRight => Half(here.Add(here.Subtract(size, length), here.Whole(1))),
            Side.CentreLeft => Half(here.Subtract(size, length)),
            _ => here.Whole(0),
        };
        var padding = call.Count > 2 ? Strings.FirstByte(call.Characters(2), here) : Strings.Padding(text, here);
        var result = here.CallTaking("PliStrings", "Place", address, length, size, offset, padding);
        return Strings.At(here.After(steps, result), size, text.IsBit, here);

        BoundExpression Half(BoundExpression spare) => here.Binary(Operator.Divide, spare, here.Whole(2));
    }
}
