using MiniCompiler.Lexer.Pli;
using MiniCompiler.Parser;
using MiniCompiler.Parser.Pli;

namespace MiniCompiler.Semantics.Pli;

/// <summary>Chooses the rule for a statement, and has those for IF and SELECT.</summary>
internal static class StatementRules
{
    /// <summary>It says what names mean, and nothing happens when control passes it.</summary>
    public static bool IsDeclaration(SyntaxNode node) => node.Kind
        is NodeKind.Declare or NodeKind.Replace or NodeKind.Default or NodeKind.Alias
            or NodeKind.Ordinal or NodeKind.Structure;

    // Statements = {Label | Prefix | Statement} .
    //   Statement.labels and Statement.disabled = what the labels and the prefixes before it say
    public static BoundStatement Sequence(IEnumerable<SyntaxNode> nodes, Context here)
    {
        List<BoundStatement?> statements = [];
        List<SyntaxToken> labels = [];
        var disabled = here.Disabled;
        foreach (var node in nodes)
        {
            if (node.Kind == NodeKind.Label)
            {
                var name = node.AsLabel().Name;
                labels.Add(name);
                if (here.Block.WithFullName(name.Word) is LabelSymbol label && label.Name == name)
                    statements.Add(here.At(node.Span).Place(label.Bound));
            }
            else if (node.Kind == NodeKind.Prefix)
            {
                disabled = Conditions.Prefix(node.AsPrefix(), disabled);
            }
            else
            {
                statements.Add(Statement(node, [.. labels], here with { Span = node.Span, Disabled = disabled }));
                labels.Clear();
                disabled = here.Disabled;
            }
        }
        return here.Join(statements);
    }

    public static void CheckEnd(EndSyntax end, SyntaxNode opener, SyntaxToken[] labels, Context here)
    {
        // After a syntax error, this END may have been meant for another group.
        if (end.Name.IsPresent && opener.Tree.Damage is null && !labels.Any(label => label.Name == end.Name.Name))
            here.Report.WrongEndName(end.Name, opener.FirstToken, labels);
    }

    private static BoundStatement? Statement(SyntaxNode node, SyntaxToken[] labels, Context here)
    {
        switch (node.Kind)
        {
            case NodeKind.Procedure:
                ProcedureRules.Procedure(here.Analysis.Blocks[node.Index], here.Analysis);
                if (labels.Length > 0)
                    CheckEnd(node.AsProcedure().End, node, labels, here);
                return null;
            case NodeKind.Begin:
                CheckEnd(node.AsBegin().End, node, labels, here);
                return BlockRules.Begin(node.AsBegin(), here);
            case NodeKind.Do:
                CheckEnd(node.AsDo().End, node, labels, here);
                return LoopRules.Do(node.AsDo(), labels, here);
            case NodeKind.Select:
                CheckEnd(node.AsSelect().End, node, labels, here);
                return Select(node.AsSelect(), here);
            case NodeKind.If:
                return If(node.AsIf(), here);
            case NodeKind.On:
                return ConditionRules.On(node.AsOn(), here);
            default:
                return node.HasError ? null : Simple(node, here);
        }
    }

    private static BoundStatement? Simple(SyntaxNode node, Context here) => node.Kind switch
    {
        _ when IsDeclaration(node) => null,
        NodeKind.Null => null,
        NodeKind.Package or NodeKind.Unsupported => null, // the collector has refused them
        NodeKind.IndexedLabel => here.Place(here.Analysis.IndexedLabels.GetValueOrDefault(node.Index)?.Bound),
        NodeKind.Assignment => AssignmentRules.Assignment(node.AsAssignment(), here),
        NodeKind.Call => Scratch.Tidy(here, () => CallRules.Statement(node.AsCall(), here)),
        NodeKind.Return => ProcedureRules.Return(node.AsReturn(), here),
        NodeKind.GoTo => JumpRules.GoTo(node.AsGoTo(), here),
        NodeKind.Leave => LoopRules.Leave(node.AsLeave(), here),
        NodeKind.Stop => MainRules.Stop(here),
        NodeKind.Delay => Delay(node.AsDelay(), here),
        NodeKind.Signal => ConditionRules.Signal(node.AsSignal(), here),
        NodeKind.Allocate => Scratch.Tidy(here, () =>
            here.Join(node.AsAllocate().Items.Select(item => AllocationRules.Allocate(item, here)))),
        NodeKind.Free => here.Join(node.AsFree().Names.Select(name => AllocationRules.Free(name, here))),
        NodeKind.Stream => Scratch.Tidy(here, () => StreamRules.Statement(node.AsStream(), here)),
        NodeKind.Open => Scratch.Tidy(here, () => FileRules.Open(node.AsOpen(), here)),
        NodeKind.Record => Scratch.Tidy(here, () => RecordRules.Statement(node.AsRecord(), here)),
        NodeKind.Locate => Scratch.Tidy(here, () => RecordRules.Locate(node.AsLocate(), here)),
        NodeKind.Display => Scratch.Tidy(here, () => PutRules.Display(node.AsDisplay(), here)),
        NodeKind.FormatStatement => FormatList.Check(node.AsFormatStatement(), here),
        _ => throw new ArgumentOutOfRangeException(nameof(node)),
    };

    // Delay = "DELAY" "(" Expression ")" ";" .
    //   Expression.value = the milliseconds to wait
    private static BoundStatement Delay(DelaySyntax node, Context here) =>
        node.Value.IsPresent
            ? AssignmentRules.ToKeyword(
                node.Keyword, node.Items, AssignmentRules.SignOf(node.Operator), node.Value, here)
        : node.Items is [var time]
            ? Scratch.Tidy(here, () => here.Do(here.Call("PliCalendar", "Delay", ExpressionRules.Word(time, here))))
        : here.Refuse(here.Report.NeedsOneItem(node, mayBeMeantAsList: false));

    // If = "IF" Expression "THEN" Unit ["ELSE" Unit] .
    //   Expression.isTest = true.  A chain of ELSE IF becomes one list.
    private static BoundIf If(IfSyntax node, Context here)
    {
        List<BoundBranch> branches = [];
        for (; ; node = node.Else[0].AsIf())
        {
            branches.Add(new BoundBranch(ExpressionRules.Test(node.Condition, here), Sequence(node.Then, here)));
            if (node.Else is not [{ Kind: NodeKind.If }])
                return new BoundIf([.. branches], node.Else.IsPresent ? Sequence(node.Else, here) : null, here.Span);
        }
    }

    // Select = "SELECT" ["(" Expression ")"] ";" {When} ["OTHERWISE" Unit] End .
    //   the first When runs that has a value equal to Expression.value, or without an Expression one that is true
    private static BoundStatement Select(SelectSyntax node, Context here)
    {
        List<BoundStatement> steps = [];
        var uses = here.Scratch.Uses;
        var selector = node.Selector.IsPresent ? here.Save(Selector(node, here), steps) : null;
        var values = node.Whens.Select(when => when.Values.Select(value => selector is null
            ? new Value(StringType.Boolean, ExpressionRules.Test(value, here))
            : ExpressionRules.Scalar(value, here)).ToList()).ToList();
        var labels = selector is null ? null : CaseLabels(selector, values);
        var tests = labels is not null ? [] : values.ConvertAll(list => AnyOf(list.ConvertAll(Matches), here));
        if (here.Scratch.Uses > uses)
            steps.Insert(0, here.Scratch.Release(here));

        var bodies = node.Whens.Select(when => Sequence(when.Body, here)).ToList();
        var otherwise = node.Otherwise.IsPresent
            ? Sequence(node.Otherwise, here)
            : here.Fail(Traps.NoWhen);
        if (bodies.Count == 0)
            return here.Join([.. steps, otherwise]);
        if (labels is null)
        {
            var branches = tests.Zip(bodies, (test, body) => new BoundBranch(test, body));
            return here.Join([.. steps, new BoundIf([.. branches], otherwise, here.Span)]);
        }
        var arms = labels.Zip(bodies, (ranges, body) => new BoundArm(ranges, body));
        return here.Join([.. steps, new BoundCase(selector!.Code, [.. arms], otherwise, null, here.Span)]);

        BoundExpression Matches(Value value) =>
            selector is null ? value.Code : OperatorRules.Compare(Operator.Equal, selector, value, here);
    }

    private static Value Selector(SelectSyntax node, Context here)
    {
        var value = ExpressionRules.Scalar(node.Selector, here);
        var mayChange = value.Length is not null
            && node.Whens.Any(when => here.Analysis.Calls.MayBeIn(when.Values[0], when.Values[^1]));
        return mayChange ? Strings.Snapshot(value, here) : value;
    }

    /// <summary>Null unless the values are different constants that a jump table can tell apart.</summary>
    private static List<(long, long)[]>? CaseLabels(Value selector, List<List<Value>> values)
    {
        HashSet<long> seen = [];
        return values.SelectMany(list => list).All(IsNewLabel)
            ? values.ConvertAll(list => list.Select(value => value.Code.Constant!.Value).Select(n => (n, n)).ToArray())
            : null;

        bool IsNewLabel(Value value)
        {
            var isAlike = selector.IsByte || selector.Type is OrdinalType
                ? value.Type.Matches(selector.Type)
                : (selector.Type, value.Type) is (FixedType { Scale: 0 }, FixedType { Scale: 0 });
            return isAlike && value.Code.Constant is { } label && selector.Code.Type.Wrap(label) == label
                && seen.Add(label);
        }
    }

    // In halves, so that a long list is not deep.
    private static BoundExpression AnyOf(List<BoundExpression> tests, Context here) => tests is [var only]
        ? only
        : here.Binary(Operator.Or, AnyOf(tests[..(tests.Count / 2)], here), AnyOf(tests[(tests.Count / 2)..], here));
}
