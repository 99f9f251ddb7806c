using MiniCompiler.IR;

namespace MiniCompiler.CodeGen;

/// <summary>
/// The ONFAIL tetrads behind a check belong to the code of its failure, which reads their values from where they lie at
/// the check. Standing behind it, they keep those values from giving their registers to the check's result.
/// </summary>
internal static class FailureStores
{
    public static IEnumerable<Tetrad> Of(Tetrad check)
    {
        for (var store = check.Next; store is { Opcode: Opcode.StoreOnFailure }; store = store.Next)
            yield return store;
    }

    /// <summary>
    /// Whether the value is an operand of the sum that fails. That has its operands still, or again, to show them, so
    /// the value need not outlive it, and <c>s := s + x</c> can be done in place.
    /// </summary>
    public static bool StoresOperand(Tetrad store)
    {
        var check = store;
        while (check.Opcode == Opcode.StoreOnFailure)
            check = check.Previous!;
        return check.Opcode is Opcode.Add or Opcode.Subtract && Patterns.ValueOf(store.Second) is { } value
            && (value == Patterns.ValueOf(check.First) || value == Patterns.ValueOf(check.Second));
    }
}
