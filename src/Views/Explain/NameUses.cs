using MiniCompiler.Semantics;
using MiniCompiler.Text;

namespace MiniCompiler.Views;

/// <summary>Where phase 3 has found each declared thing used, so that a use can light its declaration.</summary>
internal sealed class NameUses(Findings findings)
{
    public IEnumerable<Location> Of(Location declaration) => findings.NameAt(declaration) is { } declared
        ? findings.OccurrencesOf(declared.Symbol).Where(each => !each.IsDeclaration).Select(each => each.Name)
        : [];
}
