using System.Text.Json;
using MiniCompiler.Formal;
using MiniCompiler.Formal.Grammars;
using MiniCompiler.Formal.Parsing;

namespace MiniCompiler.Views;

/// <summary><c>grammar check</c>: the type of a grammar, and all its decidable properties.</summary>
internal static class CheckView
{
    private static readonly string[] TypeNames = ["unrestricted", "context-sensitive", "context-free", "regular"];

    // The test for a bounded language can be exponential, and must not cost the other answers.
    private const int StepsForBoundedness = 2_000_000;

    // Each is a truth value or a list of nonterminals; null if it could not be found out.
    private static readonly (string Key, string Label, Func<Grammar, Budget, object?> Find)[] Properties =
    [
        ("empty", "Empty language", (grammar, _) => !grammar.Productive.Contains(grammar.Start)),
        ("finite", "Finite language", (grammar, _) => !Recursion.Infinite(grammar).Contains(grammar.Start)),
        (
            "bounded", "Bounded language",
            (grammar, budget) => budget.Attempt<object>(
                Math.Min(StepsForBoundedness, budget.Left / 2), share => Boundedness.IsBounded(grammar, share))),
        ("nullable", "Nullable", (grammar, _) => grammar.Nonterminals.Where(grammar.Nullable.Contains)),
        ("unproductive", "Unproductive", (grammar, _) => Outside(grammar, grammar.Productive)),
        ("unreachable", "Unreachable", (grammar, _) => Outside(grammar, grammar.Reachable)),
        ("useless", "Useless", (grammar, _) => UselessSymbols.Find(grammar)),
        ("recursive", "Recursive", (grammar, _) => Recursion.Recursive(grammar)),
        ("leftRecursive", "Left-recursive", (grammar, _) => Recursion.LeftRecursive(grammar)),
        ("rightRecursive", "Right-recursive", (grammar, _) => Recursion.RightRecursive(grammar)),
        ("cyclic", "Cyclic", (grammar, _) => Recursion.Cyclic(grammar)),
        ("selfEmbedding", "Self-embedding", (grammar, _) => Recursion.SelfEmbedding(grammar).Count > 0),
        ("ll1", "LL(1)", (grammar, budget) => LLTable.Strong(grammar, 1, budget).Conflicts is []),
        ("linear", "Linear", (grammar, _) => Forms.IsLinear(grammar)),
        ("sequential", "Sequential", (grammar, _) => Forms.IsSequential(grammar)),
        ("separated", "Separated (simple)", (grammar, _) => Forms.IsSeparated(grammar)),
        ("automatonGrammar", "Automaton grammar", (grammar, _) => Forms.IsAutomatonGrammar(grammar)),
        ("operatorGrammar", "Operator grammar", (grammar, _) => Forms.FirstRuleOutsideOperatorForm(grammar) is null),
        ("epsilonFree", "Free of ε-rules", (grammar, _) => Forms.IsEpsilonFree(grammar)),
        ("chomskyForm", "Chomsky form", (grammar, _) => Forms.FirstRuleOutsideChomskyForm(grammar) is null),
        ("greibachForm", "Greibach form", (grammar, _) => Forms.IsInGreibachForm(grammar)),
    ];

    public static Answer Of(PhraseGrammar phrases, Budget budget)
    {
        var type = phrases.ChomskyType();
        var grammar = phrases.IsContextFree ? phrases.AsContextFree() : null;
        budget.For("the check").Store(phrases.Rules.Sum(rule => 50L + 10 * rule.Right.Count));
        var findings = Array.ConvertAll(
            Properties,
            property => (property.Key, property.Label, Value: grammar is null ? null : property.Find(grammar, budget)));
        var nonterminals = grammar?.Nonterminals ?? phrases.Symbols.Where(symbol => symbol.IsNonterminal);
        return new Answer(
            report =>
            {
                report.Table(
                    "Rules", ["No.", "Rule"],
                    phrases.Rules.Select((rule, index) => new[] { $"{index + 1}", $"{rule}" }));
                report.Table(null, ["Property", "Value"],
                [
                    ["Chomsky type", $"{type} ({TypeNames[type]})"],
                    ["Nonterminals", Spell.List(nonterminals)],
                    ["Terminals", Spell.List(phrases.Terminals)],
                    .. findings.Where(finding => finding.Value is not null).Select(finding => new[]
                    {
                        finding.Label,
                        finding.Value is bool holds
                            ? Spell.YesOrNo(holds)
                            : Spell.List((IEnumerable<Symbol>)finding.Value!),
                    }),
                ]);
            },
            json =>
            {
                json.WriteNumber("chomskyType", type);
                json.WriteSymbols("nonterminals", nonterminals);
                json.WriteSymbols("terminals", phrases.Terminals);
                Array.ForEach(findings, finding => Write(json, finding.Key, finding.Value));
            })
        {
            Steps = grammar is null ? null : report => ShowRounds(report, grammar),
        };
    }

    private static void Write(Utf8JsonWriter json, string key, object? value)
    {
        if (value is bool holds)
            json.WriteBoolean(key, holds);
        else
            json.WriteSymbols(key, (IEnumerable<Symbol>?)value);
    }

    private static void ShowRounds(Report report, Grammar grammar)
    {
        GrammarView.Rounds(report, "Nullable nonterminals", grammar.Nullable);
        GrammarView.Rounds(report, "Productive nonterminals", grammar.Productive);
        GrammarView.Rounds(report, "Reachable nonterminals", grammar.Reachable);
        var leftCorners = Recursion.LeftCorners(grammar);
        report.Table(
            "Nonterminals that can start a right side, after a nullable prefix", ["Of", "Set"],
            grammar.Nonterminals.Select(left => new[] { left.Name, Spell.Set(leftCorners(left).Distinct()) }));
    }

    private static IEnumerable<Symbol> Outside(Grammar grammar, SymbolRounds set) =>
        grammar.Nonterminals.Where(nonterminal => !set.Contains(nonterminal));
}
