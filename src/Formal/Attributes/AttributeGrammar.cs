using MiniCompiler.Formal.Diagrams;
using MiniCompiler.Formal.Grammars;
using MiniCompiler.Formal.Languages;
using MiniCompiler.Formal.Notations;
using MiniCompiler.Text;

namespace MiniCompiler.Formal.Attributes;

/// <summary>
/// A grammar whose rules have equations, in which every attribute that is used has exactly one definition.
/// </summary>
internal sealed class AttributeGrammar
{
    /// <summary>What every terminal has without an equation.</summary>
    public static readonly string[] TokenAttributes = ["text", "value", "line"];

    private readonly Dictionary<Symbol, Dictionary<string, bool>> isInherited = [];
    private readonly bool writesFunctions;

    public AttributeGrammar(WrittenGrammar file, Reading reading)
    {
        var start = file.Grammar.AsContextFree().Start;
        Written = file.Language?.Rules ?? file.Written;
        Productions = WrittenTree.ProductionsOf(Written, start);
        Rules = [.. Written.Select((written, index) => new AttributeRule(index + 1, written))];
        foreach (var rule in Rules)
        {
            var reader = new EquationReader(reading, rule);
            foreach (var (target, formula) in rule.Written.Equations.SelectMany(reader.Read))
            {
                writesFunctions |= reader.HasMetFunctionNotation;
                Define(rule, target, formula);
            }
            ShareWithBrackets(rule, reading.Budget);
        }
        if (isInherited.Count == 0 && Rules.TrueForAll(rule => rule.Conditions is []))
        {
            throw new UnsuitableException(
                "this grammar has no equations", "write them under their rule, one a line: S.value = A.value + 1");
        }
        foreach (var rule in Rules)
        {
            CheckComplete(rule, reading.Budget);
            CheckUses(rule, reading.Budget);
        }
    }

    public IReadOnlyList<WrittenRule> Written { get; }

    public List<Production> Productions { get; }

    public List<AttributeRule> Rules { get; }

    public Symbol Start => Symbol.Nonterminal(Productions[0].Name);

    /// <summary>The attributes of a nonterminal, and whether each is inherited.</summary>
    public Dictionary<string, bool> AttributesOf(Symbol symbol) => isInherited.At(symbol);

    /// <summary>S.value or δ(S), whichever way the file writes.</summary>
    public string Spell(string symbol, string attribute) =>
        writesFunctions ? $"{attribute}({symbol})" : $"{symbol}.{attribute}";

    private void Define(AttributeRule rule, AttributeUse target, Formula formula)
    {
        var (position, name) = target;
        var symbol = rule.Occurrences[position].Symbol;
        var spelled = Spell(symbol.Name, name);
        if (symbol.IsTerminal)
            throw new NotationException(formula.Place, $"{symbol} is a terminal, so no equation can define {spelled}");
        if (!rule.Equations.TryAdd(target, formula))
            throw new NotationException(formula.Place, $"this rule already defines {spelled}");
        if (!AttributesOf(symbol).TryAdd(name, position > 0) && AttributesOf(symbol)[name] != position > 0)
        {
            throw new NotationException(formula.Place, $"{spelled} is both synthesised and inherited",
                "define an attribute either always for the left side, or always for symbols on the right");
        }
        if (position > 0 && symbol == Start)
        {
            throw new NotationException(
                formula.Place, "the start symbol cannot inherit", "add a new start rule that gives the first value");
        }
    }

    // A symbol in brackets has no name of its own. It inherits the same as the last one that is counted.
    private static void ShareWithBrackets(AttributeRule rule, Budget budget)
    {
        var inherited = rule.Equations.Where(each => each.Key.Position > 0);
        foreach (var (target, formula) in inherited.OrderByDescending(each => each.Key.Position).ToList())
        {
            foreach (var position in rule.OnTheRight[rule.Occurrences[target.Position].Symbol])
            {
                budget.LookUp();
                if (rule.Occurrences[position].IsInBrackets)
                    rule.Equations.TryAdd(target with { Position = position }, formula);
            }
        }
    }

    private void CheckComplete(AttributeRule rule, Budget budget)
    {
        foreach (var (position, (symbol, _, _)) in rule.Occurrences.Index())
        {
            budget.Store(AttributesOf(symbol).Count);
            foreach (var (name, inherited) in AttributesOf(symbol))
            {
                if (inherited == position > 0 && !rule.Equations.ContainsKey(new(position, name)))
                {
                    throw new NotationException(
                        rule.Written.Place!.Value,
                        $"rule {rule.Number}, {rule}, has no equation for {Spell(rule.NameAt(position), name)}");
                }
            }
        }
    }

    private void CheckUses(AttributeRule rule, Budget budget)
    {
        var inConditions = rule.Conditions.SelectMany(each => new[] { each.Test, each.Message }).OfType<Formula>();
        foreach (var formula in rule.Equations.Values.Concat(inConditions))
        {
            foreach (var (position, name) in formula.Uses)
            {
                budget.LookUp(2);
                var symbol = rule.Occurrences[position].Symbol;
                if (symbol.IsTerminal ? !TokenAttributes.Contains(name) : !AttributesOf(symbol).ContainsKey(name))
                    throw Undefined(symbol, name, formula.Place);
            }
        }
    }

    private NotationException Undefined(Symbol symbol, string name, Location place) => new(
        place,
        $"no equation defines {Spell(symbol.Name, name)}",
        symbol.IsTerminal
            ? $"a terminal has the attributes {string.Join(", ", TokenAttributes)}"
            : $"{Spell(symbol.Name, name)} is read as the attribute {name} of {symbol}: "
                + $"write {Spell(symbol.Name, name)} = ... under each rule of {symbol}, or under each that uses it");
}
