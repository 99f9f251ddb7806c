namespace MiniCompiler.Semantics.Pli;

/// <summary>Dates as strings and as day numbers; lib/pli/PliCalendar.def explains both.</summary>
internal static class DateBuiltIns
{
    private const string DefaultPattern = "YYYYMMDDHHMISS999";

    public static Value Days(BuiltInCall call)
    {
        if (call.Count == 0)
            return Today(call.Here);
        var (here, steps) = (call.Here, new List<BoundStatement>());
        var (date, dateLength) = Strings.Hold(call.Characters(0), steps, here);
        var (pattern, length) = Strings.Hold(Pattern(call, 1), steps, here);
        return new Value(
            FixedType.Word,
            here.After(steps, here.CallTaking("PliCalendar", "Days", date, dateLength, pattern, length)));
    }

    public static Value DaysToDate(BuiltInCall call)
    {
        var (here, steps) = (call.Here, new List<BoundStatement>());
        var days = here.Save(call.Word(0), steps);
        var (pattern, length) = Strings.Hold(Pattern(call, 1), steps, here);
        var date = here.After(steps, here.CallTaking("PliCalendar", "DaysToDate", days, pattern, length));
        return Strings.At(date, length, isBit: false, here);
    }

    public static Value DateAndTime(BuiltInCall call) => Now(Pattern(call, 0), call.Here);

    public static Value Time(BuiltInCall call) => Now(Strings.Constant("HHMISS999", call.Here), call.Here);

    /// <summary>Without the century.</summary>
    public static Value Date(BuiltInCall call)
    {
        var (here, now) = (call.Here, DateAndTime(call).Code);
        return Strings.At(here.Offset(now, here.Whole("YY".Length)), here.Whole("YYMMDD".Length), isBit: false, here);
    }

    public static Value Today(Context here) =>
        new(FixedType.Word, here.Convert(Elapsed(24 * 3600 * 1000, here), Scalar.Int32));

    public static Value Seconds(BuiltInCall call) => new(
        new FloatType(16),
        call.Here.Binary(Operator.Divide, call.Here.Convert(Elapsed(1, call.Here), Scalar.Real), call.Here.Real(1000)));

    /// <summary>Sunday is 1. Day 1 was a Friday.</summary>
    public static Value Weekday(BuiltInCall call)
    {
        var here = call.Here;
        var day = call.Count > 0 ? call.Word(0) : Today(here).Code;
        var sinceSunday = here.Binary(Operator.Mod, here.Add(day, here.Whole(4)), here.Whole(7));
        return new Value(FixedType.Word, here.Add(sinceSunday, here.Whole(1)));
    }

    private static Value Pattern(BuiltInCall call, int i) =>
        call.Count > i ? call.Characters(i) : Strings.Constant(DefaultPattern, call.Here);

    private static Value Now(Value given, Context here)
    {
        List<BoundStatement> steps = [];
        var (pattern, length) = Strings.Hold(given, steps, here);
        return Strings.At(
            here.After(steps, here.CallTaking("PliCalendar", "Now", pattern, length)), length, isBit: false, here);
    }

    private static BoundCall Elapsed(int unit, Context here) => here.Call("PliCalendar", "Elapsed", here.Whole(unit));
}
