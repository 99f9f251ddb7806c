using System.Text.RegularExpressions;
using MiniCompiler.Formal.Grammars;

namespace MiniCompiler.Formal.Notations;

/// <summary>Reads a string of terminals and nonterminals, which is written like a word.</summary>
internal static partial class FormReader
{
    [GeneratedRegex("[<〈⟨«\u2329]([^<>〈〉⟨⟩«»\u2329\u232A]{1,200})[>〉⟩»\u232A]")]
    private static partial Regex BracketedName { get; }

    /// <summary>A name that is both a terminal and a nonterminal is the terminal, unless it is in brackets.</summary>
    public static Word Read(string text, IEnumerable<Symbol> symbols, Budget budget)
    {
        var byName = symbols.OrderBy(symbol => symbol.IsNonterminal).ToLookup(symbol => symbol.Name);
        List<Symbol> form = [];
        var done = 0;
        foreach (Match match in BracketedName.Matches(text))
        {
            var name = match.Groups[1].Value;
            var named = byName[match.Value].Concat(byName[$"<{name}>"]).Concat(byName[name]);
            if (named.FirstOrDefault(symbol => symbol.IsNonterminal) is not { } nonterminal)
                continue;
            form.AddRange([.. Plain(text[done..match.Index]), nonterminal]);
            done = match.Index + match.Length;
        }
        return [.. form, .. Plain(text[done..])];

        IEnumerable<Symbol> Plain(string piece)
        {
            budget.For("reading the word").LookUp(byName.Count);
            return WordReader.Read(piece, byName.Select(same => same.Key), budget)
                .Select(symbol => byName[symbol.Name].FirstOrDefault(symbol));
        }
    }
}
