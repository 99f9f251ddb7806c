using System.Text;
using MiniCompiler.Semantics;
using MiniCompiler.Text;

namespace MiniCompiler.Interpreter.Machine;

/// <summary>A run-time error on its way to Runtime.Fail.</summary>
/// <param name="Place">Null for the innermost place in the user's modules.</param>
internal sealed record Failure(Trap Trap, Location? Place = null, long A = 0, long B = 0, long C = 0) : Incident
{
    public static readonly Failure BadAddress =
        new(new Trap(TrapKind.BadAddress, "a pointer is NIL or does not point to a variable"));

    public static readonly Failure BadProcedure =
        new(new Trap(TrapKind.BadAddress, "the procedure variable does not hold a procedure of its type"));

    public static readonly Failure OutOfMemory = new(new Trap(TrapKind.OutOfMemory, "out of memory"));

    public static Failure TooManySteps(long limit) => Limit($"the program needs more than {limit} steps (--max-steps)");

    public static Failure TooMuchMemory(long limit) =>
        Limit($"out of memory: the program needs more than {limit >> 20} MB (--max-memory)");

    public static Failure TooMuchOutput(long limit) =>
        Limit($"the program writes more than {limit} bytes (--max-output)");

    /// <summary>The message, as Runtime.Fail puts it together.</summary>
    public string Describe()
    {
        var (message, values, pattern) = (new StringBuilder(), new Queue<long>([A, B, C]), Trap.Message);
        for (var i = 0; i < pattern.Length; i++)
        {
            if (pattern[i] != '%' || pattern[++i] == '%')
            {
                message.Append(pattern[i]);
                continue;
            }
            var value = values.Dequeue();
            message.Append(pattern[i] switch
            {
                'd' => $"{value}",
                'u' => $"{(ulong)value}",
                'c' => value is >= ' ' and <= '~' ? $"\"{(char)value}\"" : $"{Convert.ToString(value, 8)}C",
                _ => "",
            });
        }
        return message.ToString();
    }

    private static Failure Limit(string message) => new(new Trap(TrapKind.Limit, message));
}
