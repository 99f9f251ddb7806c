using MiniCompiler.Semantics;
using MiniCompiler.Text;

namespace MiniCompiler.IR;

/// <summary>A tetrad as text; for a triad, Result is empty.</summary>
/// <param name="Id">The same for one tetrad in every listing of its routine.</param>
internal sealed record TetradLine(
    int Number, int Id, string Operator, string First, string Second, string Result, Location Origin)
{
    public bool IsImplicit { get; init; }

    public Lineage Lineage { get; init; } = Lineage.None;

    public override string ToString() => $"{Operator},{First},{Second},{Result}";
}

/// <param name="Label">Such as B3; the same for one block in every listing of its routine.</param>
internal sealed record BlockListing(string Label, IReadOnlyList<string> Successors, IReadOnlyList<TetradLine> Lines);

internal sealed record Listing(IReadOnlyList<BlockListing> Blocks)
{
    public IEnumerable<TetradLine> Lines => Blocks.SelectMany(block => block.Lines);
}

/// <summary>
/// Writes the tetrads of one routine in the course's four columns. A temporary keeps its name from one listing to the
/// next. Jumps name the number of a tetrad, as in the course, and in SSA form a block.
/// </summary>
internal sealed class TetradPrinter(Routine routine)
{
    private readonly Dictionary<int, int> temporaries = [];
    private readonly Dictionary<int, int> labels = [];
    private readonly Dictionary<Block, int> firstNumbers = [];
    private Dictionary<Tetrad, int>? triadNumbers;

    public Listing Tetrads()
    {
        var shown = ShownTetrads();
        foreach (var tetrad in shown.SelectMany(tetrads => tetrads).Where(tetrad => tetrad.Type != Scalar.None))
            NameOf(tetrad);
        return List(shown);
    }

    /// <summary>A triad has no result: (n) stands for that of triad n, and := names its variable first.</summary>
    public Listing Triads()
    {
        var shown = ShownTetrads();
        triadNumbers = shown.SelectMany(tetrads => tetrads).Index().ToDictionary(
            pair => pair.Item, pair => pair.Index + 1);
        var listing = List(shown);
        triadNumbers = null;
        return listing;
    }

    public string NameOf(Operand operand) => operand switch
    {
        Constant constant => (constant.Notation ?? PlainType.Of(constant.Type)).Format(constant.Value),
        Name name => name.Address.Variable.Name,
        Address address => address.Variable.Scalar == Scalar.None ? address.Variable.Name : $"&{address.Variable}",
        ProcedureAddress procedure => procedure.Procedure.Name,
        SiteAddress site => $"site({site.Place.Line}:{site.Place.Column})",
        Tetrad tetrad when triadNumbers is not null => $"({triadNumbers[tetrad]})",
        Tetrad tetrad => $"M{NumberIn(temporaries, tetrad.Id)}",
        _ => throw new ArgumentOutOfRangeException(nameof(operand)),
    };

    public string LabelOf(Block block) => $"B{NumberIn(labels, block.Id)}";

    public TetradLine Line(Tetrad tetrad, int number = 0)
    {
        var (first, second) = Columns(tetrad);
        var result = tetrad.Type == Scalar.None || triadNumbers is not null ? "" : NameOf(tetrad);
        var target = tetrad switch
        {
            { Opcode: Opcode.Assign, Variable: { } variable } => variable.Variable.Name,
            { Opcode: Opcode.Store or Opcode.StoreOnFailure } => Displaced(tetrad),
            { Opcode: Opcode.Copy } => NameOf(tetrad.First),
            _ => null,
        };
        if (target is not null && triadNumbers is not null)
            (first, second) = (target, second == "" ? first : $"{first} {second}");
        else if (target is not null)
            result = target;
        return new TetradLine(number, tetrad.Id, tetrad.Opcode.Symbol, first, second, result, tetrad.Origin)
        {
            IsImplicit = tetrad.IsImplicit,
            Lineage = tetrad.Lineage ?? Lineage.None,
        };
    }

    private (string First, string Second) Columns(Tetrad tetrad) => tetrad.Opcode switch
    {
        Opcode.Convert or Opcode.Reinterpret => (NameOf(tetrad.First), PlainType.Of(tetrad.Type).Name),
        Opcode.Field => (NameOf(tetrad.First), tetrad.FieldName ?? $"{tetrad.Offset}"),
        Opcode.Element => (Displaced(tetrad), $"{NameOf(tetrad.Second)}*{NameOf(tetrad.Third)}"),
        Opcode.Outer => (NameOf(tetrad.First), tetrad.Variable!.Variable.Name),
        Opcode.Parameter => (routine.Parameters[(int)tetrad.Offset].Variable.Name, ""),
        Opcode.Load => (Displaced(tetrad), ""),
        Opcode.Store or Opcode.StoreOnFailure => (NameOf(tetrad.Second), ""),
        Opcode.Copy => (NameOf(tetrad.Second), $"{tetrad.Offset}"),
        Opcode.CheckRange => (NameOf(tetrad.First), $"{NameOf(tetrad.Second)}..{NameOf(tetrad.Third)}"),
        Opcode.Call => (tetrad.Callee.Name, Names(tetrad.Operands)),
        Opcode.CallIndirect => (NameOf(tetrad.Operands[^1]), Names(tetrad.Operands[..^1])),
        Opcode.Mark => (NameOf(tetrad.First), TargetOf(tetrad.Landing)),
        Opcode.Jump => (TargetOf(tetrad.Block!.Successors[0]),
            string.Join(' ', tetrad.Block.Successors.Skip(1).Select(TargetOf))),
        Opcode.JumpIfFalse => (NameOf(tetrad.First), TargetOf(tetrad.Block!.Successors[1])),
        Opcode.Case => (NameOf(tetrad.First), CaseTargets(tetrad)),
        Opcode.Fail => ($"{tetrad.Trap!.Kind}", Names(tetrad.Operands)),
        _ => tetrad.Operands.IsEmpty ? ("", "") : (NameOf(tetrad.Operands[0]), Names(tetrad.Operands[1..])),
    };

    private string Displaced(Tetrad tetrad) => $"{NameOf(tetrad.First)}{tetrad.Offset:+0;-0;''}";

    private string Names(ReadOnlySpan<Operand> operands) => string.Join(' ', operands.ToArray().Select(NameOf));

    private string CaseTargets(Tetrad selection)
    {
        var (successors, type) = (selection.Block!.Successors, selection.First.Type);
        var arms = selection.Cases.Select(range => range.Low == range.High
            ? $"{type.ValueOf(range.Low)}:{TargetOf(successors[range.Position])}"
            : $"{type.ValueOf(range.Low)}..{type.ValueOf(range.High)}:{TargetOf(successors[range.Position])}");
        return string.Join(' ', arms.Append($"ELSE:{TargetOf(successors[0])}"));
    }

    private string TargetOf(Block block) => routine.IsInSsaForm ? LabelOf(block) : $"{firstNumbers[block]}";

    private List<Tetrad>[] ShownTetrads()
    {
        var shown = new List<Tetrad>[routine.Blocks.Count];
        var count = 0;
        foreach (var (index, block) in routine.Blocks.Index())
        {
            LabelOf(block);
            firstNumbers[block] = count + 1;
            shown[index] = [];
            foreach (var tetrad in block)
            {
                if (!tetrad.IsImplicit || routine.IsInSsaForm)
                    shown[index].Add(tetrad);
            }
            count += shown[index].Count;
        }
        return shown;
    }

    private Listing List(List<Tetrad>[] shown) => new([.. routine.Blocks.Select((block, index) => new BlockListing(
        LabelOf(block),
        [.. block.Successors.Select(LabelOf)],
        [.. shown[index].Select((tetrad, i) => Line(tetrad, firstNumbers[block] + i))]))]);

    private static int NumberIn(Dictionary<int, int> numbers, int key)
    {
        numbers.TryAdd(key, numbers.Count + 1);
        return numbers[key];
    }
}
