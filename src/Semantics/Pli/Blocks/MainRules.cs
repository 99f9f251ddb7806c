using MiniCompiler.Parser.Pli;

namespace MiniCompiler.Semantics.Pli;

/// <summary>How a program starts and how it ends.</summary>
internal static class MainRules
{
    /// <summary>Initialises the static variables of all blocks. Ask when all of them have been translated.</summary>
    public static BoundStatement Start(Context here)
    {
        var steps = here.Join(here.Analysis.StaticPrologue);
        if (here.Frame.Procedure.RunsOnce)
            return steps;
        var name = here.Block.Node.FirstToken;
        var isDone = here.Use(DeclarationRules.NewVariable("started", StringType.Boolean, name, isGlobal: true, here));
        return here.Join(
            here.Frame.IsFirstCall is { } isFirst ? here.Assign(here.Use(isFirst), here.Not(isDone)) : null,
            here.If(here.Not(isDone), here.Join(here.Assign(isDone, here.Truth(true)), steps)));
    }

    /// <summary>What comes before the main procedure returns, if anything does.</summary>
    public static BoundStatement? End(Context here)
    {
        var steps = here.Analysis.SetsReturnCode ? Stop(here) : ConditionRules.Finish(here);
        return steps is null || here.Frame.Procedure.RunsOnce
            ? steps
            : here.If(here.Use(here.Frame.IsFirstCall ??= here.Temporary(Scalars.Boolean).Variable), steps);
    }

    // Stop = ("STOP" | "EXIT") ";" .
    public static BoundStatement Stop(Context here) => here.Join(
        ConditionRules.Finish(here),
        here.Do(here.Call("Runtime", "Stop", here.Analysis.SetsReturnCode ? ReturnCode(here) : here.Whole(0))));

    public static BoundVariable ReturnCode(Context here) => here.LibraryVariable("PliConditions", "returnCode");

    /// <summary>
    /// Nothing calls the main procedure with arguments, so it makes the dummy for its parameter itself.
    /// </summary>
    public static BoundStatement? TakeCommandLine(Context here)
    {
        var procedure = here.Frame.Procedure;
        if (here.Block.Parameters is not [{ IsFaulty: false } parameter, ..])
            return null;
        if (here.Block.Parameters.Count > 1 || !procedure.RunsOnce
            || parameter is not { Type: StringType { IsBit: false }, Axes: [], Storage: StorageClass.Parameter })
        {
            var name = here.Block.Node.AsProcedure().Parameters[0];
            return here.Refuse(here.Report.NotSupported(name.Span, Feature.MainParameters));
        }
        var fetch = here.Do(here.CallTaking("PliInput", "GetArguments", here.Whole(1)));
        var cells = procedure.Parameters.ConvertAll(
            cell => DeclarationRules.NewVariable(cell.Name, cell.Type, parameter.Name, isGlobal: true, here));
        procedure.Parameters.Clear();
        parameter.Address = here.Use(cells[0]);
        if (cells is [_, var length])
            parameter.Length = here.Use(length);
        var dummy = ArgumentList.Dummy(GetRules.Item(here), parameter.Type, here);
        return here.Join([fetch, .. cells.Zip(dummy, (cell, code) => here.Assign(here.Use(cell), code))]);
    }
}
