using MiniCompiler.Parser;
using MiniCompiler.Parser.Pli;

namespace MiniCompiler.Semantics.Pli;

/// <summary>The built-in functions that can be assigned to. Each rule gives null after an error.</summary>
internal static class Pseudovariables
{
    private static readonly OrderedDictionary<string, (int Least, int Most, Func<PartSyntax, Context, Target?> Rule)>
        Table = new()
        {
            ["SUBSTR"] = (2, 3, Substring),
            ["STRING"] = (1, 1, AsOneString),
            ["UNSPEC"] = (1, 1, Unspecified),
            ["REAL"] = (1, 1, (call, here) => PartOfComplex(call, isImaginary: false, here)),
            ["IMAG"] = (1, 1, (call, here) => PartOfComplex(call, isImaginary: true, here)),
            ["ONSOURCE"] = (0, 0, (call, here) => OfConversion(call, ConditionBuiltIns.Source(here), here)),
            ["ONCHAR"] = (0, 0, (call, here) => OfConversion(call, ConditionBuiltIns.Character(here), here)),
            ["PAGENO"] = (1, 1, PageNumber),
        };

    public static bool NeedsNoBrackets(SyntaxToken name) => Table.TryGetValue(name.Word, out var row) && row.Most == 0;

    public static Target? Of(PartSyntax call, Context here)
    {
        var count = call.Arguments.Count;
        if (!Table.TryGetValue(call.Name.Word, out var row))
            here.Report.UnsupportedPseudovariable(call.Name, Table.Keys);
        else if (count < row.Least || count > row.Most)
            here.Report.WrongCount(call.Name.Span, call.Name.Text, Counted.Argument, (row.Least, row.Most), count);
        else
            return row.Rule(call, here);
        return null;
    }

    /// <summary>The first argument, if it is a variable that passes a test.</summary>
    private static Reference? Variable(PartSyntax call, Wanted wanted, Predicate<Reference> suits, Context here)
    {
        var whole = Target.Of(NameRules.Variable(call.Arguments[0], here), here)?.Reference;
        if (whole is null || suits(whole))
            return whole;
        here.Report.Needs(call.Arguments[0].Span, wanted);
        return null;
    }

    private static SubstringTarget? Substring(PartSyntax call, Context here) =>
        Variable(call, Wanted.StringVariable, text => text.Type is StringType or PictureType or PackedBitsType, here)
        is { } whole
            ? new SubstringTarget(
                whole, ExpressionRules.Word(call.Arguments[1], here),
                call.Arguments.Count > 2 ? ExpressionRules.Word(call.Arguments[2], here) : null)
            : null;

    private static BitsTarget? Unspecified(PartSyntax call, Context here) =>
        Variable(call, Wanted.PlainVariable, variable => StorageBuiltIns.HasPlainBytes(variable.Type), here)
        is { } whole
            ? new BitsTarget(whole)
            : null;

    private static Target? AsOneString(PartSyntax call, Context here)
    {
        if (Variable(call, Wanted.ConnectedStrings, IsOneString, here) is not { } whole)
            return null;
        var length = here.Convert(whole.Size(here), Scalar.Int32);
        var type = new StringType(OverlayRules.IsPlainBits(whole.Symbol), (int?)length.Constant ?? StringType.Computed);
        return View(call, whole.Origin(here), type, length, here);

        static bool IsOneString(Reference whole) =>
            whole.IsContiguous && (OverlayRules.IsPlainBits(whole.Symbol) || whole.Symbol.IsAll(type => type.IsText));
    }

    private static Target? PartOfComplex(PartSyntax call, bool isImaginary, Context here) =>
        Variable(call, Wanted.ComplexVariable, z => z is { IsArray: false, Type: ComplexType }, here)
            is { Type: ComplexType { Part: var part } } whole
            ? View(call, here.Offset(whole.Origin(here), here.Whole(isImaginary ? part.Size : 0)), part, null, here)
            : null;

    private static Target OfConversion(
        PartSyntax call, (BoundExpression Address, BoundExpression Length) text, Context here) =>
        View(call, text.Address, new StringType(isBit: false, (int?)text.Length.Constant ?? StringType.Computed),
            text.Length, here);

    private static Target PageNumber(PartSyntax call, Context here) =>
        View(call, FileBuiltIns.PageCounter(call.Arguments[0], here), FixedType.Word, null, here);

    private static Target View(
        PartSyntax call, BoundExpression address, PliType type, BoundExpression? length, Context here) =>
        new(Reference.View(new BuiltInSymbol(call.Name, here.Block), address, type, length, []));
}
