using MiniCompiler.Formal.Pushdown;

namespace MiniCompiler.Formal.Notations;

/// <summary>
/// Reads a pushdown automaton from a list of moves such as <c>q0 a Z -> q1 A Z</c> or <c>q0 a Z: q1 AZ</c>.
/// </summary>
internal static class PushdownReader
{
    private const string Owner = "a pushdown automaton";

    /// <summary>Without a declaration: more stands before an arrow than a state and a list of symbols.</summary>
    public static bool Fits(Declarations declared, List<FieldLine> moves)
    {
        if (declared.Kind is not (null or "transducer"))
            return declared.Kind == "pushdown";
        return declared.Has("stack") || declared.Has("by") || moves.Exists(move => IsLong(move.WithLabelJoined()))
            || (moves is not [] && moves.TrueForAll(IsLong) && moves.Exists(UsesStack));

        static int Arrow(FieldLine move) => move.Fields.FindIndex(field => field.IsArrow);

        static bool IsLong(FieldLine move) => Arrow(move) >= 3;

        // As in q0 a, Z -> q1 AZ
        static bool UsesStack(FieldLine move) =>
            move.Fields.Count > Arrow(move) + 2 || move.Fields[Arrow(move) - 1].Text is "Z" or "Z0";
    }

    public static PushdownAutomaton Read(Reading reading, Declarations declared, List<FieldLine> lines)
    {
        declared.Forbid(Owner, "output", "blank", "ends");

        // Only in a transducer is a slash no stack symbol.
        var sides = lines.ConvertAll(line =>
            Sides(reading, declared.Kind == "transducer" ? line.WithOutputCutOff(after: 5) : line));
        var start = declared.OnlyStart(Owner);
        var isTopOnRight = declared.Fields("top") switch
        {
            [] or [{ Text: "left" }] => false,
            [{ Text: "right" }] => true,
            [var other, ..] => throw reading.Error(other.Span, "the top of the stack is on the 'left' or the 'right'"),
        };
        List<string> written = declared.Has("stack")
            ? [.. declared.Fields("stack").Where(field => !field.IsEpsilon).Select(field => field.Text)]
            : [UndeclaredBottom(reading, [.. sides.Select(move => move.Before[^1])])];
        List<string> bottom = [.. TopFirst(written)];
        var isCompact = reading.Options.Compact
            ?? sides.TrueForAll(move => move.Before.Count == 3 && move.After.Count <= 2);
        List<Move> moves = [.. sides.SelectMany(
            move => LabelRanges.Symbols(reading, move.Before[1]),
            (move, input) => new Move(
                move.Before[0].Text,
                input.IsEpsilon ? null : input.Text,
                Symbols(move.Before[2..]),
                move.After[0].Text,
                Symbols(move.After[1..]))
            {
                Printed = declared.Output(move.Output),
            })];
        var accepting = declared.Fields("accept").SelectMany(field => field.Members()).ToList();
        var states = sides.SelectMany(move => new[] { move.Before[0], move.After[0] });
        LookAlikes.Warn(reading, Field.Bare([.. states, start, .. accepting]));
        LookAlikes.Warn(reading, Field.Bare(sides.SelectMany(move => move.Before[1..].Concat(move.After[1..]))));
        return new(
            start.Text,
            accepting.ConvertAll(field => field.Text),
            PushdownAutomaton.StackOf(bottom),
            moves,
            ReadAcceptance(reading, declared.Fields("by"), accepting));

        IEnumerable<string> TopFirst(IEnumerable<string> names)
        {
            reading.Budget.Store(10L * names.Count());
            return isTopOnRight ? names.Reverse() : names;
        }

        Grammars.Word Symbols(List<Field> fields) => PushdownAutomaton.StackOf(TopFirst(
            fields.Where(field => !field.IsEpsilon).SelectMany(field =>
                field.IsQuoted || !isCompact ? [field.Text] : Split(field.Text, bottom.LastOrDefault()))));
    }

    private static string UndeclaredBottom(Reading reading, List<Field> popped)
    {
        var index = popped.FindIndex(field => field.Text is "Z0" or "Z₀" or "Z_0" or "z0" or "z₀" or "z");
        if (index < 0 || popped.Exists(field => field.Text == "Z"))
            return "Z";
        var mark = popped[index];
        reading.Warn(mark.Span, $"{mark.Text} is taken for the mark at the bottom of the stack",
            "name what the stack holds at the start in a line such as 'stack: Z'");
        return mark.Text;
    }

    // Without blanks each character is a symbol, except that the bottom mark may have a longer name, such as Z0.
    private static IEnumerable<string> Split(string text, string? bottom) => bottom is null
        ? WordReader.Characters(text)
        : text.Split(bottom).SelectMany(part => WordReader.Characters(part).Prepend(bottom)).Skip(1);

    private static (List<Field> Before, List<Field> After, List<Field> Output) Sides(Reading reading, FieldLine line)
    {
        var arrow = line.Fields.Count > 3 ? line.Fields.FindIndex(3, field => field.IsArrow) : -1;
        return arrow >= 0 && arrow < line.Fields.Count - 1
            ? (line.Fields[..arrow], line.Fields[(arrow + 1)..], line.Output ?? [])
            : throw reading.Error(
                line.Span, "this is not a move",
                "state, input, what is popped -> state, what is pushed: q0 a Z -> q1 A Z");
    }

    private static Acceptance ReadAcceptance(Reading reading, List<Field> words, List<Field> accepting) =>
        string.Join(' ', words.Select(word => word.Text)).Replace('-', ' ').ToLowerInvariant() switch
        {
            "" => accepting.Count > 0 ? Acceptance.FinalState : Acceptance.EmptyStack,
            "final state" => Acceptance.FinalState,
            "empty stack" => Acceptance.EmptyStack,
            "both" => Acceptance.Both,
            _ => throw reading.Error(words[0].Span, "acceptance is by 'final state', 'empty stack' or 'both'"),
        };
}
