using MiniCompiler.Formal.Automata;
using MiniCompiler.Labs;
using MiniCompiler.Labs.Testing;

namespace MiniCompiler.Exercises;

/// <summary>
/// Write an analyser, as in the labs. The task has a regular grammar over tokens, or the number of one of the ten labs.
/// </summary>
internal sealed class WriteAnalyser() : Kind("analyser", "Write the analyser of a laboratory assignment")
{
    public const string Accepts = "OK", Rejects = "ERROR";

    public override Draft? Invent(Dice dice, Level level, Budget budget)
    {
        var text = TokenGrammars.Invent(dice);
        var reading = new Reading(new SourceFile("", text), new(), new DiagnosticBag(), budget);
        var automaton = new MinimalForm(AnyFile.ReadMachine(reading).AsFinite(budget), budget).Result;
        return level.Admits(automaton.Names.Count, 5..9, 10..14, 15..22)
            ? new(Shapes.Of(automaton), ("grammar", text))
            : null;
    }

    public override void Ask(TaskFile task, Report sheet, Budget budget)
    {
        sheet.Say($"Write a program that reads a text and prints {Accepts} if it is right, and otherwise {Rejects}.");
        if (Lab(task) is { } lab)
            sheet.Say($"It must also find the semantic errors of lab {lab.Number}: {lab.Task.ReplaceLineEndings(" ")}");
        sheet.Listing(null, Lab(task)?.Grammar.ReplaceLineEndings("\n").Split('\n') ?? task.Lines("grammar"));
        sheet.Say("An ident is a Latin letter, then letters and digits, and is no keyword. An int is digits.",
            "Blanks and line ends may stand between any two tokens.");
    }

    public override Key? Solve(TaskFile task, Budget budget)
    {
        if (task.Has("solution") || Lab(task) is not null)
            return task.Has("solution") ? new(task.Text("solution")) : null;
        var automaton = Automaton(task, budget);
        return new(TokenAnalyser.InModula2(automaton),
            report => AutomatonView.ShowTable(report, "The state graph", automaton));
    }

    // A program that always prints the same passes all tests of one kind, and gets nothing.
    public override Verdict Mark(TaskFile task, Submission answer, Budget budget)
    {
        var texts = Lab(task) is { } lab
            ? TestSuite.Of(lab)
                .Select(test => (test.Text, lab.Create().Analyse(new SourceFile("", test.Text)).Error is null))
            : TokenAnalyser.Tests(Automaton(task, budget), budget);
        var tests = texts.Select(test => (Input: test.Item1, Output: test.Item2 ? Accepts : Rejects)).ToList();
        var (run, error) = answer.Command is { } command
            ? (command, null)
            : ProgramRunner.Compile(
                answer, task.Number("steps", ProgramRunner.UsualMillions, ProgramRunner.MostMillions));
        return run is null ? TestCheck.DoesNotCompile(error!) : TestCheck.Mark(
            input => run(input) is var reply ? reply with { Output = LastWord(reply.Output) } : reply,
            tests,
            passes => Share(passes, Accepts) + Share(passes, Rejects) - 1);

        double Share(bool[] passes, string verdict) => passes.Where((_, index) => tests[index].Output == verdict)
            .Select(passed => passed ? 1.0 : 0).DefaultIfEmpty(1).Average();
    }

    // An analyser may print its tables too.
    private static string LastWord(string output) =>
        output.Split([' ', '\t', '\r', '\n', ':', '.', ','], StringSplitOptions.RemoveEmptyEntries)
            .LastOrDefault(word => word is Accepts or Rejects) ?? output;

    private static Variant? Lab(TaskFile task) =>
        task.Number("lab", usual: 0, most: Variant.All.Count) is > 0 and var number ? Variant.All[number - 1] : null;

    private static FiniteAutomaton Automaton(TaskFile task, Budget budget) =>
        new MinimalForm(task.Machine("grammar", budget).AsFinite(budget), budget).Result;
}
