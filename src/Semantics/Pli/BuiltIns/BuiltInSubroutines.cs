using MiniCompiler.Parser;
using MiniCompiler.Parser.Pli;

namespace MiniCompiler.Semantics.Pli;

/// <summary>The built-ins that stand after CALL.</summary>
internal static class BuiltInSubroutines
{
    private const string ReturnCode = "PLIRETC";

    private static readonly Dictionary<string, (int Count, Func<BuiltInCall, BoundStatement> Rule)> Table = new()
    {
        [ReturnCode] = (1, call => call.Here.Assign(MainRules.ReturnCode(call.Here), call.Word(0))),
        ["PLIFREE"] = (1, call => BasedRules.Free(call.Address(0), call.Here)),
        ["PLIMOVE"] = (3, call => OnBytes("Move", call.Address(1), call)),
        ["PLIFILL"] = (3, call => OnBytes("Fill", Strings.FirstByte(call.Characters(1), call.Here), call)),
    };

    /// <summary>IBM's others, which are refused by name.</summary>
    private static readonly HashSet<string> Others =
    [
        "PLIASCII", "PLICANC", "PLICKPT", "PLIDELETE", "PLIDUMP", "PLIEBCDIC", "PLIOVER", "PLIREST", "PLISAXA",
        "PLISAXB", "PLISRTA", "PLISRTB", "PLISRTC", "PLISRTD", "PLITDLI", "PLITEST",
    ];

    public static bool IsMeant(SyntaxToken name) => Table.ContainsKey(name.Word) || Others.Contains(name.Word);

    public static bool SetsReturnCode(SyntaxToken name) => name.Word == ReturnCode;

    public static BoundStatement Call(PartSyntax part, Context here) =>
        !Table.TryGetValue(part.Name.Word, out var row) ? here.Refuse(here.Report.UnsupportedBuiltIn(part.Name))
        : part.Arguments.Count == row.Count ? row.Rule(new BuiltInCall(part.Name.Word, part.Arguments, here))
        : here.Refuse(here.Report.WrongCount(
            here.Span, part.Name.Text, Counted.Argument, (row.Count, row.Count), part.Arguments.Count));

    private static BoundStatement OnBytes(string primitive, BoundExpression source, BuiltInCall call) =>
        call.Here.Do(call.Here.Call("Primitives", primitive, call.Address(0), source, StorageBuiltIns.Bytes(call, 2)));
}
