namespace MiniCompiler.Exercises;

internal enum Level { Easy, Medium, Hard }

/// <summary>A task that has just been invented.</summary>
/// <param name="Shape">Equal for two tasks that differ only in their names.</param>
internal sealed record Draft(string Shape, params (string Name, string Text)[] Parts);

/// <param name="Answer">A right answer, as a student would type it.</param>
/// <param name="Working">How it is found.</param>
internal sealed record Key(string Answer, Action<Report>? Working = null)
{
    public Key(IEnumerable<string> lines, Action<Report>? working = null)
        : this(string.Join('\n', lines), working)
    {
    }
}

/// <summary>One kind of exercise: how to invent a task, to put it, to solve it, and to mark an answer to it.</summary>
/// <param name="summary">What the student does, in a few words.</param>
internal abstract class Kind(string name, string summary)
{
    public string Name => name;

    public string Summary => summary;

    /// <summary>One try. Null if what the dice gave would make a poor exercise.</summary>
    public abstract Draft? Invent(Dice dice, Level level, Budget budget);

    /// <summary>Writes what a student is given.</summary>
    public abstract void Ask(TaskFile task, Report sheet, Budget budget);

    /// <summary>Null if the task has no key, as a teacher's own programming task may not.</summary>
    public abstract Key? Solve(TaskFile task, Budget budget);

    /// <summary>May throw what the readers throw: <see cref="Marker"/> turns that into feedback.</summary>
    public abstract Verdict Mark(TaskFile task, Submission answer, Budget budget);
}
