using System.Runtime.ExceptionServices;

namespace MiniCompiler.Hosting;

/// <summary>
/// The phases recurse as deep as the program nests, so they run on a thread with room for that. The system gives the
/// stack memory only as it is used.
/// </summary>
internal static class LargeStack
{
    private const int SmallestSize = 8 << 20;

    [ThreadStatic]
    private static bool isOnIt;

    public static T Run<T>(Func<T> work, int size)
    {
        if (isOnIt)
            return work();

        T result = default!;
        ExceptionDispatchInfo? failure = null;
        Start(Work, size).Join();
        failure?.Throw();
        return result;

        void Work()
        {
            isOnIt = true;
            try
            {
                result = work();
            }
            catch (Exception exception)
            {
                failure = ExceptionDispatchInfo.Capture(exception);
            }
        }
    }

    // If the system refuses, a smaller stack must do. Phases 2 and 3 then report deep nesting sooner.
    private static Thread Start(ThreadStart work, int size)
    {
        try
        {
            var thread = new Thread(work, size);
            thread.Start();
            return thread;
        }
        catch (OutOfMemoryException) when (size > SmallestSize)
        {
            return Start(work, size / 4);
        }
    }
}
