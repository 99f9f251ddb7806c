using MiniCompiler.Lexer.Pli;
using MiniCompiler.Parser;
using MiniCompiler.Parser.Pli;

namespace MiniCompiler.Semantics.Pli;

/// <summary>The rules for assignments, to scalars, arrays and structures.</summary>
internal static class AssignmentRules
{
    // Assignment = Reference {"," Reference} ("=" | "+=") Expression ["," "BY" "NAME"] ";" .
    //   each Reference = Expression.value, converted to its own type;  Expression.elements = those of the targets
    public static BoundStatement Assignment(AssignmentSyntax node, Context here)
    {
        if (node.Operator.Kind == TokenKind.Equal && node.Targets is [var only]
            && EntryRules.NamedBy(only, here) is VariableSymbol entry)
        {
            return EntryRules.Assign(entry, node.Value, here);
        }
        var uses = here.Scratch.Uses;
        var targets = node.Targets.Select(target => Target.Of(target, here)).ToList();
        var release = here.Scratch.Uses > uses ? here.Scratch.Release(here) : null;
        return here.Join(release, Assign(targets, SignOf(node.Operator), node.Value, node.ByName.IsPresent, here));
    }

    /// <summary>For PUT (i) = x and the like, which the parser has taken for other statements.</summary>
    public static BoundStatement ToKeyword(
        SyntaxToken name, SyntaxList<SyntaxNode> subscripts, TokenKind? sign, SyntaxNode source, Context here)
    {
        var array = NameRules.Require<VariableSymbol>(name, Wanted.Variable, here);
        if (array is { IsEntry: true })
            here.Report.WrongKind(name.Span, array, Wanted.Array);
        var element = array is null or { IsEntry: true } ? null : NameRules.Subscript(array, [.. subscripts], here);
        return Assign([Target.Of(element, here)], sign, source, isByName: false, here);
    }

    public static TokenKind? SignOf(SyntaxToken assignment) =>
        assignment.Kind == TokenKind.Update && !assignment.IsMissing ? OperatorRules.SignOf(assignment) : null;

    /// <param name="targets">Null for one that had an error.</param>
    /// <param name="sign">The + of +=.</param>
    private static BoundStatement Assign(
        List<Target?> targets, TokenKind? sign, SyntaxNode source, bool isByName, Context here)
    {
        var loop = new ElementLoop();
        if (targets.Contains(null))
        {
            if (NameRules.VariableIn(source, here) is not { Members.Count: > 0 })
                ExpressionRules.Evaluate(source, here with { Elements = loop });
            return here.Join();
        }
        var isPlain = targets is [{ Reference: { IsArray: false, Type: not StructureType } }] && sign is null;
        var elements = targets.ConvertAll(
            target => isPlain ? target! : target!.Enter(loop, here));
        here = here with { Elements = loop.Axes.Length > 0 ? loop : null };
        if (sign is null && elements.TrueForAll(target => target.Reference.Type is StructureType)
            && NameRules.VariableIn(source, here) is { Members.Count: > 0 })
        {
            return loop.Around(Structures(elements, source, isByName, loop, here), here);
        }
        if (isByName)
            return here.Refuse(here.Report.NotSupported(source.Span, Feature.ByNameOfScalars));

        return loop.Around(Scratch.Tidy(here, () =>
        {
            List<BoundStatement> steps = [];
            var value = ExpressionRules.Evaluate(source, here);
            if (elements is not [{ Reference.Type: not StructureType }])
                value = here.Save(Strings.Snapshot(value, here), steps);
            foreach (var target in elements)
            {
                var result = sign is { } op
                    ? OperatorRules.Apply(op, Strings.Before(target.Load(here), source, source, here), value, here)
                    : value;
                steps.Add(target.Store(result, here));
            }
            return here.Join(steps);
        }), here);
    }

    private static BoundStatement Structures(
        List<Target> targets, SyntaxNode source, bool isByName, ElementLoop loop, Context here)
    {
        if (NameRules.Variable(source, here) is not { } from)
            return here.Join();
        here = here.At(source.Span);
        if (from.IsArray && here.Elements is null)
            here.Report.NeedsScalar(here.Span, from.Symbol);
        from = loop.Enter(from, here);
        return here.Join(targets.Select(
            target => isByName ? CopyByName(target.Reference, from, here) : Copy(target.Reference, from, here)));
    }

    /// <summary>Copies the scalars that have the same names, all the way down, in both structures.</summary>
    private static BoundStatement CopyByName(Reference target, Reference source, Context here)
    {
        var (to, from) = (target.Symbol.Members, source.Symbol.Members);
        if (to.Count == 0 && from.Count == 0)
            return Copy(target, source, here);
        var namesakes = to.Where(member => !member.Name.Name.IsNone)
            .Join(from, member => member.Name.Name, member => member.Name.Name, (a, b) => (a, b));
        return here.Join(
            namesakes.Select(pair => EachElement(target.Member(pair.a), source.Member(pair.b), CopyByName, here)));
    }

    private static BoundStatement EachElement(
        Reference target, Reference source, Func<Reference, Reference, Context, BoundStatement> copy, Context here)
    {
        if (source.IsArray && !target.IsArray)
            return here.Refuse(here.Report.NeedsScalar(here.Span, source.Symbol));
        var loop = new ElementLoop();
        return loop.Around(copy(loop.Enter(target, here), loop.Enter(source, here), here), here);
    }

    private static BoundStatement Copy(Reference target, Reference source, Context here)
    {
        var (to, from) = (target.Symbol.Members, source.Symbol.Members);
        if (to.Count == 0 && from.Count == 0)
            return Scratch.Tidy(here, () => target.Store(source.Load(here), here));
        if (target.Type.Matches(source.Type))
            return new BoundCopy(target.Locate(here), source.Locate(here), target.Type.Size, here.Span);
        if (to.Count != from.Count
            || to.Zip(from).Any(pair => !ElementLoop.Conform(pair.First.Axes, pair.Second.Axes, [], here)))
        {
            return here.Refuse(here.Report.ShapesDiffer(here.Span, source.Symbol, target.Symbol));
        }
        return here.Join(to.Zip(from, (a, b) => EachElement(target.Member(a), source.Member(b), Copy, here)));
    }
}
