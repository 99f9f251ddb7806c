using MiniCompiler.IR;
using MiniCompiler.Semantics;

namespace MiniCompiler.Interpreter.Machine;

/// <summary>Where a variable lies: in a register, or at an offset from address 0 or from its owner's block.</summary>
internal readonly record struct Home(Register? Register, long Offset)
{
    /// <summary>A scalar has a register unless an address can lead to it.</summary>
    public static bool SuitsRegister(Variable variable) =>
        variable is { Scalar: not Scalar.None, IsAddressTaken: false, IsCaptured: false }
        && variable.Kind != VariableKind.Constant;

    /// <summary>The next place for a variable in a block that has this size so far.</summary>
    public static Home InMemory(Variable variable, ref long size)
    {
        var offset = size;
        size += (variable.Type.Size + 7) & ~7L;
        return new Home(null, offset);
    }
}

/// <summary>Gives a place to all that lasts for the whole run: sites, constants and global variables.</summary>
internal sealed unsafe class StaticLayout
{
    public const long SitesStart = MachineState.FirstAddress;

    // Sites and the registers for constants are made as procedures are decoded, so there is room for the most that
    // the items could need.
    private const int SiteBytesPerItem = 256, ConstantsPerItem = 4, MostForTexts = 16 << 20;

    private readonly int variablesEnd;
    private int registersEnd = sizeof(MachineState);

    public StaticLayout(PolizProgram program, long itemCount, long argumentsSize, long freeMemory)
    {
        Homes = new Home[program.Variables.Count];
        SitesSize = (Math.Clamp(freeMemory / 32, 0, MostForTexts) & ~7L) + SiteBytesPerItem * itemCount;
        var end = SitesStart + SitesSize;
        foreach (var variable in program.Variables)
        {
            if (variable.Kind == VariableKind.Constant)
                Homes[variable.Id] = Home.InMemory(variable, ref end);
        }

        WritableStart = end;
        end += (argumentsSize + 7) & ~7L;
        foreach (var variable in program.Variables)
        {
            if (variable.Kind != VariableKind.Global)
                continue;
            Homes[variable.Id] =
                Home.SuitsRegister(variable) ? new Home(NewRegister(), 0) : Home.InMemory(variable, ref end);
        }
        End = end;
        variablesEnd = registersEnd;
        RegistersSize = registersEnd + sizeof(long) * ConstantsPerItem * (itemCount + program.Variables.Count + 16);
    }

    /// <summary>By the ids of the variables. Each <see cref="Subroutine"/> fills in its own.</summary>
    public Home[] Homes { get; }

    public long SitesSize { get; }

    /// <summary>The program's arguments lie here, and the global variables after them.</summary>
    public long WritableStart { get; }

    public long End { get; }

    /// <summary>The bytes below address 0 for the global registers and the state.</summary>
    public long RegistersSize { get; }

    public bool HoldsVariable(Register register) =>
        register.IsGlobal && register.Code >= Register.BelowMemory(variablesEnd).Code;

    public Register NewRegister()
    {
        registersEnd += sizeof(long);
        if (RegistersSize > 0 && registersEnd > RegistersSize)
            throw new InvalidOperationException("the interpreter has run out of global registers");
        return Register.BelowMemory(registersEnd);
    }
}
