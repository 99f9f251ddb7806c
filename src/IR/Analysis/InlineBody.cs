namespace MiniCompiler.IR;

/// <summary>An optimised routine that may take the place of its calls.</summary>
/// <param name="FrameSize">The bytes of its variables that did not go into temporaries.</param>
internal sealed record InlineBody(
    Routine Routine, int Size, long FrameSize, bool MakesCalls, bool HasLoops, bool IsCalledOnce)
{
    // Sizes, in tetrads.
    public const int Small = 30, LargestShared = 100, LargestCalledOnce = 300;

    private const int LargestFrame = 1024;

    /// <summary>Null if no call of it could be worth inlining.</summary>
    public static InlineBody? Of(Routine routine, int callCount)
    {
        if (routine.HasMarks || routine.Procedure.RunsOnce || routine.Locals.Exists(local => local.IsShared))
            return null;
        var (size, makesCalls, hasLoops) = (0, false, routine.Flow.Loops.Count > 0);
        foreach (var block in routine.Blocks)
        {
            foreach (var tetrad in block)
            {
                // These need a frame of their own.
                if (tetrad.Opcode is Opcode.Frame or Opcode.StackBlock or Opcode.PrivateCopy
                    || ++size > LargestCalledOnce)
                    return null;
                makesCalls |= tetrad.Opcode.IsCall && !Frequencies.IsDeadEnd(block);
            }
        }

        // Beside the work of a loop, a call costs little.
        var largest = hasLoops ? (makesCalls ? Small : LargestShared) : callCount == 1
            ? LargestCalledOnce
            : LargestShared;
        var frameSize = routine.Locals.Sum(local => local.Variable.Type.Size);
        return size <= largest && frameSize <= LargestFrame
            ? new InlineBody(routine, size, frameSize, makesCalls, hasLoops, IsCalledOnce: callCount == 1)
            : null;
    }
}
