using MiniCompiler.Driver;
using MiniCompiler.Semantics;

namespace MiniCompiler.Compiler.Tests;

/// <summary>
/// What PL/I's rules tell the observer. § marks the cursor, and ¤ each other name for the same thing.
/// </summary>
public class PliFindingsTests
{
    [Theory]
    [InlineData("dcl ¤n fixed; q: proc (n); n = 1; end; §N = ¤n + 1;")]
    [InlineData("dcl n fixed; q: proc (¤n); dcl ¤n char(1); §n = 'a'; end; n = 1;")]
    [InlineData("dcl 1 a, 2 ¤x float, 1 b, 2 x float; a.§x = b.x;")]
    [InlineData("dcl 1 ¤a, 2 x float; §a.x = 1; put list (¤a);")]
    [InlineData("dcl ¤at pointer, n fixed based(¤at); §at->n = 1;")]
    [InlineData("¤q: proc; end ¤q; call §q;")]
    [InlineData("¤l: do forever; leave ¤l; go to §l; end;")]
    [InlineData("dcl ¤f file; on endfile(¤f); close file(§f);")]
    public void A_name_leads_to_all_others_for_the_same_thing(string statements)
    {
        var text = $"p: proc options(main); {statements} end;";
        var marks = text.Index().Where(each => each.Item is '§' or '¤').ToList();
        var positions = marks.Select((mark, before) => mark.Index - before).ToList();
        var (findings, compilation) = Analyse(text.Replace("§", "").Replace("¤", ""));

        var name = findings.NameAt(compilation.Main, positions[marks.FindIndex(mark => mark.Item == '§')]);

        Assert.Equal(positions, findings.OccurrencesOf(name!.Symbol).Select(each => each.Name.Span.Start));
    }

    [Fact]
    public void Being_watched_changes_no_message_and_all_that_is_told_can_be_described()
    {
        var folder = Repository.PathOf("tests/cases/pli");
        foreach (var path in Directory.GetFiles(folder, "*.pli", SearchOption.AllDirectories))
        {
            var findings = new Findings();
            var watched = Compilation.Analyse(path, new CompilationOptions { SemanticObserver = findings });

            Assert.Equal(MessagesOf(Compilation.Analyse(path, new CompilationOptions())), MessagesOf(watched));
            Assert.True(watched.HasErrors || (findings.Names.Any() && findings.Expressions.Any()), path);
            Assert.All(findings.Names, name => Assert.NotEmpty(name.Symbol.Describe().Kind));
        }
    }

    private static IEnumerable<string> MessagesOf(Compilation compilation) =>
        compilation.Diagnostics.All.Select(message => $"{message.Location} {message.Message}");

    private static (Findings, Compilation) Analyse(string text)
    {
        var findings = new Findings();
        var options = new CompilationOptions { SemanticObserver = findings };
        return (findings, Compilation.Analyse(new Text.SourceFile("P.pli", text), options));
    }
}
