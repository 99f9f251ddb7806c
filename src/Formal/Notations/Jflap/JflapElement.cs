using System.Xml;
using MiniCompiler.Text;

namespace MiniCompiler.Formal.Notations;

/// <summary>An element of a JFLAP file, with its place for messages.</summary>
internal sealed class JflapElement(string name, TextSpan span, (string Name, string? Value)[] attributes)
{
    private const int DeepestNesting = 100;

    private static readonly string[] KnownAttributes = ["id", "name", "type", "mode", "tape"];

    public string Name => name;

    public TextSpan Span => span;

    public string Text { get; private set; } = "";

    public List<JflapElement> Children { get; private init; } = [];

    /// <summary>A document type is refused, so no entity is ever expanded and nothing else is ever opened.</summary>
    public static JflapElement Parse(Reading reading)
    {
        var settings =
            new XmlReaderSettings { DtdProcessing = DtdProcessing.Prohibit, XmlResolver = null, IgnoreComments = true };
        var start = reading.SkipBlanks(0, reading.Text.Length);
        using var xml = XmlReader.Create(new StringReader(reading.Text[start..]), settings);
        var position = (IXmlLineInfo)xml;
        Stack<JflapElement> open = new([new JflapElement("", default, [])]);
        try
        {
            while (xml.Read())
            {
                reading.Budget.LookUp(6);
                if (xml.NodeType == XmlNodeType.Element)
                    Open();
                else if (xml.NodeType == XmlNodeType.EndElement)
                    open.Pop();
                else if (xml.NodeType is XmlNodeType.Text or XmlNodeType.CDATA
                    || (xml.Value == " " && open.Peek().Text == ""))
                {
                    Append(open.Peek(), xml.Value);
                }
            }
        }
        catch (XmlException error)
        {
            throw reading.Text.IndexOf("<!DOCTYPE", StringComparison.Ordinal) is >= 0 and var doctype
                ? reading.Error(
                    new(doctype, doctype + 9),
                    "a JFLAP file has no document type, and minic reads none",
                    "remove the DOCTYPE")
                : reading.Error(Place(error.LineNumber, error.LinePosition, 1), "this is not well-formed XML");
        }
        return open.Peek().Children[0];

        void Open()
        {
            var span = Place(position.LineNumber, position.LinePosition, xml.Name.Length);
            var known = xml.HasAttributes ? KnownAttributes : [];
            var element = new JflapElement(xml.Name, span, [.. known.Select(each => (each, xml.GetAttribute(each)))]);
            open.Peek().Children.Add(element);
            if (!xml.IsEmptyElement)
                open.Push(element);
            if (open.Count > DeepestNesting)
                throw reading.Error(span, $"elements nest deeper than the limit of {DeepestNesting}");
        }

        void Append(JflapElement element, string more)
        {
            reading.Budget.Spend(element.Text.Length / 4);
            element.Text += more;
        }

        TextSpan Place(int line, int column, int length)
        {
            var whole = reading.File.SpanOfLine(
                Math.Clamp(line + reading.File.LineOf(start) - 1, 1, reading.File.LineCount));
            var from = Math.Clamp(whole.Start + column - 1, whole.Start, whole.End);
            return new(from, Math.Min(from + length, whole.End));
        }
    }

    public string? Attribute(string key) => Array.Find(attributes, each => each.Name == key).Value;

    /// <summary>Itself and all that is inside it, in the order of the file.</summary>
    public IEnumerable<JflapElement> AllWithin() => Children.SelectMany(child => child.AllWithin()).Prepend(this);

    /// <summary>Another element at the same place.</summary>
    public JflapElement With(string otherName, string text, params (string, string?)[] others) =>
        new(otherName, span, others) { Text = text };

    public JflapElement With(string otherName, IEnumerable<JflapElement> children, params (string, string?)[] others) =>
        new(otherName, span, others) { Children = [.. children] };

    public JflapElement? Child(string childName) => Children.Find(child => child.Name == childName);

    /// <summary>
    /// Older files have their states directly in the structure, newer ones in an element of their own.
    /// </summary>
    public IEnumerable<JflapElement> All(string childName) =>
        Children.Concat(Child("automaton")?.Children ?? []).Where(child => child.Name == childName);

    /// <summary>The text of a child. If that is missing, or λ, it is empty.</summary>
    public string TextOf(string childName) => Child(childName)?.Text switch
    {
        null or "λ" or "ε" => "",
        " " => " ",
        var text => text.Trim(),
    };
}
