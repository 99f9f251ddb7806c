using System.Text;

namespace MiniCompiler.Views;

/// <summary>What a recorded run has printed, as text. Of a long piece between two steps only the end is kept.</summary>
internal sealed class Printout
{
    private const int LongestPiece = 4_000;

    private readonly StringBuilder text = new();
    private readonly Decoder decoder = Encoding.UTF8.GetDecoder();
    private int bytesSeen;

    public string Text => text.ToString();

    /// <returns>The length of the text so far.</returns>
    public int CatchUp(MemoryStream output)
    {
        var end = (int)output.Length;
        if (end - bytesSeen > LongestPiece)
        {
            text.Append("\n⋮\n");
            bytesSeen = end - LongestPiece;
        }
        if (end > bytesSeen)
        {
            var characters = new char[Encoding.UTF8.GetMaxCharCount(end - bytesSeen)];
            text.Append(characters, 0, decoder.GetChars(output.GetBuffer().AsSpan(bytesSeen..end), characters, false));
            bytesSeen = end;
        }
        return text.Length;
    }
}
