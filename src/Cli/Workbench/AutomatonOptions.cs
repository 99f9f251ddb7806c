using System.CommandLine;
using MiniCompiler.Formal;
using MiniCompiler.Formal.Automata;
using MiniCompiler.Formal.Notations;
using MiniCompiler.Formal.Pushdown;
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
        {
            var word = job.ReadWord(job.Get(run)!, machine.Alphabet);
            return machine.Finite is null
                ? PushdownView.Run(new PushdownRun(machine.AsPushdown(budget), word, budget), budget)
                : AutomatonView.Run(machine.Finite, word, budget);
        }
        if (job.Get(To) is { } convert)
            return convert(job, machine);
        return machine.Finite is null
            ? PushdownView.Of(machine.AsPushdown(budget), budget)
            : AutomatonView.Of(machine.Finite, budget);
    }

    private Answer ToRegex(Job job, Machine machine)
    {
        var automaton = machine.AsFinite(job.Budget);
        List<(string, string)>? steps = job.ShowsSteps ? [] : null;
        var regex = Equations.Solve(automaton, job.Get(PlusIsUnion), job.Budget, steps);
        return AutomatonView.Regex(regex, steps, () => Equations.Solve(automaton, plusIsUnion: true, job.Budget));
    }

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
