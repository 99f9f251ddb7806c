using MiniCompiler.Parser;

namespace MiniCompiler.Semantics.Modula2;

/// <summary>
/// The rules for the standard procedures that are called as statements. Null stands for a faulty call.
/// </summary>
internal static class StandardStatements
{
    private const string StorageModule = "Storage";

    public static BoundStatement? Call(in StandardCall call)
    {
        if (call.Procedure.Which < Standard.Inc)
        {
            call.Environment.Report.ResultDropped(
                Attributes.Naming(call.Node, Role.StandardProcedure, call.Procedure), call.Node);
            return null;
        }
        return !call.CheckCount() ? null : call.Procedure.Which switch
        {
            Standard.Inc => Step(Operator.Add, call),
            Standard.Dec => Step(Operator.Subtract, call),
            Standard.Incl => ChangeSet(Operator.Add, call),
            Standard.Excl => ChangeSet(Operator.Subtract, call),
            Standard.New => Allocate("ALLOCATE", call),
            Standard.Dispose => Allocate("DEALLOCATE", call),
            Standard.Halt => Halt(call),
            Standard.Break => JumpRules.Break(call.Node, call.Environment),
            _ => JumpRules.Retry(call.Node, call.Environment),
        };
    }

    // INC(v, n)  is  v := v + n  for any whole n.  v is ordinal, an ADDRESS, or a pointer that walks over bytes.
    private static BoundStatement? Step(Operator op, in StandardCall call)
    {
        var (node, environment, types) = (call.Node, call.Environment, call.Environment.Types);
        List<BoundStatement> statements = [];
        var target = Updated(call, statements);
        var step = call.Arguments.Count == 2 ? call.Value(1) : Constants.Whole(node, 1, environment, target.Type);
        if (!step.Type.IsWhole && !(step.Type.AdmitsNil && target.Type.AdmitsNil))
            step = call.Wrong(step, Wanted.WholeStep);
        if (target.Type is not (OrdinalType or AddressType or PointerType { Target: CharType or StorageType }))
            target = call.Wrong(target, Wanted.OrdinalVariable);
        if (target.IsError || step.IsError)
            return null;

        // The step counts as neutral, so that its signedness is free.
        if (step.Ordinal is { } constant)
        {
            op = constant >= 0 ? op : op == Operator.Add ? Operator.Subtract : Operator.Add;
            step = Constants.Whole(step.Node, Int128.Abs(constant), environment, target.Type);
            if (target.Type.Host is WholeType host && Int128.Abs(constant) >= host.Range.Count)
                environment.Report.ConstantOutOfRange(step, host, new Destination(Purpose.Operand));
        }
        else
        {
            step = step with { Type = types.Neutral(step.Range, step.Code.Type) };
        }

        var value = target.Type.IsWhole ? target : target with { Type = types.Neutral(target.Range, target.Code.Type) };
        var code = target.Type is OrdinalType type
            ? Conversions.Narrow(type, WholeArithmetic.Binary(op, value, step, node, environment),
                new Destination(Purpose.Operand), environment)
            : Addresses.Binary(op, target, step, node, environment).Code;
        statements.Add(new BoundAssignment(target.Place, code, node.Span));
        return Code.Block(statements, node.Span);
    }

    private static BoundStatement? ChangeSet(Operator op, in StandardCall call)
    {
        var environment = call.Environment;
        List<BoundStatement> statements = [];
        var (set, member) = (Updated(call, statements), call.Value(1));
        if (set.Type is not SetType type)
        {
            call.Wrong(set, Wanted.SetVariable);
            return null;
        }
        if (member.IsError || !Conversions.Accepts(type.Element, member, environment))
        {
            environment.Report.TypeMismatch(type.Element, member, new Destination(Purpose.Member));
            return null;
        }
        SetCode.Change(op, set.Place, type, SetCode.CheckedMember(type, member, environment), statements, environment);
        return Code.Block(statements, call.Node.Span);
    }

    /// <summary>The first argument, which is read and then written. A call inside it is made only once.</summary>
    private static Attributes Updated(in StandardCall call, List<BoundStatement> statements)
    {
        var target = Once(call, statements);
        Usage.NoteRead(target, call.Environment);
        Usage.Of(target)?.IsUpdated = true;
        return target;
    }

    private static Attributes Once(in StandardCall call, List<BoundStatement> statements)
    {
        var callsBefore = call.Environment.Frame.Calls;
        var target = call.Target(0);
        return call.Environment.Frame.Calls == callsBefore
            ? target
            : target with { Code = Code.Pin(target.Place, statements, call.Environment) };
    }

    // NEW(p)  is  ALLOCATE(p, SIZE(p^));  DISPOSE(p)  is  DEALLOCATE(p, SIZE(p^));  p := NIL
    private static BoundStatement? Allocate(string procedureName, in StandardCall call)
    {
        var (node, environment) = (call.Node, call.Environment);
        List<BoundStatement> statements = [];
        var pointer = Once(call, statements);
        for (var i = 1; i < call.Arguments.Count; i++)
            ExpressionRules.Constant(call.Arguments[i], environment);
        if (pointer.Type is not PointerType type)
        {
            call.Wrong(pointer, Wanted.PointerVariable);
            return null;
        }

        var callee = Allocator(procedureName, node, environment);
        var signature = CallRules.SignatureOf(callee, node, environment);
        if (signature is null or { IsInDoubt: true })
            return null;
        if (signature is not { Parameters: [{ Mode: ParameterMode.Variable } first, var second], Result: null }
            || second is not { Mode: not ParameterMode.Variable, Type.IsWhole: true })
        {
            environment.Report.UnsuitableAllocator(call.Procedure, callee, signature);
            return null;
        }

        List<BoundExpression> arguments = [];
        var size = Constants.Whole(node, type.Target.Size, environment);
        ArgumentRules.Pass(first, pointer, new(Purpose.Argument, callee.Symbol, first), arguments, environment);
        ArgumentRules.Pass(second, size, new(Purpose.Argument, callee.Symbol, second), arguments, environment);
        var allocation = CallRules.Call(
            callee, Scalar.None, arguments, environment.Frame.Calls, node.Span, environment);
        statements.Add(new BoundEvaluation(allocation, node.Span));

        var leavesNil = callee.Symbol is ProcedureSymbol { Environment.Unit.Source.IsLibrary: true };
        if (call.Procedure.Which == Standard.Dispose && !leavesNil)
            statements.Add(new BoundAssignment(pointer.Place, Constants.Scalar(node, type, 0).Code, node.Span));
        return Code.Block(statements, node.Span);
    }

    private static Attributes Allocator(string spelling, SyntaxNode node, Environment environment)
    {
        var (names, modules) = (environment.Analysis.Names, environment.Analysis.Modules);
        var name = names.Intern(spelling);
        if (environment.Scope.Find(name) is { } visible)
            return DesignatorRules.Named(visible, node, environment);
        if (modules.Import(names.Intern(StorageModule), node.Location, environment.Unit) is not { } storage)
            return Attributes.Error(node);
        var symbol = storage.Exports.FindHere(name)
            ?? environment.Analysis.Library.Find<Symbol>(StorageModule, spelling);
        return DesignatorRules.Named(symbol, node, environment);
    }

    private static BoundStatement Halt(in StandardCall call)
    {
        var (environment, span) = (call.Environment, call.Node.Span);
        var library = environment.Analysis.Library;
        var destination = new Destination(Purpose.Argument, call.Procedure);
        var halt = call.Arguments.Count == 0
            ? Code.Call(library.Runtime("Halt"), span)
            : Code.Call(library.Runtime("HaltWith"), span,
                ExpressionRules.As(environment.Types.Integer, call.Arguments[0], destination, environment));
        environment.Frame.Flow.IsReachable = false;
        return halt;
    }
}
