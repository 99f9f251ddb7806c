using System.Text.RegularExpressions;

namespace MiniCompiler.Tests.Targets;

public class DebuggerTests
{
    [PeerFact(Peers.LinuxX64, "gdb")]
    public void GdbStepsByLinesAndPrintsVariables()
    {
        var session = Debug(
            "-O0", "break Debugged.mod:14", "run", "next", "step", "print last", "print sum", "print values",
            "print ratio", "print letter", "print done", "print colour", "print corner.y", "print squares[1]",
            "up", "print n");
        Assert.Equal(["14", "15", "16", "13"], Matches(session, @"^(\d+)\t"));
        Assert.Equal(
            ["1", "-7", "{1, 0, 9}", "0.5", "113 'q'", "TRUE", "green", "4", "9", "1"],
            Matches(session, @"^\$\d+ = (.*)"));
    }

    [PeerTheory(Peers.LinuxX64, "gdb")]
    [InlineData("-O0")]
    [InlineData("-O2")]
    public void GdbShowsTheActiveCalls(string level)
    {
        var session = Debug(level, "break Debugged.mod:15", "run", "backtrace");
        Assert.Equal(["15", "13", "13", "22"], Matches(session, @"^#\d.* at .*Debugged.mod:(\d+)"));
    }

    [PeerFact(Peers.LinuxX64, "gdb")]
    public void ANameMeansWhatItMeansInTheSource()
    {
        var session = DebugProgram(
            Programs.PathOf("Scopes"), "-O0", "break Inner", "break Peek", "run",
            "print n", "print depth", "continue", "print n", "print depth", "continue", "print n", "up", "print n");
        Assert.Equal(["12", "2", "11", "1", "-5", "1000"], Matches(session, @"^\$\d+ = (.*)"));
    }

    [PeerFact(Peers.LinuxX64, "gdb")]
    public void AnOptimisedVariableDoesNotGiveWayToAGlobal()
    {
        var session = DebugProgram(Programs.PathOf("Scopes"), "-O2", "break Inner", "run", "print n");
        Assert.Equal(["<optimized out>"], Matches(session, @"^\$\d+ = (.*)"));
    }

    [PeerFact(Peers.LinuxX64, "gdb")]
    public void PliHasItsOwnTypes()
    {
        using var scratch = new Scratch();
        var source = scratch.Write("types.pli", """
            types: proc options(main);
              dcl total fixed dec(7,2) init(-12.25), a(-1:1) fixed bin(31) init(4, 5, 6), n fixed bin(31) init(2);
              dcl m(2,3) fixed bin(15) init(1, 2, 3, 4, 5, 6), v char(4) varying init('abcd');
              call p(a, 'hello', m(*,2), v);
              p: proc(x, t, column, w);
                dcl x(*) fixed bin(31), t char(*), column(*) fixed bin(15), w char(*) varying;
                dcl own(n) fixed dec(5,1) init(0.5, 1.5);
                put list(x(0), t, column(1), w, own(1), total);
              end p;
            end types;
            """);
        var session = DebugProgram(
            source, "-O0", "break types.pli:8", "run", "print total", "print x", "print x[-1]", "print t",
            "print column", "print w", "print own", "info source");
        Assert.Equal(
            ["-12.25", "{4, 5, 6}", "4", "\"hello\"", "{2, 5}", "{length = 4, text = \"abcd\"}", "{0.5, 1.5}"],
            Matches(session, @"^\$\d+ = (.*)"));
        Assert.Contains("Source language is", session);
        Assert.DoesNotContain("modula-2", session);
    }

    [PeerFact(Peers.LinuxX64, "gdb")]
    public void AnEnclosingFrameIsFoundByTheStaticLink()
    {
        using var scratch = new Scratch();
        var source = scratch.Write("links.pli", """
            links: proc options(main);
              call outer(1, nothing);
              nothing: proc; end nothing;
              outer: proc(depth, earlier) recursive;
                dcl depth fixed bin(31), earlier entry, n fixed bin(31);
                n = depth * 10;
                if depth < 3 then call outer(depth + 1, inner); else call earlier;
                inner: proc;
                  put list(n);
                end inner;
              end outer;
            end links;
            """);
        var session = DebugProgram(source, "-O0", "break links.pli:9", "run", "print n");
        Assert.Equal(["20"], Matches(session, @"^\$\d+ = (.*)"));
    }

    [PeerFact(Peers.LinuxX64, "gdb")]
    public void TheSourceIsFoundFromAnotherFolder()
    {
        var source = Path.GetRelativePath(Environment.CurrentDirectory, Programs.PathOf("Scopes"));
        Assert.Contains("MODULE Scopes;", DebugProgram(source, "-O0", "list Scopes.mod:1,1"));
    }

    [PeerTheory(Peers.LinuxX64, "gdb")]
    [InlineData("-O0")]
    [InlineData("-O2")]
    public void GdbFindsTheWayBackFromEveryInstruction(string level)
    {
        using var scratch = new Scratch();
        var program = scratch.Compile(Programs.PathOf("Unwound"), "unwound", "-g", level);
        var script = scratch.Write("script", """
            set language c
            break 'Runtime.Fail'
            starti
            while $pc != (long) &'Unwound.Endless'
              stepi
              echo trace\n
              backtrace
            end
            continue
            echo trace\n
            backtrace
            """);
        var traces = Peers.Run(scratch.Folder, "gdb", "-batch", "-nx", "-x", script, program).Succeeded()
            .Split("trace\n")[1..].Select(trace => Matches(trace, @"^#\d+ +(?:0x\w+ in )?(\S+)")).ToList();

        Assert.Contains(traces, trace => trace.Contains("Primitives.Grow"));
        Assert.Contains(traces, trace => trace.Count(frame => frame == "Saving") == 3);
        Assert.Contains("Endless", traces[^1]);
        Assert.All(traces, trace => Assert.DoesNotContain("??", trace));
        Assert.Subset(new HashSet<string> { "_start", "Unwound" }, traces.Select(trace => trace[^1]).ToHashSet());
    }

    private static string Debug(string level, params string[] commands) =>
        DebugProgram(Programs.PathOf("Debugged"), level, commands);

    private static string DebugProgram(string source, string level, params string[] commands)
    {
        using var scratch = new Scratch();
        var program = scratch.Compile(source, "debugged", "-g", level);
        string[] arguments = ["-batch", "-nx", .. commands.SelectMany(command => new[] { "-ex", command }), program];
        return Peers.Run(scratch.Folder, "gdb", arguments).Succeeded();
    }

    private static string[] Matches(string text, string pattern) =>
        [.. Regex.Matches(text, pattern, RegexOptions.Multiline).Select(match => match.Groups[1].Value)];
}
