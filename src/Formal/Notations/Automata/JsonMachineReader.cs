using System.Text.Json;
using MiniCompiler.Formal.Grammars;
using MiniCompiler.Formal.Transducers;
using MiniCompiler.Formal.Turing;

namespace MiniCompiler.Formal.Notations;

/// <summary>Reads the JSON of a finite transducer or a Turing machine, which has the key <c>machine</c>.</summary>
internal sealed class JsonMachineReader(JsonFields fields)
{
    private const string TuringShape = "[from, [read], to, [written], [directions]]";

    public Machine Read()
    {
        fields.CheckVersion();
        return fields.Only("machine") switch
        {
            "mealy" => new(ReadTransducer()),
            "moore" => new(ReadMoore()),
            "turing" or "lba" => new(ReadTuring()),
            _ => throw fields.Error("machine", "should be \"mealy\", \"moore\", \"turing\" or \"lba\""),
        };
    }

    private FiniteTransducer ReadTransducer()
    {
        List<TransducerMove> moves = [.. fields.Transitions(4, "[from, symbol, to, [output]]").Select(parts =>
            new TransducerMove(State(parts[0]), fields.Input(parts[1]), State(parts[2]), Output(parts[3])))];
        var (start, accepting) = (fields.Only("start"), fields.Names("accepting", isRequired: false));
        var states = fields.Names("states", isRequired: false).Append(start).Concat(accepting)
            .Union(moves.SelectMany(move => new[] { move.From, move.To }));
        return new([.. states], start, accepting, moves);
    }

    private FiniteTransducer ReadMoore()
    {
        var transducer = ReadTransducer();
        if (transducer.Moves.Any(move => move.Output is not []))
            throw fields.Error("transitions", "should print nothing in a Moore machine");
        if (!fields.Root.TryGetProperty("outputs", out var outputs) || outputs.ValueKind != JsonValueKind.Object)
            throw fields.Error("outputs", "should have a word for each state");
        var byState = outputs.EnumerateObject().DistinctBy(state => state.Name);
        return transducer with { StateOutputs = byState.ToDictionary(each => each.Name, each => Output(each.Value)) };
    }

    private TuringMachine ReadTuring()
    {
        List<TuringMove> moves = [.. fields.Transitions(5, TuringShape).Select(ReadMove)];
        if (moves.Exists(move => move.Heads.Count != moves[0].Heads.Count))
            throw fields.Error("transitions", "should all have the same number of tapes");
        var blank = fields.Only("blank");
        return new(fields.Only("start"), fields.Names("accepting", isRequired: false), blank, moves)
        {
            DeclaredAlphabet = fields.Names("alphabet", isRequired: false),
            Ends = fields.Names("ends", isRequired: false) switch
            {
                [] => fields.Only("machine") == "lba" ? (blank, blank) : null,
                [var left, var right] => (left, right),
                _ => throw fields.Error("ends", "should be two symbols"),
            },
        };
    }

    private TuringMove ReadMove(List<JsonElement> parts)
    {
        var (reads, writes, directions) = (Items(parts[1]), Items(parts[3]), Items(parts[4]));
        return reads.Count is > 0 and <= TuringMachine.MostTapes && writes.Count == reads.Count
            && directions.Count == reads.Count
            ? new(State(parts[0]), State(parts[2]), [.. reads.Zip(writes, directions).Select(Head)])
            : throw fields.Error("transitions", $"should be {TuringShape}, for 1 to {TuringMachine.MostTapes} tapes");

        static List<JsonElement> Items(JsonElement list) =>
            list.ValueKind == JsonValueKind.Array ? [.. list.EnumerateArray()] : [list];
    }

    // What is read is a symbol, null for any, or {"not": symbol}.
    private HeadAction Head((JsonElement Read, JsonElement Write, JsonElement Direction) parts)
    {
        var direction = HeadAction.DirectionOf(State(parts.Direction))
            ?? throw fields.Error("transitions", "should have \"L\", \"R\" or \"S\" for directions");
        return parts.Read.ValueKind == JsonValueKind.Object && parts.Read.TryGetProperty("not", out var excluded)
            ? new(State(excluded), fields.Input(parts.Write), direction, IsNegated: true)
            : new(fields.Input(parts.Read), fields.Input(parts.Write), direction);
    }

    private string State(JsonElement value) => fields.Name(value, "transitions");

    private Word Output(JsonElement value) => fields.Word(value, "transitions");
}
