using System.Text;
using MiniCompiler.Lexer.Pli;
using MiniCompiler.Parser.Pli;

namespace MiniCompiler.Semantics.Pli;

/// <summary>In the order of lib/pli/PliConditions.def. The program's own conditions come after these.</summary>
internal enum Condition
{
    None, EndFile,

    // These are run-time errors, unless their unit jumps away.
    Conversion, ZeroDivide, Size, FixedOverflow, Overflow, SubscriptRange, StringRange, Error,

    // Without a unit these do nothing, and only SIGNAL raises the last three.
    Finish, Underflow, EndPage, Attention,
    FirstOwn,
}

/// <summary>ON, REVERT, SIGNAL and the condition prefixes.</summary>
internal static class ConditionRules
{
    /// <summary>In the order of <see cref="Condition"/>, each with its short form.</summary>
    private static readonly (string Long, string? Short)[] Names =
    [
        ("", null), ("ENDFILE", null), ("CONVERSION", "CONV"), ("ZERODIVIDE", "ZDIV"), ("SIZE", null),
        ("FIXEDOVERFLOW", "FOFL"), ("OVERFLOW", "OFL"), ("SUBSCRIPTRANGE", "SUBRG"), ("STRINGRANGE", "STRG"),
        ("ERROR", null), ("FINISH", null), ("UNDERFLOW", "UFL"), ("ENDPAGE", null), ("ATTENTION", "ATTN"),
        ("CONDITION", "COND"),
    ];

    private static readonly string[] Others =
    [
        "ANYCONDITION", "AREA", "CHECK", "INVALIDOP", "KEY", "NAME", "RECORD", "STORAGE", "STRINGSIZE", "STRZ",
        "TRANSMIT", "UNDEFINEDFILE", "UNDF",
    ];

    public static BoundVariable Units(Context here) => here.LibraryVariable("PliConditions", "units");

    public static string NameOf(Condition condition) => Names[(int)condition].Long;

    /// <summary>None for a name that minic does not know, and FirstOwn for any CONDITION(name).</summary>
    public static Condition Named(ConditionNameSyntax node) =>
        (Condition)Math.Max(0, Array.FindIndex(Names, name => node.Name.Word == name.Long || node.Name.Word == name.Short));

    // Prefix = "(" name {"," name} ")" ":" .   The checks that keep storage sound cannot be turned off.
    public static Disabled Prefix(PrefixSyntax node, Disabled disabled) =>
        node.Conditions.Aggregate(disabled, (sum, name) => name.Word switch
        {
            "NOSIZE" => sum | Disabled.Size,
            "SIZE" => sum & ~Disabled.Size,
            "NOFIXEDOVERFLOW" or "NOFOFL" => sum | Disabled.FixedOverflow,
            "FIXEDOVERFLOW" or "FOFL" => sum & ~Disabled.FixedOverflow,
            _ => sum,
        });

    // On = "ON" ConditionName {"," ConditionName} ("SYSTEM" ";" | Statement) .
    public static BoundStatement On(OnSyntax node, Context here)
    {
        var conditions = node.Conditions.Select(name => Resolve(name, here)).OfType<Condition>().ToList();
        var action = node.Unit.IsPresent
            ? BlockRules.OnUnit(here.Analysis.Blocks[node.Node.Index], here.Analysis)
            : null;
        var seesErrors = conditions.Exists(condition => IsError(condition) || condition == Condition.Finish);
        return here.Join([
            seesErrors ? here.Do(here.Call("PliConditions", "InterceptErrors")) : null,
            .. conditions.Select(condition => Establish(condition, condition, action, here)),
        ]);
    }

    // Signal = ("SIGNAL" | "REVERT") ConditionName ";" .
    public static BoundStatement Signal(SignalSyntax node, Context here)
    {
        if (Resolve(node.Condition, here) is not { } condition)
            return here.Join();
        if (node.Keyword.Kind == TokenKind.Revert)
            return here.Block.HasOnStatement ? Establish(condition, Condition.None, null, here) : here.Join();
        if (condition is >= Condition.Finish and < Condition.FirstOwn)
            return Run(condition, here);

        var name = condition < Condition.FirstOwn
            ? Names[(int)condition].Long
            : $"CONDITION({node.Condition.Argument.Word})";
        var message = $"{name}: raised by SIGNAL";
        if (IsError(condition))
            return here.Fail(Traps.Signalled(condition));
        var text = here.Bytes($"'{message}'", Encoding.ASCII.GetBytes(message));
        return here.Do(
            here.CallBlamed("PliConditions", "Raise", here.Whole((int)condition), text, here.Whole(message.Length - 1)));
    }

    /// <summary>What comes before the program ends by itself.</summary>
    public static BoundStatement? Finish(Context here) =>
        here.Analysis.HandlesFinish ? Run(Condition.Finish, here) : null;

    private static bool IsError(Condition condition) => condition is >= Condition.Conversion and <= Condition.Error;

    private static BoundStatement Run(Condition condition, Context here) =>
        here.Do(here.Call("PliConditions", "Run", here.Whole((int)condition)));

    private static BoundStatement Establish(Condition condition, Condition state, Procedure? action, Context here)
    {
        if (!here.Block.Units.TryGetValue(condition, out var unit))
            here.Block.Units[condition] = unit = here.Temporary(here.LibraryRecord("PliConditions", "Unit")).Variable;
        BoundExpression[] arguments =
            [here.AddressOf(here.Use(unit)), here.Whole((int)state), .. BlockRules.Closure(action, here)];
        return here.Do(here.Call("PliConditions", "Establish", arguments));
    }

    /// <summary>Null after an error.</summary>
    private static Condition? Resolve(ConditionNameSyntax node, Context here)
    {
        var (name, argument, own) = (node.Name, node.Argument, here.Analysis.Conditions);
        switch (Named(node))
        {
            case var _ when node.HasError:
                break;
            case Condition.None when Others.Contains(name.Word):
                here.Report.NotSupported(name.Span, $"the condition {name.Word}");
                break;
            case Condition.None:
                var hint = $"one of your own is written CONDITION({name.Text})";
                here.Report.Undeclared(name.Span, "condition", Names.Skip(1).Select(known => known.Long), hint);
                break;
            case Condition.EndFile or Condition.EndPage or Condition.FirstOwn when argument.IsAbsent:
                here.Report.BadStatement(node.Span, $"{name.Word} needs a name in brackets", "as in ENDFILE(SYSIN)");
                break;
            case Condition.EndFile when argument.Word != "SYSIN":
            case Condition.EndPage when argument.Word != "SYSPRINT":
                here.Report.OtherFile(argument);
                break;
            case Condition.FirstOwn:
                own.TryAdd(argument.Name, Condition.FirstOwn + own.Count);
                return own[argument.Name];
            case var condition:
                return condition;
        }
        return null;
    }
}
