using MiniCompiler.Labs;

namespace MiniCompiler.Views;

/// <summary>The pages of <c>minic lab</c>, on which the state graph lights up.</summary>
internal static class LabPage
{
    /// <summary>A step is an edge of the graph.</summary>
    public static string OfGraph(string title, Variant variant)
    {
        var (graph, working, result) = (variant.Create().Graph, Report.Unlimited(), Report.Unlimited());
        working.Table("State graph", LabGraphView.Edges(graph));
        working.Lights(() => new Walk(
            graph.Edges.OrderBy(edge => edge.From).Select((edge, row) => new Moment(row) { Lit = Lit(graph, edge) })));
        result.Say(variant.Task.ReplaceLineEndings(" "));
        return SteppingPage.Of(title, working, result, () => LabGraphView.Drawing(graph));
    }

    /// <summary>A step is a token of the text.</summary>
    public static string OfRun(string title, StateGraph graph, List<Step> steps, Analysis analysis)
    {
        var (working, result) = (Report.Unlimited(), Report.Unlimited());
        var tokens = steps.ConvertAll(step => LabGraphView.TextOf(step.Token));
        working.Table("Steps", LabGraphView.Steps(graph, steps));
        working.Lights(() => new Walk(steps.Select((step, row) =>
            new Moment(row) { Lit = Lit(graph, step.Edge), Strips = [Strip.Input(tokens, row)] })));
        foreach (var table in analysis.Result is { } found ? LabResultView.Tables(found) : [])
            result.Table(table.Title, table);
        if (analysis.Error is { } error)
            result.Say($"Error at {error.Location.Line}:{error.Location.Column}: {error.Message}");
        return SteppingPage.Of(title, working, result, () => LabGraphView.Drawing(graph));
    }

    // The label of an edge that has its arrow to itself may be broken into several lines.
    private static Part[] Lit(StateGraph graph, Edge edge) =>
    [
        Part.State(edge.From),
        graph.Edges.Count(each => (each.From, each.To) == (edge.From, edge.To)) == 1
            ? Part.Arrow(edge.From, edge.To)
            : Part.Move(edge, graph.Edges, each => (each.From, each.To)),
    ];
}
