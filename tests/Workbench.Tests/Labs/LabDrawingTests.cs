using System.Xml.Linq;
using MiniCompiler.Labs;
using static MiniCompiler.Workbench.Tests.Bench;

namespace MiniCompiler.Workbench.Tests.Labs;

public sealed class LabDrawingTests
{
    public static TheoryData<int> Variants => Lab.Variants;

    [Theory, MemberData(nameof(Variants))]
    public void A_state_graph_is_legible_on_one_slide(int number)
    {
        var drawing = Minic.Run("lab", $"{number}", "--format", "svg");
        var svg = XElement.Parse(drawing.Succeeded());

        Assert.InRange((int)svg.Attribute("width")!, 1, 1280);
        Assert.InRange((int)svg.Attribute("height")!, 1, 720);
        Assert.Contains("done", DrawingTests.IsLegible(drawing));
    }

    [Theory, MemberData(nameof(Variants))]
    public void The_automaton_grammar_derives_the_tokens_of_the_sample(int number)
    {
        var variant = Variant.All[number - 1];
        var scanner = new Scanner(new("", variant.Sample), variant.Create().Graph.Automaton.Alphabet);
        List<string> tokens = [];
        while (scanner.Next() is { Symbol: not Token.End } token)
            tokens.Add(token.Symbol);
        using var scratch = new Scratch();
        var grammar = scratch.PathOf("grammar.txt");
        Minic.Run("lab", $"{number}", "--grammar", "-o", grammar).Succeeded();

        Assert.Equal(0, Minic.Run("automaton", grammar, "--run", string.Join(' ', [.. tokens, "⊥"])).Status);
        Assert.Equal(1, Minic.Run("automaton", grammar, "--run", string.Join(' ', [.. tokens, ",", "⊥"])).Status);
    }

    [Fact]
    public void The_picture_of_a_format_can_have_Cyrillic_letters()
    {
        using var scratch = new Scratch();
        var format = scratch.Write("format.txt", "FORMAT (A(2), X(1), E(8,1));");

        var lines = Json(Minic.Run("lab", "6", format, "--names", "cyrillic", "--format", "json"))["lines"];

        Assert.Equal("АА-ЗЦ.ЦЕЗЦЦ", lines.Flat());
    }
}
