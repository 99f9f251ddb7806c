using MiniCompiler.Fragments;

namespace MiniCompiler.Exercises;

/// <summary>Marks one answer. Whatever the answer holds, the result is a verdict, and comes soon.</summary>
internal static class Marker
{
    public const int LargestAnswer = 256 << 10;

    // About a quarter of a second.
    private const int MillionsForAnAnswer = 25;

    private const int LongestSentence = 300;

    /// <summary>Makes sure that a task can be put and marked, so that no student is blamed for its faults.</summary>
    /// <exception cref="NotationException">It cannot.</exception>
    public static void Check(TaskFile task)
    {
        try
        {
            var budget = new Budget(MillionsForAnAnswer);
            task.Kind.Ask(task, new Report(budget), budget);
            if (task.Kind.Solve(task, budget) is { } key
                && Mark(task, new Submission(new SourceFile("solution", key.Answer))) is { Score: < Verdict.Full } poor)
            {
                throw TaskMessages.KeyFails(task.Start, poor);
            }
        }
        catch (FragmentException mistake)
        {
            throw new NotationException(mistake.Diagnostic);
        }
        catch (UnsuitableException refusal)
        {
            throw new NotationException(refusal.ToDiagnostic(task.Start));
        }
        catch (LimitException stop)
        {
            throw TaskMessages.TooLarge(task.Start, stop);
        }
    }

    public static Verdict Mark(TaskFile task, Submission answer)
    {
        var verdict = answer.Lines is [] ? new Verdict(0, "The answer is empty.") : MarkOrRefuse(task, answer);
        var doubts = verdict.Score < Verdict.Full ? answer.Doubts.All.Take(3).Select(Describe) : [];
        return verdict with { Feedback = [.. verdict.Feedback.Concat(doubts).Distinct().Select(Shortened)] };
    }

    /// <summary>A reader's message as a sentence of feedback.</summary>
    public static string Describe(Diagnostic message) =>
        $"Line {message.Location.Line}: {message.Message}{(message.Hint is null ? "" : $" ({message.Hint})")}.";

    private static Verdict MarkOrRefuse(TaskFile task, Submission answer)
    {
        try
        {
            return task.Kind.Mark(task, answer, new Budget(MillionsForAnAnswer));
        }
        catch (NotationException mistake)
        {
            return new(0, "The answer cannot be read.", Describe(mistake.Diagnostic));
        }
        catch (FragmentException mistake)
        {
            return new(0, "The answer cannot be read.", Describe(mistake.Diagnostic));
        }
        catch (UnsuitableException refusal)
        {
            return new(0, $"The answer is not of the kind that was asked for: {refusal.Message}.");
        }
        catch (LimitException stop)
        {
            return new(0, $"The answer is too large to be marked, so a teacher should look at it: {stop.Message}.");
        }
    }

    private static string Shortened(string sentence) =>
        Excerpt.Printable(sentence.Length <= LongestSentence ? sentence : $"{sentence[..LongestSentence]}...");
}
