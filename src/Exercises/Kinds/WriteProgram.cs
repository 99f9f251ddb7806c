using MiniCompiler.Driver;

namespace MiniCompiler.Exercises;

/// <summary>Write a program that passes test cases, of which the sheet shows the first.</summary>
internal sealed class WriteProgram(bool inPli) : Kind(
    inPli ? "pli-program" : "program", $"Write a {(inPli ? "PL/I" : "Modula-2")} program that passes test cases")
{
    private const int TestCount = 10;

    private FrontEnd Language => inPli ? FrontEnd.Pli : FrontEnd.Modula2;

    // The tests have results of their own, so that no fixed answer passes many. Multiples of 5 lie on the bounds.
    public override Draft? Invent(Dice dice, Level level, Budget budget)
    {
        var problem = new NumberProblem(dice, level);
        var inputs = Enumerable.Range(0, TestCount).Select(test => Dice.Several(
            test switch { 0 => 6, 1 => 0, 2 => 100, _ => dice.Between(4, 20) },
            () => (long)(dice.Chance(40) ? 5 * dice.Between(-7, 7) : dice.Between(-60, 60)))).ToList();
        var outputs = inputs.ConvertAll(problem.Solve);
        if (outputs[0] == 0 || outputs.Distinct().Count() < TestCount / 2)
            return null;
        var tests = inputs.Index().SelectMany(each => new[]
        {
            ($"input {each.Index + 1}", $"{each.Item.Count}\n{string.Join(' ', each.Item)}".TrimEnd()),
            ($"output {each.Index + 1}", $"{outputs[each.Index]}"),
        });
        return new(
            string.Concat(problem.Description.Where(sign => !char.IsDigit(sign))),
            [("text", problem.Description), .. tests, ("solution", inPli ? problem.InPli : problem.InModula2)]);
    }

    public override void Ask(TaskFile task, Report sheet, Budget budget)
    {
        sheet.Say(
            [$"Write a program in {Language.Name}. It prints its result and nothing else.", .. task.Lines("text")]);
        sheet.Listing("For this input", Tests(task)[0].Input.Split('\n'));
        sheet.Listing("it prints", Tests(task)[0].Output.Split('\n'));
    }

    public override Key? Solve(TaskFile task, Budget budget) =>
        task.Has("solution") ? new(task.Text("solution")) : null;

    public override Verdict Mark(TaskFile task, Submission answer, Budget budget)
    {
        if (ProgramRunner.LanguageOf(answer.File) != Language)
            return new(0, $"The answer is not a main program in {Language.Name}.");
        var millions = task.Number("steps", ProgramRunner.UsualMillions, ProgramRunner.MostMillions);
        var (run, error) = ProgramRunner.Compile(answer, millions);
        return run is null
            ? TestCheck.DoesNotCompile(error!)
            : TestCheck.Mark(run, Tests(task), passes => (double)passes.Count(pass => pass) / passes.Length);
    }

    private static List<(string Input, string Output)> Tests(TaskFile task)
    {
        List<(string, string)> tests = [];
        for (var number = 1; number == 1 || task.Has($"input {number}") || task.Has($"output {number}"); number++)
            tests.Add((task.Has($"input {number}") ? task.Text($"input {number}") : "", task.Text($"output {number}")));
        return tests;
    }
}
