namespace MiniCompiler.Semantics.Pli;

/// <summary>Dates as strings and as day numbers; lib/pli/PliCalendar.def explains both.</summary>
internal static class DateBuiltIns
{
    private const string DefaultPattern = "YYYYMMDDHHMISS999";

    /// <summary>DAYS and DAYSTODATE.</summary>
    public static Value Convert(BuiltInCall call)
    {
        var (here, steps) = (call.Here, new List<BoundStatement>());
        var isDays = call.Name == "DAYS";
        var date = isDays
            ? Strings.Arguments(here.Save(call.Characters(0), steps), here)
            : [here.Save(call.Word(0), steps)];
        var (pattern, length) =
            Strings.Hold(call.Count > 1 ? call.Characters(1) : Strings.Constant(DefaultPattern, here), steps, here);
        var result = here.After(
            steps, here.CallTaking("PliCalendar", isDays ? "Days" : "DaysToDate", [.. date, pattern, length]));
        return isDays ? new Value(FixedType.Word, result) : Strings.At(result, length, isBit: false, here);
    }

    /// <summary>DATETIME, and its older forms DATE and TIME.</summary>
    public static Value Now(BuiltInCall call)
    {
        var (here, steps) = (call.Here, new List<BoundStatement>());
        var usual = call.Name == "TIME" ? "HHMISS999" : DefaultPattern;
        var (pattern, length) =
            Strings.Hold(call.Count > 0 ? call.Characters(0) : Strings.Constant(usual, here), steps, here);
        var now = here.After(steps, here.CallTaking("PliCalendar", "Now", pattern, length));
        return call.Name == "DATE"
            ? Strings.At(here.Offset(now, here.Whole("YY".Length)), here.Whole("YYMMDD".Length), isBit: false, here)
            : Strings.At(now, length, isBit: false, here);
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

    private static BoundCall Elapsed(int unit, Context here) => here.Call("PliCalendar", "Elapsed", here.Whole(unit));
}
