namespace AdjacentProducts.Tests;

public class GapsTests
{
    [Theory]
    [Trait("Speed", "Slow")]
    [InlineData("voucher")]
    [InlineData("pairwise")]
    [InlineData("loop")]
    [InlineData("chain")]
    public void Gaps_equal_enumeration(string name)
    {
        foreach (var test in Examples(name, 70, 7, integers: true))
        {
            var (gaps, reached) = (Gaps.Of(test.Cost, test.Values), test.AllCosts.Select(cost => cost.To<int>()).ToHashSet());
            Assert.Equal(Enumerable.Range(reached.Min(), reached.Max() - reached.Min()).Except(reached), gaps.Missing.Select(gap => (int)gap));
            Assert.Equal((reached.Count, gaps.Missing.Count(), 0), ((int)gaps.Reachable, (int)gaps.MissingCount, gaps.Undecided.Count()));
        }
    }

    // The formula of A007773 in the OEIS, for even n.
    [Theory]
    [InlineData(20)]
    [InlineData(100)]
    public void Loops_of_the_naturals_reach_the_published_number_of_costs(int n) =>
        Assert.Equal((n * n * n - 16 * n + 30) / 6, Gaps.Of(Cost.Loop, Family.Naturals.Take(n)).Reachable);

    [Fact]
    [Trait("Speed", "Slow")]
    public void What_the_budget_leaves_open_is_undecided_and_never_a_gap()
    {
        var values = V("1 3 8 21 34 55 60 77 90 99 104");
        var (hurried, reached) = (Gaps.Of(Cost.Voucher, values, new() { MaxTime = TimeSpan.FromMilliseconds(1) }), Distribution.Exact(Cost.Voucher, values).Counts.Select(entry => entry.Cost.Numerator).ToArray());
        Assert.NotEqual(0, hurried.UndecidedCount);
        Assert.Empty(hurried.Missing);
        Assert.Equal(hurried.Reachable, reached.Except(hurried.Undecided).Count());
        Assert.Equal(reached.Length, Gaps.Of(Cost.Voucher, values).Reachable);
    }

    [Theory]
    [InlineData(1, "")]
    [InlineData(13, "2 5 6 12 13")]
    [InlineData(300_000, "2 5 6 12 13 14 22")]
    public void The_naturals_miss_only_the_costs_in_the_paper(int bound, string missing)
    {
        var gaps = Gaps.OfNaturals(bound);
        Assert.Equal((missing, 0), (string.Join(' ', gaps.Missing), (int)gaps.UndecidedCount));
    }

    [Fact]
    public void Costs_that_are_not_integers_or_lie_too_far_apart_are_refused()
    {
        Assert.Throws<InputException>(() => Gaps.Of(Cost.Voucher, V("1 2.5 3")));
        Assert.Throws<InputException>(() => Gaps.Of(Cost.Autocorrelation, V("1 2 3")));
        Assert.Throws<InputException>(() => Gaps.Of(Cost.Voucher, V("1 100000 3000000")));
    }
}
