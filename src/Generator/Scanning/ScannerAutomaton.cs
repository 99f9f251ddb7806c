using MiniCompiler.Formal.Languages;
using MiniCompiler.Formal.Regular;

namespace MiniCompiler.Generator;

/// <summary>Something that the scanner can match, and the C# that says what to do then.</summary>
internal sealed record ScannerRule(Pattern Pattern, string Code);

/// <summary>
/// The scanner of one of minic's own languages: its rules, and their <see cref="TokenAutomaton"/> over Latin-1.
/// Keywords are not in it: they are matched as names and then looked up.
/// </summary>
internal sealed class ScannerAutomaton
{
    public ScannerAutomaton(GrammarFile grammar)
    {
        Rules = [.. RulesOf(grammar)];
        var symbols = Rules.SelectMany(rule => rule.Pattern.WithBefore).SelectMany(item => item.Symbols);
        if (symbols.Except(TokenAutomaton.Latin1).FirstOrDefault() is { } foreign)
            throw GrammarFile.Error(grammar.Rules[0].Location, $"the '{foreign}' in a token is not in Latin-1");
        var automaton = new TokenAutomaton(
            Rules.Select(rule => rule.Pattern), TokenAutomaton.Latin1, grammar.IgnoresCase, new Formal.Budget());
        (Dfa, Classes) = (automaton.Dfa, automaton.Classes);
        if (Dfa.StateCount >= byte.MaxValue)
            throw GrammarFile.Error(grammar.Rules[0].Location, $"the scanner has {Dfa.StateCount} states: too many");
    }

    /// <summary>Rule i has the outcome i + 1. Of two that match equally much, the earlier wins.</summary>
    public IReadOnlyList<ScannerRule> Rules { get; }

    public Dfa Dfa { get; }

    public IReadOnlyList<IReadOnlyList<int>> Classes { get; }

    private static IEnumerable<ScannerRule> RulesOf(GrammarFile grammar)
    {
        foreach (var (opener, closer, style) in grammar.Comments)
        {
            var brackets = $"Opener: {CSharp.Literal(opener)}, Closer: {CSharp.Literal(closer)}";
            yield return new ScannerRule(Pattern.Literally(opener), $"new(ScanAction.{style}, {brackets})");
        }
        foreach (var pattern in grammar.Ignored)
            yield return new ScannerRule(pattern, $"new(ScanAction.Ignore{GiveBack(pattern)})");
        foreach (var token in grammar.Tokens)
        {
            var action = token == grammar.NameToken ? "Word" : "Token";
            var signs = token.Spellings.Where(spelling => !TokenDefinition.IsWord(spelling))
                .Select(Pattern.Literally);
            foreach (var pattern in signs.Concat(token.Patterns))
                yield return new(pattern, $"new(ScanAction.{action}, (byte)TokenKind.{token.Kind}{GiveBack(pattern)})");
        }
    }

    private static string GiveBack(Pattern pattern) =>
        pattern.Before == "" ? "" : $", GiveBack: {pattern.Before.Length}";
}
