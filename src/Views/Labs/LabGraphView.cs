using System.Text.Json;
using MiniCompiler.Formal;
using MiniCompiler.Formal.Regular;
using MiniCompiler.Labs;

namespace MiniCompiler.Views;

/// <summary>A lab's task, its state graph, and the steps that a text takes through that graph.</summary>
internal static class LabGraphView
{
    private const int LongestName = 9, LongestLabel = 16;

    public static Table Variants() => Variant.All.Aggregate(
        new Table("variant", "subject"), (table, variant) => table.Add($"{variant.Number}", variant.Title));

    /// <summary>The task, or in the formats that are only for graphs and tables, the state graph.</summary>
    public static void WriteVariant(TextWriter output, Variant variant, OutputFormat format, bool showsEdges)
    {
        var graph = variant.Create().Graph;
        switch (format)
        {
            case { IsDrawing: true }:
                Draw(output, graph, format);
                break;
            case OutputFormat.Json:
                Json.WriteObject(output, json => WriteTaskProperties(json, variant, graph));
                break;
            case OutputFormat.Text:
                WriteTask(output, variant);
                if (showsEdges)
                {
                    output.WriteLine();
                    Edges(graph).Write(output);
                }
                break;
            default:
                Edges(graph).Write(output, format);
                break;
        }
    }

    // Graphviz has all the room that it wants.
    public static void Draw(TextWriter output, StateGraph graph, OutputFormat format) =>
        output.WriteLine(format.Draw(Drawing(graph, breaks: format != OutputFormat.Dot)));

    /// <summary>
    /// The edges between two states share an arrow, on which each has a line: tokens [guard] / actions.
    /// </summary>
    /// <param name="breaks">On a slide, long texts are broken.</param>
    public static Slide Drawing(StateGraph graph, bool breaks = true)
    {
        var states = graph.States.Select((name, state) => new StateDiagram.State(
            breaks ? Break(name, name.LastIndexOf('.') + 1, LongestName) : [name],
            state == Dfa.Start, graph.Automaton.IsAccepting(state)));
        var arrows = graph.Edges.GroupBy(edge => (edge.From, edge.To), Label)
            .Select(lines => new StateDiagram.Arrow(lines.Key.From, lines.Key.To, Lines([.. lines])));
        return new Slide(new StateDiagram("State graph", [.. states], [.. arrows], new Budget()));

        string[] Lines(string[] labels) => breaks && labels is [var only]
            ? Break(only, only.LastIndexOf(" / ", StringComparison.Ordinal), LongestLabel)
            : labels;
    }

    private static string[] Break(string text, int place, int longest) =>
        text.Length > longest && place > 0 ? [text[..place], text[place..].TrimStart()] : [text];

    /// <summary>As text it is a file that the workbench reads.</summary>
    public static void WriteAutomatonGrammar(TextWriter output, Variant variant, OutputFormat format)
    {
        var graph = variant.Create().Graph;
        if (format == OutputFormat.Text && graph.Edges.Any(edge => edge.Guard is not null))
            output.WriteLine("# The grammar takes any nesting. The analyser's actions check that it is balanced.");
        var answer = GrammarView.Of(AutomatonGrammar.Of(graph));
        output.Write(format == OutputFormat.Html
            ? answer.Page($"The automaton grammar of lab {variant.Number}", new Budget())
            : answer.Render(format, withSteps: false, new Budget()));
    }

    private static string Label(Edge edge)
    {
        var tokens = edge.Label.Split(' ').Select(symbol => char.IsLetter(symbol[0]) ? symbol : $"'{symbol}'");
        var guard = edge.Guard is null ? "" : $" [{edge.Guard.Name}]";
        return string.Join(' ', tokens) + guard + (edge.Actions.Count > 0 ? $" / {edge.ActionNames}" : "");
    }

    private static void WriteTask(TextWriter output, Variant variant)
    {
        output.WriteLine($"Variant {variant.Number}: {variant.Title}");
        output.WriteLine();
        output.WriteLine(variant.Task.ReplaceLineEndings(output.NewLine));
        output.WriteLine("Only the first 8 characters of an identifier count, and a longer one gets a warning.");
        WriteIndented(output, "Grammar", variant.Grammar);
        WriteIndented(output, "Tokens", "ident = letter {letter | digit}.\nint   = digit {digit}.");
        WriteIndented(output, "Sample", variant.Sample.TrimEnd());
    }

    private static void WriteTaskProperties(Utf8JsonWriter json, Variant variant, StateGraph graph)
    {
        json.WriteNumber("variant", variant.Number);
        json.WriteString("title", variant.Title);
        json.WriteString("task", variant.Task.ReplaceLineEndings(" "));
        json.WriteString("grammar", variant.Grammar);
        json.WriteString("sample", variant.Sample);
        json.WriteStrings("states", graph.States);
        json.WriteObjects("edges", graph.Edges, edge =>
        {
            json.WriteString("from", graph.States[edge.From]);
            json.WriteStrings("tokens", graph.SymbolsOf(edge));
            json.WriteString("guard", edge.Guard?.Name);
            json.WriteStrings("actions", edge.Actions.Select(action => action.Name));
            json.WriteString("to", graph.States[edge.To]);
        });
    }

    public static Table Edges(StateGraph graph) => graph.Edges.OrderBy(edge => edge.From).Aggregate(
        new Table("state", "token", "only", "action", "next state") { Title = "State graph" },
        (table, edge) => table.Add(
            graph.States[edge.From], edge.Label, edge.Guard?.Name ?? "", edge.ActionNames, graph.States[edge.To]));

    public static Table Steps(StateGraph graph, IEnumerable<Step> steps) => steps.Aggregate(
        new Table("place", "state", "token", "action", "next state") { Title = "Steps" },
        (table, step) => table.Add($"{step.Token.Location.Line}:{step.Token.Location.Column}",
            graph.States[step.Edge.From], TextOf(step.Token), step.Edge.ActionNames, graph.States[step.Edge.To]));

    public static void WriteSteps(Utf8JsonWriter json, StateGraph graph, IEnumerable<Step> steps) =>
        json.WriteObjects("steps", steps, step =>
        {
            json.WriteString("state", graph.States[step.Edge.From]);
            json.WriteString("token", TextOf(step.Token));
            json.WriteStrings("actions", step.Edge.Actions.Select(action => action.Name));
            json.WriteString("next", graph.States[step.Edge.To]);
        });

    public static string TextOf(Token token) => token.Symbol == Token.End ? Token.End : token.Text;

    private static void WriteIndented(TextWriter output, string title, string text)
    {
        output.WriteLine();
        output.WriteLine(title);
        foreach (var line in text.ReplaceLineEndings("\n").Split('\n'))
            output.WriteLine($"  {line}");
    }
}
