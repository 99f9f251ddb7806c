using System.Text.Json;
using MiniCompiler.Formal;
using MiniCompiler.Formal.Attributes;
using MiniCompiler.Formal.Grammars;

namespace MiniCompiler.Views;

/// <summary><c>grammar attributes</c> on a word: its tree with the values, and the conditions that fail.</summary>
/// <param name="text">Null for a word that is no real text.</param>
internal sealed class AttributeView(AttributedTree attributed, TextView? text, Budget budget)
{
    // In the tree a string or a table is cut short. Those of the root are given whole below it.
    private const int LongestInTree = 60;

    private readonly Budget budget = budget.For("the output");

    public Answer Answer => new(ShowResult, WriteJson)
    {
        IsNegative = attributed.Violations.Count > 0,
        Drawing = () => new TreeDrawing([attributed.Root], budget, Notes),
        Steps = report => report.Table(
            "Order of evaluation",
            ["Rule", "Equation", "Value"],
            attributed.Steps.Select(step => new[]
            {
                $"{step.Node.Rule}", step.Formula.Place.File.TextOf(step.Formula.Place.Span), Brief(step.Value),
            })),
    };

    private void ShowResult(Report report)
    {
        var root = attributed.Root;
        report.Listing(null, ParseView.TreeLines(root, node => string.Join(", ", Notes(node))));
        report.Say(attributed.ValuesAt(root).SelectMany(each => Whole(each.Name, each.Value)));
        if (attributed.Violations.Count > 0)
        {
            report.Say(text is null
                ? attributed.Violations.Select(each => $"Rejected: at symbol {each.Start + 1}, {each.Message}.")
                : [$"Rejected by {Spell.Count(attributed.Violations.Count, "condition")}."]);
        }
        else if (attributed.Grammar.Rules.Exists(rule => rule.Conditions.Count > 0))
        {
            report.Say("Accepted: all conditions hold.");
        }
    }

    // A string of several lines, such as generated code, is shown as those lines.
    private IEnumerable<string> Whole(string name, Value value)
    {
        var attribute = attributed.Grammar.Spell(attributed.Root.Symbol.Name, name);
        return value is Value.Text(var characters) && characters.Contains('\n')
            ? [$"{attribute} =", .. characters.TrimEnd('\n').Split('\n').Select(line => $"    {line}")]
            : [$"{attribute} = {Paid(value)}"];
    }

    private IEnumerable<string> Notes(ParseTree node) =>
    [
        .. text?.Spelling(node) ?? [],
        .. attributed.ValuesAt(node).Select(each => $"{each.Name} = {Brief(each.Value)}"),
    ];

    private static string Brief(Value value) => value switch
    {
        Value.Text({ Length: > LongestInTree } characters) => $"{new Value.Text(characters[..LongestInTree])}...",
        Value.Table({ Count: > 4 } entries) => $"a table of {entries.Count}",
        Value.Table(var entries) => Spell.Set(entries.Select(entry => $"{entry.Key}: {Brief(entry.Value)}")),
        _ => $"{value}",
    };

    private Value Paid(Value value)
    {
        budget.Store(value is Value.Text(var characters) ? characters.Length : 0);
        foreach (var (key, entry) in (value as Value.Table ?? Value.Table.Empty).Entries)
            budget.Store(key.Length + entry.AsText.Length);
        return value;
    }

    private void WriteJson(Utf8JsonWriter json)
    {
        json.WriteBoolean("accepted", attributed.Violations is []);
        WriteValues(json, attributed.Root);
        json.WriteObjects("nodes", attributed.Root.Preorder(), each =>
        {
            json.WriteString("symbol", each.Node.Symbol.Name);
            json.WriteNumber("depth", each.Depth);
            text?.WriteToken(json, each.Node);
            WriteValues(json, each.Node);
        });
        json.WriteObjects("violations", attributed.Violations, violation =>
        {
            json.WriteNumber("position", violation.Start + 1);
            json.WriteString("message", violation.Message);
        });
    }

    private void WriteValues(Utf8JsonWriter json, ParseTree node) =>
        json.WriteMap("attributes", attributed.ValuesAt(node), each => Write(json, each.Name, Paid(each.Value)));

    private static void Write(Utf8JsonWriter json, string name, Value value)
    {
        switch (value)
        {
            case Value.Table(var entries):
                json.WriteMap(name, entries, entry => Write(json, entry.Key, entry.Value));
                break;
            case Value.Undefined:
                json.WriteNull(name);
                break;

            // A fraction that no decimal number equals is a string.
            case Value.Truth or Value.Number when !value.AsText.Contains('/'):
                json.WritePropertyName(name);
                json.WriteRawValue(value.AsText);
                break;
            default:
                json.WriteString(name, value.AsText);
                break;
        }
    }
}
