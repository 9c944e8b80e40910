namespace AdjacentProducts;

/// <summary>
/// The observed order's scores, which every other order is compared with. Its keys are found on demand.
/// </summary>
internal sealed class ObservedLags
{
    /// <summary>More than the relative error that standardising adds to a score's own.</summary>
    private const double Rounding = 1e-15;

    private readonly Lazy<Rational>[] keys, squaredDistances;
    private readonly Lazy<Rational> exactPortmanteau;
    private readonly double[] inverseDeviations;
    private readonly LagScale[] scales;

    public ObservedLags(LagStatistic statistic)
    {
        Statistic = statistic;
        scales = statistic.Scales;
        Order = LagOrder.Observed(statistic.Series);
        int[] lags = [.. Enumerable.Range(0, scales.Length)];
        Varying = [.. lags.Where(index => scales[index].Deviation > 0)];
        inverseDeviations = Array.ConvertAll(scales, scale => scale.Deviation > 0 ? 1 / scale.Deviation : 0);

        var scorer = statistic.NewScorer();
        Scores = new double[lags.Length];
        Doubts = new double[lags.Length];
        scorer.Score(Order, Scores);
        scorer.Doubts(Order, Doubts);
        Distances = Array.ConvertAll(lags, index => Distance(Scores[index], index));
        Portmanteau = PortmanteauRoot(Scores);
        DistanceDoubt = 2 * lags.Max(DoubtOfDistance);
        PortmanteauDoubt = 2 * Varying.Sum(DoubtOfPortmanteau) + Rounding * Varying.Length * Portmanteau;

        var kindAt = new int[statistic.Series.Series.Length];
        Order.Spell(statistic.Series, kindAt);
        keys = Array.ConvertAll(lags, index => new Lazy<Rational>(() => FindKey(index)));
        squaredDistances = Array.ConvertAll(lags, index => new Lazy<Rational>(() => FindDistance(index)));
        exactPortmanteau = new(() => PortmanteauOf(Key));

        Rational FindKey(int index) => statistic.ScoresAreKeys ? (long)Scores[index] : statistic.Key(kindAt, index);
        Rational FindDistance(int index) => statistic.SquaredDistance(Key(index), index);
    }

    public LagStatistic Statistic { get; }

    public LagOrder Order { get; }

    /// <summary>The indices of the lags at which orders differ.</summary>
    public int[] Varying { get; }

    public double[] Scores { get; }

    public double[] Doubts { get; }

    /// <summary>The sizes of the standardised scores.</summary>
    public double[] Distances { get; }

    /// <summary>Two distances that differ by no more than this may be equal, or the other way round.</summary>
    public double DistanceDoubt { get; }

    /// <summary>The root of the portmanteau sum.</summary>
    public double Portmanteau { get; }

    /// <summary>The same for that root as <see cref="DistanceDoubt"/> is for distances.</summary>
    public double PortmanteauDoubt { get; }

    public Rational ExactPortmanteau => exactPortmanteau.Value;

    public Rational Key(int index) => keys[index].Value;

    public Rational SquaredDistance(int index) => squaredDistances[index].Value;

    public double Distance(double score, int index) => Math.Abs(score - scales[index].Mean) * inverseDeviations[index];

    public double PortmanteauRoot(double[] scores)
    {
        double sum = 0;
        foreach (int index in Varying)
        {
            double term = (scores[index] - scales[index].Zero) * scales[index].Weight;
            sum += term * term;
        }
        return Math.Sqrt(sum);
    }

    public Rational PortmanteauOf(Func<int, Rational> key) =>
        Varying.Aggregate(Rational.Zero, (sum, index) => sum + Statistic.PortmanteauTerm(key(index), index));

    private double DoubtOfDistance(int index) =>
        (Statistic.Doubt + Rounding * Math.Abs(scales[index].Mean)) * inverseDeviations[index]
        + Rounding * Distances[index];

    private double DoubtOfPortmanteau(int index) =>
        (Statistic.Doubt + Rounding * Math.Abs(scales[index].Zero)) * scales[index].Weight;
}
