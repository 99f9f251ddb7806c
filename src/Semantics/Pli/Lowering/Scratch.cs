namespace MiniCompiler.Semantics.Pli;

/// <summary>
/// One level of the stack in PliScratch.def. A block notes the top when it has made its variables, and each of its
/// statements that takes room first gives back all above that mark. So no loop or jump can make the stack grow.
/// </summary>
internal sealed class Scratch
{
    private Variable? mark;

    public int Uses { get; private set; }

    /// <summary>The statement, after a release if it takes room.</summary>
    public static BoundStatement Tidy(Context here, Func<BoundStatement> translate)
    {
        var uses = here.Scratch.Uses;
        var statement = translate();
        return here.Scratch.Uses == uses ? statement : here.Join(here.Scratch.Release(here), statement);
    }

    public static BoundExpression Tidy(Context here, Func<BoundExpression> translate)
    {
        var uses = here.Scratch.Uses;
        var expression = translate();
        return here.Scratch.Uses == uses ? expression : here.After([here.Scratch.Release(here)], expression);
    }

    public void Use(Frame frame)
    {
        Uses++;
        frame.UsesScratch = true;
    }

    public BoundStatement Release(Context here)
    {
        here.Frame.UsesScratch = true;
        mark ??= here.Temporary(Code.Address).Variable;
        return here.Do(here.Call("PliScratch", "Release", here.Use(mark)));
    }

    /// <summary>Sets the mark; null if nothing goes back to it. Ask when all that might has been translated.</summary>
    public BoundStatement? Note(Context here) => mark is null
        ? null
        : here.Assign(here.Use(mark), here.LibraryVariable("PliScratch", "top"));
}
