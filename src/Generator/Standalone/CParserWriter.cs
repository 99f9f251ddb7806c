using System.Globalization;
using System.Text;
using MiniCompiler.Formal;
using MiniCompiler.Formal.Diagrams;
using MiniCompiler.Formal.Languages;

namespace MiniCompiler.Generator;

/// <summary>A standalone scanner and parser in C99. The rest of it is in CHeading.template and C.template.</summary>
internal sealed class CParserWriter(DescentPlan plan, ScannerTables scanner, Budget budget)
    : StandaloneWriter(plan, scanner, budget)
{
    private Dictionary<string, string> Functions => field ??= ProcedureNames(
        name => $"parse_{string.Concat(name.Where(each => char.IsAsciiLetterOrDigit(each) || each == '_'))}");

    public string Write()
    {
        WriteTemplate("CHeading.template");
        WriteTables();
        Code.Line();
        WriteTemplate("C.template");
        Code.Line();
        foreach (var function in Functions.Values)
            Code.Line($"Node *{function}(void);");
        Code.Line();
        Code.Block("static Node *start(void)", () => Code.Line($"return {Functions[Sets.Productions[0].Name]}();"));
        foreach (var production in Sets.Productions)
            WriteFunction(production);
        return Code.ToString();
    }

    protected override string Call(string function, string arguments) =>
        $"{(function == "NextIs" ? "NEXT_IS" : function.ToUpperInvariant())}({arguments})";

    protected override string Literal(string text) => $"\"{string.Concat(text.EnumerateRunes().Select(Escaped))}\"";

    protected override bool WriteBox(Diagram diagram, bool isTested)
    {
        if (diagram is Diagram.Terminal terminal)
            Code.Line($"add(node, expect({Literal(terminal.Name)}));");
        else if (diagram is Diagram.Nonterminal callee)
            Code.Line($"add(node, {Functions[callee.Name]}());");
        return diagram is Diagram.Terminal or Diagram.Nonterminal;
    }

    // Two question marks could start a trigraph.
    private static string Escaped(Rune character) =>
        character.Value is '"' or '\\' or '?' ? $"\\{character}"
        : Rune.GetUnicodeCategory(character) is UnicodeCategory.Control or UnicodeCategory.Format
            or UnicodeCategory.LineSeparator or UnicodeCategory.ParagraphSeparator
            ? string.Concat(Encoding.UTF8.GetBytes($"{character}").Select(Octal))
            : $"{character}";

    private static string Octal(byte value) => $"\\{value >> 6}{(value >> 3) & 7}{value & 7}";

    private void WriteFunction(Production production)
    {
        WriteHeading(production);
        Code.Block($"Node *{Functions[production.Name]}(void)", () =>
        {
            Code.Line($"Node *node = enter({Literal(production.Name)});");
            Write(production.Body);
            Code.Line("return leave(node);");
        });
    }

    private void WriteTables()
    {
        Code.Line();
        Code.Line($"static const bool ignores_case = {CSharp.Literal(Scanner.IgnoresCase)};");
        WriteTable(
            "Each run of characters: its first code point, and its column.", "static const Run runs[]",
            Rows(Scanner.Ranges.Select(range => $"{{{range.First}, {range.Column}}}"), 8));
        WriteTable(
            "The minimal DFA of all patterns: a row for each state; -1 is no move.",
            $"static const int moves[][{Scanner.Moves[0].Length}]", Scanner.Moves.Select(row => $"{{{Row(row)}}}"));
        WriteTable(
            "For each state the number of the pattern that it accepts, or 0.", "static const int accepted[]",
            Rows(Scanner.Outcomes, 24));
        WriteTable(
            "What each pattern is, from 1 on.", "static const Pattern patterns[]",
            Scanner.Entries.Select(Pattern).Prepend("{.terminal = NULL}"));
        WriteTable(
            "Words that are matched as names and then looked up.", "static const Keyword keywords[]",
            Scanner.Keywords.Select(each => $"{{{Literal(each.Key)}, {Literal(each.Value)}}}").Append("{NULL, NULL}"));
        WriteTable(
            "Keywords that are names too.", "static const char *const unreserved[]",
            Rows(Scanner.Unreserved.Select(Literal).Append("NULL"), 6));
    }

    private string Pattern(ScanEntry entry)
    {
        List<string> fields = [$".terminal = {(entry.Terminal is null ? "NULL" : Literal(entry.Terminal))}"];
        if (entry.IsClass)
            fields.Add(".is_class = true");
        if (entry.Pattern.Before != "")
            fields.Add($".give_back = {Encoding.UTF8.GetByteCount(entry.Pattern.Before)}");
        if (entry.Comment is { } comment)
            fields.Add($".closer = {Literal(comment.Closer)}");
        if (entry.Comment is { Style: CommentStyle.NestedComment } nested)
            fields.Add($".inner_opener = {Literal(nested.Opener)}");
        return $"{{{Row(fields)}}}";
    }
}
