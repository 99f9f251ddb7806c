using MiniCompiler.Driver;
using MiniCompiler.Parser;
using MiniCompiler.Semantics;
using MiniCompiler.Text;

namespace MiniCompiler.Tests.Semantics;

/// <summary>In a test's source, § marks the cursor, and ¤ each other name that stands for the same thing.</summary>
public class FindingsTests
{
    [Theory]
    [InlineData("VAR ¤n: INTEGER; PROCEDURE P(n: CHAR); BEGIN n := 'a' END P; BEGIN §n := ¤n + 1")]
    [InlineData("VAR n: INTEGER; PROCEDURE P(¤n: CHAR); BEGIN §n := 'a' END P; BEGIN n := 1")]
    [InlineData("VAR x: CHAR; r: RECORD ¤x: REAL END; BEGIN WITH r DO §x := r.¤x END; x := 'a'")]
    [InlineData("VAR p: POINTER TO RECORD CASE §tag: BOOLEAN OF TRUE: a: CHAR END END; BEGIN p^.¤tag := TRUE")]
    [InlineData("FROM InOut IMPORT ¤WriteLn; IMPORT InOut, STextIO; BEGIN §WriteLn; InOut.¤WriteLn; STextIO.WriteLn")]
    [InlineData("FROM ¤InOut IMPORT Write; IMPORT ¤InOut; BEGIN §InOut.WriteLn")]
    [InlineData("VAR ¤n: CHAR; MODULE L; IMPORT ¤n; BEGIN §n := 'a' END L; MODULE K; VAR n: CHAR; END K;")]
    [InlineData("MODULE L; EXPORT QUALIFIED ¤n; VAR ¤n: CHAR; END L; VAR n: REAL; BEGIN L.§n := 'a'; n := 1.0")]
    [InlineData("MODULE ¤L; EXPORT QUALIFIED n; VAR n: CHAR; END ¤L; BEGIN §L.n := 'a'")]
    [InlineData("PROCEDURE ¤P(c: CHAR); FORWARD; PROCEDURE ¤P(c: CHAR); BEGIN §P(c) END ¤P;")]
    [InlineData("TYPE C = (¤red, green); S = SET OF C; VAR s: S; BEGIN s := S{§red}; CASE green OF ¤red: END")]
    [InlineData("TYPE P = POINTER TO §T; ¤T = RECORD next: P END; PROCEDURE F(t: ¤T); END F;")]
    [InlineData("CONST ¤Level = 3; MODULE L[§Level]; END L;")]
    [InlineData("VAR a: ¤INTEGER; b: §INTEGER; c: CARDINAL;")]
    [InlineData("VAR ¤n: INTEGER; BEGIN missing(¤n); §n := 'text' + absent[¤n]")]
    [InlineData("VAR ¤n: INTEGER; BEGIN §n := ¤n + ; INC(¤n")]
    public void A_name_leads_to_all_others_for_the_same_thing(string block)
    {
        var marked = new Marked(block);

        var found = marked.Findings.OccurrencesOf(marked.Symbol).Select(each => each.Name.Span.Start);

        Assert.Equal(marked.Positions, found);
    }

    [Theory]
    [InlineData("CONST N = 2 * 21; VAR a: ARRAY [1..§N] OF CHAR;", "constant", "whole number", "42")]
    [InlineData("VAR r: RECORD c: CHAR; x: REAL END; BEGIN r.§x := 1.0", "field", "REAL", "8 bytes at offset 8")]
    [InlineData("PROCEDURE P(VAR §a: ARRAY OF CHAR); END P;", "parameter", "ARRAY OF CHAR", "by reference")]
    public void A_symbol_describes_itself(string block, string kind, string type, string detail) =>
        Assert.Equal(new SymbolWords(kind, type, detail), new Marked(block).Symbol.Describe());

    [Fact]
    public void A_procedure_of_the_library_has_a_place_and_parameters()
    {
        var symbol = new Marked("FROM InOut IMPORT WriteInt; BEGIN §WriteInt(1").Symbol;

        Assert.EndsWith("InOut.def", symbol.Declaration!.Value.File.Name);
        Assert.Equal(["INTEGER", "CARDINAL"], symbol.Parameters.Select(parameter => parameter.Describe().Type));
    }

    [Theory]
    [InlineData("VAR g: CHAR; PROCEDURE P(p: CHAR); VAR l: CHAR; BEGIN § END P; PROCEDURE Q(q: CHAR); END Q;", "l p g")]
    [InlineData("VAR g, h: CHAR; MODULE L; IMPORT h; VAR l: CHAR; BEGIN § END L;", "h l")]
    [InlineData("VAR g: RECORD f: CHAR END; BEGIN WITH g DO § END", "f g")]
    [InlineData("VAR g: RECORD f: CHAR END; BEGIN WITH g DO END; § ", "g")]
    [InlineData("VAR g: CHAR; PROCEDURE P(p: CHAR); BEGIN IF g = § END P;", "p g")]
    public void The_visible_names_are_those_of_the_scopes_around(string block, string variables)
    {
        var marked = new Marked(block);

        var visible = marked.Findings.VisibleAt(marked.File, marked.Cursor).Select(symbol => symbol.Spelling).ToList();

        Assert.Equal(variables.Split(' '), visible.Where(name => char.IsLower(name[0])));
        Assert.Contains("INC", visible);
    }

    [Theory]
    [InlineData("p^.a[1]§.x := 0")]
    [InlineData("p^.a[1]§. ")]
    [InlineData("IF p^.a[1]§. THEN END")]
    [InlineData("INC(p^.a[1]§.)")]
    public void What_stands_before_a_period_knows_its_members(string statement)
    {
        var marked = new Marked(
            $"VAR p: POINTER TO RECORD a: ARRAY [1..2] OF RECORD x, y: INTEGER END END; BEGIN {statement};");

        var members = marked.Findings.ExpressionAt(marked.File, marked.Cursor)!.Members;

        Assert.Equal(["x", "y"], members.Select(member => member.Spelling));
    }

    [Fact]
    public void A_definition_and_its_implementation_declare_the_same_things()
    {
        using var scratch = new Scratch();
        scratch.Write("Lib.def", "DEFINITION MODULE Lib; EXPORT QUALIFIED T, P; TYPE T; PROCEDURE P(t: T); END Lib.");
        scratch.Write("Lib.mod", """
            IMPLEMENTATION MODULE Lib; TYPE T = POINTER TO CHAR; PROCEDURE P(t: T); END P; END Lib.
            """);
        var main = scratch.Write("M.mod", "MODULE M; FROM Lib IMPORT T, P; VAR t: T; BEGIN P(t) END M.");
        var findings = new Findings();
        Compilation.Analyse(main, new CompilationOptions { SemanticObserver = findings });

        Assert.Equal("Lib.def Lib.def! Lib.mod! Lib.mod M.mod M.mod", Places("P"));
        Assert.Equal("Lib.def Lib.def! Lib.def Lib.mod! Lib.mod M.mod M.mod", Places("T"));
        Assert.Equal("Lib.def! Lib.def Lib.mod! Lib.mod M.mod", Places("Lib"));

        string Places(string name) => string.Join(' ', findings
            .OccurrencesOf(findings.Names.First(each => each.Symbol.Spelling == name).Symbol)
            .Select(each => Path.GetFileName(each.Name.File.Name) + (each.IsDeclaration ? "!" : "")));
    }

    [Theory]
    [InlineData("examples")]
    [InlineData("tests/cases/language")]
    [InlineData("tests/cases/errors")]
    public void Every_name_of_a_right_program_is_told_and_no_message_changes(string folder)
    {
        var paths = Directory.GetFiles(Repository.PathOf(folder), "*.mod", SearchOption.AllDirectories);
        Assert.NotEmpty(paths);
        foreach (var path in paths)
        {
            var findings = new Findings();
            var watched = Compilation.Analyse(path, new CompilationOptions { SemanticObserver = findings });
            Assert.Equal(MessagesOf(Compilation.Analyse(path, new CompilationOptions())), MessagesOf(watched));
            Assert.All(findings.Names, name => Assert.NotEmpty(name.Symbol.Describe().Kind));
            if (watched.HasErrors)
                continue;
            Assert.DoesNotContain(
                NamesIn(watched.Files[0].Tree),
                name => findings.NameAt(name)?.Symbol.Spelling != name.File.TextOf(name.Span));
        }
    }

    [Fact]
    public void A_program_that_is_being_typed_can_be_asked_anything_and_gets_the_same_messages()
    {
        var random = new Random(1);
        foreach (var path in Directory.GetFiles(Repository.PathOf("examples"), "*.mod").Order(StringComparer.Ordinal))
        {
            var text = File.ReadAllText(path);
            for (var round = 0; round < 5; round++)
            {
                var cursor = random.Next(text.Length - 12);
                var typed = text.Remove(cursor, random.Next(1, 12));
                var findings = new Findings();
                var watched = Checked.Text(path, typed, new CompilationOptions { SemanticObserver = findings });

                Assert.Equal(MessagesOf(Checked.Text(path, typed)), MessagesOf(watched));
                var symbols = findings.VisibleAt(watched.Main, cursor).Concat(findings.Names.Select(use => use.Symbol))
                    .Concat(findings.Expressions.SelectMany(expression => expression.Members));
                Assert.All(
                    symbols.SelectMany(symbol => symbol.Members.Concat(symbol.Parameters).Append(symbol)),
                    symbol => Assert.NotEmpty(symbol.Describe().Kind));
            }
        }
    }

    private static IEnumerable<string> MessagesOf(Compilation compilation) =>
        compilation.Diagnostics.All.Select(message => $"{message.Location} {message.Message} {message.Hint}").Order();

    private static IEnumerable<Location> NamesIn(SyntaxTree tree) => tree.Root.Walk()
        .SelectMany(node => node.Fields()).SelectMany(field => field.Tokens)
        .Where(token => token.RawKind == tree.Language.Lexicon.NameKind).Select(token => token.Location);

    private sealed class Marked
    {
        public Marked(string block)
        {
            var text = $"MODULE M; {block} END M.";
            var marks = text.Index().Where(each => each.Item is '§' or '¤').ToList();
            Positions = [.. marks.Select((mark, before) => mark.Index - before)];
            Cursor = Positions[marks.FindIndex(mark => mark.Item == '§')];
            var options = new CompilationOptions { SemanticObserver = Findings };
            File = Checked.Text("M.mod", text.Replace("§", "").Replace("¤", ""), options).Main;
        }

        public Findings Findings { get; } = new();

        public SourceFile File { get; }

        public int[] Positions { get; }

        public int Cursor { get; }

        public SymbolInfo Symbol => Findings.NameAt(File, Cursor)!.Symbol;
    }
}
