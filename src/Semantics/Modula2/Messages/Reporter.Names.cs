using MiniCompiler.Lexer;
using MiniCompiler.Parser;
using MiniCompiler.Parser.Modula2;
using MiniCompiler.Text;

namespace MiniCompiler.Semantics.Modula2;

// Names that are unknown, declared twice, or of the wrong kind; imports and exports.
internal sealed partial class Reporter
{
    private const int MostListedNames = 12;

    // One missing declaration is one mistake, however often the name is used. A null scope is the whole file.
    private readonly HashSet<(Name Name, Scope? Scope)> excusedNames = [];

    public void Undeclared(SyntaxToken name, Environment environment)
    {
        if (excusedNames.Contains((name.Name, null)) || excusedNames.Contains((name.Name, environment.Scope))
            || IsDamaged(name) || unit.Tree.IsInDoubt(name.Name) || IsLostFromDefinition(name.Name))
        {
            ErrorCount++;
            return;
        }

        var advice = IsWorthHints ? NameAdvice.For(name, environment) : new NameAdvice(null);
        excusedNames.Add((name.Name, advice.IsLocalMistake ? environment.Scope : null));
        if (advice.Module is { } module)
            Error("missing-import", name, $"'{name.Text}' is not imported", advice.Hint, ImportOf(module));
        else
            Error("undeclared-name", name, $"'{name.Text}' is not declared", advice.Hint, advice.Related);
    }

    public void NotExported(AnyModuleSymbol module, SyntaxToken name)
    {
        var (inside, remedy) = module is LocalModuleSymbol local
            ? (local.Inside.Scope, $"add '{name.Text}' to its EXPORT list")
            : (((ModuleSymbol)module).Implementation?.Scope, "a module exports only what its definition declares");
        if (inside?.FindHere(name.Name) is { } hidden && !IsBundled(hidden))
        {
            Error("not-exported", name, $"the module {module} does not export '{name.Text}'", remedy,
                DeclarationOf(hidden));
            return;
        }

        var (hint, meant) = IsWorthHints ? NameAdvice.ForImport(name, module, unit) : default;
        Excuse(meant);
        Error("not-exported", name, $"the module {module} has no '{name.Text}'", hint);
    }

    public void ExportNotDeclared(SyntaxToken name, LocalModuleSymbol module)
    {
        var own = module.Inside.Scope.Symbols.Select(symbol => symbol.Spelling);
        var meant = IsWorthHints ? NameAdvice.Nearest(name.Text, own) : null;
        Excuse(meant);
        if (!unit.Tree.IsInDoubt(name.Name))
        {
            Error("undeclared-name", name, $"the module {module} exports '{name.Text}', but does not declare it",
                NameAdvice.DidYouMean(name.Text, meant));
        }
    }

    public void DeclaredTwice(Symbol symbol, Symbol rival)
    {
        if (unit.Tree.IsInDoubt(symbol.Name))
            return;
        var (first, second) = PositionOf(rival) <= PositionOf(symbol) ? (rival, symbol) : (symbol, rival);
        var hint = PositionOf(first) < 0
            ? "an implementation module has all that its definition declares, and repeats only procedures and "
                + "opaque types"
            : "give one of them another name";
        Error("declared-twice", second.Declaration!.Value, $"'{symbol}' is declared twice", hint,
            DeclarationOf(first, $"the first '{symbol}' is the {first.Kind} declared here"));
    }

    public void FieldDeclaredTwice(Field field, Field first) => Error(
        "declared-twice", field.Declaration, $"the record has two fields named '{field.Spelling}'",
        "all fields of a record need different names, even in different variants",
        new RelatedPlace("the first is declared here", first.Declaration.Location));

    public void ImportClash(Symbol imported, Symbol rival, SyntaxToken import)
    {
        if (unit.Tree.IsInDoubt(imported.Name))
            return;
        var hint = (imported as DeclaredSymbol)?.Environment.Unit.Module is { } module && module != unit.Module
            ? $"keep only one of them, or write 'IMPORT {module};' and use '{module}.{imported}'"
            : "give one of them another name";
        if (PositionOf(rival) > import.Span.Start)
        {
            Error("declared-twice", rival.Declaration!.Value, $"'{rival}' is declared here, and also imported", hint,
                new RelatedPlace("it is imported here", import.Location));
        }
        else
        {
            Error("declared-twice", import, $"this brings in a second '{imported}'", hint,
                DeclarationOf(rival, "the first is declared here"));
        }
    }

    public void WrongEndName(SyntaxToken name, SyntaxToken endName, Symbol symbol)
    {
        var kind = symbol.Kind;
        if (!IsDamaged(name))
        {
            Error("wrong-end-name", endName, $"the {kind} is named '{name.Text}', but its END says '{endName.Text}'",
                $"write 'END {name.Text}'", new RelatedPlace($"the {kind} starts here", name.Location));
        }
    }

    public void CircularImport(List<ModuleSymbol> circle, Location import) => Error(
        "circular-import", import,
        $"definition modules import each other in a circle: {string.Join(" -> ", circle)} -> {circle[0]}",
        "move one of the imports to an implementation module, or put what they share into a third module");

    public void MissingImplementation(ModuleSymbol module, Symbol promised, Location import) => Error(
        "missing-implementation", import, $"the module {module} has a definition, but no implementation module",
        $"write 'IMPLEMENTATION MODULE {module};' in a file {module}.mod",
        DeclarationOf(promised, $"the {promised.Kind} '{promised}' needs one"));

    // Several of these can stand at one place, so they go straight to the bag.
    public void NotImplemented(Symbol promised, SyntaxToken moduleName)
    {
        if (unit.Tree.IsInDoubt(promised.Name) || unit.Module.IsInDoubt)
            return;
        var own = unit.Scope.Declared.Where(symbol => unit.Module.Exports.FindHere(symbol.Name) is null);
        var similar = IsWorthHints
            ? NameAdvice.Nearest(promised.Spelling, own.Select(symbol => symbol.Spelling))
            : null;
        var error = Diagnostic.Error(
            "not-implemented", moduleName.Location,
            $"the implementation of {unit.Module} lacks the {promised.Kind} '{promised}'",
            similar is null ? "declare it here in full, or remove it there" : $"is '{similar}' meant to be it?");
        ErrorCount++;
        unit.Analysis.Diagnostics.Add(error with { Related = DeclarationOf(promised, "the definition promises it") });
    }

    public void HeadingsDiffer(ProcedureSymbol heading, ProcedureSymbol procedure) => Error(
        "headings-differ", procedure.Token, $"the heading of '{procedure}' differs from that in the definition module",
        $"it is {procedure}{procedure.Signature} here, but {heading}{heading.Signature} there",
        DeclarationOf(heading, "the definition is here"));

    public void NotSupported(UnsupportedSymbol symbol, Location place) =>
        NotSupported(symbol.Feature, place, $"{symbol} is not supported");

    public void ModuleNotSupported(Name module, Feature feature, Location place) =>
        NotSupported(feature, place, $"the module {unit.Analysis.Names[module]} is not supported");

    public void VariadicParameter(SyntaxNode node) =>
        NotSupported(Feature.VariadicParameters, node.Location, "a parameter '...' is not supported");

    public Attributes NotAType(in Attributes named)
    {
        if (named.IsError)
            return Quiet(named.Node);
        var hint = named.Role == Role.Module ? $"a type of that module is written '{named.Symbol}.Name'"
            : named.IsConstant && named.Type.IsWhole ? $"a range of numbers is written [1..{Written(named.Node)}]"
            : null;
        var kind = named.Symbol?.Kind ?? (named.IsConstant ? "constant" : "value");
        return Error("not-a-type", named.Node, $"a type is needed here, but {Quote(named.Node)} is a {kind}", hint,
            DeclarationOf(named.Symbol));
    }

    public Attributes NotAValue(in Attributes named) => named.IsError ? Quiet(named.Node) : Error(
        "not-a-value", named.Node, $"a value is needed here, but {Describe(named)}", named.Role switch
        {
            Role.Module => $"name something that it exports: '{named.Symbol}.name'",
            Role.StandardProcedure => $"its arguments go in brackets: {named.Symbol}(...)",
            _ => "declare a variable of that type, and use the variable",
        });

    public Attributes UnknownField(RecordType record, SelectionSyntax node)
    {
        if (record.IsInDoubt || IsDamaged(node.Field))
            return Quiet(node);
        var names = IsWorthHints ? record.Fields.Select(field => field.Spelling).ToList() : [];
        var hint = NameAdvice.DidYouMean(node.Field.Text, NameAdvice.Nearest(node.Field.Text, names))
            ?? (names.Count is > 0 and <= MostListedNames ? $"its fields are {string.Join(", ", names)}" : null);
        var what = record.DeclaredName is { } name ? $"the record type {name}" : "the record";
        Error("unknown-field", node.Field, $"{what} has no field '{node.Field.Text}'", hint);
        return Attributes.Error(node);
    }

    private void NotSupported(Feature feature, Location place, string message)
    {
        if (!IsSilent && unit.Analysis.RefusedFeatures.Add(feature))
            Error("not-supported", place, message, $"minic has no {Needs.Phrase(feature)}");
        else
            ErrorCount++;
    }

    /// <summary>A name was misspelt where it should have come into scope, so its right uses are no mistakes.</summary>
    private void Excuse(string? meant)
    {
        if (meant is not null)
            excusedNames.Add((unit.Analysis.Names.Find(meant), null));
    }

    private bool IsLostFromDefinition(Name name) =>
        unit.Module is { IsInDoubt: true } module && unit == module.Implementation
        && module.Definition?.Tree.IsInDoubt(name) != false;

    private RelatedPlace? ImportOf(string module)
    {
        var root = unit.Tree.Root;
        var isDefinition = root.Kind == NodeKind.DefinitionModule;
        foreach (var import in isDefinition ? root.AsDefinitionModule().Imports : root.AsProgramModule().Imports)
        {
            if (import.Module.IsPresent && import.Module.Text == module)
                return new RelatedPlace($"this imports other names from {module}", import.Module.Location);
        }
        return null;
    }

    /// <summary>Where in this file a symbol is declared; -1 if it is from elsewhere.</summary>
    private int PositionOf(Symbol symbol) =>
        symbol.Declaration is { } place && place.File == unit.Tree.File ? place.Span.Start : -1;
}
