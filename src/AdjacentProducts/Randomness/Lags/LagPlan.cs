namespace AdjacentProducts;

/// <summary>Which orders a correlogram compares. The choice depends on the input alone.</summary>
/// <param name="Series">The series as integers.</param>
/// <param name="Method">Exact or Monte Carlo.</param>
/// <param name="Orders">How many orders are made.</param>
/// <param name="IsSparse">Whether only the rare values are placed.</param>
/// <param name="OrderSeconds">The time for one order on one thread of the reference machine.</param>
internal sealed record LagPlan(IntegerSeries Series, TestMethod Method, int Orders, bool IsSparse, double OrderSeconds)
{
    private const int UsualSamples = 100_000;

    /// <summary>With fewer samples than this, a normal curve that fits says more.</summary>
    private const int FewestBesideGoodCurve = 10_000;

    private const int FewestBesidePoorCurve = 1000;

    /// <summary>Where the curve fits poorly, samples are worth this many times the usual patience.</summary>
    private const int PatienceWithPoorCurve = 4;

    /// <summary>Counting gains little on 100,000 samples, so it gets only this share of the patience.</summary>
    private const double PatienceWithCounting = 0.25;

    /// <summary>By default, at least so many samples are to fall outside a band.</summary>
    private const int FewestOutside = 20;

    /// <summary>
    /// Rare values are placed alone when there are so many values for each of them, so that few draws collide.
    /// </summary>
    private const int SparseRatio = 16;

    /// <summary>The plan; null for the normal curve.</summary>
    public static LagPlan? Choose(Series series, CorrelogramOptions options, int lags, bool curveFits)
    {
        double seconds = CostModel.LagOrderSeconds(series, lags, options.Studentize);
        bool isFree = options is { Method: TestMethod.Auto, Samples: null };
        if (options.Method == TestMethod.Normal || (isFree && curveFits && Samples(options, seconds, curveFits) == 0))
            return null;

        var kinds = new Kinds(series.Values);
        if (Counting(series, kinds, options, lags, seconds) is { } counting)
            return counting;

        int rare = series.Values.Count - kinds.Sizes[IntegerSeries.MedianOf(kinds)];
        bool isSparse = !options.Studentize && rare <= series.Values.Count / SparseRatio;
        if (isSparse)
            seconds = CostModel.LagSparseOrderSeconds(series, lags, rare);
        int samples = isFree ? Samples(options, seconds, curveFits) : options.Samples ?? Wanted(options);
        return samples == 0 ? null : new(new(series, kinds, lags), TestMethod.MonteCarlo, samples, isSparse, seconds);
    }

    /// <exception cref="TooMuchWorkException">The plan is past the limits.</exception>
    public void RequireRoom(Rational alpha, WorkOptions work)
    {
        bool isExact = Method == TestMethod.Exact;
        int threads = isExact ? 1 : work.UsableThreads;
        double bytes = CostModel.LagOrderBytes(Series.Series, Series.MaxLag, Orders, alpha.ToDouble(), threads);
        var effort = new Effort(Orders * OrderSeconds / threads, bytes);
        if (effort.Fits(work))
            return;
        throw isExact
            ? new TooMuchWorkException("Counting every order", effort, work, "Use Monte Carlo, or raise the limits.")
            : new TooMuchWorkException("Sampling", effort, work, "Take fewer samples or lags, or raise the limits.");
    }

    private static LagPlan? Counting(Series series, Kinds kinds, CorrelogramOptions options, int lags, double seconds)
    {
        double orders = AllOrders.Count(kinds);
        bool isAsked = options.Method == TestMethod.Exact;
        if (isAsked && double.IsInfinity(orders))
            throw new TooMuchWorkException("Counting every order for a correlogram ends at 12 values that differ, or a few more with ties. Use Monte Carlo.");
        if (options.Method == TestMethod.MonteCarlo || double.IsInfinity(orders))
            return null;

        var integers = new IntegerSeries(series, kinds, lags);
        seconds += CostModel.LagSettlingSeconds(integers, options.Studentize);
        bool isQuick = orders * seconds <= PatienceWithCounting * options.Patience.TotalSeconds;
        return isAsked || isQuick ? new(integers, TestMethod.Exact, (int)orders, IsSparse: false, seconds) : null;
    }

    /// <summary>How many samples the patience allows; 0 when too few to be of use.</summary>
    private static int Samples(CorrelogramOptions options, double orderSeconds, bool curveFits)
    {
        double affordable = options.Patience.TotalSeconds * CostModel.ReferenceThreads / orderSeconds;
        int fewest = Math.Max(curveFits ? FewestBesideGoodCurve : FewestBesidePoorCurve, FewestForLevel(options));
        if (affordable >= Wanted(options))
            return Wanted(options);
        if (affordable >= fewest)
            return Math.Max(fewest, (int)affordable / FewestBesidePoorCurve * FewestBesidePoorCurve);
        return !curveFits && affordable * PatienceWithPoorCurve >= fewest ? fewest : 0;
    }

    private static int Wanted(CorrelogramOptions options) => Math.Max(UsualSamples, FewestForLevel(options));

    private static int FewestForLevel(CorrelogramOptions options) => (int)(FewestOutside / options.Alpha).Ceiling();
}
