using MiniCompiler.Parser;
using MiniCompiler.Parser.Modula2;
using MiniCompiler.Text;

namespace MiniCompiler.Semantics.Modula2;

/// <summary>The rules for modules: entering one makes its names known, and checking it evaluates them all.</summary>
internal static class ModuleRules
{
    // DefinitionModule = "DEFINITION" "MODULE" name ";" {Import} [Export] Definitions "END" name "." .
    public static void EnterDefinition(Unit unit)
    {
        var syntax = unit.Tree.Root.AsDefinitionModule();
        NameCollector.Collect(syntax.Definitions, unit.Environment);
        ImportRules.Imports(syntax.Imports, unit.Environment);
        foreach (var symbol in unit.Scope.Declared)
            unit.Module.Exports.TryAdd(symbol);

        // An alias of an enumeration comes with its constants, unless their names are taken.
        foreach (var symbol in unit.Scope.Declared)
        {
            foreach (var constant in ImportRules.EnumerationNamedBy(symbol)?.Constants ?? [])
            {
                unit.Module.Exports.TryAdd(constant);
                unit.Scope.TryAdd(constant);
            }
        }
    }

    // ProgramModule = ["IMPLEMENTATION"] "MODULE" name [Priority] ";" {Import} Block name "." .
    public static void EnterImplementation(Unit unit)
    {
        var syntax = unit.Tree.Root.AsProgramModule();
        var module = unit.Module;
        NameCollector.Collect(syntax.Block.Declarations, unit.Environment);
        ImportRules.Imports(syntax.Imports, unit.Environment);
        ImportRules.ImportIntoLocalModules(unit.Environment);
        foreach (var promised in module.Definition?.Scope.Declared ?? [])
            Complete(promised, unit, syntax.Name);
        DeclareBody(module, syntax.Name, syntax.Block, unit.Environment);
    }

    public static void Check(Unit unit)
    {
        var root = unit.Tree.Root;
        DeclarationRules.InitialValues(unit.Scope, unit.Prologue);
        if (unit.IsOnDemand)
            return;

        DeclarationRules.CheckAll(unit.Environment);
        unit.Observer?.CheckedFile();
        if (unit == unit.Module.Definition)
        {
            CheckEndName(root.AsDefinitionModule().Name, root.AsDefinitionModule().EndName, unit.Module, unit.Report);
            return;
        }
        foreach (var promised in unit.Module.Definition?.Scope.Declared ?? [])
            CheckCompletion(promised, unit);
        BindBody(unit.Module);
        CheckEndName(root.AsProgramModule().Name, root.AsProgramModule().EndName, unit.Module, unit.Report);
        if (unit.Report.ErrorCount == 0 && !root.HasError)
            Usage.Review(unit.Scope, unit.Report);
    }

    // LocalModule = "MODULE" name [Priority] ";" {Import} [Export] Block name .
    public static void CheckLocal(LocalModuleSymbol module)
    {
        DeclarationRules.CheckAll(module.Inside);
        BindBody(module);
        module.Inside.Observer?.Checked(module);
        CheckEndName(module.Syntax.Name, module.Syntax.EndName, module, module.Inside.Report);
    }

    /// <summary>Makes procedures for the statements of the local modules in a block.</summary>
    public static void DeclareLocalBodies(Scope scope)
    {
        foreach (var symbol in scope.Declared)
        {
            if (symbol is LocalModuleSymbol module)
                DeclareBody(module, module.Syntax.Name, module.Syntax.Block, module.Inside);
        }
    }

    public static void CheckEndName(SyntaxToken name, SyntaxToken endName, Symbol symbol, Reporter report)
    {
        if (endName.Name != name.Name)
            report.WrongEndName(name, endName, symbol);
    }

    public static void CheckNeedsNoImplementation(ModuleSymbol module, Unit importer, Location import)
    {
        if (!module.IsInDoubt && module.Definition?.Scope.Declared.Find(NeedsCompletion) is { } promised)
            importer.Report.MissingImplementation(module, promised, import);
    }

    private static bool NeedsCompletion(Symbol symbol) =>
        symbol is ProcedureSymbol or TypeSymbol { Definition.IsAbsent: true };

    // The implementation declares each procedure and opaque type of its definition again, and nothing else of it.
    private static void Complete(Symbol promised, Unit unit, SyntaxToken moduleName)
    {
        var given = unit.Scope.FindHere(promised.Name);
        var isOwn = given?.Declaration?.File == unit.Tree.File;
        switch (promised, given)
        {
            case (_, ErrorSymbol):
                break;
            case (ProcedureSymbol heading, ProcedureSymbol procedure) when isOwn:
                (heading.Implementation, procedure.Promise) = (procedure, heading);
                break;
            case (TypeSymbol { Definition.IsAbsent: true } opaque, TypeSymbol full) when isOwn:
                (((OpaqueType)opaque.Type).Completion, full.Promise) = (full, opaque);
                break;
            case (_, not null) when isOwn:
                unit.Report.DeclaredTwice(given, promised);
                break;
            case (_, not null) when !NeedsCompletion(promised) && given != promised:
                unit.Report.DeclaredTwice(promised, given);
                break;
            default:
                if (NeedsCompletion(promised))
                    unit.Report.NotImplemented(promised, moduleName);
                break;
        }
    }

    private static void CheckCompletion(Symbol promised, Unit unit)
    {
        if (promised is ProcedureSymbol { Implementation: { } procedure } heading
            && !TypeEquality.Same(heading.Signature, procedure.Signature, unit.Environment))
        {
            unit.Report.HeadingsDiffer(heading, procedure);
        }
        if (promised is TypeSymbol { Definition.IsAbsent: true, Type: OpaqueType { Completion: { } full } }
            && !full.Type.Scalar.IsWhole)
        {
            unit.Report.OpaqueTooLarge(full, promised);
        }
    }

    private static void DeclareBody(AnyModuleSymbol module, SyntaxToken name, BlockSyntax block, Environment inside)
    {
        DeclareLocalBodies(inside.Scope);
        if (block.FinalBody.IsPresent)
            module.Finalizer = Declare("FINALLY", name, inside, frame => BlockRules.Finalizer(block, frame));
        if (block.Body.IsPresent || inside.Scope.Declared.Exists(symbol => symbol is LocalModuleSymbol))
            module.Body = Declare(module.Spelling, name, inside, frame => BlockRules.ModuleBody(module, block, frame));
    }

    private static Procedure Declare(
        string name, SyntaxToken place, Environment inside, Func<Environment, BoundStatement> bind)
    {
        var owner = inside.Scope.Owner;
        var body = new Procedure(name, inside.Unit.Module.Bound, place.Location)
        {
            Parent = owner,
            RunsOnce = owner is null,
        };
        body.BindOnDemand(() => bind(inside with { Frame = new Frame(body) }));
        return body;
    }

    private static void BindBody(AnyModuleSymbol module)
    {
        _ = module.Body?.Body;
        _ = module.Finalizer?.Body;
    }
}
