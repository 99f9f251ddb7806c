// The program's types, and the code that gives a variable its first value or adds it to the checksum.
namespace MiniCompiler.RandomPrograms.Generation;

internal sealed partial class ProgramGenerator
{
    private static readonly BooleanKind Boolean = new();
    private static readonly RealKind Real = new();
    private static readonly OrdinalKind Character =
        new("CHAR", [.. Enumerable.Range(0, 256).Select(code => $"{Convert.ToString(code, 8)}C")]);

    private readonly Host[] hosts;
    private readonly List<Kind> kinds = [];

    private int WordBits => IsNarrow ? 16 : 32;

    private Host Integer => new("INTEGER", WordBits, IsSigned: true);

    private Host Cardinal => new("CARDINAL", WordBits, IsSigned: false);

    private Host LongInt => new("LONGINT", 2 * WordBits, IsSigned: true);

    private Host[] ChooseHosts()
    {
        List<Host> all =
        [
            Integer, Integer, Integer, Cardinal, Cardinal, LongInt, new("LONGCARD", 2 * WordBits, IsSigned: false),
            new("SHORTINT", WordBits / 2, IsSigned: true), new("SHORTCARD", WordBits / 2, IsSigned: false),
        ];
        if (!IsNarrow)
            all.AddRange(new Host("INTEGER8", 8, IsSigned: true), new Host("CARDINAL8", 8, IsSigned: false));
        // gm2 takes a LONGCARD with a constant for a LONGINT.
        all.RemoveAll(host => IsPortable && host.Name == "LONGCARD");
        return [.. Several(1, 6, () => dice.Pick(all))];
    }

    private void DeclareKinds()
    {
        kinds.AddRange([.. hosts.Select(NewWholeKind), .. Several(1, 3, () => NewWholeKind(dice.Pick(hosts)))]);
        kinds.AddRange(new Kind[] { Boolean, Real, Character }.Where(_ => dice.Percent(55)));
        if (!IsNarrow && dice.Percent(60))
            kinds.Add(ArrayOf(SomeScalarKind(), new(dice.Between(0, 1), dice.Between(20, ArrayKind.Longest - 1))));
        for (var count = dice.Between(2, IsNarrow ? 5 : 9); count > 0; count--)
        {
            kinds.Add(dice.Choose<Kind>("kind",
                (8, NewArrayKind), (3, NewRecordKind), (2, NewSetKind), (1, NewEnumeration), (2, NewPointerKind),
                (2, NewProcedureKind), (1, NewExtremeArrayKind), (1, NewVariantKind)));
        }
    }

    private string DeclareType(string prefix, string definition)
    {
        var name = NewName(prefix);
        typeSection.Children.Add(new($"{name} = {definition};") { Owner = name });
        return name;
    }

    private WholeKind NewWholeKind(Host host)
    {
        if (dice.Percent(35))
            return new WholeKind(host.Name, host, host.Range);
        var (one, other) = (dice.Number(host.Range), dice.Number(host.Range));
        var reach = dice.Pick(9, 100, 255, 1000, 30_000);
        var range = dice.Percent(25) && one != other
            ? new Interval(Int128.Min(one, other), Int128.Max(one, other))
            : new Interval(dice.Pick(0, 1, -reach), reach).Intersect(host.Range);
        var name = dice.Percent(40)
            ? DeclareType("Range", $"{host.Name}[{Literal(range.Low, host)}..{Literal(range.High, host)}]")
            : host.Name;
        return new WholeKind(name, host, range);
    }

    private ArrayKind NewArrayKind()
    {
        var element = dice.Pick(kinds.Where(kind => kind.Size <= (IsNarrow ? 8 : 24)).ToList());
        var longest = element.Size > 1 ? 6 : IsNarrow ? 12 : dice.Pick(5, 20, ArrayKind.Longest, ArrayKind.Longest);
        var low = element == Character ? 0 : dice.Pick(0, 0, 0, 1, 1, -3, 40);
        return ArrayOf(element, new(low, low + dice.Between(1, longest) - 1));
    }

    private ArrayKind ArrayOf(Kind element, Interval bounds) =>
        new(DeclareType("Array", $"ARRAY [{bounds.Low}..{bounds.High}] OF {element.Name}"), element, bounds);

    private Kind SomeElementKind() => dice.Pick(kinds.FindAll(kind => kind is WholeKind or RealKind or BooleanKind));

    private ArrayKind? NewExtremeArrayKind()
    {
        if (IsPortable)
            return null;
        var (element, count) = (SomeElementKind(), dice.Between(1, 20));
        var index = dice.Pick(Integer, Cardinal, LongInt, LongInt);
        var low = index.IsSigned && dice.Percent(50) ? index.Range.Low : index.Range.High - count + 1;
        var bounds = new Interval(low, low + count - 1);
        var range = $"{index.Name}[{Literal(bounds.Low, index)}..{Literal(bounds.High, index)}]";
        return new(DeclareType("Array", $"ARRAY {range} OF {element.Name}"), element, bounds) { ExtremeIndex = index };
    }

    // All three fields have elements of one kind, so whichever is written, the others hold values of that kind.
    private RecordKind? NewVariantKind()
    {
        if (IsPortable)
            return null;
        var element = SomeElementKind();
        var length = dice.Between(2, IsNarrow ? 8 : dice.Pick(4, 12, 40));
        var (array, gap) = (ArrayOf(element, new(0, length - 1)), ArrayOf(element, new(0, dice.Between(0, 2))));
        kinds.AddRange(array, gap);
        var (first, between, last) = (NewName("f"), NewName("f"), NewName("f"));
        var variants = $"TRUE: {first}: {array.Name} | FALSE: {between}: {gap.Name}; {last}: {array.Name}";
        return new RecordKind(DeclareType("Record", $"RECORD CASE : BOOLEAN OF {variants} END END"))
        {
            Fields = { new(first, array), new(between, gap), new(last, array) },
            Overlaps = true,
        };
    }

    private Kind NewRecordKind()
    {
        var record = new RecordKind(NewName("Record"));
        var small = kinds.Where(kind => kind.Size <= 20).ToList();
        record.Fields.AddRange(Several(1, 5, () => new Variable(NewName("f"), dice.Pick(small))));
        PointerKind? link = null;
        if (dice.Percent(30))
        {
            link = new PointerKind(NewName("Link"), record);
            typeSection.Children.Add(new($"{link.Name} = POINTER TO {record.Name};") { Owner = record.Name });
            record.Fields.Add(new Variable(NewName("f"), link));
        }
        var fields = string.Join("; ", record.Fields.Select(field => $"{field.Text}: {field.Kind.Name}"));
        typeSection.Children.Add(new($"{record.Name} = RECORD {fields} END;") { Owner = record.Name });
        if (link is null)
            return record;
        kinds.Add(record);
        return link;
    }

    private SetKind NewSetKind()
    {
        if (!IsPortable && dice.Percent(30))
            return new SetKind("BITSET", new(0, WordBits - 1));
        var low = IsPortable ? 0 : dice.Pick(0, 0, 1, -5, 30);
        var members = new Interval(low, low + dice.Pick(7, 15, 31, 32, 63, 64, 90));
        return new SetKind(DeclareType("Set", $"SET OF [{members.Low}..{members.High}]"), members);
    }

    private OrdinalKind NewEnumeration()
    {
        var constants = Several(2, 9, () => NewName("e"));
        return new OrdinalKind(DeclareType("Choice", $"({string.Join(", ", constants)})"), [.. constants]);
    }

    private PointerKind NewPointerKind()
    {
        var target = dice.Pick(kinds);
        return new PointerKind(DeclareType("Pointer", $"POINTER TO {target.Name}"), target);
    }

    private ProcedureKind? NewProcedureKind()
    {
        // With one such kind, whose members are written first, no call of a value can lead back to itself.
        if (kinds.Any(kind => kind is ProcedureKind))
            return null;
        return ProcedureKindOf(RandomSignature());
    }

    private ProcedureKind ProcedureKindOf(Signature signature)
    {
        var parameters = signature.Parameters.Select(each => (each.IsVar ? "VAR " : "") + each.Kind.Name);
        var name = DeclareType("Action", $"PROCEDURE ({string.Join(", ", parameters)}){ResultText(signature)}");
        return new ProcedureKind(name, signature);
    }

    /// <summary>The first global of a kind. It is initialised before anything that may point to it is read.</summary>
    private string Home(Kind kind) => globals.First(global => global.Kind == kind).Text;

    private Code Initialise(Context context, Variable variable)
    {
        var noise = new Whole("Noise()", LongInt, new(0, 1_000_002));
        var place = variable.Text;
        return variable.Kind switch
        {
            ArrayKind or RecordKind => ForEachPart(context, variable, part => Initialise(context, part)),
            PointerKind { Target: var target } when place.All(char.IsLetterOrDigit) && dice.Percent(50) =>
                new($"NEW({place}); {place}^ := {Home(target)};"),
            PointerKind pointer => new($"{place} := ADR({Home(pointer.Target)});"),
            WholeKind whole when dice.Percent(75) => new($"{place} := {Fit(noise, whole.Host, whole.Range)};"),
            OrdinalKind ordinal => new($"{place} := {FromNumber(ordinal, Fit(noise, Cardinal, ordinal.Range))};"),
            RealKind => new($"{place} := Tame(VAL(REAL, Noise() - 500000));"),
            BooleanKind => new($"{place} := Noise() > 500000;"),
            _ => new($"{place} := {Constant(variable.Kind)};"),
        };
    }

    private Code Checksum(Context context, Variable variable, bool followsPointers = false)
    {
        var place = variable.Text;
        return variable.Kind switch
        {
            WholeKind { Host.Name: "LONGCARD" } => new($"Mix(VAL(LONGINT, {place} MOD 65521));"),
            WholeKind => new($"Mix(VAL(LONGINT, {place}));"),
            BooleanKind or OrdinalKind => new($"Mix(VAL(LONGINT, ORD({place})));"),
            RealKind => new(IsFull ? $"Mix(CAST(LONGINT, {place}));" : $"Mix(VAL(LONGINT, {place} * 1048576.0));"),
            SetKind set =>
                ForEach(context, Integer, set.Members, member =>
                    new($"IF {member} IN {place} THEN Mix({member}) END;")),
            PointerKind pointer when followsPointers => Checksum(context, new($"{place}^", pointer.Target)),
            PointerKind pointer => new($"IF {place} = ADR({Home(pointer.Target)}) THEN Mix(1) END;"),
            ProcedureKind => new($"IF {place} = {Home(variable.Kind)} THEN Mix(1) END;"),
            _ => ForEachPart(context, variable, part => Checksum(context, part, followsPointers)),
        };
    }

    private Code ForEachPart(Context context, Variable whole, Func<Variable, Code> visit)
    {
        if (whole.Kind is RecordKind record)
            return new(null, record.Fields.Select(field => visit(new($"{whole.Text}.{field.Text}", field.Kind))));
        var array = (ArrayKind)whole.Kind;
        Code VisitElement(string index) => visit(new($"{whole.Text}[{index}]", array.Element));
        if (array.Bounds is { } bounds)
            return ForEach(context, array.ExtremeIndex ?? Integer, bounds, VisitElement);
        var counter = Helper(context, Cardinal);
        return new(null, new($"FOR {counter} := 0 TO HIGH({whole.Text}) DO", VisitElement(counter)), Code.End);
    }

    private Code ForEach(Context context, Host host, Interval range, Func<string, Code> visit)
    {
        var (counter, low, high) = (Helper(context, host), Literal(range.Low, host), Literal(range.High, host));
        return new(null, new($"FOR {counter} := {low} TO {high} DO", visit(counter)), Code.End);
    }
}
