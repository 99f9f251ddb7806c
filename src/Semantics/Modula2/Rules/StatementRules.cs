using MiniCompiler.Parser;
using MiniCompiler.Parser.Modula2;
using MiniCompiler.Text;

namespace MiniCompiler.Semantics.Modula2;

/// <summary>
/// The rules for statements. Each synthesises its code, and leaves in <see cref="Flow.IsReachable"/> whether the
/// statement after it can be reached.
/// </summary>
internal static class StatementRules
{
    public static BoundStatement Sequence(SyntaxList<SyntaxNode> nodes, TextSpan span, Environment environment)
    {
        if (nodes.Count == 1)
            return Statement(nodes[0], environment) ?? new BoundBlock([], span);
        List<BoundStatement> statements = new(nodes.Count);
        AddSequence(nodes, statements, environment);
        return Code.Block(statements, span);
    }

    // StatementSequence = Statement {";" Statement} .
    public static void AddSequence(
        SyntaxList<SyntaxNode> nodes, List<BoundStatement> statements, Environment environment)
    {
        var flow = environment.Frame.Flow;
        for (var i = 0; i < nodes.Count; i++)
        {
            var wasReachable = flow.IsReachable;
            if (Statement(nodes[i], environment) is { } statement)
                statements.Add(statement);
            if (wasReachable && !flow.IsReachable && i + 1 < nodes.Count && !IsPrecaution(nodes[i + 1], nodes[i]))
                environment.Report.UnreachableCode(nodes[i + 1], nodes[i]);
        }
    }

    /// <summary>The body of a loop, in which the loop is the innermost one.</summary>
    public static BoundStatement LoopBody(
        SyntaxList<SyntaxNode> nodes, EnclosingLoop loop, TextSpan span, Environment environment)
    {
        environment.Frame.Flow.EnterLoop();
        var body = Sequence(nodes, span, environment with { Loop = loop });
        environment.Frame.Flow.LeaveLoop();
        return body;
    }

    /// <summary>A loop, and after it the label that EXIT and BREAK jump to, if there are any.</summary>
    public static BoundStatement EndLoop(
        BoundStatement code, EnclosingLoop loop, bool endsByItself, Environment environment)
    {
        environment.Frame.Flow.IsReachable = endsByItself || loop.End is not null;
        return loop.End is { } end ? new BoundBlock([code, new BoundLabelHere(end, code.Span)], code.Span) : code;
    }

    // People put a RETURN after HALT, or anything after a CASE without ELSE, to be safe or to please a compiler.
    private static bool IsPrecaution(SyntaxNode unreachable, SyntaxNode before) => before.Kind switch
    {
        NodeKind.CaseStatement => true,
        NodeKind.ReturnStatement or NodeKind.ExitStatement => false,
        _ => unreachable.Kind == NodeKind.ReturnStatement,
    };

    private static BoundStatement? Statement(SyntaxNode node, Environment environment) => node.Kind switch
    {
        NodeKind.Assignment or NodeKind.CallStatement when node.HasError => PassOver(node, environment),
        NodeKind.Assignment => Assignments.Assignment(node.AsAssignment(), environment),
        NodeKind.CallStatement => CallRules.Statement(node.AsCallStatement().Call, environment),
        NodeKind.IfStatement => If(node.AsIfStatement(), environment),
        NodeKind.CaseStatement => Case(node.AsCaseStatement(), environment),
        NodeKind.WhileStatement => While(node.AsWhileStatement(), environment),
        NodeKind.RepeatStatement => Repeat(node.AsRepeatStatement(), environment),
        NodeKind.LoopStatement => Loop(node.AsLoopStatement(), environment),
        NodeKind.ForStatement => ForRules.For(node.AsForStatement(), environment),
        NodeKind.WithStatement => With(node.AsWithStatement(), environment),
        NodeKind.ExitStatement => JumpRules.Exit(node, environment),
        NodeKind.ReturnStatement => JumpRules.Return(node.AsReturnStatement(), environment),
        _ => throw new InvalidOperationException($"{node.Kind} is no statement."),
    };

    // What was repaired after a syntax error may not be what was meant, so it gets neither messages nor code.
    private static BoundStatement? PassOver(SyntaxNode node, Environment environment)
    {
        environment.Observer?.Survey(node, environment);
        return null;
    }

    // IfStatement = "IF" Branch {"ELSIF" Branch} ["ELSE" StatementSequence] "END" .
    // Branch = Expression "THEN" StatementSequence .
    //   Expression.expected = BOOLEAN;  the end is reached if that of any branch is, or if there is no ELSE
    private static BoundIf If(IfStatementSyntax node, Environment environment)
    {
        var flow = environment.Frame.Flow;
        var isEntered = flow.IsReachable;
        var isLeft = isEntered && node.Otherwise.IsAbsent;
        var branches = new BoundBranch[node.Branches.Count];
        for (var i = 0; i < branches.Length; i++)
        {
            var branch = node.Branches[i];
            flow.IsReachable = isEntered;
            var condition = ExpressionRules.Condition(branch.Condition, environment);
            if (i == 0)
                flow.EnterChoice();
            branches[i] = new BoundBranch(
                condition, Alternative(branch.Body, isEntered, ref isLeft, node.Span, environment));
        }
        var otherwise = node.Otherwise.IsPresent
            ? Alternative(node.Otherwise, isEntered, ref isLeft, node.Span, environment)
            : null;
        flow.LeaveChoice();
        flow.IsReachable = isLeft;
        return new BoundIf(branches, otherwise, node.Span);
    }

    // CaseStatement = "CASE" Expression "OF" [CaseArm] {"|" [CaseArm]} ["ELSE" StatementSequence] "END" .
    // CaseArm = CaseLabels ":" StatementSequence .
    //   each label.expected = Expression.type
    private static BoundCase Case(CaseStatementSyntax node, Environment environment)
    {
        var selector = Selector(node.Selector, environment);
        var labels = new CaseLabels(selector.Type as OrdinalType, node.Arms.Count, environment);
        var flow = environment.Frame.Flow;
        var (isEntered, isLeft) = (flow.IsReachable, false);
        var arms = new BoundArm[node.Arms.Count];
        flow.EnterChoice();
        for (var i = 0; i < arms.Length; i++)
        {
            var arm = node.Arms[i];
            var ranges = Array.ConvertAll(labels.Add(arm.Labels), range => ((long)range.Low, (long)range.High));
            arms[i] = new BoundArm(ranges, Alternative(arm.Body, isEntered, ref isLeft, arm.Span, environment));
        }
        var otherwise = node.Otherwise.IsPresent
            ? Alternative(node.Otherwise, isEntered, ref isLeft, node.Span, environment)
            : null;
        flow.LeaveChoice();
        flow.IsReachable = isLeft;
        labels.CheckDistinct();
        return new BoundCase(selector.Code, arms, otherwise,
            otherwise is null ? environment.Traps.NoCaseLabel(selector) : null, node.Span);
    }

    private static Attributes Selector(SyntaxNode node, Environment environment)
    {
        var (selector, types) =
            (Constants.AsCharacter(ExpressionRules.Value(node, environment), environment), environment.Types);
        if (selector.Type is not (OrdinalType or ErrorType))
            return environment.Report.BadSelector(selector);
        if (selector.Type is not NeutralType)
            return selector;
        var type = types.Integer.Range.Contains(selector.Range)
            ? types.Integer
            : types.Holding(selector.Range) ?? types.LongInteger;
        return Attributes.Of(node, type, Code.Convert(selector.Code, type.Scalar));
    }

    private static BoundStatement Alternative(
        SyntaxList<SyntaxNode> nodes, bool isEntered, ref bool isLeft, TextSpan span, Environment environment)
    {
        environment.Frame.Flow.IsReachable = isEntered;
        var code = Sequence(nodes, span, environment);
        isLeft |= environment.Frame.Flow.IsReachable;
        return code;
    }

    // WhileStatement = "WHILE" Expression "DO" StatementSequence "END" .
    private static BoundStatement While(WhileStatementSyntax node, Environment environment)
    {
        var (loop, isEntered) = (new EnclosingLoop(environment.Loop), environment.Frame.Flow.IsReachable);
        environment.Frame.Flow.EnterLoop();
        var condition = ExpressionRules.Condition(node.Condition, environment);
        environment.Frame.Flow.LeaveLoop();
        var code = new BoundWhile(condition, LoopBody(node.Body, loop, node.Span, environment), node.Span);
        return EndLoop(code, loop, isEntered && condition is not BoundConstant { Value: 1 }, environment);
    }

    // RepeatStatement = "REPEAT" StatementSequence "UNTIL" Expression .
    private static BoundStatement Repeat(RepeatStatementSyntax node, Environment environment)
    {
        var loop = new EnclosingLoop(environment.Loop);
        var body = LoopBody(node.Body, loop, node.Span, environment);
        var until = ExpressionRules.Condition(node.Condition, environment);
        var endsByItself = environment.Frame.Flow.IsReachable && until is not BoundConstant { Value: 0 };
        return EndLoop(new BoundRepeat(body, until, node.Span), loop, endsByItself, environment);
    }

    // LoopStatement = "LOOP" StatementSequence "END" .
    private static BoundStatement Loop(LoopStatementSyntax node, Environment environment)
    {
        var loop = new EnclosingLoop(environment.Loop, isLoopStatement: true);
        return EndLoop(
            new BoundLoop(LoopBody(node.Body, loop, node.Span, environment), node.Span), loop, false, environment);
    }

    // WithStatement = "WITH" Designator "DO" StatementSequence "END" .
    //   StatementSequence.environment = the fields of the record, which is found once, inside this environment
    private static BoundStatement With(WithStatementSyntax node, Environment environment)
    {
        var record = ExpressionRules.Expression(node.Record, environment);
        List<BoundStatement> statements = [];
        if (record.Role >= Role.Type || record.Type is not RecordType)
            record = environment.Report.WithNeedsRecord(record);
        else
            record = record with { Code = Code.Pin(record.Place, statements, environment) };
        var inside = environment with { With = new OpenRecord(record, environment.With) };
        environment.Observer?.Opened(node, inside);
        AddSequence(node.Body, statements, inside);
        return Code.Block(statements, node.Span);
    }
}
