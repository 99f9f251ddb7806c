using System.Text.RegularExpressions;
using CsCheck;
using MiniCompiler.Formal;
using MiniCompiler.Formal.Attributes;
using MiniCompiler.Formal.Grammars;
using MiniCompiler.Formal.Languages;
using MiniCompiler.Formal.Notations;
using MiniCompiler.Text;

namespace MiniCompiler.Workbench.Tests;

/// <summary>The scanner, the parser and the attributes of a user's language agree with their definitions.</summary>
public class OwnLanguageLaws
{
    private static readonly Gen<string> Ebnf = Gen.Recursive<string>((depth, part) => depth > 2
        ? Gen.OneOf("\"a\"", "\"b\"", "\"a\"", "\"b\"", "S", "A")
        : Gen.OneOf(
            Gen.Select(part, part, (x, y) => $"({x} | {y})"),
            Gen.Select(part, part, (x, y) => $"{x} {y}"),
            Gen.Select(Gen.OneOf("\"a\"", "\"b\""), part, (x, y) => $"{x} {y}"),
            part.Select(x => $"[{x}]"),
            part.Select(x => $"{{{x}}}"),
            Gen.OneOf("\"a\"", "\"b\"")));

    [Fact]
    public void The_scanner_takes_the_longest_match() => Samples.Expressions(60).Chunk(2).Check(patterns =>
    {
        var language = Read($"LANGUAGE L . TOKENS x = /{patterns[0]}/ . y = /{patterns[1]}/ . PRODUCTIONS S = x y .");
        var peers = Array.ConvertAll(patterns, pattern => new Regex($"^({pattern})$", RegexOptions.NonBacktracking));
        foreach (var text in Samples.Words(5).Skip(1))
        {
            var expected =
                from length in Enumerable.Range(1, text.Length).Reverse()
                from number in Enumerable.Range(0, 2)
                where peers[number].IsMatch(text[..length])
                select new TextToken($"{"xy"[number]}", new(0, length));

            Assert.Equal(
                expected.FirstOrDefault(new TextToken(TokenDefinition.Unknown, new(0, 1))),
                language.Language!.Scan(new SourceFile("text", text)).Tokens[0]);
        }
    });

    [Fact]
    public void Descent_with_any_lookahead_finds_the_one_tree_of_just_the_words_of_the_language()
    {
        HashSet<int> lookaheads = [];
        Samples.Of(250, Gen.Select(Ebnf, Ebnf, (x, y) => $"LANGUAGE L . PRODUCTIONS S = {x} . A = {y} .")).Check(text =>
        {
            var written = Read(text);
            var (rules, productions) = (written.Language!.Rules, written.Language.Productions);
            var plan = new DescentPlan(productions, 3, new());
            var general = new DiagramRules(productions, loopsLeft: true);
            var language = Oracle.Language(written.Grammar.AsContextFree(), 4);
            foreach (var word in Samples.Words(4))
            {
                var outcome = general.Parse(Bench.Word(word), new(rules), new());
                Assert.Equal(language.Contains(word), outcome.Tree is not null);
                if (plan.Obstacle is not null)
                    continue;
                lookaheads.Add(plan.K);
                Assert.False(outcome.IsAmbiguous);
                Assert.Equal(
                    Outline(outcome.Tree),
                    Outline(new DescentParser(plan, Bench.Word(word), new()).Parse(new(rules)).Tree));
            }
        });
        Assert.Equal([1, 2, 3], lookaheads.Order());
    }

    // Each rule starts with a terminal of its own, so that a word stands for one tree.
    [Fact]
    public void A_definition_is_circular_just_if_one_of_its_trees_is()
    {
        var (above, leaf) = (Gen.OneOf("A.s", "A.t"), Gen.OneOf("A.i", "A.j", "0", "0"));
        var any = Gen.OneOf("A.i", "A.j", "A1.s", "A1.t", "0", "0", "0");
        var definitions = Gen.Select(above.Array[2], leaf.Array[4], any.Array[4], (s, l, a) =>
            $"S -> A ; A.i = {s[0]} ; A.j = {s[1]} ; A -> a ; A.s = {l[0]} ; A.t = {l[1]} ; "
            + $"A -> b ; A.s = {l[2]} ; A.t = {l[3]} ; "
            + $"A -> c A ; A1.i = {a[0]} ; A1.j = {a[1]} ; A.s = {a[2]} ; A.t = {a[3]}");
        List<string> words =
            [.. from length in Enumerable.Range(0, 7) from end in "ab" select new string('c', length) + end];
        HashSet<(bool, bool)> kinds = [];
        Samples.Of(300, definitions).Check(text =>
        {
            var reading = Bench.Reading(text);
            var grammar = new AttributeGrammar(AnyFile.ReadGrammar(reading), reading);
            var test = new Circularity(grammar, new());
            kinds.Add((test.Cycle is null, test.IsStronglyNoncircular));

            Assert.Equal(words.Exists(word => IsCircular(grammar, Bench.Word(word))), test.Cycle is not null);
            Assert.True(test.Cycle is null || IsCircular(grammar, test.Cycle.Word!));
        });
        Assert.Equal(3, kinds.Count);
    }

    private static bool IsCircular(AttributeGrammar grammar, Word word)
    {
        var tree = new WrittenTree(grammar.Written);
        new DiagramRules(grammar.Productions, loopsLeft: true).Parse(word, tree, new());
        return Record.Exception(() => new AttributedTree(grammar, tree, null, new())) is NotationException;
    }

    private static WrittenGrammar Read(string text) => AnyFile.ReadGrammar(Bench.Reading(text));

    private static string? Outline(ParseTree? tree) => tree is null
        ? null
        : string.Join(' ', tree.Preorder().Select(each => $"{each.Depth}:{each.Node.Symbol}:{each.Node.Rule?.Number}"));
}
