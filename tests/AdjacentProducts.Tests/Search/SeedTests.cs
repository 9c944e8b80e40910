namespace AdjacentProducts.Tests;

public class SeedTests
{
    // The orders are those of version 0.1.0. In the last four, several orders fit and a late turn finds one.
    [Theory]
    [InlineData("voucher", "-3 42 50 15 -14 28 -11 3 14", 939, 10000, "28 14 -11 -14 3 42 15 -3 50")]
    [InlineData("loop", "238 -8 -75 -324 258 109 107 947 450 94 -331 -187 85 69 38 308 770 73 277 5 6 931 930 501 -50 38 463 -64 577 -308", 2645692, 10000, "-8 930 5 85 463 -64 931 770 577 947 450 277 38 -187 -308 -331 94 6 -75 -324 107 -50 308 501 238 38 73 109 258 69")]
    [InlineData("voucher", "36 790 68 -239 850 523 493 612 -91 -297 -316 415 169 436 593 943", 374811, 10000, "493 -316 850 612 523 -297 790 68 943 -239 36 415 593 436 -91 169")]
    [InlineData("pairwise", "129 1232 1809 279 2760 1877 297 -623 2785 254 -393 392", 6887075, 200, "2785 254 2760 1877 279 -393 -623 1809 129 392 297 1232")]
    [InlineData("pairwise", "-400 2931 925 2367 1568 -539 -266 2838 653 2694 544 1178", 11989933, 200, "-539 -400 1568 2931 653 2838 -266 2694 925 1178 544 2367")]
    [InlineData("pairwise", "1049 896 121 183 1651 1638 424 460 2345 1759 2267 415", 13843801, 200, "460 415 2345 896 183 121 1049 2267 1651 1638 424 1759")]
    [InlineData("voucher", "-612 390 1233 2352 200 209 1099 2895 2925 440 -471 1379", 9108997, 200, "-612 390 209 2352 1379 200 2895 440 2925 1099 -471 1233")]
    public void A_seed_gives_the_order_that_it_always_gave(string cost, string values, long target, int milliseconds, string order)
    {
        foreach (int threads in new[] { 1, 2 })
        {
            var options = new WorkOptions { MaxTime = TimeSpan.FromMilliseconds(milliseconds), Threads = threads };
            var result = OrderSearch.Find(Named(cost), V(values), target, seed: 7, options: options);
            Assert.Equal(order, result.Arrangement.Order.ToString());
        }
    }

    [Fact]
    public void An_order_that_the_walks_miss_is_found_all_the_same()
    {
        var values = V("2108 1662 1556 1809 -260 -345 -261 1402 806 -103 -199 1584");
        var result = OrderSearch.Find(Cost.Voucher, values, 6860321, seed: 7, options: new() { MaxTime = TimeSpan.FromMilliseconds(200) });
        Assert.Equal(6860321, Definition("voucher")([.. result.Arrangement.Order]));
    }
}
