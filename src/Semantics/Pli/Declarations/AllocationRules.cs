using MiniCompiler.Parser.Pli;

namespace MiniCompiler.Semantics.Pli;

/// <summary>ALLOCATE and FREE, which do what the storage class of their variable says.</summary>
internal static class AllocationRules
{
    // Allocate = "ALLOCATE" Item {"," Item} ";" .
    public static BoundStatement Allocate(ItemSyntax item, Context here)
    {
        if (item.Items.IsPresent)
            return here.Join(item.Items.Select(inner => Allocate(inner, here)));
        here = here.At(item.Span);
        var attributes = AttributeSet.Read([item], here.Block, here.Report);
        var symbol = NameRules.Require<VariableSymbol>(item.Name, Wanted.Variable, here);
        if (symbol is null || attributes.IsFaulty || !DeclarationRules.Resolve(symbol, here))
            return here.Join();
        return symbol.Storage switch
        {
            StorageClass.Controlled when attributes.Set is { } set =>
                here.Refuse(here.Report.OnlyInAllocate(set.Keyword)),
            StorageClass.Controlled => ControlledRules.Allocate(symbol, attributes, here),
            StorageClass.Based when attributes is not { Bounds: null, Size: null, Initial: null } =>
                here.Refuse(here.Report.ExtentsInAllocate(item.Span)),
            StorageClass.Based =>
                BasedRules.Allocate(
                    symbol, attributes.Set?.Arguments[0], size => BasedRules.FromHeap(size, here), here),
            _ => here.Refuse(here.Report.WrongKind(here.Span, symbol, Wanted.Allocatable)),
        };
    }

    // Free = "FREE" Reference {"," Reference} ";" .
    public static BoundStatement Free(ReferenceSyntax name, Context here)
    {
        here = here.At(name.Span);
        return NameRules.Variable(name, here) switch
        {
            null => here.Join(),
            { Symbol: { Parent: null, Storage: StorageClass.Controlled } symbol } => ControlledRules.Free(symbol, here),
            { Symbol: { Parent: null, Storage: StorageClass.Based } } based =>
                BasedRules.Free(based.Address(here), here),
            var other => here.Refuse(here.Report.WrongKind(here.Span, other.Symbol, Wanted.Allocatable)),
        };
    }
}
