using MiniCompiler.Formal.Grammars;
using MiniCompiler.Formal.Turing;

namespace MiniCompiler.Formal.Problems;

/// <summary>The words that a Turing machine accepts. A run without an end uses up the budget.</summary>
internal sealed class TuringLanguage(TuringMachine machine) : Language
{
    public override IReadOnlyList<string> Alphabet => machine.Alphabet;

    public override bool Contains(Word word, Budget budget) =>
        new TuringRun(machine, word, int.MaxValue, budget).End == TuringEnd.Accepts;

    public override IEnumerable<Word> WordsOfLength(int length, IReadOnlyList<string> alphabet, Budget budget)
    {
        List<Word> words = [[]];
        for (var i = 0; i < length; i++)
        {
            budget.Store((30L + i) * words.Count * alphabet.Count);
            words = [.. words.SelectMany(_ => alphabet, (word, symbol) => word + [Symbol.Terminal(symbol)])];
        }
        return words.Where(word => Contains(word, budget));
    }
}
