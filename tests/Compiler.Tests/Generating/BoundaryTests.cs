using System.Text.RegularExpressions;

namespace MiniCompiler.Tests.Generating;

/// <summary>The boundaries that let another processor be one more folder.</summary>
public partial class BoundaryTests
{
    private static readonly string[] ProcessorFolders = ["X86", "X64", "I8086"];

    [Fact]
    public void Phase_4_never_asks_which_machine_it_is() =>
        Assert.Empty(Mentions(SourcesOf("IR"), ["X64", "I8086", "Iced"]));

    [Fact]
    public void The_shared_code_generator_names_no_processor_and_no_type_of_one()
    {
        var shared = SourcesOf("CodeGen").Except(ProcessorFolders.Append("Targets").SelectMany(InCodeGen)).ToList();
        var x86Types = InCodeGen("X86").SelectMany(file => TypeName().Matches(CodeOf(file)))
            .Select(match => match.Groups[1].Value).ToList();

        Assert.Contains(shared, file => file.EndsWith("LinearScan.cs", StringComparison.Ordinal));
        Assert.Contains("MachineOperand", x86Types);

        // Instruction is also a kind of line, and what a placed line holds; as a type, a name follows it.
        string[] forbidden = [.. ProcessorFolders, "Iced", .. x86Types.Except(["Instruction"])];
        Assert.Empty(Mentions(shared, [.. forbidden, @"(?<!\.)Instruction(?=[>\[(.]| [a-zA-Z])"]));
    }

    [Fact]
    public void The_views_know_no_processor_s_instructions() =>
        Assert.Empty(Mentions(SourcesOf("Views"), ["Iced", "NasmSyntax", "MachineOperand"]));

    [Theory]
    [InlineData("X86", "CodeGen.X64", "CodeGen.I8086")]
    [InlineData("X64", "I8086")]
    [InlineData("I8086", "X64")]
    public void One_processor_knows_nothing_of_another(string folder, params string[] others) =>
        Assert.Empty(Mentions(InCodeGen(folder), others));

    [Fact]
    public void No_class_is_spread_over_files_but_for_a_generated_table() => Assert.Equal(
        ["InstructionForms.cs: partial", "InstructionForms.g.cs: partial"],
        Mentions(SourcesOf("CodeGen"), ["partial"]).Order(StringComparer.Ordinal));

    private static IEnumerable<string> Mentions(IEnumerable<string> files, string[] words) =>
        from file in files
        let match = Regex.Match(CodeOf(file), $@"\b({string.Join('|', words)})\b")
        where match.Success
        select $"{Path.GetFileName(file)}: {match.Value}";

    private static string CodeOf(string file) => Comment().Replace(File.ReadAllText(file), "");

    private static string[] InCodeGen(string folder) => SourcesOf(Path.Join("CodeGen", folder));

    private static string[] SourcesOf(string folder) =>
        Directory.GetFiles(Path.Join(Repository.PathOf("src"), folder), "*.cs", SearchOption.AllDirectories);

    [GeneratedRegex(@"^internal [\w ]*(?:class|struct|record|enum) (\w+)", RegexOptions.Multiline)]
    private static partial Regex TypeName();

    [GeneratedRegex("//.*")]
    private static partial Regex Comment();
}
