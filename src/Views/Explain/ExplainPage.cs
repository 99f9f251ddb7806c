using System.IO.Compression;
using System.Text;
using System.Text.Json;
using MiniCompiler.Interpreter;
using MiniCompiler.Lexer;
using MiniCompiler.Parser;
using MiniCompiler.Text;

namespace MiniCompiler.Views;

/// <summary>Puts the files of Page/ and the record of one compilation together as a single HTML file.</summary>
internal static class ExplainPage
{
    /// <summary>About 10,000 lines.</summary>
    public const int MostTokens = 100_000;

    private const int LongestPlainData = 1_500_000;

    private static readonly OfflinePage Page = new(
        "Page/page.html",
        InFolder("frame.css", "widgets.css", "run.css"),
        InFolder(
            "dom.js", "preferences.js", "linking.js", "source.js", "tables.js", "tree.js", "arrows.js", "ranges.js",
            "steppers.js", "board.js", "run.js", "absence.js", "main.js"));

    public static void Write(TextWriter output, Inspection inspection, Observations observed)
    {
        var data = Json.Compact(json => WriteData(json, inspection, observed));
        Page.Write(output, data.Length > LongestPlainData ? Pack(data) : data);
    }

    // A JSON string that holds the data, compressed.
    private static string Pack(string data)
    {
        using var packed = new MemoryStream();
        using (var gzip = new GZipStream(packed, CompressionLevel.Optimal))
            gzip.Write(Encoding.UTF8.GetBytes(data));
        return $"\"{Convert.ToBase64String(packed.ToArray())}\"";
    }

    private static string[] InFolder(params string[] names) => Array.ConvertAll(names, name => $"Page/{name}");

    private static void WriteData(Utf8JsonWriter json, Inspection inspection, Observations observed)
    {
        var phases = new PagePhases(inspection, observed).All();
        var page = new PageWriter(json, new PageText(inspection.Trees));
        json.WriteStartObject();
        json.WriteString("title", Path.GetFileName(inspection.Compilation.Main.Name));
        json.WriteObjects("files", inspection.Trees, tree => WriteFile(page, tree));
        json.WriteObjects("messages", inspection.Compilation.Messages.Shown, message => WriteMessage(page, message));
        WriteRunError(page, observed.Run?.Error);
        json.WriteNumber("firstPhase", FirstPhase(inspection, phases));
        var absences = Absences.Of(observed).Where(each => page.Shows(each.Place) && each.Place.Span.Length > 0);
        page.WriteRows("absences", absences, absence => absence.Place, absence =>
        {
            json.WriteNumberValue((int)absence.Stage);
            json.WriteStringValue(absence.Text);
        });
        json.WriteObjects("procedures", inspection.Procedures, each =>
        {
            var (file, heading) = each.Procedure.Declaration;
            var end = each.Items.Select(item => item.Span.End).Append(heading.End).Max();
            json.WriteString("name", Titles.Of(each.Procedure));
            json.WritePropertyName("span");
            page.WriteSpan(new Location(file, heading with { End = end }));
        });
        json.WriteObjects("phases", phases, phase =>
        {
            json.WriteString("label", phase.Label);
            json.WriteString("title", phase.Title);
            json.WriteString("about", phase.About);
            json.WriteObjects("views", phase.Views, view =>
            {
                json.WriteString("title", view.Title);
                json.WriteBoolean("picksTokens", view.PicksTokens);
                json.WriteNumber("stage", (int)view.Coverage.Stage);
                json.WriteString("otherwise", view.Coverage.Otherwise);
                json.WritePropertyName("content");
                view.Content(page);
            });
        });
        json.WriteEndObject();
    }

    // The one that has found the first kind of error, if any has.
    private static int FirstPhase(Inspection inspection, PagePhase[] phases)
    {
        const int Syntax = 1, Semantics = 2;
        return !inspection.Compilation.HasErrors ? 0
            : inspection.Trees.Any(tree => tree.Damage is not null) ? Syntax
            : inspection.Procedures.Count == 0 ? Semantics
            : Math.Max(0, Array.FindIndex(phases, phase => phase.Views.Length == 0));
    }

    private static void WriteRunError(PageWriter page, RunError? error)
    {
        page.Json.WritePropertyName("runError");
        if (error is null)
        {
            page.Json.WriteNullValue();
            return;
        }
        page.Json.WriteStartObject();
        page.Json.WritePropertyName("span");
        page.WriteSpan(error.Place, evenIfEmpty: true);
        page.Json.WriteString("summary", $"The run ends here: {error.Message}");
        page.Json.WriteEndObject();
    }

    private static void WriteMessage(PageWriter page, Diagnostic message)
    {
        page.Json.WritePropertyName("span");
        page.WriteSpan(message.Location, evenIfEmpty: true);
        page.Json.WriteString("severity", DiagnosticsView.SeverityOf(message));
        page.Json.WriteString("text", DiagnosticRenderer.Render(message));
        page.Json.WriteString("summary", message.Message + (message.Hint is { } hint ? $"\nHint: {hint}" : ""));
    }

    private static void WriteFile(PageWriter page, SyntaxTree tree)
    {
        var (json, offset) = (page.Json, page.Text.OffsetOf(tree.File));
        json.WriteString("name", Path.GetFileName(tree.File.Name));
        json.WriteNumber("offset", offset);
        json.WriteString("text", tree.File.Text);

        // The nodes come in the order of their starts, so those around a token form a stack.
        var coming = new Queue<TextSpan>(SyntaxView.Outline(tree).Select(row => row.Node.Span));
        var around = new Stack<TextSpan>();
        json.WriteArray("tokens", Inspection.TokensOf(tree).Lexemes, lexeme =>
        {
            var span = lexeme.Token.Span;
            while (coming.TryPeek(out var next) && next.Start <= span.Start)
                around.Push(coming.Dequeue());
            while (around.TryPeek(out var inner) && inner.End < span.End)
                around.Pop();

            // A name in a declaration has no node of its own, yet it is what one points at.
            var node = lexeme.Table == LexemeTable.Terminals && around.TryPeek(out var innermost) ? innermost : span;
            json.WriteStartArray();
            json.WriteNumberValue(offset + span.Start);
            json.WriteNumberValue(offset + span.End);
            json.WriteStringValue(ClassOf(lexeme, tree.Language.Lexicon));
            json.WriteNumberValue(offset + node.Start);
            json.WriteNumberValue(offset + node.End);
            json.WriteEndArray();
        });
    }

    private static string ClassOf(Lexeme lexeme, Lexicon lexicon) => lexeme.Table switch
    {
        LexemeTable.Constants => "constant",
        LexemeTable.Identifiers => "name",
        LexemeTable.Terminals when lexicon.Terminals[lexeme.Row].IsKeyword => "keyword",
        _ => "",
    };
}
