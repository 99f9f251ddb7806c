using MiniCompiler.Semantics;

namespace MiniCompiler.IR;

/// <summary>Procedures that can call each other, or a single one.</summary>
internal sealed record Component(List<Procedure> Procedures, bool IsRecursive);

/// <summary>
/// Who calls whom, and who uses which globals, as read from the POLIZ. A call of a procedure value may reach each
/// procedure that is used as a value and takes as many arguments; one extra node for each count stands between.
/// </summary>
internal sealed class CallGraph
{
    private const int Nobody = -1, Several = -2;

    private readonly PolizProgram program;
    private readonly List<List<int>> callees = [];
    private readonly Dictionary<int, int> nodeForArgumentCount = [];
    private readonly int[] callCounts;
    private readonly int[] users;
    private readonly bool[] isValue;
    private readonly ILookup<int, Variable> privateGlobals;

    public CallGraph(PolizProgram program)
    {
        this.program = program;
        callCounts = new int[program.Procedures.Count];
        isValue = new bool[program.Procedures.Count];
        users = new int[program.Variables.Count];
        Array.Fill(users, Nobody);
        foreach (var _ in program.Procedures)
            callees.Add([]);
        foreach (var (procedure, items) in program.Procedures)
        {
            foreach (ref readonly var item in items.AsSpan())
                Read(procedure.Id, item);
        }
        privateGlobals = program.Variables
            .Where(variable =>
            variable is { Kind: VariableKind.Global, Scalar: not Scalar.None, IsAddressTaken: false })
            .ToLookup(variable => users[variable.Id]);
    }

    /// <summary>Whether some procedure catches exceptions, so that the program can go on after a failure.</summary>
    public bool HasMarks { get; private set; }

    /// <summary>How many places call it; one that is also a value counts as called from many.</summary>
    public int CallCountOf(Procedure procedure) => isValue[procedure.Id] ? int.MaxValue : callCounts[procedure.Id];

    public bool IsValue(Procedure procedure) => isValue[procedure.Id];

    /// <summary>The ids of the procedures that it names, one for each call or use as a value.</summary>
    public IEnumerable<int> NamedBy(Procedure procedure) =>
        callees[procedure.Id].Where(id => id < program.Procedures.Count);

    /// <summary>The scalar globals that no other procedure uses.</summary>
    public IEnumerable<Variable> GlobalsPrivateTo(Procedure procedure) => privateGlobals[procedure.Id];

    public IEnumerable<Procedure> ValuesTaking(int argumentCount) =>
        callees[NodeFor(argumentCount)].Select(id => program.Procedures[id].Procedure);

    /// <summary>
    /// The strongly connected components, by Tarjan's algorithm: callees before their callers, and what a failed
    /// check calls before all else. Primitives are left out.
    /// </summary>
    public List<Component> Components()
    {
        const int Finished = int.MaxValue;
        List<Component> components = [];
        var (numbers, count) = (new int[callees.Count], 0);
        var open = new Stack<int>();
        Visit(program.Source.Fail.Id);
        Visit(program.Source.Entry.Id);
        return components;

        // Gives the least number of an open node that this one leads to.
        int Visit(int node)
        {
            if (numbers[node] != 0)
                return numbers[node];
            var number = numbers[node] = ++count;
            open.Push(node);
            var lowest = Finished;
            foreach (var callee in callees[node])
                lowest = Math.Min(lowest, Visit(callee));
            if (lowest < number)
                return lowest;

            var component = new Component([], IsRecursive: lowest == number);
            for (var member = -1; member != node;)
            {
                numbers[member = open.Pop()] = Finished;
                if (member < program.Procedures.Count
                    && program.Procedures[member].Procedure is { Primitive: Primitive.None } procedure)
                    component.Procedures.Add(procedure);
            }
            if (component.Procedures.Count > 0)
                components.Add(component);
            return Finished;
        }
    }

    private void Read(int caller, in PolizItem item)
    {
        switch (item.Kind)
        {
            case PolizKind.Variable:
                ref var user = ref users[item.Variable.Id];
                user = user == Nobody || user == caller ? caller : Several;
                break;
            case PolizKind.Call:
                var callee = item.Procedure.Id;
                callees[caller].Add(callee);
                callCounts[callee]++;
                break;
            case PolizKind.CallIndirect:
                callees[caller].Add(NodeFor((int)item.Value));
                break;
            case PolizKind.ProcedureValue:
                var value = item.Procedure;
                callees[caller].Add(value.Id);
                if (!isValue[value.Id])
                    callees[NodeFor(value.Parameters.Count + (value.Parent is null ? 0 : 1))].Add(value.Id);
                isValue[value.Id] = true;
                break;
            case PolizKind.Mark:
                HasMarks = true;
                break;
        }
    }

    private int NodeFor(int argumentCount)
    {
        if (nodeForArgumentCount.TryAdd(argumentCount, callees.Count))
            callees.Add([]);
        return nodeForArgumentCount[argumentCount];
    }
}
