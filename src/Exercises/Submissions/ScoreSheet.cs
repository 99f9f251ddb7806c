using System.Text.Json;

namespace MiniCompiler.Exercises;

/// <param name="File">Empty if nothing was handed in.</param>
internal sealed record Score(string Student, string Task, string File, Verdict Verdict);

/// <summary>The marks of a group, in each form that a teacher or a student gets.</summary>
internal sealed class ScoreSheet(IReadOnlyList<Score> scores)
{
    private static readonly string[] Headings = ["student", "task", "file", "score", "feedback"];

    public bool IsPerfect => scores.All(score => score.Verdict.Score == Verdict.Full);

    /// <summary>For a few files: each with all its feedback.</summary>
    public void WriteFeedback(TextWriter output) => WriteFeedback(output, scores);

    public void Write(TextWriter output, OutputFormat format, char separator)
    {
        if (format == OutputFormat.Json)
            Json.WriteObject(output, WriteProperties);
        else if (format == OutputFormat.Csv)
            WriteCsv(output, separator);
        else
            scores.Aggregate(new Table(Headings), (table, score) => table.Add(Cells(score))).Write(output, format);
    }

    /// <summary>The sheet in three forms, and the feedback for each student.</summary>
    public IEnumerable<(string Name, string Text)> AllFiles(char separator) =>
        new[] { ("txt", OutputFormat.Text), ("csv", OutputFormat.Csv), ("json", OutputFormat.Json) }
            .Select(form => ($"scores.{form.Item1}", Texts.Of(text => Write(text, form.Item2, separator))))
            .Concat(FeedbackFiles());

    private void WriteProperties(Utf8JsonWriter json)
    {
        json.WriteObjects("results", scores, score =>
        {
            json.WriteString("file", score.File);
            json.WriteNumber("score", score.Verdict.Score);
            json.WriteStrings("feedback", score.Verdict.Feedback);
            json.WriteString("student", score.Student);
            json.WriteString("task", score.Task);
        });
        json.WriteObjects("students", scores.GroupBy(score => score.Student), student =>
        {
            json.WriteString("name", student.Key);
            json.WriteNumber("score", (int)student.Average(score => score.Verdict.Score));
        });
    }

    /// <summary>Excel needs the byte-order mark to see that it is UTF-8.</summary>
    private void WriteCsv(TextWriter output, char separator)
    {
        output.Write($"\uFEFF{string.Join(separator, Headings)}\r\n");
        foreach (var cells in scores.Select(Cells))
            output.Write(string.Join(
                separator, cells.Select((cell, column) => Headings[column] == "score" ? cell : AsText(cell))) + "\r\n");
    }

    /// <summary>A file for each student. Its name is safe on every system, and no two differ only in case.</summary>
    private IEnumerable<(string Name, string Text)> FeedbackFiles()
    {
        var taken = new HashSet<string>(["CON", "PRN", "AUX", "NUL"], StringComparer.OrdinalIgnoreCase);
        foreach (var student in scores.GroupBy(score => score.Student))
        {
            var name = string.Concat(
                student.Key.Take(80).Select(sign => char.IsLetterOrDigit(sign) || sign is ' ' or '-' ? sign : '_'));
            while (!taken.Add(name))
                name += "_";
            yield return ($"feedback/{name}.txt", Texts.Of(text => WriteFeedback(text, student)));
        }
    }

    private static void WriteFeedback(TextWriter output, IEnumerable<Score> some)
    {
        foreach (var (_, task, file, verdict) in some)
        {
            output.WriteLine(Table.Printable(
                $"{(file == "" ? $"task {task}".TrimEnd() : file)}: {verdict.Score} of {Verdict.Full}"));
            foreach (var sentence in verdict.Feedback)
                output.WriteLine($"  {sentence}");
        }
    }

    private static string[] Cells(Score score) =>
        [score.Student, score.Task, score.File, $"{score.Verdict.Score}", string.Join(' ', score.Verdict.Feedback)];

    // A spreadsheet would take a cell that starts with one of these signs for a formula.
    private static string AsText(string cell)
    {
        var text = Table.Printable(cell);
        var guard = text.TrimStart() is ['=' or '+' or '-' or '@' or '＝' or '＋' or '－' or '＠', ..] ? "'" : "";
        return $"\"{guard}{text.Replace("\"", "\"\"")}\"";
    }
}
