using MiniCompiler.Formal.Diagrams;
using MiniCompiler.Formal.Grammars;
using MiniCompiler.Formal.Notations;

namespace MiniCompiler.Formal.Attributes;

/// <summary>A symbol at its place in a rule.</summary>
/// <param name="Box">Null for the left side.</param>
/// <param name="IsInBrackets">A node may have no child for it, or many.</param>
internal sealed record Occurrence(Symbol Symbol, Diagram? Box, bool IsInBrackets);

/// <summary>A written rule with its equations and conditions, and the names by which they know its symbols.</summary>
internal sealed class AttributeRule
{
    private readonly OrderedDictionary<string, int> positions = [];
    private readonly Dictionary<Diagram, int> positionOfBox;

    public AttributeRule(int number, WrittenRule written)
    {
        (Number, Written) = (number, written);
        Occurrences = [new(written.Left[0], null, false), .. OccurrencesIn(written.Right, isInBrackets: false)];
        positionOfBox = Occurrences.Index().Skip(1).ToDictionary(each => each.Item.Box!, each => each.Index);
        OnTheRight = Occurrences.Index().Skip(1).ToLookup(each => each.Item.Symbol, each => each.Index);
        NameOccurrences();
    }

    public int Number { get; }

    public WrittenRule Written { get; }

    /// <summary>The left side, and then the right side in the order of its text.</summary>
    public List<Occurrence> Occurrences { get; }

    /// <summary>The positions of each symbol on the right side.</summary>
    public ILookup<Symbol, int> OnTheRight { get; }

    public Symbol Left => Occurrences[0].Symbol;

    /// <summary>For the synthesised attributes of the left side, and the inherited ones on the right.</summary>
    public Dictionary<AttributeUse, Formula> Equations { get; } = [];

    public List<Condition> Conditions { get; } = [];

    public int PositionOf(Diagram box) => positionOfBox[box];

    public int? PositionOf(string name) => positions.TryGetValue(name, out var position) ? position : null;

    public string NameAt(int position) =>
        positions.FirstOrDefault(each => each.Value == position).Key ?? Occurrences[position].Symbol.Name;

    public override string ToString() =>
        $"{Left} -> {(DiagramText.Of(Written.Right) is var text && text.Length > 100 ? $"{text[..90]} ..." : text)}";

    private static IEnumerable<Occurrence> OccurrencesIn(Diagram diagram, bool isInBrackets) => diagram switch
    {
        Diagram.Terminal box => [new(Symbol.Terminal(box.Name), box, isInBrackets)],
        Diagram.Nonterminal box => [new(Symbol.Nonterminal(box.Name), box, isInBrackets)],
        _ => diagram.Parts.SelectMany(part =>
            OccurrencesIn(part, isInBrackets || diagram is not (Diagram.Sequence or Diagram.Annotation))),
    };

    // A bare name is the left side, or else the only such symbol on the right. L1 is the first L on the right.
    // Those in brackets are not counted, unless there is no other; then the first stands for them all.
    private void NameOccurrences()
    {
        foreach (var (name, nonterminal, count) in Written.Indices)
        {
            foreach (var position in OnTheRight[Symbol.Nonterminal(nonterminal)].Prepend(0).Skip(count).Take(1))
                positions[name] = position;
        }
        positions.TryAdd(Left.Name, 0);
        foreach (var kind in OnTheRight.GroupBy(same => same.Key.IsTerminal).OrderBy(kind => kind.Key))
        {
            var counted = kind.Select(same => (same.Key.Name, Places: Counted(same))).ToList();
            foreach (var (name, places) in counted.Where(same => same.Places.Count == 1))
                positions.TryAdd(name, places[0]);
            positions.TryAdd($"{Left}0", 0);
            foreach (var (name, places) in counted)
            {
                foreach (var (index, position) in places.Index())
                    positions.TryAdd($"{name}{index + 1}", position);
            }
        }
        positions.TryAdd($"{Left}0", 0);

        List<int> Counted(IEnumerable<int> same) =>
            [.. same.Where(position => !Occurrences[position].IsInBrackets).DefaultIfEmpty(same.First())];
    }
}
