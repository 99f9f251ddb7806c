using Microsoft.Playwright;

namespace MiniCompiler.Page.Tests;

/// <summary>The Chromium on the PATH, started when the first test needs it.</summary>
public sealed class Chromium : IAsyncLifetime
{
    public const string Peer = "chromium";

    private IPlaywright? playwright;
    private IBrowser? browser;

    public async Task<IPage> NewPage()
    {
        playwright ??= await Playwright.CreateAsync();
        browser ??= await playwright.Chromium.LaunchAsync(new()
        {
            ExecutablePath = Peers.Find(Peer) ?? throw new FileNotFoundException($"{Peer} is not on the PATH"),
        });
        return await browser.NewPageAsync(new() { ViewportSize = new() { Width = 1280, Height = 720 } });
    }

    public Task InitializeAsync() => Task.CompletedTask;

    public async Task DisposeAsync()
    {
        if (browser is not null)
            await browser.DisposeAsync();
        playwright?.Dispose();
    }
}

/// <summary>All tests share one browser.</summary>
[CollectionDefinition(nameof(Chromium))]
public sealed class SharedChromium : ICollectionFixture<Chromium>;
