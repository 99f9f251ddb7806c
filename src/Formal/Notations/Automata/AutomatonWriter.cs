using MiniCompiler.Formal.Automata;
using MiniCompiler.Formal.Grammars;
using MiniCompiler.Formal.Pushdown;
using static MiniCompiler.Formal.Notations.FieldLine;

namespace MiniCompiler.Formal.Notations;

/// <summary>Prints an automaton as a list of moves that reads back.</summary>
internal static class AutomatonWriter
{
    public static IEnumerable<string> Lines(FiniteAutomaton automaton) =>
    [
        Declaration("states", automaton.Names),
        Declaration("alphabet", automaton.Alphabet),
        Declaration("start", automaton.NamesOf(automaton.Starts)),
        Declaration("accept", automaton.NamesOf(automaton.Accepting)),
        .. automaton.Moves.Select(move =>
            $"{Write(automaton.Names[move.From])} {Input(move.Symbol)} -> {Write(automaton.Names[move.To])}"),
    ];

    public static IEnumerable<string> Lines(PushdownAutomaton automaton)
    {
        var prints = automaton.IsTransducer;
        var looksCompact = automaton.Moves.All(move => move.Pop.Count <= 1 && move.Push.Count <= 1);
        return
        [
            .. prints ? MachineWriter.Heading("transducer") : [],
            Declaration("start", [automaton.Start]),
            .. automaton.Accepting.Count > 0 ? [Declaration("accept", automaton.Accepting)] : Array.Empty<string>(),
            $"stack: {Stack(automaton.Bottom)}",
            $"by: {Describe(automaton.Acceptance)}",
            .. automaton.Moves.Select(move =>
                $"{Write(move.From)} {Input(move.Input)} {Stack(move.Pop)} -> {Write(move.To)} {Stack(move.Push)}"
                + (prints ? $" / {MachineWriter.Output(move.Printed)}" : "")
                + (move.Output is { } rule ? $"  # prints {rule.Number}" : "")),
        ];

        string Stack(Word symbols) => symbols is [] ? "ε" : string.Join(' ', symbols.Select(symbol =>
            (looksCompact && symbol.Name.Length > 1) || (prints && symbol.Name == "/")
                ? Quoting.Write(symbol.Name)
                : Write(symbol.Name)));
    }

    public static string Describe(Acceptance acceptance) => acceptance switch
    {
        Acceptance.FinalState => "final state",
        Acceptance.EmptyStack => "empty stack",
        _ => "both",
    };

    public static string Input(string? symbol) =>
        symbol is null ? "ε" : symbol is ['-', ..] ? Quoting.Write(symbol) : Write(symbol);

    public static string Declaration(string keyword, IEnumerable<string> names) =>
        string.Join(' ', names.Select(Write).Prepend($"{keyword}:"));
}
