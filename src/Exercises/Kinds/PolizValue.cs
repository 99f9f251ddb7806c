using System.Text.RegularExpressions;
using MiniCompiler.Fragments;
using MiniCompiler.IR;

namespace MiniCompiler.Exercises;

internal sealed partial class PolizValue() : Kind("poliz-value", "Find the value of a POLIZ string")
{
    // Every division comes out even, so that no rule of rounding is needed.
    public override Draft? Invent(Dice dice, Level level, Budget budget)
    {
        var text = new RandomFragments(dice).Expression(level.Pick(4, 6, 9));
        var items = new Fragment(text).ToPoliz().Select(item => PolizPrinter.Text(item)).ToList();
        var names = RandomFragments.Names.Where(items.Contains).Zip(dice.Shuffled(Enumerable.Range(2, 8)));
        var values = string.Join(", ", names.Select(each => $"{each.First}={each.Second}"));
        var run = new FragmentRun(new Fragment(text).ToProgram(values), Alphabet.Latin);
        var stacks = run.Stacks.Select(stack => Array.ConvertAll(stack, long.Parse)).ToList();
        return run.Result is not (null or 0) && items.Contains("-") && items.Contains("*")
            && stacks.TrueForAll(stack => Math.Abs(stack[^1]) < 200)
            && stacks.Max(stack => stack.Length) >= level.Pick(3, 4, 5)
            && items.Skip(1).Zip(stacks).All(step => step.First != "/" || step.Second[^2] % step.Second[^1] == 0)
                ? new(Shapes.Of(items), ("poliz", string.Join(' ', items)), ("values", values))
                : null;
    }

    public override void Ask(TaskFile task, Report sheet, Budget budget)
    {
        var values = Values(task) == "" ? "" : $" for {Values(task)}";
        sheet.Say($"Find the value of this POLIZ string{values}. A unary minus is @.");
        sheet.Listing(null, task.Lines("poliz"));
    }

    public override Key Solve(TaskFile task, Budget budget)
    {
        var run = Run(task);
        return new($"{run.Result}", report => report.Table("The stack after each item", run.Steps()));
    }

    public override Verdict Mark(TaskFile task, Submission answer, Budget budget)
    {
        var (run, last) = (Run(task), answer.Lines[^1]);
        if (LastNumber().Match(last.Text.Replace('−', '-').Replace('–', '-')) is not { Success: true } number)
            throw AnswerMessages.NotLike(last.Place, "a whole number");
        if (long.TryParse(number.Groups[1].Value, out var given) && given == run.Result)
            return Verdict.Right();
        var half = (run.Stacks.Count + 1) / 2;
        return new(0, $"The value is not {number.Groups[1].Value}.", run.Stacks.Count < 3
            ? "The top of the stack is an operator's right operand."
            : $"After {half} items the stack should be {string.Join(' ', run.Stacks[half - 1])}, top last.");
    }

    private static string Values(TaskFile task) => task.Has("values") ? task.Text("values") : "";

    private static FragmentRun Run(TaskFile task)
    {
        var run = new FragmentRun(
            new Fragment(task.Source("poliz"), OperatorOrder.Postfix).ToProgram(Values(task)), Alphabet.Latin);
        return run.Result is null
            ? throw TaskMessages.NoValue(task.PlaceOf("poliz"), run.Error?.Message ?? "it is no expression")
            : run;
    }

    [GeneratedRegex(@"(?:^|[=:]|\p{L} )\s*([-+]?[0-9]{1,30})(?:[.,]0*)?$")]
    private static partial Regex LastNumber();
}
