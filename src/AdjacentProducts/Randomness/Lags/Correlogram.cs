namespace AdjacentProducts;

/// <summary>What a <see cref="Correlogram"/> shows, at its level.</summary>
public enum CorrelogramVerdict
{
    /// <summary>Every lag is inside the joint band.</summary>
    NoEvidence,

    /// <summary>Some lag is outside the joint band.</summary>
    StandsOut,

    /// <summary>
    /// No order could leave the joint band, or a curve that fits poorly or presumed ties may hide one that does.
    /// </summary>
    CannotTell,
}

/// <summary>
/// The autocorrelation at every lag up to some limit, with bands and p-values from other orders of the same values.
/// Holes keep their places: pairs that touch one drop out, and the values are permuted among the other places.
/// </summary>
public sealed class Correlogram
{
    private const int FewestValues = 3;
    private const double LeastLevel = 0.5;
    private const double GreatestLevel = 0.99999;

    private Correlogram(Series series, CorrelogramOptions options, WorkOptions work)
    {
        Series = series;
        Options = options;
        var measured = series;
        if (options.Ranks)
        {
            var kinds = new Kinds(series.Values);
            measured = series.Midranks(kinds);
            NearTie = NearTie.Find(series.Values, kinds);
        }

        var facts = Measure(measured, options.MaxLag ?? DefaultMaxLag(series.Length), work);
        bool curveFits = NormalLags.Fit(measured.Values.PowerSums, facts);

        var plan = LagPlan.Choose(measured, options, facts.Length, curveFits);
        plan?.RequireRoom(options.Alpha, work);
        var findings = plan is null
            ? NormalLags.Find(measured, facts, options, work)
            : PermutedLags.Find(plan, facts, options, work);

        Method = plan?.Method ?? TestMethod.Normal;
        Samples = Method == TestMethod.MonteCarlo ? plan?.Orders : null;
        Lags = [.. findings.Lags.Zip(facts, (estimate, lag) => estimate.Report(lag, options))];
        LjungBox = Portmanteau(facts, [.. Lags.Select(lag => lag.Value)], series.Values.Count, options.Studentize);
        LjungBoxPValue = findings.PortmanteauPValue;
        CurveFitsPoorly = plan is null && !curveFits;
        HasPresumedTies = findings.HasPresumedTies;
        Verdict = Judge(facts, findings);
    }

    /// <summary>The series as it was given.</summary>
    public Series Series { get; }

    /// <summary>The options as they were given.</summary>
    public CorrelogramOptions Options { get; }

    /// <summary>The method used: exact, Monte Carlo or normal.</summary>
    public TestMethod Method { get; }

    /// <summary>For Monte Carlo, the number of random orders.</summary>
    public int? Samples { get; }

    /// <summary>The lags, from 1.</summary>
    public ImmutableArray<CorrelogramLag> Lags { get; }

    /// <summary>
    /// Ljung and Box's n(n + 2)·Σ r²/pairs over the lags. When studentised, the sum of the values' squares.
    /// </summary>
    public double LjungBox { get; }

    /// <summary>The chance that a random order has at least that sum.</summary>
    public Probability LjungBoxPValue { get; }

    /// <summary>What the joint band shows.</summary>
    public CorrelogramVerdict Verdict { get; }

    /// <summary>
    /// Whether the normal curve was used where it fits poorly, so that bands and p-values may be far off.
    /// The verdict then rests on Chebyshev's inequality, or is that the correlogram cannot tell.
    /// </summary>
    public bool CurveFitsPoorly { get; }

    /// <summary>
    /// Whether many samples were too close to the series to tell apart in good time. P-values may be too large.
    /// </summary>
    public bool HasPresumedTies { get; }

    /// <summary>
    /// For ranks, two values that count as different but seem to differ only by floating-point noise.
    /// </summary>
    public NearTie? NearTie { get; }

    /// <summary>Measures the series in the order given.</summary>
    /// <exception cref="InputException">
    /// There are fewer than three values, all are equal, or an option is out of range.
    /// </exception>
    /// <exception cref="TooMuchWorkException">The work would pass a limit in <paramref name="work"/>.</exception>
    public static Correlogram Run(Series series, CorrelogramOptions? options = null, WorkOptions? work = null)
    {
        options ??= new();
        work ??= new();
        using var threads = Workers.Limit(work.Threads);
        Require(options, series.Length);
        if (series.Values.Count < FewestValues)
            throw new InputException(Invariant($"A correlogram needs at least {FewestValues} values, and this series has {series.Values.Count}. Give a longer series."));
        if (series.Values.PowerSums.SquaredDeviations.Sign == 0)
            throw new InputException("All the values are equal, so they have no autocorrelation. Give values that differ.");
        return new(series, options, work.Watched("The correlogram"));
    }

    /// <summary>One line for each lag.</summary>
    public override string ToString() => string.Join('\n', Lags);

    internal static double Portmanteau(LagFacts[] facts, double[] values, int count, bool studentized)
    {
        double Weight(LagFacts lag) => studentized ? 1 : count * (count + 2.0) / lag.Pairs;
        return facts.Where(lag => lag.Pairs > 0).Sum(lag => Weight(lag) * values[lag.Lag - 1] * values[lag.Lag - 1]);
    }

    /// <summary>10·log₁₀ of the length, rounded down without a logarithm's rounding.</summary>
    private static int DefaultMaxLag(int length) =>
        Math.Min(length - 1, Invariant($"{BigInteger.Pow(length, 10)}").Length - 1);

    private static void Require(CorrelogramOptions options, int length)
    {
        if (options.Level is not (>= LeastLevel and <= GreatestLevel))
            throw new InputException(Invariant($"The level must be from {LeastLevel} to {GreatestLevel}, such as 0.95."));
        if (options.Method is not (TestMethod.Auto or TestMethod.Exact or TestMethod.MonteCarlo or TestMethod.Normal))
            throw new InputException("A correlogram's method is auto, exact, Monte Carlo or normal. Choose one of those.");
        if (length >= FewestValues && (options.MaxLag < 1 || options.MaxLag >= length))
            throw new InputException(Invariant($"A series of {length:N0} places has the lags 1 to {length - 1:N0}. Choose the greatest lag among them."));
        if (options.Samples is not { } samples)
            return;

        Distribution.RequireSamples(samples);
        var fewest = (2 / options.Alpha).Ceiling() - 1;
        if (samples < fewest)
            throw new InputException(Invariant($"A band at this level needs at least {fewest:N0} samples. Take more, or lower the level."));
    }

    private static LagFacts[] Measure(Series series, int maxLag, WorkOptions work)
    {
        var effort = CostModel.LagSums(series, maxLag);
        effort = effort with { Seconds = effort.Seconds / work.UsableThreads };
        if (!effort.Fits(work))
            throw new TooMuchWorkException("Summing these lags", effort, work, "Take fewer lags, or raise the limits.");

        var facts = LagSums.Measure(series, maxLag, work);
        if (facts.All(lag => lag.Pairs == 0))
            throw new InputException("The holes leave no pair of values at any of these lags. Take more lags, or drop the holes.");
        return facts;
    }

    private CorrelogramVerdict Judge(LagFacts[] facts, LagFindings findings)
    {
        if (CurveFitsPoorly)
        {
            bool isSure = !Options.Studentize && NormalLags.StandsOutSurely(facts, Options.Alpha);
            return isSure ? CorrelogramVerdict.StandsOut : CorrelogramVerdict.CannotTell;
        }
        if (Lags.Any(lag => lag.StandsOut))
            return CorrelogramVerdict.StandsOut;
        return findings.CanStandOut ? CorrelogramVerdict.NoEvidence : CorrelogramVerdict.CannotTell;
    }
}
