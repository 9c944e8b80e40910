using System.Diagnostics;
using System.Reflection;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.Extensions.FileProviders;
using Microsoft.Extensions.Logging;

namespace AdjacentProducts.Web.Tests;

/// <summary>The published folder on a plain static host, under a sub-path, and a browser to visit it.</summary>
public sealed class Site : IAsyncLifetime
{
    /// <summary>Long enough for a busy machine. No test waits for a fixed time.</summary>
    public const int PatienceInMilliseconds = 90_000;

    private readonly DirectoryInfo published = Directory.CreateTempSubdirectory("adjprod-page");
    private WebApplication host;
    private IPlaywright playwright;

    public IBrowser Browser { get; private set; }

    public string Folder => Path.Combine(Variable("ADJPROD_SITE") ?? published.FullName, "wwwroot");

    public string Address => $"{host.Urls.Single()}/some/place/";

    public async ValueTask InitializeAsync()
    {
        if (FindBrowser() is not { } executable)
            return;
        if (Variable("ADJPROD_SITE") is null)
            await Publish();
        var builder = WebApplication.CreateSlimBuilder();
        builder.WebHost.UseUrls("http://127.0.0.1:0");
        builder.Logging.ClearProviders();
        host = builder.Build();
        var files = new PhysicalFileProvider(Folder);
        host.UseFileServer(new FileServerOptions { FileProvider = files, RequestPath = "/some/place" });
        await host.StartAsync();
        playwright = await Playwright.CreateAsync();
        Browser = await playwright.Chromium.LaunchAsync(new() { ExecutablePath = executable });
        SetDefaultExpectTimeout(PatienceInMilliseconds);
    }

    public async ValueTask DisposeAsync()
    {
        if (Browser is not null)
            await Browser.DisposeAsync();
        playwright?.Dispose();
        if (host is not null)
            await host.DisposeAsync();
        published.Delete(recursive: true);
    }

    private static string Variable(string name) =>
        Environment.GetEnvironmentVariable(name) is { Length: > 0 } value ? value : null;

    private static string FindBrowser()
    {
        var candidates =
            from folder in (Variable("PATH") ?? "").Split(Path.PathSeparator)
            from name in new[] { "chromium", "chromium-browser", "google-chrome", "chrome.exe" }
            select Path.Combine(folder, name);
        return Variable("ADJPROD_BROWSER") ?? candidates.FirstOrDefault(File.Exists);
    }

    private async Task Publish()
    {
        var metadata = typeof(Site).Assembly.GetCustomAttributes<AssemblyMetadataAttribute>();
        string project = metadata.Single(entry => entry.Key == "PageProject").Value;
        string[] arguments =
            ["publish", project, "--output", published.FullName, "--disable-build-servers", "-p:RunAnalyzers=false"];
        using var process = Process.Start(new ProcessStartInfo("dotnet", arguments) { RedirectStandardOutput = true });
        string log = await process.StandardOutput.ReadToEndAsync();
        await process.WaitForExitAsync();
        Assert.True(process.ExitCode == 0, log);
    }
}

/// <summary>The browser tests share one site, and run one after another.</summary>
[CollectionDefinition(nameof(Visits))]
public sealed class Visits : ICollectionFixture<Site>;
