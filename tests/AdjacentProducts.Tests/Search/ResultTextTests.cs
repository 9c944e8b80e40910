namespace AdjacentProducts.Tests;

public class ResultTextTests
{
    [Fact]
    public void Results_print_as_one_useful_line()
    {
        var values = V("1 2 3 4");
        Assert.Equal("cost 15: 3 2 1 4", Cost.Voucher.Min(values).ToString());
        Assert.Equal("min 15, max 25, mean 20, variance 10", Cost.Voucher.Summarize(values).ToString());
        Assert.Equal("5 vouchers, cost 26", Budget.Spend(26, Family.Naturals).ToString());
        Assert.Equal("1 voucher, cost 1", Budget.Spend(2, Family.Naturals).ToString());
        Assert.Equal("found, cost 7: 2 1 3", OrderSearch.Find(Cost.Voucher, V("1 2 3"), 7).ToString());
        Assert.Equal("impossible, the nearest costs are 21 and 23", OrderSearch.Find(Cost.Voucher, values, 22).ToString());
        Assert.Equal("impossible, the costs range from 15 to 25", OrderSearch.Find(Cost.Voucher, values, 99).ToString());
        Assert.Equal("gaps from 15 to 25: 22", Gaps.Of(Cost.Voucher, values).ToString());
        Assert.Equal("no gaps from 7 to 11", Gaps.Of(Cost.Voucher, V("1 2 3")).ToString());
        Assert.Equal("chain between 1 and 0", Cost.Voucher.ChainFor(values).ToString());
        Assert.Equal("1, 3, 5, …", Family.Odd.ToString());
        Assert.Equal("A026035: min pairwise cost of 1..n", CostSequence.Oeis[0].ToString());
        Assert.Equal(
            "4 on the right: the greatest value left goes beside the lower boundary",
            Cost.Voucher.Explain(values, Extreme.Min)[0].ToString());
    }

    [Fact]
    public void Many_or_long_numbers_are_shortened()
    {
        Assert.EndsWith(": 2 4 6 8 10 12 14 16 18 20 22 24 … (100,000 in all)", Cost.Voucher.Max(Family.Naturals.Take(100_000)).ToString());
        Assert.Equal("cost ≈ 1e500: ≈ 1e500", Cost.Voucher.Max(V("1e500")).ToString());
    }
}
