using System.Collections.Concurrent;
using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace MiniCompiler.Page.Tests;

/// <summary>The pages of <c>-o NAME.html</c> in a real browser. A script's error or a load fails any test.</summary>
public sealed class SteppingPageTests(Chromium chromium) : IClassFixture<Chromium>, IDisposable
{
    private const string Sums = "E -> E + T | T\nT -> a\n";
    private const string EndsInAB = "S -> a S | b S | a A\nA -> b\n";

    private readonly Scratch scratch = new();
    private readonly ConcurrentQueue<string> complaints = [];
    private IPage page = null!;

    private ILocator Current => page.Locator("#blocks .current");

    public void Dispose()
    {
        scratch.Dispose();
        Assert.Empty(complaints);
    }

    [PeerFact(Chromium.Peer)]
    public async Task A_run_goes_forwards_and_backwards_by_buttons_keys_and_slider()
    {
        await Open("automaton", scratch.Write("a.txt", EndsInAB), "--run", "ab");
        await Expect(page.Locator("#count")).ToHaveTextAsync("1 of 4");
        await page.ClickAsync("#next");
        Assert.Equal(["A", "S", "a", "a,b"], await Lit());
        await Expect(Cells("Input", ".lit")).ToHaveTextAsync(["a"]);
        await Press("ArrowLeft");
        Assert.Equal(["S"], await Lit());
        await page.FillAsync("#slider", "3");
        await Expect(Current).ToContainTextAsync("Accepted.");
    }

    [PeerFact(Chromium.Peer)]
    public async Task Subsets_go_cell_by_cell_and_the_blocks_of_a_partition_have_colours()
    {
        await Open("automaton", scratch.Write("a.txt", EndsInAB), "--to", "min");
        await Press("ArrowRight");
        await Expect(Current).ToHaveTextAsync("{S,A}");
        Assert.Equal(["A", "S", "a", "a", "a,b", "{S,A}"], await Lit());

        await page.Locator("section:has(> h2:text-is('Partitions')) tbody tr").First.ClickAsync();
        var colours = await page.Locator("rect.grouped")
            .EvaluateAllAsync<string[]>("boxes => boxes.map(box => getComputedStyle(box).fill)");
        Assert.Equal(2, colours.Distinct().Count());
    }

    [PeerFact(Chromium.Peer)]
    public async Task A_reduction_lights_its_node_and_an_expansion_too()
    {
        foreach (var method in (string[])["slr", "wirth", "floyd"])
        {
            await Open("grammar", "parse", scratch.Write("g.txt", Sums), "a+a", "--method", method);
            await page.Locator("tr", new() { HasText = "reduce by 1" }).ClickAsync();
            Assert.Equal(["+", "E", "E", "T"], await Lit());
        }
        await Open("grammar", "parse", scratch.Write("g.txt", "S -> a S b | c\n"), "acb", "--method", "ll");
        await Press("ArrowRight", "ArrowRight");
        Assert.Equal(["S", "c"], await Lit());
        await Expect(Cells("Stack")).ToHaveTextAsync(["S", "b"]);
    }

    [PeerFact(Chromium.Peer)]
    public async Task A_cell_of_CYK_shows_its_substring_and_its_parts()
    {
        var grammar = scratch.Write("g.txt", "S -> A B\nA -> a\nB -> b\n");
        await Open("grammar", "parse", grammar, "ab", "--method", "cyk");
        await Press("ArrowRight", "ArrowRight");
        await Expect(Current).ToHaveTextAsync("{S}");
        await Expect(page.Locator(".pointed")).ToHaveTextAsync(["{A}", "{B}"]);
        await Expect(Cells("Word", ".lit")).ToHaveTextAsync(["a", "b"]);
    }

    [PeerFact(Chromium.Peer)]
    public async Task Machines_and_labs_light_a_state_and_one_move()
    {
        await Open("automaton", Repository.PathOf("examples/workbench/anbn.txt"), "--run", "aabb");
        Assert.Equal(2, (await Lit()).Length);
        await Open("automaton", Repository.PathOf("examples/workbench/increment.txt"), "--run", "1011");
        await Press("ArrowRight");
        Assert.Equal(2, (await Lit()).Length);
        await Expect(Cells("Tape", ".lit")).ToHaveTextAsync(["0"]);
        await Open("lab", "6", Repository.PathOf("examples/labs/lab6.txt"));
        Assert.Contains(await Current.Locator("td").Nth(1).InnerTextAsync(), await Lit());
    }

    [PeerFact(Chromium.Peer)]
    public async Task Translate_shows_the_stack_and_the_output_so_far()
    {
        await Open("translate", "a+b*c");
        await Press("ArrowRight");
        await Expect(Cells("Stack")).ToHaveTextAsync(["+", "*"]);
        await Expect(Cells("Output")).ToHaveTextAsync(["a", "b"]);
    }

    [PeerFact(Chromium.Peer)]
    public async Task Markup_in_a_grammar_stays_text_in_either_theme()
    {
        const string Markup = "</script><img/src=x>";
        await Open("grammar", "parse", scratch.Write("g.txt", $"S -> '{Markup}' S | end\n"), $"{Markup} end");
        await Expect(page.Locator("svg")).ToContainTextAsync(Markup);
        await Expect(page.Locator("img")).ToHaveCountAsync(0);

        var light = await Ink();
        await page.ClickAsync("#theme");
        Assert.NotEqual(light, await Ink());

        Task<string> Ink() => page.Locator("svg text").First.EvaluateAsync<string>("it => getComputedStyle(it).fill");
    }

    private async Task Open(params string[] arguments)
    {
        var path = scratch.PathOf($"{Guid.NewGuid()}.html");
        var outcome = Minic.Run([.. arguments, "-o", path]);
        Assert.True(outcome.Status == 0, outcome.Error);
        page = await chromium.NewPage();
        page.PageError += (_, error) => complaints.Enqueue(error);
        page.Console += (_, message) => complaints.Enqueue(message.Text);
        await page.GotoAsync(new Uri(path).AbsoluteUri);
        await Expect(Current).ToHaveCountAsync(1);
        Assert.True(await page.EvaluateAsync<bool>(
            "document.documentElement.scrollWidth <= innerWidth && document.body.scrollHeight <= innerHeight"));
    }

    private async Task<string[]> Lit() =>
        [.. (await page.Locator("svg text.lit").AllTextContentsAsync()).Order(StringComparer.Ordinal)];

    private ILocator Cells(string strip, string which = "span") => page.Locator($"[data-title='{strip}'] {which}");

    private async Task Press(params string[] keys)
    {
        foreach (var key in keys)
            await page.Keyboard.PressAsync(key);
    }
}
