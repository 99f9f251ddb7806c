using System.CommandLine;
using MiniCompiler.Formal.Grammars;
using MiniCompiler.Formal.Notations;
using MiniCompiler.Formal.Problems;
using MiniCompiler.Views;
using Symbol = MiniCompiler.Formal.Grammars.Symbol;

namespace MiniCompiler.Cli;

/// <summary><c>minic grammar combine</c>.</summary>
internal sealed class CombineCommand(Terminal terminal) : GrammarSubcommands(terminal)
{
    public Command Create()
    {
        var union = Options.Value("--union", "file", "The words of either grammar");
        var concatenation = Options.Value("--concat", "file", "Its words, followed by those of the other grammar");
        var intersection = Options.Value("--intersect", "file", "Its words that a finite automaton accepts");
        var difference = Options.Value("--minus", "file", "Its words that a finite automaton rejects");
        var substitution = Options.Value("--substitute", "a=file", "Put the other grammar's words for the terminal a");
        var power = Options.Number("--power", 0, 1, "So many of its words in a row");
        var (star, plus) = (
            Choice.Flag("--star", "Any number of its words in a row"),
            Choice.Flag("--plus", "One or more of its words in a row"));
        var reverse = Choice.Flag("--reverse", "Its words, written backwards");
        Option[] operations =
            [union, concatenation, intersection, difference, substitution, power, star, plus, reverse];
        var command = Define(
            "combine", "The closure constructions.", "ll1.txt --union ll2.txt", operations, [OutputFormat.Jff]);
        return command.Answers(job =>
        {
            var operation = job.OneOf(operations)
                ?? throw new UsageException($"choose one of {string.Join(", ", operations.Select(each => each.Name))}");
            var grammar = Read(job).Grammar;
            if (operation == intersection)
                return GrammarView.Of(Intersection(job, grammar, job.Get(intersection)!));
            if (operation == difference)
            {
                var removed = GrammarOrAutomaton(job, job.Get(difference)!).AsFinite(job.Budget);
                return GrammarView.Of(RegularIntersection.Minus(grammar.AsContextFree(), removed, job.Budget));
            }
            return GrammarView.Of(
                operation == union ? GrammarClosure.Union(grammar, Other(job.Get(union)!), job.Budget)
                    : operation == concatenation ? GrammarClosure.Concatenation(
                        grammar, Other(job.Get(concatenation)!), job.Budget)
                    : operation == power ? GrammarClosure.Power(grammar, job.Get(power), job.Budget)
                    : operation == reverse ? GrammarClosure.Reversal(grammar)
                    : operation == substitution ? SubstituteInto(grammar)
                    : GrammarClosure.Iteration(grammar, isStar: operation == star, job.Budget));

            PhraseGrammar Other(string path) => AnyFile.ReadGrammar(job.Open(path)).Grammar;

            PhraseGrammar SubstituteInto(PhraseGrammar outer)
            {
                var (name, path) = Job.Replacement(
                    job.Get(substitution)!, outer.Terminals.Select(terminal => terminal.Name));
                return GrammarClosure.Substitution(outer, Symbol.Terminal(name), Other(path), job.Budget);
            }
        });
    }

    private static Grammar Intersection(Job job, PhraseGrammar grammar, string path)
    {
        var (other, budget) = (GrammarOrAutomaton(job, path), job.Budget);
        if (other.TryAsFinite(budget) is { } finite)
            return RegularIntersection.Of(grammar.AsContextFree(), finite, budget);
        var regular = Machine.Of(grammar, budget).TryAsFinite(budget) ?? throw ConstructionOptions.NeitherIsRegular();
        return RegularIntersection.Of(other.AsGrammar(budget), regular, budget);
    }
}
