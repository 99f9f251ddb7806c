using MiniCompiler.Formal.Diagrams;
using MiniCompiler.Formal.Languages;
using MiniCompiler.Parser;

namespace MiniCompiler.Views;

/// <summary>
/// Finds the rule that made a node. Several rules may make one kind of node, as Expression and Term both make a Binary;
/// the node's first token of its own, here the operator, tells them apart.
/// </summary>
internal sealed class RuleFinder(GrammarFile grammar)
{
    private readonly Dictionary<(string Kind, string? Token), LanguageRule> known = [];

    public LanguageRule RuleOf(SyntaxNode node)
    {
        var tokens = node.Fields().SelectMany(field => field.Tokens);
        var (schema, token) = (node.Schema, tokens.Select(each => grammar.Tokens[each.RawKind].Name).FirstOrDefault());
        if (!known.TryGetValue((schema.Kind, token), out var rule))
        {
            known[(schema.Kind, token)] = rule = grammar.Rules.FirstOrDefault(each => Makes(each, schema.Kind, token))
                ?? grammar.RuleNamed(schema.Production);
        }
        return rule;
    }

    private bool Makes(LanguageRule rule, string kind, string? token) => rule.Body.Walk().OfType<Arrow>()
        .Any(arrow => arrow.Kind == kind && Labelled.In(arrow.Body).Any(field => Offers(field, token)));

    // Either itself, or through a rule such as MulOperator that only lists tokens.
    private bool Offers(Diagram diagram, string? token) => diagram.Walk().Any(part => part switch
    {
        Diagram.Terminal terminal => terminal.Name == token,
        Diagram.Nonterminal { Name: var name } => grammar.RuleNamed(name).Body is var body
            && !body.Walk().Any(inner => inner is Diagram.Nonterminal) && Offers(body, token),
        _ => false,
    });
}
