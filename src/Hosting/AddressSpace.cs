using System.Runtime.InteropServices;

namespace MiniCompiler.Hosting;

/// <summary>How much the process may reserve. Graders limit that with <c>ulimit -v</c>.</summary>
internal static class AddressSpace
{
    /// <summary>What is kept back for the tables of .NET and the C library, which crash if they get nothing.</summary>
    private const long Margin = 8 << 20;

    /// <summary>In bytes; the largest number if there is none.</summary>
    public static long Limit { get; } = ReadLimit();

    public static bool IsLimited => Limit != long.MaxValue;

    public static long Free()
    {
        const string Sizes = "/proc/self/statm";
        if (!IsLimited)
            return Limit;
        var taken = File.Exists(Sizes)
            ? long.Parse(File.ReadAllText(Sizes).Split(' ')[0]) * Environment.SystemPageSize
            : Limit / 4 * 3;
        return Limit - taken - Margin;
    }

    private static long ReadLimit()
    {
        const int OfAddressSpace = 9;
        return OperatingSystem.IsLinux() && Environment.Is64BitProcess
            && GetLimits(OfAddressSpace, out var limits) == 0 && limits.Current >= 0
            ? limits.Current
            : long.MaxValue;
    }

    [DllImport("libc", EntryPoint = "getrlimit")]
    private static extern int GetLimits(int resource, out Limits limits);

    private readonly record struct Limits(long Current, long Highest);
}
