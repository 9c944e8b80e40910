namespace AdjacentProducts.Display;

// The words for a test of randomness.
public static partial class Wording
{
    public const string DroppedValuesJoinNeighbours = "The values on either side of a dropped one now count as neighbours.";

    public static string Name(TestOptions options) => options.Statistic switch
    {
        Statistic.Autocorrelation => "lag-1 autocorrelation",
        Statistic.WaldWolfowitz => "Wald–Wolfowitz serial sum",
        Statistic.VonNeumann => "von Neumann ratio",
        _ => "Bartels rank ratio",
    } + (options.Ranks && options.Statistic != Statistic.Bartels ? " of the ranks" : "");

    /// <summary>The figures of a test, in words for someone who is no statistician.</summary>
    public static IEnumerable<(string Name, string Text)> Facts(SerialTest test)
    {
        string look = test.Options.Alternative switch { Alternative.Positive => "smooth", Alternative.Negative => "jagged", _ => "smooth or jagged" };
        yield return ("statistic", $"{Brief(test.Value, 5)}  ({Name(test.Options)})");
        yield return ("if random", $"{Brief(test.Mean, 5)} on average, give or take {test.Variance.ApproximateSquareRoot():G3}  (z = {Rational.From(test.Z):G5})");
        if (test.Range is var (min, max))
            yield return ("possible", $"from {min:G5} to {max:G5}, over all orders of these values");
        yield return ("p-value", PValue(test));
        yield return ("meaning", $"the chance that a random order is at least this {look} ({Keyword(test.Options.Alternative)})");
        if (test.ExactPValue is { } exact && Fraction(exact).Length <= LongestExact)
            yield return ("exactly", Fraction(exact));
        yield return ("method", Method(test));
        if (test.Caveat is { } caveat)
            yield return ("caveat", caveat);
    }

    /// <summary>How the p-value was found, and whether it is exact.</summary>
    private static string Method(SerialTest test) => test.Method switch
    {
        TestMethod.Exact => Invariant($"exact, counted over all {test.Count}! orders"),
        TestMethod.MonteCarlo => Invariant($"Monte Carlo, an estimate from {test.Options.Samples:N0} random orders (seed {test.Options.Seed})"),
        TestMethod.Normal => "normal approximation, with the exact mean and variance",
        _ => "beta approximation",
    };

    /// <summary>The p-value, with its interval when it is an estimate.</summary>
    private static string PValue(SerialTest test) => test.Interval switch
    {
        (0, var high) => $"{test.PValue}, the least that this many samples can show (95% interval 0 to {Rational.From(high):G2})",
        var (low, high) => $"{test.PValue} (95% interval {Rational.From(low):G3} to {Rational.From(high):G3})",
        _ => test.PValue.ToString(),
    };
}
