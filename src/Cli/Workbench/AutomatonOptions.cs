using System.CommandLine;
using MiniCompiler.Formal;
using MiniCompiler.Formal.Automata;
using MiniCompiler.Formal.Grammars;
using MiniCompiler.Formal.Notations;
using MiniCompiler.Formal.Pushdown;
using MiniCompiler.Formal.Transducers;
using MiniCompiler.Formal.Turing;
using MiniCompiler.Views;

namespace MiniCompiler.Cli;

/// <summary>
/// What <c>minic automaton</c> and <c>minic regex</c> can do with their automaton: first one closure construction, and
/// then one conversion or one question.
/// </summary>
internal sealed class AutomatonOptions
{
    private readonly Option<string> run = Options.Value("--run", "word", "Is this word accepted?");
    private readonly Option<string> pump = Options.Value("--pump", "word", "Split this word as the pumping lemma does");
    private readonly Option<int> maxLength = EqualsCommand.MaxLength();
    private readonly Option<string> equals;
    private readonly ConstructionOptions constructions;
    private readonly Func<Job, string, Machine> readOperand;

    /// <param name="operand">What the second automaton is given as: a file or an expression.</param>
    public AutomatonOptions(
        string operand, Func<Job, string, Machine> readOperand, params (string, Conversion?)[] moreForms)
    {
        this.readOperand = readOperand;
        equals = Options.Value("--equals", operand, "Is the language the same as that of the other one?");
        constructions = new ConstructionOptions(operand, readOperand);
        To = Choice.Option("--to", "What to convert it to", [.. moreForms, .. Conversions]);
    }

    public delegate Answer Conversion(Job job, Machine machine);

    public Option<bool> PlusIsUnion { get; } = Choice.Flag(
        "--plus-is-union", "In an expression + is union, as in the course and in JFLAP");

    public Option<int> MaxSteps { get; } = Options.Number(
        "--max-steps", 0, TuringRun.UsualMostMoves, "Stop a Turing machine after so many moves");

    public Option<Conversion?> To { get; }

    public Option[] All => [.. Questions, maxLength, .. constructions.All, PlusIsUnion];

    private Option[] Questions => [To, run, equals, pump];

    private (string, Conversion?)[] Conversions =>
    [
        ("nfa", ToFinite((automaton, _) => automaton)),
        ("no-epsilon", ToFinite((automaton, budget) => automaton.WithoutEpsilonMoves(budget))),
        ("dfa", ToDeterministic),
        ("complete", ToFinite(AutomatonClosure.Complete)),
        ("min", ToMinimal),
        ("regex", ToRegex),
        ("grammar", ToGrammar),
        ("program", ToProgram),
        ("pda", ToPushdown((automaton, _) => automaton)),
        ("final-state", ToPushdown(PushdownConversions.ToFinalState)),
        ("empty-stack", ToPushdown(PushdownConversions.ToEmptyStack)),
        ("plain", ToPushdown(PushdownConversions.ToPlain)),
    ];

    public Answer Answer(Job job, Machine machine)
    {
        var budget = job.Budget;
        machine = constructions.Apply(job, machine);
        var question = job.OneOf(Questions);
        if (question == equals)
            return EqualsCommand.Compare(job, machine, readOperand(job, job.Get(equals)!), maxLength);
        if (question == pump)
        {
            return AutomatonView.Pumping(
                RegularPumping.Find(machine.AsFinite(budget), job.ReadWord(job.Get(pump)!, machine.Alphabet), budget));
        }
        if (question == run)
            return Run(job, machine, job.ReadWord(job.Get(run)!, machine.Alphabet));
        return job.Get(To) is { } convert ? convert(job, machine) : machine switch
        {
            { Finite: { } finite } => AutomatonView.Of(finite, budget),
            { Transducer: { } transducer } => TransducerView.Of(transducer, budget),
            { Turing: { } turing } => TuringView.Of(turing, budget),
            _ => PushdownView.Of(machine.AsPushdown(budget), budget),
        };
    }

    private Answer Run(Job job, Machine machine, Word word) => machine switch
    {
        { Finite: { } finite } => AutomatonView.Run(finite, word, job.Budget),
        { Transducer: { } transducer } => TransducerView.Run(new TransducerRun(transducer, word, job.Budget)),
        { Turing: { } turing } => TuringView.Run(new TuringRun(turing, word, job.Get(MaxSteps), job.Budget)),
        _ => PushdownView.Run(new PushdownRun(machine.AsPushdown(job.Budget), word, job.Budget), job.Budget),
    };

    private Answer ToRegex(Job job, Machine machine)
    {
        var (automaton, budget) = (machine.AsFinite(job.Budget), job.Budget);
        List<(string, string)>? steps = job.ShowsSteps ? [] : null;
        return machine.Equations is { } system
            ? AutomatonView.Solution(
                system, Equations.Solve(system, job.Get(PlusIsUnion), budget, steps), steps, ForJflap)
            : AutomatonView.Regex(Equations.Solve(automaton, job.Get(PlusIsUnion), budget, steps), steps, ForJflap);

        string ForJflap() => JflapExpressions.Respell(
            Equations.Solve(automaton, plusIsUnion: true, budget),
            automaton.Trimmed(budget).Moves.Select(move => move.Symbol).OfType<string>());
    }

    private static Answer ToProgram(Job job, Machine machine) =>
        AutomatonView.Program(AnalyserWriter.Lines(machine.AsFinite(job.Budget), job.Budget));

    private static Answer ToDeterministic(Job job, Machine machine) =>
        AutomatonView.Of(new Determinisation(machine.AsFinite(job.Budget), job.Budget), job.Budget);

    private static Answer ToMinimal(Job job, Machine machine) =>
        AutomatonView.Of(new MinimalForm(machine.AsFinite(job.Budget), job.Budget, job.ShowsSteps), job.Budget);

    private static Answer ToGrammar(Job job, Machine machine) => GrammarView.Of(machine.Finite is { } finite
        ? AutomatonGrammars.ToGrammar(finite, job.Budget)
        : PushdownGrammar.Of(machine.AsPushdown(job.Budget), job.Budget));

    private static Conversion ToFinite(Func<FiniteAutomaton, Budget, FiniteAutomaton> convert) =>
        (job, machine) => AutomatonView.Of(convert(machine.AsFinite(job.Budget), job.Budget), job.Budget);

    private static Conversion ToPushdown(Func<PushdownAutomaton, Budget, PushdownAutomaton> convert) =>
        (job, machine) => PushdownView.Of(convert(machine.AsPushdown(job.Budget), job.Budget), job.Budget);
}
