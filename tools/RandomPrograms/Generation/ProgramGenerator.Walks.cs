// Loops along arrays, whose elements stand in the body as if they were variables.
namespace MiniCompiler.RandomPrograms.Generation;

internal sealed partial class ProgramGenerator
{
    /// <summary>
    /// A walk along arrays, which may be the same array under several names, at small distances from one another.
    /// Often the body uses nothing else, which is what unrolling and vectorising look for.
    /// </summary>
    private Code? ArrayLoop(Context context)
    {
        var arrays = context.Variables.FindAll(variable => variable.Kind is ArrayKind);
        if (arrays.IsEmpty)
            return null;
        var first = dice.PickLate(arrays);
        var kind = (ArrayKind)first.Kind;
        var trips = (int)(kind.Bounds?.Count ?? ArrayKind.Longest / 2);
        if (!context.Affords(trips * 2))
            return null;
        var alike = arrays.FindAll(array => ((ArrayKind)array.Kind).Bounds is null == kind.Bounds is null
            && (array.Kind == kind || (kind.ExtremeIndex ?? ((ArrayKind)array.Kind).ExtremeIndex) is null)
            && (((ArrayKind)array.Kind).Element == kind.Element || dice.Percent(30)));
        List<Variable> walked = [first, .. Several(1, 3, () => dice.Pick(alike))];
        return kind.Bounds is null ? OpenWalk(context, walked, trips) : FixedWalk(context, walked, isPlain: false);
    }

    private static bool IsVector(Kind kind) => kind is ArrayKind { Element: WholeKind or RealKind, Size: > 12 };

    /// <summary>A long walk of the kind that can be vectorised, unless its arrays overlap.</summary>
    private Code? VectorLoop(Context context)
    {
        var target = Place(context, kind => IsVector(kind) && ((ArrayKind)kind).Bounds is not null, -1, writable: true);
        if (target is null || !context.Affords(target.Kind.Size))
            return null;
        var sources = Several(1, 2, () => Place(context, kind => kind == target.Kind, depth: -1)!);
        return FixedWalk(context, [target, .. sources], isPlain: true);
    }

    private static Variable Element(Variable array, string index) =>
        array with { Text = $"{array.Text}[{index}]", Kind = ((ArrayKind)array.Kind).Element };

    /// <param name="isPlain">The walk goes up by one, and its body is element-wise.</param>
    private Code FixedWalk(Context context, List<Variable> arrays, bool isPlain)
    {
        var allBounds = arrays.ConvertAll(array => ((ArrayKind)array.Kind).Bounds!.Value);
        var bounds = allBounds[0];
        var host = dice.Pick(hosts) is var any && !IsPortable && !isPlain && dice.Percent(40) && any.IsSigned ? any
            : allBounds.TrueForAll(own => own.Low >= 0) && dice.Percent(40) ? Cardinal : Integer;
        host = ((ArrayKind)arrays[0].Kind).ExtremeIndex ?? host;
        var margin = bounds.Count > 6 ? dice.Between(isPlain ? 1 : 0, 4) : 0;
        var count = allBounds.Min(own => own.Count) - margin;
        var range = new Interval(bounds.Low, bounds.Low + Int128.Max(count, 1) - 1);
        var counter = Known(Helper(context, host), host, range);
        var elements = arrays.Zip(allBounds, (array, own) =>
        {
            var offset = own.Low - range.Low + dice.Between(0, (int)Int128.Min(own.Count - range.Count, 4));
            return Element(array, Plus(Read(counter), offset).Text);
        }).ToList();

        var reach = Dares(context, mayOverflow: false) ? range with { High = range.High + 1 } : range;
        reach = reach.Intersect(host.Range);
        var (low, high) = (Limit(context, host, reach, reach.Low), Limit(context, host, reach, reach.High));
        var limits = isPlain || dice.Percent(55)
            ? $"{low} TO {high}"
            : dice.Pick($"{low} TO {high} BY 2", $"{high} TO {low} BY -1");
        var trips = (int)range.Count;
        var body = isPlain ? ElementWise(context, trips, elements) : WalkBody(context, trips, counter, elements);
        return Code.Compound(new($"FOR {counter.Text} := {limits} DO", body), Code.End);
    }

    private Code OpenWalk(Context context, List<Variable> arrays, int trips)
    {
        var host = IsPortable || dice.Percent(60) ? Cardinal : Integer;
        var from = dice.Pick(0, 0, 1);
        var counter = Known(Helper(context, host), host, new(from, ArrayKind.Longest));
        var elements = arrays.ConvertAll(array =>
            Element(array, from == 1 && dice.Percent(50) ? $"{counter.Text} - 1" : counter.Text));
        var high = $"HIGH({arrays[0].Text})";
        var fits = string.Join(" AND ", arrays.Skip(1).Select(array => $"({high} <= HIGH({array.Text}))"));
        var limit = Dares(context, mayOverflow: false) ? $"{high} + 1" : high;
        var limits = IsPortable || dice.Percent(75) ? $"{from} TO {limit}" : $"{limit} TO {from} BY -1";
        var body = WalkBody(context, trips, counter, elements);
        return Code.Compound(new($"IF {fits} THEN FOR {counter.Text} := {limits} DO", body), new("END END;"));
    }

    private List<Code> WalkBody(Context context, int trips, Variable counter, List<Variable> elements)
    {
        if (dice.Percent(40) && context.Affords(trips * CostOfABody))
            return Body(context.Loop(trips, [counter, .. elements]));
        if (dice.Percent(50) && elements[0] is { IsWritable: true, Kind: WholeKind or RealKind })
            return ElementWise(context, trips, elements);
        var scalars = Several(1, 2, () => Place(context, kind => kind is WholeKind or RealKind, depth: -1)!);
        var bare = context.Loop(trips).Pure with
        {
            Variables = [counter, .. scalars, .. elements],
            RecentWholes = [],
            RecentConditions = [],
        };
        bare.Spend(2);
        return [.. Several(1, 2, () => Assignment(bare, kind => kind.Size == 1)).OfType<Code>()];
    }

    private List<Code> ElementWise(Context context, int trips, List<Variable> elements)
    {
        context.Spend(trips);
        return Several(1, 2, () => ElementWise(context, elements));
    }

    /// <summary>An assignment to the first element, made only of operations that vector instructions have.</summary>
    private Code ElementWise(Context context, List<Variable> elements)
    {
        var target = elements[0];
        bool Suits(Kind kind) =>
            kind == target.Kind || kind is WholeKind whole && whole.Host == (target.Kind as WholeKind)?.Host;
        var sources = elements.FindAll(element => Suits(element.Kind));
        var left = dice.PickLate(sources);
        var right = (dice.Percent(30) ? Place(context, Suits, depth: -1) : null) ?? dice.PickLate(sources);
        if (target.Kind is not WholeKind kind)
        {
            var mean = $"({left.Text} {dice.Pick("+", "-")} {right.Text}) {dice.Pick("* 0.5", "/ 3.0")}";
            return Code.Statement($"{target.Text} := {(IsNarrow ? right.Text : mean)}");
        }
        var (x, y) = (Read(left), dice.Percent(20) ? Number(dice.Number(kind.Range), kind.Host) : Read(right));
        Whole[] results =
        [
            y, Binary(x, "+", y, x.Range + y.Range), Binary(x, "-", y, x.Range + -y.Range),
            .. IsFull ? [Bitwise(x, dice.Pick("BAND", "BOR", "BXOR"), y)] : Array.Empty<Whole>(),
        ];
        var fitting = Array.FindAll(results, result => kind.Range.Contains(result.Range));
        return Code.Statement($"{target.Text} := {(fitting is [] ? Constant(kind) : dice.PickLate(fitting).Text)}");
    }
}
