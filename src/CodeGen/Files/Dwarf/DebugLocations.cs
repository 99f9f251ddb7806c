using LibObjectFile.Dwarf;
using MiniCompiler.Semantics;

namespace MiniCompiler.CodeGen;

/// <summary>
/// Writes the little stack programs by which a debugger finds a variable. There is none for a variable without a place
/// of its own, which is then shown as optimised out.
/// </summary>
internal sealed class DebugLocations(Dictionary<Variable, VariablePlace> places, SectionAddresses addresses)
{
    private readonly ILookup<Procedure?, Variable> captured =
        places.Keys.Where(variable => variable.IsCaptured).ToLookup(variable => variable.Owner);

    public DwarfExpression? AddressOf(Variable variable)
    {
        if (!places.TryGetValue(variable, out var place))
            return null;
        var expression = new DwarfExpression();
        expression.Operations.Add(place.Symbol is { } symbol
            ? new DwarfOperation { Kind = DwarfOperationKindEx.Addr, Operand1 = new() { I64 = addresses.Of(symbol) } }
            : new DwarfOperation
            {
                Kind = DwarfOperationKind.Breg0 + (byte)place.Register,
                Operand2 = new() { I64 = place.Offset },
            });
        return expression;
    }

    public DwarfExpression? ValueOf(Variable variable)
    {
        if (AddressOf(variable) is not { } expression)
            return null;
        Add(DwarfOperationKindEx.DerefSize, variable.Type.Size);
        if (variable.Scalar is { IsSigned: true, Bits: < 64 and var bits })
        {
            // The load has left the sign in the middle of a word of 64 bits.
            Add(DwarfOperationKindEx.Const1u, 64 - bits);
            Add(DwarfOperationKindEx.Shl);
            Add(DwarfOperationKindEx.Const1u, 64 - bits);
            Add(DwarfOperationKindEx.Shra);
        }
        return expression;

        void Add(DwarfOperationKindEx kind, long operand = 0) =>
            expression.Operations.Add(new() { Kind = kind, Operand1 = new() { I64 = operand } });
    }

    /// <summary>What a static link to the procedure's frame points to: the first variable that others use.</summary>
    public DwarfExpression? FrameBaseOf(Procedure procedure) =>
        captured[procedure].MinBy(variable => places[variable].Offset) is { } first ? AddressOf(first) : null;

    /// <summary>
    /// The frame base of the right call of the enclosing procedure. The link comes first among what others use.
    /// </summary>
    public DwarfExpression? StaticLinkOf(Procedure procedure)
    {
        if (procedure.Parent is not { } parent || !captured.Contains(parent) || FrameBaseOf(procedure) is not { } link)
            return null;
        link.Operations.Add(new() { Kind = DwarfOperationKindEx.Deref });
        return link;
    }
}
