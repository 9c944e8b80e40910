namespace AdjacentProducts.Web.Tests;

public sealed class PlayViewTests(Site site) : Visit(site)
{
    private ILocator Verdict => Page.Locator(".verdict");

    [Fact]
    public async Task Both_puzzles_can_be_solved_by_keyboard_on_a_phone()
    {
        await Open("", Phone);
        await Expect(Page.Locator("main")).Not.ToContainTextAsync("4 2 3 1 5");
        foreach (int tag in new[] { 2, 4, 3, 1 })
            await TabTo(Button($"Voucher {tag}"), "Enter");
        await Expect(Verdict).ToHaveTextAsync("4 vouchers for $25. More could be bought.");
        await TabTo(Button("Voucher 5"), "Space");
        await Expect(Verdict).ToContainTextAsync("$4 over the budget");
        await TabTo(Button("Hint"), "Enter");
        await Expect(Page.Locator(".aside")).ToContainTextAsync("saves $4");
        await TabTo(Button("Flip them"), "Enter");
        await Expect(Verdict).ToContainTextAsync("Solved! 5 vouchers for $26");
        await Expect(Button("Hint")).ToBeFocusedAsync();

        await TabTo(Button("Buy 5 earlier"), "Enter");
        await Expect(Button("Buy 5 earlier")).ToBeFocusedAsync();
        await TabTo(Button("Return 5"), "Enter");
        await Expect(Button("Voucher 5")).ToBeFocusedAsync();
        await Expect(Page.Locator(".receipt li")).ToHaveCountAsync(4);

        await TabTo(Control("Buy the most"), "ArrowRight");
        await TabTo(Control("Price in dollars"), "Control+a");
        await Page.Keyboard.TypeAsync("22");
        await TabTo(Button("Show the answer"), "Enter");
        await Expect(Page.Locator("main")).ToContainTextAsync("No order costs $22.");
        await TabTo(Control("Price in dollars"), "ArrowDown");
        await Expect(Verdict).ToHaveTextAsync("Solved! This order of the tags 1 to 4 costs exactly $21.");
        await RequireNoSidewaysScroll();
    }
}
