namespace MiniCompiler.Text;

/// <summary>
/// Tells how unlike Russian a text is, so that of two readings of the same bytes the likelier can be taken. Each
/// character outside ASCII has a cost, in fifths of a bit: the rarer it is in its place, the higher.
/// </summary>
internal static class RussianText
{
    private const string LettersByFrequency = "оеаинтсрвлкмдпуяыьгзбчйхжшюцщэфъё", Vowels = "аеёиоуыэюя";
    private const string Punctuation = "«»–—…“”„’№°·\u00A0";
    private const int CommonestLetter = 15, Rare = 40, Unheard = 70;

    // Two letters say little by their frequency, but the words of two letters are few enough to list.
    private static readonly string[] ShortWords = (
        "ад ар ах бы во вы да до её ее ей ел ем ею ёж же за из ил им их ко ли мы на не ни но ну об ой он от ох по со " +
        "та те то ту ты уж ум ус юг яд").Split(' ');

    public static long Oddness(string text)
    {
        long total = 0;
        for (var i = 0; i < text.Length; i++)
        {
            if (char.IsAscii(text[i]))
                continue;
            total += Cost(text[i], i > 0 ? text[i - 1] : ' ', i > 1 ? text[i - 2] : ' ');
            if (StartsShortWord(text, i))
                total -= Rare;
        }
        return total;
    }

    private static bool StartsShortWord(string text, int start)
    {
        return !IsBeyondAscii(start - 1) && IsBeyondAscii(start + 1) && !IsBeyondAscii(start + 2)
            && ShortWords.Contains(text.Substring(start, 2).ToLowerInvariant());

        bool IsBeyondAscii(int index) => index >= 0 && index < text.Length && !char.IsAscii(text[index]);
    }

    private static int Cost(char next, char last, char beforeLast) => next switch
    {
        _ when IsCyrillic(next) => LetterCost(next, last) + (next == last && last == beforeLast ? Rare : 0),

        // The frames of DOS programs: long lines of one character, which stand apart from words.
        _ when IsFrame(next) => next == last ? 5 : IsCyrillic(last) ? Unheard : Rare,
        _ => Punctuation.Contains(next) ? Rare : Unheard,
    };

    private static int LetterCost(char letter, char last)
    {
        var lower = char.ToLowerInvariant(letter);
        var cost = LettersByFrequency.IndexOf(lower) is >= 0 and var rank ? CommonestLetter + rank : Rare + 10;
        if (!IsCyrillic(last))
            return cost + (IsFrame(last) || lower is 'ь' or 'ъ' or 'ы' ? Rare : 0);

        // Vowels and consonants mostly take turns, and a capital does not follow a small letter.
        var isVowel = Vowels.Contains(lower);
        if (isVowel == Vowels.Contains(char.ToLowerInvariant(last)))
            cost += isVowel ? 10 : 5;
        return cost + (char.IsUpper(letter) && char.IsLower(last) ? Rare : 0);
    }

    private static bool IsCyrillic(char character) => character is >= '\u0400' and <= '\u04FF';

    private static bool IsFrame(char character) => character is >= '\u2500' and <= '\u25A0';
}
