using System.Runtime.InteropServices;
using System.Text;
using MiniCompiler.CodeGen;
using MiniCompiler.Hosting;
using MiniCompiler.IR;
using MiniCompiler.Parser.Pli;
using MiniCompiler.Semantics;

namespace MiniCompiler.Driver;

/// <summary>The choices that bear on a compilation. The defaults are those of the command line.</summary>
internal sealed record CompilationOptions
{
    /// <summary>The target whose programs run on this machine, if there is one.</summary>
    public static Target? NativeTarget => RuntimeInformation.OSArchitecture != Architecture.X64 ? null
        : OperatingSystem.IsLinux() ? Target.LinuxX64
        : OperatingSystem.IsWindows() ? Target.WindowsX64
        : null;

    public Host Host { get; init; } = Host.Local;

    public Target Target { get; init; } = NativeTarget ?? Target.LinuxX64;

    public bool Checks { get; init; } = true;

    public CodeOptions Code { get; init; } = new(Optimizes: true);

    public IReadOnlyList<string> ModuleFolders { get; init; } = [];

    /// <summary>Those of PL/I files that name none; null to tell cards from free text by their look.</summary>
    public Margins? Margins { get; init; }

    /// <summary>Whether a PL/I program may include files, and take procedures from others.</summary>
    public bool AllowsIncludes { get; init; } = true;

    /// <summary>Null to detect that of each file.</summary>
    public Encoding? Encoding { get; init; }

    /// <summary>Is told what phase 3 finds.</summary>
    public ISemanticObserver? SemanticObserver { get; init; }

    /// <summary>Gives the observer, if any, of the Samelson-Bauer machine's steps for a procedure.</summary>
    public Func<Procedure, Action<SamelsonBauerStep>?>? TranslationObserver { get; init; }
}
