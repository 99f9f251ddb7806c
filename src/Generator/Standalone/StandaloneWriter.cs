using MiniCompiler.Formal;
using MiniCompiler.Formal.Diagrams;
using MiniCompiler.Formal.Languages;

namespace MiniCompiler.Generator;

/// <summary>
/// Writes a scanner and a recursive-descent parser for a user's grammar, as a program that needs no other file. Its
/// procedures have the same shape as those of minic's own parsers. A subclass spells them in its language, between the
/// scanner's tables and a template with all that is the same for every grammar.
/// </summary>
internal abstract class StandaloneWriter(DescentPlan plan, ScannerTables scanner, Budget budget)
    : DescentWriter(plan.Sets, new CodeWriter())
{
    private readonly HashSet<string> unreserved = [.. scanner.Unreserved];

    protected ScannerTables Scanner => scanner;

    protected Budget Budget { get; } = budget.For("writing the parser");

    /// <summary>A call of the template's At, NextIs or Sees.</summary>
    protected abstract string Call(string function, string arguments);

    protected abstract string Literal(string text);

    protected override string Condition(Test test)
    {
        var first = Sets.First(test.Body);
        if (test.Contested.Count == 0)
            return Among("At", first);
        List<string> terms = test.Contested.SetEquals(first) ? [] : [$"!{Among("At", test.Contested)}"];
        if (test.Peek is { } peek)
        {
            terms.Add($"{(peek.IsNegated ? "!" : "")}{Among("NextIs", Sets.First(peek.Lookahead))}");
        }
        else
        {
            var lookaheads = plan.LookaheadsOf(test).Order().Select(word =>
                word.Select(symbol => symbol.Name).Append(DiagramSets.EndOfInput).Take(plan.K));
            terms.AddRange(lookaheads.Select(terminals => Call("Sees", Literals(terminals))).DefaultIfEmpty("false"));
        }
        return $"{Among("At", first)} && {(terms is [var only] ? only : $"({string.Join(" || ", terms)})")}";
    }

    /// <summary>Each production's procedure, with a name of its own.</summary>
    protected Dictionary<string, string> ProcedureNames(Func<string, string> nameOf, params string[] reserved)
    {
        HashSet<string> taken = [.. reserved];
        Dictionary<string, string> names = [];
        foreach (var (number, production) in Sets.Productions.Index())
        {
            var name = nameOf(production.Name.Replace("'", "Prime"));
            while (!taken.Add(name))
                name += $"_{number}";
            names[production.Name] = name;
        }
        return names;
    }

    protected void WriteHeading(Production production)
    {
        Code.Line();
        Code.Line(CSharp.Comment($"{production.Name} = {DiagramText.Of(production.Body, "\"")} ."));
    }

    protected void WriteTemplate(string name)
    {
        using var template = new StreamReader(typeof(StandaloneWriter).Assembly.GetManifestResourceStream(name)!);
        Code.Lines(template.ReadToEnd().TrimEnd());
    }

    protected void WriteTable(string comment, string declaration, IEnumerable<string> rows, string creation = "")
    {
        Code.Line();
        Code.Line($"// {comment}");
        var header = $"{declaration} = {creation}".TrimEnd();
        Code.Enclose(header, "{", () => rows.ToList().ForEach(row => Code.Line($"{row},")), "};");
    }

    protected IEnumerable<string> Rows<T>(IEnumerable<T> items, int perLine) => items.Chunk(perLine).Select(Row);

    protected string Row<T>(IReadOnlyCollection<T> items)
    {
        Budget.LookUp(2 * items.Count);
        return string.Join(", ", items);
    }

    protected string Literals(IEnumerable<string> terminals) => Row([.. terminals.Select(Literal)]);

    // A name stands for the unreserved words too.
    private string Among(string function, IReadOnlySet<string> terminals)
    {
        var listed = terminals.Contains(TokenDefinition.NameClass) ? terminals.Except(unreserved) : terminals;
        return terminals.Count == 0 ? "false" : Call(function, Literals(listed.Order(StringComparer.Ordinal)));
    }
}
