using System.Collections.Concurrent;
using Microsoft.Playwright;

namespace MiniCompiler.Page.Tests;

/// <summary>The explain page in a real browser. A console error or a load from outside fails any test.</summary>
[Collection(nameof(Chromium))]
public abstract class PageTest(Chromium chromium) : IAsyncLifetime, IDisposable
{
    private const string SurveyPath = "tests/Page.Tests/survey.js";

    private readonly ConcurrentQueue<string> complaints = [];

    private protected Scratch Scratch { get; } = new();

    private protected IPage Page { get; private set; } = null!;

    private protected ILocator Chosen => Page.Locator("#content .chosen");

    public async Task InitializeAsync()
    {
        Page = await chromium.NewPage();
        Page.PageError += (_, error) => complaints.Enqueue(error);
        Page.Dialog += (_, dialog) => complaints.Enqueue($"a dialog: {dialog.Message}");
        Page.Console += (_, message) => complaints.Enqueue(message.Text);
        Page.Request += (_, request) =>
        {
            if (!request.IsNavigationRequest)
                complaints.Enqueue($"a request for {request.Url}");
        };
    }

    public async Task DisposeAsync()
    {
        await Page.CloseAsync();
        Assert.Empty(complaints);
    }

    public void Dispose()
    {
        Scratch.Dispose();
        GC.SuppressFinalize(this);
    }

    private protected Task<string> OpenExample(string name, params string[] options) =>
        Open(Repository.PathOf($"examples/{name}.mod"), 0, options);

    /// <returns>What minic has said on stderr.</returns>
    private protected async Task<string> Open(string source, int status = 0, params string[] options)
    {
        var path = Scratch.PathOf("page.html");
        var outcome = Minic.Run(["explain", source, "--target", "linux-x64", "-o", path, .. options]);
        Assert.True(outcome.Status == status, outcome.Error);
        await Page.GotoAsync(new Uri(path).AbsoluteUri);
        await Page.WaitForSelectorAsync("#phases button");
        return outcome.Error;
    }

    private protected async Task RunToTheEnd(string statement)
    {
        await Open(Scratch.Write("M.mod", $"MODULE M; VAR n: INTEGER; BEGIN n := 0; {statement} END M."));
        await Show("Run");
        await Click("Last");
    }

    /// <summary>Runs a function of survey.js, which loops inside the page.</summary>
    private protected Task<T> Survey<T>(string call) =>
        Page.EvaluateAsync<T>($"() => {{ {File.ReadAllText(Repository.PathOf(SurveyPath))}; return {call}; }}");

    private protected async Task VisitEveryView() =>
        Assert.Empty(await Survey<string[]>("surveyLayout({ mayScroll: true })"));

    private protected async Task Show(string phase, string? view = null)
    {
        await Page.Locator("#phases button", new() { HasText = phase }).ClickAsync();
        if (view is not null)
            await Page.Locator("#views").GetByText(view, new() { Exact = true }).ClickAsync();
        await Page.FocusAsync("#content");
    }

    private protected ILocator Token(string text) => Page.Locator("#source").GetByText(text, new() { Exact = true });

    private protected ILocator Token(int line, string text) =>
        Page.Locator(".line").Nth(line - 1).GetByText(text, new() { Exact = true });

    private protected Task Click(string button) =>
        Page.GetByRole(AriaRole.Button, new() { Name = button, Exact = true }).ClickAsync();

    private protected async Task Press(params string[] keys)
    {
        foreach (var key in keys)
            await Page.Keyboard.PressAsync(key);
    }
}
