using System.CommandLine;
using MiniCompiler.Formal;
using MiniCompiler.Formal.Automata;
using MiniCompiler.Formal.Notations;
using MiniCompiler.Formal.Problems;
using MiniCompiler.Formal.Pushdown;

namespace MiniCompiler.Cli;

/// <summary>The closure constructions of <c>minic automaton</c> and <c>minic regex</c>.</summary>
/// <param name="operand">What the second automaton is given as: a file or an expression.</param>
internal sealed class ConstructionOptions(string operand, Func<Job, string, Machine> readOperand)
{
    private readonly Option<string> union = Options.Value("--union", operand, "First take the words of either");
    private readonly Option<string> concatenation = Options.Value(
        "--concat", operand, "First take its words followed by the other's");
    private readonly Option<string> intersection = Options.Value(
        "--intersect", operand, "First take the words of both");
    private readonly Option<string> difference = Options.Value(
        "--minus", operand, "First take its words that the other has not");
    private readonly Option<string> substitution = Options.Value(
        "--substitute", $"a={operand}", "First put the other's words for the symbol a");
    private readonly Option<bool> star = Choice.Flag("--star", "First take any number of its words in a row");
    private readonly Option<bool> plus = Choice.Flag("--plus", "First take one or more of its words in a row");
    private readonly Option<bool> reverse = Choice.Flag("--reverse", "First turn its words round");
    private readonly Option<bool> complement = Choice.Flag("--complement", "First take the words that it rejects");
    private readonly Option<string> alphabet = Options.Value(
        "--alphabet", "symbols", "More symbols, for the complement and the complete form");

    public Option[] All => [.. Constructions, alphabet];

    private Option[] Constructions =>
        [union, concatenation, intersection, difference, substitution, star, plus, reverse, complement];

    /// <summary>The machine itself if no construction is asked for.</summary>
    public Machine Apply(Job job, Machine machine)
    {
        var (construction, budget) = (job.OneOf(Constructions), job.Budget);
        var symbols = job.Get(alphabet) is { } text ? WordReader.Alphabet(text) : null;
        if (construction == complement && machine.Pushdown is { } pushdown)
            return new(PushdownComplement.Of(pushdown, symbols ?? [], budget));
        if (symbols is not null)
            machine = new(AutomatonClosure.WithSymbols(machine.AsFinite(budget), symbols, budget));
        if (construction == intersection)
            return Intersection(machine, readOperand(job, job.Get(intersection)!), budget);
        if (construction == difference)
            return Difference(machine, readOperand(job, job.Get(difference)!), budget);
        return construction is null ? machine : new(Construct(job, construction, machine.AsFinite(budget)));
    }

    public static UnsuitableException NeitherIsRegular() => new(
        "one of the two must be regular: a finite automaton, or a grammar that is not self-embedding",
        "the intersection or difference of two context-free languages need not be context-free");

    private static Machine Intersection(Machine first, Machine second, Budget budget) =>
        (first.TryAsFinite(budget), second.TryAsFinite(budget)) switch
        {
            ({ } one, { } other) => new(AutomatonClosure.Intersection(one, other, budget)),
            (null, { } other) => new(RegularIntersection.Of(first.AsPushdown(budget), other, budget)),
            ({ } one, null) => new(RegularIntersection.Of(second.AsPushdown(budget), one, budget)),
            _ => throw NeitherIsRegular(),
        };

    private static Machine Difference(Machine first, Machine second, Budget budget) =>
        (first.TryAsFinite(budget), second.TryAsFinite(budget)) switch
        {
            ({ } one, { } other) => new(AutomatonClosure.Difference(one, other, budget)),
            (null, { } other) => new(RegularIntersection.Minus(first.AsPushdown(budget), other, budget)),
            ({ } one, null) => new(
                RegularIntersection.Of(
                    PushdownComplement.Of(second.AsPushdown(budget), one.Alphabet, budget), one, budget)),
            _ => throw NeitherIsRegular(),
        };

    private FiniteAutomaton Construct(Job job, Option construction, FiniteAutomaton automaton)
    {
        var budget = job.Budget;
        if (construction == substitution)
        {
            var (symbol, inner) = Job.Replacement(job.Get(substitution)!, automaton.Alphabet);
            return AutomatonClosure.Substitution(automaton, symbol, Other(inner), budget);
        }
        return construction == union ? AutomatonClosure.Union(automaton, Other(job.Get(union)!), budget)
            : construction == concatenation
                ? AutomatonClosure.Concatenation(automaton, Other(job.Get(concatenation)!), budget)
            : construction == reverse ? AutomatonClosure.Reversal(automaton, budget)
            : construction == complement ? AutomatonClosure.Complement(automaton, budget)
            : AutomatonClosure.Iteration(automaton, isStar: construction == star, budget);

        FiniteAutomaton Other(string text) => readOperand(job, text).AsFinite(budget);
    }
}
