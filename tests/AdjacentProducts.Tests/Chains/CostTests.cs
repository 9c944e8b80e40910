namespace AdjacentProducts.Tests;

public class CostTests
{
    [Theory]
    [MemberData(nameof(CostNames), MemberType = typeof(Oracle))]
    public void Extremes_mean_and_variance_equal_enumeration(string name)
    {
        foreach (var test in Examples(name, 150, 6))
        {
            var (min, max, summary) = (test.Cost.Min(test.Values), test.Cost.Max(test.Values), test.Cost.Summarize(test.Values));
            var mean = Sum(test.AllCosts) / test.AllCosts.Length;
            test.AssertIsOrder(min);
            test.AssertIsOrder(max);
            Assert.Equal(test.CostOf(test.Numbers), test.Cost.Of(test.Values));
            Assert.Equal((test.AllCosts.Min(), test.AllCosts.Max()), (min.Cost, max.Cost));
            Assert.Equal((min.Cost, max.Cost, mean), (summary.Min, summary.Max, summary.Mean));
            Assert.Equal(Sum(test.AllCosts.Select(cost => (cost - mean) * (cost - mean))) / test.AllCosts.Length, summary.Variance);
        }
    }

    [Fact]
    public void Undefined_costs_are_refused()
    {
        Assert.Throws<InputException>(() => Cost.Voucher.Min(Values.Of<int>()));
        Assert.Throws<InputException>(() => Cost.Loop.Of(V("3")));
        Assert.Throws<InputException>(() => Cost.Pairwise.Max(V("3")));
        Assert.Throws<InputException>(() => Cost.Autocorrelation.Summarize(V("2 2 2")));
    }

    // NumAcc4 of NIST's Statistical Reference Datasets, built from its description.
    [Fact]
    public void Autocorrelation_matches_the_certified_value_that_defeats_doubles() =>
        Assert.Equal(R("-0.999"), Cost.Autocorrelation.Of(Values.Of([10000000.2, .. Enumerable.Range(0, 1000).Select(i => i % 2 == 0 ? 10000000.1 : 10000000.3)])));
}
