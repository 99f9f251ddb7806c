namespace MiniCompiler.Semantics;

/// <summary>How phase 3 is to work, in any language.</summary>
/// <param name="Checks">Whether the user's modules get run-time checks. The library never has any.</param>
internal sealed record CheckOptions(DataModel Model, bool Checks)
{
    public ISemanticObserver? Observer { get; init; }

    /// <summary>Checks all of each bundled module that is imported, not just the parts that are used.</summary>
    public bool WholeLibrary { get; init; }

    /// <summary>Is asked at each expression and declaration.</summary>
    public CancellationToken Cancellation { get; init; }
}
