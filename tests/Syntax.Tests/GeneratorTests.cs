using MiniCompiler.Formal;
using MiniCompiler.Formal.Diagrams;
using MiniCompiler.Formal.Languages;
using MiniCompiler.Generator;
using MiniCompiler.Text;

namespace MiniCompiler.Syntax.Tests;

public sealed class GeneratorTests
{
    private const string Heading = """
        LANGUAGE Test .
        TOKENS name "a name" = /[a-z]+/ .
        SYMBOLS Plus = "+" . Times = "*" . Open = "(" . Close = ")" .
        UNRESERVED "STOP" .
        PRODUCTIONS

        """;

    private const string Expressions = """
        S = B A .  A = ["+" B A] .  B = D C .  C = ["*" D C] .  D = "(" S ")" | "X" .
        """;

    [Fact]
    public void The_generated_files_are_fresh()
    {
        var files = Directory.GetFiles(Repository.PathOf("grammars"), "*.grammar")
            .Select(path => GrammarFileReader.Read(SourceDecoder.Decode(path, File.ReadAllBytes(path))))
            .SelectMany(FrontEndGenerator.Generate)
            .ToList();

        Assert.NotEmpty(files);
        Assert.All(files, file => Assert.True(
            file.Text == File.ReadAllText(Repository.PathOf(file.Path)),
            $"{file.Path} is stale: dotnet run --project tools/Regenerate"));
    }

    [Theory]
    [InlineData("S", "( X", ") $")]
    [InlineData("A", "+", ") $")]
    [InlineData("B", "( X", ") + $")]
    [InlineData("C", "*", ") + $")]
    [InlineData("D", "( X", ") * + $")]
    public void First_and_follow_are_those_of_the_course(string name, string first, string follow)
    {
        var sets = Read(Expressions).Sets;

        Assert.Equal(first, Show(sets.First(sets[name].Body)));
        Assert.Equal(follow, Show(sets.Follow(sets[name].Body)));
        Assert.Empty(sets.Conflicts);
    }

    [Fact]
    public void The_way_out_of_a_repetition_is_directed_by_what_follows()
    {
        var fork = Assert.Single(Read("""S = {"A" | "B"} "B" .""").Sets.Forks);

        Assert.Equal(["A", "B", "B"], fork.Ways.Select(way => Show(way.Directors)));
        Assert.Equal("B", Assert.Single(fork.Conflicts).Token);
    }

    [Theory]
    [InlineData("""S = "A" "B" | "A" "C" .""", "conflict")]
    [InlineData("""S = name | "STOP" "+" .""", "conflict")]
    [InlineData("""S = "IF" S ["ELSE" S] | "X" .""", "conflict")]
    [InlineData("""S = S "+" | "X" .""", "left-recursive")]
    [InlineData("""S = "(" S ")" .""", "derives no text")]
    [InlineData("""S = &("+") "A" | "B" .""", "settles no conflict")]
    [InlineData("""S = T .""", "neither a production")]
    [InlineData("""S = "-" .""", "not listed under SYMBOLS")]
    [InlineData("""S = "A" . S = "B" .""", "already has")]
    [InlineData("""S = {item:name} .""", "is repeated")]
    [InlineData("""S = name | T . T = sign:"+" .""", "mixes")]
    [InlineData("""S = ("A" .""", "expected ')'")]
    public void An_unsuitable_grammar_is_refused(string productions, string words)
    {
        var error = Assert.Throws<NotationException>(() => FrontEndGenerator.Generate(Read(productions)));

        Assert.Contains(words, error.Message);
    }

    [Theory]
    [InlineData("&", "if (Current is TokenKind.Stop && Next is TokenKind.Plus)")]
    [InlineData("!", "if (Current is TokenKind.Stop && !(Next is TokenKind.Plus))")]
    public void A_peek_settles_a_conflict(string sign, string test)
    {
        var files = FrontEndGenerator.Generate(Read($"""S = word:name | {sign}("+") word:"STOP" ["+"] ."""));

        Assert.Contains(test, files.Single(file => file.Path.EndsWith("Parser.g.cs", StringComparison.Ordinal)).Text);
    }

    private static GrammarFile Read(string productions) =>
        GrammarFileReader.Read(new SourceFile("Test.grammar", Heading + productions));

    private static string Show(IEnumerable<string> tokens) => string.Join(' ', tokens
        .OrderBy(token => token == DiagramSets.EndOfInput).ThenBy(token => token, StringComparer.Ordinal)
        .Select(token => token == DiagramSets.EndOfInput ? "$" : token));
}
