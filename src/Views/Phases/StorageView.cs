using MiniCompiler.CodeGen;
using MiniCompiler.Semantics;

namespace MiniCompiler.Views;

/// <summary>Phase 5: where each variable lies.</summary>
internal static class StorageView
{
    private static readonly Column[] Columns = ["Offset", "Size", "Name", "Holds"];

    public static Sheet Globals(Recording recording, Inspection inspection) =>
        Statics(new Sheet("globals", "Globals", Columns), VariableKind.Global, recording, inspection);

    public static Sheet Constants(Recording recording, Inspection inspection) =>
        Statics(new Sheet("constants", "Constants", Columns), VariableKind.Constant, recording, inspection);

    /// <summary>From the highest address down, which is the way that the stack grows.</summary>
    public static Sheet Frame(Procedure procedure, CodeRecorder recorder)
    {
        var sheet = new Sheet("frame", $"Frame of {Titles.Of(procedure)}", Columns);
        if (recorder.Routines.GetValueOrDefault(procedure)?.Frame is not { } frame)
            return sheet;
        foreach (var slot in frame.Slots)
        {
            var inlined = slot.Variable?.Owner is { } owner && owner != procedure
                ? $" of {(owner.Module.IsLibrary ? "the library's " : "")}{owner.Name}"
                : "";
            var role = Describe(slot.Role) + inlined + (slot.Variable is { } variable ? $", {variable.Type.Name}" : "");
            var offset = new Cell($"{frame.Base}{slot.Offset:+0;-0}", slot.Offset);
            var holds = slot.Name.StartsWith(role, StringComparison.Ordinal) ? "" : role;
            sheet.Add(slot.Variable?.Declaration, offset, slot.Size, slot.Name, holds);
        }
        return sheet;
    }

    public static string WhyNoCode(Procedure procedure, Recording recording) =>
        recording.HostsOf(procedure).Select(Titles.Of).ToList() is [_, ..] hosts
            ? $"{procedure.Name} has no code or frame of its own: it is inlined in {string.Join(", ", hosts)}."
            : $"{procedure.Name} has no code or frame: nothing is left of its inlined calls, or they can never run.";

    private static Sheet Statics(Sheet sheet, VariableKind kind, Recording recording, Inspection inspection)
    {
        var statics = recording.Recorder.Statics
            .Where(each => (each.Variable.Kind == VariableKind.Constant) == (kind == VariableKind.Constant))
            .OrderBy(each => each.Offset).Select(each => (each.Variable, each.Offset));
        long? libraryFrom = null;
        foreach (var (variable, offset) in statics)
        {
            // What is left out is summed up, so that the offsets make sense.
            if (!inspection.Includes(variable.Module ?? variable.Owner?.Module))
            {
                libraryFrom ??= offset;
                continue;
            }
            if (libraryFrom is { } start)
                sheet.Add(null, start, offset - start, "...", "the library's");
            libraryFrom = null;
            sheet.Add(variable.Declaration, offset, variable.Type.Size, variable.Name, variable.Type.Name);
        }
        return sheet;
    }

    private static string Describe(SlotRole role) => role switch
    {
        SlotRole.ReturnAddress => "return address",
        SlotRole.SavedRegister => "saved register",
        SlotRole.CallSite => "site",
        SlotRole.StaticLink => "static link",
        SlotRole.Arguments => "outgoing arguments",
        _ => $"{role}".ToLowerInvariant(),
    };
}
