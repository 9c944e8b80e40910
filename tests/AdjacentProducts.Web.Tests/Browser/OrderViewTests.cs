using System.Text.RegularExpressions;

namespace AdjacentProducts.Web.Tests;

/// <summary>Arrange and Distribution.</summary>
public sealed class OrderViewTests(Site site) : Visit(site)
{
    private ILocator Costs => Page.Locator(".order h3 b");

    [Fact]
    public async Task Mixed_signs_are_arranged_stepped_through_flipped_and_downloaded()
    {
        await Open("#view=arrange");
        await Box.FillAsync("-5 -3 -1 2 4 7");
        await Expect(Costs).ToHaveTextAsync(["47", "-87", "64"]);
        await Expect(Command).ToContainTextAsync("adjprod max -5 -3 -1 2 4 7");
        await Expect(Page.Locator(".worked")).ToHaveTextAsync("1·(-5) + (-5)·(-3) + (-3)·(-1) + (-1)·2 + 2·4 + 4·7 = 47");
        await Settle();

        await Button("Step through : Dearest").ClickAsync();
        await Expect(Page.Locator(".order").Last)
            .ToContainTextAsync("Step 1 of 6. The boundaries are 1 and 0. -3 goes on the right");
        await Page.Locator(".pickable > g").Nth(1).ClickAsync();
        await Control("To").SelectOptionAsync("5");
        await Expect(Page.Locator(".order").First).ToContainTextAsync("lowers the cost by 84, to -37");
        await Settle();
        await Button("Flip").ClickAsync();
        await Expect(Box).ToHaveValueAsync("-5 4 2 -1 -3 7");
        await Expect(Costs.First).ToHaveTextAsync("-37");
        Assert.Equal("position,value\n2,4\n6,7\n3,2\n4,-1\n1,-5\n5,-3\n", await Download("dearest.csv"));
    }

    [Fact]
    public async Task A_link_carries_the_example_and_going_back_keeps_it()
    {
        await Open("#view=arrange");
        await Box.FillAsync("1..8");
        await Control("Cost").SelectOptionAsync("loop");
        await Button("Distribution").ClickAsync();
        await Expect(Page).ToHaveURLAsync(new Regex("#view=distribution&values=1..8&cost=loop$"));
        string link = Page.Url;
        await Page.GoBackAsync();
        await Expect(Costs).ToHaveTextAsync(["176", "123", "191"]);

        await Page.GotoAsync("about:blank");
        await Page.GotoAsync(link);
        await Expect(Plot("distribution.svg").Locator("h3")).ToHaveTextAsync("Loop cost over all 40,320 orders");
        await Expect(Plot("distribution.svg")).ToContainTextAsync("your order: 176");
    }
}
