using MiniCompiler.Formal.Automata;
using MiniCompiler.Formal.Grammars;
using MiniCompiler.Formal.Problems;
using MiniCompiler.Formal.Pushdown;
using MiniCompiler.Formal.Transducers;
using MiniCompiler.Formal.Turing;

namespace MiniCompiler.Formal.Notations;

/// <summary>What a file holds for <c>minic automaton</c>: an automaton of one kind, or a grammar.</summary>
internal sealed class Machine
{
    private readonly PhraseGrammar? grammar;

    public Machine(FiniteAutomaton finite) => Finite = finite;

    public Machine(PushdownAutomaton pushdown) => Pushdown = pushdown;

    public Machine(FiniteTransducer transducer) => Transducer = transducer;

    public Machine(TuringMachine turing) => Turing = turing;

    private Machine(PhraseGrammar grammar, FiniteAutomaton? finite) => (this.grammar, Finite) = (grammar, finite);

    public FiniteAutomaton? Finite { get; }

    public PushdownAutomaton? Pushdown { get; }

    public FiniteTransducer? Transducer { get; }

    public TuringMachine? Turing { get; }

    /// <summary>The equations that the finite automaton was made from, if any.</summary>
    public EquationSystem? Equations { get; private init; }

    /// <summary>The symbols that a word may have.</summary>
    public IReadOnlyList<string> Alphabet =>
        Finite?.Alphabet ?? Pushdown?.Alphabet ?? Transducer?.Alphabet ?? Turing?.TapeSymbols
        ?? [.. grammar!.Terminals.Select(terminal => terminal.Name)];

    /// <summary>The grammar that it was made from, if any.</summary>
    public Grammar? Source => field ??= grammar?.AsContextFree();

    /// <summary>
    /// A grammar of type 3 is a finite automaton, and any other context-free one stands for its left parser.
    /// </summary>
    public static Machine Of(PhraseGrammar grammar, Budget budget) => new(
        grammar, grammar.ChomskyType() == 3 ? AutomatonGrammars.ToAutomaton(grammar.AsContextFree(), budget) : null);

    public static Machine Of(EquationSystem equations, Budget budget) =>
        new(equations.ToAutomaton(budget)) { Equations = equations };

    public FiniteAutomaton AsFinite(Budget budget) =>
        Finite ?? (Source is not null
            ? AutomatonGrammars.ToAutomaton(RegularForm.Of(Source, budget), budget)
            : throw Refusal("a finite automaton"));

    /// <summary>Null where <see cref="AsFinite"/> would refuse.</summary>
    public FiniteAutomaton? TryAsFinite(Budget budget) =>
        Finite ?? (Source is not null && Recursion.SelfEmbedding(ReducedForm.Of(Source, budget)) is []
            ? AsFinite(budget)
            : null);

    public PushdownAutomaton AsPushdown(Budget budget) => Pushdown
        ?? (Source is not null
            ? PushdownParsers.Left(Source)
            : PushdownConversions.FromFinite(Finite ?? throw Refusal("a finite or pushdown automaton"), budget));

    public FiniteTransducer AsTransducer() => Transducer ?? throw Refusal("a Mealy or Moore machine");

    public Grammar AsGrammar(Budget budget) => Source
        ?? (Finite is not null
            ? AutomatonGrammars.ToGrammar(Finite, budget)
            : PushdownGrammar.Of(AsPushdown(budget), budget));

    public Language AsLanguage(Budget budget) => Finite is not null ? Language.Of(Finite)
        : grammar is not null ? Language.Of(grammar)
        : Turing is not null ? new TuringLanguage(Turing)
        : Pushdown is { IsTransducer: false } ? Language.Of(Pushdown, budget)
        : throw new UnsuitableException(
            "this needs a language, but a transducer defines a translation", "it can be run with --run");

    private UnsuitableException Refusal(string needed)
    {
        var kind = Turing is not null ? "a Turing machine"
            : Transducer is not null ? "a finite transducer"
            : Pushdown is not null ? "a pushdown automaton"
            : "one without an output";
        var more = Pushdown is null ? "" : ", or turned into a grammar with --to grammar";
        return new($"this needs {needed}, but this one is {kind}", $"it can be run with --run{more}");
    }
}
