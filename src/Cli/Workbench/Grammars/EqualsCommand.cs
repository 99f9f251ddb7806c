using System.CommandLine;
using MiniCompiler.Formal.Notations;
using MiniCompiler.Formal.Problems;
using MiniCompiler.Views;

namespace MiniCompiler.Cli;

/// <summary><c>minic grammar equals</c>, and what <c>--equals</c> shares with it.</summary>
internal sealed class EqualsCommand(Terminal terminal) : GrammarSubcommands(terminal)
{
    public static Option<int> MaxLength() => Options.Number(
        "--max-length", 0, Comparison.UsualLength, "Where equality cannot be decided, compare words up to this length");

    public static Answer Compare(Job job, Machine first, Machine second, Option<int> maxLength) => ComparisonView.Of(
        new Comparison(
            first.AsLanguage(job.Budget),
            second.AsLanguage(job.Budget),
            job.OneOf([maxLength]) is null ? null : job.Get(maxLength),
            job.Budget));

    public Command Create()
    {
        var other = new Argument<string>("other") { Description = "Either file may be any grammar or automaton" };
        var maxLength = MaxLength();
        var command = Define(
            "equals",
            "Is the language the same as another? If not, a shortest word that shows it.",
            "expressions.txt ambiguous.txt",
            [other, maxLength]);
        return command.Answers(job => Compare(
            job, GrammarOrAutomaton(job, job.Get(GrammarPath)), GrammarOrAutomaton(job, job.Get(other)), maxLength));
    }
}
