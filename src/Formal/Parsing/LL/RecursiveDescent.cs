using MiniCompiler.Formal.Diagrams;

namespace MiniCompiler.Formal.Parsing;

/// <summary>From a user's grammar to the director sets by which recursive descent decides.</summary>
internal static class RecursiveDescent
{
    public static DiagramSets Sets(IReadOnlyList<Production> productions, Budget budget)
    {
        // Every box of a diagram gets a set of terminals, and a set is looked at again for each level of brackets.
        var boxes = productions.Sum(production => Weight(production.Body, 1));
        var terminals = productions.SelectMany(production => production.Body.Walk()).OfType<Diagram.Terminal>()
            .DistinctBy(box => box.Name).Count();
        budget.For("the director sets").Spend(boxes * (100 + 10L * terminals));
        return new DiagramSets(productions);

        static long Weight(Diagram diagram, int depth) => depth + diagram.Parts.Sum(part => Weight(part, depth + 1));
    }
}
