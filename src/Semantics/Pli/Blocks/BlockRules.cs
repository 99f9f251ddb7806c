using MiniCompiler.Parser;
using MiniCompiler.Parser.Pli;

namespace MiniCompiler.Semantics.Pli;

/// <summary>What every block does when it is entered and when it is left.</summary>
internal static class BlockRules
{
    // Begin = "BEGIN" ";" Statements End .
    //   Statements.block = the new block;  Statements.group = none, so LEAVE cannot get out
    public static BoundStatement Begin(BeginSyntax node, Context here)
    {
        var block = here.Analysis.Blocks[node.Node.Index];
        var body = Enter(block, node.Body, here with { Block = block, Group = null });
        return here.Join(
            block.PrologueScratch.Uses > 0 ? here.Scratch.Release(here) : null, body,
            Unwind(block, block.Parent, here));
    }

    // outer := units;  link the block's units;  mark where jumps land;  make the variables;  Statements
    public static BoundStatement Enter(Block block, IEnumerable<SyntaxNode> statements, Context here)
    {
        DeclarationRules.ResolveAll(block, here);
        if (AddsUnits(block, here))
            block.OuterUnits = here.Temporary(Code.Address).Variable;
        var own = block.PrologueScratch.Uses > 0 ? new Scratch() : null;
        here = here with { Scratch = own ?? here.Scratch };

        var body = StatementRules.Sequence(statements, here);
        var landings = JumpRules.Landings(block, here);
        return here.Join([
            block.OuterUnits is { } outer ? here.Assign(here.Use(outer), ConditionRules.Units(here)) : null,
            .. block.Units.Values.Select(
                unit => here.Do(here.Call("PliConditions", "Link", here.AddressOf(here.Use(unit))))),
            LabelRules.Activate(block, here),
            landings,
            .. block.Prologue,
            own?.Note(here),
            body,
        ]);
    }

    /// <summary>Ends the ON-units of the blocks from one up to another, or up to the end of the procedure.</summary>
    public static BoundStatement? Unwind(Block from, Block? to, Context here) =>
        from.Outward().TakeWhile(block => block != to && block.Owner == from.Owner)
            .LastOrDefault(block => AddsUnits(block, here)) is { } outermost
            ? here.Assign(ConditionRules.Units(here), here.Use(outermost.OuterUnits!))
            : null;

    // The list of units also tells which blocks a label variable can still lead to.
    private static bool AddsUnits(Block block, Context here) =>
        block.HasOnStatement || (here.Analysis.HasLabelVariables && block.Labels.Count > 0);
}
