using static AdjacentProducts.Tests.LagOracle;

namespace AdjacentProducts.Tests;

public class ExactCorrelogramTests
{
    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Random_series_with_ties_and_holes_agree_with_enumeration(bool studentize)
    {
        var random = new Random(14);
        for (int round = 0; round < 24; round++)
        {
            List<Rational?> places = [.. RandomValues(random, 3 + round % 4).Select(value => (Rational?)value)];
            for (int holes = random.Next(3); holes > 0; holes--)
                places.Insert(random.Next(places.Count + 1), null);
            AssertAsEnumerated([.. places], studentize, level: random.GetItems([0.5, 0.8, 0.9, 0.95], 1)[0]);
        }
    }

    [Theory]
    [InlineData("1 2 1e40 3 5 4")]
    [InlineData("1e40 2 -1e40 NA 3 5")]
    [InlineData("1e150 1e-100 2e-100 3")]
    [InlineData("0.1 0.30000000000000004 0.3 0.2 0.7 0.1")]
    [InlineData("1e30 1000000000000000000000000000002 1000000000000000000000000000001 1000000000000000000000000000007 1e30")]
    [InlineData("1/3 2/7 NA 5/11 NA 1/3 -4")]
    [InlineData("1 NA 4 NA 2 NA 8 NA 3")]
    [InlineData("0 0 1 0 -1 0")]
    public void Values_that_doubles_cannot_hold_agree_with_enumeration(string text)
    {
        AssertAsEnumerated(Places(text), studentize: false, level: 0.8);
        AssertAsEnumerated(Places(text), studentize: true, level: 0.8);
    }

    [Fact]
    public void A_single_lag_needs_no_adjustment_and_is_the_test_of_that_lag()
    {
        var values = V("1 1 2 3 9 27 4 1");
        var lag = Measure(values, new() { MaxLag = 1 }).Lags.Single();
        var test = SerialTest.Run(values, work: new() { Cancellation = Cancel });
        Assert.Equal(test.PValue.Value, lag.PValue.Value);
        Assert.Equal((lag.PValue, lag.Band), (lag.AdjustedPValue, lag.JointBand));
    }

    [Fact]
    public void Ranks_are_midranks()
    {
        var ranked = Measure(V("5 1e9 5 -2 7 0"), new() { Ranks = true });
        Assert.Equal(Measure(V("3.5 6 3.5 1 5 2")).ToString(), ranked.ToString());
    }

    [Theory]
    [InlineData("1 2 3 4", CorrelogramVerdict.CannotTell)]
    [InlineData("0 0 0 0 0 1 0 0 0 0 0 0", CorrelogramVerdict.CannotTell)]
    [InlineData("3 1 4 1 5 9 2 6", CorrelogramVerdict.NoEvidence)]
    [InlineData("0 1 0 1 0 1 0 1 0 1 0 1 0 1", CorrelogramVerdict.StandsOut)]
    public void The_verdict_says_when_no_order_could_stand_out(string text, CorrelogramVerdict verdict) =>
        Assert.Equal(verdict, Measure(V(text)).Verdict);

    private static void AssertAsEnumerated(Rational?[] places, bool studentize, double level)
    {
        var correlogram = Measure(SeriesOf(places), new() { Studentize = studentize, Level = level, MaxLag = places.Length - 1, Method = TestMethod.Exact });
        var lags = correlogram.Lags;
        var centred = Centred(places);
        Func<Rational?[], int, Rational> statistic = studentize ? SignedSquare : Correlation;
        Rational[][] all = [.. Arrangements(centred).Select(order => lags.Select(lag => statistic(order, lag.Lag)).ToArray())];
        var observed = all[0];
        double Share(int count) => Math.Min(1, (double)count / all.Length);
        double Shown(Rational key) => studentize ? key.Sign * Math.Sqrt(Rational.Abs(key).To<double>()) : key.To<double>();

        Rational Distance(Rational[] row, int k) =>
            lags[k].Variance == 0 ? 0 : studentize ? Rational.Abs(row[k]) : Rational.Pow(row[k] - lags[k].Mean, 2) / lags[k].Variance;
        Rational[] greatest = [.. all.Select(row => row.Select((_, k) => Distance(row, k)).Max())];
        bool isSingle = lags.Count(lag => lag.Variance != 0) == 1;
        foreach (var (k, lag) in lags.Index())
        {
            Assert.Equal(Correlation(centred, lag.Lag), lag.Autocorrelation);
            Assert.Equal(Shown(observed[k]), lag.Value, 1e-13);
            Assert.Equal(Products(centred, lag.Lag).Length, lag.Pairs);
            if (!studentize)
            {
                Assert.Equal(Sum(all.Select(row => row[k])) / all.Length, lag.Mean);
                Assert.Equal(Sum(all.Select(row => Rational.Pow(row[k] - lag.Mean, 2))) / all.Length, lag.Variance);
            }
            double own = Share(2 * Math.Min(all.Count(row => row[k] <= observed[k]), all.Count(row => row[k] >= observed[k])));
            var distance = Distance(observed, k);
            Assert.Equal(own, lag.PValue.Value);
            Assert.Equal(isSingle ? own : Math.Max(own, Share(greatest.Count(most => most >= distance))), lag.AdjustedPValue.Value);

            int outside = (int)((1 - Rational.From(level)) * all.Length / 2).To<double>();
            Rational[] rising = [.. all.Select(row => row[k]).Order()];
            Assert.Equal(Shown(rising[outside]), lag.Band.Low, 1e-12);
            Assert.Equal(Shown(rising[^(outside + 1)]), lag.Band.High, 1e-12);
        }

        Rational[] sums = [.. all.Select(row => Sum(lags.Where(lag => lag.Pairs > 0)
            .Select(lag => studentize ? Rational.Abs(row[lag.Lag - 1]) : Rational.Pow(row[lag.Lag - 1], 2) / lag.Pairs)))];
        int count = places.Count(value => value is not null);
        Assert.Equal(sums[0].To<double>() * (studentize ? 1 : count * (count + 2)), correlogram.LjungBox, 1e-11);
        Assert.Equal(Share(sums.Count(sum => sum >= sums[0])), correlogram.LjungBoxPValue.Value);

        bool IsInside(double value, (double Low, double High) band) => value >= band.Low - 1e-13 && value <= band.High + 1e-13;
        Assert.InRange(Share(all.Count(row => lags.All(lag => IsInside(Shown(row[lag.Lag - 1]), lag.JointBand)))), level, 1);
        AssertBandsAgree(correlogram);
    }
}
