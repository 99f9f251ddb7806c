using MiniCompiler.Semantics;

namespace MiniCompiler.CodeGen;

/// <summary>In the order of reading.</summary>
internal enum PartKind { Opening, MainModule, OtherModule, Library }

/// <summary>A stretch of a program's assembly source.</summary>
/// <param name="Name">That of the user's module; empty for the other kinds.</param>
internal sealed record ProgramPart(PartKind Kind, string Name) : IComparable<ProgramPart>
{
    public static ProgramPart Of(BoundModule? module, BoundModule? main) => module is { IsLibrary: false }
        ? new(module == main ? PartKind.MainModule : PartKind.OtherModule, module.Name)
        : new(PartKind.Library, "");

    /// <summary>Sorts routines by their modules, and then as their headings stand in the source.</summary>
    public static IEnumerable<T> Sort<T>(IEnumerable<T> routines, Func<T, Procedure?> procedureOf, BoundModule? main) =>
        routines.OrderBy(routine => Of(procedureOf(routine)?.Module, main))
            .ThenBy(routine => procedureOf(routine)?.Module.Name, StringComparer.Ordinal)
            .ThenBy(routine => procedureOf(routine)?.Declaration.Span.Start);

    public int CompareTo(ProgramPart? other) =>
        Kind != other!.Kind ? Kind - other.Kind : string.CompareOrdinal(Name, other.Name);
}
