using MiniCompiler.Text;

namespace MiniCompiler.Parser.Modula2;

/// <summary>What is wrong with a habit from another language, and what Modula-2 has in its place.</summary>
internal sealed record HabitMessage(string Message, string Hint)
{
    public Diagnostic At(Location place) => Diagnostic.Error("foreign-syntax", place, Message, Hint);
}

/// <summary>The message for each habit that <see cref="ForeignHabits"/> knows. Arguments are the user's text.</summary>
internal static class HabitMessages
{
    public static HabitMessage BeginAfter(string keyword) =>
        new($"BEGIN is not written after {keyword}", "the statements follow at once, and one END closes them");

    public static HabitMessage KeywordAfterEnd(string keyword) =>
        new($"{keyword} is not repeated after END", "a plain END closes every statement");

    public static HabitMessage BracketsAfterFor =>
        new("the heading of a FOR loop has no brackets", "write FOR i := 1 TO n DO");

    public static HabitMessage ForIn(string variable) =>
        new("a FOR loop does not go through a range with IN", $"write FOR {variable} := first TO last DO");

    public static HabitMessage DoLoop =>
        new("a loop does not start with DO", "to test at its end, write REPEAT ... UNTIL condition");

    public static HabitMessage ChainOfAssignments =>
        new("an assignment has only one target", "write a statement for each");

    public static HabitMessage BracesRoundStatements =>
        new("braces do not enclose statements", "write IF ... THEN ... END, or BEGIN ... END for a body");

    public static HabitMessage PlusPlus => new("'++' is not an operator of Modula-2", "write INC(x)");

    public static HabitMessage MinusMinus =>
        new("'--' is not an operator of Modula-2", "write DEC(x), or (* a comment *)");

    public static HabitMessage DoubleBar => new("'||' is not an operator of Modula-2", "write OR");

    public static HabitMessage Exclamation => new("'!' does not negate in Modula-2", "write NOT");

    public static HabitMessage Power =>
        new("'^' follows a pointer, and does not raise to a power", "multiply, or use RealMath.power");

    public static HabitMessage ValueInSquareBrackets =>
        new("an array or a set is not written in square brackets", "write its type and braces: Row{1, 2}");

    public static HabitMessage SetInSquareBrackets =>
        new("a set is not written in square brackets", "write its type and braces: Digits{1, 2}");

    public static HabitMessage SignAfter(string operation) =>
        new($"a sign cannot follow {operation}", "put the negative operand in brackets: a * (-b)");

    public static HabitMessage DoubledQuote =>
        new("a quote cannot be doubled within a string", "enclose the string in the other kind of quotes");

    public static HabitMessage ChainOfComparisons => new(
        "one comparison cannot follow another",
        "AND and OR bind more tightly than comparisons, so write (a < b) AND (b < c)");

    public static HabitMessage CaretInType =>
        new("a pointer type is not written with '^'", "write POINTER TO and the type");

    public static HabitMessage SizeOfArray =>
        new("an array has a range of indexes, not a size", "write ARRAY [0..n-1] OF");

    public static HabitMessage SizeOfType =>
        new("a type cannot be given a size in brackets", "write ARRAY [0..n-1] OF CHAR, or of another type");

    public static HabitMessage RangesInOneBracket =>
        new("each range of an array has its own brackets", "write ARRAY [1..m], [1..n] OF");

    public static HabitMessage RangeOfParameter => new(
        "the type of a parameter cannot have a range of indexes",
        "write ARRAY OF and the element type, or give the array type a name under TYPE");

    public static HabitMessage FunctionWithoutBrackets(string name) => new(
        "a function needs brackets before its result type, even without parameters",
        $"write PROCEDURE {name}(): ...");

    public static HabitMessage ParameterWithoutType => new("this parameter has no type", "write 'name: Type'");

    public static HabitMessage LateDeclaration =>
        new("a declaration cannot stand among statements", "move it up, before BEGIN");

    public static HabitMessage TypeBeforeName(string type, string name) =>
        new("the type comes after the name", $"write '{name}: {type}'");

    public static HabitMessage FromAfterImport(string module) =>
        new("FROM must come before IMPORT", $"write FROM {module} IMPORT ...");

    public static HabitMessage LateImport =>
        new("an import cannot stand here", "all imports come straight after the heading of the module");
}
