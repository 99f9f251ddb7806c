using MiniCompiler.Parser;
using MiniCompiler.Parser.Pli;
using MiniCompiler.Text;

namespace MiniCompiler.Semantics.Pli;

/// <summary>
/// The inherited attributes: what a rule is told about the place of its node. Rules call it <c>here</c>.
/// </summary>
/// <param name="Block">Where names are looked up.</param>
/// <param name="Frame">The procedure that the code goes into.</param>
/// <param name="Span">The text that the code comes from, and that messages point at.</param>
internal sealed record Context(Analysis Analysis, Block Block, Frame Frame, Scratch Scratch, TextSpan Span)
{
    /// <summary>The loop that an array stands for one element of. Null where only a scalar will do.</summary>
    public ElementLoop? Elements { get; init; }

    /// <summary>The innermost DO of this block.</summary>
    public Group? Group { get; init; }

    /// <summary>Only the truth of the value matters, so an operand may be skipped.</summary>
    public bool IsTest { get; init; }

    /// <summary>The value is needed before the program starts, so it cannot use variables.</summary>
    public bool IsStatic { get; init; }

    /// <summary>What condition prefixes have turned off.</summary>
    public Disabled Disabled { get; init; }

    /// <summary>What 1SUB, 2SUB and so on stand for, inside a DEFINED attribute.</summary>
    public BoundExpression[] DefinedSubscripts { get; init; } = [];

    public Messages Report => Analysis.Report;

    public Limits Limits => Analysis.LimitsAt(Span);

    /// <summary>For an operand that must be a scalar even in an array expression.</summary>
    public Context Single => Elements is null ? this : this with { Elements = null };

    /// <summary>For an expression of a declaration, which is evaluated here but names what is known there.</summary>
    public Context Declaring(Symbol symbol) => this with { Block = symbol.Block, Elements = null, IsTest = false };

    public Context At(TextSpan span) => this with { Span = span };
}

[Flags]
internal enum Disabled { None = 0, Size = 1, FixedOverflow = 2 }

/// <summary>A DO, as LEAVE and ITERATE see it.</summary>
internal sealed record Group(SyntaxToken[] Labels, bool IsLoop, Group? Outer)
{
    /// <summary>Null until something jumps there.</summary>
    public BoundLabel? Exit { get; set; }

    public BoundLabel? Next { get; set; }
}
