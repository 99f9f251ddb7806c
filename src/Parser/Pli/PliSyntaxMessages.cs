using MiniCompiler.Lexer.Pli;
using MiniCompiler.Text;

namespace MiniCompiler.Parser.Pli;

/// <summary>A whole part of PL/I's world that minic leaves out. A program that uses one gets a single error.</summary>
internal enum Facility { Areas, Tasks, Sql, Cics, Dli }

/// <summary>An operator of another language.</summary>
internal enum ForeignOperator { NotEqual, Assignment, Equal, And }

/// <summary>PL/I's own messages of phases 1 and 2. Those of phase 3 are in Semantics/Pli/Messages.</summary>
internal static class PliSyntaxMessages
{
    public const string HowAProgramLooks =
        "a program starts with 'name: PROCEDURE OPTIONS(MAIN);' and ends with 'END;'";

    public static Facility? FacilityOf(TokenKind keyword) => keyword switch
    {
        TokenKind.Area or TokenKind.Offset or TokenKind.In => Facility.Areas,
        TokenKind.Task or TokenKind.Event or TokenKind.Wait or TokenKind.Attach or TokenKind.Detach => Facility.Tasks,
        _ => null,
    };

    public static Diagnostic Outside(Facility facility, Location place) =>
        Diagnostic.Error("pli-not-supported", place, facility switch
        {
            Facility.Areas => "AREA, with its offsets, is not supported",
            Facility.Tasks => "multitasking, with TASK and EVENT, is not supported",
            Facility.Sql => "EXEC SQL is not supported",
            Facility.Cics => "EXEC CICS is not supported",
            _ => "EXEC DLI is not supported",
        });

    public static Diagnostic EntryStatement(Location place) =>
        Diagnostic.Error("pli-not-supported", place, "the ENTRY statement is not supported");

    public static Diagnostic EmptyFile(Location place) =>
        Diagnostic.Error("pli-missing-main", place, "this file has no procedure in it", HowAProgramLooks);

    public static Diagnostic Foreign(ForeignOperator sign, Location place) =>
        Diagnostic.Error("foreign-operator", place, sign switch
        {
            ForeignOperator.NotEqual => "PL/I writes '^=' for \"not equal\", not '!='",
            ForeignOperator.Assignment => "PL/I writes '=' for assignment, not ':='",
            ForeignOperator.Equal => "PL/I writes '=' for equality, not '=='",
            _ => "PL/I writes '&' for \"and\", not '&&'",
        });

    public static Diagnostic StrayElse(TokenString tokens, int index) => Diagnostic.Error(
        "unexpected-token", tokens.LocationAt(index), "this ELSE belongs to no IF",
        "THEN takes one statement, so put several between DO; and END; and close them before the ELSE");

    public static Diagnostic Stray(TokenString tokens, int index) =>
        Diagnostic.Error(
            "unexpected-token", tokens.LocationAt(index), $"{tokens.Describe(index)} does not belong here");

    public static Diagnostic MissingExpression(TokenString tokens, int after) => Diagnostic.Error(
        "missing-token", tokens.LocationAfter(after),
        $"expected an expression after {tokens.Describe(after)}, found ';'");

    public static Diagnostic MissingCallee(TokenString tokens, int after) => Diagnostic.Error(
        "missing-token", tokens.LocationAfter(after),
        $"expected a procedure's name after {tokens.Describe(after)}, found ';'");

    public static Diagnostic MissingBrackets(TokenString tokens, int after) => Diagnostic.Error(
        "missing-token", tokens.LocationAfter(after), $"expected '(' after {tokens.Describe(after)}",
        $"what follows {tokens.SpellingAt(after)} stands in brackets");

    public static Diagnostic MissingCall(TokenString tokens, int index) => Diagnostic.Error(
        "missing-token", tokens.LocationAt(index), $"expected CALL before {tokens.Describe(index)}",
        "or, if this is meant to be an assignment, add '=' and a value");

    public static Diagnostic MissingEnd(Location place) =>
        Diagnostic.Error(
            "missing-end", place, "an END is missing", "each DO, SELECT, BEGIN and PROCEDURE needs its own");

    public static Diagnostic ForeignLoop(Location place) =>
        Diagnostic.Error("foreign-syntax", place, "a loop starts with DO", "write DO WHILE (condition); ... END;");

    public static Diagnostic ForeignOutput(TokenString tokens, int index) => Diagnostic.Error(
        "foreign-syntax", tokens.LocationAt(index), $"PL/I has no statement {tokens.Describe(index)}",
        "write PUT SKIP LIST (...);");

    public static string? HintForUnknown(char character) => character switch
    {
        '[' or ']' => "subscripts stand in round brackets: a(i, j)",
        '{' or '}' => "statements are grouped by DO; and END;",
        '~' or '\\' => "\"not\" is written ^",
        _ => null,
    };
}
