using MiniCompiler.Semantics;

namespace MiniCompiler.IR;

/// <summary>
/// From the bound tree to POLIZ. The translator writes no POLIZ of its own: its two feeders read each statement out, in
/// source order, to the Samelson-Bauer machine. On the way they find what the program can reach.
/// </summary>
internal static class PolizTranslator
{
    /// <summary>Uses up the program's trees, so it can be done only once.</summary>
    /// <param name="observerOf">Gives the observer, if any, of the machine's steps for a procedure.</param>
    public static PolizProgram Translate(
        BoundProgram program, Func<Procedure, Action<SamelsonBauerStep>?>? observerOf = null)
    {
        var (machine, reachables) = (new SamelsonBauerMachine(), new Reachables());
        reachables.Reach(program.Entry);
        reachables.Reach(program.Fail);

        // Translating one procedure adds those that it calls to the end of the list.
        List<PolizProcedure> translated = [];
        while (translated.Count < reachables.Procedures.Count)
        {
            var procedure = reachables.User = reachables.Procedures[translated.Count];
            machine.Observer = observerOf?.Invoke(procedure);
            var body = procedure.TakeBody();
            foreach (var variable in procedure.Parameters.Concat(procedure.Locals))
                reachables.Reach(variable);
            if (body is not null)
                new StatementFeeder(machine, reachables, program.Model.Address).Feed(body);
            translated.Add(new PolizProcedure(procedure, machine.Finish(procedure.Declaration.Span)));
        }
        return new PolizProgram(program, translated, reachables.Variables);
    }
}
