using MiniCompiler.Formal.Diagrams;
using MiniCompiler.Text;
using static MiniCompiler.Formal.Diagrams.Diagram;

namespace MiniCompiler.Formal.Languages;

/// <summary>Reads the EBNF of a grammar file as syntax diagrams, with their labels, arrows and peeks.</summary>
internal sealed class RuleReader(GrammarCursor cursor, IReadOnlyList<TokenDefinition> tokens)
{
    private const int DeepestNesting = 200;

    // The generated methods and views need these names themselves.
    private static readonly string[] TakenLabels = ["node", "span", "location", "start", "list", "at"];

    private readonly List<(string Name, Location Location)> uses = [];
    private readonly Dictionary<string, TokenDefinition> bySpelling =
        tokens.SelectMany(token => token.Spellings.Distinct(), (token, spelling) => (spelling, token)).ToDictionary();
    private readonly HashSet<string> classes = [.. tokens.Where(token => token.IsClass).Select(token => token.Name)];
    private readonly string[] names =
        [TokenDefinition.NameClass, .. tokens.Where(token => token.IsUnreserved).Select(token => token.Name)];
    private int depth;

    public List<LanguageRule> Read()
    {
        List<LanguageRule> rules = [];
        HashSet<string> defined = [];
        do
        {
            rules.Add(ReadRule());
            if (!defined.Add(rules[^1].Name))
                throw GrammarFile.Error(rules[^1].Location, $"{rules[^1].Name} already has a production");
        }
        while (!cursor.AtEnd);

        foreach (var (name, location) in uses.Where(use => !defined.Contains(use.Name)))
            throw GrammarFile.Error(location, $"{name} is neither a production nor a class of tokens");
        AttachEquations([.. rules.SelectMany(rule => rule.Alternatives)]);
        return rules;
    }

    // An equation belongs to the last alternative above it.
    private void AttachEquations(List<LanguageAlternative> alternatives)
    {
        var count = 0;
        foreach (var line in cursor.Equations)
        {
            while (count < alternatives.Count && alternatives[count].Place.Span.Start < line.Start)
                count++;
            if (count == 0)
                throw GrammarFile.Error(cursor.Here with { Span = line }, "an equation belongs below a production");
            alternatives[count - 1].Equations.Add(line);
        }
    }

    // Rule = word [string] "=" Alternatives "." .
    private LanguageRule ReadRule()
    {
        var start = cursor.Here;
        var name = cursor.Word();
        var description = cursor.AtString ? cursor.String() : null;
        cursor.Expect("=");
        if (classes.Contains(name))
            throw GrammarFile.Error(start, $"{name} is a class of tokens, so it cannot have a production");
        var alternatives = ReadAlternatives();
        var body = ChoiceOf(alternatives);
        cursor.Expect(".");
        if (Labelled.In(body).Any())
            body = MakeArrow(body, name, field: null);
        var location = start with { Span = start.Span.Through(cursor.Previous.Span) };
        return new LanguageRule(new Production(name, body), description, location, alternatives);
    }

    // Alternatives = Alternative {"|" Alternative} .
    private List<LanguageAlternative> ReadAlternatives()
    {
        List<LanguageAlternative> alternatives = [];
        do
        {
            var first = cursor.Here;
            var body = ReadAlternative();
            var place = cursor.Here == first
                ? cursor.Previous
                : first with { Span = first.Span.Through(cursor.Previous.Span) };
            alternatives.Add(new(body, place, []));
        }
        while (cursor.Accept("|"));
        return alternatives;
    }

    private static Diagram ChoiceOf(List<LanguageAlternative> alternatives) =>
        alternatives is [var only] ? only.Body : new Choice(alternatives.ConvertAll(each => each.Body));

    // Alternative = [("&" | "!") Box] {Item} ["->" word ["(" word ")"]] .
    private Diagram ReadAlternative()
    {
        var isNegated = cursor.Accept("!");
        var lookahead = isNegated || cursor.Accept("&") ? ReadBox() : null;
        List<Diagram> items = [];
        while (cursor.AtWord || cursor.AtString || cursor.Current is "(" or "[" or "{")
            items.Add(ReadItem());
        var body = items.Count == 1 ? items[0] : new Sequence(items);
        if (cursor.Accept("->"))
            body = MakeArrow(body, cursor.Word(), cursor.Accept("(") ? ReadLabel(followedBy: ")") : null);
        return lookahead is null ? body : new Peek(lookahead, isNegated, body);
    }

    private Arrow MakeArrow(Diagram body, string kind, string? field)
    {
        if (body.Walk().Any(part => part is Arrow))
            cursor.Object(cursor.Previous, $"the node {kind} has an arrow within it", "split the production");
        if (body.Walk().Any(part => part is Repetition && Labelled.In(part).Any()))
            cursor.Object(cursor.Previous, $"a label of {kind} is repeated", "label the whole repetition");
        return new Arrow(body, kind, field);
    }

    // Item = [word ":"] Box .
    private Diagram ReadItem()
    {
        if (cursor.Next != ":")
            return ReadBox();
        var start = cursor.Here;
        var item = new Labelled(ReadLabel(followedBy: ":"), ReadBox());
        if (item.Body.Walk().Any(part => part is Labelled or Arrow))
            cursor.Object(start, "this label has a label or an arrow within it", "split the production");
        return item;
    }

    private string ReadLabel(string followedBy)
    {
        var label = cursor.Word();
        if (TakenLabels.Contains(label))
            cursor.Object(cursor.Previous, $"the generated code needs the name '{label}' for itself");
        cursor.Expect(followedBy);
        return label;
    }

    // Box = word | string | "(" Alternatives ")" | "[" Alternatives "]" | "{" Alternatives "}" .
    private Diagram ReadBox()
    {
        if (cursor.Accept("("))
            return ReadUpTo(")");
        if (cursor.Accept("["))
            return new Option(ReadUpTo("]"));
        if (cursor.Accept("{"))
            return new Repetition(ReadUpTo("}"));
        if (cursor.AtString)
        {
            // Only a description, which stands before an equals sign, has not become a token.
            var token = bySpelling.GetValueOrDefault(cursor.String()) ?? throw cursor.Expected("'.'");
            if (token.Kind == "")
                cursor.Object(cursor.Previous, $"\"{token.Name}\" is not listed under SYMBOLS");
            return new Terminal(token.Name);
        }

        var name = cursor.Word();
        if (classes.Contains(name))
            return new Terminal(name) { Accepts = name == TokenDefinition.NameClass ? names : [name] };
        uses.Add((name, cursor.Previous));
        return new Nonterminal(name);
    }

    private Diagram ReadUpTo(string closer)
    {
        if (++depth > DeepestNesting)
            throw GrammarFile.Error(cursor.Previous, $"brackets nest deeper than the limit of {DeepestNesting}");
        var body = ChoiceOf(ReadAlternatives());
        depth--;
        cursor.Expect(closer);
        return body;
    }
}
