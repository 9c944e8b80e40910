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
    private readonly DirectoryInfo published = Directory.CreateTempSubdirectory("adjprod-page");
    private WebApplication host;
    private IPlaywright playwright;

    public IBrowser Browser { get; private set; }

    public string Folder => Path.Combine(published.FullName, "wwwroot");

    public string Address => $"{host.Urls.Single()}/some/place/";

    public async ValueTask InitializeAsync()
    {
        if (FindBrowser() is not { } executable)
            return;
        await Publish();
        var builder = WebApplication.CreateSlimBuilder();
        builder.WebHost.UseUrls("http://127.0.0.1:0");
        builder.Logging.ClearProviders();
        host = builder.Build();
        host.UseFileServer(new FileServerOptions { FileProvider = new PhysicalFileProvider(Folder), RequestPath = "/some/place" });
        await host.StartAsync();
        playwright = await Playwright.CreateAsync();
        Browser = await playwright.Chromium.LaunchAsync(new() { ExecutablePath = executable });
        SetDefaultExpectTimeout(60_000);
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

    private static string FindBrowser() => Environment.GetEnvironmentVariable("ADJPROD_BROWSER") is { Length: > 0 } chosen ? chosen : (
        from folder in (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator)
        from name in new[] { "chromium", "chromium-browser", "google-chrome", "chrome.exe" }
        select Path.Combine(folder, name)).FirstOrDefault(File.Exists);

    private async Task Publish()
    {
        string project = typeof(Site).Assembly.GetCustomAttributes<AssemblyMetadataAttribute>().Single(entry => entry.Key == "PageProject").Value;
        using var process = Process.Start(new ProcessStartInfo("dotnet", ["publish", project, "--output", published.FullName, "--disable-build-servers"]) { RedirectStandardOutput = true });
        string log = await process.StandardOutput.ReadToEndAsync();
        await process.WaitForExitAsync();
        Assert.True(process.ExitCode == 0, log);
    }
}
