using MiniCompiler.Formal;
using MiniCompiler.Formal.Diagrams;
using MiniCompiler.Formal.Languages;

namespace MiniCompiler.Generator;

/// <summary>A standalone scanner and parser in C#. The rest of it is in CSharp.template.</summary>
internal sealed class CSharpParserWriter(DescentPlan plan, ScannerTables scanner, Budget budget)
    : StandaloneWriter(plan, scanner, budget)
{
    private Dictionary<string, string> Methods => field ??= ProcedureNames(
        name => $"Parse{CSharp.Capitalised($"{string.Concat(name.Where(char.IsLetterOrDigit))} ").TrimEnd()}", "Parse");

    public string Write()
    {
        WriteTemplate("CSharp.template");
        Code.Line();
        Code.Block("public sealed partial class Parser", () =>
        {
            Code.Line($"private Node Start() => {Methods[Sets.Productions[0].Name]}();");
            foreach (var production in Sets.Productions)
                WriteMethod(production);
        });
        Code.Line();
        Code.Block("internal static class Tables", WriteTables);
        return Code.ToString();
    }

    protected override string Call(string function, string arguments) => $"{function}({arguments})";

    protected override string Literal(string text) => CSharp.Literal(text);

    protected override bool WriteBox(Diagram diagram, bool isTested)
    {
        if (diagram is Diagram.Terminal terminal)
            Code.Line($"node.Children.Add(Expect({Literal(terminal.Name)}));");
        else if (diagram is Diagram.Nonterminal callee)
            Code.Line($"node.Children.Add({Methods[callee.Name]}());");
        return diagram is Diagram.Terminal or Diagram.Nonterminal;
    }

    private void WriteMethod(Production production)
    {
        WriteHeading(production);
        Code.Block($"private Node {Methods[production.Name]}()", () =>
        {
            Code.Line($"var node = Enter({Literal(production.Name)});");
            Write(production.Body);
            Code.Line("return node;");
        });
    }

    private void WriteTables()
    {
        const string Shared = "public static readonly";
        Code.Line($"{Shared} bool IgnoresCase = {CSharp.Literal(Scanner.IgnoresCase)};");
        WriteTable(
            "The first code point of each run of characters.", $"{Shared} int[] RunStarts",
            Rows(Scanner.Ranges.Select(range => range.First), 16));
        WriteTable(
            "The column of each run.", $"{Shared} int[] RunColumns",
            Rows(Scanner.Ranges.Select(range => range.Column), 16));
        WriteTable(
            "The minimal DFA of all patterns: a row for each state; -1 is no move.", $"{Shared} int[,] Moves",
            Scanner.Moves.Select(row => $"{{ {Row(row)} }}"));
        WriteTable(
            "For each state the number of the pattern that it accepts, from 1, or 0.", $"{Shared} int[] Accepted",
            Rows(Scanner.Outcomes, 24));
        WriteTable("What each pattern is.", $"{Shared} Pattern[] Patterns", Scanner.Entries.Select(Pattern));
        WriteTable(
            "Words that are matched as names and then looked up.", $"{Shared} Dictionary<string, string> Keywords",
            Scanner.Keywords.Select(each => $"[{Literal(each.Key)}] = {Literal(each.Value)}"), "new()");
        WriteTable(
            "Keywords that are names too.", $"{Shared} string[] Unreserved",
            Rows(Scanner.Unreserved.Select(Literal), 6));
    }

    private string Pattern(ScanEntry entry)
    {
        List<string> arguments = [entry.Terminal is null ? "null" : Literal(entry.Terminal)];
        if (entry.IsClass)
            arguments.Add("IsClass: true");
        if (entry.Pattern.Before != "")
            arguments.Add($"GiveBack: {entry.Pattern.Before.Length}");
        if (entry.Comment is { } comment)
            arguments.Add($"Closer: {Literal(comment.Closer)}");
        if (entry.Comment is { Style: CommentStyle.NestedComment } nested)
            arguments.Add($"InnerOpener: {Literal(nested.Opener)}");
        return $"new({Row(arguments)})";
    }
}
