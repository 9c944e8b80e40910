namespace AdjacentProducts.Display;

// The words for a correlogram.
public static partial class Wording
{
    public const string DroppedValuesShortenLags =
        "Dropping values brings those around them closer, which changes their lags. Keeping the holes does not.";

    private const int MostLagsListed = 8;

    public static string Name(CorrelogramOptions options)
    {
        string name = options.Studentize ? "studentised autocorrelation" : "autocorrelation";
        return options.Ranks ? $"{name} of the ranks" : name;
    }

    public static string Question(Correlogram correlogram)
    {
        string values = Count(correlogram.Series.Values.Count, "value");
        string lags = correlogram.Lags.Length == 1 ? "lag 1" : $"any of the lags 1 to {Count(correlogram.Lags.Length)}";
        return $"Are these {values} correlated at {lags}?";
    }

    /// <summary>What the correlogram shows, in plain sentences.</summary>
    public static string Conclusion(Correlogram correlogram) => correlogram.Verdict switch
    {
        CorrelogramVerdict.StandsOut => Evidence(correlogram),
        CorrelogramVerdict.NoEvidence => NoEvidence(correlogram),
        _ when correlogram.CurveFitsPoorly =>
            "This correlogram cannot tell whether the order is random, because its bands come from a curve that fits these values poorly.",
        _ when correlogram.HasPresumedTies =>
            "This correlogram cannot tell whether the order is random, because a few huge values drown the rest.",
        _ => "This correlogram cannot tell whether the order is random: with so few values, or so few that differ, no order could leave the band.",
    };

    /// <summary>Why the figures may be off, when they may be.</summary>
    public static string? Caveat(Correlogram correlogram)
    {
        if (correlogram.CurveFitsPoorly)
            return "With extreme or rare values, or few pairs, the normal curve fits poorly, and these bands and p-values may be far off. Monte Carlo is reliable here.";
        return correlogram.HasPresumedTies
            ? "A few huge values make many orders all but equal. Those count as ties, so the p-values may be too large. Ranks avoid that."
            : null;
    }

    /// <summary>The figures that hold for all lags together.</summary>
    public static IEnumerable<(string Name, string Text)> Facts(Correlogram correlogram)
    {
        var options = correlogram.Options;
        yield return ("value", Name(options));
        if (!correlogram.Series.Holes.IsEmpty)
            yield return ("missing", $"{Count(correlogram.Series.Holes.Length, "value")}; pairs that touch a hole drop out");
        string sum = Rational.From(correlogram.LjungBox).ToString("G5");
        string summed = options.Studentize ? "the squares of all values" : "all lags";
        yield return ("Ljung–Box", $"{sum} for {summed} together, p = {correlogram.LjungBoxPValue}");
        yield return ("method", Method(correlogram));
        if (Caveat(correlogram) is { } caveat)
            yield return ("caveat", caveat);
    }

    /// <summary>How the bands and p-values were found, and whether they are exact.</summary>
    public static string Method(Correlogram correlogram) => correlogram.Method switch
    {
        TestMethod.Exact => Invariant($"exact, counted over all {correlogram.Series.Values.Count}! orders"),
        TestMethod.MonteCarlo =>
            Invariant($"Monte Carlo, an estimate from {Count(correlogram.Samples ?? 0, "random order")} (seed {correlogram.Options.Seed})"),
        _ when correlogram.Options.Studentize => "normal approximation, and χ² for Ljung–Box",
        _ => "normal approximation with the exact means and variances, and χ² for Ljung–Box",
    };

    public static string Level(Correlogram correlogram) => $"{Rational.From(correlogram.Options.Level) * 100}%";

    /// <summary>Whether to draw attention to a lag. A curve that fits poorly singles out none.</summary>
    public static bool IsMarked(Correlogram correlogram, CorrelogramLag lag) =>
        lag.StandsOut && !correlogram.CurveFitsPoorly;

    internal static string Bands(Correlogram correlogram) => $"{Level(correlogram)} bands " + correlogram.Method switch
    {
        TestMethod.Exact => "from all orders",
        TestMethod.MonteCarlo => $"from {Count(correlogram.Samples ?? 0, "random order")}",
        _ when correlogram.CurveFitsPoorly => "from a normal curve that fits poorly",
        _ => "from the normal approximation",
    };

    private static string Evidence(Correlogram correlogram)
    {
        string finding = correlogram.Options.Studentize ? "the values are correlated" : "the order is not random";
        var strongest = correlogram.Lags.MinBy(lag => (lag.AdjustedPValue.Log10, -Math.Abs(lag.Value)))!;
        if (correlogram.CurveFitsPoorly)
            return $"There is evidence that {finding}: lag {Count(strongest.Lag)} is too far out for chance, however poorly the curve fits.";

        int[] lags = [.. correlogram.Lags.Where(lag => lag.StandsOut).Select(lag => lag.Lag)];
        string apart = strongest.Lag == 1 ? "neighbouring values" : $"values {Count(strongest.Lag)} apart";
        string pattern = strongest.Value > strongest.JointBand.High ? "more alike" : "less alike";
        string lead = lags.Length == 1 ? "That is," : "Most clearly,";
        return $"There is evidence that {finding}: {LagList(lags)} {Agree(lags.Length, "stands", "stand")} out from the "
            + $"{Level(correlogram)} band for all lags. {lead} {apart} are {pattern} than chance would explain.";
    }

    private static string NoEvidence(Correlogram correlogram)
    {
        string inside = $"No lag stands out from the {Level(correlogram)} band for all lags";
        if (Rational.From(correlogram.LjungBoxPValue.Value) <= 1 - Rational.From(correlogram.Options.Level))
            return $"{inside}. But all lags together are larger than chance would explain (Ljung–Box), which is some evidence of a pattern spread over several.";
        return correlogram.Options.Studentize
            ? $"{inside}, so there is no clear evidence of correlation, which does not prove that there is none."
            : $"{inside}, so there is no clear evidence against a random order, which does not prove that the order is random.";
    }

    private static string LagList(int[] lags)
    {
        if (lags.Length == 1)
            return Invariant($"lag {lags[0]}");
        if (lags.Length > 2 && lags[^1] - lags[0] == lags.Length - 1)
            return Invariant($"lags {lags[0]} to {lags[^1]}");
        return lags.Length > MostLagsListed
            ? Count(lags.Length, "lag")
            : Invariant($"lags {string.Join(", ", lags[..^1])} and {lags[^1]}");
    }
}
