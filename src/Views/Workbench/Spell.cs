using System.Text.Json;
using MiniCompiler.Formal.Grammars;

namespace MiniCompiler.Views;

/// <summary>How the workbench writes words, sets and rules.</summary>
internal static class Spell
{
    /// <summary>Without blanks where every symbol is one character.</summary>
    public static string Word(Word word) =>
        word.Count > 0 && word.All(symbol => symbol.Name.Length == 1) ? string.Concat(word) : word.ToString();

    public static string Set(IEnumerable<Word> words) => Set(words.Order().Select(Word));

    public static string Set(IEnumerable<Symbol> symbols) => Set(symbols.Select(symbol => symbol.Name));

    public static string Set(IEnumerable<string> members) => $"{{{string.Join(", ", members)}}}";

    public static string List(IEnumerable<Symbol> symbols) =>
        string.Join(' ', symbols) is not "" and var list ? list : "none";

    public static string Numbers(IEnumerable<Rule> rules) => string.Join(' ', rules.Select(rule => rule.Number));

    public static string YesOrNo(bool holds) => holds ? "yes" : "no";

    public static string Count(int count, string noun) => $"{count} {noun}{(count == 1 ? "" : "s")}";

    /// <summary>An input with a dot where the parser stands.</summary>
    public static string Example(Word? read, Word lookahead) => read is null
        ? "none is short enough, or none gets there"
        : string.Join(' ', [.. read.Select(each => each.Name), "•", lookahead is [] ? "(end)" : $"{lookahead}"]);

    public static void RuleTable(this Report report, Grammar grammar, params Rule[] added)
    {
        var rules = added.Concat(grammar.Rules);
        report.Table("Rules", ["No.", "Rule"], rules.Select(rule => new[] { $"{rule.Number}", $"{rule}" }));
        report.Lights(() => Walk.None);
    }

    extension(Utf8JsonWriter json)
    {
        public void WriteSymbols(string? name, IEnumerable<Symbol>? symbols)
        {
            if (symbols is not null)
                json.WriteStrings(name, symbols.Select(symbol => symbol.Name));
            else if (name is not null)
                json.WriteNull(name);
            else
                json.WriteNullValue();
        }

        public void WriteWords(string? name, IEnumerable<Word> words) =>
            json.WriteArray(name, words.Order(), word => json.WriteSymbols(null, word));

        public void WriteRuleNumbers(string? name, IEnumerable<Rule> rules) =>
            json.WriteNumbers(name, rules.Select(rule => rule.Number));

        /// <summary>An object with a property for each item.</summary>
        public void WriteMap<T>(string name, IEnumerable<T> items, Action<T> writeProperty)
        {
            json.WriteStartObject(name);
            foreach (var item in items)
                writeProperty(item);
            json.WriteEndObject();
        }
    }
}
