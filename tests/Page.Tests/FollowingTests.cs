using System.Text.RegularExpressions;
using static Microsoft.Playwright.Assertions;

namespace MiniCompiler.Page.Tests;

/// <summary>Following an expression through the optimiser, and the survey of every example.</summary>
public sealed class FollowingTests(Chromium chromium) : PageTest(chromium)
{
    private const string Scores = """
        MODULE M; FROM InOut IMPORT ReadInt, WriteInt;
        VAR a: ARRAY [1..5] OF INTEGER; n, i, sum, spare: INTEGER;
        PROCEDURE Scaled(x, k: INTEGER): INTEGER;
        BEGIN RETURN x * k + 2 * 3
        END Scaled;
        BEGIN
          ReadInt(n); sum := 0;
          FOR i := 1 TO n DO
            ReadInt(a[i]);
            sum := sum + Scaled(a[i], i) * 4
          END;
          WriteInt(sum * 1, 5)
        END M.
        """;

    [PeerFact(Chromium.Peer)]
    public async Task In_every_example_each_view_fits_and_each_operator_lights_its_own_code()
    {
        var programs = Directory.GetFiles(Repository.PathOf("examples"), "*.out")
            .Select(path => Path.ChangeExtension(path, File.Exists(Path.ChangeExtension(path, "mod")) ? "mod" : "pli"));
        List<string> faults = [];
        var followed = 0;
        foreach (var program in programs.Append(Scratch.Write("M.mod", Scores)))
        {
            var input = Path.ChangeExtension(program, "in");
            await Open(program, 0, File.Exists(input) ? ["--input", input] : []);
            var found = await Survey<string[]>("[...surveyLayout(), ...surveyOperators()]");
            faults.AddRange(found.Select(fault => $"{Path.GetFileName(program)}: {fault}"));
            followed += await Page.EvaluateAsync<int>("window.followedToBytes");
        }

        Assert.True(faults.Count == 0, string.Join('\n', faults));
        Assert.InRange(followed, 150, int.MaxValue);
    }

    [PeerFact(Chromium.Peer)]
    public async Task An_expression_leads_to_its_bytes_or_to_the_reason_why_it_has_none()
    {
        await Open(Scratch.Write("M.mod", Scores));
        var why = Page.Locator("#why");

        await Token(10, "+").ClickAsync();
        await Expect(Page.Locator("#source .chosen").First).ToHaveTextAsync("sum");
        await Expect(Page.Locator(".walk .edge")).ToHaveTextAsync(["start", "+"]);
        await Show("Assembly", "-O2");
        await Token(10, "[").ClickAsync();
        await Expect(Chosen.First).ToContainTextAsync("[M.a+");
        await Token(12, "*").ClickAsync();
        await Expect(why).ToContainTextAsync("The pass “fold” has removed *,");
        await Expect(Chosen).ToHaveCountAsync(0);
        await Token(4, "*").Last.ClickAsync();
        await Expect(why).ToContainTextAsync("the constant 6");
        await Token(4, "*").First.ClickAsync();
        await Expect(Page.Locator("#procedure")).ToHaveValueAsync("M.Scaled");
        await Expect(Chosen.Filter(new() { HasText = "imul" })).ToContainTextAsync("0F AF");

        await Page.SelectOptionAsync("#procedure", "M");
        await Chosen.First.ClickAsync();
        await Expect(Page.Locator("#procedure")).ToHaveValueAsync("M");
        await Show("Semantics", "POLIZ");
        await Expect(Chosen).ToContainTextAsync(["x", "k", "*"]);
    }

    [PeerFact(Chromium.Peer)]
    public async Task The_back_end_speaks_of_the_students_names_and_not_the_librarys()
    {
        await Open(Scratch.Write("M.mod", Scores));
        var content = Page.Locator("#content");

        await Token(9, "(").ClickAsync();
        foreach (var (phase, view) in new[] { ("Optimiser", "Result"), ("Assembly", "-O2"), ("Code", "Registers") })
        {
            await Show(phase, view);
            await Expect(Chosen.Filter(new() { HasText = "ReadInt, from the library" }).First).ToBeVisibleAsync();
            await Expect(content).Not.ToContainTextAsync(new Regex("SkipSpace|magnitude"));
        }
        await Expect(Page.Locator(".bar").GetByText("sum", new() { Exact = true }).First).ToBeVisibleAsync();
        await Show("Storage", "Globals");
        await Expect(content.Locator("tbody tr")).ToContainTextAsync(
            [new Regex("^iINTEGERin r"), new("^sumINTEGERin r"), new("^spareINTEGERgone")]);
    }
}
