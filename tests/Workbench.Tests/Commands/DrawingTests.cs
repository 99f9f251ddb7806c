using System.Drawing;
using System.Xml.Linq;
using static MiniCompiler.Workbench.Tests.Bench;

namespace MiniCompiler.Workbench.Tests;

public class DrawingTests
{
    [Fact]
    public void No_text_of_a_state_diagram_overlaps_another() => Samples.Automata(15)
        .Concat(Samples.PushdownAutomata(5)).Check(text => IsLegible(Run("automaton", text, "--format", "svg")));

    [Theory]
    [InlineData("grammar diagram", "S -> a {b [c | S] ('<&>' | ε)} | long_name_of_a_terminal S")]
    [InlineData("grammar lr", Expressions)]
    [InlineData("grammar precedence", "S -> a S b | c")]
    [InlineData("grammar ambiguity", "Statement -> Statement Statement | a | ε")]
    public void No_text_of_another_drawing_does(string command, string grammar)
    {
        IsLegible(Run(command, grammar, "--format", "svg"));
        Assert.Matches(@"^digraph \w+ \{\n(  .*;\n)+\}\n$", Run(command, grammar, "--format", "dot").Succeeded());
    }

    [Fact]
    public void An_accepting_state_has_two_borders_and_a_start_has_an_arrow()
    {
        var shapes = XElement.Parse(Run("automaton", "start: p ; accept: p", "--format", "svg").Succeeded())
            .Descendants();

        Assert.Equal(["20", "16"], shapes.Select(shape => (string?)shape.Attribute("rx")).OfType<string>());
        Assert.Equal(2, shapes.Count(shape => shape.Name.LocalName == "path"));
    }

    [Fact]
    public void Names_stay_text()
    {
        const string Text = "start: '<b>&\"\\u0001'";

        Assert.Contains("<b>&\"␁", IsLegible(Run("automaton", Text, "--format", "svg")));
        Assert.Contains("label=\"<b>&amp;\\\"␁\"", Run("automaton", Text, "--format", "dot").Succeeded());
    }

    internal static List<string> IsLegible(Outcome outcome)
    {
        var svg = XElement.Parse(outcome.Succeeded());
        var view = Array.ConvertAll(((string)svg.Attribute("viewBox")!).Split(' '), float.Parse);
        var texts = svg.Descendants().Where(element => element.Name.LocalName == "text" && element.Value != "")
            .ToList();
        var boxes = texts.ConvertAll(text => new RectangleF(
            (float)text.Attribute("x")! - (text.Attribute("text-anchor") is null ? 4.2f * text.Value.Length : 0),
            (float)text.Attribute("y")! - 11, 8.4f * text.Value.Length, 14));

        Assert.All(boxes, box => Assert.True(new RectangleF(view[0], view[1], view[2], view[3]).Contains(box)));
        Assert.All(boxes, box => Assert.Single(boxes, box.IntersectsWith));
        return texts.ConvertAll(text => text.Value);
    }
}
