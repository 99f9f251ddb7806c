using MiniCompiler.Lexer;
using MiniCompiler.Lexer.Modula2;
using MiniCompiler.Parser.Modula2;
using MiniCompiler.Text;

namespace MiniCompiler.Syntax.Tests;

public sealed class ScannerTests
{
    private static readonly Lexicon Lexicon = Modula2Lexicon.Instance;

    [Theory]
    [InlineData("1..5", "Integer TwoDots Integer")]
    [InlineData("1. 1.5E-3 1.e5", "Real Real Real")]
    [InlineData("17 21B 0FFH 1BH 101C", "Integer Integer Integer Integer CharCode")]
    [InlineData("10DO", "Integer Do")]
    [InlineData("a<=b<>c:=d", "Name LessOrEqual Name NotEqual Name Becomes Name")]
    [InlineData("& ~ ! @", "And Not Bar Caret")]
    [InlineData("END End ENDS _x REM", "End Name Name Name Rem")]
    [InlineData("'\"' \"(*\" \"\"", "String String String")]
    [InlineData("a (* b (* c *) ' *) (*) *) <* p *> d", "Name Name")]
    [InlineData("\"мир\" (* мир *)\f\u00A0x", "String Name")]
    [InlineData("$ 'a\n(* b", "Unknown UnclosedString UnclosedComment")]
    public void The_longest_match_is_taken(string text, string kinds)
    {
        Assert.Equal($"{kinds} EndOfText", string.Join(' ', Scan(text).Select(token => token.Kind)));
    }

    [Theory]
    [InlineData("x := '(*' (* a (* b *) *) <* c *>")]
    [InlineData("x := := '(*' (* a (* b *) *) <* c *>")]
    public void A_tree_can_give_its_comments(string statement)
    {
        var tree = Parsed.Statements(statement).Tree;

        Assert.Equal(["(* a (* b *) *)", "<* c *>"], tree.ReadComments().Select(tree.File.TextOf));
    }

    [Fact]
    public void Every_spelling_gives_its_own_kind()
    {
        foreach (var (kind, terminal) in Lexicon.Terminals.Index())
            Assert.All(terminal.Spellings, spelling => Assert.Equal(kind, Scan(spelling)[0].RawKind));
    }

    [Fact]
    public void Equal_words_share_a_name_however_many_there_are()
    {
        var words = string.Concat(Enumerable.Range(0, 20_000).Select(number => $"w{number} "));
        var names = Scan(words + words).SkipLast(1).Select(token => token.Name).ToList();

        Assert.Equal(names[..20_000], names[20_000..]);
        Assert.Equal(20_000, names.Distinct().Count());
    }

    [Fact]
    public void A_lexeme_is_a_row_of_one_of_three_tables()
    {
        var (file, names) = (new SourceFile("M.mod", "x := y + x * 2"), new NameTable());
        var tables = new LexemeTables(Lexicon, file, names, Modula2Syntax.Scan(file, names));

        Assert.Equal(["x", "y"], tables.Identifiers.Select(row => row.Key));
        Assert.Equal(["2"], tables.Constants.Select(row => row.Key));
        Assert.Equal((LexemeTable.Identifiers, 0), (tables.Lexemes[4].Table, tables.Lexemes[4].Row));
        Assert.Equal([":="], tables.Terminals[tables.Lexemes[1].Row].Spellings);
    }

    [Fact]
    public void The_path_through_a_token_ends_in_a_state_that_accepts_it()
    {
        var path = Lexicon.PathThrough("1.5E3;");

        Assert.Equal(6, path.Count);
        Assert.Equal((byte)TokenKind.Real, Lexicon.Rules[Lexicon.RuleOfState[path[^1]]].Kind);
    }

    private static Token[] Scan(string text) => Modula2Syntax.Scan(new SourceFile("M.mod", text), new NameTable());
}
