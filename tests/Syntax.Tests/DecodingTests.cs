using System.Text;
using MiniCompiler.Text;

namespace MiniCompiler.Syntax.Tests;

public sealed class DecodingTests
{
    private const string Russian = "MODULE M; (* Привет, мир *)\nBEGIN W(\"Итого\")\nEND M.\n";
    private const string French = "MODULE M; (* déjà vu *)\nBEGIN W(\"café\")\nEND M.\n";

    [Theory]
    [InlineData(Russian, "utf-8", false)]
    [InlineData(Russian, "utf-8", true)]
    [InlineData(Russian, "utf-16", true)]
    [InlineData(Russian, "utf-16", false)]
    [InlineData(Russian, "utf-16be", true)]
    [InlineData(Russian, "cp866", false)]
    [InlineData(Russian, "windows-1251", false)]
    [InlineData(French, "windows-1252", false)]
    public void The_encoding_is_detected(string text, string name, bool hasMark)
    {
        var encoding = SourceDecoder.FindEncoding(name)!;
        byte[] bytes = [.. hasMark ? encoding.GetPreamble() : [], .. encoding.GetBytes(text)];

        Assert.Equal(text, SourceDecoder.Decode("M.mod", bytes).Text);
    }

    [Theory]
    [InlineData("рост сумма тут да нет три ответ Итого ОШИБКА число вес ряд шаги сыр её Ёж цифры")]
    [InlineData("руб. «сумма» №один", "windows-1251")]
    [InlineData("╔════╗ ──────", "cp866")]
    [InlineData("ação Größe élève ¿qué?", "windows-1252")]
    public void One_short_word_tells_the_code_page(string words, string? only = null)
    {
        foreach (var name in only is null ? ["cp866", "windows-1251"] : new[] { only })
        {
            var encoding = SourceDecoder.FindEncoding(name)!;
            foreach (var text in words.Split(' ').Select(word => $"W('{word}')"))
                Assert.Equal(text, SourceDecoder.Decode("M.mod", encoding.GetBytes(text)).Text);
        }
    }

    [Fact]
    public void A_given_encoding_overrides_detection()
    {
        var koi8 = SourceDecoder.FindEncoding("KOI8-R")!;

        Assert.Equal(Russian, SourceDecoder.Decode("M.mod", koi8.GetBytes(Russian), koi8).Text);
        Assert.Null(SourceDecoder.FindEncoding("no-such-page"));
    }

    [Fact]
    public void What_follows_control_z_is_neither_read_nor_taken_as_a_clue()
    {
        byte[] bytes = [.. Encoding.UTF8.GetBytes(Russian), 26, 0xFF, 0xFE, 0x80];

        Assert.Equal(Russian, SourceDecoder.Decode("M.mod", bytes).Text);
    }

    [Theory]
    [InlineData("\n")]
    [InlineData("\r\n")]
    [InlineData("\r")]
    public void Every_line_end_gives_the_same_message(string lineEnd)
    {
        var text = "MODULE M;\nBEGIN\n\tx := (1;\nEND M.\n".Replace("\n", lineEnd);

        Assert.Equal(
            """
            M.mod:3:9: error: expected ')' after '1' [missing-token]
                3 |     x := (1;
                  |            ^
              note: to close this '(' (M.mod:3:7)
                3 |     x := (1;
                  |          -

            """,
            DiagnosticRenderer.Render(Assert.Single(Parsed.Module(text).Errors)));
    }

    [Fact]
    public void A_message_lets_no_control_character_reach_the_terminal()
    {
        var message = DiagnosticRenderer.Render(Parsed.Statements("x := 1 \e[2J").Errors[0]);

        Assert.Contains("x := 1 <U+001B>[2J", message);
        Assert.DoesNotContain('\e', message);
    }
}
