using MiniCompiler.Fragments;
using MiniCompiler.IR;

namespace MiniCompiler.Exercises;

/// <summary>Translate a fragment to one of the internal forms.</summary>
internal abstract class Translation(string name, FragmentForm form, string what, string notation)
    : Kind(name, $"Translate a fragment to {what}")
{
    public sealed override Draft? Invent(Dice dice, Level level, Budget budget)
    {
        var text = new RandomFragments(dice).Statements(level);
        var items = new Fragment(text).ToPoliz().Select(item => PolizPrinter.Text(item)).ToList();
        return text.Contains('(') && text.Contains('*') ? new(Shapes.Of(items), ("fragment", text)) : null;
    }

    public sealed override void Ask(TaskFile task, Report sheet, Budget budget)
    {
        sheet.Say($"Translate this fragment to {what}.");
        sheet.Listing(null, task.Lines("fragment"));
        sheet.Say(notation);
    }

    public sealed override Key Solve(TaskFile task, Budget budget)
    {
        var fragment = Given(task);
        if (form != FragmentForm.Poliz && HasArrays(fragment))
            throw TaskMessages.HasArrays(task.PlaceOf("fragment"));
        var view = new FragmentView(fragment, form, traces: true, Alphabet.Latin);
        return new(view.Lines, report => report.Table("The Samelson-Bauer stack", view.Trace));
    }

    protected static Fragment Given(TaskFile task) => new(task.Source("fragment"));

    protected static bool HasArrays(Fragment fragment) => fragment.ToPoliz().Any(item => item.Kind == PolizKind.Index);
}

internal sealed class ToPoliz() : Translation(
    "poliz", FragmentForm.Poliz, "POLIZ",
    "Write @ for a unary minus. Jumps are JF and JMP, and positions count from 1.")
{
    private const int PointsForWrongItems = 60;

    public override Verdict Mark(TaskFile task, Submission answer, Budget budget)
    {
        var (fragment, given) = (Given(task), new Fragment(answer.Text, OperatorOrder.Postfix));
        var (right, theirs) = (Items(fragment), Items(given));
        if (right.SequenceEqual(theirs))
            return Verdict.Right();
        if (!HasArrays(fragment) && !HasArrays(given))
            return RunCheck.Mark(fragment, TetradProgram.Of(given));
        var agreed = right.Zip(theirs).TakeWhile(pair => pair.First == pair.Second).Count();
        return Verdict.Partly(
            (double)agreed / right.Count, PointsForWrongItems, $"Item {agreed + 1} is the first that is wrong.");
    }

    private static List<string> Items(Fragment fragment) =>
        [.. fragment.ToPoliz().Select(item => PolizPrinter.Text(item))];
}

internal sealed class ToTetrads() : Translation(
    "tetrads", FragmentForm.Tetrads, "tetrads",
    "Write one on a line, as in (1) +,a,b,M1 or (2) :=,M1,,x or (3) JF,M1,7,")
{
    public override Verdict Mark(TaskFile task, Submission answer, Budget budget) =>
        RunCheck.Mark(Given(task), TetradProgram.Read(answer, areTriads: false));
}

internal sealed class ToTriads() : Translation(
    "triads", FragmentForm.Triads, "triads", "Write one on a line, as in (1) +,a,b or (2) :=,x,(1) or (3) JF,(1),7")
{
    public override Verdict Mark(TaskFile task, Submission answer, Budget budget)
    {
        return Verdict.Better(() => MarkAs(targetIsFirst: true), () => MarkAs(targetIsFirst: false));

        Verdict MarkAs(bool targetIsFirst) =>
            RunCheck.Mark(Given(task), TetradProgram.Read(answer, areTriads: true, targetIsFirst));
    }
}
