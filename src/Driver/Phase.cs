using MiniCompiler.Hosting;

namespace MiniCompiler.Driver;

/// <summary>A stretch of the pipeline, by the name that the report of a bug gives it.</summary>
internal sealed record Phase(string Name)
{
    public static readonly Phase Syntax = new("phases 1 and 2 (lexical and syntax analysis)");
    public static readonly Phase Semantics = new("phase 3 (semantic analysis)");
    public static readonly Phase Poliz = new("phase 3 (translation to POLIZ)");
    public static readonly Phase BackEnd = new("phases 4 to 7 (optimisation to assembly)");
    public static readonly Phase Interpreter = new("the interpreter");

    public T Run<T>(Host host, Func<T> work)
    {
        try
        {
            return host.Run(work);
        }
        catch (Exception bug) when (
            bug is not (InternalErrorException or IOException or OutOfMemoryException or OperationCanceledException))
        {
            throw new InternalErrorException(Name, bug);
        }
    }
}
