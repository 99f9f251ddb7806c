using MiniCompiler.IR;
using MiniCompiler.Semantics;
using MiniCompiler.Text;

namespace MiniCompiler.Views;

/// <summary>Where the statements name each variable and procedure, so that a use can light its declaration.</summary>
internal sealed class NameUses(Inspection inspection)
{
    private readonly ILookup<Location, Location> byDeclaration = inspection.Procedures.SelectMany(UsesIn).Distinct()
        .ToLookup(each => each.Declaration, each => each.Use);

    public IEnumerable<Location> Of(Location declaration) => byDeclaration[declaration];

    private static IEnumerable<(Location Declaration, Location Use)> UsesIn(PolizProcedure procedure)
    {
        var file = procedure.Procedure.Declaration.File;
        foreach (var item in procedure.Items)
        {
            var (name, declaration) = item.Kind switch
            {
                PolizKind.Variable => (item.Variable.Name, item.Variable.Declaration),
                PolizKind.Call or PolizKind.ProcedureValue or PolizKind.Frame =>
                    (item.Procedure.Name, item.Procedure.Declaration),
                _ => ("", (Location?)null),
            };

            // Items that the compiler made up, such as the step of a loop, stand for other text than the name.
            if (declaration is { } place && item.Span.Length >= name.Length && item.Span.End <= file.Text.Length
                && file.Text.AsSpan(item.Span.Start).StartsWith(name, StringComparison.OrdinalIgnoreCase))
            {
                yield return (place, new Location(file, item.Span with { End = item.Span.Start + name.Length }));
            }
        }
    }
}
