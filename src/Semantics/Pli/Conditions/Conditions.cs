using MiniCompiler.Parser;
using MiniCompiler.Parser.Pli;

namespace MiniCompiler.Semantics.Pli;

/// <summary>In the order of lib/pli/PliConditions.def. The program's own conditions come after these.</summary>
internal enum Condition
{
    None, EndFile, Conversion, ZeroDivide, Size, FixedOverflow, Overflow, SubscriptRange, StringRange, Storage, Error,
    Finish, Underflow, Attention, EndPage, Name, UndefinedFile, Record, Key, Transmit, Activation, FirstOwn,
}

/// <summary>What follows a condition.</summary>
internal enum Sequel
{
    /// <summary>A run-time error, unless its unit jumps away.</summary>
    Error,

    /// <summary>A run-time error if it has no unit.</summary>
    ErrorWithoutUnit,

    Nothing,
}

/// <param name="Code">What ONCODE gives after SIGNAL. For a run-time error the library knows it.</param>
internal sealed record ConditionFacts(
    Condition Condition, string Name, string? ShortName, Sequel Sequel, int Code = 0, bool IsOfFile = false);

/// <summary>The table of conditions.</summary>
internal static class Conditions
{
    private static readonly ConditionFacts[] Table =
    [
        new(Condition.Conversion, "CONVERSION", "CONV", Sequel.Error),
        new(Condition.ZeroDivide, "ZERODIVIDE", "ZDIV", Sequel.Error),
        new(Condition.Size, "SIZE", null, Sequel.Error),
        new(Condition.FixedOverflow, "FIXEDOVERFLOW", "FOFL", Sequel.Error),
        new(Condition.Overflow, "OVERFLOW", "OFL", Sequel.Error),
        new(Condition.SubscriptRange, "SUBSCRIPTRANGE", "SUBRG", Sequel.Error),
        new(Condition.StringRange, "STRINGRANGE", "STRG", Sequel.Error),
        new(Condition.Storage, "STORAGE", null, Sequel.Error),
        new(Condition.Error, "ERROR", null, Sequel.Error),
        new(Condition.Finish, "FINISH", null, Sequel.Nothing, 4),
        new(Condition.Underflow, "UNDERFLOW", "UFL", Sequel.Nothing, 330),
        new(Condition.Attention, "ATTENTION", "ATTN", Sequel.Nothing, 400),
        new(Condition.EndPage, "ENDPAGE", null, Sequel.Nothing, 90, IsOfFile: true),
        new(Condition.Name, "NAME", null, Sequel.Nothing, 10, IsOfFile: true),
        new(Condition.EndFile, "ENDFILE", null, Sequel.ErrorWithoutUnit, 70, IsOfFile: true),
        new(Condition.UndefinedFile, "UNDEFINEDFILE", "UNDF", Sequel.ErrorWithoutUnit, 80, IsOfFile: true),
        new(Condition.Record, "RECORD", null, Sequel.ErrorWithoutUnit, 20, IsOfFile: true),
        new(Condition.Key, "KEY", null, Sequel.ErrorWithoutUnit, 50, IsOfFile: true),
        new(Condition.Transmit, "TRANSMIT", null, Sequel.ErrorWithoutUnit, 40, IsOfFile: true),
        new(Condition.FirstOwn, "CONDITION", "COND", Sequel.ErrorWithoutUnit, 500),
    ];

    /// <summary>IBM's others, which are refused by name.</summary>
    public static readonly string[] Others =
        ["ANYCONDITION", "ANYCOND", "AREA", "CHECK", "INVALIDOP", "STRINGSIZE", "STRZ"];

    public static IEnumerable<string> Names => Table.Select(facts => facts.Name);

    public static ConditionFacts Of(Condition condition) => Table.First(facts => facts.Condition == condition);

    public static ConditionFacts? Named(SyntaxToken name) => Named(name.Word);

    // Prefix = "(" name {"," name} ")" ":" .   The checks that keep storage sound cannot be turned off.
    public static Disabled Prefix(PrefixSyntax node, Disabled disabled) => node.Conditions.Aggregate(
        disabled,
        (sum, name) => name.Word is ['N', 'O', .. var rest] ? sum | CheckOf(rest) : sum & ~CheckOf(name.Word));

    private static ConditionFacts? Named(string word) =>
        Array.Find(Table, facts => word == facts.Name || word == facts.ShortName);

    private static Disabled CheckOf(string word) => Named(word)?.Condition switch
    {
        Condition.Size => Disabled.Size,
        Condition.FixedOverflow => Disabled.FixedOverflow,
        _ => Disabled.None,
    };
}
