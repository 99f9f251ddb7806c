using System.Text.RegularExpressions;
using System.Xml.Linq;

namespace MiniCompiler.Compiler.Tests;

public partial class ArchitectureTests
{
    [Fact]
    public void The_projects_refer_to_each_other_just_as_the_table_says()
    {
        var documented = Row().Matches(File.ReadAllText(Repository.PathOf("docs/architecture.md")))
            .Select(row => Describe(row.Groups[1].Value, row.Groups[2].Value.Split(", ").Except(["nothing"])));
        var actual = Directory.EnumerateFiles(Repository.PathOf("src"), "*.csproj", SearchOption.AllDirectories)
            .Select(project => Describe(NameOf(project), XDocument.Load(project).Descendants("ProjectReference")
                .Select(reference => NameOf(reference.Attribute("Include")!.Value))));

        Assert.Equal(documented.Order(), actual.Order());
    }

    [Theory]
    [InlineData("src/IR")]
    [InlineData("src/Interpreter")]
    [InlineData("src/CodeGen")]
    public void What_comes_after_the_bound_tree_knows_no_source_language(string folder)
    {
        var files = Directory.GetFiles(Repository.PathOf(folder), "*.cs", SearchOption.AllDirectories);

        Assert.NotEmpty(files);
        Assert.DoesNotContain(files, file => Regex.IsMatch(File.ReadAllText(file), @"\w\.(Modula2|Pli)[;.]"));
    }

    [Fact]
    public void Only_the_host_and_the_command_line_reach_the_world_outside()
    {
        var reaching = SourcesOf("src").Where(file => Outside().IsMatch(File.ReadAllText(file)))
            .Select(file => Path.GetRelativePath(Repository.PathOf("src"), file).Split(Path.DirectorySeparatorChar)[0]);

        Assert.Equal(["Cli", "Hosting"], reaching.Distinct().Order());
    }

    [Theory]
    [InlineData("Modula2")]
    [InlineData("Pli")]
    public void In_phases_1_to_3_only_a_language_names_its_namespace(string language)
    {
        var naming = FrontEnd.Where(file => Regex.IsMatch(TextOf(file), $@"\b{language}\.\w|\.{language};")).ToList();

        Assert.NotEmpty(naming);
        Assert.All(naming, file => Assert.Contains($"/{language}/", file));
    }

    [Fact]
    public void Messages_are_worded_only_in_the_files_for_them()
    {
        var wording = Phases.Where(file => Wording().IsMatch(TextOf(file))).ToList();

        Assert.NotEmpty(wording);
        Assert.All(wording, file => Assert.Contains("Messages", file));
    }

    [Fact]
    public void A_rule_of_Modula_2_gives_a_message_no_words()
    {
        var parameters = typeof(MiniCompiler.Semantics.Modula2.Reporter).GetMethods()
            .SelectMany(method => method.GetParameters()).ToList();

        Assert.NotEmpty(parameters);
        Assert.DoesNotContain(parameters, parameter => parameter.ParameterType == typeof(string));
    }

    [Fact]
    public void No_phase_looks_into_the_words_of_a_message() =>
        Assert.DoesNotContain(Phases, file => ReadingOfWords().IsMatch(TextOf(file)));

    [Theory]
    [InlineData(@"\bpartial class\b")]
    [InlineData(@"Name(:| ==| is) ""\w")]
    public void The_interpreter_has_no_partial_class_and_finds_nothing_by_name(string pattern) =>
        Assert.DoesNotContain(FilesOf("Interpreter"), file => Regex.IsMatch(TextOf(file), pattern));

    [Fact]
    public void Others_see_a_run_and_not_the_machine_beneath_it() => Assert.DoesNotContain(
        SourcesOf("src").Except(SourcesOf("src/Interpreter")),
        file => File.ReadAllText(file).Contains("Interpreter.Machine"));

    private static IEnumerable<string> FrontEnd => FilesOf("Lexer", "Parser", "Semantics");

    private static IEnumerable<string> Phases => FrontEnd.Concat(FilesOf("IR", "Interpreter", "CodeGen", "Driver"));

    private static IEnumerable<string> FilesOf(params string[] projects) => projects
        .SelectMany(project => SourcesOf($"src/{project}"))
        .Select(file => Path.GetRelativePath(Repository.Root, file).Replace('\\', '/'));

    private static string TextOf(string file) => File.ReadAllText(Repository.PathOf(file));

    private static string[] SourcesOf(string folder) =>
        Directory.GetFiles(Repository.PathOf(folder), "*.cs", SearchOption.AllDirectories);

    [GeneratedRegex(@"(?<![.\w])(File\.(Read|Write|Open|Exists|Delete|Move|Create)|Directory\.[A-Z]|Console\.[A-Z]"
        + @"|Path\.(Exists|GetFullPath)|new (FileStream|FileInfo|Thread)\(|Task\.Run|Parallel\.|Stopwatch"
        + @"|DateTime(Offset)?\.(Utc)?Now|PosixSignal|Environment\.CurrentDirectory)|\[(Dll|Library)Import")]
    private static partial Regex Outside();

    [GeneratedRegex(@"Diagnostic\.(Error|Warning)\(|new Diagnostic\(")]
    private static partial Regex Wording();

    [GeneratedRegex("""\.(Message|Hint|Description)(\.(Contains|\w+sWith|Split)\(| (==|!=|is|is not) "\w)""")]
    private static partial Regex ReadingOfWords();

    private static string NameOf(string project) => Path.GetFileNameWithoutExtension(project);

    private static string Describe(string project, IEnumerable<string> references) =>
        $"{project} -> {string.Join(' ', references.Order())}";

    [GeneratedRegex(@"^\| `src/(\w+)` \|.*\| ([\w, ]+) \|$", RegexOptions.Multiline)]
    private static partial Regex Row();
}
