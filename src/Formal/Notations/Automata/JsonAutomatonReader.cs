using System.Text;
using System.Text.Json;
using MiniCompiler.Formal.Automata;
using MiniCompiler.Formal.Pushdown;
using MiniCompiler.Text;

namespace MiniCompiler.Formal.Notations;

/// <summary>
/// Reads the JSON that the workbench writes for an automaton. One with a <c>stack</c> is a pushdown automaton.
/// </summary>
internal sealed class JsonAutomatonReader(Reading reading, JsonFields fields)
{
    public static Machine Read(Reading reading)
    {
        try
        {
            reading.Budget.Spend(2L * reading.Text.Length);
            using var document = JsonDocument.Parse(reading.Text, new() { AllowTrailingCommas = true });
            var fields = new JsonFields(reading, document.RootElement);
            if (fields.Root.TryGetProperty("machine", out _))
                return new JsonMachineReader(fields).Read();
            var reader = new JsonAutomatonReader(reading, fields);
            return fields.Root.TryGetProperty("stack", out _) ? reader.ReadPushdown() : reader.ReadFinite();
        }
        catch (JsonException error)
        {
            throw reading.Error(PlaceOf(error, reading), "this is not well-formed JSON");
        }
        catch (InvalidOperationException)
        {
            // The parser finds half a surrogate pair only when the string is asked for.
            throw reading.Error(default, "a string of this JSON is not valid Unicode");
        }
    }

    private static TextSpan PlaceOf(JsonException error, Reading reading)
    {
        var line = reading.File.SpanOfLine((int)Math.Min((error.LineNumber ?? 0) + 1, reading.File.LineCount));
        var bytes = Encoding.UTF8.GetBytes(reading.File.TextOf(line));
        var column = Encoding.UTF8.GetCharCount(bytes, 0, (int)Math.Min(error.BytePositionInLine ?? 0, bytes.Length));
        var start = Math.Min(line.Start + column, line.End);
        return new(start, start);
    }

    private Machine ReadFinite()
    {
        var builder = new AutomatonBuilder(reading.Budget);
        fields.Names("states", isRequired: false).ForEach(name => builder.State(name));
        fields.Names("alphabet", isRequired: false).FindAll(symbol => symbol != "")
            .ForEach(symbol => builder.AddSymbol(symbol));
        builder.Starts.UnionWith(fields.Names("start").Select(builder.State));
        builder.Accepting.UnionWith(fields.Names("accepting").Select(builder.State));
        foreach (var parts in fields.Transitions(3, "[from, symbol, to]"))
        {
            builder.Add(
                builder.State(fields.Name(parts[0], "transitions")),
                fields.Input(parts[1]),
                builder.State(fields.Name(parts[2], "transitions")));
        }
        return new Machine(builder.Build());
    }

    private Machine ReadPushdown()
    {
        var transitions = fields.Transitions(5, "[from, symbol, [popped], to, [pushed]]", optional: 1);
        if (transitions.Any(parts => parts.Count > 5))
            fields.CheckVersion();
        var moves = transitions.Select(parts => new Move(
            fields.Name(parts[0], "transitions"),
            fields.Input(parts[1]),
            Stack(parts[2]),
            fields.Name(parts[3], "transitions"),
            Stack(parts[4]))
        {
            Printed = parts.Count > 5 ? fields.Word(parts[5], "transitions") : [],
        });
        var acceptance = fields.Names("acceptance", isRequired: false) switch
        {
            [] or ["final state"] => Acceptance.FinalState,
            ["empty stack"] => Acceptance.EmptyStack,
            ["both"] => Acceptance.Both,
            _ => throw fields.Error("acceptance", "should be \"final state\", \"empty stack\" or \"both\""),
        };
        var bottom = Stack(fields.Root.GetProperty("stack"));
        return new Machine(
            new PushdownAutomaton(fields.Only("start"), fields.Names("accepting"), bottom, [.. moves], acceptance));

        Grammars.Word Stack(JsonElement symbols) =>
            PushdownAutomaton.StackOf(fields.Names(symbols, "stack").Where(name => name != ""));
    }
}
