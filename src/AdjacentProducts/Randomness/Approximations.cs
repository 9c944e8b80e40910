using MathNet.Numerics;

namespace AdjacentProducts;

/// <summary>Continuous stand-ins for the null distribution. Tails are natural logarithms, so that none underflows.</summary>
internal static class Approximations
{
    /// <summary>
    /// Whether heavy tails or rare events keep a sum of neighbours' products far from normal. Its skewness is about the values'
    /// squared over √n, and its excess kurtosis about theirs squared over n; 0.05 of these moves a p-value of 0.01 by a tenth.
    /// </summary>
    public static bool NormalFitsPoorly(PowerSums sums)
    {
        var squares = sums.SquaredDeviations;
        double n = (double)sums.Count, kurtosis = n * (sums.FourthDeviations / (squares * squares)).ToDouble();
        double squaredSkewness = n * (Rational.Pow(sums.CubedDeviations, 2) / Rational.Pow(squares, 3)).ToDouble();
        return kurtosis > 6 && squaredSkewness / Math.Sqrt(n) + kurtosis * kurtosis / n > 0.05;
    }

    /// <summary>The standard normal probability of at most <paramref name="z"/>.</summary>
    public static double LogNormal(double z) => z > -35
        ? Math.Log(SpecialFunctions.Erfc(-z / Constants.Sqrt2) / 2)
        : -z * z / 2 - Math.Log(-z) - Constants.LogSqrt2Pi + Math.Log(1 - 1 / (z * z) + 3 / Math.Pow(z, 4) - 15 / Math.Pow(z, 6));

    /// <summary>The probability of a rank ratio of at most this, when a quarter of it is Beta(a, a) (Bartels 1982).</summary>
    public static double LogBartelsBeta(double ratio, double n)
    {
        if (ratio > 2)
            return Math.Log(1 - Math.Exp(LogBartelsBeta(4 - ratio, n)));
        double a = 5 * n * (n + 1) * (n - 1) * (n - 1) / (2 * (n - 2) * (5 * n * n - 2 * n - 9)) - 0.5, x = ratio / 4, series = 0;
        // The hypergeometric series of the incomplete beta function; Math.NET has no logarithm of it.
        for (double term = 1, k = 0; term > series * 1e-17; term *= x * (2 * a + k) / (a + 1 + k), k++)
            series += term;
        return a * Math.Log(x * (1 - x)) - Math.Log(a) - SpecialFunctions.BetaLn(a, a) + Math.Log(series);
    }

    /// <summary>The Clopper–Pearson 95% interval for a probability that came up so often.</summary>
    public static (double Low, double High) Interval(long hits, long trials) =>
        (hits == 0 ? 0 : BetaQuantile(hits, trials - hits + 1, 0.025), hits == trials ? 1 : BetaQuantile(hits + 1, trials - hits, 0.975));

    private static double BetaQuantile(double a, double b, double share) =>
        MathNet.Numerics.RootFinding.Brent.FindRoot(x => SpecialFunctions.BetaRegularized(a, b, x) - share, 0, 1, accuracy: 1e-7 * a / (a + b), maxIterations: 500);
}
