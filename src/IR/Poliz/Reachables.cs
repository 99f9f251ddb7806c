using MiniCompiler.Semantics;

namespace MiniCompiler.IR;

/// <summary>The procedures and variables that a program can reach, numbered as they are met.</summary>
internal sealed class Reachables
{
    public List<Procedure> Procedures { get; } = [];

    public List<Variable> Variables { get; } = [];

    /// <summary>The procedure that is being translated.</summary>
    public Procedure? User { get; set; }

    public Procedure Reach(Procedure procedure)
    {
        if (procedure.Id >= 0)
            return procedure;
        if (procedure.Parent is not null)
            Reach(procedure.Parent);
        procedure.Id = Procedures.Count;
        Procedures.Add(procedure);
        return procedure;
    }

    public Variable Reach(Variable variable)
    {
        if (variable.Owner is not null && variable.Owner != User)
            variable.IsCaptured = true;
        if (variable.Id >= 0)
            return variable;
        variable.Id = Variables.Count;
        Variables.Add(variable);
        return variable;
    }
}
