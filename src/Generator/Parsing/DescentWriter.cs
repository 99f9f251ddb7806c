using MiniCompiler.Formal.Diagrams;
using MiniCompiler.Formal.Languages;
using static MiniCompiler.Formal.Diagrams.Diagram;

namespace MiniCompiler.Generator;

/// <summary>
/// Turns a syntax diagram into the statements of a recursive-descent method:
/// <code>
///   a b     a; b                      [a]   if (at a) a
///   a | b   if (at a) a else b        {a}   while (at a) a
/// </code>
/// A subclass says how to test for a way and what to do at a box.
/// </summary>
internal abstract class DescentWriter(DiagramSets sets, CodeWriter code)
{
    protected DiagramSets Sets { get; } = sets;

    protected CodeWriter Code { get; } = code;

    protected abstract string Condition(Test test);

    /// <summary>Writes a terminal, a nonterminal, or anything else that the subclass has its own way for.</summary>
    /// <returns>Whether it did.</returns>
    protected abstract bool WriteBox(Diagram diagram, bool isTested);

    /// <param name="isTested">The current token is known to start the diagram.</param>
    protected void Write(Diagram diagram, bool isTested = false)
    {
        if (WriteBox(diagram, isTested))
            return;
        if (diagram is Choice or Option)
        {
            WriteBranches(Decision.At(diagram, Sets));
        }
        else if (diagram is Repetition)
        {
            WriteLoop(Decision.At(diagram, Sets));
        }
        else
        {
            foreach (var (index, part) in diagram.Parts.Index())
                Write(part, isTested && index == 0);
        }
    }

    private void WriteBranches(Decision decision)
    {
        foreach (var (index, test) in decision.Tests.Index())
        {
            var keyword = index == 0 ? "if" : "else if";
            Code.Statement($"{keyword} ({Condition(test)})", () => Write(test.Body, isTested: true));
        }
        if (decision.Otherwise is null or Sequence { Parts: [] })
            return;
        if (decision.Tests.Count == 0)
            Write(decision.Otherwise);
        else
            Code.Statement("else", () => Write(decision.Otherwise));
    }

    private void WriteLoop(Decision decision)
    {
        if (decision.Tests is [var test])
        {
            Code.Statement($"while ({Condition(test)})", () => Write(test.Body, isTested: true));
            return;
        }
        Code.Block("while (true)", () =>
        {
            WriteBranches(decision);
            Code.Statement("else", () => Code.Line("break;"));
        });
    }
}
