using MiniCompiler.Parser;

namespace MiniCompiler.Semantics.Pli;

/// <summary>What a block keeps for those of its labels that are used as values.</summary>
/// <param name="Unit">Stands in the list of ON-units as long as the block is active.</param>
/// <param name="Serial">A number that no other activation of any block has, with room for a label's below it.</param>
internal sealed record Activation(Variable Unit, Variable Mark, Variable Serial)
{
    public HashSet<LabelSymbol> Targets { get; } = [];
}

/// <summary>
/// Labels as values, and arrays of labels. A value is the serial number of an activation plus the number of the label.
/// It holds no address, so a jump to a block that has ended is found out.
/// </summary>
internal static class LabelRules
{
    public static Value ValueOf(LabelSymbol label, Context here)
    {
        if (!here.Analysis.HasLabelVariables || label.Block.Depth < 0)
            return here.Report.WrongKind(here.Span, label, Wanted.Value);
        if (here.IsStatic)
            return here.Report.NotConstant(here.Span);
        var activation = label.Block.Activation ??= new Activation(
            JumpRules.NewVariable(label, "unit", here.LibraryRecord("PliConditions", "Unit"), here),
            JumpRules.NewVariable(label, "mark", here.LibraryRecord("Primitives", "Mark"), here),
            JumpRules.NewVariable(label, "serial", PlainType.Of(Code.Address), here));
        activation.Targets.Add(label);
        return new Value(
            LabelType.Instance, here.Add(here.Use(activation.Serial), here.Whole(label.Number, Code.Address)));
    }

    public static Value ValueOf(LabelArraySymbol array, SyntaxList<SyntaxNode> subscripts, Context here)
    {
        var chosen = here.Temporary(Code.Address);
        var choice = Choose(array, subscripts, label => here.Assign(chosen, ValueOf(label, here).Code), here);
        return new Value(LabelType.Instance, here.After([choice], chosen));
    }

    // case(i)   becomes   CASE i OF 1: the first label's code | 2: ... END
    public static BoundStatement Choose(
        LabelArraySymbol array, SyntaxList<SyntaxNode> subscripts, Func<LabelSymbol, BoundStatement> use, Context here)
    {
        if (subscripts is not [var subscript])
            return here.Refuse(
                here.Report.WrongCount(here.Span, array.Spelling, Counted.Subscript, (1, 1), subscripts.Count, array));
        HashSet<int> seen = [];
        List<BoundArm> arms = [];
        foreach (var (node, label) in array.Elements)
        {
            if (ExpressionRules.Constant(node, Quantity.Subscript, here.Declaring(array)) is not { } index)
                continue;
            if (seen.Add(index))
                arms.Add(new BoundArm([(index, index)], use(label)));
            else
                here.Report.IndexUsedTwice(node);
        }
        return new BoundCase(ExpressionRules.Word(subscript, here), [.. arms], null, Traps.NoLabel(array), here.Span);
    }

    public static BoundStatement? Activate(Block block, Context here) => block.Activation is var (unit, mark, serial)
        ? here.Assign(
            here.Use(serial),
            here.Call("PliConditions", "Activate", here.AddressOf(here.Use(unit)), here.AddressOf(here.Use(mark))))
        : null;

    /// <summary>Goes on from the mark of an activation to the label that the library has noted.</summary>
    public static BoundStatement Dispatch(Activation activation, Context here)
    {
        var arms = activation.Targets.OrderBy(label => label.Number)
            .Select(label => new BoundArm([(label.Number, label.Number)], here.Jump(label.Bound)));
        return new BoundCase(
            here.LibraryVariable("PliConditions", "label"), [.. arms], null, Traps.NotALabel, here.Span);
    }
}
