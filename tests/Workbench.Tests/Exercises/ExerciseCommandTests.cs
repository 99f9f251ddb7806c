using System.Text;
using MiniCompiler.Exercises;
using MiniCompiler.Text;
using static MiniCompiler.Workbench.Tests.Bench;

namespace MiniCompiler.Workbench.Tests.Exercises;

public sealed class ExerciseCommandTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public Task A_seed_gives_the_same_tasks_everywhere() => Verify(string.Join(
        '\n', "ll1-table automaton pushdown triads".Split(' ')
            .Select(kind => Variants.Of(Catalogue.Find(kind)!, Level.Medium, "1").First())));

    [Fact]
    public void Names_and_order_do_not_make_a_variant()
    {
        var shape = Shapes.Of(Grammar("S -> a A B | b ; A -> a | B B ; B -> c S"));

        Assert.Equal(shape, Shapes.Of(Grammar("S -> a | c B A ; A -> b S ; B -> A A | c")));
        Assert.NotEqual(shape, Shapes.Of(Grammar("S -> a B A | b ; A -> a | B B ; B -> c S")));
    }

    [Fact]
    public void Tasks_of_version_1_are_still_read()
    {
        var folder = Repository.PathOf("tests/Workbench.Tests/Exercises/Version1");

        var results = Json(Minic.Run("exercise", "mark", folder, folder, "--format", "json"))["results"]!.AsArray();

        Assert.Equal(Directory.GetFiles(folder, "*.task").Length, results.Count(each => (int)each!["score"]! == 100));
    }

    [Theory]
    [InlineData("minic task 2\nkind: cyk", "1:1: error: this minic reads tasks of version 1 only")]
    [InlineData("kind: cyk", "1:1: error: a task starts with")]
    [InlineData("minic task 1\nkind: cyc", "2:7: error: there is no kind 'cyc'")]
    [InlineData("minic task 1\nkind: cyk\nword: a", "needs the part 'grammar'")]
    [InlineData("minic task 1\nkind: cyk\nword: a\n== grammar\nS -> a\nS -> a a", "6:6: error: CYK needs Chomsky form")]
    [InlineData("minic task 1\nkind: poliz\nfragment: a + * b", "3:15: error: expected an operand")]
    public void A_fault_of_a_task_is_located(string task, string message)
    {
        var outcome = Minic.Run("exercise", "mark", scratch.Write("t.task", task), scratch.Write("a.txt", "a"));

        Assert.Equal((1, ""), (outcome.Status, outcome.Output));
        Assert.Contains(message, outcome.Error);
    }

    [Fact]
    public void A_folder_from_a_learning_platform_gives_one_score_sheet()
    {
        var keys = New("unit-rules", 3);
        var cyrillic = SourceDecoder.FindEncoding("windows-1251")!;
        scratch.Write("in/Иван Петров_3_assignsubmission_file_/01.txt", cyrillic.GetBytes($"# решение\r\n{keys[0]}"));
        scratch.Write("in/Оля_вариант_2.txt", [.. Encoding.Unicode.Preamble, .. Encoding.Unicode.GetBytes(keys[1])]);
        scratch.Write("in/=cmd.txt", $"Variant 3\n{keys[2]}");
        scratch.Write("in/Binary/03.docx", [0x50, 0x4B, 3, 4, 0, 0, 0, 0]);
        scratch.Write("in/Blank/02.txt", "");
        scratch.Write("in/Lost/answer.txt", keys[0]);
        scratch.Write("in/Nobody/.DS_Store", "");

        var outcome = Minic.Run(
            "exercise", "mark", scratch.PathOf("t"), scratch.PathOf("in"), "-o", scratch.PathOf("out"));

        Assert.Equal(1, outcome.Status);
        var results = System.Text.Json.Nodes.JsonNode.Parse(
            File.ReadAllText(scratch.PathOf("out/scores.json")))!["results"]!;
        Assert.Equal(
            ["=cmd 03 100", "Binary 03 0", "Blank 02 0", "Lost  0", "Nobody  0", "Иван Петров 01 100", "Оля 02 100"],
            results.AsArray().Select(each => $"{each!["student"]} {each["task"]} {each["score"]}"));
        var csv = Encoding.UTF8.GetString(File.ReadAllBytes(scratch.PathOf("out/scores.csv")));
        Assert.StartsWith("\uFEFFstudent,task,file,score,feedback\r\n\"'=cmd\",", csv, StringComparison.Ordinal);
        Assert.Contains("not plain text", File.ReadAllText(scratch.PathOf("out/feedback/Binary.txt")));
        Assert.Equal(7, Directory.GetFiles(scratch.PathOf("out/feedback")).Length);
    }

    [Fact]
    public void Where_students_do_every_task_a_missing_one_counts()
    {
        var keys = New("poliz", 2);
        scratch.Write("in/A/01.txt", keys[0]);
        scratch.Write("in/A/02.txt", keys[1]);
        scratch.Write("in/B/02.txt", keys[1]);

        var students = Json(
            Minic.Run("exercise", "mark", scratch.PathOf("t"), scratch.PathOf("in"), "--format", "json"));

        Assert.Equal([100, 50], students["students"]!.AsArray().Select(each => (int)each!["score"]!));
    }

    [Fact]
    public void New_never_replaces_other_tasks()
    {
        var key = New("poliz", 1)[0];

        Assert.Equal(2, Minic.Run("exercise", "new", "cyk", "-o", scratch.PathOf("t")).Status);
        Assert.Equal(key, File.ReadAllText(scratch.PathOf("t/01.answer")));
    }

    [PeerFact("bash")]
    public void An_analyser_in_another_language_runs_only_by_the_command_and_within_its_time()
    {
        var task = scratch.Write("t.task", "minic task 1\nkind: analyser\ngrammar: text = ident \";\".");
        var good = scratch.Write(
            "a b;.sh", "[[ $(cat) =~ ^[a-zA-Z][a-z0-9]*[[:space:]]*';'$ ]] && echo OK || echo ERROR");
        string[] command = ["--command", "bash {}", "--time-limit"];

        Assert.Contains("does not compile", Minic.Run("exercise", "mark", task, good).Output);
        Assert.Equal(0, Minic.Run(["exercise", "mark", task, good, .. command, "60"]).Status);
        Assert.Contains(
            "does not end within 1 s",
            Minic.Run(["exercise", "mark", task, scratch.Write("slow.sh", "sleep 100"), .. command, "1"]).Output);
    }

    [PeerFact("pdflatex")]
    public void The_keys_compile_and_a_teachers_text_stays_text()
    {
        scratch.Copy("tests/Workbench.Tests/Exercises/Version1");
        var folder = scratch.PathOf("tests/Workbench.Tests/Exercises/Version1");
        Minic.Run("exercise", "sheets", folder, "-o", folder).Succeeded();

        Assert.Equal(0, Peers.Run(folder, "pdflatex", "-interaction=nonstopmode", "-halt-on-error", "keys.tex").Status);
        Assert.Contains("&lt;b&gt;", File.ReadAllText(Path.Join(folder, "sheets.html")));
    }

    private List<string> New(string kind, int count)
    {
        Minic.Run("exercise", "new", kind, "--variants", $"{count}", "-o", scratch.PathOf("t")).Succeeded();
        return [.. Enumerable.Range(1, count)
            .Select(number => File.ReadAllText(scratch.PathOf($"t/0{number}.answer")))];
    }
}
