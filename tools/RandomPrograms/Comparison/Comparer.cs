using MiniCompiler.RandomPrograms.Generation;

namespace MiniCompiler.RandomPrograms.Comparison;

/// <summary>What went wrong with a program.</summary>
/// <param name="Culprit">The voice that differs from the interpreter; null if the interpreter itself failed.</param>
/// <param name="Symptom">What must stay the same while the program is shrunk.</param>
internal sealed record Finding(Voice? Culprit, string Symptom, string Detail);

/// <param name="Trapped">A check failed in the interpreter, whether or not a handler caught it.</param>
internal sealed record Verdict(bool Trapped, Finding? Finding);

/// <summary>Runs a program on the interpreter and in other voices, and compares output, status and error.</summary>
internal sealed class Comparer(MinicRunner minic, string folder)
{
    private const int RunTimeError = 3;

    public Verdict Compare(Code program, IEnumerable<Voice> voices)
    {
        var source = Path.Combine(folder, "Random.mod");
        File.WriteAllText(source, program.ToString());
        var reference = minic("run", source);
        if (reference.Status is not (0 or RunTimeError))
            return new(Trapped: false, new(null, Failure(reference), ErrorLine(reference)));

        var trapped = reference.Status == RunTimeError || reference.Output.Contains(ProgramGenerator.CaughtCheck);
        var findings = voices.Where(voice => voice.HasChecks || !trapped)
            .Select(voice => Difference(voice, reference, voice.Run(source)));
        return new(trapped, findings.FirstOrDefault(finding => finding is not null));
    }

    private static Finding? Difference(Voice voice, Ending expected, Ending actual)
    {
        if (actual.Error.Contains("[too-large-for-target]"))
            return null;
        if (actual.Status is not (0 or RunTimeError))
            return new(voice, Failure(actual), ErrorLine(actual));
        if (actual.Status != expected.Status || voice.ShowsErrors && ErrorLine(actual) != ErrorLine(expected))
            return new(voice, "another result", $"expected '{ErrorLine(expected)}', got '{ErrorLine(actual)}'");
        if (actual.Output == expected.Output)
            return null;
        var (right, wrong) = expected.Output.Split('\n').Zip(actual.Output.Split('\n'))
            .FirstOrDefault(pair => pair.First != pair.Second);
        return new(voice, "another result", $"expected '{right}', got '{wrong}'");
    }

    // A message's words tell one compile-time error from another; its place and numbers change as the program shrinks.
    private static string Failure(Ending ending) =>
        $"status {ending.Status} "
            + string.Concat(ErrorLine(ending).Split("error", 2)[^1].Where(char.IsLetter).Take(24));

    /// <summary>The first error, without warnings and without the folder of the source.</summary>
    private static string ErrorLine(Ending ending)
    {
        var lines = ending.Error.Split('\n');
        var line = Array.Find(lines, line => line.Contains("error")) ?? (ending.Status == 0 ? "" : lines[0]);
        return line[Math.Max(0, line.IndexOf("Random.mod", StringComparison.Ordinal))..];
    }
}
