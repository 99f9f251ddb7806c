namespace MiniCompiler.Semantics;

/// <summary>
/// The result of checking a program: a tree that no longer shows the source language. Sets, strings, open arrays,
/// WITH, NEW and the like have become scalars, addresses and calls, and every run-time check is spelled out.
/// </summary>
/// <param name="Entry">Runs the modules' bodies, then stops the program. It never returns.</param>
/// <param name="Fail">Runtime.Fail, which a failed check calls.</param>
/// <param name="HasChecks">Whether run-time checks are on; the one for stack overflow is not in the tree.</param>
internal sealed record BoundProgram(DataModel Model, Procedure Entry, Procedure Fail, bool HasChecks)
{
    /// <summary>Runtime.Report, which an error comes to when no handler has taken it. A run can pause there.</summary>
    public Procedure? Report { get; init; }

    /// <summary>It empties the library's buffers. A run calls it when it pauses.</summary>
    public Procedure? Flush { get; init; }
}

/// <param name="IsLibrary">It is bundled with minic. The views and lists of active calls leave it out.</param>
internal sealed record BoundModule(string Name, bool IsLibrary, SourceLanguage Language = SourceLanguage.Modula2);

/// <summary>Only a debugger is told this.</summary>
internal enum SourceLanguage { Modula2, Pli }
