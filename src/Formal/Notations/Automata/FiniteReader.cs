using MiniCompiler.Formal.Transducers;

namespace MiniCompiler.Formal.Notations;

/// <summary>
/// Reads a finite automaton or transducer from a list of moves such as <c>q0 a -> q1</c>, or from a table of them.
/// </summary>
internal sealed class FiniteReader(Reading reading, Declarations declared)
{
    private readonly StateGraph graph = new(reading);

    public Machine Read(List<FieldLine> moves)
    {
        declared.Forbid("a finite automaton", "stack", "by", "top", "blank", "ends");
        declared.Members("states").ForEach(state => graph.State(state));
        graph.Symbols.AddRange(declared.Symbols("alphabet"));
        var prints = declared.Kind is "transducer" or "mealy" or "moore" || declared.Has("output");
        var mayPrint = !declared.Has("accept") && declared.Kind is null;
        if (RowTable.Fits(moves))
            RowTable.Read(reading, moves, graph, prints || (mayPrint && RowTable.HasOutputs(moves)));
        else
            ReadList(moves, prints || (mayPrint && moves.TrueForAll(HasOutput)));

        graph.Starts.AddRange(Named("start", moves));
        graph.Accepting.AddRange(Named("accept", moves));
        if (graph.Starts.Count == 0 && !declared.Has("start"))
            throw reading.Error(default, "no start state is named", "add a line such as 'start: q0'");
        ReadStateOutputs();
        graph.WarnOfLookAlikes();
        return prints || graph.StateOutputs.Count > 0 || graph.Arrows.Exists(arrow => arrow.Output is not null)
            ? new(ToTransducer())
            : new(graph.ToAutomaton());
    }

    // A name that no move has is more likely a slip than a state on its own.
    private List<string> Named(string keyword, List<FieldLine> moves) =>
    [
        .. declared.Members(keyword).SelectMany(graph.Unbraced).Select(name =>
        {
            if (!graph.States.ContainsKey(name.Text) && moves.Count > 0)
            {
                reading.Warn(
                    name.Span,
                    $"{Reading.Quote(name.Text)} is in no move, and is read as a state of its own",
                    "list it after 'states:' to say so");
            }
            return graph.State(name);
        }),
    ];

    private static bool HasOutput(FieldLine move) => move.Fields.Skip(1).Any(field => field.CutAtSlash() is not null);

    private void ReadList(List<FieldLine> moves, bool hasOutputs)
    {
        foreach (var line in moves.Select(move => move.WithOutputCutOff(after: 4)))
        {
            var (from, label, targets) = Parts(line);
            var output = line.Output;
            if (output is null && hasOutputs && label.CutAtSlash() is var (input, printed))
                (label, output) = (input, [printed]);
            else if (output is null && hasOutputs && targets[^1].CutAtSlash() is var (target, after))
                (targets, output) = ([.. targets[..^1], target], [after]);
            else if (label.CutAtSlash() is not null && !declared.Has("alphabet") && declared.Kind is null)
                WarnOfSlash(label);

            var symbols = LabelRanges.Symbols(reading, label);
            foreach (var (source, symbol) in from.Members().SelectMany(_ => symbols, ValueTuple.Create))
            {
                reading.Budget.LookUp(targets.Count);
                var state = graph.State(source);
                foreach (var to in targets.SelectMany(field => field.Listed()))
                    graph.Add(state, symbol, to, output);
            }
        }
    }

    private void WarnOfSlash(Field label) => reading.Warn(
        label.Span,
        $"{Reading.Quote(label.Text)} is read as one symbol",
        "add the line 'machine: transducer' if it is an input and an output, or else put it in quotes");

    private (Field From, Field Label, List<Field> Targets) Parts(FieldLine line) => line.Fields switch
    {
        [var p, { IsArrow: true }, var q, { IsArrow: true }, var a] => (p, a, [q]), // q0 -> q1: a
        [var p, { IsQuoted: false, Text: ['-', '-', _, .., '-'] } label, { IsArrow: true }, _, ..] =>
            (p, label with { Text = label.Text[2..^1] }, line.Fields[3..]), // q0 --a--> q1
        [var p, { IsQuoted: false, Text: ['-', _, ..] } label, { IsArrow: true }, _, ..]
            when label.Text is not [_, ',' or '/', _, ..] =>
            (p, label with { Text = label.Text[1..] }, line.Fields[3..]), // q0 -a-> q1
        [var p, var a, { IsArrow: true }, _, ..] => (p, a, line.Fields[3..]),
        [var p, { IsArrow: false } a, { IsArrow: false }] => (p, a, line.Fields[2..]),
        _ => throw reading.Error(line.Span, "this is not a move", "a move looks like this: q0 a -> q1"),
    };

    // output: q0 / 1      output: q0/1 q1/0
    private void ReadStateOutputs()
    {
        foreach (var fields in declared.Lines("output"))
        {
            if (fields is [var only, { IsSlash: true }, .. var word])
            {
                Give(only, word);
                continue;
            }
            foreach (var field in fields.SelectMany(each => each.Listed()))
            {
                var (state, output) = field.CutAtSlash() ?? throw reading.Error(
                    field.Span, "this is not a state and its output", "write them like this: output: q0/0 q1/1");
                Give(state, [output]);
            }
        }

        void Give(Field state, List<Field> output)
        {
            if (!graph.States.ContainsKey(state.Text))
                throw reading.Error(state.Span, $"there is no state {Reading.Quote(state.Text)}");
            if (!graph.StateOutputs.TryAdd(state.Text, output))
                throw reading.Error(state.Span, $"{Reading.Quote(state.Text)} has an output already");
        }
    }

    private FiniteTransducer ToTransducer()
    {
        var isMoore = declared.Kind == "moore" || graph.StateOutputs.Count > 0;
        if (isMoore && graph.Arrows.Find(arrow => arrow.Output is not null) is { Output: not null } printing)
            throw reading.Error(printing.Symbol.Span, "a Moore machine prints in its states, not with its moves");
        if (graph.Starts.Distinct().ToList() is not [var start])
            throw reading.Error(default, "a transducer has one start state", "name it in a line such as 'start: q0'");
        var moves = graph.Arrows.Select(arrow => new TransducerMove(
            arrow.From,
            arrow.Symbol.IsEpsilon ? null : arrow.Symbol.Text,
            arrow.To,
            declared.Output(arrow.Output ?? [])));
        return new([.. graph.States.Keys], start, [.. graph.Accepting.Distinct()], [.. moves.Distinct()])
        {
            StateOutputs = isMoore
                ? graph.StateOutputs.ToDictionary(each => each.Key, each => declared.Output(each.Value))
                : null,
        };
    }
}
