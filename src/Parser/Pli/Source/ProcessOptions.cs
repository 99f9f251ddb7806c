using System.Text.RegularExpressions;
using MiniCompiler.Text;

namespace MiniCompiler.Parser.Pli;

/// <summary>The greatest precisions that arithmetic on shorter operands gives: N and M in IBM's tables.</summary>
internal readonly record struct Limits(int Digits, int Bits)
{
    public static Limits Usual => new(15, 31);
}

/// <summary>
/// The options on the *PROCESS lines of a file. Most concern listings, and are passed over. Of those that change what a
/// program means, four are honoured and the rest get a warning.
/// </summary>
internal sealed partial class ProcessOptions
{
    private readonly SourceFile file;
    private readonly DiagnosticBag diagnostics;

    public ProcessOptions(SourceFile file, DiagnosticBag diagnostics)
    {
        (this.file, this.diagnostics) = (file, diagnostics);
        if (PliSyntax.Instance.StartOf(file) is not (> 0 and var end))
            return;
        foreach (Match option in Option.Matches(file.Text[..end]))
        {
            if (option.Groups["name"].Success)
                Read(option);
        }
    }

    public bool NamesMargins { get; private set; }

    public Margins? Margins { get; private set; }

    public Limits Limits { get; private set; } = Limits.Usual;

    /// <summary>The further characters for "or" and "not", each with the usual one.</summary>
    public Dictionary<char, char> Signs { get; } = [];

    // A comment, the rest of a line after its semicolon, or a word with perhaps two levels of brackets.
    [GeneratedRegex(@"/\*[\s\S]*?\*/|;.*|(?<name>\w+) *(\((?<value>([^()\n]|\([^()\n]*\))*)\))?")]
    private static partial Regex Option { get; }

    [GeneratedRegex(@"FIXED(?<base>DEC|BIN)\((?<most>[^,)]*)")]
    private static partial Regex Limit { get; }

    [GeneratedRegex(
        @"^((RULES)\(.*\bANS\b|(DEFAULT|DFT)\(.*\b(ANS|EBCDIC|BYVALUE|INITFILL|HEXADEC)\b|FLOAT\(.*\bDFP\b"
        + @"|PREFIX\(.*\bNO(CONV|FIXED|FOFL|OVER|OFL|ZERO|ZDIV)|USAGE\(.*\bANS\b|PRECTYPE\(DEC|BIFPREC\(15"
        + @"|(NAMES|CURRENCY|CURR|BLANK|QUOTE|BRACKETS|GRAPHIC|GR|RESPECT|WINDOW)\()")]
    private static partial Regex ChangesResults { get; }

    private void Read(Match option)
    {
        var place = new Location(file, new TextSpan(option.Index, option.Index + option.Value.TrimEnd().Length));
        var name = option.Groups["name"].Value.ToUpperInvariant();
        var value = option.Groups["value"].Value.Replace(" ", "").ToUpperInvariant();
        switch (name)
        {
            case "MARGINS" or "MAR":
                (NamesMargins, Margins) = (true, Pli.Margins.Parse(value));
                if (Margins is null)
                    diagnostics.Add(PliSourceMessages.BadMargins(place));
                break;
            case "NOMARGINS":
                (NamesMargins, Margins) = (true, null);
                break;
            case "LIMITS":
                foreach (Match limit in Limit.Matches(value))
                    ReadLimit(limit, place);
                break;
            case "OR" or "NOT":
                foreach (var sign in value.Trim('\'', '"').Where(sign => sign is not ('|' or '^' or '¬')))
                    Signs[sign] = name == "OR" ? '|' : '^';
                if (Signs.GetValueOrDefault('!') == '|')
                    Signs.Remove('!');
                break;
            case var _ when ChangesResults.IsMatch($"{name}({value})"):
                diagnostics.Add(PliSourceMessages.IgnoredOption(place));
                break;
        }
    }

    private void ReadLimit(Match limit, Location place)
    {
        var isDecimal = limit.Groups["base"].Value == "DEC";
        var most = int.TryParse(limit.Groups["most"].Value, out var number) ? number : 0;
        if (isDecimal && most is (15 or 31))
            Limits = Limits with { Digits = most };
        else if (!isDecimal && most is (31 or 63))
            Limits = Limits with { Bits = most };
        else
            diagnostics.Add(PliSourceMessages.BadLimits(place));
    }
}
