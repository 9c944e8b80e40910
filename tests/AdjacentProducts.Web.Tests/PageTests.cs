using System.Collections.Concurrent;
using System.Text.RegularExpressions;

namespace AdjacentProducts.Web.Tests;

/// <summary>Each test also requires that the page logs no error and asks no other host for anything.</summary>
public sealed class PageTests(Site site) : IClassFixture<Site>, IAsyncDisposable
{
    private readonly ConcurrentQueue<string> faults = [];
    private IPage page;

    public async ValueTask DisposeAsync()
    {
        if (page is not null)
            await page.Context.DisposeAsync();
        Assert.Empty(faults);
    }

    [Fact]
    public async Task The_puzzle_can_be_solved_by_keyboard_with_a_hint()
    {
        await Open("");
        await Expect(page.Locator("main")).Not.ToContainTextAsync("4 2 3 1 5");
        foreach (int tag in new[] { 2, 4, 3, 1 })
            await Button($"Voucher {tag}").PressAsync("Enter");
        await Expect(page.Locator(".verdict")).ToHaveTextAsync("4 vouchers for $25. More could be bought.");
        await Button("Voucher 5").PressAsync("Space");
        await Expect(page.Locator(".verdict")).ToContainTextAsync("$4 over the budget");
        await Button("Hint").PressAsync("Enter");
        await Expect(page.Locator(".aside")).ToContainTextAsync("saves $4");
        await Button("Flip them").PressAsync("Enter");
        await Expect(page.Locator(".verdict")).ToContainTextAsync("Solved! 5 vouchers for $26");

        await Button("Buy 5 earlier").PressAsync("Enter");
        await Expect(Button("Buy 5 earlier")).ToBeFocusedAsync();
        await Button("Return 5").PressAsync("Enter");
        await Expect(page.Locator(".receipt li")).ToHaveCountAsync(4);
        await Button("Show the answer").ClickAsync();
        await Expect(page.Locator("main")).ToContainTextAsync("4 2 3 1 5");
    }

    [Fact]
    public async Task Mixed_signs_are_arranged_stepped_through_flipped_and_downloaded()
    {
        await Open("#view=arrange");
        await page.GetByLabel("Values", new() { Exact = true }).FillAsync("-5 -3 -1 2 4 7");
        await Expect(page.Locator(".order h3 b")).ToHaveTextAsync(["47", "-87", "64"]);
        await Expect(page.Locator("code")).ToContainTextAsync("adjprod max -5 -3 -1 2 4 7");

        await Button("Step through : Dearest").ClickAsync();
        await Expect(page.Locator(".order").Last).ToContainTextAsync("Step 1 of 6. The boundaries are 1 and 0. -3 goes on the right");
        await page.Locator(".pickable > g").Nth(1).ClickAsync();
        await page.GetByLabel("To", new() { Exact = true }).SelectOptionAsync("5");
        await Expect(page.Locator(".order").First).ToContainTextAsync("lowers the cost by 84, to -37");
        await Button("Flip").ClickAsync();
        await Expect(page.Locator("textarea")).ToHaveValueAsync("-5 4 2 -1 -3 7");
        await Expect(page.Locator(".order h3 b").First).ToHaveTextAsync("-37");
        Assert.Equal("position,value\n2,4\n6,7\n3,2\n4,-1\n1,-5\n5,-3\n", await Download("Download Dearest"));
    }

    [Fact]
    public async Task A_dropped_semicolon_file_asks_for_its_column_and_its_text_stays_text()
    {
        await Open("#view=arrange");
        await Drop("my <i>prices.csv", "name;<img src=x>;Preis\n=1+1;1;0,5\nB;2;2\nC;3;3\nD;4;4\n");
        await Expect(page.GetByRole(AriaRole.Alert)).ToContainTextAsync("Several columns hold numbers: 2 ('<img src=x>'), 3 ('Preis')");
        await page.GetByLabel("--column").PressSequentiallyAsync("preis");
        await Expect(page.Locator(".order h3 b").Last).ToHaveTextAsync("24");
        await Expect(page.Locator("code")).ToContainTextAsync("adjprod max --file 'my <i>prices.csv' --column preis");
        await Expect(page.Locator("main img, main i")).ToHaveCountAsync(0);
        Assert.Equal("name;<img src=x>;Preis\nC;3;3\nD;4;4\nB;2;2\n'=1+1;1;0,5\n", await Download("Download Dearest"));
    }

    [Fact]
    public async Task Bad_and_oversized_input_is_explained_beside_it()
    {
        await Open("#view=distribution&cost=loop");
        foreach (var (typed, message) in new[] { ("1 2 <b>x", "Value 3, '<b>x', is not a number"), ("5", "needs at least two values"), ("1..99999999", "adjprod max --file"), ("1\n?2\n3", "line 2") })
        {
            await page.Locator("textarea").FillAsync(typed);
            await Expect(page.Locator("#values-error")).ToContainTextAsync(message);
        }
        await Drop("big.csv", new string('1', 2_100_000));
        await Expect(page.Locator("#values-error")).ToContainTextAsync("'big.csv' is too large for a browser");
    }

    [Fact]
    public async Task A_link_carries_the_example()
    {
        await Open("#view=arrange");
        await page.Locator("textarea").FillAsync("1..8");
        await page.GetByLabel("Cost").SelectOptionAsync("loop");
        await Button("Distribution").ClickAsync();
        await Expect(page).ToHaveURLAsync(new Regex("view=distribution"));
        string link = page.Url;
        await page.GoBackAsync();
        await Expect(page.Locator(".order h3 b")).ToHaveTextAsync(["176", "123", "191"]);
        await page.GotoAsync("about:blank");
        await page.GotoAsync(link);
        await Expect(page.Locator("figcaption")).ToHaveTextAsync("Loop cost over all 40,320 orders");
        await Expect(page.Locator(".plot svg")).ToContainTextAsync("your order: 176");
    }

    [Fact]
    public async Task Long_work_can_be_cancelled_and_a_sample_says_that_it_is_one()
    {
        await Open("#view=distribution&values=1..300");
        await Button("Cancel").ClickAsync();
        await Expect(page.Locator(".status")).ToContainTextAsync("Stopped.");
        await Button("Start again").ClickAsync();
        await Expect(page.Locator("figcaption")).ToContainTextAsync("estimated from");
        await Expect(page.Locator("code")).ToContainTextAsync("--samples");
    }

    [Fact]
    public async Task The_test_gives_the_exact_p_value_on_a_phone()
    {
        await Open("#view=test&statistic=bartels&alternative=positive", width: 360);
        await page.Locator("textarea").FillAsync("rank\n" + "4 7 16 14 12 3 9 13 15 10 6 5 8 2 1 11 18 17".Replace(' ', '\n'));
        await Expect(page.Locator("dl")).ToContainTextAsync("0.009871");
        await Expect(page.Locator(".headline")).ToContainTextAsync("strong evidence");
        await Expect(page.Locator(".plot svg")).ToContainTextAsync("observed");
        Assert.True(await page.EvaluateAsync<bool>("document.documentElement.scrollWidth <= innerWidth"));
    }

    [Fact]
    public void The_first_load_is_under_four_megabytes_even_with_gzip()
    {
        RequireBrowser();
        Assert.InRange(Directory.GetFiles(site.Folder, "*.gz", SearchOption.AllDirectories).Sum(file => new FileInfo(file).Length), 1_000_000, 4_000_000);
    }

    private void RequireBrowser()
    {
        Assert.False(site.Browser is null && Environment.GetEnvironmentVariable("CI") == "true", "CI must not skip the browser tests.");
        Assert.SkipWhen(site.Browser is null, "No browser was found. Install Chromium, or set ADJPROD_BROWSER to the path of Chrome.");
    }

    private async Task Open(string fragment, int width = 1200)
    {
        RequireBrowser();
        var context = await site.Browser.NewContextAsync(new() { ViewportSize = new() { Width = width, Height = 900 } });
        context.Console += (_, message) => Fault(message.Type == "error", message.Text);
        context.WebError += (_, error) => Fault(true, error.Error);
        context.Request += (_, request) => Fault(request.Method != "GET" || !request.Url.StartsWith(site.Address, StringComparison.Ordinal), request.Url);
        page = await context.NewPageAsync();
        await page.GotoAsync(site.Address + fragment);
        await Expect(page.Locator("h2")).ToBeVisibleAsync();
    }

    private void Fault(bool happened, string what)
    {
        if (happened)
            faults.Enqueue(what);
    }

    private ILocator Button(string name) => page.GetByRole(AriaRole.Button, new() { Name = name, Exact = true });

    private async Task Drop(string name, string text) => await page.Locator(".drop").DispatchEventAsync("drop", new
    {
        dataTransfer = await page.EvaluateHandleAsync("([name, text]) => { const data = new DataTransfer(); data.items.add(new File([text], name)); return data; }", new[] { name, text }),
    });

    private async Task<string> Download(string button) =>
        await File.ReadAllTextAsync(await (await page.RunAndWaitForDownloadAsync(() => Button(button).ClickAsync())).PathAsync());
}
