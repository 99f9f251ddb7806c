using MiniCompiler.Text;

namespace MiniCompiler.Lexer;

/// <summary>
/// Phase 1: turns text into tokens. It runs the DFA of a <see cref="Lexicon"/> as far as it will go, and takes the
/// longest match. Only comments are skipped by hand, since no finite automaton can count their nesting.
/// </summary>
/// <param name="pragmas">Receives the place of each pragma, which is otherwise skipped like a comment.</param>
/// <param name="comments">Receives the place of all that is skipped and no blank, pragmas too.</param>
internal readonly ref struct Scanner(
    Lexicon lexicon, string text, NameTable names, List<TextSpan>? pragmas = null, List<TextSpan>? comments = null)
{
    // Seldom exceeded in real programs, so the array of tokens seldom grows.
    private const int CharactersForEachToken = 3;

    private readonly ReadOnlySpan<byte> classOf = lexicon.ClassOfCharacter;
    private readonly ReadOnlySpan<byte> moves = lexicon.Moves;
    private readonly ReadOnlySpan<byte> ruleOf = lexicon.RuleOfState;
    private readonly ScanRule[] rules = lexicon.Rules;
    private readonly int classCount = lexicon.ClassCount;
    private readonly byte firstNameKind = lexicon.FirstNameKind;
    private readonly bool ignoresCase = lexicon.IgnoresCase;

    /// <summary>All tokens from a position on. The last one is the end of the text.</summary>
    public ArraySegment<Token> ReadAll(int position = 0)
    {
        var tokens = GC.AllocateUninitializedArray<Token>((text.Length / CharactersForEachToken) + 1);
        for (var count = 0; ; count++)
        {
            if (count == tokens.Length)
                Array.Resize(ref tokens, count * 2);
            var token = tokens[count] = Read(position);
            if (token.RawKind == Token.EndOfText)
                return new ArraySegment<Token>(tokens, 0, count + 1);
            position = token.Span.End;
        }
    }

    /// <summary>The first token at or after a position.</summary>
    public Token Read(int position)
    {
        while (true)
        {
            while (position < text.Length && IsBlank(text[position]))
                position++;
            var start = position;
            if (start == text.Length)
                return new Token(Token.EndOfText, new TextSpan(start, start));

            ref readonly var rule = ref rules[LongestMatch(start, out position)];
            position -= rule.GiveBack;
            if (rule.Action == ScanAction.Token)
                return new Token(rule.Kind, new TextSpan(start, position));
            if (rule.Action == ScanAction.Word)
                return Word(new TextSpan(start, position));
            if (rule.Action != ScanAction.Ignore && (position = EndOfComment(rule, position)) < 0)
                return new Token(Token.UnclosedComment, new TextSpan(start, text.Length));
            if (rule.Action == ScanAction.Pragma)
                pragmas?.Add(new TextSpan(start, position));
            comments?.Add(new TextSpan(start, position));
        }
    }

    // The no-break space comes with programs that were copied from a web page.
    private static bool IsBlank(char character) => character is ' ' or (>= '\t' and <= '\r') or '\u00A0';

    /// <summary>Returns the rule that matches most; if none does, rule 0, which takes one character.</summary>
    private int LongestMatch(int position, out int end)
    {
        var (rule, state, longest) = (0, (int)Lexicon.StartState, position + 1);
        while (position < text.Length)
        {
            state = moves[(state * classCount) + classOf[Math.Min(text[position++], Lexicon.LastCharacter)]];
            if (state == Lexicon.NoState)
                break;
            if (ruleOf[state] != 0)
                (rule, longest) = (ruleOf[state], position);
        }
        end = longest;
        return rule;
    }

    private Token Word(TextSpan span)
    {
        var word = text.AsSpan(span.Start, span.Length);
        if (ignoresCase && word.ContainsAnyInRange('a', 'z'))
            word = word.ToString().ToUpperInvariant();
        var kind = lexicon.KindOfWord(word);
        return new Token(kind, span, kind >= firstNameKind ? names.Intern(word) : Name.None);
    }

    /// <summary>The position after the closer of a comment whose opener has been read, or -1.</summary>
    private int EndOfComment(in ScanRule rule, int position)
    {
        for (var depth = 1; depth > 0;)
        {
            var distance = text.AsSpan(position).IndexOfAny(rule.Opener[0], rule.Closer[0]);
            if (distance < 0)
                return -1;
            position += distance;
            if (text.AsSpan(position).StartsWith(rule.Closer))
                (depth, position) = (depth - 1, position + rule.Closer.Length);
            else if (rule.Action == ScanAction.NestedComment && text.AsSpan(position).StartsWith(rule.Opener))
                (depth, position) = (depth + 1, position + rule.Opener.Length);
            else
                position++;
        }
        return position;
    }
}
