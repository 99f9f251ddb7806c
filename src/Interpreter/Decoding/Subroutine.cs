using MiniCompiler.IR;
using MiniCompiler.Semantics;

namespace MiniCompiler.Interpreter.Machine;

/// <summary>
/// A procedure as the interpreter runs it. Each call has a frame of registers, out of the program's reach:
/// <code>
/// parameters | header | static link | block | scalar locals | the stack of the POLIZ
///            0
/// </code>
/// Variables that an address can lead to lie in a block on the stack in memory. A static link is the address of such
/// a block, which begins with the next link.
/// </summary>
internal sealed unsafe class Subroutine
{
    public static readonly Register Link = Register.InFrame(FrameHeader.Slots);

    public Subroutine(PolizProcedure source, bool hasNested, Home[] homes)
    {
        Procedure = source.Procedure;
        Items = Procedure.Primitive == Primitive.None ? source.Items : CallOf(Procedure);
        KeepsLink = hasNested && Procedure.Parent is not null;

        var needsBlock = hasNested;
        var isLeaf = true;
        foreach (ref readonly var item in Items.AsSpan())
        {
            needsBlock |= item.Kind is PolizKind.StackBlock or PolizKind.PrivateCopy or PolizKind.Frame;
            isLeaf &= item.Kind is not (PolizKind.Call or PolizKind.CallIndirect);
        }
        Grace = isLeaf || Procedure.Module.IsLibrary ? ProgramMemory.Grace : 0;

        long size = hasNested ? sizeof(long) : 0;
        for (var i = 0; i < Procedure.Parameters.Count; i++)
        {
            var parameter = Procedure.Parameters[i];
            homes[parameter.Id] =
                Home.SuitsRegister(parameter) ? new Home(Argument(i), 0) : Home.InMemory(parameter, ref size);
        }
        var slot = FirstLocal;
        foreach (var local in Procedure.Locals)
        {
            homes[local.Id] =
                Home.SuitsRegister(local) ? new Home(Register.InFrame(slot++), 0) : Home.InMemory(local, ref size);
        }
        (FirstTemporary, BlockSize) = (slot, needsBlock || size > 0 ? size : null);
        SlotCount = FirstTemporary + 1;
    }

    /// <summary>Holds the address of the block.</summary>
    public static Register Block => Register.InFrame(FrameHeader.Slots + 1);

    public static int FirstLocal => FrameHeader.Slots + 2;

    public Procedure Procedure { get; }

    public PolizItem[] Items { get; }

    /// <summary>The slot for the bottom of the POLIZ stack.</summary>
    public int FirstTemporary { get; }

    /// <summary>Null if it needs no block.</summary>
    public long? BlockSize { get; }

    /// <summary>Procedures nested in it need its static link.</summary>
    public bool KeepsLink { get; }

    /// <summary>How far it may pass the limits of the stacks.</summary>
    public long Grace { get; }

    /// <summary>Null until it is decoded.</summary>
    public Code? Code { get; set; }

    /// <summary>The slots of a frame, from its header on. Known once it is decoded.</summary>
    public int SlotCount { get; set; }

    /// <summary>A bound on the slots that a call can use, with those of a call of Runtime.Fail.</summary>
    public static long MostSlots(Procedure procedure, PolizItem[] items) =>
        32 + 2L * procedure.Parameters.Count + procedure.Locals.Count + items.Length;

    public Register Argument(int number) => Register.InFrame(number - Procedure.Parameters.Count);

    // A primitive needs code only when it is called as a procedure value:   RETURN primitive(parameters)
    private static PolizItem[] CallOf(Procedure primitive)
    {
        var span = primitive.Declaration.Span;
        var call = new PolizItem(PolizKind.Call, primitive.Result, span) { Procedure = primitive };
        var arguments = primitive.Parameters.ConvertAll(parameter =>
            call with { Kind = PolizKind.Variable, Type = parameter.Scalar, Variable = parameter, Loads = true });
        return [.. arguments, call, new PolizItem(PolizKind.Return, call.Type, span)];
    }
}
