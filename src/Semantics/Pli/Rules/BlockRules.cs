using MiniCompiler.Parser;
using MiniCompiler.Parser.Pli;

namespace MiniCompiler.Semantics.Pli;

/// <summary>Procedures, BEGIN blocks and ON-units: entering them, and the ways out of them.</summary>
internal static class BlockRules
{
    public static void Procedure(Block block, Analysis analysis)
    {
        var (syntax, frame) = (block.Node.AsProcedure(), CallRules.Signature(block, analysis));
        var here = analysis.ContextOf(block);
        if (block.Name is null && !syntax.Node.HasError)
            here.Report.BadStatement(
                here.Span, "this procedure has no name", "write it first, as in 'sort: PROCEDURE;'");
        List<BoundStatement> start = [];
        if (block.IsMain && block.Parameters is [var first, ..])
            TakeCommandLine(first, start, here);

        var body = Enter(block, syntax.Body, here);
        var end = here.At(syntax.End.Node.FirstToken.Span);
        var last = block.IsFunction ? end.Fail(Traps.MissingReturn(frame.Procedure)) : Return(null, end);
        if (block.IsMain)
            start.Insert(0, StaticPrologue(here));
        Finish(here.Join([.. start, body, last]), here);
    }

    public static Procedure OnUnit(Block block, Analysis analysis)
    {
        var here = analysis.ContextOf(block);
        TakeStaticLink(here.Frame);
        Finish(here.Join(Enter(block, [block.Node.AsOn().Unit], here), Return(null, here)), here);
        return here.Frame.Procedure;
    }

    /// <summary>
    /// The library passes a static link to every procedure value, even to one that has no use for it.
    /// </summary>
    public static void TakeStaticLink(Frame frame)
    {
        if (frame.Procedure.Parent is null)
            frame.Procedure.Parameters.Add(frame.NewParameter("link", Code.Address));
    }

    /// <summary>The procedure value and its static link.</summary>
    public static BoundExpression[] Closure(Procedure? procedure, Context here) =>
    [
        procedure is null ? here.Whole(0, Code.Address) : new BoundProcedureValue(procedure, Code.Address, here.Span),
        procedure?.Parent is { } parent ? new BoundFrame(parent, Code.Address, here.Span) : here.Whole(0, Code.Address),
    ];

    // Begin = "BEGIN" ";" Statements End .
    public static BoundStatement Begin(BeginSyntax node, Context here)
    {
        var block = here.Analysis.Blocks[node.Node.Index];
        var body = Enter(block, node.Body, here with { Block = block, Group = null });
        return here.Join(
            block.PrologueScratch.Uses > 0 ? here.Scratch.Release(here) : null, body,
            Unwind(block, block.Parent, here));
    }

    // Return = "RETURN" ["(" Expression ")"] ";" .
    public static BoundStatement Return(ReturnSyntax node, Context here)
    {
        var (owner, frame) = (here.Block.Owner, here.Frame);
        if (owner.Kind == BlockKind.OnUnit)
            here.Report.BadReturn(here.Span, "RETURN cannot leave an ON-unit; use GO TO, or let the unit end");
        else if (node.Value.IsAbsent && owner.IsFunction)
            here.Report.BadReturn(here.Span, $"'{frame.Procedure.Name}' is a function, so RETURN needs a value");
        else if (node.Value.IsPresent && !owner.IsFunction)
            here.Report.BadReturn(here.Span, "the main procedure cannot return a value");
        if (node.Value.IsAbsent || frame.Result is not { } type)
            return Return(null, here);
        var value = ExpressionRules.Scalar(node.Value, here);
        return frame.ResultAddress is { } address
            ? here.Join(
                Storage.Store(here.Follow(here.Use(address), Scalar.None), type, null, value, here), Return(null, here))
            : Return(Conversions.ToScalar(value, type, here), here);
    }

    // GoTo = "GO" "TO" name ";" .
    public static BoundStatement GoTo(GoToSyntax node, Context here)
    {
        if (node.Target.Parts is not [{ Arguments.IsAbsent: true, Name: var name }])
        {
            var isRefused = NameRules.Find(node.Target.Parts[0].Name, here.Block) is { IsFaulty: true };
            return isRefused ? here.Join() : here.Refuse(here.Report.NotSupported(node.Target.Span, "an array of labels"));
        }
        if (NameRules.Require<LabelSymbol>(name, "label", here) is not { } label)
            return here.Join();
        if (label.Loop is { } loop && (name.Span.Start < loop.Span.Start || name.Span.End > loop.Span.End))
            here.Report.BadJump(
                name.Span, "GO TO cannot enter a loop from outside",
                new("the loop starts here", loop.FirstToken.Location));
        if (label.Block.Owner == here.Block.Owner)
            return here.Join(Unwind(here.Block, label.Block, here), here.Jump(label.Bound));

        var type = here.LibraryRecord("Primitives", "Mark");
        label.Mark ??= DeclarationRules.NewVariable(
            $"{label.Spelling}.mark", type, label.Name, isGlobal: false, here.Analysis.ContextOf(label.Block));
        return here.Do(here.Call("Primitives", "Resume", here.AddressOf(here.Use(label.Mark))));
    }

    /// <summary>The prologue of a block and its statements.</summary>
    private static BoundStatement Enter(Block block, IEnumerable<SyntaxNode> statements, Context here)
    {
        foreach (var symbol in block.Symbols.OfType<VariableSymbol>().Where(symbol => symbol.Parent is null).ToList())
            DeclarationRules.Resolve(symbol, here);
        if (block.HasOnStatement)
            block.OuterUnits = here.Temporary(Code.Address).Variable;
        var own = block.PrologueScratch.Uses > 0 ? new Scratch() : null;
        here = here with { Scratch = own ?? here.Scratch };

        var body = StatementRules.Sequence(statements, here);
        var landings = Landings(block, here);
        return here.Join([
            block.OuterUnits is { } outer ? here.Assign(here.Use(outer), ConditionRules.Units(here)) : null,
            .. block.Units.Values.Select(
                unit => here.Do(here.Call("PliConditions", "Link", here.AddressOf(here.Use(unit))))),
            landings,
            .. block.Prologue,
            own?.Note(here),
            body,
        ]);
    }

    // A jump from another procedure resumes at a mark:
    //   MARK m, landing;  JUMP start;  landing: put back the ON-units;  JUMP label;  start:
    private static BoundStatement? Landings(Block block, Context here)
    {
        var labels = block.Symbols.OfType<LabelSymbol>().Where(label => label.Mark is not null).ToList();
        if (labels.Count == 0)
            return null;
        List<BoundStatement> marks = [];
        List<BoundStatement?> landings = [];
        var units = here.Analysis.HasOnUnits ? here.Save(ConditionRules.Units(here), marks) : null;
        foreach (var label in labels)
        {
            var landing = new BoundLabel();
            marks.Add(new BoundMark(here.AddressOf(here.Use(label.Mark!)), landing, here.Span));
            landings.AddRange([
                here.Place(landing), units is null ? null : here.Assign(ConditionRules.Units(here), units),
                here.Scratch.Release(here), here.Jump(label.Bound)]);
        }
        var start = new BoundLabel();
        return here.Join([.. marks, here.Jump(start), .. landings, here.Place(start)]);
    }

    /// <summary>Ends the ON-units of the blocks from one up to another, or up to the end of the procedure.</summary>
    private static BoundStatement? Unwind(Block from, Block? to, Context here) =>
        from.Outward().TakeWhile(block => block != to && block.Owner == from.Owner)
            .LastOrDefault(block => block.HasOnStatement) is { } outermost
            ? here.Assign(ConditionRules.Units(here), here.Use(outermost.OuterUnits!))
            : null;

    private static BoundBlock Return(BoundExpression? value, Context here)
    {
        var slot = new BoundStatement[1];
        here.Frame.Returns.Add(release =>
        {
            List<BoundStatement> steps = [];
            var unwind = Unwind(here.Block, null, here);
            var result = value is null || (unwind is null && release is null) ? value : here.Save(value, steps);
            var finish = here.Block.Owner.IsMain ? ConditionRules.Finish(here) : null;
            slot[0] = here.Join([.. steps, finish, unwind, release, new BoundReturn(result, here.Span)]);
        });
        return new BoundBlock(slot, here.Span);
    }

    private static void Finish(BoundStatement body, Context here)
    {
        var release = here.Frame.UsesScratch && !here.Frame.Procedure.RunsOnce ? here.Scratch.Release(here) : null;
        here.Frame.Returns.ForEach(complete => complete(release));
        here.Frame.Procedure.Body = here.Join(here.Scratch.Note(here), body);
    }

    private static BoundStatement StaticPrologue(Context here)
    {
        var steps = here.Join(here.Analysis.StaticPrologue);
        if (here.Frame.Procedure.RunsOnce)
            return steps;
        var name = here.Block.Node.FirstToken;
        var isDone = here.Use(DeclarationRules.NewVariable("started", StringType.Boolean, name, isGlobal: true, here));
        return here.If(here.Not(isDone), here.Join(here.Assign(isDone, here.Truth(true)), steps));
    }

    // Nothing calls the main procedure with arguments, so it makes its own dummy.
    private static void TakeCommandLine(VariableSymbol parameter, List<BoundStatement> steps, Context here)
    {
        var procedure = here.Frame.Procedure;
        if (parameter.IsFaulty)
            return;
        if (here.Block.Parameters.Count > 1 || !procedure.RunsOnce
            || parameter is not { Type: StringType { IsBit: false }, Axes: [], Storage: StorageClass.Parameter })
        {
            here.Report.NotSupported(
                here.Block.Node.AsProcedure().Parameters[0].Span, "this list of parameters for the main procedure",
                "it may have one CHARACTER parameter, which gets the command line");
            return;
        }
        steps.Add(here.Do(here.CallTaking("PliInput", "GetArguments", here.Whole(1))));
        var cells = procedure.Parameters.ConvertAll(
            cell => DeclarationRules.NewVariable(cell.Name, cell.Type, parameter.Name, isGlobal: true, here));
        procedure.Parameters.Clear();
        parameter.Address = here.Use(cells[0]);
        if (cells is [_, var length])
            parameter.Length = here.Use(length);
        var dummy = ArgumentList.Dummy(GetRules.Item(here), parameter.Type, here);
        steps.AddRange(cells.Zip(dummy, (cell, code) => here.Assign(here.Use(cell), code)));
    }
}
