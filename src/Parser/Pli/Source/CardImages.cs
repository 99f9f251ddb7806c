using MiniCompiler.Text;

namespace MiniCompiler.Parser.Pli;

/// <summary>Tells a deck of cards from free text. It asks for marks that no correct free text has.</summary>
internal static class CardImages
{
    private const int Columns = 80;
    private const string CarriageControls = " 01-+";

    /// <param name="firstLine">The one after the options.</param>
    public static Margins? Recognise(SourceFile file, int firstLine)
    {
        var (lines, longer, numbered) = (0, 0, 0);
        var (isSteered, startsNoStatement, followsStatement) = (true, false, true);
        for (var number = firstLine; number <= file.LineCount; number++)
        {
            var span = file.SpanOfLine(number);
            var line = file.Text.AsSpan(span.Start, span.Length).TrimEnd();
            if (line.IsEmpty)
                continue;
            lines++;
            longer += line.Length > Margins.Card.Right ? 1 : 0;
            numbered += line.Length == Columns && IsSequenceNumber(line[Margins.Card.Right..]) ? 1 : 0;
            isSteered &= CarriageControls.Contains(line[0]);
            startsNoStatement |= followsStatement && line[0] != ' ';
            followsStatement = line[^1] == ';';
        }
        if (numbered > 0 && (numbered * 2 >= lines || (numbered == longer && numbered > 2)))
            return isSteered ? Margins.Card : Margins.Card with { Left = 1 };
        return isSteered && startsNoStatement ? Margins.Card with { Right = int.MaxValue } : null;
    }

    // Such as 00000100 or PAY00100.
    private static bool IsSequenceNumber(ReadOnlySpan<char> field)
    {
        foreach (var character in field)
        {
            if (!char.IsAsciiLetterOrDigit(character) && character != ' ')
                return false;
        }
        return !field[^3..].ContainsAnyExceptInRange('0', '9');
    }
}
