using MiniCompiler.Formal;
using MiniCompiler.Formal.Grammars;
using MiniCompiler.Formal.Parsing;
using MiniCompiler.Formal.Pushdown;

namespace MiniCompiler.Workbench.Tests;

/// <summary>
/// Every method that suits a grammar accepts just its language, and the analyses agree with the definitions.
/// </summary>
public class ParsingLaws
{
    private static readonly Dictionary<string, Func<Grammar, Word, ParseOutcome>> Methods = new()
    {
        ["earley"] = (grammar, word) => new EarleyChart(grammar, word, new()).Parse(),
        ["cyk"] = (grammar, word) => new CykTable(grammar, word, new()).Parse(),
        ["ll 1"] = (grammar, word) => LLParser.Parse(grammar, word, 1, full: false, new()),
        ["ll 2"] = (grammar, word) => LLParser.Parse(grammar, word, 2, full: false, new()),
        ["full ll 3"] = (grammar, word) => LLParser.Parse(grammar, word, 3, full: true, new()),
        ["almost ll 1"] = (grammar, word) => LLParser.ParseAlmostLL1(grammar, word, new()),
        ["lr0"] = (grammar, word) => LRParser.Parse(grammar, word, LRKind.LR0, new()),
        ["slr"] = (grammar, word) => LRParser.Parse(grammar, word, LRKind.Slr, new()),
        ["lalr"] = (grammar, word) => LRParser.Parse(grammar, word, LRKind.Lalr, new()),
        ["lr1"] = (grammar, word) => LRParser.Parse(grammar, word, LRKind.LR1, new()),
        ["wirth"] = (grammar, word) => WirthParser.Parse(grammar, word, new()),
        ["floyd"] = (grammar, word) => FloydParser.Parse(grammar, word, new()),
        ["left parser"] = (grammar, word) =>
            PushdownParsers.Result(new(PushdownParsers.Left(grammar), word, new()), false),
        ["right parser"] = (grammar, word) =>
            PushdownParsers.Result(new(PushdownParsers.Right(grammar), word, new()), true),
    };

    public static TheoryData<string> Names => [.. Methods.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void Method(string name)
    {
        var accepted = 0;
        Samples.Grammars(name.EndsWith("parser", StringComparison.Ordinal) ? 15 : 100).Check(text =>
        {
            var grammar = name == "cyk" ? ChomskyForm.Of(Bench.Grammar(text), false, new()) : Bench.Grammar(text);
            if (Record.Exception(() => Methods[name](grammar, [])) is UnsuitableException)
                return;
            var language = Oracle.Language(grammar, 4);
            foreach (var word in Samples.Words(4))
            {
                var tree = Methods[name](grammar, Bench.Word(word)).Tree;
                Assert.Equal(
                    language.Contains(word) ? word : null,
                    tree is null ? null : Oracle.Replay(grammar, tree.LeftParse()));
                accepted += tree is null ? 0 : 1;
            }
        });
        Assert.True(accepted > 20, $"only {accepted} words were accepted");
    }

    [Fact]
    public void Words_and_ambiguity() => Samples.Grammars(200).Check(text =>
    {
        var grammar = Bench.Grammar(text);
        var trees = Oracle.Trees(grammar, 6)[grammar.Start];
        var found = WordGenerator.FindAmbiguity(grammar, 6, new());

        Assert.Equal(
            Oracle.Sorted(trees.Keys), WordGenerator.Words(grammar, 6, new()).Select(word => string.Concat(word)));
        Assert.Equal(trees.Where(each => each.Value > 1).Min(each => (int?)each.Key.Length), found?.Word.Count);
        if (found is null)
            return;
        Assert.NotEqual(found.First.LeftParse(), found.Second.LeftParse());
        Assert.All(
            [found.First, found.Second],
            tree => Assert.Equal(string.Concat(found.Word), Oracle.Replay(grammar, tree.LeftParse())));
        Assert.NotEmpty(new LRTable(grammar, LRKind.LR1, new()).Conflicts);
        Assert.NotEmpty(LLTable.Full(new FirstSets(grammar, 2, new()), new()).Conflicts);
    });

    [Fact]
    public void Finiteness_and_pumping() => Samples.Grammars(150).Check(text =>
    {
        // In Chomsky form without useless symbols, the language is infinite just if the nonterminals have a cycle.
        var grammar = Bench.Grammar(text);
        var chomsky = ChomskyForm.Of(grammar, false, new());
        Assert.Equal(
            Graphs.Cycles(chomsky.Nonterminals, chomsky.Successors).Count > 0,
            Recursion.Infinite(grammar).Contains(grammar.Start));

        var word = Bench.Word(Oracle.Language(grammar, 5).LastOrDefault(""));
        if (Methods["earley"](grammar, word).Tree is not { } tree || Pumping.Find(tree, word) is not { } split)
            return;
        Assert.Equal(word, split.Pumped(1));
        Assert.NotEmpty(split.V + split.X);
        Assert.All([0, 2, 3], times => Assert.NotNull(Methods["earley"](grammar, split.Pumped(times)).Tree));
    });

    [Fact]
    public void First_follow_and_local() => Samples.Grammars(100).Check(text =>
    {
        // Without useless symbols, Earley's algorithm gets through a prefix just if some word begins with it.
        var grammar = UselessSymbols.Remove(Bench.Grammar(text));
        var first = new FirstSets(grammar, 2, new());
        var follow = new FollowSets(first, new());
        var local = LocalSets.Pairs(first, new()).ToLookup(pair => pair.Nonterminal, pair => pair.Following);
        var words = Oracle.Trees(grammar, 7);
        foreach (var each in grammar.Nonterminals)
        {
            Assert.Superset(words[each].Keys.Select(word => Bench.Word(word).Cut(2)).ToHashSet(), first[each]);
            Assert.All(first[each], prefix => Assert.True(Begins(new Grammar(each, grammar.Rules), prefix)));
            Assert.Equal(follow[each].Order(), local[each].SelectMany(set => set).Distinct().Order());
        }

        static bool Begins(Grammar grammar, Word prefix) => new EarleyChart(grammar, prefix, new()) is var chart
            && (prefix.Count == 2 ? chart.Sets.Count == 3 : chart.Parse().Tree is not null);
    });

    [Fact]
    public void Lalr_is_lr1_with_its_cores_merged() => Samples.Grammars(100).Check(text =>
    {
        var grammar = Bench.Grammar(text);
        var (lalr, canonical) = (
            new LRAutomaton(grammar, LRKind.Lalr, new()), new LRAutomaton(grammar, LRKind.LR1, new()));

        Assert.Equal(new LRAutomaton(grammar, LRKind.LR0, new()).States.Count, lalr.States.Count);
        Assert.Equal(Items(canonical), Items(lalr));

        static IEnumerable<string> Items(LRAutomaton automaton) => automaton.States.SelectMany(state =>
        {
            var core = string.Join(',', state.Items.Keys.Select(item => (item.Rule.Number, item.Dot)).Order());
            return state.Items.SelectMany(item => item.Value, (item, lookahead) => $"{core} {item.Key} {lookahead}");
        }).Distinct().Order();
    });

    [Fact]
    public void The_input_of_a_conflict_begins_a_sentence() => Samples.Grammars(100).Check(text =>
    {
        var grammar = UselessSymbols.Remove(Bench.Grammar(text));
        foreach (var table in new[] { LRKind.Lalr, LRKind.LR1 }.Select(kind => new LRTable(grammar, kind, new())))
        {
            table.Conflicts.ForEach(conflict =>
                Check(new LRExamples(table.Automaton, new()).Prefix(conflict), conflict.Lookahead, 1));
        }
        foreach (var first in new[] { 1, 2 }.Select(k => new FirstSets(grammar, k, new())))
        {
            var conflicts = LLTable.Strong(first, new FollowSets(first, new()), new()).Conflicts.Concat(
                LLTable.Full(first, new()).Conflicts);
            foreach (var conflict in conflicts.Take(10))
                Check(new LLExamples(first, new()).Prefix(conflict), conflict.Lookahead, first.K);
        }

        void Check(Word? prefix, Word lookahead, int k)
        {
            var chart = new EarleyChart(grammar, prefix! + lookahead, new());
            Assert.True(
                lookahead.Count < k ? chart.Parse().Tree is not null : chart.Sets.Count > prefix!.Count + k,
                $"{prefix} • {lookahead}");
        }
    });

    [Fact]
    public void Both_methods_give_the_same_precedence_functions() => Samples.Grammars(200).Check(text =>
    {
        var matrix = new PrecedenceMatrix(Bench.Grammar(text), PrecedenceKind.Wirth, new());
        var (byGraph, byIncrements) = (
            PrecedenceFunctions.ByGraph(matrix), PrecedenceFunctions.ByIncrements(matrix, new()));

        Assert.Equal(byGraph?.F, byIncrements?.F);
        Assert.Equal(byGraph?.G, byIncrements?.G);
        foreach (var (x, relation, y) in byGraph is null ? [] : matrix.Cells)
            Assert.Equal(relation, (Precedence)(1 << (1 + Math.Sign(byGraph!.F[x] - byGraph.G[y]))));
    });
}
