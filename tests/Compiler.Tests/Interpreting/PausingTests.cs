using System.Text;
using MiniCompiler.Driver;
using MiniCompiler.Hosting;
using MiniCompiler.Interpreter;
using MiniCompiler.Semantics;
using MiniCompiler.Text;

namespace MiniCompiler.Tests.Interpreting;

/// <summary>A run that stands still: where it stops, and what can be read then.</summary>
public sealed class PausingTests : IDisposable
{
    private const string Sums = """
        MODULE P; FROM InOut IMPORT WriteInt, WriteString;
        VAR i, sum: INTEGER;
        PROCEDURE Add(VAR total: INTEGER; n: INTEGER);
        BEGIN
          IF (n > 0) AND (100 DIV n > 1) THEN
            total := total + n
          ELSE
            RETURN
          END
        END Add;
        BEGIN
          WriteString("sum");
          FOR i := 1 TO 2 DO
            Add(sum, i)
          END;
          WHILE sum > 2 DO
            DEC(sum)
          END;
          WriteInt(sum, 2)
        END P.
        """;

    private readonly MemoryStream output = new(), errors = new();
    private readonly TypedInput input = new();
    private SourceFile source = null!;
    private Execution run = null!;

    private string Output => Encoding.UTF8.GetString(output.ToArray());

    public void Dispose()
    {
        foreach (var each in new IDisposable[] { run, input, output, errors })
            each.Dispose();
    }

    [Theory]
    [InlineData("Into", "12 13 14 5 6 13 14 5 6 13 16 17 16 19")]
    [InlineData("Over", "12 13 14 13 14 13 16 17 16 19")]
    public void A_stride_goes_from_statement_to_statement(string stride, string lines)
    {
        Start(Sums);

        Assert.Equal(lines, string.Join(' ', Lines(Enum.Parse<Stride>(stride))));
        Assert.Equal("sum 2", Output);
    }

    [Fact]
    public void A_statement_that_phase_3_makes_into_several_is_one_stop()
    {
        Start("""
            MODULE P; IMPORT Strings; TYPE Text = ARRAY [0..9] OF CHAR; VAR p: POINTER TO RECORD text: Text END;
            PROCEDURE Check(text: Text); BEGIN
              text[0] := "x"; HALT
            END Check;
            BEGIN
              NEW(p);
              WITH p^ DO
                text := "ab"; Strings.Append("c", text);
                LOOP
                  CASE LENGTH(text) OF
                    1: DISPOSE(p)
                  | 3: EXIT
                  END
                END
              END;
              Check(p^.text)
            EXCEPT RETRY
            FINALLY
              DISPOSE(p)
            END P.
            """);

        Assert.Equal("6 7 8 8 10 12 16 2 3 3 19", string.Join(' ', Lines(Stride.Into)));
    }

    [Fact]
    public void So_is_a_statement_of_PL_I()
    {
        Start(
            """
             p: proc options(main);
               dcl (i, n) fixed bin, s char(9) varying;
               n = 0;
               do i = 1 to 2;
                 s = s || 'x';
               end;
               select (i);
                 when (3) put skip list(s, n);
                 otherwise stop;
               end;
             end p;
            """,
            name: "p.pli");

        Assert.Equal("1 3 4 5 4 5 4 7 8 11", string.Join(' ', Lines(Stride.Into)));
    }

    [Fact]
    public void A_breakpoint_stops_each_time_until_it_is_cleared_and_the_output_is_there()
    {
        Start(Sums);
        var statement = Break(line: 4);

        Assert.Equal(new Pause.BeforeStatement(statement, IsBreakpoint: true), run.Advance());
        Assert.Equal(("sum", "Add 5: total=0 n=1 | P 14:"), (Output, Frames()));
        Assert.Equal(13, Lines(Stride.Out).First());
        run.Advance();
        Assert.Equal("Add 5: total=1 n=2 | P 14:", Frames());
        run.Statements.SetBreakpoint(statement, false);
        Assert.Equal(new Pause.Ended(new RunOutcome(0)), run.Advance());
        Assert.Equal(("", "i=2 sum=2"), (Frames(), Describe(run.State.Globals.OrderBy(each => each.Variable.Name))));
    }

    [Fact]
    public void Each_call_has_its_own_variables_and_sees_those_around_it()
    {
        Start("""
            MODULE P; TYPE Colour = (red, green); Letters = SET OF CHAR; VAR grid: ARRAY [1..2], [1..3] OF CHAR;
            PROCEDURE Outer(depth: INTEGER; VAR rows: ARRAY OF ARRAY OF CHAR);
              VAR colour: Colour; letters: Letters;
              PROCEDURE Inner(n: INTEGER);
              BEGIN
                IF n > 0 THEN Inner(n - 1) ELSIF depth > 0 THEN Outer(depth - 1, rows) ELSE
                  HALT
                END
              END Inner;
            BEGIN colour := VAL(Colour, depth); letters := Letters{"a".."c"}; Inner(1) END Outer;
            BEGIN grid[1] := "ab"; grid[2] := "cde"; Outer(1, grid) END P.
            """);
        Break(line: 7);
        run.Advance();

        var frames = run.State.Frames.ToList();
        Assert.Equal("Inner Inner Outer Inner Inner Outer P", string.Join(' ', frames.Select(each => each.Procedure)));
        Assert.Equal(
            """depth=0 rows=["ab", "cde"] colour=red letters={"a".."c"}""", Describe(frames[0].Enclosing!.Variables));
        Assert.Equal(["0", "1"], new[] { frames[0], frames[3] }.Select(
            frame => $"{frame.Read(frames[2].Procedure.Parameters[0])}"));
        Assert.Null(frames[2].Enclosing);
    }

    [Fact]
    public void The_heap_is_read_block_by_block_and_a_ring_ends()
    {
        Start("""
            MODULE P;
            TYPE Ring = POINTER TO RECORD marks: ARRAY [-1..0] OF INTEGER; next: Ring END;
            VAR first, wild: Ring;
            BEGIN
              NEW(first); NEW(first^.next); first^.next^.next := first; first^.next^.marks[-1] := 7;
              wild := Ring(LONGCARD(12345))
            END P.
            """);
        run.Finish();

        var blocks = run.State.HeapBlocks.Cast<Value.Record>().ToList();
        var (marks, next) = (blocks[1].Fields.First().Value, blocks[1].Fields.Last().Value);
        Assert.Equal(2, blocks.Count);
        Assert.Equal(7, Assert.IsType<Value.Simple>(Assert.IsType<Value.Array>(marks).At(-1)).Bits);
        Assert.Equal(blocks[0].Address, Assert.IsType<Value.Pointer>(next).Follow()!.Address);
        Assert.Null(Assert.IsType<Value.Pointer>(run.State.Globals.Last().Value).Follow());
    }

    [Fact]
    public void A_program_in_PL_I_shows_its_own_kinds_of_data()
    {
        Start(
            """
             p: proc options(main);
               dcl prices(2:3) fixed dec(5,2) init(1.25, 30), name char(9) varying init('Ada');
               call show(prices, 'text');
               show: proc(list, title);
                 dcl list(*) fixed dec(5,2), title char(*);
                 put list(title, name, list(2));
               end show;
             end p;
            """,
            name: "p.pli");
        Break(line: 6);
        run.Advance();

        Assert.Equal("list=[1.25, 30.00] title=\"text\"", Describe(run.State.Frames.First().Variables));
        Assert.Contains("name=\"Ada\"", Frames() + Describe(run.State.Globals));
    }

    [Theory]
    [InlineData("Nothing")]
    [InlineData("Statements")]
    public void A_read_waits_for_what_is_typed(string watch)
    {
        Start(
            """
            MODULE P; FROM InOut IMPORT Done, ReadInt, WriteInt, WriteString; VAR n: INTEGER;
            BEGIN
              LOOP WriteString("?"); ReadInt(n); IF NOT Done THEN EXIT END; WriteInt(2 * n, 1) END
            END P.
            """,
            Enum.Parse<Watch>(watch));

        Assert.IsType<Pause.ForInput>(run.Advance());
        Assert.IsType<Pause.ForInput>(run.Advance());
        Assert.Equal(("?", "P 3:"), (Output, Frames()));
        input.Write("21\n"u8);
        Assert.IsType<Pause.ForInput>(run.Advance());
        input.End();
        Assert.IsType<Pause.Ended>(run.Advance());
        Assert.Equal("?42?", Output);
    }

    [Theory]
    [InlineData("n := 1 DIV n", "division by zero")]
    [InlineData("x := RealMath.ln(x)", "ln(0.0) is not defined")]
    public void Only_an_error_that_nothing_handles_stops_the_run_and_its_frames_are_there(string fault, string message)
    {
        Start($"""
            MODULE P; IMPORT RealMath;
            PROCEDURE Fail(n: INTEGER; x: REAL); BEGIN {fault} END Fail;
            PROCEDURE Try; BEGIN Fail(0, 0.0) EXCEPT RETURN END Try;
            BEGIN Try; Fail(0, 0.0) END P.
            """);

        var error = Assert.IsType<Pause.AtError>(run.Advance()).Error;

        Assert.Contains(message, error.Message);
        Assert.Equal(("Fail 2: n=0 x=0.0 | P 4:", 0), (Frames(), errors.Length));
        Assert.Equal(new RunOutcome(3, error), run.Finish());
        Assert.StartsWith($"{error}", Encoding.UTF8.GetString(errors.ToArray()));
    }

    [Theory]
    [InlineData("Nothing", "LOOP END", "")]
    [InlineData("Statements", "LOOP END", "P 2:")]
    [InlineData("Statements", "REPEAT UNTIL FALSE", "P 2:")]
    [InlineData("Statements", "n := 1; LOOP LOOP END END", "P 2:")]
    [InlineData("Statements", "FOR n := 1 TO MAX(LONGINT) DO END", "")]
    public void An_endless_loop_can_be_interrupted(string watch, string loop, string frames)
    {
        Start($"MODULE P; VAR n: LONGINT;\nBEGIN {loop} END P.", Enum.Parse<Watch>(watch));
        var rounds = 0;

        for (var i = 0; i < 2; i++)
        {
            Assert.IsNotType<Pause.Ended>(run.Advance(interrupts: () => ++rounds % 100 == 0));
            Assert.Equal(frames, Frames());
        }
    }

    [Fact]
    public void What_was_read_is_refused_once_the_run_has_gone_on()
    {
        Start(Sums);
        Break(line: 6);
        run.Advance();
        var frame = run.State.Frames.First();

        run.Advance();

        Assert.Throws<InvalidOperationException>(() => frame.Caller);
        Assert.Throws<InvalidOperationException>(() => frame.Variables.ToList());
    }

    [Theory]
    [InlineData("Hanoi.mod")]
    [InlineData("Josephus.mod")]
    [InlineData("Postfix.mod")]
    [InlineData("Shapes.mod")]
    [InlineData("Marks.pli")]
    public void Stepping_through_an_example_and_reading_everything_changes_nothing(string name)
    {
        var path = Repository.PathOf($"examples/{name}");
        if (Path.ChangeExtension(path, ".in") is var typed && File.Exists(typed))
            input.Write(File.ReadAllBytes(typed));
        input.End();
        Start(File.ReadAllText(path), name: name);

        for (var i = 0; i < 300 && run.Advance(Stride.Into) is not Pause.Ended; i++)
            Assert.NotEmpty(Frames() + Describe(run.State.Globals) + string.Concat(run.State.HeapBlocks));
        run.Finish();

        Assert.Equal(File.ReadAllText(Path.ChangeExtension(path, ".out")), Output.ReplaceLineEndings("\n"));
    }

    private static string Describe(IEnumerable<(Variable Variable, Value Value)> variables) =>
        string.Join(' ', variables.Select(each => $"{each.Variable.Name}={each.Value}"));

    private void Start(string text, Watch watch = Watch.Statements, string name = "P.mod")
    {
        source = new SourceFile(name, text);
        var compilation = Compilation.Analyse(source, new CompilationOptions { Host = new Host(new MemoryFiles()) });
        Assert.False(compilation.HasErrors);
        run = compilation.Start(new RunOptions(input, output, errors) { Watch = watch });
    }

    private Statement Break(int line)
    {
        var statement = run.Statements.OnLine(source, line)!;
        run.Statements.SetBreakpoint(statement);
        return statement;
    }

    private IEnumerable<int> Lines(Stride stride)
    {
        while (run.Advance(stride) is Pause.BeforeStatement { Statement: var next })
            yield return next.Place.Line;
    }

    private string Frames() => string.Join(" | ", run.State.Frames.Select(
        frame => $"{frame.Procedure} {frame.Place.Line}: {Describe(frame.Variables)}".TrimEnd()));
}
