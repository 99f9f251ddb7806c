using MiniCompiler.Formal.Automata;
using MiniCompiler.Formal.Grammars;
using MiniCompiler.Formal.Parsing;
using MiniCompiler.Formal.Pushdown;

namespace MiniCompiler.Formal.Problems;

/// <summary>A set of words, whichever grammar or automaton defines it.</summary>
internal abstract class Language
{
    public abstract IReadOnlyList<string> Alphabet { get; }

    public static Language Of(FiniteAutomaton automaton) => new RegularLanguage(automaton);

    public static Language Of(Grammar grammar) => new ContextFreeLanguage(grammar, automaton: null);

    public static Language Of(PushdownAutomaton automaton, Budget budget) =>
        new ContextFreeLanguage(PushdownGrammar.Of(automaton, budget), automaton);

    public static Language Of(PhraseGrammar grammar) =>
        grammar.IsContextFree ? Of(grammar.AsContextFree()) : new PhraseLanguage(grammar);

    public abstract bool Contains(Word word, Budget budget);

    /// <param name="alphabet">Holds its own, and matters only to a language that has to try every word.</param>
    public abstract IEnumerable<Word> WordsOfLength(int length, IReadOnlyList<string> alphabet, Budget budget);

    /// <summary>Null if none is known, which does not prove that there is none.</summary>
    public virtual FiniteAutomaton? FindFiniteAutomaton(Budget budget) => null;
}

internal sealed class RegularLanguage(FiniteAutomaton automaton) : Language
{
    private Grammar? grammar;

    public override IReadOnlyList<string> Alphabet => automaton.Alphabet;

    public override bool Contains(Word word, Budget budget) =>
        automaton.Accepts(word.Select(symbol => symbol.Name), budget);

    public override IEnumerable<Word> WordsOfLength(int length, IReadOnlyList<string> alphabet, Budget budget) =>
        Of(grammar ??= AutomatonGrammars.ToGrammar(automaton, budget)).WordsOfLength(length, alphabet, budget);

    public override FiniteAutomaton FindFiniteAutomaton(Budget budget) => automaton;
}

/// <param name="automaton">What the grammar was made from, if anything.</param>
internal sealed class ContextFreeLanguage(Grammar grammar, PushdownAutomaton? automaton) : Language
{
    private const long StepsForOneLetter = 5_000_000;

    public Grammar Grammar => grammar;

    public PushdownAutomaton? Automaton => automaton;

    public override IReadOnlyList<string> Alphabet =>
        automaton?.Alphabet ?? [.. grammar.Terminals.Select(terminal => terminal.Name)];

    public override bool Contains(Word word, Budget budget) =>
        new EarleyChart(grammar, word, budget).Parse().Tree is not null;

    public override IEnumerable<Word> WordsOfLength(int length, IReadOnlyList<string> alphabet, Budget budget) =>
        WordGenerator.Words(grammar, length, budget).Where(word => word.Count == length);

    public override FiniteAutomaton? FindFiniteAutomaton(Budget budget)
    {
        if (Forms.IsRightLinear(grammar) || Forms.IsLeftLinear(grammar))
            return AutomatonGrammars.ToAutomaton(grammar, budget);
        var reduced = ReducedForm.Of(grammar, budget);
        if (Recursion.SelfEmbedding(reduced) is [])
            return AutomatonGrammars.ToAutomaton(RegularForm.Of(reduced, budget), budget);
        return reduced.Terminals.Count == 1
            ? budget.Attempt(StepsForOneLetter, part => ParikhAutomaton.Of(reduced, part))
            : null;
    }
}

/// <summary>The language of a grammar of type 0 or 1.</summary>
internal sealed class PhraseLanguage(PhraseGrammar grammar) : Language
{
    public override IReadOnlyList<string> Alphabet => [.. grammar.Terminals.Select(terminal => terminal.Name)];

    public override bool Contains(Word word, Budget budget) => FormSearch.Derive(grammar, word, budget) is not null;

    public override IEnumerable<Word> WordsOfLength(int length, IReadOnlyList<string> alphabet, Budget budget) =>
        FormSearch.Words(grammar, length, budget).Where(word => word.Count == length);
}
