using MiniCompiler.Semantics;

namespace MiniCompiler.IR;

/// <summary>
/// A FOR loop that only combines elements a[i], b[i]... with each other and with invariants gets a VECTOR tetrad in
/// front. That does as many rounds as fill whole vectors and pass the index checks; the loop then starts later, and
/// does the rest, always at least one round. So its failures and its final values stay as they were.
/// </summary>
internal sealed class Vectorization(Routine routine, MachineDescription machine, Loop loop, CountedLoop counted)
{
    /// <summary>Each operand arrives in a register, and each step needs one of the others.</summary>
    private const int MostRealOperands = 4;

    private readonly int width = machine.VectorWidths[0];
    private readonly List<VectorStep> steps = [];
    private readonly Dictionary<Operand, int> stepOf = [];

    /// <summary>
    /// Those of the VECTOR tetrad, after the first: an invariant, or an access whose first address is meant.
    /// </summary>
    private readonly List<Operand> operands = [];
    private readonly List<Tetrad> accesses = [], checks = [];
    private int size;

    public static void Run(PassContext context)
    {
        var routine = context.Routine;
        if (context.Machine.VectorWidths.Count == 0 || !context.Machine.Has(Features.ConditionalMove))
            return;
        foreach (var loop in routine.Flow.Loops)
        {
            if (loop.BlockCount != 2 || CountedLoop.Of(loop) is not { Size: 1, Counter.Type.Size: 4 } counted)
                continue;
            var pass = new Vectorization(routine, context.Machine, loop, counted);
            if (!pass.ReadBody() || counted.Rounds <= 2 * pass.width / pass.size)
                continue;
            context.Changed(pass.AddVector(),
                $"the rounds of the loop at {loop.Header} can be done {pass.width / pass.size} at a time");
        }
    }

    private bool ReadBody()
    {
        foreach (var tetrad in loop.Header)
        {
            if (!Read(tetrad) || steps.Count > machine.Real.Allocated.Count - MostRealOperands)
                return false;
        }
        var reals = operands.Count(operand => operand.Type == Scalar.Real && !accesses.Contains(operand));
        return accesses.Exists(access => access.Opcode == Opcode.Store)
            && reals <= MostRealOperands && operands.Count - reals < machine.Convention.WholeArguments.Length
            && !accesses.Exists(store => accesses.Exists(
                other => DistanceBetween(store, other) is { } distance and not 0 && Int128.Abs(distance) < width));
    }

    private bool Read(Tetrad tetrad)
    {
        switch (tetrad.Opcode)
        {
            case Opcode.Phi:
                return tetrad == counted.Counter;
            case Opcode.Element or Opcode.JumpIfFalse or Opcode.Less:
                // Should a step need one of these, it is refused there.
                return true;
            case Opcode.CheckRange:
                checks.Add(tetrad);
                return tetrad.First == counted.Counter && !loop.Defines(tetrad.Second) && !loop.Defines(tetrad.Third);
            case Opcode.Load:
                return Add(tetrad, tetrad.Type, OperandFor(tetrad, tetrad.Type), 0);
            case Opcode.Store:
                return Add(tetrad, tetrad.Second.Type, OperandFor(tetrad, tetrad.Second.Type), StepFor(tetrad.Second));
            case Opcode.Add or Opcode.Subtract or Opcode.BitAnd or Opcode.BitOr or Opcode.BitXor
                when tetrad.Trap is null:
            case Opcode.Multiply or Opcode.Divide when tetrad.Type == Scalar.Real:
                return Add(tetrad, tetrad.Type, StepFor(tetrad.First), StepFor(tetrad.Second));
            default:
                return false;
        }
    }

    private bool Add(Tetrad tetrad, Scalar type, int first, int second)
    {
        stepOf[tetrad] = steps.Count;
        steps.Add(new VectorStep(tetrad.Opcode, type, first, second));
        size = size == 0 ? type.Size : size;
        return first >= 0 && second >= 0 && size == type.Size;
    }

    private int StepFor(Operand operand)
    {
        if (stepOf.TryGetValue(operand, out var step))
            return step;
        if (loop.Defines(operand))
            return -1;
        operands.Add(operand);
        steps.Add(new VectorStep(Opcode.Parameter, operand.Type, operands.Count));
        return stepOf[operand] = steps.Count - 1;
    }

    private int OperandFor(Tetrad access, Scalar type)
    {
        if (access.First is not Tetrad { Opcode: Opcode.Element, Third: Constant stride } element
            || element.Second != counted.Counter || stride.Value != type.Size || loop.Defines(element.First))
            return -1;
        var same = accesses.Find(other => Locate(other).IsSameAs(Locate(access)));
        accesses.Add(access);
        if (same is null)
            operands.Add(access);
        return 1 + operands.IndexOf(same ?? access);
    }

    private Tetrad AddVector()
    {
        var (first, type) = (counted.First, counted.Counter.Type);
        var (last, isSafe) = (counted.Limit, (Operand)Constant.Of(true));
        foreach (var check in checks)
        {
            isSafe = Apply(Opcode.And, isSafe, Apply(Opcode.GreaterOrEqual, first, check.Second));
            last = Insert(Opcode.Select, type, Apply(Opcode.Less, last, check.Third), last, check.Third);
        }
        isSafe = Apply(Opcode.And, isSafe, Apply(Opcode.Less, first, last));

        // Arrays that may overlap must lie a vector apart, or exactly on each other.
        var starts = operands.ConvertAll(operand => accesses.Contains(operand) ? StartOf((Tetrad)operand) : operand);
        for (var i = 0; i < operands.Count; i++)
        {
            for (var j = 0; j < i; j++)
            {
                if (accesses.Contains(operands[i]) && accesses.Contains(operands[j])
                    && MayClash((Tetrad)operands[i], (Tetrad)operands[j]))
                    isSafe = Apply(Opcode.And, isSafe, AreApart(starts[i], starts[j]));
            }
        }

        var rounds = Apply(Opcode.BitAnd, Apply(Opcode.Subtract, last, first),
            new Constant(type.Wrap(-width / size), type));
        rounds = Insert(Opcode.Select, type, isSafe, rounds, new Constant(0, type));
        counted.Counter.Operands[loop.Header.IndexOf(counted.Preheader)] = Apply(Opcode.Add, first, rounds);
        var count = Insert(Opcode.Convert, Scalar.UInt64, Insert(Opcode.Convert, Scalar.UInt32, rounds));
        var vector = Insert(
            Opcode.Vector, Scalar.None, [Apply(Opcode.Multiply, count, new Constant(size, count.Type)), .. starts]);
        vector.Kernel = new VectorKernel(width, size, steps);
        return vector;
    }

    private Tetrad StartOf(Tetrad access)
    {
        var element = (Tetrad)access.First;
        var start = Insert(Opcode.Element, element.Type, element.First, counted.First, element.Third);
        start.Offset = element.Offset + access.Offset;
        return start;
    }

    // |a - b| >= width   or   a = b
    private Tetrad AreApart(Operand a, Operand b)
    {
        var shifted = Apply(Opcode.Add, Apply(Opcode.Subtract, a, b), new Constant(width - 1, a.Type));
        return Apply(Opcode.Or, Apply(Opcode.Greater, shifted, new Constant(2 * width - 2, a.Type)),
            Apply(Opcode.Equal, a, b));
    }

    private bool MayClash(Tetrad a, Tetrad b) =>
        (IsStoredTo(a) || IsStoredTo(b)) && Locate(a).Base != Locate(b).Base && Locate(a).MayOverlap(Locate(b));

    private bool IsStoredTo(Tetrad access) =>
        accesses.Exists(other => other.Opcode == Opcode.Store && Locate(other).IsSameAs(Locate(access)));

    /// <summary>In bytes, from a store to another access of the same array; null if either is not so.</summary>
    private static long? DistanceBetween(Tetrad store, Tetrad other) =>
        store.Opcode == Opcode.Store && Locate(store).Base == Locate(other).Base
            ? Locate(other).Offset - Locate(store).Offset
            : null;

    private static Access Locate(Tetrad access) => Access.Of(access.First, access.Offset, size: 1);

    private Tetrad Apply(Opcode opcode, Operand x, Operand y) =>
        Insert(opcode, opcode.IsComparison ? Scalars.Boolean : x.Type, x, y);

    private Tetrad Insert(Opcode opcode, Scalar type, params ReadOnlySpan<Operand> parts) =>
        routine.Insert(counted.Preheader.Last, opcode, type, parts);
}
