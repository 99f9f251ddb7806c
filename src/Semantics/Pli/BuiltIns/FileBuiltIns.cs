using MiniCompiler.Parser;

namespace MiniCompiler.Semantics.Pli;

/// <summary>The built-ins that ask about a file.</summary>
internal static class FileBuiltIns
{
    public static Value HasEnded(BuiltInCall call) =>
        new(StringType.Boolean, Ask("HasEnded", call.Arguments[0], call.Here));

    public static Value IsOpen(BuiltInCall call) =>
        new(StringType.Boolean, Ask("IsOpen", call.Arguments[0], call.Here));

    public static Value Line(BuiltInCall call) => new(FixedType.Word, Ask("LineNumber", call.Arguments[0], call.Here));

    public static Value Page(BuiltInCall call) =>
        new(FixedType.Word, call.Here.Follow(PageCounter(call.Arguments[0], call.Here), Scalar.Int32));

    /// <summary>The address of the number of the current page.</summary>
    public static BoundExpression PageCounter(SyntaxNode file, Context here) => Ask("PageCounter", file, here);

    private static BoundExpression Ask(string question, SyntaxNode file, Context here) =>
        here.CallBlamed("PliFiles", question, FileRules.Address(file, here));
}
