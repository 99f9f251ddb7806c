using MiniCompiler.Formal.Languages;

namespace MiniCompiler.Generator;

/// <summary>Writes a language's token kinds and the tables that drive its scanner.</summary>
internal static class LexiconWriter
{
    public static string Write(GrammarFile grammar)
    {
        var code = CodeWriter.For(grammar, "Lexer");
        var name = $"{grammar.Language}Lexicon";
        code.Line();
        code.Block("internal enum TokenKind : byte", () =>
        {
            foreach (var token in grammar.Tokens)
                code.Line($"{token.Kind},");
        });
        code.Line();
        code.Lines($$"""
            internal static class {{grammar.Language}}Tokens
            {
                extension(Token token)
                {
                    public TokenKind Kind => (TokenKind)token.RawKind;
                }
            }

            """);
        code.Block($"internal sealed class {name} : Lexicon", () =>
        {
            code.Lines($$"""
                public static {{name}} Instance { get; } = new();

                public override bool IgnoresCase => {{CSharp.Literal(grammar.IgnoresCase)}};

                public override byte FirstNameKind => (byte)TokenKind.{{FirstNameToken(grammar).Kind}};

                public override byte NameKind => (byte)TokenKind.Name;

                """);
            WriteAutomaton(code, new ScannerAutomaton(grammar));
            WriteTerminals(code, grammar);
            WriteKeywords(code, grammar);
        });
        return code.ToString();
    }

    /// <summary>The kinds from this one up to that of a name can all stand as names.</summary>
    public static TokenDefinition FirstNameToken(GrammarFile grammar) =>
        grammar.Tokens.FirstOrDefault(token => token.IsUnreserved) ?? grammar.NameToken;

    // In the tables a state has its number in the DFA plus 1, so that 0 can mean no move.
    private static void WriteAutomaton(CodeWriter code, ScannerAutomaton automaton)
    {
        var (dfa, classes) = (automaton.Dfa, automaton.Classes);
        var classOf = new int[dfa.Alphabet.Count];
        foreach (var (number, symbols) in classes.Index())
        {
            foreach (var symbol in symbols)
                classOf[symbol] = number;
        }

        code.Collection("public override ReadOnlySpan<byte> ClassOfCharacter =>", classOf.Chunk(32).Select(Row));
        code.Line();
        code.Line($"public override int ClassCount => {classes.Count};");
        code.Line();
        var rows = dfa.Moves.Select(moves => Row(classes.Select(symbols => moves[symbols[0]] + 1)));
        code.Collection("public override ReadOnlySpan<byte> Moves =>", rows.Prepend(Row(classes.Select(_ => 0))));
        code.Line();
        var outcomes = dfa.Outcomes.Prepend(0).Chunk(32).Select(Row);
        code.Collection("public override ReadOnlySpan<byte> RuleOfState =>", outcomes);
        code.Line();
        var rules = automaton.Rules.Select(rule => rule.Code).Prepend("new(ScanAction.Token, (byte)TokenKind.Unknown)");
        code.Collection("public override ScanRule[] Rules { get; } =", rules.Select(rule => $"{rule},"));
        code.Line();
    }

    private static string Row(IEnumerable<int> numbers) => string.Concat(numbers.Select(number => $"{number,2},"));

    private static void WriteTerminals(CodeWriter code, GrammarFile grammar)
    {
        code.Collection(
            "public override IReadOnlyList<Terminal> Terminals => field ??=",
            from token in grammar.Tokens
            let spellings = string.Join(", ", token.Spellings.Select(CSharp.Literal))
            select $"new({CSharp.Literal(token.Kind)}, {CSharp.Literal(token.Description)}, [{spellings}]),");
        code.Line();
    }

    private static void WriteKeywords(CodeWriter code, GrammarFile grammar)
    {
        void WriteArms()
        {
            foreach (var token in grammar.Tokens)
            {
                foreach (var word in token.Spellings.Where(TokenDefinition.IsWord))
                    code.Line($"{CSharp.Literal(word)} => TokenKind.{token.Kind},");
            }
            code.Line("_ => TokenKind.Name,");
        }

        code.Enclose(
            "public override byte KindOfWord(ReadOnlySpan<char> word) => (byte)(word switch", "{", WriteArms, "});");
    }
}
