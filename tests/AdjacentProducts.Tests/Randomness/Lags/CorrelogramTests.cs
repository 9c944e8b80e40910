using static AdjacentProducts.Tests.LagOracle;

namespace AdjacentProducts.Tests;

[Trait("Kernel", "true")]
public class CorrelogramTests
{
    /// <summary>The data set lh of R, from Diggle's Time Series: A Biostatistical Introduction (1990).</summary>
    private const string Hormone = "2.4 2.4 2.4 2.2 2.1 1.5 2.3 2.3 2.5 2 1.9 1.7 2.2 1.8 3.2 3.2 2.7 2.2 2.2 1.9 1.9 1.8 2.7 3 "
        + "2.3 2 2 2.9 2.9 2.7 2.7 2.3 2.6 2.4 1.8 1.7 1.5 1.4 2.1 3.3 3.5 3.5 3.1 2.6 2.1 3.4 3 2.9";

    private static readonly CorrelogramOptions Normal = new() { Method = TestMethod.Normal };

    [Fact]
    public void Ljung_Box_of_one_to_five() =>
        Assert.Equal(1.5166667, Measure(V("1 2 3 4 5"), new() { MaxLag = 2 }).LjungBox, 1e-7);

    [Fact]
    public void Agrees_with_acf_and_Box_test_of_R()
    {
        var correlogram = Measure(V(Hormone), Normal);
        Assert.Equal(16, correlogram.Lags.Length);
        Assert.Equal([0.575524475524, 0.181818181818, -0.144755244755], correlogram.Lags.Take(3).Select(lag => Math.Round(lag.Value, 12)));
        Assert.Equal(30.3738658347, correlogram.LjungBox, 1e-9);
        Assert.Equal(0.0161574692524, correlogram.LjungBoxPValue.Value, 1e-12);
    }

    [Fact]
    public void Holes_agree_with_the_conservative_acf_of_statsmodels()
    {
        var places = Places(Hormone);
        places[4] = places[19] = places[20] = null;
        var lags = Measure(SeriesOf(places), Normal).Lags;
        Assert.Equal([0.524375602726, 0.159952251442, -0.113797960754], lags.Take(3).Select(lag => Math.Round(lag.Value, 12)));
    }

    [Theory]
    [InlineData(3, 2)]
    [InlineData(11, 10)]
    [InlineData(99, 19)]
    [InlineData(100, 20)]
    [InlineData(1000, 30)]
    public void The_default_greatest_lag_is_that_of_R(int length, int lags) =>
        Assert.Equal(lags, Measure(Values.Of(Enumerable.Range(1, length)), Normal).Lags.Length);

    public static TheoryData<string> Stores => ["cents", "nines", "doubles", "wide", "fractions"];

    [Theory]
    [MemberData(nameof(Stores))]
    public void Long_sums_are_exact_across_stretches_and_holes(string kind)
    {
        var random = new Random(3);
        Rational Next() => kind switch
        {
            "cents" => new(random.Next(-10_000_000, 10_000_000), 100),
            "nines" => 999_999_999_999_999_999 - random.Next(3),
            "doubles" => Rational.From(Gauss(random)),
            "wide" => random.Next(-99, 99) * Rational.Pow(10, random.Next(-30, 30)),
            _ => new(random.NextInt64() - long.MaxValue / 2, random.Next(1, 8)),
        };
        Rational?[] places = [.. Enumerable.Range(0, 4200).Select(place => place is 0 or 2047 or 2048 or 4199 || random.Next(90) == 0 ? (Rational?)null : Next())];
        var centred = Centred(places);
        var lags = Measure(SeriesOf(places), Normal with { MaxLag = 7, Studentize = true }, threads: 2).Lags;
        Assert.Equal(Correlation(centred, 7), lags[6].Autocorrelation);
        var square = SignedSquare(centred, 1);
        Assert.Equal(square.Sign * Math.Sqrt(Rational.Abs(square).To<double>()), lags[0].Value, 1e-9);
    }

    [Theory]
    [InlineData("3 1 4 1 5 9 2 6", false)]
    [InlineData("3 1 4 NA 1 5 9 NA 2 6", true)]
    [InlineData("0.1 0.7000000000000001 1e6 0.30000000000000004 5 9 2 6", false)]
    [InlineData("0 0 1 1 0 0 0 0 0 0 0 0 NA 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 -2.5 0 0 0 0", false)]
    public void Samples_estimate_the_exact_p_values(string text, bool studentize)
    {
        var options = new CorrelogramOptions { MaxLag = 4, Studentize = studentize };
        var exact = Measure(SeriesOf(Places(text)), options with { Method = TestMethod.Exact });
        var sampled = Measure(SeriesOf(Places(text)), options with { Method = TestMethod.MonteCarlo, Samples = 40_000 });
        foreach (var (counted, estimated) in exact.Lags.Zip(sampled.Lags))
        {
            Assert.Equal(counted.PValue.Value, estimated.PValue.Value, 0.02);
            Assert.Equal(counted.AdjustedPValue.Value, estimated.AdjustedPValue.Value, 0.02);
        }
        Assert.Equal(exact.LjungBoxPValue.Value, sampled.LjungBoxPValue.Value, 0.02);
        AssertBandsAgree(sampled);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Threads_change_nothing_and_the_seed_does(bool studentize)
    {
        var random = new Random(5);
        var series = Draw(300, () => Math.Exp(Gauss(random)));
        var options = new CorrelogramOptions { Samples = 8000, Studentize = studentize };
        static object[] Figures(Correlogram correlogram) =>
            [correlogram.LjungBoxPValue, .. correlogram.Lags.Select(lag => (object)(lag.PValue, lag.AdjustedPValue, lag.Band, lag.JointBand))];
        var alone = Figures(Measure(series, options));
        Assert.Equal(alone, Figures(Measure(series, options, threads: 4)));
        Assert.NotEqual(alone, Figures(Measure(series, options with { Seed = 2 })));
    }

    [Theory]
    [InlineData("normal", 0.07)]
    [InlineData("lognormal", 0.06)]
    [InlineData("counts", 0.05)]
    public void Random_series_stand_out_at_about_the_stated_rate(string kind, double least)
    {
        const int Rounds = 600;
        var random = new Random(8);
        double Next() => kind switch
        {
            "normal" => Math.Round(Gauss(random), 3),
            "lognormal" => Math.Round(Math.Exp(1.5 * Gauss(random)), 3),
            _ => Math.Floor(Math.Abs(Gauss(random))),
        };
        Correlogram[] results = [.. Enumerable.Range(0, Rounds).Select(seed => Measure(Draw(40, Next), new() { MaxLag = 6, Level = 0.9, Samples = 199, Seed = seed, Method = TestMethod.MonteCarlo }))];
        Assert.All(results, AssertBandsAgree);
        Assert.InRange(results.Count(result => result.Verdict == CorrelogramVerdict.StandsOut) / (double)Rounds, least, 0.135);
        Assert.InRange(results.Count(result => result.LjungBoxPValue.Value <= 0.1) / (double)Rounds, least, 0.135);
    }

    [Fact]
    public void Studentizing_keeps_the_rate_for_uncorrelated_but_dependent_values()
    {
        var random = new Random(2);
        Series Products()
        {
            double[] z = [.. Enumerable.Range(0, 202).Select(_ => Gauss(random))];
            return Series.Of(Enumerable.Range(0, 200).Select(i => Math.Round(z[i] * z[i + 1] * z[i + 2], 4)).ToArray());
        }
        Series[] series = [.. Enumerable.Range(0, 200).Select(_ => Products())];
        double Rate(bool studentize) =>
            series.Count(one => Measure(one, new() { MaxLag = 3, Samples = 199, Studentize = studentize }).Verdict == CorrelogramVerdict.StandsOut) / 200.0;
        Assert.InRange(Rate(studentize: false), 0.2, 1);
        Assert.InRange(Rate(studentize: true), 0.01, 0.09);
    }

    [Fact]
    public void The_normal_curve_agrees_with_samples_where_it_is_said_to_fit()
    {
        var random = new Random(4);
        var series = Draw(1500, () => Math.Round(Gauss(random), 3));
        var curve = Measure(series, new() { MaxLag = 8, Patience = TimeSpan.Zero });
        var sampled = Measure(series, new() { MaxLag = 8, Patience = TimeSpan.Zero, Samples = 20_000 });
        Assert.Equal((TestMethod.Normal, false, TestMethod.MonteCarlo), (curve.Method, curve.CurveFitsPoorly, sampled.Method));
        foreach (var (approximate, estimated) in curve.Lags.Zip(sampled.Lags))
        {
            Assert.Equal(estimated.PValue.Value, approximate.PValue.Value, 0.025);
            Assert.Equal(estimated.AdjustedPValue.Value, approximate.AdjustedPValue.Value, 0.025);
            Assert.Equal(estimated.JointBand.High, approximate.JointBand.High, 0.002);
        }
        Assert.Equal(sampled.LjungBoxPValue.Value, curve.LjungBoxPValue.Value, 0.025);
        AssertBandsAgree(curve);
    }

    [Fact]
    public void A_tail_too_small_for_a_double_keeps_its_logarithm()
    {
        // With four degrees of freedom the tail of χ² is (1 + x/2)·exp(−x/2).
        var trend = Measure(Values.Of(Enumerable.Range(1, 3000)), Normal with { MaxLag = 4 });
        double half = trend.LjungBox / 2;
        Assert.Equal((Math.Log(1 + half) - half) / Math.Log(10), trend.LjungBoxPValue.Log10, 1e-8);
        Assert.Equal(trend.Lags[0].PValue.Log10 + Math.Log10(4), trend.Lags[0].AdjustedPValue.Log10, 1e-8);
    }

    [Fact]
    public void Rare_events_get_no_verdict_from_the_normal_curve()
    {
        // 300 ones in a million values, with one adjacent pair. The exact two-sided p-value at lag 1 is 0.1716.
        var flags = new int[1_000_000];
        for (int one = 0; one < 299; one++)
            flags[1000 + 3000 * one] = 1;
        flags[1001] = 1;
        var values = Values.Of<int>(flags);
        var sampled = Measure(values, new() { MaxLag = 2, Patience = TimeSpan.FromSeconds(0.03) });
        Assert.Equal((TestMethod.MonteCarlo, CorrelogramVerdict.NoEvidence), (sampled.Method, sampled.Verdict));
        Assert.Equal(0.1716, sampled.Lags[0].PValue.Value, 0.02);

        var hurried = Measure(values, new() { MaxLag = 2, Patience = TimeSpan.Zero });
        Assert.Equal((TestMethod.Normal, true, CorrelogramVerdict.CannotTell), (hurried.Method, hurried.CurveFitsPoorly, hurried.Verdict));
    }

    [Fact]
    public void Overwhelming_evidence_needs_no_curve()
    {
        var burst = Measure(Values.Of(Enumerable.Range(0, 5000).Select(place => place is >= 100 and < 120 ? 1 : 0)), Normal);
        Assert.Equal((true, CorrelogramVerdict.StandsOut), (burst.CurveFitsPoorly, burst.Verdict));
    }

    [Fact]
    public void A_huge_outlier_leaves_each_lag_its_p_value()
    {
        // The outlier's neighbours then decide everything, however large it is.
        var random = new Random(6);
        double[] values = [.. Enumerable.Range(0, 200).Select(_ => Math.Round(Gauss(random), 3))];
        double[] PValues(double outlier)
        {
            values[77] = outlier;
            return [.. Measure(Series.Of(values), new() { MaxLag = 4, Samples = 2000 }).Lags.Select(lag => lag.PValue.Value)];
        }
        Assert.All(PValues(1e9).Zip(PValues(9.96921e36)), pair => Assert.Equal(pair.First, pair.Second, 0.003));

        var drowned = Measure(Series.Of(values), new() { MaxLag = 4, Samples = 2000 });
        Assert.Equal((true, CorrelogramVerdict.CannotTell), (drowned.HasPresumedTies, drowned.Verdict));
    }

    [Theory]
    [InlineData("1 2", null, 0.95, null, "at least 3 values")]
    [InlineData("2 2 2", null, 0.95, null, "are equal")]
    [InlineData("1 2 3", 3, 0.95, null, "lags 1 to 2")]
    [InlineData("1 2 3", 0, 0.95, null, "lags 1 to 2")]
    [InlineData("1 2 3", 1, 95, null, "such as 0.95")]
    [InlineData("1 2 3", 1, double.NaN, null, "such as 0.95")]
    [InlineData("1 2 3", 1, 0.95, 38, "at least 39 samples")]
    [InlineData("1 NA 2 NA 3", 1, 0.95, null, "no pair")]
    public void Bad_input_is_refused_with_its_cause(string text, int? maxLag, double level, int? samples, string cause)
    {
        var options = new CorrelogramOptions { MaxLag = maxLag, Level = level, Samples = samples };
        Assert.Contains(cause, Assert.Throws<InputException>(() => Measure(SeriesOf(Places(text)), options)).Message);
    }

    [Fact]
    public void Work_past_a_limit_is_refused()
    {
        var values = Values.Of(Enumerable.Range(1, 5000));
        var brief = new WorkOptions { MaxTime = TimeSpan.FromSeconds(1) };
        Assert.Throws<TooMuchWorkException>(() => Correlogram.Run(values, new() { Samples = 100_000_000 }, brief));
        Assert.Throws<TooMuchWorkException>(() => Correlogram.Run(values, new() { Method = TestMethod.Exact }, brief));
        Assert.Throws<TooMuchWorkException>(() => Correlogram.Run(values, new() { MaxLag = 4000 }, new() { MaxMemory = 1_000_000 }));
    }
}
