namespace AdjacentProducts.Display;

// The words for a test of randomness.
public static partial class Wording
{
    public const string DroppedValuesJoinNeighbours =
        "The values on either side of a dropped one now count as neighbours.";

    private const int UsualDigits = 5;
    private const int ThresholdDigits = 15;
    private const int MostDigits = 60;

    /// <summary>
    /// A statistic is shown to so many digits of its standard deviation, and of its distance from the mean.
    /// </summary>
    private const int DigitsOfDeviation = 3, DigitsOfDistance = 1;

    public static string Name(TestOptions options)
    {
        string atLag = options.Lag == 1 ? "" : $" at lag {Count(options.Lag)}";
        string ofRanks = options.Ranks ? " of the ranks" : "";
        string studentised = options.Studentize ? "studentised " : "";
        return options.Statistic switch
        {
            Statistic.Autocorrelation => Invariant($"{studentised}lag-{options.Lag} autocorrelation{ofRanks}"),
            Statistic.WaldWolfowitz => $"Wald–Wolfowitz serial sum{ofRanks}{atLag}",
            Statistic.VonNeumann => $"von Neumann ratio{ofRanks}{atLag}",
            Statistic.Bartels => $"Bartels rank ratio{atLag}",
            _ => "number of runs",
        };
    }

    /// <summary>What the test asks.</summary>
    public static string Question(SerialTest test) =>
        $"Are these {Count(test.Count, "value")} {(test.Options.Studentize ? "uncorrelated" : "in random order")}?";

    /// <summary>The figures of a test, in words for someone who is no statistician.</summary>
    public static IEnumerable<(string Name, string Text)> Facts(SerialTest test)
    {
        int digits = TellingDigits(test);
        yield return ("statistic", $"{Observed(test, digits)}  ({Name(test.Options)})");
        if (test.Split is { } split)
            yield return ("split", Sides(split));
        if (test.Holes > 0 || test.Options.Lag > 1)
            yield return ("pairs", Pairs(test));
        yield return ("if random", IfRandom(test, digits));
        if (test.Range is var (min, max))
            yield return ("possible", $"from {min:G5} to {max:G5}, over all orders of these values");

        yield return ("p-value", PValue(test));
        yield return ("meaning", Meaning(test.Options));
        if (test.ExactPValue is { } exact && Fraction(exact).Length <= LongestExact)
            yield return ("exactly", Fraction(exact));
        yield return ("method", Method(test));
        if (test.Caveat is { } caveat)
            yield return ("caveat", caveat);
    }

    /// <summary>What the user should know about how the test took the values.</summary>
    public static IEnumerable<string> Notices(SerialTest test)
    {
        if (DroppedAtThreshold(test) is { } dropped)
            yield return dropped;
        if (test.NearTie is { } tie)
            yield return $"{MayBeNoise(tie)} If so, round the values to {Count(tie.Places, "place")}.";
    }

    public static string? DroppedAtThreshold(SerialTest test)
    {
        if (test.Split is not { Dropped: > 0 } split)
            return null;
        string threshold = test.Options.Threshold is null ? "median" : "threshold";
        return $"Dropped {Count(split.Dropped, "value")} equal to the {threshold}, {Threshold(split)}.";
    }

    public static string MayBeNoise(NearTie tie) =>
        $"{tie.Low:G20} and {tie.High:G20} count as different, but may differ only by floating-point noise.";

    /// <summary>How the p-value was found, and whether it is exact.</summary>
    public static string Method(SerialTest test) => test.Method switch
    {
        TestMethod.Exact when test.ExactPValue is null => "exact, from the counts of runs, added up in floating point",
        TestMethod.Exact => Invariant($"exact, counted over all {test.Count}! orders"),
        TestMethod.MonteCarlo => Invariant($"Monte Carlo, an estimate from {Count(test.Options.Samples, "random order")} (seed {test.Options.Seed})"),
        TestMethod.Normal when test.Options.Studentize => "normal approximation",
        TestMethod.Normal => "normal approximation, with the exact mean and variance",
        _ => "beta approximation",
    };

    /// <summary>
    /// Significant digits enough to tell the statistic from its mean, however far from zero both are.
    /// </summary>
    public static int TellingDigits(SerialTest test)
    {
        if (test.Variance.Sign == 0 || test.Value.Sign == 0)
            return UsualDigits;
        int leading = Decade(test.Value);
        int digits = leading - Decade(test.Variance.ApproximateSquareRoot()) + DigitsOfDeviation;
        if (test.Value != test.Mean)
            digits = Math.Max(digits, leading - Decade(test.Value - test.Mean) + DigitsOfDistance);
        return Math.Clamp(digits, UsualDigits, MostDigits);
    }

    private static int Decade(Rational nonzero) =>
        (int)Math.Floor(BigInteger.Log10(BigInteger.Abs(nonzero.Numerator)) - BigInteger.Log10(nonzero.Denominator));

    private static string Threshold(RunsSplit split) => Brief(split.Threshold, ThresholdDigits);

    private static string Sides(RunsSplit split) =>
        $"{Count(split.Below, "value")} below {Threshold(split)} and {Count(split.Above)} above";

    private static string Pairs(SerialTest test) =>
        test.Holes == 0 ? Count(test.Pairs) : $"{Count(test.Pairs)}, with {Count(test.Holes, "hole")} kept in place";

    private static string Observed(SerialTest test, int digits)
    {
        if (digits < MostDigits)
            return Brief(test.Value, digits);
        var distance = test.Value - test.Mean;
        return $"the mean {(distance.Sign < 0 ? "less" : "plus")} {Brief(Rational.Abs(distance), UsualDigits)}";
    }

    private static string IfRandom(SerialTest test, int digits)
    {
        var deviation = test.Variance.ApproximateSquareRoot();
        string z = $"(z = {Rational.From(test.Z):G5})";
        if (test.Options.Studentize)
            return $"roughly {test.Mean:G2} on average, give or take {deviation:G2}  {z}";
        string mean = Brief(test.Mean, digits < MostDigits ? digits : UsualDigits);
        return $"{mean} on average, give or take {deviation:G3}  {z}";
    }

    private static string Meaning(TestOptions options)
    {
        string look = (options.Alternative, options.Lag) switch
        {
            (Alternative.Positive, 1) => "smooth",
            (Alternative.Negative, 1) => "jagged",
            (_, 1) => "smooth or jagged",
            (Alternative.Positive, _) => "alike at this lag",
            (Alternative.Negative, _) => "unlike at this lag",
            _ => "alike or unlike at this lag",
        };
        return $"the chance that a random order is at least this {look} ({Keyword(options.Alternative)})";
    }

    /// <summary>The p-value, with its interval when it is an estimate.</summary>
    private static string PValue(SerialTest test) => test.Interval switch
    {
        (0, var high) => $"{test.PValue}, the least that this many samples can show (95% interval 0 to {Rational.From(high):G2})",
        var (low, high) => $"{test.PValue} (95% interval {Rational.From(low):G3} to {Rational.From(high):G3})",
        _ => test.PValue.ToString(),
    };
}
