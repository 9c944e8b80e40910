using static AdjacentProducts.Tests.LagOracle;

namespace AdjacentProducts.Tests;

[Trait("Kernel", "true")]
public class SerialTestsTests
{
    private static WorkOptions Work => new() { Cancellation = Cancel };

    // The expected values are those of p.adjust in R.
    [Theory]
    [InlineData(Adjustment.Holm, new[] { 0.04, 0.09, 0.09, 0.025, 0.5 })]
    [InlineData(Adjustment.BenjaminiHochberg, new[] { 0.025, 0.05, 0.05, 0.025, 0.5 })]
    [InlineData(Adjustment.None, new[] { 0.01, 0.04, 0.03, 0.005, 0.5 })]
    public void Adjustments_agree_with_R(Adjustment adjustment, double[] expected)
    {
        Probability[] pValues = [.. V("0.01 0.04 0.03 0.005 0.5").Select(Probability.Of)];
        Assert.Equal(expected, AdjustedPValues.Of(pValues, adjustment).Select(p => p.Value));
    }

    [Fact]
    public void Adjusting_keeps_tiny_p_values_apart_and_large_ones_at_most_one()
    {
        Probability[] pValues = [.. V("1e-500 1e-900 0.7 0.7").Select(Probability.Of)];
        Assert.Equal(["3e-500", "4e-900", "1", "1"], AdjustedPValues.Of(pValues, Adjustment.Holm).Select(p => p.ToString()));
        Assert.Equal(["2e-500", "4e-900", "0.7", "0.7"], AdjustedPValues.Of(pValues, Adjustment.BenjaminiHochberg).Select(p => p.ToString()));
    }

    [Theory]
    [InlineData(Statistic.Autocorrelation, 1, false, TestMethod.Auto)]
    [InlineData(Statistic.Autocorrelation, 3, false, TestMethod.MonteCarlo)]
    [InlineData(Statistic.Autocorrelation, 2, true, TestMethod.MonteCarlo)]
    [InlineData(Statistic.WaldWolfowitz, 1, false, TestMethod.MonteCarlo)]
    [InlineData(Statistic.VonNeumann, 2, false, TestMethod.MonteCarlo)]
    [InlineData(Statistic.Bartels, 1, false, TestMethod.MonteCarlo)]
    [InlineData(Statistic.Runs, 1, false, TestMethod.MonteCarlo)]
    public void Each_p_value_is_what_the_series_gives_alone(Statistic statistic, int lag, bool studentize, TestMethod method)
    {
        var random = new Random(9);
        Func<double>[] kinds =
        [
            () => Gauss(random), () => random.Next(3), () => random.Next(2), () => Math.Exp(12 * Gauss(random)),
            () => 1e15 + random.Next(9), () => random.Next(9) == 0 ? 1e200 : random.Next(4),
        ];
        Series[] series =
        [
            .. Enumerable.Range(0, 22).Select(index => Draw(40, kinds[index % kinds.Length])),
            .. Enumerable.Range(0, 6).Select(index => Draw(6, kinds[index % 2])),
            .. Enumerable.Range(0, 7).Select(index => new Series(Draw(40, kinds[index % 2]).Values, 1, 7 + index / 4)),
        ];
        var options = new TestOptions
        {
            Statistic = statistic,
            Lag = lag,
            Studentize = studentize,
            Method = method,
            Samples = 1500,
            Seed = 4,
            Patience = TimeSpan.FromSeconds(0.01),
        };
        string Alone(Series one)
        {
            try
            {
                return SerialTest.Run(one, options, Work).PValue.ToString(17);
            }
            catch (InputException problem)
            {
                return problem.Message;
            }
        }
        var together = SerialTests.Run(series, options, work: Work);
        Assert.Equal(series.Select(Alone), together.Select(result => result.Error?.Message ?? result.Test.PValue.ToString(17)));
        Assert.InRange(together.Count(result => result.Error is null), 24, series.Length);
    }

    [Fact]
    public void A_series_that_cannot_be_tested_is_left_out_of_the_adjustment()
    {
        var results = SerialTests.Run([V("1 2 3 4 5 6 7"), V("2 2 2"), V("1"), V("3 1 4 1 5")], work: Work);
        Assert.Equal([false, true, true, false], results.Select(result => result.Error is not null));
        Assert.Equal(2 * results[0].Test.PValue.Value, results[0].AdjustedPValue.Value.Value, 1e-15);
        Assert.Null(results[1].AdjustedPValue);
    }

    [Fact]
    public void Options_that_suit_no_series_are_refused_once() =>
        Assert.Throws<InputException>(() => SerialTests.Run([V("1 2 3")], new() { Method = TestMethod.Beta }, work: Work));

    [Fact]
    public void Progress_runs_over_all_the_series()
    {
        var progress = new Shares();
        SerialTests.Run([V("1 2 3"), V("3 1 2"), V("1 3 2"), V("2 2 2")], work: Work with { Progress = progress, Threads = 1 });
        Assert.Superset(new HashSet<double> { 0.25, 0.5, 0.75, 1 }, progress.Seen.ToHashSet());
        Assert.Equal(progress.Seen.Order(), progress.Seen);
    }

    private sealed class Shares : IProgress<double>
    {
        public List<double> Seen { get; } = [];

        public void Report(double value) => Seen.Add(value);
    }
}
