using MiniCompiler.Formal.Languages;
using MiniCompiler.Generator;
using MiniCompiler.Lexer;
using MiniCompiler.Parser;
using MiniCompiler.Semantics;
using MiniCompiler.Text;
using static MiniCompiler.Views.PageWriter;

namespace MiniCompiler.Views;

/// <summary>What the explain page draws of the tokens and the tree.</summary>
internal static class FrontEndWidgets
{
    public static Widget Lexemes(Inspection inspection) => Of("lexemes", page =>
    {
        var lexicon = inspection.Compilation.FrontEnd.Syntax.Lexicon;
        OrderedDictionary<string, Lexeme> spellings = [];
        var lexemes = inspection.Trees.SelectMany(tree => Inspection.TokensOf(tree).Lexemes
            .Select(lexeme => (Place: new Location(tree.File, lexeme.Token.Span), Lexeme: lexeme)));
        page.WriteRows("lexemes", lexemes, each => each.Place, each =>
        {
            spellings.TryAdd(each.Place.File.TextOf(each.Place.Span), each.Lexeme, out var number);
            page.Json.WriteStringValue(TokensView.PairOf(each.Lexeme));
            page.Json.WriteNumberValue(number);
        });
        page.Json.WriteObjects("paths", spellings, spelling =>
        {
            var terminal = lexicon.Terminals[spelling.Value.Token.RawKind];
            page.Json.WriteString("text", spelling.Key);
            page.Json.WriteNumbers("states", lexicon.PathThrough(spelling.Key));
            page.Json.WriteString("accepts", terminal.IsKeyword ? "a word that is a keyword" : terminal.Description);
        });
    });

    /// <summary>The three tables of each file. A row is lit by every token that points to it.</summary>
    public static Widget LexemeTables(Inspection inspection) => Stacked(inspection.Trees.Select(tree =>
    {
        var tokens = Inspection.TokensOf(tree);
        var pairs = tokens.Lexemes.ToLookup(TokensView.PairOf, lexeme => new Location(tree.File, lexeme.Token.Span));
        var uses = pairs.ToDictionary(places => places.First(), places => places.Skip(1));
        return Beside(tokens.Tables.Select(sheet => Table(
            inspection.Trees.Count > 1 ? sheet with { Title = $"{sheet.Title} of {tree.File.Name}" } : sheet,
            first => uses[first])));
    }));

    /// <summary>With the syntax diagram of each rule that made a node.</summary>
    public static Widget Tree(Inspection inspection) => Of("tree", page =>
    {
        var finder = new RuleFinder(GrammarFile.Embedded(inspection.Compilation.FrontEnd.Syntax.Name));
        OrderedDictionary<string, LanguageRule> rules = [];
        WriteNodes(page, inspection, _ => "", node =>
        {
            var rule = finder.RuleOf(node);
            rules.TryAdd(rule.Name, rule, out var number);
            return number;
        });
        page.Json.WriteStrings("rules", rules.Values.Select(rule => Svg.Of(new SyntaxDiagrams(rule.Production))));
    });

    public static Widget AttributedTree(Inspection inspection, IEnumerable<ExpressionAttributes> attributes) =>
        Of("tree", page =>
        {
            Dictionary<SyntaxNode, string> notes = [];
            foreach (var each in attributes)
                notes[each.Node] = Describe(each);
            WriteNodes(page, inspection, node => notes.GetValueOrDefault(node, ""), _ => -1);
            page.Json.WriteStrings("rules", []);
        });

    // As in the textbooks, an inherited attribute has an arrow down and a synthesised one an arrow up.
    private static string Describe(ExpressionAttributes attributes) =>
        (attributes.Expected is null ? "" : $"↓ {attributes.Expected} expected  ")
        + $"↑ {attributes.Role}"
        + (attributes.Type is null ? "" : $": {attributes.Type}")
        + (attributes.Value is null ? "" : $" = {attributes.Value}");

    private static void WriteNodes(
        PageWriter page, Inspection inspection, Func<SyntaxNode, string> noteOf, Func<SyntaxNode, int> ruleOf) =>
        page.Json.WriteArray("nodes", inspection.Trees.SelectMany(SyntaxView.Outline), row =>
        {
            page.Json.WriteStartArray();
            page.WriteSpan(row.Node.Location, evenIfEmpty: true);
            page.Json.WriteNumberValue(row.Depth);
            page.Json.WriteStringValue(row.Field == "" ? "" : $"{row.Field}: ");
            page.Json.WriteStringValue(row.Label);
            page.Json.WriteStringValue(noteOf(row.Node));
            page.Json.WriteNumberValue(ruleOf(row.Node));
            page.Json.WriteEndArray();
        });
}
