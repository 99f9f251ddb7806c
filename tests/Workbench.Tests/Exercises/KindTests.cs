using MiniCompiler.Exercises;
using MiniCompiler.Formal;
using MiniCompiler.Text;

namespace MiniCompiler.Workbench.Tests.Exercises;

/// <summary>What must hold for every kind at every level, on a few seeded variants.</summary>
public class KindTests
{
    public static IEnumerable<object[]> KindsAndLevels =>
        from kind in Catalogue.Kinds from level in Enum.GetNames<Level>() select new object[] { kind.Name, level };

    [Theory, MemberData(nameof(KindsAndLevels))]
    public void Keys_and_their_equivalents_get_full_marks_and_spoilt_keys_less(string name, string level)
    {
        var kind = Catalogue.Find(name)!;
        var tasks = Variants.Of(kind, Enum.Parse<Level>(level), "test").Take(2)
            .Select(text => new TaskFile(new SourceFile("01.task", text))).ToList();

        Assert.Equal(2, tasks.Count);
        foreach (var task in tasks)
        {
            var key = kind.Solve(task, new Budget())!.Answer;
            var (other, spoilt) = (Rewritings.Equivalent(name, key), Rewritings.Spoil(name, key));

            Assert.NotEqual(key, other);
            Assert.All([key, other], answer => Assert.True(Mark(task, answer).Score == 100, Explain(task, answer)));
            Assert.True(Mark(task, spoilt.Answer).Score < 100, Explain(task, spoilt.Answer));
            Assert.True(
                Mark(task, spoilt.Answer).Feedback.Any(sentence => spoilt.Feedback.IsMatch(sentence)),
                Explain(task, spoilt.Answer));
            Assert.Equal(0, Mark(task, "I do not know.").Score);
        }
    }

    // Such grammars are rare, so this is the kind that would run out first.
    [Fact]
    public void There_are_enough_LL1_grammars_for_a_class() => Assert.All(Enum.GetValues<Level>(), level =>
        Assert.Equal(30, Variants.Of(Catalogue.Find("ll1-table")!, level, "7").Take(30).Count()));

    internal static Verdict Mark(TaskFile task, string answer) =>
        Marker.Mark(task, new Submission(new SourceFile("answer", answer)));

    private static string Explain(TaskFile task, string answer) =>
        $"{answer}\n{string.Join('\n', Mark(task, answer).Feedback)}\n{task.Start.File.Text}";
}
