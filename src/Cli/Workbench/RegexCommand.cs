using System.CommandLine;
using MiniCompiler.Formal.Automata;
using MiniCompiler.Formal.Notations;
using MiniCompiler.Formal.Regular;
using MiniCompiler.Text;
using MiniCompiler.Views;

namespace MiniCompiler.Cli;

/// <summary>
/// <c>minic regex EXPR</c>: all that <c>minic automaton</c> does, for the automaton of an expression.
/// </summary>
internal sealed class RegexCommand
{
    private readonly Argument<string> expression =
        new("expression") { Description = "Such as '(a|b)*abb', or a JFLAP file that holds one" };
    private readonly AutomatonOptions options;
    private readonly AutomatonOptions.Conversion toPostfix;

    private RegexCommand()
    {
        toPostfix = (job, _) => RegexView.Postfix(Read(job, job.Get(expression)).Postfix);
        options = new AutomatonOptions(
            "expression", (job, text) => new(FiniteAutomaton.Of(Read(job, text).Postfix, job.Budget)),
            ("postfix", toPostfix));
    }

    public static Command Create(Terminal terminal)
    {
        var regex = new RegexCommand();
        var command = new DocumentedCommand(
            "regex", "Turn a regular expression into an automaton, or compare two.",
            "minic regex '(a|b)*abb' --to min --steps",
            "minic regex '(a*+b)*c' --plus-is-union --to postfix",
            "minic regex '(ab)*a' --equals 'a(ba)*'")
        {
            regex.expression,
        };
        foreach (var option in regex.options.All)
            command.Add(option);
        return new WorkbenchCommand(terminal, command, AutomatonCommand.Formats)
            .Answers(regex.Answer, readsFiles: false);
    }

    private Answer Answer(Job job)
    {
        var (place, spelling, postfix) = Read(job, job.Get(expression));
        var answer = job.Get(options.To) == toPostfix
            ? RegexView.Postfix(postfix)
            : options.Answer(job, new(FiniteAutomaton.Of(postfix, job.Budget)))
                .After(report => RegexView.ShowConstruction(report, postfix, job.Budget));
        return answer.After(report => RegexView.ShowOperatorStack(report, place, spelling, job.Budget));
    }

    private (Location Place, RegexOptions Spelling, IReadOnlyList<RegexItem> Postfix) Read(Job job, string text)
    {
        var isFile = text.EndsWith(".jff", StringComparison.OrdinalIgnoreCase)
            || text.EndsWith(".jflap", StringComparison.OrdinalIgnoreCase);
        var spelling = isFile ? JflapExpressions.Spelling : new RegexOptions(job.Get(options.PlusIsUnion));
        var reading = job.Open(
            new SourceFile("expression", isFile ? new JflapReader(job.Open(text)).ReadExpression() : text));
        var place = new Location(reading.File, new TextSpan(0, reading.Text.Length));
        job.Budget.For("reading the expression").Store(10L * reading.Text.Length);
        var postfix = RegexReader.Read(place, spelling);
        if (!isFile)
            RegexDoubts.Warn(reading, spelling.PlusIsUnion);
        return (place, spelling, postfix);
    }
}
