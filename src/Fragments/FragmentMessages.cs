using MiniCompiler.IR;
using MiniCompiler.Text;

namespace MiniCompiler.Fragments;

/// <summary>The first mistake in a fragment, which ends its translation.</summary>
internal sealed class FragmentException(Diagnostic diagnostic) : Exception(diagnostic.Message)
{
    public Diagnostic Diagnostic => diagnostic;

    public int Position => diagnostic.Location.Span.Start;
}

/// <summary>All that can be wrong with a fragment.</summary>
internal sealed class FragmentMessages(SourceFile file)
{
    private const string Syntax = "fragment-syntax", Unmatched = "fragment-unmatched", Value = "fragment-value";
    private const string Doubt = "fragment-reading";
    private const int LongestQuotation = 30;

    public FragmentException Expected(string what, TextSpan found) => Error(
        Syntax, found, $"expected {what}, but found {Quoted(found)}",
        file.TextOf(found) == "(" ? "a fragment has no procedures or functions" : null);

    public FragmentException Foreign(TextSpan token) => Error(
        Syntax, token, $"{Quoted(token)} has no place in a fragment",
        "a fragment has names, numbers, operators, brackets, assignments, IF, WHILE, REPEAT and FOR");

    public FragmentException NoStatement(TextSpan expression) => Error(
        Syntax, expression, "this expression is not a statement",
        file.TextOf(expression).Contains('=') ? "an assignment is written with ':='" : null);

    public FragmentException BadTarget(TextSpan becomes) =>
        Error(Syntax, becomes, "':=' must follow the variable that starts a statement");

    public FragmentException NotOpened(TextSpan closer) =>
        Error(Unmatched, closer, $"there is nothing for this {Quoted(closer)} to belong to");

    public FragmentException NotClosed(in StackedDelimiter open, TextSpan found)
    {
        var partner = open.Delimiter switch
        {
            Delimiter.OpenBracket => "')'",
            Delimiter.OpenIndex => "']'",
            Delimiter.If or Delimiter.Elsif => "'THEN'",
            Delimiter.While => "'DO'",
            Delimiter.Repeat => "'UNTIL'",
            Delimiter.Assign or Delimiter.Until => null,
            _ => "'END'",
        };
        return partner is null ? NotOpened(found) : NotClosed(partner, open.Item.Span, found);
    }

    public FragmentException NotClosed(string partner, TextSpan opener, TextSpan found)
    {
        var error = Error(Unmatched, found, $"expected {partner}, but found {Quoted(found)}").Diagnostic;
        var start = new RelatedPlace($"this {Quoted(opener)} is still open", new Location(file, opener));
        return new FragmentException(error with { Related = start });
    }

    public FragmentException OtherRank(TextSpan name, int rank, int earlier) =>
        Error(Value, name, $"{Quoted(name)} has {Indices(rank)} here, but {Indices(earlier)} elsewhere");

    public FragmentException TooManyIndices(TextSpan name, int most) =>
        Error(Value, name, $"{Quoted(name)} has more than {most} indices");

    public FragmentException NotWhole(TextSpan number, int bits) =>
        Error(Value, number, $"{Quoted(number)} is not a decimal whole number that fits {bits} bits");

    public FragmentException NotPolish(TextSpan token) => Error(
        Syntax, token, $"{Quoted(token)} has no place in a Polish form",
        "that has names, numbers, operators, '[', ':=', JF and JMP, and no brackets");

    public FragmentException LacksOperand(TextSpan op) => Error(
        Unmatched, op, $"{Quoted(op)} lacks an operand",
        file.TextOf(op) == "-" ? "a minus with one operand is written '@'" : null);

    public FragmentException LeftOver(TextSpan operand) =>
        Error(Unmatched, operand, $"no operator takes the value that this {Quoted(operand)} leaves on the stack");

    public FragmentException NoPlace(TextSpan becomes) =>
        Error(Syntax, becomes, "the first operand of ':=' must be a variable or an element of an array");

    public FragmentException NoStatementAt(TextSpan position, long nearest) => Error(
        Value, position, $"no statement starts at position {file.TextOf(position)}",
        $"the nearest that a jump can lead to is {nearest}; every item counts, from 1");

    public FragmentException NotStructured(TextSpan jump) => Error(
        Value, jump, "this jump belongs to no IF, WHILE or REPEAT, so the fragment has no infix form");

    public Diagnostic EndsHere(TextSpan keyword, TextSpan semicolon) => Diagnostic.Warning(
        Doubt, new Location(file, semicolon),
        $"as there is no END, {Quoted(keyword)} governs only what stands up to here",
        "write END where it should end");

    public Diagnostic EndSupplied(TextSpan end) =>
        Diagnostic.Warning(Doubt, new Location(file, end), "an END is missing, and is taken to stand here");

    public Diagnostic LooksLike(TextSpan name, TextSpan twin)
    {
        var message = $"{Quoted(name)} looks like an earlier name, but has letters of another alphabet";
        return Diagnostic.Warning(Doubt, new Location(file, name), message) with
        {
            Related = new RelatedPlace("this is another variable", new Location(file, twin)),
        };
    }

    private static string Indices(int count) =>
        count switch { 0 => "no index", 1 => "one index", _ => $"{count} indices" };

    private string Quoted(TextSpan span) => span.Length switch
    {
        0 => "the end of the fragment",
        > LongestQuotation => $"'{file.TextOf(span)[..LongestQuotation]}...'",
        _ => $"'{file.TextOf(span)}'",
    };

    private FragmentException Error(string code, TextSpan span, string message, string? hint = null) =>
        new(Diagnostic.Error(code, new Location(file, span), message, hint));
}
