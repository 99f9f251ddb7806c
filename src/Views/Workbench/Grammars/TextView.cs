using System.Text.Json;
using MiniCompiler.Formal;
using MiniCompiler.Formal.Grammars;
using MiniCompiler.Formal.Languages;
using MiniCompiler.Formal.Notations;
using MiniCompiler.Formal.Parsing;

namespace MiniCompiler.Views;

/// <summary><c>grammar parse</c> on real text: its tokens, and a tree whose leaves have their spellings.</summary>
internal sealed class TextView(ScannedText text, ParseOutcome outcome, Budget budget)
{
    private readonly Dictionary<ParseTree, int> positions = outcome.Tree?.Leaves().Positions() ?? [];

    public Answer Answer => new(ShowResult, WriteJson)
    {
        IsNegative = outcome.Tree is null,
        Steps = ShowTokens,
        Drawing = () => new TreeDrawing([ParseView.Accepted(outcome)], budget, Spelling),
    };

    /// <summary>The text of a leaf, unless its name says it all.</summary>
    public IEnumerable<string> Spelling(ParseTree node) =>
        positions.TryGetValue(node, out var position) && text.TextOf(position) is var spelling
        && spelling != node.Symbol.Name
            ? [Reading.Quote(spelling)]
            : [];

    public void WriteToken(Utf8JsonWriter json, ParseTree node)
    {
        if (!positions.TryGetValue(node, out var position))
            return;
        json.WriteString("text", text.TextOf(position));
        json.WriteNumber("line", text.PlaceOf(position).Line);
        json.WriteNumber("column", text.PlaceOf(position).Column);
    }

    public void ShowTokens(Report report) => report.Table(
        "Tokens",
        ["Line", "Column", "Terminal", "Text"],
        text.Tokens.Select((token, position) => new[]
        {
            $"{text.PlaceOf(position).Line}", $"{text.PlaceOf(position).Column}", token.Terminal, text.TextOf(position),
        }));

    private void ShowResult(Report report)
    {
        if (outcome.Tree is not { } tree)
        {
            var place = text.ErrorOf(outcome).Location;
            report.Say($"Rejected at line {place.Line}, column {place.Column}.");
            return;
        }
        report.Say("Accepted.");
        report.Listing(null, ParseView.TreeLines(tree, node => string.Concat(Spelling(node))));
    }

    private void WriteJson(Utf8JsonWriter json)
    {
        var error = outcome.Tree is null ? text.ErrorOf(outcome) : null;
        json.WriteBoolean("accepted", error is null);
        json.WriteString("reason", error?.Message);
        if (error is not null)
        {
            json.WriteNumber("line", error.Location.Line);
            json.WriteNumber("column", error.Location.Column);
        }
        json.WriteObjects("nodes", outcome.Tree?.Preorder() ?? [], each =>
        {
            budget.For("the output").Store();
            json.WriteString("symbol", each.Node.Symbol.Name);
            json.WriteNumber("depth", each.Depth);
            WriteToken(json, each.Node);
        });
    }
}
