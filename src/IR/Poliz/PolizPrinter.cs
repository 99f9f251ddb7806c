using MiniCompiler.Semantics;

namespace MiniCompiler.IR;

/// <summary>Writes POLIZ as the course does. The items that the course lacks are words in capitals.</summary>
internal static class PolizPrinter
{
    /// <summary>What stands for a jump target that is still to be filled in.</summary>
    public const string Blank = "_";

    public static string Text(IEnumerable<PolizItem> items) => string.Join(' ', items.Select(item => Text(item)));

    public static string Text(in PolizItem item) => item.Kind switch
    {
        PolizKind.Constant => (item.Notation ?? PlainType.Of(item.Type)).Format(item.Value),
        PolizKind.Position => item.Value > 0 ? $"{item.Value}" : Blank,
        PolizKind.Count => $"{item.Value}",
        PolizKind.Variable => $"{item.Variable}",
        PolizKind.Dereference => "^",
        PolizKind.Field => $".{item.Field.Name}",
        PolizKind.Index => "[",
        PolizKind.Element => "[]",
        PolizKind.Operator => item.Operator.Symbol,
        PolizKind.Convert => $"TO({PlainType.Of(item.Type).Name})",
        PolizKind.Reinterpret => $"CAST({PlainType.Of(item.Type).Name})",
        PolizKind.RangeCheck => "CHECK",
        PolizKind.Assign => ":=",
        PolizKind.Copy => $"COPY({item.Value})",
        PolizKind.Drop => "DROP",
        PolizKind.JumpIfFalse => "JF",
        PolizKind.Jump => "JMP",
        PolizKind.Case => item.Cases is { } table ? CaseText(item.Type, table) : "CASE", // its arms are to come
        PolizKind.Call => $"CALL({item.Procedure})",
        PolizKind.CallIndirect => "CALL",
        PolizKind.Return => "RETURN",
        PolizKind.Fail => $"FAIL({item.Trap!.Kind})",
        PolizKind.Mark => "MARK",
        PolizKind.ProcedureValue => $"PROC({item.Procedure})",
        PolizKind.Frame => $"FRAME({item.Procedure})",
        PolizKind.Site => "SITE",
        PolizKind.StackBlock => "BLOCK",
        PolizKind.PrivateCopy => "PRIVATE",
        _ => throw new ArgumentOutOfRangeException(nameof(item)),
    };

    /// <summary>A delimiter, as it is read and as it waits on the stack.</summary>
    public static string Text(Delimiter delimiter, in PolizItem item) => delimiter switch
    {
        Delimiter.OpenBracket => "(",
        Delimiter.OpenArguments => $"{(item.Kind == PolizKind.Call ? item.Procedure : Word(item))}(",
        Delimiter.OpenIndex => "[",
        Delimiter.Comma => ",",
        Delimiter.CloseBracket => ")",
        Delimiter.CloseIndex => "]",
        Delimiter.Semicolon => ";",
        >= Delimiter.If and <= Delimiter.End => delimiter.ToString().ToUpperInvariant(),
        _ => Text(item),
    };

    // An operation that is read as a function.
    private static string Word(in PolizItem item) => Text(item).Split('(')[0];

    // CASE(1:12,3..5:20,ELSE:31)
    private static string CaseText(Scalar type, CaseTable table)
    {
        var arms = table.Ranges.Select(range => range.Low == range.High
            ? $"{type.ValueOf(range.Low)}:{range.Position}"
            : $"{type.ValueOf(range.Low)}..{type.ValueOf(range.High)}:{range.Position}");
        return $"CASE({string.Join(',', table.NoMatch is null ? arms.Append($"ELSE:{table.Otherwise}") : arms)})";
    }
}
