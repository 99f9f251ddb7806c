using Iced.Intel;
using MiniCompiler.IR;

namespace MiniCompiler.CodeGen.X64;

/// <summary>
/// The table for people: a template as it stands, and for a row with code, what that makes of a sample.
/// </summary>
internal static class ShownProductions
{
    public static IReadOnlyList<ProductionRecord> For(Platform platform)
    {
        var runs = Samples.All.Select(sample => Run(sample, platform)).ToDictionary();
        return [.. Productions.Rows.Select(row => row.Template is { } template
            ? new ProductionRecord(row.Pattern, template.Text, row.IsForO2)
            : runs[row])];
    }

    private static (Production, ProductionRecord) Run(Func<SampleRoutine, Tetrad> make, Platform platform)
    {
        var sample = new SampleRoutine();
        var (tetrad, routine, code) = (make(sample), sample.Routine, new CodeWriter(keepsUnwindRecords: false));
        var symbols = new ProgramSymbols(
            sample.Program, routine.Variables, platform, new MachineAssembler(Processor.X64));
        var needs = new FrameNeeds(HasPointer: true, HasCallSite: false, Saved: default, 0, 0);
        var plan = new RoutinePlan(routine, sample, new BlockLayout(routine, sample), needs, Steps: null);
        var emitter = new Emitter(plan, new Frame(routine, needs, symbols.Areas), symbols, code);
        emitter.Jumps.NextBlock = tetrad.Opcode == Opcode.JumpIfFalse ? routine.Entry.Successors[0] : null;
        emitter.Apply(tetrad);

        var (row, usual, syntax) = (emitter.ProductionFor(tetrad), code.Count, new NasmSyntax());
        var lines = code.Finish().ToArray().Select(line => Spell(line, syntax)).ToArray();
        return (row, new ProductionRecord(row.Pattern, Join(lines[..usual]), row.IsForO2)
        {
            IsByCode = true,
            Cold = Join(lines[usual..]),
        });
    }

    private static string Join(string[] lines) => string.Join("; ", lines).Replace(":; ", ": ");

    /// <summary>As a template would have it.</summary>
    private static string Spell(Instruction line, NasmSyntax syntax)
    {
        var text = string.Join(' ', syntax.Format(line).Split(' ', StringSplitOptions.RemoveEmptyEntries));
        Register[] registers = [line.First.Register, line.First.Index, line.Second.Register, line.Second.Index];
        foreach (var register in registers.Where(register => register >= Register.EAX))
        {
            if (SampleRoutine.NameOf(register.Number) is not { } name)
                continue;
            foreach (var spelling in (Register[])[register.Sized(4), register.Sized(8)])
                text = text.Replace($"{spelling}", name, StringComparison.OrdinalIgnoreCase);
        }
        return text.Replace(", ", ",").Replace("_", "");
    }
}
