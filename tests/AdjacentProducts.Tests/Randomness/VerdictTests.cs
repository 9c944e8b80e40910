namespace AdjacentProducts.Tests;

public class VerdictTests
{
    private static readonly TimeSpan Impatient = TimeSpan.FromMilliseconds(4);

    // The outlier's neighbours are high, so few orders are as alike; yet the statistic is below its mean.
    [Theory]
    [InlineData(200, 5, TestMethod.MonteCarlo)]
    [InlineData(6, 2, TestMethod.Exact)]
    public void The_direction_comes_from_the_smaller_tail(int before, int after, TestMethod method)
    {
        var values = Values.Of([.. Enumerable.Range(1, before), 99_999_999, .. Enumerable.Range(before + 1, after)]);
        var options = new TestOptions { Method = method, Samples = 20_000 };
        var test = SerialTest.Run(values, options);
        var positive = SerialTest.Run(values, options with { Alternative = Alternative.Positive });
        Assert.True(test.Value < test.Mean);
        Assert.Equal((Alternative.Positive, 2 * positive.PValue.Value), (test.Direction, test.PValue.Value));
        Assert.DoesNotContain("alternate", test.Conclusion);
    }

    // Beside one fixed event on a ring of 6,000, C(5979, 19) of the C(5999, 19) placings of 19 more keep all apart.
    // Events come in two sizes, and the one pair observed has the least product that a pair can have.
    [Theory]
    [Trait("Speed", "Slow")]
    [InlineData(100, 16_000)]
    [InlineData(4, 8_000)]
    public void Rare_events_are_not_left_to_the_normal_curve(int milliseconds, int samples)
    {
        var series = Values.Of(Enumerable.Range(0, 6000).Select(i => i is 100 or 101 ? 10 : i % 250 == 100 && i < 4750 ? 11 : 0));
        var options = new TestOptions
        {
            Statistic = Statistic.WaldWolfowitz,
            Alternative = Alternative.Positive,
            Patience = TimeSpan.FromMilliseconds(milliseconds),
        };
        double expected = 1 - Enumerable.Range(0, 19).Aggregate(1.0, (apart, i) => apart * (5979 - i) / (5999 - i));
        var auto = SerialTest.Run(series, options);
        Assert.Equal((TestMethod.MonteCarlo, samples, null), (auto.Method, auto.Options.Samples, auto.Caveat));
        Assert.Equal(expected, auto.PValue.Value, 0.008);

        var normal = SerialTest.Run(series, options with { Method = TestMethod.Normal });
        Assert.InRange(normal.PValue.Value, 0, expected / 50);
        Assert.Contains("far off", normal.Caveat);
        Assert.StartsWith("This test cannot tell", normal.Conclusion);
    }

    [Fact]
    public void Heavy_tails_too_long_to_sample_get_a_verdict_only_where_no_shape_could_overturn_it()
    {
        var random = new Random(4);
        double[] heavy = [.. Enumerable.Range(0, 5000).Select(_ => Math.Round(1 / random.NextDouble(), 3))];
        var shuffled = SerialTest.Run(Values.Of(heavy), new() { Patience = Impatient });
        Assert.Equal(TestMethod.Normal, shuffled.Method);
        Assert.StartsWith("This test cannot tell", shuffled.Conclusion);

        var sorted = SerialTest.Run(Values.Of(heavy.Order().Concat(heavy.OrderDescending())), new() { Patience = Impatient });
        Assert.StartsWith("There is strong evidence", sorted.Conclusion);
        Assert.Contains("Cantelli", sorted.Caveat);
    }

    [Fact]
    public void A_lag_that_leaves_few_pairs_is_not_left_to_the_normal_curve()
    {
        var test = SerialTest.Run(Family.Naturals.Take(5000), new() { Lag = 4998, Method = TestMethod.Normal });
        Assert.StartsWith("Few values have a neighbour", test.Caveat);
    }

    [Fact]
    public void Too_few_samples_are_not_taken_for_chance() => Assert.Contains(
        "too few were drawn",
        SerialTest.Run(Family.Naturals.Take(50), new() { Method = TestMethod.MonteCarlo, Samples = 10 }).Conclusion);

    [Theory]
    [InlineData("0.3 0.1 0.30000000000000004 0.2 0.5", 13)]
    [InlineData("0.19999999999998863 0.1 0.20000000000000284 0.4 0.5", 10)]
    [InlineData("0 0.1 5.551115123125783e-17 -0.2 0.5", 13)]
    [InlineData("0.3 0.3 0.30000000000000004 0.3", 13)]
    public void Floating_point_noise_under_ranks_is_noticed_and_rounding_ends_it(string series, int places)
    {
        var values = V(series);
        Assert.Equal(places, SerialTest.Run(values, new() { Ranks = true }).NearTie.Places);
        Assert.Equal(places, SerialTest.Run(values, new() { Statistic = Statistic.Bartels }).NearTie.Places);
        Assert.Null(SerialTest.Run(values).NearTie);
        Assert.Equal(values.Distinct().Count() - 1, values.Round(places).Distinct().Count());
    }

    [Theory]
    [InlineData("1000000000000001 1000000000000003 1000000000000002 1000000000000007")]
    [InlineData("1700000000.123456 1700000000.124456 1700000000.523456 1700000003.023456")]
    [InlineData("1.2345678901234e-30 7.654321098765432e-25 0.5 0.25")]
    [InlineData("0 0.1 0.2 1e30")]
    public void Values_that_are_merely_close_are_not_called_noise(string series) =>
        Assert.Null(SerialTest.Run(V(series), new() { Ranks = true }).NearTie);

    [Fact]
    public void Noise_at_the_threshold_of_runs_is_noticed() =>
        Assert.Equal(R("0.3"), SerialTest.Run(V("0.1 0.3 0.5 0.30000000000000004"), new() { Statistic = Statistic.Runs }).NearTie.Low);
}
