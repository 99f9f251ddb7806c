using System.Runtime.InteropServices;
using System.Text;
using MiniCompiler.IR;
using MiniCompiler.Semantics;
using MiniCompiler.Text;

namespace MiniCompiler.Interpreter.Machine;

/// <summary>A program loaded into memory. Its procedures are decoded, and its sites made, on first use.</summary>
internal sealed unsafe class ProgramImage : IDisposable
{
    private readonly Subroutine?[] subroutines;
    private readonly bool[] hasNested;
    private readonly ProcedureEntry[] entries;
    private readonly Dictionary<long, int> constants = [];
    private readonly Dictionary<(Location Place, Trap), long> sites = [];
    private readonly SiteTable siteTable;

    public ProgramImage(PolizProgram program, RunOptions options)
    {
        (Program, Options, siteTable) = (program, options, new SiteTable(program.Model));
        Statements = options.Watch == Watch.Nothing ? null : new Statements(program);
        var count = program.Procedures.Count;
        (subroutines, hasNested) = (new Subroutine?[count], new bool[count]);
        entries = GC.AllocateArray<ProcedureEntry>(count, pinned: true);

        long itemCount = 0, mostSlots = 0;
        foreach (var (procedure, items) in program.Procedures)
        {
            itemCount += items.Length;
            mostSlots = Math.Max(mostSlots, Subroutine.MostSlots(procedure, items));
            if (procedure.Parent is { } parent)
                hasNested[parent.Id] = true;
        }

        var arguments = options.Arguments.Select(argument => Encoding.UTF8.GetBytes(argument + '\0')).ToArray();
        var free = options.Host.FreeMemory();
        Layout = new StaticLayout(program, itemCount, arguments.Sum(argument => argument.Length), free);
        Memory = new ProgramMemory(Layout, mostSlots * sizeof(long), options.MaxMemory, free);

        foreach (var variable in program.Variables)
        {
            if (variable is { Kind: VariableKind.Constant, Bytes: { } bytes })
                bytes.CopyTo(Memory.Bytes(Layout.Homes[variable.Id].Offset, bytes.Length));
        }
        var address = Layout.WritableStart;
        foreach (var argument in arguments)
        {
            argument.CopyTo(Memory.Bytes(address, argument.Length));
            ArgumentAddresses.Add(address);
            address += argument.Length;
        }
    }

    public PolizProgram Program { get; }

    public RunOptions Options { get; }

    public StaticLayout Layout { get; }

    public ProgramMemory Memory { get; }

    /// <summary>Null unless the run is watched.</summary>
    public Statements? Statements { get; }

    public List<long> ArgumentAddresses { get; } = [];

    /// <summary>By the ids of the procedures.</summary>
    public ProcedureEntry* Entries => (ProcedureEntry*)Marshal.UnsafeAddrOfPinnedArrayElement(entries, 0);

    /// <summary>The place to blame when memory runs out before the program has started.</summary>
    public static Location LargestVariable(PolizProgram program) =>
        program.Variables.Where(each => each is { Kind: VariableKind.Global, Module.IsLibrary: false })
            .MaxBy(each => each.Type.Size)?.Declaration ?? program.MainBody.Declaration;

    public Subroutine SubroutineOf(Procedure procedure) => subroutines[procedure.Id] ??=
        new Subroutine(Program.Procedures[procedure.Id], hasNested[procedure.Id], Layout.Homes);

    /// <summary>The subroutine, with its code.</summary>
    public Subroutine Decoded(Procedure procedure)
    {
        var subroutine = SubroutineOf(procedure);
        subroutine.Code ??= Decoder.Decode(subroutine, this);
        return subroutine;
    }

    public Home HomeOf(Variable variable)
    {
        if (variable.Owner is { } owner)
            SubroutineOf(owner);
        return Layout.Homes[variable.Id];
    }

    /// <summary>A global register that holds the value.</summary>
    public Register Constant(long value)
    {
        if (constants.TryGetValue(value, out var code))
            return new Register(code);
        var register = Layout.NewRegister();
        Memory[register] = value;
        constants[value] = register.Code;
        return register;
    }

    /// <summary>The address of a Runtime.Site.</summary>
    public long Site(Location place, Trap trap)
    {
        if (sites.TryGetValue((place, trap), out var address))
            return address;

        var known = siteTable.Bytes.Length;
        address = StaticLayout.SitesStart + siteTable.Add(place, trap);
        var room = (int)Math.Min(Layout.SitesSize, int.MaxValue);
        siteTable.Bytes[known..].CopyTo(Memory.Bytes(StaticLayout.SitesStart, room)[known..]);
        return sites[(place, trap)] = address;
    }

    /// <summary>Null if no site has this address.</summary>
    public Location? PlaceOf(long site) =>
        sites.Where(each => each.Value == site).Select(each => (Location?)each.Key.Place).FirstOrDefault();

    public void Dispose() => Memory.Dispose();
}
