using MiniCompiler.Formal.Turing;

namespace MiniCompiler.Formal.Notations;

/// <summary>
/// Reads a Turing machine. A move has a state and what it reads on each tape; then the next state, what it writes on
/// each, and where each head goes: <c>q0 a -> q1 b R</c>, <c>q0 a _ -> q0 a a R R</c>.
/// </summary>
internal sealed class TuringReader(Reading reading, Declarations declared)
{
    public const string UsualBlank = "_";

    private const string Owner = "a Turing machine";

    /// <summary>Those of <c>q0 a/b,R -> q1</c>, the shortest way to write a move.</summary>
    private const int FewestFields = 5;

    /// <summary>Without a declaration: most moves end in directions, and those are not states.</summary>
    public static bool Fits(Declarations declared, List<FieldLine> moves)
    {
        if (declared.Kind is not null || declared.Has("stack") || declared.Has("by") || declared.Has("states"))
            return declared.Kind is "turing" or "lba";
        if (declared.Has("blank") || declared.Has("ends"))
            return true;

        // A finite automaton may have thousands of moves, all too short to be a Turing machine's.
        if (moves.TrueForAll(move => Flat(move).Count < FewestFields))
            return false;
        moves = InUsualOrder(moves);
        var states = moves.Select(move => move.Fields[0]).Concat(declared.Members("accept"));
        var shaped = moves.Where(move => Sides(move) is not null).ToList();
        var directions = shaped.Select(move => Sides(move)!.Value.After[^1].Text).ToHashSet();
        return 2 * shaped.Count > moves.Count && !directions.IsSubsetOf(states.Select(state => state.Text));
    }

    public TuringMachine Read(List<FieldLine> lines)
    {
        declared.Forbid(Owner, "stack", "by", "top", "output");
        var sides = InUsualOrder(lines).ConvertAll(line => Sides(line) ?? throw reading.Error(
            line.Span,
            "this is not a move of a Turing machine",
            "state, what is read -> state, what is written, L, R or S: q0 a -> q1 b R. The symbol '#' needs quotes"));
        if (sides.FindIndex(move => move.Before.Count != sides[0].Before.Count) is >= 0 and var odd)
            throw reading.Error(lines[odd].Span, "this move has another number of tapes than the first");
        if (sides is [{ Before.Count: > TuringMachine.MostTapes + 1 }, ..])
            throw reading.Error(lines[0].Span, $"there are more tapes than the limit of {TuringMachine.MostTapes}");

        var symbols = sides.SelectMany(move => move.Before[1..].Concat(move.After[1..move.Before.Count])).ToList();
        var states = sides.SelectMany(move => new[] { move.Before[0], move.After[0] });
        LookAlikes.Warn(reading, Field.Bare(symbols));
        LookAlikes.Warn(reading, Field.Bare([.. states, .. declared.Members("start"), .. declared.Members("accept")]));
        var blank = Blank(symbols);
        return new(
            declared.OnlyStart(Owner).Text,
            [.. declared.Members("accept").Select(state => state.Text).Distinct()],
            blank,
            sides.ConvertAll(move => Move(move.Before, move.After, blank)))
        {
            Ends = Ends(blank),
            DeclaredAlphabet = [.. declared.Symbols("alphabet").Select(symbol => symbol.Text)],
        };
    }

    // Other books put the action on the arrow, as in q0 a/b,R -> q1, or the state last, as in q0 a -> b R q1.
    private static List<FieldLine> InUsualOrder(List<FieldLine> lines)
    {
        var others = lines.ConvertAll(line => Flat(line) switch
        {
            [var from, var label, var direction, { IsArrow: true } arrow, var to]
                when label.CutAtSlash() is var (read, written) =>
                Reordered(line, from, read, arrow, to, written, direction),
            [var from, var read, { IsArrow: true } arrow, var written, var direction, var to] =>
                Reordered(line, from, read, arrow, to, written, direction),
            _ => line,
        });
        return others.Count(IsMove) > lines.Count(IsMove) ? others : lines;

        static bool IsMove(FieldLine line) => Sides(line) is not null;

        static FieldLine Reordered(FieldLine line, params List<Field> fields) => new(null, fields, line.Span);
    }

    private static List<Field> Flat(FieldLine line) =>
        [.. line.Fields.Concat(line.Output ?? []).SelectMany(field => field.Members())];

    private static (List<Field> Before, List<Field> After)? Sides(FieldLine line)
    {
        var fields = Flat(line);
        var tapes = (fields.Count - 3) / 3;
        return tapes > 0 && fields.Count == 3 * tapes + 3 && fields[tapes + 1].IsArrow
            && fields[^tapes..].TrueForAll(field => HeadAction.DirectionOf(field.Text) is not null)
            ? (fields[..(tapes + 1)], fields[(tapes + 2)..])
            : null;
    }

    private static TuringMove Move(List<Field> before, List<Field> after, string blank)
    {
        var tapes = before.Count - 1;
        return new(before[0].Text, after[0].Text, [.. Enumerable.Range(1, tapes).Select(Head)]);

        HeadAction Head(int tape)
        {
            var read = before[tape] is { IsQuoted: false, Text: ['!', _, ..] text } bare
                ? bare with { Text = text[1..], IsQuoted = true, IsNegated = true }
                : before[tape];
            var direction = HeadAction.DirectionOf(after[tapes + tape].Text)!.Value;
            return new(Symbol(read), Symbol(after[tape]), direction, read.IsNegated);
        }

        string? Symbol(Field field) =>
            field is { IsQuoted: false, Text: "~" } ? null : field.IsEpsilon ? blank : field.Text;
    }

    private string Blank(List<Field> symbols)
    {
        if (declared.Has("blank"))
        {
            return declared.Fields("blank") is [{ Text: not "" } only]
                ? only.Text
                : throw reading.Error(default, "'blank:' should name one symbol", "as in blank: _ or blank: '#'");
        }
        if (symbols.Find(symbol => symbol.Text is UsualBlank or "□" or "␣" or "⊔") is { Text: { } usual })
            return usual;
        if (!symbols.Exists(symbol => symbol.IsEpsilon)
            && symbols.Find(symbol => symbol.Text is "B" or "Λ" or "Δ") is { Text: not null } likely)
        {
            throw reading.Error(
                likely.Span,
                $"{likely.Text} may be the blank, or an ordinary symbol",
                $"say which in a line 'blank: {likely.Text}' or 'blank: {UsualBlank}'");
        }
        return UsualBlank;
    }

    private (string, string)? Ends(string blank) => declared.Members("ends") switch
    {
        [] => declared.Kind == "lba" ? (blank, blank) : null,
        [var left, var right] => (left.Text, right.Text),
        [var first, ..] => throw reading.Error(first.Span, "'ends:' should name two symbols", "as in ends: < >"),
    };
}
