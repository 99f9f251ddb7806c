using MiniCompiler.Formal;
using MiniCompiler.Formal.Grammars;
using MiniCompiler.Formal.Parsing;

namespace MiniCompiler.Workbench.Tests;

/// <summary>Sentential forms, parses and lookahead agree with their definitions.</summary>
public class FormLaws
{
    // Without ε-rules no form shrinks, so the short ones can all be listed.
    private static IEnumerable<string> Growing => Samples.Grammars(120).Where(text => !text.Contains('ε'));

    [Fact]
    public void Phrases_are_those_of_the_definition() => Growing.Check(text =>
    {
        var grammar = Bench.Grammar(text);
        var derived = grammar.Nonterminals.ToDictionary(each => each, each => Derived(grammar, each));
        HashSet<Word> forms = [[grammar.Start], .. derived[grammar.Start]];
        foreach (var form in forms.Take(30))
        {
            var expected =
                from start in Enumerable.Range(0, form.Count)
                from end in Enumerable.Range(start + 1, form.Count - start)
                let owners = grammar.Nonterminals.Where(owner => derived[owner].Contains(form[start..end])
                    && forms.Contains([.. form[..start], owner, .. form[end..]]))
                where owners.Any()
                let rights = owners.SelectMany(grammar.RulesOf).Select(rule => rule.Right)
                select (start, end, rights.Contains(form[start..end]));
            var chart = new EarleyChart(grammar, form, new());

            Assert.Equal(
                expected,
                Phrases.Of(chart, new()).Select(each => (each.Start, each.Start + each.Symbols.Count, each.IsSimple)));
            var tree = chart.Parse().Tree!;
            Assert.Equal(form, tree.Leaves().Select(leaf => leaf.Symbol));
            Assert.Equal(form, tree.Derivation(rightmost: true, new()).Select(step => step.Form).LastOrDefault(form));
            Assert.Equal(forms.Contains(form.Reversed()), Parse(grammar, form.Reversed()).Tree is not null);
        }
    });

    [Fact]
    public void Either_parse_gives_its_tree_back_and_ambiguity_is_noticed() => Samples.Grammars(100).Check(text =>
    {
        var grammar = Bench.Grammar(text);
        foreach (var (word, trees) in Oracle.Trees(grammar, 4)[grammar.Start])
        {
            var outcome = Parse(grammar, Bench.Word(word));
            var (left, right) = (outcome.Tree!.LeftParse(), outcome.Tree.RightParse());

            Assert.Equal(trees > 1, outcome.IsAmbiguous);
            Assert.Equal(right, TreeSynthesis.FromLeftParse(grammar, left, new()).RightParse());
            Assert.Equal(left, TreeSynthesis.FromRightParse(grammar, right, new()).LeftParse());
            Assert.Throws<UnsuitableException>(() => TreeSynthesis.FromLeftParse(grammar, [.. left, left[0]], new()));
        }
    });

    [Fact]
    public void The_least_k_is_the_first_without_conflicts_and_has_a_strong_form()
    {
        HashSet<int?> found = [];
        Samples.Grammars(300).Append("S -> a A a a | b A b a ; A -> b | ε").Check(text =>
        {
            var grammar = UselessSymbols.Remove(Bench.Grammar(text));
            var least = LeastLookahead.Find(grammar, 3, new()).K;
            found.Add(least);

            Assert.Equal(
                Enumerable.Range(1, 3).Cast<int?>()
                    .FirstOrDefault(k => LLTable.Full(new FirstSets(grammar, k!.Value, new()), new()).Conflicts is []),
                least);
            if (least is not { } k)
                return;
            var strong = StrongForm.Of(grammar, k, new());
            Assert.Empty(LLTable.Strong(strong, k, new()).Conflicts);
            Assert.Equal(Oracle.Language(grammar, 5), Oracle.Language(strong, 5));
        });
        Assert.Equal(4, found.Count);
    }

    [Fact]
    public void A_precedence_grammar_that_is_found_parses_the_same_language()
    {
        var converted = 0;
        Samples.Grammars(100).Check(text =>
        {
            var grammar = Bench.Grammar(text);
            Grammar? result = null;
            var failure = Record.Exception(() => result = PrecedenceForm.Of(grammar, new(1)));
            if (failure is UnsuitableException or LimitException)
                return;
            Assert.Null(failure);
            converted += result == grammar ? 0 : 1;
            var accepted = Samples.Words(5)
                .Where(word => WirthParser.Parse(result!, Bench.Word(word), new()).Tree is not null);
            Assert.Equal(Oracle.Language(grammar, 5), Oracle.Sorted(accepted));
        });
        Assert.True(converted > 30, $"only {converted} grammars were converted");
    }

    [Fact]
    public void The_kinds_of_recursion() => Growing.Check(text =>
    {
        var grammar = Bench.Grammar(text);

        Assert.Equal(
            grammar.Nonterminals.Where(each => Derived(grammar, each).Contains([each])), Recursion.Cyclic(grammar));
        Assert.Equal(
            Recursion.LeftRecursive(Grammar.Of(grammar.Start, grammar.Rules.Select(r => (r.Left, r.Right.Reversed())))),
            Recursion.RightRecursive(grammar));
    });

    // With A ⇒* u A v and A ⇒* x A y, the words u and x must commute, and so must v and y.
    [Fact]
    public void A_language_is_bounded_just_if_its_recursions_commute() => Samples.Grammars(150).Check(text =>
    {
        var grammar = UselessSymbols.Remove(EpsilonRules.Remove(Bench.Grammar(text), new()));
        var commute = grammar.Nonterminals.All(nonterminal =>
        {
            var marked = Grammar.Of(
                nonterminal,
                grammar.Rules.Select(rule => (rule.Left, rule.Right)).Append((nonterminal, Bench.Word("#"))));
            var tours = new[] { 5, 9, 13 }.Select(length => new Budget().Attempt(
                    300_000, share => WordGenerator.Words(marked, length, share)))
                .Last(words => words is not null)!
                .Select(word => string.Concat(word).Split('#')).Where(sides => sides.Length == 2).ToList();
            return Commute(tours.Select(sides => sides[0])) && Commute(tours.Select(sides => sides[1]));
        });

        Assert.Equal(commute, Boundedness.IsBounded(Bench.Grammar(text), new()));

        static bool Commute(IEnumerable<string> words) =>
            (words.FirstOrDefault(word => word != "") ?? "") is var one && words.All(word => word + one == one + word);
    });

    private static ParseOutcome Parse(Grammar grammar, Word form) => new EarleyChart(grammar, form, new()).Parse();

    // The forms of up to four symbols that take one or more steps.
    private static HashSet<Word> Derived(Grammar grammar, Symbol start)
    {
        return Graphs.Reach(Steps([start]), Steps);

        IEnumerable<Word> Steps(Word form) =>
            from place in Enumerable.Range(0, form.Count)
            from rule in grammar.RulesOf(form[place])
            where form.Count + rule.Right.Count <= 5
            select form[..place] + rule.Right + form[(place + 1)..];
    }
}
