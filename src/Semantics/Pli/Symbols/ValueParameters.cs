namespace MiniCompiler.Semantics.Pli;

/// <summary>
/// Finds the parameters that can go by value, in a register, without the program being able to tell. PL/I passes
/// everything by reference, so that holds only if nothing changes the argument while the call lasts. Two facts of the
/// <see cref="Survey"/> spread along the calls until nothing is new:
/// <code>
///   changed    assigned to, or passed to a parameter that is changed
///   unsteady   may change while its own procedure waits in a call; so may a parameter that it is passed to
/// </code>
/// </summary>
internal static class ValueParameters
{
    public static void Mark(Survey survey, Analysis analysis)
    {
        if (survey.ReadsAll)
            return;
        var passes = survey.Passings.Where(passing => passing.Parameter is not null)
            .Select(passing => (Argument: passing.Variable.Root, Parameter: passing.Parameter!)).ToList();
        var (changed, unsteady) = (survey.Changed, survey.Unsteady);
        Spread(changed, passes.ToLookup(pass => pass.Parameter, pass => pass.Argument));
        unsteady.UnionWith(passes.Where(pass => changed.Contains(pass.Parameter)).Select(pass => pass.Argument));
        unsteady.UnionWith(changed.Where(symbol => symbol.Storage == StorageClass.Parameter));
        Spread(unsteady, passes.ToLookup(pass => pass.Argument, pass => pass.Parameter));
        var called = analysis.Blocks.Values.Where(block => !block.IsMain);
        foreach (var parameter in called.SelectMany(block => block.Parameters))
            parameter.IsSteady = !unsteady.Contains(parameter);
    }

    private static void Spread(HashSet<VariableSymbol> symbols, ILookup<VariableSymbol, VariableSymbol> edges)
    {
        var pending = new Stack<VariableSymbol>(symbols);
        while (pending.TryPop(out var symbol))
        {
            foreach (var next in edges[symbol].Where(symbols.Add))
                pending.Push(next);
        }
    }
}
