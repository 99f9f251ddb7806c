using MiniCompiler.Lexer;
using MiniCompiler.Lexer.Pli;
using MiniCompiler.Text;

namespace MiniCompiler.Parser.Pli;

/// <summary>Carries out the preprocessor's statements in one file, or in one call of a procedure.</summary>
/// <param name="locals">Null outside procedures.</param>
internal sealed class MacroActivation(
    MacroState state, MacroProgram program, Action<Directive> obey, Dictionary<Name, MacroValue>? locals = null)
{
    private MacroValue? result;

    private MacroExpressions Expressions => field ??= new MacroExpressions(state, this);

    public Dictionary<Name, MacroValue> ScopeOf(Name name) =>
        locals?.ContainsKey(name) == true ? locals : state.Globals;

    public void RunFile()
    {
        var statements = program.Parse();
        for (var index = 1; index < statements.Count; index++)
        {
            if (statements[index].Kind == NodeKind.Procedure && statements[index - 1].Kind == NodeKind.Label)
                state.Procedures[statements[index - 1].FirstToken.Name] = new(statements[index].AsProcedure(), program);
        }
        if (Run(statements) is { } jump)
            throw new PreprocessorException(PliSourceMessages.NoLabel(jump.Location));
    }

    public MacroValue Call(MacroProcedure procedure, List<MacroValue> arguments, Location place)
    {
        using var level = state.Enter(PreprocessorLimit.Depth, place);
        return new MacroActivation(state, procedure.Home, obey, []).RunProcedure(procedure.Syntax, arguments, place);
    }

    private static bool IsFixed(SyntaxList<SyntaxNode> attributes) =>
        attributes.Any(attribute => attribute.FirstToken.Kind is TokenKind.Fixed or TokenKind.Bit);

    private MacroValue RunProcedure(ProcedureSyntax procedure, List<MacroValue> arguments, Location place)
    {
        if (arguments.Count > procedure.Parameters.Count)
            throw new PreprocessorException(PliSourceMessages.WrongArguments(place));
        foreach (var parameter in procedure.Parameters)
            locals![parameter.Name] = "";
        foreach (var declaration in procedure.Body.Where(node => node.Kind == NodeKind.Declare))
            Declare(declaration.AsDeclare().Items, null);
        foreach (var (parameter, argument) in procedure.Parameters.Zip(arguments))
            Assign(parameter, argument, place);

        var jump = Run(procedure.Body);
        if (result is not { } value)
        {
            throw new PreprocessorException(jump is { Kind: not NodeKind.Return, Location: var from }
                ? PliSourceMessages.NoLabel(from)
                : PliSourceMessages.NoReturn(procedure.End.Location));
        }
        var isFixed =
            procedure.Options.Any(node => node.Kind == NodeKind.Returns && IsFixed(node.AsReturns().Attributes));
        return value.As(isFixed, place);
    }

    /// <summary>Gives the GO TO, LEAVE, ITERATE or RETURN that has led out of the statements, if any.</summary>
    private SyntaxNode? Run(SyntaxList<SyntaxNode> statements)
    {
        for (var index = 0; index < statements.Count; index++)
        {
            if (Run(statements[index]) is not { } jump)
                continue;
            state.Use(PreprocessorLimit.Steps, statements.Count / 64, jump.Location);
            index = jump.Kind != NodeKind.GoTo ? -1 : statements.ToList().FindIndex(
                node => node.Kind == NodeKind.Label && node.FirstToken.Name == jump.AsGoTo().Target.Parts[0].Name.Name);
            if (index < 0)
                return jump;
        }
        return null;
    }

    private SyntaxNode? Run(SyntaxNode node)
    {
        using var level = state.Enter(PreprocessorLimit.Depth, node.Location);
        switch (node.Kind)
        {
            case NodeKind.Null when program.DirectiveAt(node.FirstToken) is { } directive:
                obey(directive);
                return null;
            case NodeKind.Declare when locals is null:
                Declare(node.AsDeclare().Items, null);
                return null;
            case NodeKind.Null or NodeKind.Label or NodeKind.Procedure or NodeKind.Declare:
                return null;
            case NodeKind.Assignment when node.AsAssignment() is { Operator.Kind: TokenKind.Equal } assignment:
                var value = Expressions.Evaluate(assignment.Value);
                foreach (var target in assignment.Targets)
                    Assign(NameOf(target), value, assignment.Value.Location);
                return null;
            case NodeKind.If when node.AsIf() is var choice:
                return Run(Expressions.Holds(choice.Condition) ? choice.Then : choice.Else);
            case NodeKind.Select:
                return Run(Choose(node.AsSelect()));
            case NodeKind.Do:
                return Run(node.AsDo());
            case NodeKind.Return when locals is not null:
                result = node.AsReturn().Value is { IsPresent: true } given
                    ? Expressions.Evaluate(given)
                    : default(MacroValue?);
                return node;
            case NodeKind.GoTo:
            case NodeKind.Leave when node.AsLeave().Label.IsAbsent:
                return node;
            default:
                throw MacroExpressions.Refuse(node.Location);
        }
    }

    private static SyntaxToken NameOf(ReferenceSyntax reference) =>
        reference.Parts is [{ Arguments.IsAbsent: true } part]
            ? part.Name
            : throw MacroExpressions.Refuse(reference.Location);

    private SyntaxList<SyntaxNode> Choose(SelectSyntax select)
    {
        MacroValue? selector = select.Selector.IsPresent ? Expressions.Evaluate(select.Selector) : default(MacroValue?);
        return select.Whens.Where(when => when.Values.Any(Matches)).Select(when => when.Body)
            .FirstOrDefault(select.Otherwise);

        bool Matches(SyntaxNode node) => selector is { } value
            ? MacroExpressions.Compare(value, Expressions.Evaluate(node), node.Location) == 0
            : Expressions.Holds(node);
    }

    private SyntaxNode? Run(DoSyntax group)
    {
        if (group.Iteration.IsAbsent && group.Forever.IsAbsent && group.Tests.Count == 0)
            return Run(group.Body);
        foreach (var tests in group.Iteration.IsPresent ? Passes(group.Iteration) : Passes(group.Tests))
        {
            state.Use(PreprocessorLimit.Steps, 1, group.Location);
            if (tests.Any(test => test.Keyword.Kind == TokenKind.While && !Expressions.Holds(test.Value)))
                break;
            if (Run(group.Body) is { FirstToken.Kind: not TokenKind.Iterate } jump)
                return jump.Kind == NodeKind.Leave ? null : jump;
            if (tests.Any(test => test.Keyword.Kind == TokenKind.Until && Expressions.Holds(test.Value)))
                break;
        }
        return null;
    }

    private static IEnumerable<SyntaxList<ClauseSyntax>> Passes(SyntaxList<ClauseSyntax> tests)
    {
        while (true)
            yield return tests;
    }

    private IEnumerable<SyntaxList<ClauseSyntax>> Passes(IterationSyntax iteration)
    {
        if (iteration.Specifications is not [var range] || range.Clauses.Any(
            clause => clause.Keyword.Kind is TokenKind.Repeat or TokenKind.Upthru or TokenKind.Downthru))
        {
            throw MacroExpressions.Refuse(iteration.Location);
        }
        var (control, place) = (NameOf(iteration.Control), iteration.Location);
        var (value, last, step) = (Expressions.Number(range.First), Clause(TokenKind.To), Clause(TokenKind.By));
        Assign(control, value, place);
        last ??= step is null ? value : null;
        while (!(step < 0 ? value < last : value > last))
        {
            yield return range.Clauses;
            value = ScopeOf(control.Name)[control.Name].ToNumber(place) + (step ?? 1);
            Assign(control, value, place);
        }

        long? Clause(TokenKind keyword) => range.Clauses.Where(clause => clause.Keyword.Kind == keyword)
            .Select(clause => (long?)Expressions.Number(clause.Value)).FirstOrDefault();
    }

    /// <param name="shared">The attributes after the brackets that the items stand in.</param>
    private void Declare(SyntaxList<ItemSyntax> items, SyntaxList<SyntaxNode>? shared)
    {
        foreach (var item in items)
        {
            var attributes = item.Attributes.Count > 0 ? item.Attributes : shared ?? item.Attributes;
            if (item.Bounds.IsPresent || item.Level.IsPresent)
                throw MacroExpressions.Refuse(item.Location);
            if (item.Items.IsPresent)
            {
                Declare(item.Items, attributes);
                continue;
            }
            if (attributes.Any(attribute => attribute.FirstToken.Kind == TokenKind.Builtin))
                continue;
            if (locals is null)
                state.Activities[item.Name.Name] = Activity.Rescan;
            if (!attributes.Any(attribute => attribute.Kind == NodeKind.Entry))
                (locals ?? state.Globals)[item.Name.Name] = IsFixed(attributes) ? 0 : (MacroValue)"";
        }
    }

    // A name that was not declared holds a string, and is not replaced.
    private void Assign(SyntaxToken name, MacroValue value, Location place)
    {
        var scope = ScopeOf(name.Name);
        scope[name.Name] = value.As(scope.TryGetValue(name.Name, out var old) && old.IsNumber, place);
    }
}
