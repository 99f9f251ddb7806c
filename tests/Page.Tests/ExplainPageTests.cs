using System.Collections.Concurrent;
using System.Text.RegularExpressions;
using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace MiniCompiler.Page.Tests;

/// <summary>The explain page in a real browser. A console error or a load from outside fails any test.</summary>
public sealed class ExplainPageTests(Chromium chromium) : IClassFixture<Chromium>, IAsyncLifetime, IDisposable
{
    private readonly Scratch scratch = new();
    private readonly ConcurrentQueue<string> complaints = [];
    private IPage page = null!;

    private ILocator Chosen => page.Locator("#content .chosen");

    public async Task InitializeAsync()
    {
        page = await chromium.NewPage();
        page.PageError += (_, error) => complaints.Enqueue(error);
        page.Dialog += (_, dialog) => complaints.Enqueue($"a dialog: {dialog.Message}");
        page.Console += (_, message) => complaints.Enqueue(message.Text);
        page.Request += (_, request) =>
        {
            if (!request.IsNavigationRequest)
                complaints.Enqueue($"a request for {request.Url}");
        };
    }

    public async Task DisposeAsync()
    {
        await page.CloseAsync();
        Assert.Empty(complaints);
    }

    public void Dispose() => scratch.Dispose();

    [PeerFact(Chromium.Peer)]
    public async Task One_expression_can_be_followed_from_its_characters_to_its_bytes()
    {
        await OpenExample("Squares");
        await Show("Syntax");
        await Token("*").ClickAsync();

        await Expect(page.Locator("#source .chosen")).ToHaveTextAsync(["i", " ", "*", " ", "i"]);
        await Expect(Chosen.First).ToContainTextAsync("Binary *");
        await Expect(page.Locator(".diagram svg")).ToContainTextAsync("MulOperator");
        await Show("Lexemes", "Lexeme string");
        await Expect(Chosen).ToHaveTextAsync(
            [new Regex(@"^IDN\(\d+\)i$"), new(@"^TRM\(\d+\)\*$"), new(@"^IDN\(\d+\)i$")]);
        await Show("Lexemes", "Three tables");
        await Expect(Chosen).ToHaveTextAsync([new Regex(@"^\d+\*$"), new(@"^\d+i$")]);
        await Show("Semantics", "Scopes");
        await Expect(Chosen).ToHaveTextAsync([new Regex("^ivariable")]);
        await Show("Storage", "Globals");
        await Expect(Chosen.Locator("b")).ToHaveTextAsync(["i"]);
        await Show("Semantics", "Attributes");
        await Expect(Chosen.First).ToContainTextAsync("INTEGER");
        await Show("Semantics", "POLIZ");
        await Expect(Chosen).ToHaveTextAsync([new Regex(@"^\d+i$"), new(@"^\d+i$"), new(@"^\d+\*$")]);
        await Show("Optimiser", "Flow graph");
        await Expect(Chosen).ToContainTextAsync(["*,i,i,M"]);
        await Show("Assembly", "-O0");
        await Expect(Chosen.Filter(new() { HasText = "imul" })).ToContainTextAsync("0F AF");
    }

    [PeerFact(Chromium.Peer)]
    public async Task Pointing_at_either_side_lights_the_other()
    {
        await OpenExample("Squares");

        await Token("FOR").HoverAsync();
        await Expect(page.Locator("#content .pointed")).ToHaveTextAsync(new Regex(@"^TRM\(\d+\)FOR$"));
        await page.Locator(".chip", new() { HasText = "BEGIN" }).HoverAsync();
        await Expect(page.Locator("#source .pointed")).ToHaveTextAsync("BEGIN");
    }

    [PeerFact(Chromium.Peer)]
    public async Task A_use_that_makes_no_code_still_leads_to_its_declaration()
    {
        await Open(scratch.Write("P.mod", "MODULE P; CONST size = 2; VAR a: ARRAY [1..size] OF CHAR; END P."));
        await Show("Semantics", "Scopes");

        await Token("size").Last.ClickAsync();

        await Expect(Chosen).ToContainTextAsync("size");
    }

    [PeerFact(Chromium.Peer)]
    public async Task The_keyboard_chooses_tokens_and_phases()
    {
        await OpenExample("Squares");
        await page.FocusAsync("#source");

        await Press("ArrowRight", "ArrowRight");
        await Expect(page.Locator(".walk .edge")).ToHaveTextAsync(["start", "S", "q", "u", "a", "r", "e", "s"]);
        await Press("2");
        await Expect(page.Locator("#phases [aria-selected=true]")).ToContainTextAsync("Syntax");
        await page.FocusAsync("#content");
        await Press("Escape", "ArrowDown", "ArrowLeft");
        await Expect(page.Locator(".node")).ToHaveTextAsync(["ProgramModule Squares"]);
    }

    [PeerFact(Chromium.Peer)]
    public async Task The_stack_machine_holds_an_operator_until_its_operands_are_out()
    {
        await OpenExample("Squares");
        await Token("*").ClickAsync();
        await Show("Semantics", "Stack");

        await Expect(page.Locator(".stack .chip").Last).ToHaveTextAsync("*");
        await Press("ArrowRight", "ArrowRight");
        await Expect(page.Locator(".fresh")).ToHaveTextAsync([new Regex(@"\*$"), new(":=$")]);
    }

    [PeerFact(Chromium.Peer)]
    public async Task The_run_steps_forwards_and_backwards()
    {
        await OpenExample("Euclid", "--input", scratch.Write("input", "12 18\n"));
        await Show("Run");
        var divisor = page.Locator(".variables tr", new() { HasText = "divisor" }).Locator("td").Last;

        await Click("Last");
        await Expect(page.Locator(".printed")).ToHaveTextAsync("12/18 = 2/3");
        await Expect(divisor).ToHaveTextAsync("6");
        await Expect(page.Locator(".ending")).ToContainTextAsync("has ended");
        await Click("First");
        await Expect(page.Locator(".printed")).ToBeEmptyAsync();
        await Expect(divisor).ToHaveTextAsync("0");
        await Expect(page.Locator(".stack .chip")).ToHaveTextAsync(["numerator"]);
        await Click("Step");
        await Expect(page.Locator(".variables tr.fresh")).ToHaveTextAsync("numerator12");
        await Click("Back");
        await Expect(page.Locator("output")).ToContainTextAsync("step 1 of");
    }

    [PeerFact(Chromium.Peer)]
    public async Task The_run_shows_whole_values_however_they_were_changed()
    {
        await Open(scratch.Write("M.mod", """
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

        await Expect(page.Locator(".variables tr")).ToContainTextAsync(
            ["items[0, 0, 7]", "row[0, 0, 7]", "name\"Ada\"", "list→{key: 5, next: NIL}", "…}}"]);
    }

    [PeerFact(Chromium.Peer)]
    public async Task Every_view_of_a_PLI_program_is_there()
    {
        await Open(Repository.PathOf("examples/Marks.pli"), 0, "--input", Repository.PathOf("examples/Marks.in"));
        await VisitEveryView();
        await Click("Last");

        await Expect(page.Locator(".variables")).ToContainTextAsync("spare{name: \"Grace\", mark: [5, 5, 5]}");
    }

    [PeerFact(Chromium.Peer)]
    public async Task Both_levels_of_code_scroll_to_what_is_chosen()
    {
        await OpenExample("QuickSort");
        await Show("Code", "-O0 beside -O2");
        await Token("<=").ClickAsync();

        await Expect(page.Locator(".panes > :first-child .chosen").First).ToBeInViewportAsync();
        await Expect(page.Locator(".panes > :last-child .chosen").First).ToBeInViewportAsync();
    }

    [PeerFact(Chromium.Peer)]
    public async Task An_endless_program_gives_its_first_steps_and_says_so()
    {
        await RunToTheEnd("LOOP n := 1 - n END");

        await Expect(page.Locator(".ending")).ToContainTextAsync(new Regex("first 5,000 steps.*still running"));
        await Expect(page.Locator("output")).ToHaveTextAsync("step 5000 of 5000");
    }

    [PeerFact(Chromium.Peer)]
    public async Task A_run_time_error_is_the_last_step()
    {
        await RunToTheEnd("n := 7 DIV n");

        await Expect(page.Locator(".ending")).ToContainTextAsync(new Regex(@"M\.mod:1:\d+: runtime error: division"));
        await Expect(page.Locator(".poliz .current")).ToContainTextAsync("DIV");
    }

    [PeerFact(Chromium.Peer)]
    public async Task A_program_with_errors_shows_them_at_their_places_and_the_phases_that_it_reached()
    {
        var source = scratch.Write("M.mod", "MODULE M;\nVAR n: INTEGER;\nBEGIN\n  n := total;\n  n = 2\nEND M.");
        await Open(source, status: 1);

        await Expect(page.Locator("#source .has-error")).ToHaveTextAsync(["total", "="]);
        await Expect(page.Locator(".line:has(.has-error) + .message.error")).ToHaveCountAsync(2);
        await Expect(page.Locator(".report").First).ToContainTextAsync("M.mod:4:8: error:");
        await Expect(page.Locator(".unreached")).ToHaveTextAsync(["4", "5", "6", "7", "▶"]);
        await VisitEveryView();
    }

    [PeerFact(Chromium.Peer)]
    public async Task Source_text_stays_text()
    {
        const string Text = "</script><script>alert(1)</script><!-- <img src=x onerror=alert(2)> /* script */ &lt;";
        var source = $"MODULE M; (* {Text} *)\nIMPORT InOut;\nBEGIN InOut.WriteString('{Text}') END M.";
        await Open(scratch.Write("M&m's.mod", source));

        await Expect(page.Locator(".line")).ToHaveTextAsync(source.Split('\n'));
        await VisitEveryView();
        await Click("Last");
        await Expect(page.Locator(".printed")).ToHaveTextAsync(Text);
        await Expect(page.Locator("img")).ToHaveCountAsync(0);
    }

    [PeerFact(Chromium.Peer)]
    public async Task A_long_program_comes_compressed_and_is_shown_a_procedure_at_a_time()
    {
        var numbers = Enumerable.Range(1, 200).ToList();
        var filling = string.Concat(Enumerable.Repeat("  INC(n);\n", 6));
        var procedures = numbers.Select(n => $"PROCEDURE P{n};\nBEGIN\n{filling}  n := n MOD {n + 1000}\nEND P{n};\n");
        await Open(scratch.Write("M.mod", $"""
            MODULE M; VAR n: INTEGER;
            {string.Concat(procedures)}BEGIN n := 0; {string.Join("; ", numbers.Select(n => $"P{n}"))} END M.
            """));

        Assert.StartsWith("\"", await page.Locator("#data").TextContentAsync());
        await Token("1150").ClickAsync();
        await Expect(Chosen).ToContainTextAsync("1150");
        await Show("Semantics", "POLIZ");
        await Expect(page.Locator("#procedure")).ToHaveValueAsync("M.P150");
        await Expect(Chosen).ToContainTextAsync("1150");
    }

    [PeerFact(Chromium.Peer)]
    public async Task Every_view_of_two_modules_fits_a_phone_in_the_dark()
    {
        await page.SetViewportSizeAsync(375, 667);
        await page.EmulateMediaAsync(new() { ColorScheme = ColorScheme.Dark });
        await OpenExample("Knight");

        await VisitEveryView();
        await Show("Semantics", "POLIZ");
        await page.SelectOptionAsync("#procedure", "Queues.Take");
        await Expect(page.Locator("#file")).ToHaveValueAsync("Queues.mod");
        await Expect(page.Locator("body")).ToHaveCSSAsync("background-color", "rgb(22, 25, 31)");
        await page.ClickAsync("#theme");
        await Expect(page.Locator("body")).ToHaveCSSAsync("background-color", "rgb(255, 255, 255)");
    }

    private Task OpenExample(string name, params string[] options) =>
        Open(Repository.PathOf($"examples/{name}.mod"), 0, options);

    private async Task Open(string source, int status = 0, params string[] options)
    {
        var path = scratch.PathOf("page.html");
        var outcome = Minic.Run(["explain", source, "--target", "linux-x64", "-o", path, .. options]);
        Assert.True(outcome.Status == status, outcome.Error);
        await page.GotoAsync(new Uri(path).AbsoluteUri);
        await page.WaitForSelectorAsync("#phases button");
    }

    private async Task RunToTheEnd(string statement)
    {
        await Open(scratch.Write("M.mod", $"MODULE M; VAR n: INTEGER; BEGIN n := 0; {statement} END M."));
        await Show("Run");
        await Click("Last");
    }

    private async Task VisitEveryView()
    {
        foreach (var phase in await page.Locator("#phases button").AllAsync())
        {
            await phase.ClickAsync();
            foreach (var view in await page.Locator("#views button").AllAsync())
            {
                await view.ClickAsync();
                await Expect(page.Locator("#content")).Not.ToBeEmptyAsync();
                Assert.True(await page.EvaluateAsync<bool>("document.documentElement.scrollWidth <= innerWidth"));
            }
        }
    }

    private async Task Show(string phase, string? view = null)
    {
        await page.Locator("#phases button", new() { HasText = phase }).ClickAsync();
        if (view is not null)
            await page.Locator("#views").GetByText(view, new() { Exact = true }).ClickAsync();
        await page.FocusAsync("#content");
    }

    private ILocator Token(string text) => page.Locator("#source").GetByText(text, new() { Exact = true });

    private Task Click(string button) =>
        page.GetByRole(AriaRole.Button, new() { Name = button, Exact = true }).ClickAsync();

    private async Task Press(params string[] keys)
    {
        foreach (var key in keys)
            await page.Keyboard.PressAsync(key);
    }
}
