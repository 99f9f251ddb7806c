using System.Globalization;
using System.Text;
using MiniCompiler.Formal.Diagrams;
using MiniCompiler.Text;

namespace MiniCompiler.Formal.Notations;

/// <summary>The terminals of a grammar that works on characters: a class becomes a choice among its members.</summary>
internal sealed class Characters(Reading reading)
{
    private const int WidestRange = 256;
    private const int LastOfAscii = 0x7F;

    private readonly HashSet<string> inClasses = [];

    public static Diagram ChoiceOf(IEnumerable<string> terminals) =>
        WrittenGrammar.ChoiceOf([.. terminals.Select(name => new Diagram.Terminal(name))]);

    /// <summary>a, b-d, - and so on as ranges. A null stands for a hyphen that was not escaped.</summary>
    public static List<(int Low, int High)> Ranges(List<int?> codes)
    {
        List<(int Low, int High)> ranges = [];
        for (var index = 0; index < codes.Count; index++)
        {
            var low = codes[index] ?? '-';
            if (index + 2 < codes.Count && codes[index + 1] is null)
                index += 2;
            ranges.Add((low, codes[index] ?? '-'));
        }
        return ranges;
    }

    public int Code(string digits, NumberStyles style, TextSpan span) =>
        int.TryParse(digits, style, null, out var code) && code is >= 0 and <= 0x10FFFF
            ? code
            : throw reading.Error(span, "this is not the code of a character");

    /// <summary>One terminal, unless a class has all its characters: a word could then be split in two ways.</summary>
    public Diagram Literal(string text) => Draft.Later(() =>
    {
        var letters = WordReader.Characters(text);
        if (!letters.TrueForAll(inClasses.Contains))
            return new Diagram.Terminal(text);
        if (letters.Count > 1)
            reading.Note("a string whose characters all occur in classes is read as so many terminals");
        return Spelled(letters);
    });

    public static Diagram Spelled(List<string> letters) =>
        Draft.SequenceOf(letters.ConvertAll<Diagram>(letter => new Diagram.Terminal(letter)));

    /// <summary>A class that has no members here is one terminal, named as it was written.</summary>
    public Diagram Class(IEnumerable<(int Low, int High)> ranges, TextSpan span)
    {
        List<string> members = [];
        var isCut = false;
        foreach (var (low, high) in ranges)
        {
            if (low > high)
                throw reading.Error(span, "a range here runs backwards");
            var isWide = high - low >= WidestRange || members.Count > 2 * WidestRange;
            isCut |= isWide;
            for (var code = low; code <= (isWide ? Math.Min(high, LastOfAscii) : high); code++)
            {
                reading.Budget.Store();
                if (Rune.IsValid(code))
                    members.Add(new Rune(code).ToString());
            }
        }
        inClasses.UnionWith(members);
        return Draft.Later(() =>
        {
            if (isCut || members is [])
                reading.WarnOfLoss(span, $"a range of more than {WidestRange} characters keeps only those of ASCII");
            return members is [] ? new Diagram.Terminal(reading.File.TextOf(span)) : ChoiceOf(members.Distinct());
        });
    }

    public Diagram AllBut(Func<IEnumerable<string>> excepted, TextSpan span)
    {
        List<string> all = ["\t", "\n", "\r", .. Enumerable.Range(' ', '~' - ' ' + 1).Select(code => $"{(char)code}")];
        inClasses.UnionWith(all);
        return Draft.Later(() =>
        {
            reading.WarnOfLoss(span, "'any other character' is read as any other in a text of ASCII");
            return all.Except(excepted()).ToList() is [_, ..] rest
                ? ChoiceOf(rest)
                : new Diagram.Terminal(reading.File.TextOf(span));
        });
    }
}
