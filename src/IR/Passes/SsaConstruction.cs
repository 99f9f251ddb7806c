using System.Runtime.InteropServices;
using MiniCompiler.Semantics;

namespace MiniCompiler.IR;

/// <summary>
/// Static single assignment form, after Cytron and others. Each scalar local that nobody else can get at leaves
/// memory: a use of it becomes the value last assigned, and where different values meet, at the dominance frontiers
/// of the assignments, a phi chooses. All other variables get explicit loads and stores. The pass can run again
/// when more locals qualify.
/// </summary>
internal sealed class SsaConstruction(PassContext context)
{
    private readonly Routine routine = context.Routine;

    /// <summary>The variables that leave memory. The Slot of each is its index here.</summary>
    private readonly List<Address> variables = [];
    private Operand[] values = [];
    private int firstPhi;

    public static void Run(PassContext context) => new SsaConstruction(context).Run();

    private void Run()
    {
        var isFirstRun = !routine.IsInSsaForm;
        if (isFirstRun && routine.HasMarks)
            Landings.AddEdges(routine);
        _ = routine.Flow;
        if (isFirstRun)
            routine.Locals.InsertRange(0, routine.Parameters);
        Escapes.Update(routine);
        ChooseVariables(isFirstRun);
        if (variables.Count == 0 && !isFirstRun)
            return;

        values = new Operand[variables.Count];
        foreach (var variable in variables)
            values[variable.Slot] = new Constant(0, variable.Variable.Scalar);
        if (isFirstRun)
            Initialize();
        routine.IsInSsaForm = true;
        firstPhi = routine.TetradLimit;
        if (routine.Blocks.Count > 1)
            PlacePhis();
        var phiLimit = routine.TetradLimit;
        Rename(phiLimit);
        foreach (var variable in variables)
            variable.Slot = -1;
        context.Changed();
    }

    private void ChooseVariables(bool isFirstRun)
    {
        variables.AddRange(routine.Locals.Where(local =>
            local is { Variable.Scalar: not Scalar.None, Escapes: false, IsShared: false, StaysInMemory: false }));

        // A global that only the body of its module uses is a local in all but name.
        if (isFirstRun && routine.Procedure.RunsOnce)
            variables.AddRange(context.Graph.GlobalsPrivateTo(routine.Procedure).Select(routine.Variables.AddressOf));
        foreach (var variable in Crowding.FindSurplus(routine, variables))
            variable.StaysInMemory = true;
        variables.RemoveAll(variable => variable.StaysInMemory);

        if (routine.HasMarks && variables.Count > 0)
            Landings.GiveHomes(context, variables);
        for (var i = 0; i < variables.Count; i++)
            variables[i].Slot = i;
        routine.Locals.RemoveAll(local => local.Slot >= 0);
    }

    /// <summary>Makes explicit what the prologue does at -O0: it stores the arguments and clears the scalars.</summary>
    private void Initialize()
    {
        var (top, start) = (routine.Entry.First!, routine.Start.First!);
        var arguments = new Tetrad[routine.Parameters.Count];
        for (var i = 0; i < arguments.Length; i++)
        {
            arguments[i] = routine.NewTetrad(
                Opcode.Parameter, routine.Parameters[i].Variable.Scalar, routine.Procedure.Declaration);
            (arguments[i].Offset, arguments[i].Variable) = (i, routine.Parameters[i]);
            routine.Entry.InsertBefore(top, arguments[i]);
            if (context.IsWatched)
                Lineage.Bind(arguments[i], routine.Parameters[i].Variable);
        }
        foreach (var argument in arguments)
        {
            if (argument.Variable!.Slot >= 0)
                values[argument.Variable.Slot] = argument;
            else
                routine.Insert(start, Opcode.Store, Scalar.None, argument.Variable, argument).IsImplicit = true;
        }
        foreach (var local in routine.Locals)
        {
            if (local.Variable is { Kind: VariableKind.Local, Scalar: not Scalar.None and var type })
                routine.Insert(start, Opcode.Store, Scalar.None, local, new Constant(0, type)).IsImplicit = true;
        }
    }

    private void PlacePhis()
    {
        // A variable that each block assigns before it reads it needs no phi.
        var assignedIn = new List<Block>?[variables.Count];
        var crossesBlocks = new bool[variables.Count];
        foreach (var block in routine.Blocks)
        {
            foreach (var tetrad in block)
            {
                for (var i = 0; i < tetrad.Operands.Length; i++)
                {
                    if (tetrad.VariableReadAt(i) is { Slot: >= 0 and var slot } && assignedIn[slot]?[^1] != block)
                        crossesBlocks[slot] = true;
                }
                if (tetrad.AssignedVariable is { Slot: >= 0 and var target } && assignedIn[target]?[^1] != block)
                    (assignedIn[target] ??= []).Add(block);
            }
        }

        var frontiers = DominanceFrontiers();
        var hasPhiFor = new Address?[routine.Blocks.Count];
        foreach (var variable in variables)
        {
            // A phi is one more assignment, so the list grows while it is walked.
            var work = crossesBlocks[variable.Slot] ? assignedIn[variable.Slot] : null;
            for (var i = 0; i < work?.Count; i++)
            {
                foreach (var join in CollectionsMarshal.AsSpan(frontiers[work[i].Order]))
                {
                    if (hasPhiFor[join.Order] == variable)
                        continue;
                    hasPhiFor[join.Order] = variable;
                    var blanks = new Operand[join.Predecessors.Count];
                    join.Prepend(routine.NewImplicit(
                        Opcode.Phi, variable.Variable.Scalar, join.First!, blanks)).Variable = variable;
                    work.Add(join);
                }
            }
        }
    }

    /// <summary>By the order of a block: the joins that it leads to, but does not strictly dominate.</summary>
    private List<Block>?[] DominanceFrontiers()
    {
        var frontiers = new List<Block>?[routine.Blocks.Count];
        foreach (var join in routine.Blocks)
        {
            foreach (var predecessor in join.Predecessors)
            {
                for (var block = predecessor; block != join.Dominator && frontiers[block.Order]?[^1] != join;
                    block = block.Dominator!)
                    (frontiers[block.Order] ??= []).Add(join);
            }
        }
        return frontiers;
    }

    // Goes down the dominator tree. The log undoes a subtree's assignments when the walk leaves it.
    private void Rename(int phiLimit)
    {
        var log = new Stack<(Block Block, int Slot, Operand Value)>();
        var isUsed = new bool[phiLimit - firstPhi];
        var used = new Stack<Tetrad>();
        foreach (var block in routine.Flow.TreeOrder)
        {
            while (log.TryPeek(out var entry) && !entry.Block.Dominates(block))
                values[entry.Slot] = log.Pop().Value;
            foreach (var tetrad in block)
            {
                if (tetrad.Opcode != Opcode.Phi)
                    ReadOperands(tetrad);
                if (IsNewPhi(tetrad))
                    Assign(tetrad.Variable!, tetrad);
                else if (tetrad.AssignedVariable is { Slot: >= 0 } variable)
                    Assign(variable, Remove(tetrad).Operands[^1]);
                else if (tetrad is { Opcode: Opcode.Load, First: Address { Slot: >= 0 } source })
                    routine.Replace(tetrad, Use(values[source.Slot]));
                else if (tetrad is { Opcode: Opcode.Assign, Variable: { } target })
                    tetrad.Become(Opcode.Store, target, tetrad.First);
                else if (tetrad.Opcode == Opcode.Assign)
                    routine.Replace(tetrad, tetrad.First);
            }
            foreach (var successor in block.Successors)
            {
                foreach (var phi in successor.Phis)
                {
                    if (IsNewPhi(phi))
                        phi.Operands[successor.IndexOf(block)] = values[phi.Variable!.Slot];
                }
            }

            void Assign(Address variable, Operand value)
            {
                log.Push((block, variable.Slot, values[variable.Slot]));
                values[variable.Slot] = value;
                if (context.IsWatched)
                    Lineage.Bind(value, variable.Variable);
            }
        }

        // Only the phis that some use leads to are kept.
        while (used.TryPop(out var phi))
        {
            context.Changed(phi, $"several values of {phi.Variable} meet in {phi.Block}");
            foreach (var operand in phi.Operands)
                Use(operand);
        }
        foreach (var block in routine.Blocks)
        {
            foreach (var phi in block.Phis)
            {
                if (IsNewPhi(phi) && !isUsed[phi.Id - firstPhi])
                    block.Remove(phi);
            }
        }

        bool IsNewPhi(Tetrad tetrad) => tetrad.Id >= firstPhi && tetrad.Id < phiLimit;

        Operand Use(Operand value)
        {
            if (value is Tetrad phi && IsNewPhi(phi) && !isUsed[phi.Id - firstPhi])
            {
                isUsed[phi.Id - firstPhi] = true;
                used.Push(phi);
            }
            return value;
        }

        void ReadOperands(Tetrad tetrad)
        {
            tetrad.UpdateOperands();
            foreach (ref var operand in tetrad.Operands)
            {
                if (operand is Name { Address: var variable })
                    operand = variable.Slot >= 0
                        ? Use(values[variable.Slot])
                        : routine.Insert(tetrad, Opcode.Load, operand.Type, variable);
            }
        }
    }

    private static Tetrad Remove(Tetrad tetrad)
    {
        tetrad.Block!.Remove(tetrad);
        return tetrad;
    }
}
