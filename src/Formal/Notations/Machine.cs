using MiniCompiler.Formal.Automata;
using MiniCompiler.Formal.Grammars;
using MiniCompiler.Formal.Problems;
using MiniCompiler.Formal.Pushdown;

namespace MiniCompiler.Formal.Notations;

/// <summary>What a file holds for <c>minic automaton</c>: an automaton of one kind, or a grammar.</summary>
internal sealed class Machine
{
    private readonly PhraseGrammar? grammar;

    public Machine(FiniteAutomaton finite) => Finite = finite;

    public Machine(PushdownAutomaton pushdown) => Pushdown = pushdown;

    private Machine(PhraseGrammar grammar, FiniteAutomaton? finite) => (this.grammar, Finite) = (grammar, finite);

    public FiniteAutomaton? Finite { get; }

    public PushdownAutomaton? Pushdown { get; }

    public IReadOnlyList<string> Alphabet =>
        Finite?.Alphabet ?? Pushdown?.Alphabet ?? [.. grammar!.Terminals.Select(terminal => terminal.Name)];

    /// <summary>The grammar that it was made from, if any.</summary>
    public Grammar? Source => field ??= grammar?.AsContextFree();

    /// <summary>
    /// A grammar of type 3 is a finite automaton, and any other context-free one stands for its left parser.
    /// </summary>
    public static Machine Of(PhraseGrammar grammar, Budget budget) => new(
        grammar, grammar.ChomskyType() == 3 ? AutomatonGrammars.ToAutomaton(grammar.AsContextFree(), budget) : null);

    public FiniteAutomaton AsFinite(Budget budget) =>
        Finite ?? (Source is not null
            ? AutomatonGrammars.ToAutomaton(RegularForm.Of(Source, budget), budget)
            : throw new UnsuitableException(
                "this needs a finite automaton, but this one is a pushdown automaton",
                "it can be run with --run, or turned into a grammar with --to grammar"));

    /// <summary>Null where <see cref="AsFinite"/> would refuse.</summary>
    public FiniteAutomaton? TryAsFinite(Budget budget) =>
        Finite ?? (Source is not null && Recursion.SelfEmbedding(ReducedForm.Of(Source, budget)) is []
            ? AsFinite(budget)
            : null);

    public PushdownAutomaton AsPushdown(Budget budget) => Pushdown
        ?? (Source is not null ? PushdownParsers.Left(Source) : PushdownConversions.FromFinite(Finite!, budget));

    public Grammar AsGrammar(Budget budget) => Source
        ?? (Finite is not null
            ? AutomatonGrammars.ToGrammar(Finite, budget)
            : PushdownGrammar.Of(AsPushdown(budget), budget));

    public Language AsLanguage(Budget budget) => Finite is not null ? Language.Of(Finite)
        : grammar is not null ? Language.Of(grammar)
        : Language.Of(AsPushdown(budget), budget);
}
