using static MiniCompiler.Formal.Diagrams.Diagram;

namespace MiniCompiler.Formal.Diagrams;

internal static class DiagramText
{
    /// <summary>A diagram as EBNF, for messages and comments.</summary>
    /// <param name="quote">What stands on both sides of a terminal.</param>
    public static string Of(Diagram diagram, string quote = "") => diagram switch
    {
        Terminal terminal => $"{quote}{terminal.Name}{quote}",
        Nonterminal callee => callee.Name,
        Option option => $"[{Of(option.Body, quote)}]",
        Repetition loop => $"{{{Of(loop.Body, quote)}}}",
        Choice => string.Join(" | ", diagram.Parts.Select(part => Of(part, quote))),
        { Parts: [] } => "ε",
        _ => string.Join(' ', diagram.Parts.Select(part => part is Choice ? $"({Of(part, quote)})" : Of(part, quote))),
    };
}
