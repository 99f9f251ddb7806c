using MiniCompiler.Lexer.Pli;
using MiniCompiler.Parser.Pli;

namespace MiniCompiler.Semantics.Pli;

/// <summary>GO TO, within a procedure and out of one.</summary>
internal static class JumpRules
{
    // GoTo = "GO" "TO" Reference ";" .
    //   the target = the label that Reference names, or that is its value
    public static BoundStatement GoTo(GoToSyntax node, Context here)
    {
        var (first, target) = (node.Target.Parts[0], here.At(node.Target.Span));
        switch (NameRules.Find(node.Target.Parts, here.Block, here.Report))
        {
            case LabelArraySymbol array:
                return LabelRules.Choose(array, first.Arguments, label => To(label, here), target);
            case VariableSymbol { Attributes.Kind: TokenKind.Label } or ProcedureSymbol { Inside.IsFunction: true }:
            case var _ when node.Target.Parts.Count > 1:
                var value = Conversions.ToScalar(ExpressionRules.Scalar(node.Target, here), LabelType.Instance, target);
                return here.Do(here.CallBlamed("PliConditions", "GoTo", value));
        }
        if (NameRules.Require<LabelSymbol>(first.Name, Wanted.Label, here) is not { } plain)
            return here.Join();
        if (first.Arguments.IsPresent)
            here.Report.WrongCount(
                target.Span, plain.Spelling, Counted.Subscript, (0, 0), first.Arguments.Count, plain);
        if (plain.Loop is { } loop && (here.Span.Start < loop.Span.Start || here.Span.End > loop.Span.End))
            here.Report.JumpIntoLoop(first.Name, loop);
        return To(plain, here);
    }

    // A jump from another procedure, or by a label variable, resumes at a mark:
    //   MARK m, landing;  JUMP start;  landing: put back the ON-units;  JUMP label;  start:
    public static BoundStatement? Landings(Block block, Context here)
    {
        List<(Variable Mark, BoundStatement Jump)> ways =
            [.. block.Labels.Where(label => label.Mark is not null)
                .Select(label => (label.Mark!, here.Jump(label.Bound)))];
        if (block.Activation is { } activation)
            ways.Add((activation.Mark, LabelRules.Dispatch(activation, here)));
        if (ways.Count == 0)
            return null;
        List<BoundStatement> marks = [];
        List<BoundStatement?> landings = [];
        var hasUnits = here.Analysis.HasOnUnits || here.Analysis.HasLabelVariables;
        var units = hasUnits ? here.Save(ConditionRules.Units(here), marks) : null;
        foreach (var (mark, jump) in ways)
        {
            var landing = new BoundLabel();
            marks.Add(new BoundMark(here.AddressOf(here.Use(mark)), landing, here.Span));
            landings.AddRange([
                here.Place(landing), units is null ? null : here.Assign(ConditionRules.Units(here), units),
                here.Scratch.Release(here), jump]);
        }
        var start = new BoundLabel();
        return here.Join([.. marks, here.Jump(start), .. landings, here.Place(start)]);
    }

    /// <summary>A variable that lasts as long as the block of a label.</summary>
    public static Variable NewVariable(LabelSymbol label, string part, DataType type, Context here) =>
        DeclarationRules.NewVariable(
            $"{label.Spelling}.{part}", type, label.Name, isGlobal: false, here.Analysis.ContextOf(label.Block));

    private static BoundStatement To(LabelSymbol label, Context here)
    {
        if (label.Block.Owner == here.Block.Owner)
            return here.Join(BlockRules.Unwind(here.Block, label.Block, here), here.Jump(label.Bound));
        if (label.Block.Depth < 0)
            return here.Refuse(here.Report.WrongKind(here.Span, label, Wanted.Procedure));
        label.Mark ??= NewVariable(label, "mark", here.LibraryRecord("Primitives", "Mark"), here);
        return here.Do(here.Call("Primitives", "Resume", here.AddressOf(here.Use(label.Mark))));
    }
}
