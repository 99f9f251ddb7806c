using MiniCompiler.Text;

namespace MiniCompiler.Formal.Attributes;

/// <summary>An attribute of one symbol of a rule.</summary>
/// <param name="Position">0 for the left side; the symbols on the right count from 1.</param>
internal readonly record struct AttributeUse(int Position, string Name);

internal abstract record FormulaItem
{
    internal sealed record Constant(Value Value) : FormulaItem;

    internal sealed record One(AttributeUse Use) : FormulaItem;

    /// <summary>An attribute at all the places of a symbol on the right side, as in <c>sum(Term.value)</c>.</summary>
    internal sealed record Every(HashSet<int> Positions, string Name) : FormulaItem;

    /// <summary>An operator or a function.</summary>
    internal sealed record Operation(string Name, int Arity) : FormulaItem;
}

/// <param name="Postfix">Each operation comes after its operands.</param>
/// <param name="Place">That of its whole equation or condition.</param>
internal sealed record Formula(List<FormulaItem> Postfix, Location Place)
{
    public IEnumerable<AttributeUse> Uses => Postfix.SelectMany(item => item switch
    {
        FormulaItem.One(var use) => [use],
        FormulaItem.Every(var positions, var name) => positions.Select(position => new AttributeUse(position, name)),
        _ => [],
    });
}

/// <summary>What must hold at each node of its rule, for the word to be in the language.</summary>
/// <param name="Message">What to say where it does not.</param>
internal sealed record Condition(Formula Test, Formula? Message);
