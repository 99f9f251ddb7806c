// Designators, and expressions of all types but the whole numbers.
namespace MiniCompiler.RandomPrograms.Generation;

internal sealed partial class ProgramGenerator
{
    private const int MostSelectors = 4;
    private static readonly string[] Relations = ["<", "<=", ">", ">=", "=", "#"];

    /// <summary>A real expression, and a bound on its magnitude.</summary>
    private readonly record struct RealValue(string Text, double Bound);

    private static bool IsString(Kind kind) => (kind as ArrayKind)?.Element == Character;

    /// <summary>A variable, or a part of one, of a wanted kind.</summary>
    /// <param name="depth">The depth left for index expressions; below 0, there is no index at all.</param>
    private Variable? Place(Context context, Func<Kind, bool> isWanted, int depth, bool writable = false)
    {
        var selectors = depth < 0 ? 0 : MostSelectors;
        var roots = context.Variables.FindAll(root =>
            (root.IsWritable || !writable) && root.Kind.Leads(isWanted, selectors));
        if (roots.IsEmpty)
            return null;
        var place = dice.PickLate(roots);
        while (true)
        {
            var goesOn = selectors > 0 && place.Kind.Parts.Any(part => part.Leads(isWanted, selectors - 1));
            if (isWanted(place.Kind) && (!goesOn || dice.Percent(60)))
                return place;
            selectors--;
            place = Select(context, place, part => part.Leads(isWanted, selectors), depth);
        }
    }

    private Variable Select(Context context, Variable place, Func<Kind, bool> isUseful, int depth)
    {
        switch (place.Kind)
        {
            case PointerKind pointer:
                return new Variable($"{place.Text}^", pointer.Target, IsStatic: true);
            case RecordKind record:
                var field = dice.Pick(record.Fields.FindAll(field => isUseful(field.Kind)));
                return place with { Text = $"{place.Text}.{field.Text}", Kind = field.Kind };
            default:
                var array = (ArrayKind)place.Kind;
                return place with { Text = $"{place.Text}[{Index(context, place, depth - 1)}]", Kind = array.Element };
        }
    }

    private string Index(Context context, Variable array, int depth)
    {
        if (((ArrayKind)array.Kind).Bounds is not { } bounds)
        {
            return dice.Pick("0", $"HIGH({array.Text})",
                $"{Varying(context.Pure, Cardinal, depth)} MOD (HIGH({array.Text}) + 1)");
        }
        return Member(context, bounds, depth).Text;
    }

    /// <summary>An index or a member of a set. Loop counters that fit are the likeliest.</summary>
    private Whole Member(Context context, Interval range, int depth)
    {
        var host = IsPortable || dice.Percent(50) ? Integer : dice.Pick(hosts);
        if (!host.Range.Contains(range))
            host = Integer.Range.Contains(range) ? Integer : LongInt;
        var known = context.Variables.FindAll(variable =>
            !variable.IsWritable && variable.Kind is WholeKind whole && whole.Range.Count <= range.Count);
        if (known.IsEmpty || dice.Percent(30))
            return dice.Percent(25) ? Number(dice.Number(range), host) : Within(context, host, range, depth, true);
        var counter = Read(dice.PickLate(known));
        return Fit(counter, !IsPortable && counter.Host.Range.Contains(range) ? counter.Host : host, range);
    }

    /// <summary>An expression that can be assigned to a place of this kind.</summary>
    private string Value(Context context, Kind kind, int depth) => kind switch
    {
        WholeKind whole => Within(context, OwnOrOtherHost(whole), whole.Range, depth).Text,
        BooleanKind => Condition(context, depth),
        RealKind => dice.Percent(10) ? Constant(kind) : Tamed(Reals(context, depth)),
        SetKind set => Sets(context, set, depth),
        OrdinalKind ordinal when dice.Percent(50) =>
            FromNumber(ordinal, Within(context, Cardinal, ordinal.Range, depth)),
        OrdinalKind when kind == Character && dice.Percent(30) => $"CAP({Stored(context, kind, depth)})",
        OrdinalKind or ProcedureKind when dice.Percent(40) => Constant(kind),
        PointerKind pointer when dice.Percent(50)
            && Place(context, each => each == pointer.Target, depth) is { IsStatic: true } target =>
            $"ADR({target.Text})",
        ArrayKind { Bounds: { } bounds } when IsString(kind) && !IsPortable && dice.Percent(40) =>
            StringLiteral((int)bounds.Count),
        _ => Stored(context, kind, depth),
    };

    /// <summary>minic converts between whole types on assignment, without being asked to.</summary>
    private Host OwnOrOtherHost(WholeKind kind) =>
        dice.Pick(hosts) is var other && !IsPortable && other.Range.Contains(kind.Range) && dice.Percent(30)
            ? other
            : kind.Host;

    private string Stored(Context context, Kind kind, int depth) =>
        ((depth > 0 && dice.Percent(20) ? FunctionCall(context, each => each == kind) : null)
            ?? Place(context, each => each == kind, depth))?.Text ?? Home(kind);

    private static string FromNumber(OrdinalKind kind, Whole number) =>
        kind == Character ? $"CHR({number})" : $"VAL({kind.Name}, {number})";

    private string StringLiteral(int longest) =>
        $"'{string.Concat(Several(0, Math.Min(longest, 20), () => dice.Pick("abcxyzAZ 019".ToCharArray())))}'";

    private string Constant(Kind kind) => kind switch
    {
        WholeKind whole => Literal(dice.Number(whole.Range), whole.Host),
        BooleanKind => dice.Pick("TRUE", "FALSE"),
        RealKind => dice.Percent(10) ? "0.0" : RealConstant().Text,
        OrdinalKind ordinal => dice.Pick(ordinal.Constants),
        SetKind set => $"{set.Name}{{{string.Join(", ", Several(0, 5, () => dice.Number(set.Members)).Distinct())}}}",
        // While the first member is being written there is none to name.
        ProcedureKind { Members: [_, ..] members } => dice.Pick(members).Name,
        _ => Home(kind),
    };

    private string Condition(Context context, int depth)
    {
        var condition = dice.Choose("condition",
            (12, () => Comparison(context, depth)),
            (1, () => $"ODD({Varying(context, dice.Pick(hosts), depth - 1)})"),
            (2, () => Place(context, kind => kind == Boolean, depth)?.Text),
            (1, () => depth > 0 ? FunctionCall(context, kind => kind == Boolean)?.Text : null),
            (4, () => depth > 0 ? Connective(context, depth - 1) : null),
            (1, () => depth > 0 ? $"(NOT {Condition(context, depth - 1)})" : null),
            (4, () => depth >= 0 ? OtherRelation(context, depth) : null),
            (3, () => context.RecentConditions is [] ? null : dice.PickLate(context.RecentConditions)));
        if (condition.Length < 70 && !context.MayCall)
            context.RecentConditions.Add(condition);
        return condition;
    }

    private string Connective(Context context, int depth)
    {
        var op = IsPortable || dice.Percent(75) ? dice.Pick("AND", "OR") : dice.Pick("=", "#");
        return $"({Condition(context, depth)} {op} {Condition(context, depth)})";
    }

    private string Comparison(Context context, int depth)
    {
        var left = Varying(context, dice.Pick(hosts), depth - 1);
        // minic compares types of one signedness in the wider of them.
        var other = dice.Pick(hosts);
        if (IsPortable || other.IsSigned != left.Host.IsSigned)
            other = left.Host;
        var right = dice.Percent(55) ? Number(dice.Number(left.Range), left.Host) : Varying(context, other, depth - 1);
        var relation = dice.Pick(Relations);
        return dice.Percent(85) ? $"({left} {relation} {right})" : $"({right} {relation} {left})";
    }

    private string? OtherRelation(Context context, int depth)
    {
        var place = Place(context, kind => kind is RealKind or SetKind or OrdinalKind or PointerKind, depth);
        return place?.Kind switch
        {
            null => null,
            SetKind set when dice.Percent(70) => $"({Member(context, set.Members, depth - 1)} IN {place.Text})",
            SetKind set => $"({place.Text} {dice.Pick("=", "#", "<=", ">=")} {Sets(context, set, depth - 1)})",
            PointerKind => $"({place.Text} {dice.Pick("=", "#")} {Stored(context, place.Kind, depth - 1)})",
            _ => $"({place.Text} {dice.Pick(Relations)} {Value(context, place.Kind, depth - 1)})",
        };
    }

    private string Sets(Context context, SetKind set, int depth)
    {
        string Element() => Member(context, set.Members, depth - 1).Text;
        var op = dice.Pick("+", "-", "*", "/");
        return dice.Between(depth > 0 ? 0 : 5, 9) switch
        {
            < 4 => $"({Stored(context, set, depth - 1)} {op} {Sets(context, set, depth - 1)})",
            4 when !IsPortable => $"{set.Name}{{{Element()}, {Element()}..{Element()}}}",
            < 7 => Constant(set),
            _ => Stored(context, set, depth),
        };
    }

    // The 8087 computes with more bits than it stores, so the narrow profile keeps to reals that are whole numbers.
    private RealValue Reals(Context context, int depth)
    {
        if (depth <= 0 || dice.Percent(15))
        {
            if (dice.Percent(85) && Place(context, kind => kind == Real, depth) is { } place)
                return new(place.Text, RealKind.Bound);
            var host = dice.Pick(hosts);
            var whole = Fit(Varying(context, host, depth - 1), host,
                IsFull ? host.Range : host.Range.Intersect(new(-1000, 1000)));
            return new($"VAL(REAL, {whole})", (double)whole.Range.Magnitude);
        }
        var left = Reals(context, depth - 1);
        var right = dice.Percent(35) ? RealConstant() : Reals(context, depth - 1);
        return dice.Between(0, 11) switch
        {
            0 => left with { Text = dice.Percent(50) ? $"ABS({left.Text})" : $"(-{left.Text})" },
            1 when !IsNarrow => new($"MathLib0.sqrt(ABS({left.Text}))", Math.Sqrt(left.Bound)),
            2 when !IsNarrow => left with { Text = $"({left.Text} / (ABS({right.Text}) + 1.0))" },
            3 when Dares(context) => new($"Tame({left.Text} / {Reals(context, 0).Text})", RealKind.Bound),
            4 when FunctionCall(context, kind => kind == Real) is { } call => new(call.Text, RealKind.Bound),
            < 8 when !IsNarrow || left.Bound * right.Bound < 1e8 =>
                new($"({left.Text} * {right.Text})", left.Bound * right.Bound),
            _ => new($"({left.Text} {dice.Pick("+", "-")} {right.Text})", left.Bound + right.Bound),
        };
    }

    private RealValue RealConstant()
    {
        var value = IsNarrow ? dice.Between(1, 30) : dice.Pick(1, 2, 0.5, dice.Between(1, 400) / (IsFull ? 10.0 : 8));
        return new(dice.Percent(20) ? $"(-{value:0.0##})" : $"{value:0.0##}", value);
    }

    private string Tamed(RealValue real) => (real.Bound / RealKind.Bound) switch
    {
        <= 1 => real.Text,
        <= 2 when !IsNarrow => $"({real.Text} * 0.5)",
        <= 8 when !IsNarrow => $"({real.Text} / 8.0)",
        _ => $"Tame({real.Text})",
    };
}
