using MiniCompiler.CodeGen;
using MiniCompiler.Interpreter;
using MiniCompiler.IR;
using MiniCompiler.Parser;
using MiniCompiler.Semantics;
using MiniCompiler.Text;

namespace MiniCompiler.Driver;

/// <summary>
/// One program on its way through the compiler. <see cref="Analyse(string, CompilationOptions)"/> runs the front end;
/// what follows is run when it is asked for.
/// <code>
///   source files -1-> tokens -2-> syntax trees -3-> bound tree -3-> POLIZ -> the interpreter
///   POLIZ -3-> tetrads -4-> better tetrads -5-> addresses -6-> instructions -7-> bytes
/// </code>
/// </summary>
internal sealed class Compilation
{
    private Compilation(SourceFile main, SourceReader reader, CompilationOptions options)
    {
        (Main, Reader, Options) = (main, reader, options);
        FrontEnd = FrontEnd.Of(main.Name) ?? FrontEnd.Modula2;
        Analysis = Run(Phase.Semantics, () => FrontEnd.Analyse(this));
    }

    public SourceFile Main { get; }

    public SourceReader Reader { get; }

    public CompilationOptions Options { get; }

    public FrontEnd FrontEnd { get; }

    public DiagnosticBag Diagnostics { get; } = new();

    public MessageList Messages => MessageList.Of(Diagnostics.All);

    public bool HasErrors => Diagnostics.HasErrors;

    /// <summary>Phases 1 and 2: the main file first, then the modules in the order in which they were needed.</summary>
    public List<ParsedFile> Files { get; } = [];

    /// <summary>Phase 3: the scopes and, for a program without errors, the bound tree.</summary>
    public FrontEndResult Analysis { get; }

    /// <summary>Phase 3: the internal form. Only a program without errors has one.</summary>
    public PolizProgram Poliz =>
        field ??= Run(Phase.Poliz, () => PolizTranslator.Translate(Analysis.Program!, Options.TranslationObserver));

    /// <summary>The interpreter has the data model of x64, so a program for another machine is analysed anew.</summary>
    public Compilation Interpretable => field ??= Options.Target.Model == DataModel.X64 ? this : new Compilation(
        Main, Reader, Options with { Target = Target.LinuxX64, SemanticObserver = null, TranslationObserver = null });

    public static Compilation Analyse(string path, CompilationOptions options)
    {
        var reader = new SourceReader(options.Host, options.Encoding);
        return new Compilation(reader.Read(path), reader, options);
    }

    /// <summary>For text that is in no file. Its name tells the language, and the folder of its modules.</summary>
    public static Compilation Analyse(SourceFile main, CompilationOptions options) =>
        new(main, new SourceReader(options.Host, options.Encoding), options);

    /// <summary>A definition or implementation module can be checked by itself, but not run.</summary>
    public void RequireProgram()
    {
        if (!HasErrors && Analysis.Program is null)
            Diagnostics.Add(ModuleMessages.NotAProgram(Files[0].Tree.Root.FirstToken.Location));
    }

    /// <summary>Loads the program into the interpreter, where it stands before its first statement.</summary>
    public Execution Start(RunOptions options) => new(Poliz, options with { Host = Options.Host });

    /// <param name="observer">Sees each item of the user's modules as it runs.</param>
    public RunOutcome Run(RunOptions options, Action<RunStep>? observer = null) => Run(Phase.Interpreter, () =>
    {
        using var run = Start(observer is null ? options : options with { Watch = Watch.Items });
        foreach (var step in observer is null ? [] : run.Steps())
            observer!(step);
        return run.Finish();
    });

    /// <summary>Phases 4 to 7. Null if the program does not fit the target; the reason is among the messages.</summary>
    public byte[]? Emit(OutputKind kind)
    {
        var code = Options.Code.HasDebugInformation
            ? Options.Code with { WorkingFolder = Options.Host.Files.FullPath(".") }
            : Options.Code;
        return Run(Phase.BackEnd, () => Options.Target.Build(Poliz, code, kind, Diagnostics));
    }

    /// <summary>The same phases, with the result left as lines to read.</summary>
    public CodeListing? List(CodeOptions options) =>
        Run(Phase.BackEnd, () => Options.Target.List(Poliz, options, Diagnostics));

    public T Run<T>(Phase phase, Func<T> work) => phase.Run(Options.Host, work);
}

internal sealed record ParsedFile(SyntaxTree Tree, bool IsLibrary);
