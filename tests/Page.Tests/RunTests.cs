using System.Text.RegularExpressions;
using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace MiniCompiler.Page.Tests;

/// <summary>The run on the page: its board, its stepping and its errors.</summary>
public sealed class RunTests(Chromium chromium) : PageTest(chromium)
{
    private const string Calls = """
        MODULE M;
        VAR row: ARRAY [1..3] OF INTEGER; small: BOOLEAN;
        PROCEDURE Outer(VAR total: INTEGER);
          PROCEDURE Down(n: INTEGER);
          BEGIN
            IF n > 0 THEN Down(n - 1) ELSE
              total := 9
            END
          END Down;
        BEGIN Down(1)
        END Outer;
        BEGIN
          row[1] := 4;
          Outer(row[2]);
          small := NOT (row[2] < 5)
        END M.
        """;

    private ILocator Current => Page.Locator("#source .current");

    [PeerFact(Chromium.Peer)]
    public async Task The_run_steps_forwards_and_backwards()
    {
        await OpenExample("Euclid", "--input", Scratch.Write("input", "12 18\n"));
        await Show("Run");
        var divisor = Page.Locator(".variables tr", new() { HasText = "divisor" }).Locator("td").Last;

        await Click("Last");
        await Expect(Page.Locator(".printed")).ToHaveTextAsync("12/18 = 2/3");
        await Expect(divisor).ToHaveTextAsync("6");
        await Expect(Page.Locator(".ending")).ToContainTextAsync("has ended");
        await Click("First");
        await Expect(Page.Locator(".printed")).ToBeEmptyAsync();
        await Expect(divisor).ToHaveTextAsync("0");
        await Expect(Page.Locator(".stack .chip")).ToHaveTextAsync(["numerator"]);
        await Click("Step");
        await Expect(Page.Locator(".variables tr.fresh")).ToHaveTextAsync("numerator12");
        await Click("Back");
        await Expect(Page.Locator("output")).ToContainTextAsync("step 1 of");
    }

    [PeerFact(Chromium.Peer)]
    public async Task The_run_shows_whole_values_however_they_were_changed()
    {
        await Open(Scratch.Write("M.mod", """
            MODULE M; FROM Storage IMPORT ALLOCATE;
            TYPE List = POINTER TO RECORD key: INTEGER; next: List END;
            VAR row: ARRAY [1..3] OF INTEGER; name: ARRAY [0..9] OF CHAR; list, ring: List;
            PROCEDURE Fill(VAR items: ARRAY OF INTEGER); BEGIN items[2] := 7; HALT END Fill;
            BEGIN
              row[3] := 1; name := "Ada"; NEW(list); list^.key := 5; list^.next := NIL;
              NEW(ring); ring^.key := 1; ring^.next := ring; Fill(row)
            END M.
            """));
        await Show("Run");
        await Click("Last");

        await Expect(Page.Locator(".variables tr")).ToContainTextAsync(
            ["row[0, 0, 7]", "name\"Ada\"", "list", "ring", "itemsrow = [0, 0, 7]", "key5", "nextNIL", "key1", "next"]);
        await Expect(Page.Locator(".board .arrows > path")).ToHaveCountAsync(4);
    }

    [PeerFact(Chromium.Peer)]
    public async Task An_endless_program_gives_its_first_steps_and_says_so()
    {
        await RunToTheEnd("LOOP n := 1 - n END");

        await Expect(Page.Locator(".ending")).ToContainTextAsync(new Regex("first 5,000 steps.*still running"));
        await Expect(Page.Locator("output")).ToHaveTextAsync("step 5000 of 5000");
    }

    [PeerFact(Chromium.Peer)]
    public async Task A_run_time_error_is_the_last_step()
    {
        await RunToTheEnd("n := 7 DIV n");

        await Expect(Page.Locator(".ending")).ToContainTextAsync(new Regex(@"M\.mod:1:\d+: runtime error: division"));
        await Expect(Page.Locator(".poliz .current")).ToContainTextAsync("DIV");
    }

    [PeerFact(Chromium.Peer)]
    public async Task An_error_after_many_steps_is_marked_and_has_the_steps_before_it()
    {
        var said = await Open(Scratch.Write("M.mod", """
            MODULE M; VAR i: INTEGER; a: ARRAY [0..999] OF INTEGER;
            BEGIN FOR i := 0 TO 1000 DO
              a[i] := i * 2
            END END M.
            """));

        Assert.Matches(@"M\.mod:3:\d+: runtime error", said);
        await Expect(Page.Locator(".line:nth-child(3) + .message.error")).ToContainTextAsync("The run ends here");
        await Expect(Page.Locator("#phases button:last-child .alert")).ToBeVisibleAsync();
        await Show("Run");
        await Click("Go there");
        await Expect(Page.Locator(".variables tr").First).ToHaveTextAsync("i1000");
        await Press("s", "ArrowLeft", "ArrowLeft");
        await Expect(Page.Locator(".variables tr").First).ToHaveTextAsync("i999");
    }

    [PeerFact(Chromium.Peer)]
    public async Task An_error_is_marked_in_the_text_that_the_preprocessor_has_made()
    {
        await Open(Scratch.Write("M.pli", """
            %DECLARE top CHARACTER; %top = '1 + 1 + 1';
            m: PROCEDURE OPTIONS (MAIN);
              DECLARE (n, zero) FIXED BINARY (31) INITIAL (0);
              n = top;
              n = MOD(n, zero);
            END m;
            """));

        await Expect(Page.Locator(".line:has(+ .message.error)")).ToHaveTextAsync("n = MOD(n, zero);");
    }

    [PeerFact(Chromium.Peer)]
    public async Task Each_call_has_a_frame_with_its_static_link_and_its_references()
    {
        await Open(Scratch.Write("M.mod", Calls));
        await Show("Run");
        await Token(7, "total").ClickAsync();

        await Expect(Page.Locator(".box h4")).ToContainTextAsync(["Globals", "Outer", "Down", "Down"]);
        await Expect(Page.Locator(".box:not(:first-child) tr")).ToHaveTextAsync(
            ["totalrow[2] = 0", "static linkOuter", "n1", "static linkOuter", "n0"]);
        await Expect(Page.Locator(".board .arrows > .back")).ToHaveCountAsync(2);
        await Expect(Page.Locator(".board .arrows > .forward")).ToHaveCountAsync(1);
        await Token(15, "small").ClickAsync();
        await Press([.. Enumerable.Repeat("ArrowRight", 6)]);
        await Expect(Page.Locator(".stack .chip")).ToHaveTextAsync(["small", "FALSE"]);
        await Press("ArrowRight");
        await Expect(Page.Locator(".stack .chip")).ToHaveTextAsync(["small", "TRUE"]);
    }

    [PeerFact(Chromium.Peer)]
    public async Task The_run_steps_into_and_over_calls_and_keeps_its_place()
    {
        await Open(Scratch.Write("M.mod", Calls));
        await Page.Locator("#phases button").Last.ClickAsync();

        await Press("s", "ArrowRight");
        await Expect(Current.First).ToHaveTextAsync("Outer");
        await Press("ArrowRight");
        await Expect(Current.First).ToHaveTextAsync("Down");
        await Press("ArrowLeft", "o", "3", "8");
        await Expect(Current.First).ToHaveTextAsync("small");
        await Expect(Page.Locator(".variables tr").First).ToHaveTextAsync("row[4, 9, 0]");
    }
}
