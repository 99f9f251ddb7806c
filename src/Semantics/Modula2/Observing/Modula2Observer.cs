using MiniCompiler.Parser;
using MiniCompiler.Parser.Modula2;
using MiniCompiler.Text;

namespace MiniCompiler.Semantics.Modula2;

/// <summary>
/// Puts what the rules of Modula-2 find in one file into neutral terms, and passes it on. A rule reaches it as
/// <c>environment.Observer?.</c>, so without an observer not even the arguments are worked out.
/// </summary>
internal sealed class Modula2Observer(ISemanticObserver observer, Unit unit)
{
    public void Declared(SyntaxToken name, Symbol symbol) => Declared(name, DeclaredInfo.Of(symbol, unit.Environment));

    public void Declared(Field field) => Declared(field.Declaration, new FieldInfo(field, unit.Environment));

    public void Declared(IEnumerable<Parameter> parameters)
    {
        foreach (var parameter in parameters)
        {
            if (parameter.Token is { } name)
                Declared(name, new ParameterInfo(parameter, name.Location, unit.Environment));
        }
    }

    public void Used(SyntaxToken name, Symbol? symbol)
    {
        if (symbol is not null && DeclaredInfo.MeansSomething(symbol) && name.Name == symbol.Name && !name.IsMissing)
            observer.Used(name.Location, DeclaredInfo.Of(symbol, unit.Environment));
    }

    public void Used(SyntaxToken name, Field field) =>
        observer.Used(name.Location, new FieldInfo(field, unit.Environment));

    public void Evaluated(in Attributes attributes, ModulaType? expected)
    {
        if (attributes.IsError || attributes.Role is Role.Type or Role.Module)
            return;
        var role = attributes.Role switch
        {
            Role.Constant => "constant",
            Role.Value => "value",
            Role.Variable => "variable",
            Role.ReadOnly => "read-only variable",
            _ => attributes.Symbol!.Kind,
        };
        var type = attributes.Role < Role.Type ? attributes.Type : null;
        var value = attributes.IsConstant ? Constants.Format(attributes) : null;
        observer.Evaluated(new ExpressionAttributes(attributes.Node, expected?.Name, role, type?.Name, value)
        {
            Members = FieldInfo.AllOf(type, unit.Environment),
        });
    }

    // No rule reads the EXPORT of a definition, which exports all anyway, or the priority of a module.
    public void CheckedFile()
    {
        var (root, all) = (unit.Tree.Root, new TextSpan(0, unit.Tree.File.Text.Length));
        if (root.Kind == NodeKind.DefinitionModule)
        {
            var definition = root.AsDefinitionModule();
            Declared(definition.Name, unit.Module);
            Used(definition.EndName, unit.Module);
            Checked(all, definition.Definitions, unit.Environment);
            foreach (var name in definition.Export.IsPresent ? definition.Export.Names.ToArray() : [])
                Used(name, unit.Scope.FindHere(name.Name));
        }
        else
        {
            var module = root.AsProgramModule();
            Declared(module.Name, unit.Module);
            Used(module.EndName, unit.Module);
            Checked(all, module.Block.Declarations, unit.Environment);
            Survey(module.Priority, unit.Environment);
        }
    }

    public void Checked(LocalModuleSymbol module)
    {
        var syntax = module.Syntax;
        Used(syntax.EndName, module);
        Checked(syntax.Span, syntax.Block.Declarations, module.Inside);
        Survey(syntax.Priority, module.Inside with { Scope = module.Inside.Scope.Surrounding! });
    }

    // The types in a heading are looked up outside the procedure, so its scope starts after that.
    public void Checked(ProcedureSymbol procedure, ProcedureDeclarationSyntax syntax, Environment inside)
    {
        Used(syntax.EndName, procedure);
        Checked(syntax.Span with { Start = syntax.Heading.Span.End }, syntax.Block.Declarations, inside);
    }

    public void Opened(WithStatementSyntax with, Environment inside) =>
        Opened(with.Span with { Start = with.Record.Span.End }, inside);

    /// <summary>
    /// Runs the rules, in silence, on what the check passes over, such as a statement that is only half typed.
    /// </summary>
    public void Survey(SyntaxNode node, Environment environment)
    {
        if (node.IsAbsent)
            return;
        var scratch = environment with
        {
            Report = new Reporter(unit) { IsSilent = true },
            Frame = new Frame(environment.Frame.Procedure),
            Loop = null,
        };
        switch (node.Kind)
        {
            case NodeKind.Assignment:
                ExpressionRules.Expression(node.AsAssignment().Target, scratch);
                ExpressionRules.Expression(node.AsAssignment().Value, scratch);
                break;
            case NodeKind.CallStatement:
                CallRules.Statement(node.AsCallStatement().Call, scratch);
                break;
            case NodeKind.ProcedureHeading:
                SignatureRules.Heading(node.AsProcedureHeading(), scratch);
                break;
            default:
                ExpressionRules.Expression(node, scratch);
                break;
        }
    }

    private void Checked(TextSpan extent, SyntaxList<SyntaxNode> declarations, Environment inside)
    {
        Opened(extent, inside);
        foreach (var symbol in inside.Scope.Declared.Where(symbol => symbol is not ParameterSymbol))
            observer.Declared(symbol.Declaration!.Value, DeclaredInfo.Of(symbol, inside));
        foreach (var forward in declarations.Where(node => node.Kind == NodeKind.ForwardDeclaration))
        {
            var heading = forward.AsForwardDeclaration().Heading;
            if (inside.Scope.FindHere(heading.Name.Name) is ProcedureSymbol procedure)
                Declared(heading.Name, procedure);
            Survey(heading, inside);
        }
    }

    private void Declared(SyntaxToken name, SymbolInfo symbol)
    {
        if (!name.IsMissing)
            observer.Declared(name.Location, symbol);
    }

    private void Opened(TextSpan extent, Environment inside) =>
        observer.Opened(new Location(unit.Tree.File, extent), () => VisibleIn(inside));

    // In the order in which DesignatorRules.Identifier searches.
    private static List<SymbolInfo> VisibleIn(Environment environment)
    {
        List<SymbolInfo> visible = [];
        for (var with = environment.With; with is not null; with = with.Outer)
            visible.AddRange(FieldInfo.AllOf(with.Record.Type, environment));
        for (var scope = environment.Scope; scope is not null; scope = scope.Outer)
            visible.AddRange(DeclaredInfo.AllOf(scope, environment));
        return visible;
    }
}
