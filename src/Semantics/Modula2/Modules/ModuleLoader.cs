using MiniCompiler.Lexer;
using MiniCompiler.Parser;
using MiniCompiler.Parser.Modula2;
using MiniCompiler.Text;

namespace MiniCompiler.Semantics.Modula2;

/// <summary>
/// Brings in modules and fills their outermost scopes. A definition is entered at once, so that its importer can go
/// on. Implementations wait until no definition is half done, which is why they may import each other in a circle.
/// </summary>
internal sealed class ModuleLoader(IModuleSource source, Analysis analysis)
{
    private readonly Dictionary<SyntaxTree, ModuleSymbol> byDefinition = [];
    private readonly HashSet<Name> unknown = [];
    private readonly List<ModuleSymbol> openDefinitions = [];
    private readonly Queue<(ModuleSymbol Module, SourceUnit Source)> waitingImplementations = [];
    private bool isLoading;
    private bool needsImplementations = true;
    private int checkedUnits;

    public IModuleSource Source { get; } = source;

    /// <summary>Every definition stands before those that import it, and before its implementation.</summary>
    public List<Unit> Units { get; } = [];

    public ModuleSymbol LoadMain(SourceUnit main)
    {
        var root = main.Tree.Root;
        var isDefinition = root.Kind == NodeKind.DefinitionModule;
        var name = isDefinition ? root.AsDefinitionModule().Name : root.AsProgramModule().Name;
        var module = new ModuleSymbol(name.Name, analysis.Names[name.Name], name.Location, main.IsLibrary);
        analysis.MainModule = module;

        // One half of a module is checked against the definitions that it imports, and no further.
        needsImplementations = !isDefinition && root.AsProgramModule().Implementation.IsAbsent;
        isLoading = true;
        if (isDefinition)
        {
            EnterDefinition(module, main);
        }
        else
        {
            if (!needsImplementations)
                EnterOwnDefinition(module, main, name);
            waitingImplementations.Enqueue((module, main));
        }
        EnterImplementations();
        return module;
    }

    /// <summary>The module that a unit imports under a name; null if there is none, which has been reported.</summary>
    public ModuleSymbol? Import(Name name, Location place, Unit importer)
    {
        if (name == analysis.Universe.System.Name)
            return analysis.Universe.System;
        if (name.IsNone || unknown.Contains(name))
            return null;

        var spelling = analysis.Names[name];
        var feature = Universe.FeatureOfModule(spelling);
        var units = feature is null ? Source.Find(spelling, importer.Source, place) : null;
        if (units is null)
        {
            if (feature is { } lacking)
                importer.Report.ModuleNotSupported(name, lacking, place);
            unknown.Add(name);
            return null;
        }

        var module = Load(name, units, (importer, place));
        if (openDefinitions.IndexOf(module) is >= 0 and var start)
        {
            importer.Report.CircularImport(openDefinitions[start..], place);
            return null;
        }
        importer.Module.Imports.Add(module);
        return module;
    }

    public ModuleSymbol LoadBundled(string name) => Load(
        analysis.Names.Intern(name),
        Source.FindBundled(name) ?? throw new InvalidOperationException($"The library has no module {name}."),
        import: null);

    /// <summary>Checks the units that have come in since the last call. Checking one may bring in more.</summary>
    public void CheckAll()
    {
        while (checkedUnits < Units.Count)
            ModuleRules.Check(Units[checkedUnits++]);
    }

    private ModuleSymbol Load(Name name, ModuleUnits units, (Unit Importer, Location Place)? import)
    {
        var (definition, implementation) = units;
        if (byDefinition.TryGetValue(definition.Tree, out var module))
            return module;

        var wasLoading = isLoading;
        isLoading = true;
        var root = definition.Tree.Root;
        Location? heading = IsDefinition(definition) ? root.AsDefinitionModule().Name.Location : null;
        module = new ModuleSymbol(name, analysis.Names[name], heading, definition.IsLibrary);
        EnterDefinition(module, definition);
        if (needsImplementations && implementation is not null)
            waitingImplementations.Enqueue((module, implementation));
        else if (needsImplementations && !definition.IsLibrary && import is var (importer, place))
            ModuleRules.CheckNeedsNoImplementation(module, importer, place);

        if (!wasLoading)
            EnterImplementations();
        return module;
    }

    private void EnterOwnDefinition(ModuleSymbol module, SourceUnit implementation, SyntaxToken name)
    {
        if (!name.IsMissing && Source.Find(module.Spelling, implementation, name.Location) is { } units)
            EnterDefinition(module, units.Definition);
        else
            module.IsInDoubt = true;
    }

    private void EnterDefinition(ModuleSymbol module, SourceUnit definition)
    {
        byDefinition[definition.Tree] = module;
        module.IsInDoubt = !IsDefinition(definition) || definition.Tree.Root.HasError;
        if (!IsDefinition(definition))
            return;

        var unit = new Unit(definition, module, analysis.Universe.Scope, analysis);
        module.Definition = unit;
        openDefinitions.Add(module);
        ModuleRules.EnterDefinition(unit);
        openDefinitions.RemoveAt(openDefinitions.Count - 1);
        Units.Add(unit);
    }

    private void EnterImplementations()
    {
        while (waitingImplementations.TryDequeue(out var waiting))
        {
            var (module, root) = (waiting.Module, waiting.Source.Tree.Root);
            if (root.IsAbsent || IsDefinition(waiting.Source))
                continue;
            var unit = new Unit(waiting.Source, module, module.Definition?.Scope ?? analysis.Universe.Scope, analysis);
            module.Implementation = unit;
            ModuleRules.EnterImplementation(unit);
            Units.Add(unit);
        }
        isLoading = false;
    }

    private static bool IsDefinition(SourceUnit unit) =>
        unit.Tree.Root is { IsPresent: true, Kind: NodeKind.DefinitionModule };
}
