using System.Text.RegularExpressions;
using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace MiniCompiler.Page.Tests;

/// <summary>The frame of the page, and each phase.</summary>
public sealed class ExplainPageTests(Chromium chromium) : PageTest(chromium)
{
    [PeerFact(Chromium.Peer)]
    public async Task One_expression_can_be_followed_from_its_characters_to_its_bytes()
    {
        await OpenExample("Squares");
        await Show("Syntax");
        await Token("*").ClickAsync();

        await Expect(Page.Locator("#source .chosen")).ToHaveTextAsync(["i", " ", "*", " ", "i"]);
        await Expect(Chosen.First).ToContainTextAsync("Binary *");
        await Expect(Page.Locator(".diagram svg")).ToContainTextAsync("MulOperator");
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
        await Expect(Page.Locator("#content .pointed")).ToHaveTextAsync(new Regex(@"^TRM\(\d+\)FOR$"));
        await Page.Locator(".chip", new() { HasText = "BEGIN" }).HoverAsync();
        await Expect(Page.Locator("#source .pointed")).ToHaveTextAsync("BEGIN");
    }

    [PeerFact(Chromium.Peer)]
    public async Task A_use_that_makes_no_code_still_leads_to_its_declaration()
    {
        await Open(Scratch.Write("P.mod", "MODULE P; CONST size = 2; VAR a: ARRAY [1..size] OF CHAR; END P."));
        await Show("Semantics", "Scopes");

        await Token("size").Last.ClickAsync();

        await Expect(Chosen).ToContainTextAsync("size");
    }

    [PeerFact(Chromium.Peer)]
    public async Task The_keyboard_chooses_tokens_and_phases()
    {
        await OpenExample("Squares");
        await Page.FocusAsync("#source");

        await Press("ArrowRight", "ArrowRight");
        await Expect(Page.Locator(".walk .edge")).ToHaveTextAsync(["start", "S", "q", "u", "a", "r", "e", "s"]);
        await Press("2");
        await Expect(Page.Locator("#phases [aria-selected=true]")).ToContainTextAsync("Syntax");
        await Page.FocusAsync("#content");
        await Press("Escape", "ArrowDown", "ArrowLeft");
        await Expect(Page.Locator(".node")).ToHaveTextAsync(["ProgramModule Squares"]);
    }

    [PeerFact(Chromium.Peer)]
    public async Task The_stack_machine_holds_an_operator_until_its_operands_are_out()
    {
        await OpenExample("Squares");
        await Token("*").ClickAsync();
        await Show("Semantics", "Stack");

        await Expect(Page.Locator(".registers .current")).ToHaveTextAsync("i");
        await Press("ArrowRight");
        await Expect(Page.Locator(".stack .chip").Last).ToHaveTextAsync("*");
        await Press("ArrowRight", "ArrowRight");
        await Expect(Page.Locator(".fresh")).ToHaveTextAsync([new Regex(@"\*$"), new(":=$")]);
    }

    [PeerFact(Chromium.Peer)]
    public async Task Every_view_of_a_PLI_program_is_there()
    {
        await Open(Repository.PathOf("examples/Marks.pli"), 0, "--input", Repository.PathOf("examples/Marks.in"));
        await VisitEveryView();
        await Click("Last");

        await Expect(Page.Locator(".variables").First).ToContainTextAsync("spare{name: \"Grace\", mark: [5, 5, 5]}");
    }

    [PeerFact(Chromium.Peer)]
    public async Task Both_levels_of_code_scroll_to_what_is_chosen()
    {
        await OpenExample("QuickSort");
        await Show("Code", "-O0 beside -O2");
        await Token("<=").ClickAsync();

        await Expect(Page.Locator(".panes > :first-child .chosen").First).ToBeInViewportAsync();
        await Expect(Page.Locator(".panes > :last-child .chosen").First).ToBeInViewportAsync();
    }

    [PeerFact(Chromium.Peer)]
    public async Task A_program_with_errors_shows_them_at_their_places_and_the_phases_that_it_reached()
    {
        var source = Scratch.Write("M.mod", "MODULE M;\nVAR n: INTEGER;\nBEGIN\n  n := total;\n  n = 2\nEND M.");
        await Open(source, status: 1);

        await Expect(Page.Locator("#source .has-error")).ToHaveTextAsync(["total", "="]);
        await Expect(Page.Locator(".line:has(.has-error) + .message.error")).ToHaveCountAsync(2);
        await Expect(Page.Locator("#phases [aria-selected=true]")).ToContainTextAsync("Syntax");
        await Show("Optimiser");
        await Expect(Page.Locator(".report").First).ToContainTextAsync("M.mod:4:8: error:");
        await Expect(Page.Locator(".unreached")).ToHaveTextAsync(["4", "5", "6", "7", "▶"]);
        await VisitEveryView();
    }

    [PeerFact(Chromium.Peer)]
    public async Task Source_text_stays_text()
    {
        const string Text = "</script><script>alert(1)</script><!-- <img src=x onerror=alert(2)> /* script */ &lt;";
        var source = $"MODULE M; (* {Text} *)\nIMPORT InOut;\nBEGIN InOut.WriteString('{Text}') END M.";
        await Open(Scratch.Write("M&m's.mod", source));

        await Expect(Page.Locator(".line")).ToHaveTextAsync(source.Split('\n'));
        await VisitEveryView();
        await Click("Last");
        await Expect(Page.Locator(".printed")).ToHaveTextAsync(Text);
        await Expect(Page.Locator("img")).ToHaveCountAsync(0);
    }

    [PeerFact(Chromium.Peer)]
    public async Task A_long_program_comes_compressed_and_is_shown_a_procedure_at_a_time()
    {
        var numbers = Enumerable.Range(1, 200).ToList();
        var filling = string.Concat(Enumerable.Repeat("  INC(n);\n", 6));
        var procedures = numbers.Select(n => $"PROCEDURE P{n};\nBEGIN\n{filling}  n := n MOD {n + 1000}\nEND P{n};\n");
        await Open(Scratch.Write("M.mod", $"""
            MODULE M; VAR n: INTEGER;
            {string.Concat(procedures)}BEGIN n := 0; {string.Join("; ", numbers.Select(n => $"P{n}"))} END M.
            """));

        Assert.StartsWith("\"", await Page.Locator("#data").TextContentAsync());
        await Token("1150").ClickAsync();
        await Expect(Chosen).ToContainTextAsync("1150");
        await Show("Semantics", "POLIZ");
        await Expect(Page.Locator("#procedure")).ToHaveValueAsync("M.P150");
        await Expect(Chosen).ToContainTextAsync("1150");
    }

    [PeerFact(Chromium.Peer)]
    public async Task Every_view_of_two_modules_fits_a_phone_in_the_dark()
    {
        await Page.SetViewportSizeAsync(375, 667);
        await Page.EmulateMediaAsync(new() { ColorScheme = ColorScheme.Dark });
        await OpenExample("Knight");

        await VisitEveryView();
        await Show("Semantics", "POLIZ");
        await Page.SelectOptionAsync("#procedure", "Queues.Take");
        await Expect(Page.Locator("#file")).ToHaveValueAsync("Queues.mod");
        await Expect(Page.Locator("body")).ToHaveCSSAsync("background-color", "rgb(22, 25, 31)");
        await Page.ClickAsync("#theme");
        await Expect(Page.Locator("body")).ToHaveCSSAsync("background-color", "rgb(255, 255, 255)");
        await Page.ReloadAsync();
        await Expect(Page.Locator("body")).ToHaveCSSAsync("background-color", "rgb(255, 255, 255)");
        var tab = (await Page.Locator("#phases button").First.BoundingBoxAsync())!;
        Assert.True(tab is { Width: >= 40, Height: >= 40 });
    }

    [PeerFact(Chromium.Peer)]
    public async Task Keys_work_in_the_procedure_box_and_set_the_page_up_for_a_lecture()
    {
        await OpenExample("Euclid");
        await Show("Semantics", "POLIZ");
        await Page.FocusAsync("#procedure");
        var before = (await Page.Locator("h1").BoundingBoxAsync())!;

        await Press("6", "l", "h");
        await Expect(Page.Locator("#phases [aria-selected=true]")).ToContainTextAsync("Code");
        await Expect(Page.Locator("#source")).ToBeHiddenAsync();
        Assert.True((await Page.Locator("h1").BoundingBoxAsync())!.Width > 1.3 * before.Width);
        Assert.Empty(await Survey<string[]>("surveyLayout()"));
    }
}
