using System.CommandLine;
using MiniCompiler.Formal.Grammars;
using MiniCompiler.Views;
using Symbol = MiniCompiler.Formal.Grammars.Symbol;

namespace MiniCompiler.Cli;

/// <summary><c>minic grammar transform</c>.</summary>
internal sealed class TransformCommand(Terminal terminal) : GrammarSubcommands(terminal)
{
    private delegate Grammar Transformation(Job job, Grammar grammar, Working? working);

    public Command Create()
    {
        var symbols = new Option<string[]>("--symbol")
        {
            Description = "With substituted: a nonterminal whose alternatives take its place",
            HelpName = "name",
            Arity = ArgumentArity.OneOrMore,
            CustomParser = result => [.. result.Tokens.Select(token => token.Value)],
        };
        var epsilonFree = Choice.Flag("--epsilon-free", "With no-left-recursion: make no ε-rules");
        var perOccurrence = Choice.Flag(
            "--per-occurrence", "With cnf: a new nonterminal for each occurrence, none shared");
        Transformation chomsky = (job, grammar, working) =>
            ChomskyForm.Of(grammar, job.Get(perOccurrence), job.Budget, working);
        var form = Choice.Option<Transformation?>(
            "--to", "The form of the result; without this option the grammar is printed as plain rules",
            ("no-useless", (_, grammar, working) => UselessSymbols.Remove(grammar, working)),
            ("no-unproductive", (_, grammar, working) => UselessSymbols.RemoveUnproductive(grammar, working)),
            ("no-unreachable", (_, grammar, working) => UselessSymbols.RemoveUnreachable(grammar, working)),
            ("no-epsilon", (job, grammar, working) => EpsilonRules.Remove(grammar, job.Budget, working)),
            ("no-unit", (job, grammar, working) => UnitRules.Remove(grammar, job.Budget, working)),
            ("lengthening", (job, grammar, working) => ReducedForm.Lengthening(grammar, job.Budget, working)),
            ("reduced", (job, grammar, working) => ReducedForm.Of(grammar, job.Budget, working)),
            (
                "no-left-recursion",
                (job, grammar, working) => LeftRecursionRemoval.Of(grammar, job.Get(epsilonFree), job.Budget, working)),
            ("left-factored", (job, grammar, working) => LeftFactoring.Of(grammar, job.Budget, working)),
            ("cnf", chomsky), ("gnf", (job, grammar, working) => GreibachForm.Of(grammar, job.Budget, working)),
            ("substituted", (job, grammar, working) => Substitute(job, grammar, job.Get(symbols) ?? [], working)),
            (
                "no-finite",
                (job, grammar, working) => Substitution.RemoveFiniteNonterminals(grammar, job.Budget, working)),
            ("precedence", (job, grammar, working) => PrecedenceForm.Of(grammar, job.Budget, working)),
            ("operator", (job, grammar, working) => OperatorForm.Of(grammar, job.Budget, working)),
            ("strong-ll", (job, grammar, working) => StrongForm.Of(grammar, job.Get(Lookahead), job.Budget, working)),
            ("right-linear", (job, grammar, working) => RegularForm.Of(grammar, job.Budget, working)));
        var command = Define(
            "transform",
            "A grammar of another form for the same language.",
            "expressions.txt --to no-left-recursion --steps",
            [form, symbols, epsilonFree, perOccurrence, Lookahead],
            [OutputFormat.Jff]);
        return command.Answers(job =>
        {
            var (grammar, working) = (Read(job).Grammar, job.ShowsSteps ? new Working() : null);
            return job.Get(form) is { } transform
                ? GrammarView.Of(
                    transform(job, grammar.AsContextFree(), working), working, inChomskyForm: transform == chomsky)
                : GrammarView.Of(grammar);
        });
    }

    private static Grammar Substitute(Job job, Grammar grammar, string[] names, Working? working)
    {
        if (names is [])
            throw new UsageException("--to substituted needs --symbol, with the name of a nonterminal");
        if (names.Select(Symbol.Nonterminal).Except(grammar.Nonterminals).FirstOrDefault() is { } unknown)
            throw new UsageException($"the grammar has no nonterminal '{unknown}'");
        foreach (var name in names)
        {
            grammar = Substitution.Decompose(grammar, Symbol.Nonterminal(name), job.Budget);
            working?.Note($"Substitute for {name}", grammar);
        }
        return grammar;
    }
}
