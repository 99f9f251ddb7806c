using System.Text;
using static MiniCompiler.Workbench.Tests.Bench;

namespace MiniCompiler.Workbench.Tests;

/// <summary>What <c>grammar generate</c> writes is compiled and run.</summary>
public class GeneratedParserTests
{
    private const string Predictive = "S -> B A ; A -> + B A | ε ; B -> '(' S ')' | X";
    private const string NotStrong = "S -> a A a a | b A b a ; A -> b | ε";

    // Each text with its tree in one line, or its error. Null stands for the tree that minic itself finds.
    private static readonly (string Grammar, (string Text, string? Expected)[] Texts)[] Cases =
    [
        (Predictive, [("X+X", "S B X A + B X"), ("(X", "error: at character 3: expected ')' or '+', found the end")]),
        (NotStrong, [("abaa", "S a A b a a"), ("aaa", "S a A a a"), ("bba", "S b A b a"), ("bbba", "S b A b b a")]),
        (
            OwnLanguageTests.Tiny,
            [
                ("stop := 1..2; (* (* *) *) ЕСЛИ x то если 1.5 то STOP иначе y:integer -- end", null),
                ("ёж := «a\"b»", "error: at character 1: no terminal starts with 'ё'"),
                ("еж := ??/; b := \\", null),
                ("я := 1;\nя := 2 3\n", "error: at line 2, column 8: expected the end or '..' or ';', found '3'"),
                ("x := 1 (*", "error: at character 8: this comment is never closed"),
            ]),
        (
            File.ReadAllText(Repository.PathOf("grammars/Modula2.grammar")),
            [(File.ReadAllText(Repository.PathOf("examples/Euclid.mod")), null)]),
    ];

    [PeerFact("clang")]
    public void In_c()
    {
        using var scratch = new Scratch();
        foreach (var number in Enumerable.Range(0, Cases.Length))
        {
            Generate(scratch, number, ".c");
            var compiled = Peers.Run(
                scratch.Folder, "clang", "-std=c99", "-pedantic", "-Wall", "-Wextra", $"P{number}.c", "-o", "p");
            Assert.Equal("", compiled.Error);
            Check(scratch, number, Path.Join(scratch.Folder, "p"));
        }
    }

    [Fact]
    public void In_csharp()
    {
        using var scratch = new Scratch();
        var numbers = Enumerable.Range(0, Cases.Length).ToList();
        foreach (var (number, path) in numbers.Select(number => (number, Generate(scratch, number, ".cs"))))
            File.WriteAllText(path, $"namespace P{number};\n{File.ReadAllText(path)}");
        var mains = string.Join(", ", numbers.Select(number => $"P{number}.Parser.Main"));
        scratch.Write("Chooser.cs", $$"""
            static class Chooser
            {
                static int Main(string[] arguments)
                {
                    System.Console.InputEncoding = System.Console.OutputEncoding = new System.Text.UTF8Encoding(false);
                    return new System.Func<string[], int>[] { {{mains}} }[int.Parse(arguments[0])]([]);
                }
            }
            """);
        scratch.Write("Parsers.csproj", """
            <Project Sdk="Microsoft.NET.Sdk">
              <PropertyGroup>
                <OutputType>Exe</OutputType>
                <StartupObject>Chooser</StartupObject>
                <TargetFramework>net10.0</TargetFramework>
                <TreatWarningsAsErrors>true</TreatWarningsAsErrors>
                <NuGetAudit>false</NuGetAudit>
                <RunAnalyzers>false</RunAnalyzers>
              </PropertyGroup>
            </Project>
            """);

        var built = Peers.Run(scratch.Folder, "dotnet", "build", "-o", "out", "-nodeReuse:false");

        Assert.True(built.Status == 0, built.Output);
        numbers.ForEach(number => Check(scratch, number, "dotnet", "out/Parsers.dll", $"{number}"));
    }

    [Theory]
    [InlineData("S -> a A a a | b A a b ; A -> a | ε", null)]
    [InlineData("S -> a A B | b A a B ; A -> a | ε ; B -> b", "LL(2), but not strong")]
    [InlineData("S -> i S e S | i S | a", "stdin:1:6: error: the grammar is not LL(1): in S, 'i' fits two ways")]
    [InlineData("S -> a {[b]}", "can be empty")]
    public void A_grammar_gets_a_parser_or_a_true_hint(string grammar, string? hint)
    {
        var outcome = Run("grammar generate", grammar);

        Assert.Equal(hint is null ? 0 : 1, outcome.Status);
        Assert.Contains(hint ?? "", outcome.Error);
    }

    [Fact]
    public void Another_language_is_refused() =>
        Assert.Equal(2, Run("grammar generate", Predictive, "-o", "parser.py").Status);

    private static string Generate(Scratch scratch, int number, string suffix)
    {
        var path = Path.Join(scratch.Folder, $"P{number}{suffix}");
        Run("grammar generate", Cases[number].Grammar, "-o", path).Succeeded();
        return path;
    }

    private static void Check(Scratch scratch, int number, string program, params string[] arguments)
    {
        foreach (var (text, expected) in Cases[number].Texts)
        {
            var outcome = Peers.RunWithInput(Encoding.UTF8.GetBytes(text), scratch.Folder, program, arguments);

            Assert.Equal(expected ?? TreeOf(Cases[number].Grammar, text), InOneLine(outcome.Output + outcome.Error));
            Assert.Equal(outcome.Error == "" ? 0 : 1, outcome.Status);
        }
    }

    private static string TreeOf(string grammar, string text) => InOneLine(string.Join(
        ' ',
        Json("grammar parse", grammar, text)["nodes"]!.AsArray().Select(node =>
            $"{node!["symbol"]} {($"{node["text"]}" == $"{node["symbol"]}" ? "" : node["text"])}")));

    private static string InOneLine(string text) =>
        string.Join(' ', text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));
}
