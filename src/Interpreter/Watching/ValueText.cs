using System.Text;
using MiniCompiler.Semantics;

namespace MiniCompiler.Interpreter;

/// <summary>
/// Writes a value on one line: <c>[3, 1, 2]</c>, <c>"text"</c>, <c>→{key: 7, next: NIL}</c>. A long value, and so a
/// ring of pointers, is cut short.
/// </summary>
internal sealed class ValueText
{
    private const int LongestText = 120;

    private readonly StringBuilder text = new();

    private bool IsFull => text.Length >= LongestText;

    public static string Of(Value value)
    {
        var writer = new ValueText();
        writer.Append(value);
        return writer.text.ToString();
    }

    private void Append(Value value)
    {
        switch (IsFull ? null : value)
        {
            case Value.Simple simple:
                text.Append(simple.Type.Format(simple.Bits));
                break;
            case Value.Pointer pointer when pointer.Follow() is { } target:
                text.Append('→');
                Append(target);
                break;
            case Value.Pointer pointer:
                text.Append(pointer.Type.Format(pointer.Bits));
                break;
            case Value.Array { Element.Shape: TypeShape.Character } characters:
                AppendString(characters);
                break;
            case Value.Array array:
                AppendList('[', array.Elements.Select(element => ("", element)), ']');
                break;
            case Value.Record record:
                AppendList('{', record.Fields.Select(field => ($"{field.Name}: ", field.Value)), '}');
                break;
            case Value.Bytes bytes when bytes.Type.Format(bytes.Content) is { } written:
                text.Append(written.Length > LongestText ? $"{written[..LongestText]}…" : written);
                break;
            default:
                text.Append('…');
                break;
        }
    }

    private void AppendString(Value.Array characters)
    {
        byte[] bytes =
        [
            .. characters.Elements.Take(LongestText)
                .Select(each => (byte)(each is Value.Simple character ? character.Bits : 0))
                .TakeWhile(code => code != 0),
        ];
        text.Append('"').Append(Encoding.UTF8.GetString(bytes).ReplaceLineEndings("␤"));
        text.Append(bytes.Length == LongestText && characters.Count > LongestText ? "…\"" : "\"");
    }

    private void AppendList(char opener, IEnumerable<(string Label, Value Value)> items, char closer)
    {
        text.Append(opener);
        foreach (var (index, (label, value)) in items.Index())
        {
            text.Append(index > 0 ? ", " : "");
            if (IsFull)
            {
                text.Append('…');
                break;
            }
            text.Append(label);
            Append(value);
        }
        text.Append(closer);
    }
}
