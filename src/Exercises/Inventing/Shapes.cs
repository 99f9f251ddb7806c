using MiniCompiler.Formal.Automata;

namespace MiniCompiler.Exercises;

/// <summary>
/// A fingerprint that no renaming and no reordering changes. It is found by colour refinement: a name starts with the
/// colour of its class, and then takes on the colours of the rows in which it stands.
/// </summary>
internal static class Shapes
{
    private const int Rounds = 3;

    public static string Of(Grammar grammar) => Of(grammar.Rules.Select(rule => rule.Right.Prepend(rule.Left).Select(
        symbol => (symbol.Name, symbol.IsTerminal ? "terminal" : symbol == grammar.Start ? "start" : "nonterminal"))));

    public static string Of(FiniteAutomaton automaton)
    {
        return Of(automaton.Moves.Select(move =>
            new[] { State(move.From), (move.Symbol ?? "", move.Symbol is null ? "ε" : "symbol"), State(move.To) }));

        (string, string) State(int state) =>
            ($"{state}", $"{automaton.Starts.Contains(state)} {automaton.Nfa.IsAccepting(state)}");
    }

    /// <summary>Of a string of items, in which those in lower case are names, and the numbers do not matter.</summary>
    public static string Of(IEnumerable<string> items) => Of(
        [items.Select(item => (item, char.IsLower(item[0]) ? "name" : char.IsDigit(item[0]) ? "number" : item))]);

    private static string Of(IEnumerable<IEnumerable<(string Name, string Class)>> table)
    {
        var rows = table.Select(row => row.ToList()).ToList();
        var colours = rows.SelectMany(row => row).Distinct().ToDictionary(name => name, name => Dice.Hash(name.Class));
        for (var round = 0; round < Rounds; round++)
        {
            var next = new Dictionary<(string, string), ulong>(colours);
            foreach (var row in rows)
            {
                var colour = ColourOf(row);
                foreach (var (place, name) in row.Index())
                    next[name] += Dice.Hash($"{colour} {place}");
            }
            colours = next;
        }
        return string.Join(' ', rows.Select(ColourOf).Order());

        ulong ColourOf(List<(string, string)> row) => Dice.Hash(string.Join(' ', row.Select(name => colours[name])));
    }
}
