using MiniCompiler.CodeGen;
using MiniCompiler.Driver;
using MiniCompiler.IR;

namespace MiniCompiler.Tests.Generating;

/// <summary>An optimised routine with its registers allocated, on any machine that has a description.</summary>
internal sealed record Planned(MachineDescription Machine, RoutinePlan Plan, RegisterAllocator Allocator)
{
    public Placement Placement => Plan.Placement;

    public IEnumerable<Tetrad> Tetrads => Plan.Routine.Flow.Blocks.ToArray().SelectMany(TetradsOf);

    public static PolizProgram Poliz(string path) =>
        Compilation.Analyse(Repository.PathOf(path), new CompilationOptions { Target = CodeGen.Target.LinuxX64 }).Poliz;

    public static List<Planned> All(string path, MachineDescription machine)
    {
        var variables = new VariableTable(machine.Model);
        var planner = new Planner(machine, new CapturedAreas(variables), new CodeOptions(Optimizes: true));
        List<RoutinePlan> plans = [];
        WholeProgram.Compile(
            Poliz(path), machine, variables, Goal.Speed, recorder: null, routine => plans.Add(planner.Plan(routine)));
        return [.. plans.Where(plan => plan.Routine.IsInSsaForm)
            .Select(plan => new Planned(machine, plan, planner.Allocator))];
    }

    public void Check() => Check(Placement);

    public void Check(Placement placement) =>
        new AllocationChecker(Plan.Routine, Machine, placement, Allocator.DestroyedBy, reserved: default).Run();

    private static List<Tetrad> TetradsOf(Block block)
    {
        List<Tetrad> tetrads = [];
        foreach (var tetrad in block)
            tetrads.Add(tetrad);
        return tetrads;
    }
}
