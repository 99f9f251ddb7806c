using MiniCompiler.Text;

namespace MiniCompiler.Semantics;

internal enum SymbolKind { Module, Type, Constant, Variable, Parameter, Field, Procedure, Label, Other }

/// <summary>
/// What a name stands for, in no language's terms. Each language derives a thin wrapper for its own symbols, and
/// makes as many as it likes: two stand for the same thing if their <see cref="Identity"/> is equal.
/// </summary>
/// <param name="declaration">The name in its declaration; null for what is built in.</param>
internal abstract class SymbolInfo(string spelling, SymbolKind kind, Location? declaration)
{
    public string Spelling => spelling;

    public SymbolKind Kind => kind;

    public Location? Declaration => declaration;

    /// <summary>What it completes, such as the heading of a procedure in a definition module.</summary>
    public virtual SymbolInfo? Promise => null;

    public SymbolIdentity Identity => Promise?.Identity ?? new(declaration, declaration is null ? spelling : null);

    /// <summary>What may follow its name and a period: the exports of a module, or the fields of a record.</summary>
    public virtual IEnumerable<SymbolInfo> Members => [];

    /// <summary>Those of what can be called.</summary>
    public virtual IEnumerable<SymbolInfo> Parameters => [];

    public abstract SymbolWords Describe();
}

/// <summary>A thing is known by its first declaration, or by its name if it is built in.</summary>
internal readonly record struct SymbolIdentity(Location? Declaration, string? BuiltInName);

/// <summary>A symbol in the words of its language. What does not apply is empty.</summary>
/// <param name="Kind">Such as <c>standard procedure</c>.</param>
/// <param name="Detail">A constant's value, the size of a type or a variable, or how a parameter is passed.</param>
internal sealed record SymbolWords(string Kind, string Type, string Detail);
