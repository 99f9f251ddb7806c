using MiniCompiler.Formal.Diagrams;

namespace MiniCompiler.Formal.Languages;

/// <summary><c>label:body</c> keeps the value of the body for a field of a node.</summary>
internal sealed class Labelled(string label, Diagram body) : Diagram.Annotation(body)
{
    public string Label { get; } = label;

    /// <summary>The labels in a diagram, without those that belong to an arrow within it.</summary>
    public static IEnumerable<Labelled> In(Diagram diagram) => diagram switch
    {
        Labelled labelled => [labelled],
        Arrow => [],
        _ => diagram.Parts.SelectMany(In),
    };
}

/// <summary><c>body -> Kind(field)</c> makes a node of the body's labels.</summary>
internal sealed class Arrow(Diagram body, string kind, string? field) : Diagram.Annotation(body)
{
    public string Kind { get; } = kind;

    /// <summary>The field that takes the value which the production had before this alternative.</summary>
    public string? Field { get; } = field;
}

/// <summary><c>&amp;(tokens) body</c> and <c>!(tokens) body</c> settle a conflict by the second token.</summary>
internal sealed class Peek(Diagram lookahead, bool isNegated, Diagram body) : Diagram.Annotation(body)
{
    public Diagram Lookahead { get; } = lookahead;

    public bool IsNegated { get; } = isNegated;
}
