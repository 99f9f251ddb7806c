namespace MiniCompiler.Exercises;

/// <summary>The sheets of some tasks, or their keys, as one document.</summary>
internal sealed record Booklet(string Title, List<(string Heading, Report Body)> Pages)
{
    public static Booklet Sheets(IEnumerable<TaskFile> tasks) =>
        new("Exercises", [.. tasks.Select(task => Page(task, withKey: false))]);

    /// <summary>A key repeats its sheet, so that it can be read alone.</summary>
    public static Booklet Keys(IEnumerable<TaskFile> tasks) =>
        new("Keys", [.. tasks.Select(task => Page(task, withKey: true))]);

    public string ToText() => Texts.Of(output =>
    {
        foreach (var (index, (heading, body)) in Pages.Index())
        {
            output.WriteLine($"{(index == 0 ? "" : "\n")}{Table.Printable(heading)}\n");
            body.Write(output, OutputFormat.Text);
        }
    });

    public string ToMarkdown() => Texts.Of(output =>
    {
        output.WriteLine($"# {Title}");
        foreach (var (heading, body) in Pages)
        {
            output.WriteLine($"\n## {Markup.Markdown(heading)}\n");
            body.Write(output, OutputFormat.Markdown);
        }
    });

    public string ToLatex() => Texts.Of(output =>
    {
        output.WriteLine(@"\documentclass[a4paper]{article}");
        output.WriteLine(@"\IfFileExists{geometry.sty}{\usepackage[margin=2cm]{geometry}}{}");
        output.WriteLine(@"\IfFileExists{tikz.sty}{\usepackage{tikz}}{}");
        output.WriteLine(@"\raggedright\setlength{\parskip}{2pt}");
        output.WriteLine(@"\begin{document}");
        Latex.Write(output, OutputFormat.Latex, text => Pages.ForEach(page =>
        {
            text.WriteLine($@"\filbreak\subsection*{{{Latex.Escape(page.Heading)}}}");
            page.Body.Write(text, OutputFormat.Latex);
        }));
        output.WriteLine(@"\end{document}");
    });

    private static (string, Report) Page(TaskFile task, bool withKey)
    {
        var budget = new Budget();
        var page = new Report(budget);
        task.Kind.Ask(task, page, budget);
        if (withKey && task.Kind.Solve(task, budget) is { } key)
        {
            key.Working?.Invoke(page);
            page.Listing("An answer", key.Answer.Split('\n'));
        }
        return (task.Has("title") ? $"Task {task.Name}: {task.Text("title")}" : $"Task {task.Name}", page);
    }
}
