using MiniCompiler.Semantics;

namespace MiniCompiler.CodeGen;

internal enum Section : byte
{
    Code, Constants, Variables,

    /// <summary>The addresses of the system's functions, which Windows fills in when it loads a program.</summary>
    Imports,
}

/// <summary>A name for an address that phase 7 works out.</summary>
/// <param name="name">Any text, which need not be unique; null for a label inside a routine.</param>
internal sealed class Symbol(string? name, Section section = Section.Code)
{
    public string? Name { get; } = name;

    public Section Section { get; } = section;

    /// <summary>That of a global variable.</summary>
    public BoundModule? Module { get; init; }

    /// <summary>It must be the first of its section, in whatever order the rest is put.</summary>
    public bool OpensSection { get; init; }

    /// <summary>It is a constant with parts for every module, and so belongs to none.</summary>
    public bool ServesAllModules { get; init; }

    /// <summary>From the start of its section, once it has been placed.</summary>
    public long Offset { get; set; } = -1;
}
