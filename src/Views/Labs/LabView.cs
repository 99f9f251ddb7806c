using MiniCompiler.Labs;
using MiniCompiler.Text;

namespace MiniCompiler.Views;

/// <summary>The analysis of one text by a lab's analyser, in any format.</summary>
internal sealed class LabView
{
    private readonly Variant variant;
    private readonly StateGraph graph;
    private readonly List<Step>? steps;

    public LabView(Variant variant, SourceFile text, bool showsSteps, Alphabet names = default)
    {
        var analyser = variant.Create();
        (this.variant, graph, steps) = (variant, analyser.Graph, showsSteps ? [] : null);
        Analysis = analyser.Analyse(text, steps is null ? null : steps.Add);
        if (Analysis.Result is Picture picture)
            Analysis = Analysis with { Result = new Picture([.. picture.Lines.Select(line => names.OfPicture(line))]) };
    }

    public Analysis Analysis { get; }

    public string Page(string title) => LabPage.OfRun(title, graph, steps ?? [], Analysis);

    public void Write(TextWriter output, OutputFormat format)
    {
        if (format.IsDrawing)
        {
            LabGraphView.Draw(output, graph, format);
        }
        else if (format == OutputFormat.Json)
        {
            Json.WriteObject(output, json =>
            {
                if (Analysis.Result is not null)
                    LabResultView.WriteProperties(json, variant, Analysis);
                if (steps is not null)
                    LabGraphView.WriteSteps(json, graph, steps);
            });
        }
        else
        {
            var tables = Analysis.Result is { } result ? LabResultView.Tables(result) : [];
            Table.WriteAll(output, format, steps is null ? tables : tables.Prepend(LabGraphView.Steps(graph, steps)));
        }
    }
}
