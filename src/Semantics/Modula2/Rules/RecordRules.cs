using MiniCompiler.Parser;
using MiniCompiler.Parser.Modula2;

namespace MiniCompiler.Semantics.Modula2;

/// <summary>
/// The rules for record types. All variants of a record share one table of fields, which is inherited.
/// </summary>
internal static class RecordRules
{
    // RecordType = "RECORD" FieldLists "END" .
    public static ModulaType Record(RecordTypeSyntax node, Environment environment)
    {
        Dictionary<int, Field> fields = [];
        var record = new RecordType(FieldLists(node.Fields, fields, environment), fields) { IsInDoubt = node.HasError };
        return record.Size > ModulaType.LargestSize ? environment.Report.TypeTooLarge(node).Type : record;
    }

    // FieldLists = [Fields | VariantPart] {";" [Fields | VariantPart]} .
    // Fields = NameList ":" Type .
    private static RecordPart[] FieldLists(
        SyntaxList<SyntaxNode> lists, Dictionary<int, Field> fields, Environment environment)
    {
        List<RecordPart> parts = [];
        foreach (var list in lists)
        {
            if (list.Kind == NodeKind.VariantPart)
            {
                parts.Add(Variants(list.AsVariantPart(), fields, environment));
                continue;
            }
            var type = TypeRules.Type(list.AsFields().Type, environment);
            foreach (var name in list.AsFields().Names)
                parts.Add(Declare(name, type, fields, environment));
        }
        return [.. parts];
    }

    // VariantPart = "CASE" [name] [":"] QualifiedName "OF" [Variant] {"|" [Variant]} ["ELSE" FieldLists] "END" .
    // Variant = CaseLabels ":" FieldLists .
    private static VariantPart Variants(VariantPartSyntax node, Dictionary<int, Field> fields, Environment environment)
    {
        var ordinal = TypeRules.Ordinal(node.TagType, OrdinalUse.Tag, environment);
        var tagType = ordinal ?? (ModulaType)ErrorType.Instance;
        var tag = node.Tag.IsPresent ? Declare(node.Tag, tagType, fields, environment) : null;

        var labels = new CaseLabels(ordinal, node.Variants.Count, environment);
        List<Variant> variants = [];
        foreach (var variant in node.Variants)
            variants.Add(new Variant(labels.Add(variant.Labels), FieldLists(variant.Fields, fields, environment)));
        if (node.Otherwise.IsPresent)
            variants.Add(new Variant(null, FieldLists(node.Otherwise, fields, environment)));
        labels.CheckDistinct();
        return new VariantPart(tag, tagType, [.. variants]);
    }

    private static Field Declare(
        SyntaxToken name, ModulaType type, Dictionary<int, Field> fields, Environment environment)
    {
        var field = new Field(name, type);
        environment.Observer?.Declared(field);
        if (!name.IsMissing && !fields.TryAdd(name.Name.Id, field))
            environment.Report.FieldDeclaredTwice(field, fields[name.Name.Id]);
        return field;
    }
}
