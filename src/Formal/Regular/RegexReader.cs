using System.Text;
using System.Text.RegularExpressions;
using MiniCompiler.Text;

namespace MiniCompiler.Formal.Regular;

/// <param name="PlusIsUnion">The spelling of the course and of JFLAP, where <c>!</c> is also the empty word.</param>
/// <param name="Universe">What <c>[^...]</c> chooses from; by default the printable ASCII characters.</param>
internal sealed record RegexOptions(bool PlusIsUnion = false, IReadOnlyList<string>? Universe = null)
{
    /// <summary>JFLAP has no classes and fewer operators: their signs are symbols.</summary>
    public bool IsJflap { get; init; }

    /// <summary>Operands of several characters, such as the unknowns of an equation.</summary>
    public Regex? Names { get; init; }
}

/// <summary>One item has been read; the stack holds operators and open brackets, its top last.</summary>
internal delegate void RegexObserver(string read, IEnumerable<string> stack, IReadOnlyList<RegexItem> output);

/// <summary>
/// Turns a regular expression into postfix form, with a stack of operators: (a*|b)*c becomes a * b | * c ·.
/// Blanks are skipped, ε and λ are the empty word, as is an empty alternative, and ∅ is the empty set.
/// </summary>
internal sealed class RegexReader
{
    private const int LargestRange = 2_000;

    /// <summary>The signs that are typeset forms of others.</summary>
    public const string Typeset = "ϵɛ𝜀𝜖𝜆∗⋆∣│⁺⋅∙⌀";

    private readonly Location source;
    private readonly RegexOptions options;
    private readonly RegexObserver? observer;
    private readonly List<RegexItem> output = [];

    // An open bracket is an entry without an operator.
    private readonly Stack<(RegexItem? Operator, int Position)> stack = [];
    private int position;
    private bool afterOperand;

    private RegexReader(Location source, RegexOptions options, RegexObserver? observer) =>
        (this.source, this.options, this.observer, position) = (source, options, observer, source.Span.Start);

    private bool AtEnd => position >= source.Span.End;

    private string Text => source.File.Text;

    /// <exception cref="NotationException">The expression is malformed.</exception>
    public static IReadOnlyList<RegexItem> Read(
        Location source, RegexOptions? options = null, RegexObserver? observer = null) =>
        new RegexReader(source, options ?? new RegexOptions(), observer).ReadAll();

    public static IReadOnlyList<RegexItem> Read(
        string text, RegexOptions? options = null, RegexObserver? observer = null) =>
        Read(new Location(new SourceFile("expression", text), new TextSpan(0, text.Length)), options, observer);

    private List<RegexItem> ReadAll()
    {
        while (!AtEnd)
        {
            if (char.IsWhiteSpace(Text[position]))
                position++;
            else
                ReadItem();
        }
        PopOperators(RegexKind.Union);
        if (stack.TryPeek(out var bracket))
            throw Error(bracket.Position, "this '(' is never closed", "write \\( for the character itself");
        Show("");
        return output;
    }

    private void ReadItem()
    {
        var start = position;
        var character = ReadCharacter();
        switch (Sign(character))
        {
            case "(":
                JoinToPrevious();
                stack.Push((null, start));
                break;
            case ")":
                PopOperators(RegexKind.Union);
                if (!stack.TryPop(out _))
                    throw Error(start, "this ')' closes nothing", "write \\) for the character itself");
                break;
            case "|" or "∪":
            case "+" when options.PlusIsUnion:
                PushInfix(new RegexItem(RegexKind.Union, character, []));
                break;
            case "·":
                PushInfix(RegexItem.Concatenation);
                break;
            case "*" or "+" or "⁺" or "?":
                AddPostfix(Sign(character), start);
                break;
            default:
                JoinToPrevious();
                output.Add(ReadOperand(character, start));
                afterOperand = true;
                break;
        }
        Show(Text[start..position]);
    }

    // What a character means, in its usual spelling; "" if it can only be a symbol.
    private string Sign(string character) => character switch
    {
        _ when options.IsJflap => @"()+*!λε∅\".Contains(character) ? character : "",
        "ϵ" or "ɛ" or "𝜀" or "𝜖" or "𝜆" => "ε",
        "∗" or "⋆" => "*",
        "∣" or "│" => "|",
        "⋅" or "∙" => "·",
        "⌀" => "∅",
        _ => character,
    };

    private void JoinToPrevious()
    {
        if (!afterOperand)
            return;
        PushInfix(RegexItem.Concatenation);
        Show(RegexItem.Concatenation.Text);
    }

    private void PushInfix(RegexItem item)
    {
        PopOperators(item.Kind);
        stack.Push((item, position));
        afterOperand = false;
    }

    private void PopOperators(RegexKind weakest)
    {
        if (!afterOperand)
            output.Add(new RegexItem(RegexKind.EmptyWord, "ε", []));
        afterOperand = true;
        while (stack.TryPeek(out var top) && top.Operator?.Kind >= weakest)
            output.Add(stack.Pop().Operator!);
    }

    // These bind most tightly of all, so they never wait on the stack.
    private void AddPostfix(string character, int start)
    {
        if (!afterOperand)
            throw Error(start, $"'{character}' has nothing before it", $"write \\{character} for the character itself");
        var kind = character switch { "*" => RegexKind.Star, "?" => RegexKind.Optional, _ => RegexKind.Plus };
        output.Add(new RegexItem(kind, character, []));
    }

    private RegexItem ReadOperand(string character, int start) => Sign(character) switch
    {
        "ε" or "λ" => new RegexItem(RegexKind.EmptyWord, "ε", []),
        "!" when options.PlusIsUnion => new RegexItem(RegexKind.EmptyWord, "ε", []),
        "∅" => new RegexItem(RegexKind.EmptySet, "∅", []),
        "[" => ReadClass(start),
        "\\" => RegexItem.Symbol(ReadEscape()) with { Text = Text[start..position] },
        _ => ReadName(start) ?? RegexItem.Symbol(character),
    };

    private RegexItem? ReadName(int start)
    {
        const int LongestName = 40;
        var length = Math.Min(LongestName, source.Span.End - start);
        if (options.Names?.Match(Text, start, length) is not { Success: true } name || name.Index != start)
            return null;
        position = start + name.Length;
        return RegexItem.Symbol(name.Value);
    }

    // Class = "[" ["^"] {Member ["-" Member]} "]" .
    private RegexItem ReadClass(int start)
    {
        var isNegated = !AtEnd && Text[position] == '^';
        if (isNegated)
            position++;
        List<string> members = [];
        while (!AtEnd && Text[position] != ']')
            members.AddRange(ReadRange());
        if (AtEnd)
            throw Error(start, "this '[' is never closed", "write \\[ for the character itself");
        position++;
        var symbols = isNegated ? (options.Universe ?? Range(' ', '~')).Except(members) : members.Distinct();
        return new RegexItem(RegexKind.Symbols, Text[start..position], [.. symbols]);
    }

    private IEnumerable<string> ReadRange()
    {
        var start = position;
        var low = ReadMember();
        if (position + 1 >= source.Span.End || Text[position] != '-' || Text[position + 1] == ']')
            return [low];
        position++;
        var (first, last) = (Rune.GetRuneAt(low, 0).Value, Rune.GetRuneAt(ReadMember(), 0).Value);
        if (last < first)
            throw Error(start, $"the range {Text[start..position]} runs backwards");
        if (last - first >= LargestRange)
            throw Error(start, $"the range {Text[start..position]} has more than {LargestRange:N0} characters");
        return Range(first, last);
    }

    private static IEnumerable<string> Range(int first, int last) =>
        Enumerable.Range(first, last - first + 1).Where(Rune.IsValid).Select(char.ConvertFromUtf32);

    private string ReadMember() => ReadCharacter() is var character and not "\\" ? character : ReadEscape();

    private string ReadEscape()
    {
        if (AtEnd)
            throw Error(position - 1, "'\\' has nothing after it", "write \\\\ for the character itself");
        return ReadCharacter() switch { "n" => "\n", "r" => "\r", "t" => "\t", "f" => "\f", var other => other };
    }

    private string ReadCharacter()
    {
        Rune.DecodeFromUtf16(Text.AsSpan(position), out var rune, out var length);
        position += length;
        return rune.ToString();
    }

    private void Show(string read) =>
        observer?.Invoke(read, stack.Reverse().Select(entry => entry.Operator?.Text ?? "("), output);

    private NotationException Error(int start, string message, string? hint = null) =>
        new(Diagnostic.Error("malformed-regex", source with { Span = new TextSpan(start, start + 1) }, message, hint));
}
