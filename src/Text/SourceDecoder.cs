using System.Text;
using System.Text.Unicode;

namespace MiniCompiler.Text;

/// <summary>Turns the bytes of a file into text, however it was saved. Decoding never fails.</summary>
internal static class SourceDecoder
{
    private const char ControlZ = '\x1A';

    /// <param name="encoding">Overrides detection.</param>
    public static SourceFile Decode(string name, ReadOnlySpan<byte> bytes, Encoding? encoding = null) =>
        FromText(name, (encoding ?? Detect(bytes)).GetString(bytes));

    /// <summary>Leaves out a byte-order mark, and Ctrl-Z with all that follows it.</summary>
    public static SourceFile FromText(string name, string text)
    {
        var start = text.StartsWith('\uFEFF') ? 1 : 0;
        var end = text.IndexOf(ControlZ);
        return new SourceFile(name, text[start..(end < 0 ? text.Length : end)]);
    }

    /// <summary>The encoding with a name such as utf-8, cp866, windows-1251, koi8-r or 437, if there is one.</summary>
    public static Encoding? FindEncoding(string name)
    {
        name = name.ToLowerInvariant() switch { "utf8" => "utf-8", "utf16" => "utf-16", var other => other };
        try
        {
            return int.TryParse(name.StartsWith("cp", StringComparison.Ordinal) ? name[2..] : name, out var number)
                ? CodePage(number)
                : CodePagesEncodingProvider.Instance.GetEncoding(name) ?? Encoding.GetEncoding(name);
        }
        catch (Exception exception) when (exception is ArgumentException or NotSupportedException)
        {
            return null;
        }
    }

    private static Encoding Detect(ReadOnlySpan<byte> bytes) => bytes switch
    {
        [0xEF, 0xBB, 0xBF, ..] => Encoding.UTF8,
        [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32,
        [0xFF, 0xFE, ..] or [> 0, 0, > 0, 0, ..] => Encoding.Unicode,
        [0xFE, 0xFF, ..] or [0, > 0, 0, > 0, ..] => Encoding.BigEndianUnicode,
        _ => DetectUnmarked(bytes.IndexOf((byte)ControlZ) is >= 0 and var end ? bytes[..end] : bytes),
    };

    private static Encoding DetectUnmarked(ReadOnlySpan<byte> bytes)
    {
        if (Utf8.IsValid(bytes))
            return Encoding.UTF8;
        if (IsWestern(bytes))
            return CodePage(1252);
        var (dos, windows) = (CodePage(866), CodePage(1251));
        return RussianText.Oddness(dos.GetString(bytes)) < RussianText.Oddness(windows.GetString(bytes))
            ? dos
            : windows;
    }

    // Russian words are runs of bytes above 127; in Western text one or two such bytes stand among plain letters.
    private static bool IsWestern(ReadOnlySpan<byte> bytes)
    {
        var balance = 0;
        for (var start = 0; start < bytes.Length; start++)
        {
            var end = start;
            while (end < bytes.Length && bytes[end] > 127)
                end++;
            var touchesLetter = (start > 0 && char.IsAsciiLetter((char)bytes[start - 1]))
                || (end < bytes.Length && char.IsAsciiLetter((char)bytes[end]));
            var length = end - start;
            balance += length == 1 || (length == 2 && touchesLetter) ? length : -length;
            start = end;
        }
        return balance >= 0;
    }

    private static Encoding CodePage(int number) =>
        CodePagesEncodingProvider.Instance.GetEncoding(number) ?? Encoding.GetEncoding(number);
}
