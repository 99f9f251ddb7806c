using MiniCompiler.Driver;
using MiniCompiler.IR;
using MiniCompiler.Semantics;

namespace MiniCompiler.Views;

/// <summary>What the explain page shows beyond a compilation's results. What was not reached stays null.</summary>
internal sealed class Observations
{
    public Findings Findings { get; } = new();

    public Dictionary<Procedure, List<SamelsonBauerStep>> Translation { get; } = [];

    /// <summary>Phases 4 to 7 at -O0.</summary>
    public Recording? Textbook { get; private set; }

    public Recording? Optimized { get; private set; }

    public RunRecording? Run { get; private set; }

    /// <summary>Makes the front end report to this object.</summary>
    public CompilationOptions Watch(CompilationOptions options) =>
        options with { SemanticObserver = Findings, TranslationObserver = WatchTranslation };

    /// <summary>Takes the program as far as it will go.</summary>
    public void Finish(Inspection inspection, byte[] input)
    {
        inspection.Compilation.RequireProgram();
        if (inspection.Compilation.HasErrors)
            return;
        if (inspection.Compilation.Interpretable is { HasErrors: false } interpretable)
            Run = new RunRecording(new Inspection(interpretable, all: false), Findings, input);
        Optimized = inspection.Record(optimizes: true);
        Textbook = Optimized is null ? null : inspection.Record(optimizes: false);
    }

    private Action<SamelsonBauerStep>? WatchTranslation(Procedure procedure)
    {
        var steps = Translation[procedure] = [];
        return procedure.Module.IsLibrary ? null : step =>
        {
            if (steps.Count < PolizWidgets.MostSteps)
                steps.Add(step);
        };
    }
}
