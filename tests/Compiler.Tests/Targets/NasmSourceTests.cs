using System.Text.RegularExpressions;

namespace MiniCompiler.Tests.Targets;

public sealed class NasmSourceTests : IDisposable
{
    private const string Divider = "; THE LIBRARY.";

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("linux-x64")]
    [InlineData("windows-x64")]
    [InlineData("dos-8086")]
    public void EachOfTheUsersModulesComesWithItsDataBeforeTheLibrary(string target)
    {
        var (own, library) = Halves(Programs.PathOf("Scopes"), target, "-O0");
        Assert.Equal(
            [
                "Scopes.n", "_constant_and_then", "Scopes.Scopes", "Scopes.Outer", "Scopes.Outer.Middle",
                "Scopes.Outer.Middle.Inner", "Namesake.n", "Namesake.Namesake", "Namesake.Peek",
            ],
            Matches(own, @"^(?!L\d|dos\.)([\w.]+):"));
        Assert.Contains("\nInOut.WriteInt:", library);
        Assert.Matches(@"(?s)^; Scopes for .*;   nasm -f .*; Registers:", own);
    }

    [Theory]
    [InlineData("Postfix.mod", "linux-x64")]
    [InlineData("Postfix.mod", "dos-8086")]
    [InlineData("Marks.pli", "linux-x64")]
    [InlineData("Marks.pli", "windows-x64")]
    public void LabelsCountFromOneAsShowAsmHasThem(string example, string target)
    {
        var source = Repository.PathOf($"examples/{example}");
        var labels = Matches(Halves(source, target, "-O2").Own, @"^L(\d+):").Select(int.Parse).ToList();
        Assert.NotEmpty(labels);
        Assert.Equal(Enumerable.Range(1, labels.Count), labels);

        var shown = Minic.Run("show", "asm", source, "--target", target, "-O2").Succeeded();
        Assert.Equal(labels, Matches(shown, @"^\s*L(\d+):").Select(int.Parse).Order());
    }

    private (string Own, string Library) Halves(string source, string target, string level)
    {
        var halves = File.ReadAllText(scratch.Compile(source, "prog.asm", "--target", target, level)).Split(Divider);
        Assert.Equal(2, halves.Length);
        return (halves[0], halves[1]);
    }

    private static IEnumerable<string> Matches(string text, string pattern) =>
        Regex.Matches(text, pattern, RegexOptions.Multiline).Select(match => match.Groups[1].Value);
}
