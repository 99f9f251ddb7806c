using MiniCompiler.Semantics;

namespace MiniCompiler.IR;

/// <summary>
/// A value parameter is copied so that neither the procedure nor anything else can change it behind the other's back.
/// Both could happen only through a pointer, or to a variable whose address was passed.
/// </summary>
internal static class PrivateCopies
{
    public static void Run(PassContext context)
    {
        var routine = context.Routine;
        Effects? effects = null;
        foreach (var copy in routine.Start)
        {
            if (copy.Opcode != Opcode.PrivateCopy)
                continue;
            effects ??= context.Summaries.EffectsOf(routine);
            if (!MayChange(copy, effects.Value, routine))
            {
                context.Changed(copy,
                    $"nothing that {routine.Procedure} does can change the argument, so it is used where it lies");
                routine.Replace(copy, copy.First);
            }
            else if (copy.Second is Constant size)
            {
                context.Changed(copy, $"the copy has a fixed size, so it can be a local");
                var name = (copy.First as Tetrad)?.Variable?.Variable.Name ?? "copy";
                var local = routine.Variables.NewTemporary(
                    name, PlainType.Bytes(size.Value, routine.Variables.Model.MaxAlignment));
                local.Escapes = true;
                routine.Locals.Add(local);
                routine.Insert(copy, Opcode.Copy, Scalar.None, local, copy.First).Offset = size.Value;
                routine.Replace(copy, local);
            }
        }
    }

    // A message that is printed just before HALT is written through a pointer too, but seldom concerns the parameter.
    private static bool MayChange(Tetrad copy, in Effects effects, Routine routine) =>
        effects.Writes.MayOverlap(null)
        || (effects.WritesBeforeGivingUp && (routine.HasMarks || MayBeUsedWhileGivingUp(copy, routine)));

    private static bool MayBeUsedWhileGivingUp(Tetrad copy, Routine routine)
    {
        foreach (var block in routine.Blocks)
        {
            foreach (var tetrad in block)
            {
                for (var i = 0; i < tetrad.Operands.Length; i++)
                {
                    if (Access.RootOf(tetrad.Operands[i]) == copy
                        && (Frequencies.IsDeadEnd(block) || !OnlyReads(tetrad, i)))
                        return true;
                }
            }
        }
        return false;
    }

    private static bool OnlyReads(Tetrad user, int index) =>
        (user.Opcode, index) is (Opcode.Load or Opcode.Field or Opcode.Element, 0) or (Opcode.Copy, 1);
}
