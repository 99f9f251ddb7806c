using System.CommandLine;
using MiniCompiler.Formal;
using MiniCompiler.Formal.Languages;
using MiniCompiler.Formal.Notations;
using MiniCompiler.Formal.Parsing;
using MiniCompiler.Generator;
using MiniCompiler.Views;

namespace MiniCompiler.Cli;

/// <summary>Recursive descent: <c>minic grammar diagram</c> and <c>generate</c>.</summary>
internal sealed class DescentCommands(Terminal terminal) : GrammarSubcommands(terminal)
{
    private static readonly string[] SuffixesOfOtherLanguages =
        [".cc", ".cpp", ".go", ".h", ".java", ".js", ".mod", ".pas", ".pli", ".py", ".rs", ".ts"];

    private enum Target { CSharp, C }

    public Command Diagram()
    {
        var command = new DocumentedCommand(
            "diagram",
            "Its syntax diagrams, as SVG; as text, the director sets at their forks.",
            "minic grammar diagram statements.txt -o statements.svg")
        {
            GrammarPath,
        };
        return new WorkbenchCommand(Terminal, command, Drawings) { DefaultFormat = OutputFormat.Svg }.Answers(job =>
        {
            var productions = Read(job).Productions();
            return DiagramView.Of(productions, () => RecursiveDescent.Sets(productions, job.Budget), job.Budget);
        });
    }

    public Command Generate()
    {
        var language = Choice.Option<Target?>(
            "--language", "What to write it in; the default is csharp, or c for -o with .c",
            ("csharp", Target.CSharp), ("c", Target.C));
        var command = Define(
            "generate", "A scanner and a recursive-descent parser in C# or C.", "statements.txt -o Parser.c",
            [language]);
        return command.Writes(
            job =>
            {
                var target = job.Get(language) ?? TargetOf(job.Parsed.GetValue<string>("-o"));
                var written = ReadWithTokens(job);
                var plan = PlanFor(written, job.Budget);
                var scanner = written.Language?.Scanner
                    ?? ScannerTables.OfTerminals([.. written.Grammar.Terminals.Select(each => each.Name)], job.Budget);
                return target == Target.C
                    ? (new CParserWriter(plan, scanner, job.Budget).Write(), false)
                    : (new CSharpParserWriter(plan, scanner, job.Budget).Write(), false);
            },
            readsFiles: true);
    }

    private static Target TargetOf(string? path) => Path.GetExtension(path)?.ToLowerInvariant() switch
    {
        ".c" => Target.C,
        var suffix when SuffixesOfOtherLanguages.Contains(suffix) =>
            throw new UsageException($"a parser is written in C# (.cs) or C (.c), not as {suffix}"),
        _ => Target.CSharp,
    };

    private static DescentPlan PlanFor(WrittenGrammar written, Budget budget)
    {
        var productions = written.Language?.Productions ?? written.Productions();
        var plan = new DescentPlan(productions, DescentPlan.GreatestK, budget);
        if (plan.Obstacle is not { } obstacle)
            return plan;
        var rules = (written.Language?.Rules ?? written.Written)
            .Where(each => each.Left[0].Name == obstacle.Production);
        var culprit = rules.FirstOrDefault(rule => rule.Right.Walk().Contains(obstacle.Way)) ?? rules.FirstOrDefault();
        throw new UnsuitableException(
            obstacle.Problem, written.Language is null ? obstacle.Advice : obstacle.AdviceWithTokens, culprit?.Place);
    }
}
