using MiniCompiler.Parser;
using MiniCompiler.Text;

namespace MiniCompiler.Semantics;

/// <summary>
/// Is told what phase 3 finds in the user's files, in any language, whether they have errors or not. Rules run on
/// demand, so things come in no order and may come twice. A name that means nothing is not told of.
/// </summary>
/// <remarks>
/// To ask a symbol or a scope for details is to run more rules, so keep them, and ask when the phase has ended.
/// </remarks>
internal interface ISemanticObserver
{
    /// <summary>A name stands in a declaration. One thing may have several: a procedure and its promise.</summary>
    void Declared(Location name, SymbolInfo symbol);

    /// <summary>A name stands anywhere else: in an expression, a type or an import, or after END.</summary>
    void Used(Location name, SymbolInfo symbol);

    /// <summary>An expression has got its attributes, after its operands.</summary>
    void Evaluated(ExpressionAttributes expression);

    /// <summary>Other names are visible in a stretch of text than around it.</summary>
    /// <param name="visible">All of them, the standard ones too. Of two that are spelt alike the first counts.</param>
    void Opened(Location extent, Func<IEnumerable<SymbolInfo>> visible);
}

/// <summary>The attributes of one expression, in words.</summary>
/// <param name="Expected">Inherited: the type that its context asks for, if it asks for one.</param>
/// <param name="Role">Such as <c>variable</c> or <c>constant</c>.</param>
/// <param name="Value">That of a constant.</param>
internal sealed record ExpressionAttributes(SyntaxNode Node, string? Expected, string Role, string? Type, string? Value)
{
    /// <summary>What may follow it and a period.</summary>
    public IEnumerable<SymbolInfo> Members { get; init; } = [];
}
