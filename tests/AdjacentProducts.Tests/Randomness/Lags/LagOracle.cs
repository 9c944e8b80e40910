namespace AdjacentProducts.Tests;

/// <summary>A correlogram straight from its definitions. A null is a hole.</summary>
public static class LagOracle
{
    public static Series SeriesOf(Rational?[] places) => Series.Of<Rational>(places);

    public static Rational?[] Places(string text) => [.. text.Split(' ').Select(word => word == "NA" ? (Rational?)null : R(word))];

    public static Rational?[] Centred(Rational?[] places)
    {
        Rational[] present = [.. places.OfType<Rational>()];
        var mean = Sum(present) / present.Length;
        return [.. places.Select(value => value - mean)];
    }

    public static Rational[] Products(Rational?[] centred, int lag) =>
        [.. centred.Zip(centred.Skip(lag), (a, b) => a * b).OfType<Rational>()];

    public static Rational Correlation(Rational?[] centred, int lag) => Sum(Products(centred, lag)) / Sum(Products(centred, 0));

    /// <summary>The square of ΣY/√ΣY², with its sign.</summary>
    public static Rational SignedSquare(Rational?[] centred, int lag)
    {
        var products = Products(centred, lag);
        var sum = Sum(products);
        return sum == 0 ? 0 : sum * Rational.Abs(sum) / Sum(products.Select(y => y * y));
    }

    /// <summary>All orders of the values among the places present. The first is the one given.</summary>
    public static IEnumerable<Rational?[]> Arrangements(Rational?[] places) =>
        Orders(places.OfType<Rational>().ToArray()).Select(order =>
        {
            int next = 0;
            return places.Select(value => value is null ? (Rational?)null : order[next++]).ToArray();
        });

    public static double Gauss(Random random) =>
        Math.Sqrt(-2 * Math.Log(1 - random.NextDouble())) * Math.Cos(2 * Math.PI * random.NextDouble());

    public static Series Draw(int count, Func<double> next) => Series.Of(Enumerable.Range(0, count).Select(_ => next()).ToArray());

    public static Correlogram Measure(Series series, CorrelogramOptions options = null, int threads = 1) =>
        Correlogram.Run(series, options, new() { Cancellation = Cancel, Threads = threads });

    public static void AssertBandsAgree(Correlogram correlogram)
    {
        double alpha = (1 - Rational.From(correlogram.Options.Level)).To<double>();
        foreach (var lag in correlogram.Lags)
        {
            Assert.Equal(lag.PValue.Value <= alpha, lag.Value < lag.Band.Low || lag.Value > lag.Band.High);
            Assert.Equal(lag.AdjustedPValue.Value <= alpha, lag.Value < lag.JointBand.Low || lag.Value > lag.JointBand.High);
            Assert.Equal(lag.AdjustedPValue.Value <= alpha, lag.StandsOut);
            Assert.True(lag.PValue.Value <= lag.AdjustedPValue.Value);
            Assert.True(lag.JointBand.Low <= lag.Band.Low && lag.Band.Low <= lag.Band.High && lag.Band.High <= lag.JointBand.High);
        }
    }
}
