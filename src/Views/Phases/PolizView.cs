using MiniCompiler.IR;
using MiniCompiler.Semantics;
using MiniCompiler.Text;

namespace MiniCompiler.Views;

/// <summary>Phase 3: the POLIZ of one procedure, a statement to a row.</summary>
internal sealed class PolizView(PolizProcedure procedure, Alphabet names = default)
{
    public PolizItem[] Items => procedure.Items;

    public Location OriginOf(int index) => new(procedure.Procedure.Declaration.File, Items[index].Span);

    /// <summary>Whether the item leaves nothing on the stack for the next one.</summary>
    public bool EndsStatement(int index) => Items[index].Kind switch
    {
        PolizKind.Call or PolizKind.CallIndirect => Items[index].Type == Scalar.None,
        PolizKind.Assign or PolizKind.Copy or PolizKind.Drop or PolizKind.JumpIfFalse or PolizKind.Jump
            or PolizKind.Case or PolizKind.Return or PolizKind.Fail or PolizKind.Mark => true,
        _ => false,
    };

    /// <summary>The positions that the item may jump to.</summary>
    public IEnumerable<int> TargetsOf(int index) => Items[index] switch
    {
        { Kind: PolizKind.Jump or PolizKind.JumpIfFalse or PolizKind.Mark } => [(int)Items[index - 1].Value],
        { Cases: { } table } => table.Ranges.Select(range => range.Position)
            .Concat(table.NoMatch is null ? [table.Otherwise] : []).Distinct(),
        _ => [],
    };

    public PhaseView Show() => new(
        (output, format) => Statements().Write(output, format),
        json =>
        {
            json.WriteStrings("poliz", Items.Select(item => names.Of(item)));
            json.WriteNumbers("lines", Items.Select((_, index) => OriginOf(index).Line));
        });

    // A row also starts wherever a jump leads, so that every position that is named can be found.
    private Table Statements()
    {
        var table = new Table("Position", "POLIZ", "Source") { Title = Titles.Of(procedure.Procedure) };
        var targets = Enumerable.Range(0, Items.Length).SelectMany(TargetsOf).ToHashSet();
        var quoter = new SourceQuoter();
        for (int first = 0, last = 0; last < Items.Length; last++)
        {
            if (last + 1 < Items.Length && !EndsStatement(last) && !targets.Contains(last + 2))
                continue;
            table.Add($"{first + 1}", names.Of(Items[first..(last + 1)]), quoter.Quote(OriginOf(first)));
            first = last + 1;
        }
        return targets.Contains(Items.Length + 1) ? table.Add($"{Items.Length + 1}", "(end)") : table;
    }
}
