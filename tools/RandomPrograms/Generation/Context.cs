using System.Collections.Immutable;

namespace MiniCompiler.RandomPrograms.Generation;

/// <summary>The procedure, or module body, that is being written.</summary>
/// <param name="declarations">Where its helper variables are declared.</param>
/// <param name="budget">About how many statements one call may run.</param>
internal sealed class Routine(Code declarations, Kind? result, long budget)
{
    public Code Declarations => declarations;

    public Kind? Result => result;

    public long Cost { get; set; }

    public long BudgetLeft => budget - Cost;

    public bool MayReturn { get; init; }

    public Variable[] Parameters { get; init; } = [];

    /// <summary>Out of 1000, how many of the operations that can fail a check are allowed to.</summary>
    public int Risk { get; init; }
}

/// <summary>What may be used at one place in the program.</summary>
internal sealed record Context(Routine Routine, ImmutableList<Variable> Variables, ImmutableList<Callee> Callees)
{
    /// <summary>How often the place is reached in one call, at most.</summary>
    public long Repeats { get; init; } = 1;

    public int Nesting { get; init; }

    public bool CanExit { get; init; }

    public bool CanBreak { get; init; }

    /// <summary>Whether expressions may call functions, and so have effects.</summary>
    public bool MayCall { get; init; }

    /// <summary>Earlier expressions. Using them again, after their operands may have changed, tempts reuse.</summary>
    public List<Whole> RecentWholes { get; init; } = [];

    public List<string> RecentConditions { get; init; } = [];

    /// <summary>Whether most operations may fail here, so that the order of their checks shows.</summary>
    public bool IsReckless { get; init; }

    public Context Pure => this with { MayCall = false };

    /// <summary>The context of an inner block, which may know more variables.</summary>
    public Context Inner(params IEnumerable<Variable> variables) => this with
    {
        Variables = Variables.AddRange(variables),
        Nesting = Nesting + 1,
        RecentWholes = [.. RecentWholes.TakeLast(6)],
        RecentConditions = [.. RecentConditions.TakeLast(3)],
    };

    public Context Loop(Int128 trips, params IEnumerable<Variable> variables) =>
        Inner(variables) with { Repeats = Repeats * (long)trips, CanBreak = true };

    public bool Affords(long cost) => Repeats * cost <= Routine.BudgetLeft;

    public void Spend(long cost) => Routine.Cost += Repeats * cost;
}

/// <summary>A whole-number expression, and the values that it can have.</summary>
internal sealed record Whole(string Text, Host Host, Interval Range, bool IsConstant = false)
{
    public override string ToString() => Text;
}
