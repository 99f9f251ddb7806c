using MiniCompiler.Formal.Grammars;
using MiniCompiler.Text;
using MiniCompiler.Views;

namespace MiniCompiler.Workbench.Tests;

/// <summary>Every transformation keeps the language, gives its form, and prints a grammar that reads back.</summary>
public class TransformationLaws
{
    private const int Length = 5;

    private static readonly Dictionary<string, (Func<Grammar, Grammar> Apply, Func<Grammar, bool> HasForm)> All = new()
    {
        ["no-useless"] = (grammar => UselessSymbols.Remove(grammar), HasNoUselessSymbol),
        ["no-unproductive"] = (
            grammar => UselessSymbols.RemoveUnproductive(grammar),
            grammar => grammar.Nonterminals.Skip(1).All(grammar.Productive.Contains)),
        ["no-unreachable"] = (
            grammar => UselessSymbols.RemoveUnreachable(grammar),
            grammar => grammar.Nonterminals.All(grammar.Reachable.Contains)),
        ["lengthening"] = (
            grammar => ReducedForm.Lengthening(grammar, new()), grammar => Each(grammar, shape => shape != "N")),
        ["no-epsilon"] = (grammar => EpsilonRules.Remove(grammar, new()), grammar => Each(grammar, _ => true)),
        ["no-unit"] = (
            grammar => UnitRules.Remove(grammar, new()), grammar => !grammar.Rules.Any(rule => Shape(rule) == "N")),
        ["reduced"] = (
            grammar => ReducedForm.Of(grammar, new()),
            grammar => HasNoUselessSymbol(grammar) && Each(grammar, shape => shape != "N")),
        ["no-left-recursion"] = (grammar => LeftRecursionRemoval.Of(grammar, false, new()), HasNoLeftRecursion),
        ["epsilon-free"] = (
            grammar => LeftRecursionRemoval.Of(grammar, true, new()),
            grammar => HasNoLeftRecursion(grammar) && Each(grammar, _ => true)),
        ["left corners"] = (
            grammar => LeftCornerForm.Of(ReducedForm.Of(grammar, new()), new(), null), HasNoLeftRecursion),
        ["left-factored"] = (
            grammar => LeftFactoring.Of(grammar, new()),
            grammar =>
                grammar.Rules.CountBy(rule => $"{rule.Left} {rule.Right.Cut(1)}").All(count => count.Value == 1)),
        ["cnf"] = (
            grammar => ChomskyForm.Of(grammar, false, new()), grammar => Each(grammar, shape => shape is "t" or "NN")),
        ["cnf per occurrence"] = (
            grammar => ChomskyForm.Of(grammar, true, new()), grammar => Each(grammar, shape => shape is "t" or "NN")),
        ["gnf"] = (
            grammar => GreibachForm.Of(grammar, new()), grammar => Each(grammar, shape => shape.LastIndexOf('t') == 0)),
        ["operator"] = (
            grammar => OperatorForm.Of(grammar, new()),
            grammar => Each(grammar, shape => !shape.Contains("NN", StringComparison.Ordinal))),
        ["substituted"] = (grammar => Substitution.Decompose(grammar, grammar.Nonterminals[^1], new()), _ => true),
        ["no-finite"] = (grammar => Substitution.RemoveFiniteNonterminals(grammar, new()),
            grammar => grammar.Nonterminals.Skip(1).All(Recursion.Infinite(grammar).Contains)),
    };

    public static TheoryData<string> Names => [.. All.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void Transformation(string name) => Samples.Grammars(name == "gnf" ? 40 : 100).Check(text =>
    {
        var grammar = Bench.Grammar(text);
        var transformed = All[name].Apply(grammar);
        var printed = GrammarView.Of(transformed, inChomskyForm: name.StartsWith('c'))
            .Render(OutputFormat.Text, false, new())!;
        var warnings = new DiagnosticBag();
        var result = Formal.Notations.AnyFile.ReadGrammar(Bench.Reading(printed, warnings)).Grammar.AsContextFree();

        Assert.Empty(warnings.All);
        Assert.Equal(Oracle.Language(grammar, Length), Oracle.Language(result, Length));
        Assert.True(
            All[name].HasForm(result) || (transformed.Rules is [] && name is "no-useless" or "reduced"), printed);
    });

    [Fact]
    public void Greibach_form_by_left_corners_where_substitution_explodes()
    {
        var text = string.Join(
            " ; ",
            Enumerable.Range(0, 6)
                .Select(i => $"N{i} -> N{(i + 1) % 6} N{(i + 2) % 6} | N{(i + 3) % 6} a | N{(i + 5) % 6} b | a"));
        var working = new Working();
        var result = GreibachForm.Of(Bench.Grammar(text), new(), working);

        Assert.Contains("left corners", working.Steps[^1].Title);
        Assert.True(Each(result, shape => shape.LastIndexOf('t') == 0));
        Assert.Equal(Oracle.Language(Bench.Grammar(text), 4), Oracle.Language(result, 4));
    }

    [Fact]
    public void Chomsky_form_of_a_rule_with_many_nullable_symbols()
    {
        var grammar = Bench.Grammar($"S -> {string.Concat(Enumerable.Repeat("A B ", 15))} ; A -> a | ε ; B -> b b | ε");
        var result = ChomskyForm.Of(grammar, false, new());

        Assert.True(Each(result, shape => shape is "t" or "NN"));
        Assert.Equal(Oracle.Language(grammar, 3), Oracle.Language(result, 3));
    }

    [Fact]
    public void A_grammar_that_is_not_self_embedding_becomes_right_linear() => Samples.Grammars(150).Check(text =>
    {
        var grammar = Bench.Grammar(text);
        if (Recursion.SelfEmbedding(grammar).Count > 0)
            return;
        var result = RegularForm.Of(grammar, new());

        Assert.True(Each(result, shape => shape is "t" or "tN"));
        Assert.Equal(Oracle.Language(grammar, Length), Oracle.Language(result, Length));
    });

    [Fact]
    public void Closure_constructions() => Samples.Grammars(40).Zip(Samples.Grammars(40).Reverse()).Check(pair =>
    {
        var (first, second) = (Bench.Phrases(pair.First), Bench.Phrases(pair.Second));
        var (x, y) = (Language(first), Language(second));
        List<string> star = [""];
        while (Oracle.Sorted(star.Union(Product(star, x))) is var more && more.Count > star.Count)
            star = more;

        Assert.Equal(Oracle.Sorted(x.Union(y)), Language(GrammarClosure.Union(first, second, new())));
        Assert.Equal(Product(x, y), Language(GrammarClosure.Concatenation(first, second, new())));
        Assert.Equal(Product(x, x), Language(GrammarClosure.Power(first, 2, new())));
        Assert.Equal(star, Language(GrammarClosure.Iteration(first, isStar: true, new())));
        Assert.Equal(Product(star, x), Language(GrammarClosure.Iteration(first, isStar: false, new())));
        Assert.Equal(
            Oracle.Sorted(x.Select(word => string.Concat(word.Reverse()))), Language(GrammarClosure.Reversal(first)));
        if (!y.Contains(""))
        {
            var substituted = x.SelectMany(word =>
                word.Aggregate(new List<string> { "" }, (heads, letter) => Product(heads, letter == 'a' ? y : ["b"])));
            Assert.Equal(
                Oracle.Sorted(substituted.Distinct()),
                Language(GrammarClosure.Substitution(first, Symbol.Terminal("a"), second, new())));
        }

        static List<string> Language(PhraseGrammar grammar) =>
            Oracle.Language(Bench.Grammar(GrammarView.Of(grammar).Render(OutputFormat.Text, false, new())!), Length);

        static List<string> Product(List<string> heads, List<string> tails) => Oracle.Sorted(
            heads.SelectMany(_ => tails, (head, tail) => head + tail).Where(word => word.Length <= Length).Distinct());
    });

    private static string Shape(Rule rule) => string.Concat(rule.Right.Select(symbol => symbol.IsTerminal ? 't' : 'N'));

    // Only an unused start symbol may have an ε-rule.
    private static bool Each(Grammar grammar, Func<string, bool> fits) => grammar.Rules.All(rule => rule.Right is []
        ? rule.Left == grammar.Start && !grammar.Rules.Any(other => other.Right.Contains(grammar.Start))
        : fits(Shape(rule)));

    private static bool HasNoUselessSymbol(Grammar grammar)
    {
        HashSet<Symbol> productive = [.. grammar.Terminals], reachable = [grammar.Start];
        foreach (var rule in grammar.Nonterminals.SelectMany(_ => grammar.Rules))
        {
            productive.UnionWith(rule.Right.All(productive.Contains) ? [rule.Left] : []);
            reachable.UnionWith(reachable.Contains(rule.Left) ? rule.Right : []);
        }
        return grammar.Nonterminals.All(each => productive.Contains(each) && reachable.Contains(each));
    }

    // Peels off the nonterminals whose rules start only with those that are gone already.
    private static bool HasNoLeftRecursion(Grammar grammar)
    {
        var trees = Oracle.Trees(grammar, 0);
        HashSet<Symbol> left = [.. grammar.Nonterminals];
        while (left.RemoveWhere(each => !grammar.RulesOf(each).Any(rule => Leading(rule).Any(left.Contains))) > 0)
            continue;
        return left.Count == 0;

        IEnumerable<Symbol> Leading(Rule rule) => rule.Right.Take(
            1 + rule.Right.TakeWhile(symbol => symbol.IsNonterminal && trees[symbol].Count > 0).Count());
    }
}
