namespace MiniCompiler.Text;

/// <summary>Collects the messages of one run.</summary>
internal sealed class DiagnosticBag
{
    private readonly List<Diagnostic> diagnostics = [];

    public IReadOnlyList<Diagnostic> All => diagnostics;

    public bool HasErrors { get; private set; }

    public void Add(Diagnostic diagnostic)
    {
        diagnostics.Add(diagnostic with
        {
            Location = diagnostic.Location.Original,
            Related = diagnostic.Related is { } related ? related with { Location = related.Location.Original } : null,
        });
        HasErrors |= diagnostic.Severity == Severity.Error;
    }
}
