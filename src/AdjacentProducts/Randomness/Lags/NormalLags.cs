using MathNet.Numerics;
using MathNet.Numerics.Distributions;

namespace AdjacentProducts;

/// <summary>
/// P-values and bands from the normal curve, for series too long to shuffle. Lags are then all but independent,
/// so the adjustment is Šidák's, and the portmanteau sum is χ².
/// </summary>
internal static class NormalLags
{
    /// <summary>Below this, 1 − (1 − p)ᵏ is kp to more digits than the subtraction would keep.</summary>
    private const double TinyProbability = 1e-10;

    /// <summary>Below this, a tail of χ² is taken from its asymptotic series, as a logarithm.</summary>
    private const double LeastDirectTail = 1e-250;

    private const double Precision = 1e-17;
    private const int Stretch = 1 << 16;

    /// <summary>
    /// Whether every lag is near enough to normal. The one with the fewest pairs is the furthest from it.
    /// </summary>
    public static bool Fit(PowerSums sums, LagFacts[] facts) =>
        !Approximations.NormalFitsPoorly(sums, facts.Where(lag => lag.Pairs > 0).Min(lag => lag.Pairs));

    /// <summary>Whether some lag stands out whatever the curve, by Chebyshev's and Bonferroni's inequalities.</summary>
    public static bool StandsOutSurely(LagFacts[] facts, Rational alpha) =>
        facts.Any(lag => Rational.Pow(lag.Autocorrelation - lag.Mean, 2) * alpha > facts.Length * lag.Variance);

    public static LagFindings Find(Series series, LagFacts[] facts, CorrelogramOptions options, WorkOptions work)
    {
        double[] values = options.Studentize
            ? Studentized(series, facts, work)
            : Array.ConvertAll(facts, lag => lag.Autocorrelation.ToDouble());
        int varying = facts.Count(lag => lag.Variance.Sign > 0);
        double reach = Reach(1 - options.Level);
        double jointReach = Reach(1 - Math.Pow(options.Level, 1.0 / Math.Max(1, varying)));

        double portmanteau = Correlogram.Portmanteau(facts, values, series.Values.Count, options.Studentize);
        double logTail = LogChiSquaredTail(portmanteau, facts.Count(lag => lag.Pairs > 0));
        return new([.. facts.Zip(values, Estimate)], Probability.FromLog(logTail));

        LagEstimate Estimate(LagFacts lag, double value)
        {
            if (lag.Variance.Sign == 0)
                return LagEstimate.Constant(value);
            double mean = options.Studentize ? 0 : lag.Mean.ToDouble();
            double deviation = options.Studentize ? 1 : Math.Sqrt(lag.Variance.ToDouble());
            double log = Math.Min(0, Approximations.LogNormal(-Math.Abs(value - mean) / deviation) + Constants.Ln2);
            return new(
                value,
                Probability.FromLog(log),
                (mean - reach * deviation, mean + reach * deviation),
                Probability.FromLog(LogSidak(log, varying)),
                (mean - jointReach * deviation, mean + jointReach * deviation));
        }
    }

    /// <summary>The deviations beyond which both tails together hold this share.</summary>
    private static double Reach(double share) => -Normal.InvCDF(0, 1, share / 2);

    private static double LogSidak(double log, int lags)
    {
        double probability = Math.Exp(log);
        return probability < TinyProbability ? log + Math.Log(lags) : Math.Log(1 - Math.Pow(1 - probability, lags));
    }

    private static double LogChiSquaredTail(double sum, int freedom)
    {
        double shape = freedom / 2.0;
        double half = sum / 2;
        double tail = SpecialFunctions.GammaUpperRegularized(shape, half);
        if (tail > LeastDirectTail)
            return Math.Log(tail);

        double series = 0;
        double term = 1;
        for (int step = 1; Math.Abs(term) > Precision; step++)
        {
            series += term;
            term *= (shape - step) / half;
        }
        return (shape - 1) * Math.Log(half) - half - SpecialFunctions.GammaLn(shape) + Math.Log(series);
    }

    /// <summary>
    /// ΣY/√ΣY² at each lag. In standard scores ΣY is n times the autocorrelation, which is known exactly.
    /// </summary>
    private static double[] Studentized(Series series, LagFacts[] facts, WorkOptions work)
    {
        var sums = series.Values.PowerSums;
        var deviation = (sums.SquaredDeviations / sums.Count).ApproximateSquareRoot();
        var parts = new double[(series.Length - 1) / Stretch + 1][];
        int padded = Math.Min(Stretch, series.Length) + LaggedProducts.Padding(facts.Length);
        Workers.For(parts.Length, work.UsableThreads, () => new double[padded], (part, squares) =>
        {
            work.Check();
            int start = part * Stretch;
            int count = Math.Min(Stretch, series.Length - start);
            var stretch = new SeriesStretch(series, start, Math.Min(series.Length, start + count + facts.Length));
            series.Values.Store.Standardize(stretch.FirstIndex, squares.AsSpan(0, stretch.Count), sums.Mean, deviation);
            stretch.Spread(squares);
            foreach (ref double score in squares.AsSpan())
                score *= score;
            parts[part] = new double[facts.Length];
            LaggedProducts.Sum(squares, count, parts[part]);
        });
        return Array.ConvertAll(facts, lag => lag.Autocorrelation.Sign == 0
            ? 0
            : (lag.Autocorrelation * sums.Count).ToDouble() / Math.Sqrt(parts.Sum(part => part[lag.Lag - 1])));
    }
}
