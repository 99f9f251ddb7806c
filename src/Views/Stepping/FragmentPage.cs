using MiniCompiler.IR;

namespace MiniCompiler.Views;

/// <summary>The page of <c>minic translate</c>: the Samelson-Bauer stack, the result, and the run if any.</summary>
internal static class FragmentPage
{
    public static string Of(string title, FragmentView view, FragmentRun? run)
    {
        var (working, result) = (Report.Unlimited(), Report.Unlimited());
        if (view.TraceRows is [_, ..] rows)
        {
            working.Table("The Samelson-Bauer algorithm", view.Trace);
            working.Lights(() => new Walk(Translation(rows, view.Names)));
        }
        var translation = Texts.Of(text => view.WriteResult(text, OutputFormat.Text));
        (run is null ? result : working).Listing("Translation", translation.TrimEnd().Split('\n'));
        if (run is not null)
        {
            working.Table("Run", run.Steps());
            working.Lights(() =>
                new Walk(run.Stacks.Select((stack, row) => new Moment(row) { Strips = [Strip.Stack(stack)] })));
            result.Say(run.Error?.Message ?? run.Ending);
        }
        return SteppingPage.Of(title, working, result, drawing: null);
    }

    private static IEnumerable<Moment> Translation(List<List<SamelsonBauerStep>> rows, Alphabet names)
    {
        List<string> input = [.. rows.SelectMany(row => row, (_, step) => step.Input)], output = [];
        var read = 0;
        foreach (var (index, row) in rows.Index())
        {
            var written = output.Count;
            output.AddRange(row.SelectMany(step => step.Added, (_, item) => names.OfOperator(item)));
            foreach (var (position, target) in row.SelectMany(step => step.Filled))
                output[position - 1] = $"{target}";
            yield return new(index)
            {
                Strips =
                [
                    Strip.Input(input, read, row.Count),
                    Strip.Stack(row[^1].Stack),
                    Strip.Output(output, written),
                ],
            };
            read += row.Count;
        }
    }
}
