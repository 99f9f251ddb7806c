using System.Text.RegularExpressions;
using MiniCompiler.Formal.Notations;
using MiniCompiler.Text;

namespace MiniCompiler.Formal.Languages;

/// <summary>Steps through the words, strings, patterns and signs of a grammar file.</summary>
internal sealed partial class GrammarCursor
{
    private readonly SourceFile file;
    private readonly List<Location> items = [];
    private int index;

    public GrammarCursor(SourceFile file, Budget budget)
    {
        this.file = file;
        for (var match = Item().Match(file.Text); match.Success; match = match.NextMatch())
        {
            budget.Store(match.Length);
            if (match.Groups["equation"] is { Success: true } equation)
                Equations.Add(new(equation.Index, equation.Index + equation.Length));
            else if (!match.ValueSpan.StartsWith("//"))
                items.Add(new(file, new(match.Index, match.Index + match.Length)));
        }
        items.Add(new(file, new(file.Text.Length, file.Text.Length)));
    }

    /// <summary>The lines that belong to an attribute grammar. The cursor passes over them.</summary>
    public List<TextSpan> Equations { get; } = [];

    /// <summary>See <see cref="GrammarFile.Objections"/>.</summary>
    public List<NotationException> Objections { get; } = [];

    public Location Here => items[index];

    public Location Previous => items[index - 1];

    public string Current => file.TextOf(Here.Span);

    public string Next => AtEnd ? "" : file.TextOf(items[index + 1].Span);

    public bool AtEnd => index == items.Count - 1;

    public bool AtWord => !AtEnd && char.IsLetter(Current[0]);

    public bool AtString => IsString(Current);

    public bool AtPattern => Current is ['/', _, .., '/'];

    public bool Accept(string item)
    {
        if (Current != item)
            return false;
        index++;
        return true;
    }

    public void Expect(string item) => Take(Current == item, $"'{item}'");

    public string Word() => Take(AtWord, "a name");

    public string String() => Take(AtString, "a string in quotes")[1..^1];

    /// <summary>The place of the text between the slashes.</summary>
    public Location Pattern()
    {
        Take(AtPattern, "a pattern between slashes");
        return Previous with { Span = new TextSpan(Previous.Span.Start + 1, Previous.Span.End - 1) };
    }

    /// <summary>The strings still to come, other than descriptions, which stand before an equals sign.</summary>
    public IEnumerable<string> RemainingStrings()
    {
        var texts = items.Skip(index).Select(item => file.TextOf(item.Span)).ToList();
        return texts.Where((text, number) => IsString(text) && texts[number + 1] != "=").Select(text => text[1..^1]);
    }

    public void Object(Location place, string message, string? hint = null) =>
        Objections.Add(GrammarFile.Error(place, message, hint));

    public NotationException Expected(string what) =>
        GrammarFile.Error(Here, $"expected {what}, found {(AtEnd ? "the end of the file" : Reading.Quote(Current))}");

    private static bool IsString(string item) => item is ['"', _, .., '"'] or ['\'', _, .., '\''];

    private string Take(bool isThere, string what) => isThere ? file.TextOf(items[index++].Span) : throw Expected(what);

    // An equation starts its line, and may be followed by its production's point. What is not closed takes its line.
    [GeneratedRegex("""
        ^[\t\x20]*(?<equation>
            (\w+(\.\w+|\(\w+\))[\t\x20]*= | condition[\t\x20]+(?![\t\x20=:])[^\r\n"']*?\w(\.\w|\(\w)) [^\r\n]*?
        )(?=([\t\x20]\.[\t\x20]*)?\r?$)
        | //.* | \p{L}\w* | "[^"\n]*"? | '[^'\n]*'? | /(\\.|[^/\\\n])+/? | -> | \S
        """, RegexOptions.IgnorePatternWhitespace | RegexOptions.Multiline | RegexOptions.ExplicitCapture)]
    private static partial Regex Item();
}
