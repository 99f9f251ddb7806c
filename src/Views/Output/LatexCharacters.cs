using System.Text;

namespace MiniCompiler.Views;

/// <summary>Where the characters beyond ASCII lie in the fonts that every installation of TeX has.</summary>
internal static class LatexCharacters
{
    private const string Greek = "αβγδεζηθικλμνξπρστυφχψωΓΔΘΛΞΠΣΦΨΩϵ";

    private const string GreekNames = "alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu xi pi "
        + "rho sigma tau upsilon varphi chi psi omega Gamma Delta Theta Lambda Xi Pi Sigma Phi Psi Omega epsilon";

    // The font wncyr10, which has the encoding OT2.
    private const string Cyrillic = "АБВГДЕЁЖЗИЙКЛМНОПРСТУФХЦЧШЩЪЫЬЭЮЯІЄабвгдеёжзийклмнопрстуфхцчшщъыьэюяіє";

    private const string CyrillicSlots = "ABVGDE\x13\x11ZI\x12KLMNOPRSTUFHCQXW_Y^\x03\x10\x17\x04\x05"
        + "abvgde\x1B\x19zi\u001Aklmnoprstufhcqxw\x7Fy~\x0B\x18\x1F\x0C\x0D";

    private const string Across = @"\leaders\hrule height.6ex depth-.5ex\hfil";

    /// <summary>Whether pdfLaTeX can set it as it is, in its default encoding.</summary>
    public static bool IsKnown(Rune rune) =>
        rune.IsAscii || (rune.Value is >= 'À' and <= 'ÿ' && !"ÐðÞþ×÷".Contains((char)rune.Value));

    /// <summary>How a symbol is written in a formula; null if it is none.</summary>
    public static string? Formula(char character) => character switch
    {
        '→' => @"\to",
        '←' => @"\leftarrow",
        '↔' => @"\leftrightarrow",
        '↦' => @"\mapsto",
        '↑' => @"\uparrow",
        '↓' => @"\downarrow",
        '⇒' => @"\Rightarrow",
        '⇔' => @"\Leftrightarrow",
        '⊢' => @"\vdash",
        '⊣' => @"\dashv",
        '⊥' => @"\bot",
        '∅' => @"\emptyset",
        '∪' => @"\cup",
        '∩' => @"\cap",
        '∈' => @"\in",
        '∉' => @"\notin",
        '⊆' => @"\subseteq",
        '⊂' => @"\subset",
        '∖' => @"\setminus",
        '⊕' => @"\oplus",
        '≠' => @"\neq",
        '≤' => @"\leq",
        '≥' => @"\geq",
        '≡' => @"\equiv",
        '∧' => @"\wedge",
        '∨' => @"\vee",
        '¬' => @"\neg",
        '×' => @"\times",
        '÷' => @"\div",
        '−' => "-",
        '∗' => @"\ast",
        '∞' => @"\infty",
        '·' => @"\cdot",
        '•' => @"\bullet",
        '…' => @"\ldots",
        '⋖' => @"<\!\cdot",
        '⋗' => @"\cdot\!>",
        '≐' => @"\doteq",
        '〈' or '⟨' or '\u3008' => @"\langle",
        '〉' or '⟩' or '\u3009' => @"\rangle",
        '«' => @"\ll",
        '»' => @"\gg",
        '␣' or '□' => @"\sqcup",
        '▷' => @"\triangleright",
        '◁' => @"\triangleleft",
        '′' => "'",
        '⁺' => "^+",
        >= '₀' and <= '₉' => $"_{character - '₀'}",
        _ when character > 0x7F && "⁰¹²³⁴⁵⁶⁷⁸⁹".IndexOf(character) is >= 0 and var digit => $"^{digit}",
        _ when character > 0x7F && Greek.IndexOf(character) is >= 0 and var index =>
            $@"\{GreekNames.Split(' ')[index]}",
        _ => null,
    };

    /// <summary>The commands that set a letter in the Cyrillic font; null if it has no such letter.</summary>
    public static string? CyrillicSlot(Rune rune) => rune.Value switch
    {
        'Ї' => @"\accent32\char4",
        'ї' => @"\accent32\char61",
        _ when rune.IsBmp && Cyrillic.IndexOf((char)rune.Value) is >= 0 and var index =>
            $@"\char{(int)CyrillicSlots[index]}",
        _ => null,
    };

    /// <summary>What stands for any other character. A tree's lines are drawn; the unknown shows its code.</summary>
    public static string Substitute(Rune rune) => rune.Value switch
    {
        '│' => Cell(@"\hss\vrule\strut\hss"),
        '─' => Cell(Across),
        '├' => Cell($@"\hfil\vrule\strut{Across}"),
        '└' => Cell($@"\hfil\vrule height\ht\strutbox depth-.5ex{Across}"),
        '–' => "--",
        '—' => "---",
        '‘' => "`",
        '’' => "'",
        '“' => "``",
        '”' => "''",
        '\u00A0' => @"\ ",
        _ when rune.IsBmp && Formula((char)rune.Value) is { } formula => $@"\ensuremath{{{formula}}}",
        _ => $@"\mbox{{\scriptsize[U+{rune.Value:X4}]}}",
    };

    private static string Cell(string content) => $@"\leavevmode\hbox to.5em{{{content}}}";
}
