using MiniCompiler.Formal.Diagrams;
using MiniCompiler.Formal.Grammars;
using MiniCompiler.Formal.Parsing;

namespace MiniCompiler.Formal.Languages;

/// <summary>
/// Follows syntax diagrams as a generated recursive-descent parser would, but with a stack of its own, so that no text
/// is nested too deeply for it.
/// </summary>
internal sealed class DescentParser(DescentPlan plan, Word word, Budget budget)
{
    private readonly Dictionary<Diagram, IReadOnlySet<string>> firstSets = [];

    // All that was looked for at the current position, for the error message.
    private readonly List<IEnumerable<string>> expected = [];
    private int position;

    public ParseOutcome Parse(WrittenTree tree)
    {
        // A null closes a node.
        Stack<Diagram?> rest = new([new Diagram.Nonterminal(plan.Sets.Productions[0].Name)]);
        while (rest.TryPop(out var part))
        {
            budget.LookUp(4);
            switch (part)
            {
                case null:
                    tree.Close();
                    break;
                case Diagram.Terminal terminal:
                    expected.Add(terminal.Accepts);
                    if (!First(terminal).Contains(Token(0)))
                        return Rejection();
                    tree.AddLeaf(terminal);
                    position++;
                    expected.Clear();
                    break;
                case Diagram.Nonterminal box:
                    budget.Store();
                    tree.Open(box);
                    rest.Push(null);
                    rest.Push(plan.Sets[box.Name].Body);
                    break;
                case Diagram.Choice or Diagram.Option or Diagram.Repetition:
                    var decision = plan.At(part);
                    if ((decision.Tests.FirstOrDefault(Holds)?.Body ?? decision.Otherwise) is not { } way)
                        break;
                    tree.Take(way);
                    if (part is Diagram.Repetition)
                        rest.Push(part);
                    rest.Push(way);
                    break;
                default:
                    for (var i = part.Parts.Count - 1; i >= 0; i--)
                        rest.Push(part.Parts[i]);
                    break;
            }
        }
        expected.Add([DiagramSets.EndOfInput]);
        return position < word.Count ? Rejection() : ParseOutcome.Accept(tree.Root);
    }

    private bool Holds(Test test)
    {
        budget.LookUp();
        expected.Add(First(test.Body));
        if (!First(test.Body).Contains(Token(0)))
            return false;
        if (!test.Contested.Contains(Token(0)))
            return true;
        return test.Peek is { } peek
            ? First(peek.Lookahead).Contains(Token(1)) != peek.IsNegated
            : plan.LookaheadsOf(test).Contains(word.Cut(plan.K, position));
    }

    private string Token(int ahead) =>
        position + ahead < word.Count ? word[position + ahead].Name : DiagramSets.EndOfInput;

    private IReadOnlySet<string> First(Diagram diagram) =>
        firstSets.GetValueOrDefault(diagram) ?? (firstSets[diagram] = plan.Sets.First(diagram));

    // The current token is among the expected ones if what follows it has closed its way.
    private ParseOutcome Rejection() => ParseOutcome.Unexpected(
        word,
        position,
        expected.SelectMany(tokens => tokens).Where(token => token != Token(0))
            .Select(token => token == DiagramSets.EndOfInput ? Word.Empty : [Symbol.Terminal(token)]));
}
