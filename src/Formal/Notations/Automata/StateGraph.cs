using MiniCompiler.Formal.Automata;
using MiniCompiler.Text;

namespace MiniCompiler.Formal.Notations;

/// <summary>The states and arrows of a finite automaton or transducer as they are written, in any layout.</summary>
internal sealed class StateGraph(Reading reading)
{
    /// <summary>In the order in which they are met, each with its first place.</summary>
    public Dictionary<string, TextSpan> States { get; } = [];

    public List<Field> Symbols { get; } = [];

    /// <summary>The output is null if none is written.</summary>
    public List<(string From, Field Symbol, string To, List<Field>? Output)> Arrows { get; } = [];

    public Dictionary<string, List<Field>> StateOutputs { get; } = [];

    public List<string> Starts { get; } = [];

    public List<string> Accepting { get; } = [];

    public string State(Field name)
    {
        States.TryAdd(name.Text, name.Span);
        return name.Text;
    }

    public void Add(string from, Field symbol, Field to, List<Field>? output = null)
    {
        reading.Budget.LookUp(5);
        Arrows.Add((from, symbol, State(to), output));
    }

    /// <summary>{A,B} is a state of that name if there is one, and otherwise a set of states.</summary>
    public IEnumerable<Field> Unbraced(Field field) =>
        field is { IsQuoted: false, Text: ['{', .. var inner, '}'] } && !States.ContainsKey(field.Text)
            ? (field with { Text = inner }).Members()
            : [field];

    /// <summary>The states in a cell of a table.</summary>
    public IEnumerable<Field> Targets(Field cell) =>
        cell is { IsQuoted: false, Text: "-" or "∅" or "–" or "—" } ? [] : cell.Members().SelectMany(Unbraced);

    public void WarnOfLookAlikes()
    {
        LookAlikes.Warn(reading, States.Select(state => (state.Key, state.Value)));
        LookAlikes.Warn(reading, Field.Bare(Symbols.Concat(Arrows.Select(arrow => arrow.Symbol))));
    }

    public FiniteAutomaton ToAutomaton()
    {
        var builder = new AutomatonBuilder(
            reading.Budget, Symbols.Where(symbol => !symbol.IsEpsilon).Select(symbol => symbol.Text));
        var number = States.Keys.ToDictionary(name => name, builder.State);
        foreach (var (from, symbol, to, _) in Arrows)
            builder.Add(number[from], symbol.IsEpsilon ? null : symbol.Text, number[to]);
        builder.Starts.UnionWith(Starts.Select(name => number[name]));
        builder.Accepting.UnionWith(Accepting.Select(name => number[name]));
        return builder.Build();
    }
}
