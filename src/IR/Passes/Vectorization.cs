using MiniCompiler.Semantics;

namespace MiniCompiler.IR;

/// <summary>
/// A FOR loop that only combines elements a[i], b[i]... with each other and with invariants gets a
/// <see cref="VectorLoop"/> in front. That does as many rounds as fill whole vectors and pass the index checks; the
/// loop then starts later, and does the rest, always at least one round. So its failures and its final values stay as
/// they were.
/// </summary>
internal sealed class Vectorization(Routine routine, int width, Loop loop, CountedLoop counted)
{
    /// <summary>Each pair of arrays may need a test before the loop.</summary>
    private const int MostSteps = 64, MostArrays = 6;

    /// <summary>The tetrads that the vector loop repeats, in their order.</summary>
    private readonly List<Tetrad> steps = [];
    private readonly List<Tetrad> accesses = [], checks = [];

    /// <summary>The first of the accesses to each series of elements.</summary>
    private readonly List<Tetrad> arrays = [];

    /// <summary>That of an element.</summary>
    private int size;

    public static void Run(PassContext context)
    {
        if (context.Machine.VectorWidths is not [var width, ..] || !context.Machine.Has(Features.ConditionalMove))
            return;
        foreach (var loop in context.Routine.Flow.Loops)
        {
            if (loop.BlockCount != 2 || CountedLoop.Of(loop) is not { Size: 1, Counter.Type.Size: 4 } counted)
                continue;
            var pass = new Vectorization(context.Routine, width, loop, counted);
            if (!pass.ReadBody() || counted.Rounds <= 2 * width / pass.size)
                continue;
            context.Changed(pass.AddVectorLoop(),
                $"the rounds of the loop at {loop.Header} can be done {width / pass.size} at a time");
        }
    }

    private bool ReadBody()
    {
        foreach (var tetrad in loop.Header)
        {
            if (!Read(tetrad) || steps.Count > MostSteps || arrays.Count > MostArrays)
                return false;
        }
        return accesses.Exists(access => access.Opcode == Opcode.Store)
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
                return AddAccess(tetrad, tetrad.Type);
            case Opcode.Store:
                return HasVector(tetrad.Second) && AddAccess(tetrad, tetrad.Second.Type);
            case Opcode.Add or Opcode.Subtract or Opcode.BitAnd or Opcode.BitOr or Opcode.BitXor
                when tetrad.Trap is null:
            case Opcode.Multiply or Opcode.Divide when tetrad.Type == Scalar.Real:
                return HasVector(tetrad.First) && HasVector(tetrad.Second) && AddStep(tetrad, tetrad.Type);
            default:
                return false;
        }
    }

    private bool HasVector(Operand operand) => !loop.Defines(operand) || steps.Contains(operand);

    private bool AddStep(Tetrad tetrad, Scalar type)
    {
        steps.Add(tetrad);
        size = size == 0 ? type.Size : size;
        return size == type.Size;
    }

    private bool AddAccess(Tetrad access, Scalar type)
    {
        if (access.First is not Tetrad { Opcode: Opcode.Element, Third: Constant stride } element
            || element.Second != counted.Counter || stride.Value != type.Size || loop.Defines(element.First))
            return false;
        accesses.Add(access);
        if (IndexOfArray(access) < 0)
            arrays.Add(access);
        return AddStep(access, type);
    }

    private int IndexOfArray(Tetrad access) => arrays.FindIndex(other => Locate(other).IsSameAs(Locate(access)));

    /// <returns>The counter of the new loop.</returns>
    private Tetrad AddVectorLoop()
    {
        var starts = arrays.ConvertAll(StartOf);
        var rounds = CountSafeRounds(starts);
        counted.Counter.Operands[loop.Header.IndexOf(counted.Preheader)] = Apply(Opcode.Add, counted.First, rounds);
        var count = Insert(Opcode.Convert, routine.AddressType, Insert(Opcode.Convert, Scalar.UInt32, rounds));
        var bytes = Apply(Opcode.Multiply, count, new Constant(size, count.Type));
        return new VectorLoop(routine, width, counted.Preheader.Last)
            .Write(bytes, steps, access => starts[IndexOfArray(access)]);
    }

    /// <summary>As many as fill whole vectors, pass the checks and leave one over; 0 if arrays are too close.</summary>
    private Tetrad CountSafeRounds(List<Tetrad> starts)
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
        for (var i = 0; i < arrays.Count; i++)
        {
            for (var j = 0; j < i; j++)
            {
                if (MayClash(arrays[i], arrays[j]))
                    isSafe = Apply(Opcode.And, isSafe, AreApart(starts[i], starts[j]));
            }
        }

        var wholeVectors = new Constant(type.Wrap(-width / size), type);
        var rounds = Apply(Opcode.BitAnd, Apply(Opcode.Subtract, last, first), wholeVectors);
        return Insert(Opcode.Select, type, isSafe, rounds, new Constant(0, type));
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
