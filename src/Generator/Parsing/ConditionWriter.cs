using MiniCompiler.Formal.Diagrams;
using MiniCompiler.Formal.Languages;
using static MiniCompiler.Formal.Diagrams.Diagram;

namespace MiniCompiler.Generator;

/// <summary>Writes the tests of a generated parser. A FIRST set of several tokens gets a name: AtExpression.</summary>
internal sealed class ConditionWriter(GrammarFile grammar)
{
    private readonly List<string> named = [];

    public string Kind(string token) => $"TokenKind.{grammar.TokenNamed(token).Kind}";

    public string For(Test test)
    {
        var terms = Terms(test.Body);
        if (test.Peek is not { } peek)
            return string.Join(" || ", terms);

        var lookahead = Terms("Next", grammar.Sets.First(peek.Lookahead));
        var holds = peek.IsNegated ? $"!({string.Join(" || ", lookahead)})" : Group(lookahead);
        if (test.Contested.SetEquals(grammar.Sets.First(test.Body)))
            return $"{Group(terms)} && {holds}";
        return $"{Group(terms)} && (!({string.Join(" || ", Terms("Current", test.Contested))}) || {holds})";
    }

    public string For(Diagram diagram) => string.Join(" || ", Terms(diagram));

    /// <summary>Defines the names that the conditions have used, which may bring in further ones.</summary>
    public void WriteNamedSets(CodeWriter code)
    {
        for (var index = 0; index < named.Count; index++)
        {
            code.Line();
            code.Line($"private bool At{named[index]} => {For(grammar.RuleNamed(named[index]).Body)};");
        }
    }

    private List<string> Terms(Diagram diagram)
    {
        var boxes = grammar.Sets.LeadingBoxes(diagram).ToList();
        var large = boxes.OfType<Nonterminal>().Where(box => Tokens(grammar.Sets.First(box)).Count > 1).ToList();
        named.AddRange([.. large.Select(box => box.Name).Except(named)]);
        var rest = boxes.Except(large).SelectMany(grammar.Sets.First).ToHashSet();
        return [.. Terms("Current", rest), .. large.Select(box => $"At{box.Name}")];
    }

    private List<string> Terms(string subject, IReadOnlySet<string> set)
    {
        var tokens = Tokens(set);
        List<string> terms = HasAllNames(set) && tokens.Remove(grammar.NameToken) ? [$"IsName({subject})"] : [];
        if (tokens.Count > 0)
            terms.Add($"{subject} is {string.Join(" or ", tokens.Select(token => Kind(token.Name)))}");
        return terms;
    }

    // A name stands for the unreserved words too.
    private List<TokenDefinition> Tokens(IReadOnlySet<string> set) =>
        [.. grammar.Tokens.Where(token => set.Contains(token.Name) && !(token.IsUnreserved && HasAllNames(set)))];

    private bool HasAllNames(IReadOnlySet<string> set) =>
        set.Contains(TokenDefinition.NameClass) && grammar.Tokens.All(t => !t.IsUnreserved || set.Contains(t.Name));

    private static string Group(List<string> terms) => terms.Count == 1 ? terms[0] : $"({string.Join(" || ", terms)})";
}
