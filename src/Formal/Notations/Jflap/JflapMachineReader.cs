using MiniCompiler.Formal.Transducers;
using MiniCompiler.Formal.Turing;

namespace MiniCompiler.Formal.Notations;

/// <summary>Reads JFLAP's Mealy, Moore and Turing machines.</summary>
internal sealed class JflapMachineReader(Reading reading, JflapFile file)
{
    private readonly string declaredBlank = file.Root.TextOf("blank");

    public FiniteTransducer ReadTransducer()
    {
        var isMoore = file.Type == "moore";
        var moves = file.Transitions.Select(transition =>
        {
            reading.Budget.Store(20);
            var (from, to) = file.Ends(transition);
            return file.Symbols(transition, "read") is { Count: <= 1 } input
                ? new TransducerMove(from, input.FirstOrDefault(), to, isMoore ? [] : file.Word(transition, "transout"))
                : throw reading.Error(transition.Span, "a move of this machine should read one symbol");
        });
        return new(file.StateNames, file.Starts()[0], [], [.. moves.Distinct()])
        {
            StateOutputs = isMoore
                ? file.States.ToDictionary(state => state.Name, state => file.Word(state.Element, "output"))
                : null,
        };
    }

    public TuringMachine ReadTuring()
    {
        var parts = file.Transitions.SelectMany(transition => transition.Children);
        var tapes = parts.Select(TapeOf).Append(1).Max();
        var blank = new FreshNames(parts.Select(part => part.Text.Trim())).Take(TuringReader.UsualBlank);
        var moves = file.Transitions.Select(transition =>
        {
            reading.Budget.Store((20L + transition.Children.Count) * tapes);
            var (from, to) = file.Ends(transition);
            var heads = Enumerable.Range(1, tapes).Select(tape => Head(transition, tape, blank));
            return new TuringMove(from, to, [.. heads]);
        }).ToList();
        if (file.Marked("final") is [])
        {
            reading.Warn(
                file.Root.Span, "no state is final, so it accepts whenever it halts", "mark one with <final/>");
        }
        return new(file.Starts()[0], file.Marked("final"), blank, moves);
    }

    private int TapeOf(JflapElement part) =>
        int.TryParse(part.Attribute("tape") ?? "1", out var tape) && tape is >= 1 and <= TuringMachine.MostTapes
            ? tape
            : throw reading.Error(part.Span, $"a tape's number is from 1 to the limit of {TuringMachine.MostTapes}");

    // An empty element is the blank. ~ reads any symbol or writes none, and !a reads any but a.
    private HeadAction Head(JflapElement transition, int tape, string blank)
    {
        var own = transition.With("transition", transition.Children.Where(part => TapeOf(part) == tape));
        var read = file.Label(own, "read");
        var isNegated = read is ['!', ..];
        return new(
            Symbol(isNegated ? read[1..] : read),
            Symbol(file.Label(own, "write")),
            HeadAction.DirectionOf(own.TextOf("move"))
                ?? throw reading.Error(transition.Span, $"<move> should be L, R or S for tape {tape}"),
            isNegated && read != "!~");

        string? Symbol(string text) => text switch
        {
            "" or "□" => blank,
            "~" => null,
            [_, .., '}', _] => throw reading.Error(
                transition.Span, "minic does not read JFLAP's variables", "write a move for each symbol"),
            _ => text == declaredBlank ? blank : text,
        };
    }
}
