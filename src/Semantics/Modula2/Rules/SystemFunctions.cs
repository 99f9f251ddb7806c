namespace MiniCompiler.Semantics.Modula2;

/// <summary>The rules for the functions of the module SYSTEM.</summary>
internal static class SystemFunctions
{
    public static Attributes Call(in StandardCall call) => call.Procedure.Which switch
    {
        Standard.Adr => Adr(call),
        Standard.AddAdr => Offset(Operator.Add, call),
        Standard.SubAdr => Offset(Operator.Subtract, call),
        Standard.DifAdr => Difference(call),
        Standard.MakeAdr => TypeTransfers.Transfer(
            call.Environment.Types.Address, call.Value(0), call.Node, call.Environment),
        Standard.Cast => TypeTransfers.Transfer(
            TypeRules.Named(call.Arguments[0], call.Environment),
            ExpressionRules.Value(call.Arguments[1], call.Environment), call.Node, call.Environment),
        Standard.Shift or Standard.Rotate => MoveMembers(call),
        var other => throw new InvalidOperationException($"{other} is no function."),
    };

    private static Attributes Adr(in StandardCall call)
    {
        var environment = call.Environment;
        var argument = Constants.AsString(call.Unread(0), environment);
        if (argument.Role == Role.Procedure)
        {
            return TypeTransfers.Transfer(
                environment.Types.Address, ExpressionRules.AsValue(argument, environment), call.Node, environment);
        }
        var hasAddress = argument.Role is Role.Variable or Role.ReadOnly
            || (argument.Role < Role.Type && argument.Type.Scalar == Scalar.None);
        if (argument.IsError || !hasAddress)
            return call.Wrong(argument, Wanted.VariableOrString);
        Usage.Of(argument)?.IsAssigned = true;
        return Attributes.Of(call.Node, environment.Types.Address, Code.AddressOf(argument.Place, environment));
    }

    private static Attributes Offset(Operator op, in StandardCall call)
    {
        var (address, bytes) = (Address(call, 0), call.Whole(1));
        return address.IsError || bytes.IsError
            ? call.Error
            : Addresses.Binary(op, address, bytes, call.Node, call.Environment);
    }

    private static Attributes Difference(in StandardCall call)
    {
        var (first, second) = (Address(call, 0), Address(call, 1));
        if (first.IsError || second.IsError)
            return call.Error;
        var signed = Scalars.Whole(call.Environment.Types.Model.AddressSize, signed: true);
        var distance = Code.Convert(
            Addresses.Binary(Operator.Subtract, first, second, call.Node, call.Environment).Code, signed);
        return Attributes.Of(call.Node, call.Environment.Types.Neutral(Interval.Of(signed), signed), distance);
    }

    private static Attributes MoveMembers(in StandardCall call)
    {
        var (set, count) = (call.Value(0), call.Whole(1));
        if (set.Type is not SetType)
            return call.Wrong(set, Wanted.Set);
        if (count.IsError)
            return call.Error;
        var code = SetShifts.Move(set, count, wrapsRound: call.Procedure.Which == Standard.Rotate, call.Environment);
        return Attributes.Of(call.Node, set.Type, code);
    }

    private static Attributes Address(in StandardCall call, int number) =>
        call.Value(number) is var value && value.Type.AdmitsNil ? value : call.Wrong(value, Wanted.Address);
}
