using System.Text;
using CsCheck;
using MiniCompiler.Formal.Automata;
using MiniCompiler.Formal.Notations;
using MiniCompiler.Formal.Parsing;
using MiniCompiler.Formal.Problems;
using MiniCompiler.Formal.Regular;
using MiniCompiler.Formal.Transducers;
using MiniCompiler.Formal.Turing;
using MiniCompiler.Views;

namespace MiniCompiler.Workbench.Tests;

/// <summary>Transducers, Turing machines, equations and the searches, against their definitions.</summary>
public class MachineLaws
{
    private static readonly OutputFormat[] Files = [OutputFormat.Text, OutputFormat.Json, OutputFormat.Jff];

    [Fact]
    public void A_Mealy_machine_its_Moore_machine_and_their_files() => Samples.Of(
        20, Gen.Select(Gen.Int[0, 2], Gen.OneOf("0", "1", "ε", "0 1")).Array[6]).Check(table =>
    {
        var moves = table.Select((cell, index) => $"q{index / 2} {"ab"[index % 2]} -> q{cell.Item1} / {cell.Item2}");
        var mealy = Read($"start: q0 ; {string.Join(" ; ", moves)}").Transducer!;
        FiniteTransducer[] forms = [mealy, mealy.ToMoore(new()), mealy.ToMoore(new()).ToMealy()];
        var copies = forms.SelectMany(_ => Files, (each, format) =>
            Read(TransducerView.Of(each, new()).Render(format, false, new())!).Transducer!).ToList();
        foreach (var word in Samples.Words(3))
        {
            var (state, output) = (0, "");
            foreach (var letter in word)
            {
                (state, var printed) = table[2 * state + letter - 'a'];
                output += printed;
            }
            Assert.All(copies, each => Assert.Equal(
                output.Replace(" ", "").Replace("ε", ""),
                string.Concat(new TransducerRun(each, Bench.Word(word), new()).Output)));
        }
    });

    [Fact]
    public void A_Turing_machine_and_its_files() => Samples.Of(
        30, Gen.Select(Gen.Int[0, 2], Gen.Char["ab_"], Gen.Char["LRRS"]).Array[6]).Check(table =>
    {
        const int Limit = 30;
        var moves = table.Select((cell, i) => $"q{i / 3} {"ab_"[i % 3]} -> q{cell.Item1} {cell.Item2} {cell.Item3}");
        var machine = Read($"start: q0 ; accept: q2 ; {string.Join(" ; ", moves)}").Turing!;
        var copies = Files.Select(format => Read(TuringView.Of(machine, new()).Render(format, false, new())!)).ToList();
        foreach (var word in Samples.Words(2))
        {
            var tape = $"{new string('_', Limit)}{word}{new string('_', Limit + 1)}".ToCharArray();
            var (state, head) = (0, Limit);
            for (var step = 0; step < Limit && state != 2; step++)
            {
                (state, tape[head], var direction) = table[3 * state + "ab_".IndexOf(tape[head])];
                head += "LSR".IndexOf(direction) - 1;
            }
            foreach (var run in copies.Select(copy => new TuringRun(copy.Turing!, Bench.Word(word), Limit, new())))
            {
                Assert.Equal(state == 2, run.End == TuringEnd.Accepts);
                Assert.True(run.End == TuringEnd.Loops || new string(tape).Trim('_') == string.Concat(run.Content(0)));
            }
        }
    });

    [Fact]
    public void Solutions_satisfy_their_equations() => Samples.Of(
        25, Gen.OneOf("a", "b", "ab", "a|b", "a*", "b?", "()", "∅", "(ab)+", "a*b|b").Array[5]).Check(parts =>
    {
        var c = Array.ConvertAll(parts, part => $"({Equations.Solve(Automaton(part), plusIsUnion: true, new())})");
        var machine = Read($"X1 = {c[0]}X1 + {c[1]}X2 + {c[2]} ; X2 = {c[3]}X1 + {c[4]}");
        var solution = Equations.Solve(machine.Equations!, plusIsUnion: false, new());
        var least = $"(({parts[0]})|({parts[1]})({parts[3]}))*(({parts[1]})({parts[4]})|({parts[2]}))";

        Assert.All(
            [
                (Automaton(solution[0]), least), (machine.Finite!, least),
                (Automaton(solution[1]), $"({parts[3]}){least}|({parts[4]})"),
            ],
            pair => Assert.Null(new Equivalence(pair.Item1, Automaton(pair.Item2), new()).Counterexample));
    });

    [Fact]
    public void Posts_search_finds_a_shortest_solution() => Samples.Of(
        150, Gen.String[Gen.Char["ab"], 1, 3].Array[2].Array[2]).Check(pairs =>
    {
        var shortest = Oracle.Sorted(Samples.Words(6)).Skip(1).FirstOrDefault(choice =>
            string.Concat(choice.Select(each => pairs[each - 'a'][0]))
            == string.Concat(choice.Select(each => pairs[each - 'a'][1])));
        var search = new PostSearch([.. pairs.Select(pair => (Bench.Word(pair[0]), Bench.Word(pair[1])))], 6, new());

        Assert.Equal(shortest, search.Solution is { } found ? string.Concat(found.Select(i => "ab"[i])) : null);
    });

    [Fact]
    public void The_split_of_a_tree_is_among_those_that_stay_in_the_language() => Samples.Grammars(25).Check(text =>
    {
        var grammar = Bench.Grammar(text);
        if (Oracle.Language(grammar, 5).LastOrDefault() is not { Length: 5 } letters)
            return;
        var (word, marks) = (Bench.Word(letters), new Marks(5, new HashSet<int> { 0, 1, 3, 4 }));
        var found = Splits.InTree(new EarleyChart(grammar, word, new()).Parse().Tree!, word, marks, new());
        var all = Splits.Refute(Splits.Ogden(word, marks, 4, new()), Language.Of(grammar), new());

        Assert.True(found is null || all.Exists(each =>
            each.Power is null && each.Split.Parts.SequenceEqual([found.U, found.V, found.W, found.X, found.Y])));
        Assert.All(all.Where(each => each.Power == 0), each =>
            Assert.DoesNotContain(string.Concat(each.Split.Pumped(0)), Oracle.Language(grammar, 4)));
    });

    [Fact]
    public void An_analyser_accepts_what_its_automaton_does() => Samples.Automata(6).Check(text =>
    {
        using var scratch = new Scratch();
        var (automaton, words) = (Read(text).Finite!, Samples.Words(4));
        var program = scratch.Write("Analyser.mod", string.Join('\n', AnalyserWriter.Lines(automaton, new())));

        Assert.Equal(
            string.Concat(words.Select(word =>
                automaton.Accepts(WordReader.Characters(word), new()) ? "accepted\n" : "rejected\n")),
            Minic.RunWithInput(Encoding.UTF8.GetBytes(string.Join('\n', words)), "run", program).Succeeded());
    });

    private static Machine Read(string text) => AnyFile.ReadMachine(Bench.Reading(text));

    private static FiniteAutomaton Automaton(string regex) => FiniteAutomaton.Of(RegexReader.Read(regex), new());
}
