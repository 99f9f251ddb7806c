namespace MiniCompiler.Semantics.Modula2;

internal sealed class ArrayType(OrdinalType index, ModulaType element) : ModulaType
{
    private Dimension[]? latestDimensions;

    public OrdinalType Index { get; } = index;

    public ModulaType Element { get; } = element;

    public long Count { get; } = (long)index.Range.Count;

    public override long Size { get; } = (long)index.Range.Count * element.Size;

    public override int Alignment { get; } = element.Alignment;

    public override Scalar Scalar => Scalar.None;

    /// <summary>Its one dimension, for the node of an element. Most such nodes can share it.</summary>
    public Dimension[] Dimensions(Trap? trap) => latestDimensions is [var latest] && ReferenceEquals(latest.Trap, trap)
        ? latestDimensions
        : latestDimensions = [new Dimension((long)Index.Range.Low, (long)Index.Range.High, Element.Size, trap)];

    protected override string Describe() => $"ARRAY {Index.Name} OF {Element.Name}";
}

/// <summary>ARRAY OF T. Each parameter of this type has a copy of it that knows where its HIGH is.</summary>
internal sealed class OpenArrayType(ModulaType element, Variable? high = null) : ModulaType
{
    public ModulaType Element { get; } = element;

    public Variable High => high ?? throw new InvalidOperationException("Only a parameter's type has bounds.");

    /// <summary>Not known before the program runs.</summary>
    public override long Size => 0;

    public override int Alignment => Element.Alignment;

    public override Scalar Scalar => Scalar.None;

    protected override string Describe() => $"ARRAY OF {Element.Name}";
}

/// <summary>One bit a member, in whole words; bit 0 of the first word is the least member.</summary>
internal sealed class SetType(OrdinalType element) : ModulaType
{
    public const int MostMembers = 65_536;

    public OrdinalType Element { get; } = element;

    public int MemberCount => (int)Element.Range.Count;

    public Scalar Word { get; } = Scalars.Whole(element.Model.WordSize, signed: false);

    public int WordCount => (MemberCount + Word.Bits - 1) / Word.Bits;

    public override long Size => WordCount * Word.Size;

    public override int Alignment => Word.Size;

    public override Scalar Scalar => WordCount == 1 ? Word : Scalar.None;

    public override string Format(long value) => Format(BitConverter.GetBytes(value));

    /// <summary>Such as <c>{1, 4..7}</c>.</summary>
    public override string Format(byte[] bytes)
    {
        List<string> runs = [];
        for (var first = 0; first < MemberCount; first++)
        {
            if (!Has(bytes, first))
                continue;
            var last = first;
            while (last + 1 < MemberCount && Has(bytes, last + 1))
                last++;
            runs.Add(first == last ? Member(first) : $"{Member(first)}..{Member(last)}");
            first = last;
        }
        return $"{{{string.Join(", ", runs)}}}";
    }

    public static bool Has(byte[] bits, int number) => (bits[number / 8] >> (number % 8) & 1) != 0;

    protected override string Describe() => $"SET OF {Element.Name}";

    private string Member(int number) => Element.Format((long)(Element.Range.Low + number));
}
