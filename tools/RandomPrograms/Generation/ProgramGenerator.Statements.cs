// Statements other than loops and calls.
namespace MiniCompiler.RandomPrograms.Generation;

internal sealed partial class ProgramGenerator
{
    private int ExpressionDepth => dice.Pick(0, 1, 1, 2, 2, IsNarrow ? 1 : 3);

    private List<Code> Block(Context context, int statements) =>
        [.. Enumerable.Range(0, statements).Select(_ => Statement(context))];

    private List<Code> Body(Context context) =>
        Block(context, dice.Between(1, context.Nesting > 2 || IsNarrow ? 2 : 4));

    private Code Statement(Context context)
    {
        context.Spend(1);
        var nesting = context.Nesting < 4 && dice.Percent(100 - 20 * context.Nesting) ? 1 : 0;
        var own = dice.Percent(75) ? context.Pure : context;
        return dice.Choose("statement",
            (26, () => Assignment(own, kind => kind is WholeKind)),
            (12, () => Assignment(own, kind => kind is not (WholeKind or ArrayKind { Bounds: null }))),
            (5, () => Step(context.Pure)),
            (2, () => Exchange(context.Pure)),
            (2, () => ChangeSetOrString(own)),
            (3, () => Observe(context.Pure)),
            (3, () => GuardedArithmetic(context.Pure)),
            (8, () => CallStatement(context)),
            (2, () => CallThroughVariable(context)),
            (2, () => Leave(context)),
            (2, () => Abandon(context.Pure)),
            (3, () => OverflowInLoop(context)),
            (4, () => OverlappingCopy(context.Pure)),
            (4, () => Selection(context.Pure)),
            (7 * nesting, () => If(context)),
            (4 * nesting, () => RangeGuard(context)),
            (2 * nesting, () => Case(context)),
            (2 * nesting, () => With(context)),
            (2 * nesting, () => ThroughPointer(context)),
            (3 * nesting, () => Overlay(context)),
            (5 * nesting, () => For(context)),
            (5 * nesting, () => CountedLoop(context)),
            (7 * nesting, () => ArrayLoop(context)),
            (4, () => VectorLoop(context)),
            (3 * nesting, () => RecklessLoop(context)));
    }

    private Code? Assignment(Context context, Func<Kind, bool> isWanted)
    {
        if (Place(context, isWanted, depth: 1, writable: true) is not { } place)
            return null;
        var value = Value(context, place.Kind, ExpressionDepth);
        if (value == place.Text)
            value = Value(context, place.Kind, depth: 2);
        return Code.Statement($"{place.Text} := {value}");
    }

    private Variable? WritableWhole(Context context) =>
        Place(context, kind => kind is WholeKind, depth: 0, writable: true);

    // IF x <= high - n THEN INC(x, n) ELSE x := low END, and its mirror image.
    private Code? Step(Context context)
    {
        if (WritableWhole(context) is not { Kind: WholeKind kind, Text: var place })
            return null;
        var (range, host) = (kind.Range, kind.Host);
        var step = Int128.Min(dice.Pick(1, 1, 1, 2, 7), range.Count - 1);
        var margin = Dares(context) ? step - 1 : step;
        var (test, change, restart) = dice.Percent(60)
            ? ($"{place} <= {Literal(range.High - margin, host)}", "INC", range.Low)
            : ($"{place} >= {Literal(range.Low + margin, host)}", "DEC", range.High);
        return Code.Compound(
            new($"IF {test} THEN", Code.Statement(step == 1 ? $"{change}({place})" : $"{change}({place}, {step})")),
            new("ELSE", Code.Statement($"{place} := {Literal(restart, host)}")),
            Code.End);
    }

    // A choice between two plain values, which needs no branch.
    private Code? Selection(Context context)
    {
        if (Place(context, kind => kind.Size == 1, depth: -1, writable: true) is not { } target)
            return null;
        Code Assign() => Code.Statement($"{target.Text} := {Value(context, target.Kind, depth: 0)}");
        return dice.Percent(50)
            ? Code.If(Condition(context, 0), Assign())
            : Code.Compound(Code.Free($"IF {Condition(context, 0)} THEN", Assign()), new("ELSE", Assign()), Code.End);
    }

    // Rotating variables makes cycles among the moves at the head of a loop.
    private Code? Exchange(Context context)
    {
        if (Place(context, kind => kind is not ArrayKind { Bounds: null }, depth: 0, writable: true) is not { } first)
            return null;
        var helper = Helper(context, first.Kind);
        var others = Several(1, 3, () => Place(context, kind => kind == first.Kind, depth: 0, writable: true)!.Text);
        string[] ring = [helper, first.Text, .. others, helper];
        return Code.Compound(ring.Zip(ring[1..], (target, source) => new Code($"{target} := {source};")));
    }

    private Code? OverlappingCopy(Context context)
    {
        if (Place(context, kind => kind is RecordKind { Overlaps: true }, depth: 0, writable: true) is not { } record)
            return null;
        var fields = ((RecordKind)record.Kind).Fields;
        var (target, source) = dice.Percent(60) ? (fields[^1], fields[0]) : (fields[0], fields[^1]);
        return Code.Statement($"{record.Text}.{target.Text} := {record.Text}.{source.Text}");
    }

    private Code? ChangeSetOrString(Context context)
    {
        var place = Place(context, kind => kind is SetKind || IsString(kind) && !IsPortable, depth: 1, writable: true);
        if (place is null)
            return null;
        if (place.Kind is SetKind set)
            return Code.Statement($"{dice.Pick("INCL", "EXCL")}({place.Text}, {Member(context, set.Members, 1)})");
        context.Spend(20);
        var source = dice.Percent(50) ? StringLiteral(6) : Place(context, IsString, depth: 0)!.Text;
        return Code.Statement(dice.Pick(
            $"Strings.Append({source}, {place.Text})", $"Strings.Assign({source}, {place.Text})",
            $"Strings.Delete({place.Text}, {dice.Between(0, 3)}, 2)", $"Strings.Capitalize({place.Text})"));
    }

    private Code Observe(Context context)
    {
        var place = Place(context, kind => kind.Size == 1, depth: 0)!;
        return dice.Percent(50)
            ? Code.Compound(Checksum(context, place))
            : Code.Statement($"Mix({Varying(context, LongInt, ExpressionDepth)})");
    }

    // Operations that only the relation between their operands keeps from failing.
    private Code? GuardedArithmetic(Context context)
    {
        if (WritableWhole(context) is not { Kind: WholeKind kind, Text: var target })
            return null;
        var host = kind.Host;
        var (x, y) = (Varying(context, host, 0), Varying(context, host, 0));
        var (most, slip) = (Literal(host.Range.High, host), Dares(context));
        var natural = host.Range with { Low = 0 };
        var (guard, result) = dice.Between(0, 4) switch
        {
            0 => ($"({y} >= 0) AND ({x} {(slip ? "#" : ">=")} {y})", Binary(x, "-", y, natural)),
            1 => ($"({y} >= 0) AND ({x} <= {most} - {y})", Binary(x, "+", y, host.Range)),
            2 => ($"{y} {(slip ? ">=" : ">")} 0", Binary(x, dice.Pick("DIV", "MOD"), y, host.Range)),
            3 => ($"{x} {(slip ? "<=" : "<")} {y}", Plus(x, 1) with { Range = host.Range }),
            _ => ($"({x} >= 0) AND ({y} > 0) AND ({x} <= {most} DIV {y})", Binary(x, "*", y, natural)),
        };
        return Code.If(guard, Code.Statement($"{target} := {Fit(result, host, kind.Range)}"));
    }

    private Code? Leave(Context context)
    {
        var jump = context switch
        {
            { CanExit: true } => "EXIT",
            { CanBreak: true } when !IsPortable && dice.Percent(70) => "BREAK",
            { Routine.MayReturn: true } => Return(context),
            _ => null,
        };
        return jump is null
            ? null
            : Code.If($"{Condition(context, 1)} AND {Condition(context, 1)}", Code.Statement(jump));
    }

    private string Return(Context context) =>
        context.Routine.Result is { } result ? $"RETURN {Value(context, result, ExpressionDepth)}" : "RETURN";

    private Code If(Context context)
    {
        var own = dice.Percent(80) ? context.Pure : context;
        List<Code> parts = [Code.Free($"IF {Condition(own, ExpressionDepth)} THEN", Body(context.Inner()))];
        while (dice.Percent(20))
            parts.Add(Code.Free($"ELSIF {Condition(own, 1)} THEN", Body(context.Inner())));
        if (dice.Percent(50))
            parts.Add(new("ELSE", Body(context.Inner())));
        return Code.Compound([.. parts, Code.End]);
    }

    // t := x; IF (t >= low) AND (t <= high) THEN ... END, where the body counts on those bounds.
    private Code RangeGuard(Context context)
    {
        var host = dice.Pick(hosts);
        var array = Place(context, kind => kind is ArrayKind { Bounds: not null }, depth: -1);
        var range = (array?.Kind as ArrayKind)?.Bounds is { } bounds && host.Range.Contains(bounds)
            ? bounds
            : Window(host, dice.Between(1, 20));
        var near = new Interval(range.Low - 3, range.High + 3).Intersect(host.Range);
        var helper = Helper(context, host);
        var start = Code.Free($"{helper} := {Within(context, host, dice.Percent(70) ? near : host.Range, 2)};");
        var body = Body(context.Inner(Known(helper, host, range)));

        var tested = Dares(context) ? (range with { High = range.High + 1 }).Intersect(host.Range) : range;
        var (low, high) = (Literal(tested.Low, host), Literal(tested.High, host));
        var clamp = $"IF {helper} < {low} THEN {helper} := {low} ELSIF {helper} > {high} THEN {helper} := {high} END;";
        return dice.Between(0, 3) switch
        {
            0 => Code.Compound(start, new(clamp, body)),
            1 => Code.Compound(start, new($"IF ({helper} < {low}) OR ({high} < {helper}) THEN", Body(context.Inner())),
                new("ELSE", body), Code.End),
            _ => Code.Compound(start, new($"IF ({helper} >= {low}) AND ({helper} <= {high}) THEN", body), Code.End),
        };
    }

    private Code Case(Context context)
    {
        var host = dice.Pick(hosts);
        var spacing = host.Bits > 8 ? dice.Pick(1, 1, 1, 3, 40) : 1;
        var range = Window(host, dice.Between(2, 14) * spacing);
        var hasElse = spacing > 1 || dice.Percent(50);
        var values = hasElse ? new Interval(range.Low - 2, range.High + 2).Intersect(host.Range) : range;
        var helper = Helper(context, host);
        List<Code> parts =
            [Code.Free($"{helper} := {Within(context, host, values, 2, isIndex: true)};"), new($"CASE {helper} OF")];
        for (var low = range.Low; low <= range.High; low += spacing)
        {
            var arm = new Interval(low, Int128.Min(low + dice.Pick(0, 0, 0, 1, 3), range.High));
            var labels = Literal(arm.Low, host) + (arm.Count > 1 ? $"..{Literal(arm.High, host)}" : "");
            var inner = context.Inner(Known(helper, host, arm)) with { Nesting = context.Nesting + 3 };
            if (!hasElse || low == range.Low || dice.Percent(80))
                parts.Add(new($"{(low == range.Low ? " " : "|")} {labels}:", Block(inner, 1)));
            low = arm.High;
        }
        if (hasElse)
            parts.Add(new("ELSE", Body(context.Inner())));
        return Code.Compound([.. parts, Code.End]);
    }

    private Code? With(Context context)
    {
        if (Place(context, kind => kind is RecordKind, depth: 1, writable: true) is not { } record)
            return null;
        var fields = ((RecordKind)record.Kind).Fields;
        // An outer WITH on the same type is hidden now, with all that was known of its fields.
        var outer = context with { Variables = context.Variables.RemoveAll(fields.Contains) };
        return Code.Compound(Code.Free($"WITH {record.Text} DO", Body(outer.Inner(fields))), Code.End);
    }

    // A pointer that is known only here, and so may point to a local variable, or to a block that is given back.
    private Code ThroughPointer(Context context)
    {
        var target = Place(context, kind => kind is not ArrayKind { Bounds: null }, depth: 1, writable: true)!;
        var pointer = Helper(context, new PointerKind($"POINTER TO {target.Kind.Name}", target.Kind));
        var body = Body(context.Inner(new Variable($"{pointer}^", target.Kind)));
        if (dice.Percent(25))
        {
            return Code.Compound(new($"NEW({pointer}); {pointer}^ := {target.Text};", body),
                new($"{target.Text} := {pointer}^; DISPOSE({pointer});"));
        }
        var other = Dares(context, mayOverflow: false)
            ? "NIL"
            : $"ADR({Place(context, kind => kind == target.Kind, depth: 0, writable: true)!.Text})";
        return Code.Compound(new($"{pointer} := ADR({target.Text});"),
            Code.Free($"IF {Condition(context, 1)} THEN {pointer} := {other} END;", body));
    }

    // A second view of the same bytes: the tail of an array as an array, or a number as one of another type.
    private Code? Overlay(Context context)
    {
        Func<Kind, bool> suits = IsFull && dice.Percent(30)
            ? kind => kind is WholeKind whole && whole.Range == whole.Host.Range
            : kind => kind is ArrayKind { Bounds.Count: var count, ExtremeIndex: null } && count > 4;
        var place = Place(context.Pure, suits, depth: 0, writable: true);
        if (place is null)
            return null;
        Kind view;
        var address = $"ADR({place.Text})";
        if (place.Kind is ArrayKind { Bounds: { } bounds } array)
        {
            var start = Fit(Operand(context.Pure, Integer, 0), Integer, bounds with { High = bounds.Low + 3 });
            view = ArrayOf(array.Element, new(0, bounds.Count - 4));
            address = $"ADR({place.Text}[{start}])";
        }
        else
        {
            var host = dice.Pick(Array.FindAll(hosts, host => host.Bits <= ((WholeKind)place.Kind).Host.Bits));
            view = new WholeKind(host.Name, host, host.Range);
        }
        var pointer = Helper(context, new PointerKind($"POINTER TO {view.Name}", view));
        var alias = new Variable($"{pointer}^", view);
        var inner = context.Inner(alias);
        var walk = view is ArrayKind && context.Affords(2 * view.Size)
            ? FixedWalk(inner, dice.Percent(50) ? [place, alias] : [alias, place], isPlain: IsVector(view))
            : null;
        return Code.Compound(new Code($"{pointer} := {address};", walk is null ? Body(inner) : [walk]));
    }

    /// <summary>Some neighbouring numbers: near zero, or at one end of the type.</summary>
    private Interval Window(Host host, int count)
    {
        var low = dice.Between(0, 9) switch
        {
            0 => host.Range.Low,
            1 => host.Range.High - count + 1,
            2 => dice.Number(host.Range),
            _ => dice.Pick(0, 0, 1, 1, -count / 2, -count),
        };
        low = Int128.Max(host.Range.Low, Int128.Min(low, host.Range.High - count + 1));
        return new Interval(low, low + count - 1).Intersect(host.Range);
    }
}
