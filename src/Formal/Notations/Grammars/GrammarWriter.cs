using System.Text.RegularExpressions;
using MiniCompiler.Formal.Grammars;

namespace MiniCompiler.Formal.Notations;

/// <summary>Prints a grammar without EBNF, so that it reads back as the same grammar without any option.</summary>
internal static partial class GrammarWriter
{
    private const int Width = 100;

    [GeneratedRegex(@"[^\w']")]
    private static partial Regex NotInName { get; }

    public static List<string> Lines(PhraseGrammar grammar)
    {
        // A nonterminal must be on a left side to be known as one.
        var defined = grammar.Rules.SelectMany(rule =>
            rule.Left.Where(each => rule.Left.Count == 1 || char.IsUpper(each.Name[0])))
            .ToHashSet();
        var undefined = grammar.Symbols.Where(symbol => symbol.IsNonterminal && (symbol == grammar.Start
            ? !grammar.Rules.Any(rule => rule.Left.Equals([symbol]))
            : !defined.Contains(symbol)));
        var rules = grammar.Rules.Concat(undefined.Select(symbol => new PhraseRule([symbol], [symbol])));
        return Lines([.. rules.OrderBy(rule => !rule.Left.Equals([grammar.Start]))], grammar.Symbols);
    }

    /// <summary>Just these rules, as a part of a grammar.</summary>
    public static List<string> Lines(IReadOnlyList<PhraseRule> rules, IEnumerable<Symbol> symbols)
    {
        var nonterminals = symbols.Where(symbol => symbol.IsNonterminal).Select(symbol => symbol.Name).ToHashSet();
        var looksCompact = rules.All(rule => rule.Left.Count == 1 && rule.Right.Count <= 1);
        var inContexts = rules.SelectMany(rule => rule.Left).ToHashSet();
        var letters = rules.SelectMany(rule => rule.Right)
            .Where(symbol => symbol is { IsTerminal: true, Name: [var only] } && char.IsLetterOrDigit(only))
            .Select(symbol => symbol.Name[0]).ToHashSet();
        var endInPoints = rules.GroupBy(rule => rule.Left).All(each => each.Last().Right is [.., { Name: "." }]);
        List<string> lines = [];
        foreach (var alternatives in rules.GroupBy(rule => rule.Left, rule => Spell(rule.Right)))
        {
            var left = Spell(alternatives.Key);
            lines.Add($"{left} -> {alternatives.First()}");
            foreach (var right in alternatives.Skip(1))
            {
                if (lines[^1].Length + right.Length + 3 <= Width)
                    lines[^1] += $" | {right}";
                else
                    lines.Add($"{new string(' ', Math.Min(left.Length, 20))}  | {right}");
            }
        }
        return lines;

        string Spell(Word word) => word is []
            ? "ε"
            : word is [{ Name: "&", IsTerminal: true }] ? "'&'"
            : string.Join(
                ' ',
                word.Select(symbol =>
                    symbol.IsTerminal && NeedsQuotes(symbol) ? Quoting.Write(symbol.Name) : symbol.Name));

        // A reader takes a nonterminal beside a sign for two symbols, and a sign at the end for punctuation.
        bool CouldBeSplit(string name) => name[^1] is ',' or ';' or '.' || name is [_, '.', '.', _]
            || (name.Any(char.IsLetterOrDigit) && name.Any(each => !char.IsLetterOrDigit(each) && each != '_')
                && (name.Any(char.IsUpper) || NotInName.Split(name).Any(nonterminals.Contains)));

        bool NeedsQuotes(Symbol terminal) =>
            terminal.Name is var name
                && (Quoting.IsNeeded(name) || nonterminals.Contains(name) || name is "..." or "…" or "⋯" or "···"
                || (name.Length > 1 && CouldBeSplit(name)) || (name == "." && endInPoints)
                || name.Any(each => "()[]{}".Contains(each) || Reading.IsBar(each) || Quoting.Opens(each)
                    || "′↦⟼\u2329\u3008⟨".Contains(each))
                || GrammarDoubts.Concern(name) || (name.Length > 1 && name.All(letters.Contains))
                || (name.Length > 1 && (looksCompact || (name.Contains('<') && name.Contains('>'))))
                || (char.IsUpper(name[0]) && (name.Length == 1 || inContexts.Contains(terminal))));
    }
}
