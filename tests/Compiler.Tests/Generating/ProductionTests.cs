using System.Text.RegularExpressions;
using MiniCompiler.CodeGen;
using MiniCompiler.IR;
using MiniCompiler.Semantics;

namespace MiniCompiler.Tests.Generating;

/// <summary>
/// Holds each row of <c>minic show productions</c> against the code of real programs. Moves are left out on both sides,
/// since they depend on where the operands lie.
/// </summary>
public partial class ProductionTests
{
    private static readonly Lazy<(ILookup<string, string> Steps, string Whole)> Emitted = new(Compile);

    private static readonly ProductionRecord[] Rows = [.. CodeGen.Target.LinuxX64.Productions];

    public static TheoryData<string> Patterns => [.. Rows.Select(row => row.Pattern)];

    [Theory]
    [MemberData(nameof(Patterns))]
    public void A_row_shows_what_is_emitted(string pattern)
    {
        var row = Rows.Single(row => row.Pattern == pattern);
        var uses = Emitted.Value.Steps[pattern].Distinct().ToList();
        var shown = WorkOf(row.Code.Split("; "));
        if (row.IsByCode)
        {
            Assert.Contains(shown, uses);
            Assert.Contains(WorkOf(row.Cold.Split("; ")), Emitted.Value.Whole);
            return;
        }

        // An address may have to be added up in a scratch register first, and a TEST goes if the flags are set already.
        // The move that suits a vector is MOVUPS.
        var template = shown.Replace("cmp ", "(cmp |test )?").Replace("check ", "(jo |jb |cmp jne )?");
        Assert.NotEmpty(uses);
        Assert.All(uses, use => Assert.Matches($"^((shl )?add )?{template}(movups )?$", use));
    }

    /// <summary>The mnemonics, each followed by a blank.</summary>
    private static string WorkOf(IEnumerable<string> lines) => string.Concat(
        from line in lines
        let instruction = Label().Replace(line.Trim(), "")
        where instruction != "" && !Move().IsMatch(instruction)
        select $"{instruction.Split(' ')[0]} ");

    private static (ILookup<string, string>, string) Compile()
    {
        List<(string Pattern, string Work)> steps = [];
        List<string> lines = [];
        foreach (var source in (string[])["Productions.mod", "Productions.pli"])
        {
            foreach (var optimizes in (bool[])[false, true])
            {
                var recorder = new CodeRecorder(_ => true);
                var program = Planned.Poliz($"tests/Compiler.Tests/Generating/{source}");
                AddUnusedOperators(program);
                var options = new CodeOptions(optimizes) { Recorder = recorder };
                var listing = CodeGen.Target.LinuxX64.List(program, options, new())!;
                lines.AddRange(listing.Routines.SelectMany(routine => routine.Lines).Select(line => line.Text));
                var names = new SymbolNames();
                steps.AddRange(recorder.Routines.Values.SelectMany(routine => routine.Steps)
                    .Where(step => step.Code.Count > 0)
                    .Select(step => (step.Pattern, WorkOf(step.Code.Select(line => line.Format(names))))));
            }
        }
        return (steps.ToLookup(step => step.Pattern, step => step.Work), WorkOf(lines));
    }

    private static void AddUnusedOperators(PolizProgram program)
    {
        var items = program.Procedures.FirstOrDefault(each => each.Procedure.Name == "Exchanged")?.Items;
        foreach (ref var item in items.AsSpan())
        {
            if (item is { Kind: PolizKind.Operator, Operator: Operator.BitNot })
                item = item with { Operator = Operator.Absolute };
            else if (item is { Kind: PolizKind.Operator, Operator: Operator.Negate })
                item = new PolizItem(PolizKind.StackBlock, Scalar.UInt64, item.Span);
        }
    }

    [GeneratedRegex(@"^L\d+: ?")]
    private static partial Regex Label();

    // These only bring a value, an address or a zero to where it is needed.
    [GeneratedRegex(@"^(mov(sd|aps|zx|sx|sxd)? |xor(ps)? +(\w+), ?\4$|lea +\w+, ?\[r[bs]p([+-]\d+)?\]$|align )")]
    private static partial Regex Move();
}
