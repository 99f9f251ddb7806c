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
        Assert.DoesNotContain(files, file => Regex.IsMatch(File.ReadAllText(file), @"Semantics\.(Modula2|Pli)\b"));
    }

    [Fact]
    public void Only_the_host_and_the_command_line_reach_the_world_outside()
    {
        var reaching = SourcesOf("src").Where(file => Outside().IsMatch(File.ReadAllText(file)))
            .Select(file => Path.GetRelativePath(Repository.PathOf("src"), file).Split(Path.DirectorySeparatorChar)[0]);

        Assert.Equal(["Cli", "Hosting"], reaching.Distinct().Order());
    }

    private static string[] SourcesOf(string folder) =>
        Directory.GetFiles(Repository.PathOf(folder), "*.cs", SearchOption.AllDirectories);

    [GeneratedRegex(@"(?<![.\w])(File\.(Read|Write|Open|Exists|Delete|Move|Create)|Directory\.[A-Z]|Console\.[A-Z]"
        + @"|Path\.(Exists|GetFullPath)|new (FileStream|FileInfo|Thread)\(|Task\.Run|Parallel\.|Stopwatch"
        + @"|DateTime(Offset)?\.(Utc)?Now|PosixSignal)|\[(Dll|Library)Import")]
    private static partial Regex Outside();

    private static string NameOf(string project) => Path.GetFileNameWithoutExtension(project);

    private static string Describe(string project, IEnumerable<string> references) =>
        $"{project} -> {string.Join(' ', references.Order())}";

    [GeneratedRegex(@"^\| `src/(\w+)` \|.*\| ([\w, ]+) \|$", RegexOptions.Multiline)]
    private static partial Regex Row();
}
