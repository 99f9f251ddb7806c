using MiniCompiler.Parser;

namespace MiniCompiler.Semantics.Pli;

/// <summary>PUT DATA and GET DATA, whose items have the form NAME(subscripts)=value.</summary>
internal static class DataRules
{
    private const string Library = "PliData";

    public static BoundStatement Put(Transfer transfer, BoundExpression stream, Context here) => here.Join(
        transfer.Lists is [var (items, _)]
            ? StreamRules.Items(items, here, item => Put(NameRules.Variable(item, here), stream, here.At(item.Span)))
            : here.Join(AllVariables(here).Select(variable => Put(variable, stream, here))),
        here.Do(here.Call("PliOutput", "EndData", stream)));

    // LOOP
    //   IF NOT NextName THEN JUMP end ELSIF it is the first variable's THEN read its value ELSIF ... ELSE NAME END
    // END
    public static BoundStatement Get(Transfer transfer, BoundExpression source, BoundLabel end, Context here)
    {
        var variables = transfer.Lists is [var (items, _)]
            ? [.. items.SelectMany(item => Whole(item, here))]
            : AllVariables(here);

        // A name may leave out its structures, so the one that has fewer comes first.
        var branches = variables.SelectMany(ScalarsOf).OrderBy(scalar => scalar.Symbol.Depth)
            .Select(scalar => Get(scalar, source, end, transfer, here));
        var atEnd = new BoundBranch(here.Not(here.CallTaking(Library, "NextName", source)), here.Jump(end));
        var refuse = here.Do(here.CallTaking(Library, "Refuse", source));
        return new BoundLoop(new BoundIf([atEnd, .. branches], refuse, here.Span), here.Span);
    }

    private static BoundStatement Put(Reference? variable, BoundExpression stream, Context here)
    {
        List<BoundStatement> steps = [];
        variable = variable?.Pin(steps, here);
        return here.Join([.. steps, variable?.ForEachScalar(here, part => Scratch.Tidy(here, () =>
        {
            var text = NameOf(part, here);
            foreach (var (i, subscript) in part.Subscripts.Index())
            {
                var digits =
                    Conversions.ToCharacters(new Value(FixedType.Long, here.Convert(subscript!, Scalar.Int64)), here);
                text = Strings.Join(
                    Strings.Join(text, Strings.Constant(i == 0 ? "(" : ",", here), here),
                    StringBuiltIns.Trim(digits, null, null, here), here);
            }
            text = Strings.Join(text, Strings.Constant(part.Subscripts.Length == 0 ? "=" : ")=", here), here);
            var item = Strings.Join(text, PutRules.Written(part.Load(here), quotes: true, here), here);
            return PutRules.Item("PutItem", item, stream, here);
        }))]);
    }

    private static BoundBranch Get(
        Reference scalar, BoundExpression source, BoundLabel end, Transfer transfer, Context here)
    {
        var axes = scalar.FreeAxes;
        List<BoundStatement> steps = [];
        scalar = scalar.Pin(steps, here);
        var isMeant = axes.Index().Aggregate<(int Index, Axis Axis), BoundExpression>(
            here.Call(Library, "Names", [.. Strings.Arguments(NameOf(scalar, here), here), here.Whole(axes.Length)]),
            (test, it) => here.Binary(
                Operator.And, test, here.Call(Library, "IsWithin", here.Whole(it.Index), it.Axis.Low, it.Axis.High)));
        var element = scalar.Fix([.. axes.Select((_, i) => here.Call(Library, "Subscript", here.Whole(i)))]);
        var read = GetRules.Receive(
            new Target(element),
            wantsNumber => here.CallTaking("PliInput", "GetValue", source, wantsNumber), end, transfer, here);
        return new BoundBranch(here.After(steps, isMeant), read);
    }

    private static Value NameOf(Reference variable, Context here) =>
        Strings.Constant(variable.Symbol.FullName.Trim('.'), here);

    private static IEnumerable<Reference> ScalarsOf(Reference variable) => variable.Symbol.Members.Count == 0
        ? [variable]
        : variable.Symbol.Members.SelectMany(member => ScalarsOf(variable.Member(member)));

    private static Reference[] Whole(SyntaxNode item, Context here)
    {
        var variable = Target.Of(NameRules.Variable(item, here), here.At(item.Span))?.Reference;
        if (variable is not null && Array.Exists(variable.Subscripts, subscript => subscript is not null))
            here.Report.SubscriptsInGetData(item);
        return variable is null ? [] : [variable];
    }

    /// <summary>Those that are known here, have storage of their own, and hold only numbers and strings.</summary>
    private static List<Reference> AllVariables(Context here) =>
    [
        .. here.Block.Outward().SelectMany(block => block.Symbols).OfType<VariableSymbol>().ToList()
            .Where(symbol => symbol.Parent is null
                && symbol.Storage is StorageClass.Automatic or StorageClass.Static or StorageClass.Parameter
                && NameRules.Find(symbol.Name, here.Block) == symbol && DeclarationRules.Resolve(symbol, here)
                && symbol.IsAll(type => type is not (ControlType or EntryType)))
            .Select(Reference.Whole),
    ];
}
