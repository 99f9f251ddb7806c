using static MiniCompiler.Workbench.Tests.Bench;

namespace MiniCompiler.Workbench.Tests;

/// <summary>Every kind of LaTeX output, with every kind of character, goes through pdfLaTeX.</summary>
public class LatexTests
{
    private const string Odd =
        @"<Выражение> -> 'їжак' <Выражение> '\\end{verbatim}' | '#$%&_{}^~' '""`' | 'α→∧«þé漢😀' | '[' '\\fi' | ε";

    private static readonly Lazy<string> Outputs = new(() => string.Join("\n\n",
    [
        .. CommandTests.Tour.Select(line => CommandTests.Example(line, "--steps", "--format", "latex").Output),
        .. "check lr ll diagram words".Split(' ')
            .Select(command => Run($"grammar {command}", Odd, "--steps", "--format", "latex").Succeeded()),
        Run("grammar parse", Odd, "", "--format", "latex").Succeeded(),
        Minic.Run(
            "translate", "if счёт_1 < 2 then x := 1", "--trace", "--run", "--names", "cyrillic", "--format", "latex")
            .Succeeded(),
        Minic.Run("lab", "6", Repository.PathOf("examples/labs/lab6.txt"), "--names", "cyrillic", "--format", "latex")
            .Succeeded(),
        .. "tokens syntax symbols poliz tetrads optimized storage asm code grammar productions".Split(' ')
        .Select(phase =>
            Minic.Run("show", phase, Repository.PathOf("examples/Hello.mod"), "--format", "latex").Succeeded()),
    ]));

    [PeerFact("pdflatex")]
    public void It_needs_no_package() => Compiles("", Outputs.Value);

    [PeerFact("pdflatex")]
    public void With_TikZ_it_draws() =>
        Compiles(@"\usepackage{tikz}", Outputs.Value + Minic.Run("lab", "3", "--format", "tikz").Succeeded());

    [Theory]
    [InlineData("grammar parse", "S -> a S b | ε", "ab")]
    [InlineData("automaton", "S -> a S | b", "--steps")]
    public void Trees_and_automata_are_pictures(string command, string text, string argument)
    {
        var picture = Run(command, text, argument, "--format", "tikz").Succeeded();

        Assert.StartsWith(@"\begin{tikzpicture}", picture);
        Assert.Contains(picture, Run(command, text, argument, "--format", "latex").Succeeded());
    }

    [Theory]
    [InlineData("x.png")]
    [InlineData("x.PDF")]
    [InlineData("x.csv")]
    public void A_suffix_that_cannot_be_written_is_refused(string name)
    {
        using var scratch = new Scratch();

        Assert.Equal(2, Run("automaton", "S -> a", "-o", scratch.PathOf(name)).Status);
        Assert.Equal(2, Minic.Run("lab", "3", "-o", scratch.PathOf(name)).Status);
        Assert.Equal(2, Minic.Run("translate", "a", "-o", scratch.PathOf(name)).Status);
        Assert.Empty(Directory.GetFiles(scratch.Folder));
    }

    private static void Compiles(string preamble, string body)
    {
        using var scratch = new Scratch();
        scratch.Write(
            "all.tex", $"\\documentclass{{article}}{preamble}\n\\begin{{document}}\n{body}\\end{{document}}\n");

        var outcome = Peers.Run(scratch.Folder, "pdflatex", "-interaction=nonstopmode", "-halt-on-error", "all.tex");

        Assert.True(outcome.Status == 0, outcome.Output[Math.Max(0, outcome.Output.Length - 1_500)..]);
        Assert.DoesNotContain("Missing character", File.ReadAllText(scratch.PathOf("all.log")));
    }
}
