using MiniCompiler.Lexer.Pli;
using MiniCompiler.Parser;
using MiniCompiler.Parser.Pli;

namespace MiniCompiler.Semantics.Pli;

/// <summary>DO groups and loops, also those inside a list of data.</summary>
internal static class LoopRules
{
    public static bool IsLoop(DoSyntax node) =>
        node.Forever.IsPresent || node.Tests.IsPresent || node.Iteration.IsPresent;

    // Do = "DO" ["FOREVER" | Test {Test} | Iteration] ";" Statements End .
    //   Statements.group = this one, with its labels
    public static BoundStatement Do(DoSyntax node, SyntaxToken[] labels, Context here)
    {
        var group = new Group(labels, IsLoop(node), here.Group);
        here = here with { Group = group };
        var endless = new Pass(here.Join(), null, null, here.Join());
        var loop = node.Iteration.IsPresent ? Iterate(node.Iteration, Body, here)
            : node.Tests.IsPresent ? Assemble([Tests(Clauses(node.Tests, here), endless, here)], Body(), here)
            : node.Forever.IsPresent ? new BoundLoop(Body(), here.Span)
            : Body();
        return here.Join(loop, here.Place(group.Exit));

        BoundStatement Body() => here.Join(StatementRules.Sequence(node.Body, here), here.Place(group.Next));
    }

    // Leave = ("LEAVE" | "ITERATE") [name] ";" .
    //   the target = the end, or the next pass, of the group with that label, or else of the innermost loop
    public static BoundStatement Leave(LeaveSyntax node, Context here)
    {
        var group = here.Group;
        while (group is not null
            && !(node.Label.IsAbsent ? group.IsLoop : group.Labels.Any(label => label.Name == node.Label.Name)))
            group = group.Outer;
        if (group is not null && node.Keyword.Kind == TokenKind.Leave)
            return here.Jump(group.Exit ??= new BoundLabel());
        if (group is not null)
            return here.Jump(group.Next ??= new BoundLabel());
        if (node.Node.Tree.Damage is null)
            here.Report.NothingToLeave(node);
        return here.Join();
    }

    // Iteration = Reference "=" Specification {"," Specification} .
    public static BoundStatement Iterate(IterationSyntax node, Func<BoundStatement> translateBody, Context here)
    {
        here = here.Single.At(node.Span);
        var control = node.Node.HasError
            ? null
            : Target.Of(NameRules.Variable(node.Control, here), here.At(node.Control.Span))?.Reference;
        if (control is null || ExpressionRules.Load(control, here.At(node.Control.Span)).IsError)
            return translateBody();
        List<BoundStatement> steps = [];
        control = control.Pin(steps, here);
        var passes = node.Specifications.Select(specification => Specification(specification, control, here)).ToList();
        return here.Join([.. steps, Assemble(passes, translateBody(), here)]);
    }

    private static Dictionary<TokenKind, SyntaxNode> Clauses(SyntaxList<ClauseSyntax> nodes, Context here)
    {
        Dictionary<TokenKind, SyntaxNode> clauses = [];
        foreach (var node in nodes)
        {
            if (!clauses.TryAdd(node.Keyword.Kind, node.Value))
                here.Report.GivenTwice(node.Keyword);
            var ways = clauses.Keys.Count(kind => kind is TokenKind.Repeat or TokenKind.Upthru or TokenKind.Downthru);
            if (ways + (clauses.ContainsKey(TokenKind.To) || clauses.ContainsKey(TokenKind.By) ? 1 : 0) > 1)
            {
                here.Report.TwoWaysToStep(node.Keyword);
                break;
            }
        }
        return clauses;
    }

    private static Pass Tests(Dictionary<TokenKind, SyntaxNode> clauses, Pass pass, Context here)
    {
        if (clauses.TryGetValue(TokenKind.While, out var before))
        {
            var test = ExpressionRules.Test(before, here);
            test = pass.Before is null ? test : here.Binary(Operator.And, pass.Before, test);
            pass = pass with { Before = test, Counting = null };
        }
        if (clauses.TryGetValue(TokenKind.Until, out var after))
        {
            var test = ExpressionRules.Test(after, here);
            test = pass.Until is null ? test : here.Binary(Operator.Or, test, pass.Until);
            pass = pass with { Until = test, Counting = null };
        }
        return pass;
    }

    // Specification = Expression {("TO" | "BY" | "REPEAT" | "UPTHRU" | "DOWNTHRU") Expression | Test} .
    //   the first value, the limit and the step are evaluated once, in that order
    private static Pass Specification(SpecificationSyntax node, Reference control, Context here)
    {
        var clauses = Clauses(node.Clauses, here);
        var (steps, uses) = (new List<BoundStatement>(), here.Scratch.Uses);
        var first = ExpressionRules.Scalar(node.First, here);
        var (isUp, isDown) = (clauses.ContainsKey(TokenKind.Upthru), clauses.ContainsKey(TokenKind.Downthru));
        var limitKind = isUp ? TokenKind.Upthru : isDown ? TokenKind.Downthru : TokenKind.To;
        var counts = clauses.ContainsKey(limitKind) || clauses.ContainsKey(TokenKind.By);
        first = counts ? here.Save(Strings.Before(first, node.Clauses[0], node.Clauses[^1], here), steps) : first;
        var isOrdinal = control.Type is OrdinalType && (isUp || isDown);
        var limit = Operand(limitKind);
        var step = Operand(TokenKind.By) ?? Arithmetic.Digit(isDown ? -1 : 1, here);
        steps.Add(control.Store(first, here));
        var start = here.Join([here.Scratch.Uses > uses ? here.Scratch.Release(here) : null, .. steps]);

        if (clauses.TryGetValue(TokenKind.Repeat, out var next))
        {
            var repeat = Scratch.Tidy(here, () => control.Store(ExpressionRules.Scalar(next, here), here));
            return Tests(clauses, new Pass(start, null, null, repeat), here);
        }
        if (!counts)
            return Tests(clauses, new Pass(start, null, here.Truth(true), here.Join()), here);

        var advance = Scratch.Tidy(here, () => control.Store(
            isOrdinal
                ? OrdinalRules.Neighbour(control.Load(here), isDown ? -1 : 1, here)
                : OperatorRules.Apply(TokenKind.Plus, control.Load(here), step, here),
            here));
        if (limit is null)
            return Tests(clauses, new Pass(start, null, null, advance), here);
        if (isUp || isDown)
        {
            var isLast = Compare(isUp ? Operator.GreaterOrEqual : Operator.LessOrEqual);
            return Tests(clauses, new Pass(start, null, isLast, advance), here);
        }
        var falls = step.Code.Constant is { } bits
            ? here.Truth(bits < 0)
            : Arithmetic.Compare(Operator.Less, step, Arithmetic.Digit(0, here), here);
        var pass = new Pass(
            start, here.Choose(falls, Compare(Operator.GreaterOrEqual), Compare(Operator.LessOrEqual)), null, advance);
        return Tests(clauses, pass with { Counting = Counting(control, first, limit, step, here) }, here);

        Value? Operand(TokenKind kind)
        {
            if (!clauses.TryGetValue(kind, out var operand))
                return null;
            var value = ExpressionRules.Scalar(operand, here);
            var isKept = isOrdinal || value.Type is BinaryFractionType
                || (value.Type is PointerType && kind == limitKind);
            return here.Save(isKept ? value : Conversions.ToArithmetic(value, here.At(operand.Span)), steps);
        }

        BoundExpression Compare(Operator relation) => OperatorRules.Compare(relation, control.Load(here), limit!, here);
    }

    /// <summary>
    /// The loop as a FOR of Modula-2, if its variable is sure to hold the limit. That needs no check in each pass.
    /// </summary>
    private static BoundFor? Counting(Reference control, Value first, Value limit, Value step, Context here)
    {
        if (control is not { Type: FixedType { IsBinary: true, IsUnsigned: false, Size: >= 4 } type, Subscripts: [] }
            || control.Symbol.Root.Storage is StorageClass.Overlay or StorageClass.Based
            || step is not { Type: FixedType { Scale: 0 }, Code.Constant: 1 or -1 }
            || limit.Type is not FixedType { Scale: 0 }
            || (limit.Code.Constant is { } last ? type.Scalar.Wrap(last) != last : limit.Code.Type != type.Scalar))
        {
            return null;
        }
        var place = control.Locate(here);
        var from = Conversions.ToFixed(first, type, here) as BoundConstant ?? (BoundExpression)place;
        return new BoundFor(
            place, from, here.Convert(limit.Code, type.Scalar), step.Code.Constant!.Value, here.Join(), here.Span);
    }

    private static BoundStatement Assemble(List<Pass> passes, BoundStatement body, Context here)
    {
        if (passes is not [var pass])
            return InTurn(passes, body, here);

        // The variable ends one step past the limit, unless the loop made no pass.
        if (pass.Counting is { } counting)
            return here.Join(pass.Start, here.If(pass.Before!, here.Join(counting with { Body = body }, pass.Advance)));
        var exit = pass.Until is null ? null : new BoundLabel();
        body = here.Join(body, exit is null ? null : here.If(pass.Until!, here.Jump(exit)), pass.Advance);
        return here.Join(
            pass.Start,
            pass.Before is null ? new BoundLoop(body, here.Span) : new BoundWhile(pass.Before, body, here.Span),
            here.Place(exit));
    }

    // Several specifications share one body. State 2k starts the kth, and state 2k + 1 takes its next step:
    //   LOOP  CASE state OF ... ELSE EXIT END;  body;  again:  END
    private static BoundStatement InTurn(List<Pass> passes, BoundStatement body, Context here)
    {
        var (state, again, exit) = (here.Temporary(Scalar.Int32), new BoundLabel(), new BoundLabel());
        List<BoundArm> arms = [];
        void AddArm(int label, params BoundStatement?[] steps) => arms.Add(new([(label, label)], here.Join(steps)));

        foreach (var (k, pass) in passes.Index())
        {
            var toNext = here.Join(here.Assign(state, here.Whole(2 * (k + 1))), here.Jump(again));
            var test = pass.Before is null ? null : here.If(here.Not(pass.Before), toNext);
            var isOnce = pass.Until?.Constant == 1;
            AddArm(2 * k, pass.Start, here.Assign(state, here.Whole((2 * k) + (isOnce ? 2 : 1))), test);
            if (!isOnce)
                AddArm((2 * k) + 1, pass.Until is null ? null : here.If(pass.Until, toNext), pass.Advance, test);
        }
        var choice = new BoundCase(state, [.. arms], here.Jump(exit), null, here.Span);
        return here.Join(
            here.Assign(state, here.Whole(0)), new BoundLoop(here.Join(choice, body, here.Place(again)), here.Span),
            here.Place(exit));
    }

    /// <summary>One specification: Start; then, while Before holds: the body, stop if Until holds, Advance.</summary>
    private sealed record Pass(
        BoundStatement Start, BoundExpression? Before, BoundExpression? Until, BoundStatement Advance)
    {
        public BoundFor? Counting { get; init; }
    }
}
