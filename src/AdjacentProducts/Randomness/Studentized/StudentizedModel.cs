namespace AdjacentProducts;

/// <summary>
/// T = ΣY/√ΣY², where Y are the centred products of neighbours; zero when they all are. Over all orders it tends to the
/// standard normal curve, as it does for any series that is uncorrelated, so the test keeps its level for those too.
/// </summary>
internal sealed class StudentizedModel : NullModel, IScoreScale
{
    /// <summary>T is no fraction, so a distribution tallies it in steps of one part in this many.</summary>
    private const int StepsPerUnit = 10_000;

    /// <summary>The integers behind an exact T take much memory, and a long series seldom needs them.</summary>
    private const int MostExactValues = 100_000;

    /// <param name="correlation">The plain autocorrelation.</param>
    public StudentizedModel(Objective correlation) : base(correlation)
    {
        Value = correlation.Count <= MostExactValues ? InIntegers() : InFloatingPoint();

        // No formula gives the moments of T. These are exact when ΣY² is replaced by its mean.
        var sums = correlation.Neighbours.Values.PowerSums;
        var meanSquareOfOne = PairTerm.CentredProduct(sums).Squares / (sums.Count * (sums.Count - 1));
        var meanSquares = correlation.Neighbours.Pairs * meanSquareOfOne;
        var squaredScale = Rational.Pow(sums.SquaredDeviations, 2) / meanSquares;
        Mean = correlation.Mean * squaredScale.ApproximateSquareRoot();
        Variance = correlation.Variance * squaredScale;
    }

    public override Rational Value { get; }

    public override Rational Mean { get; }

    public override Rational Variance { get; }

    public override bool IsPairSum => false;

    private StudentizedJudge Judge => field ??= new(Objective);

    public override Finding? CountIfQuick(Tails sought, double patience, WorkOptions work)
    {
        // Even with one value that differs from the rest, a long series has too many orders.
        bool isQuick = Objective.Count <= MostExactValues && Enumeration.Estimate(Objective.Sizes).Seconds <= patience;
        return isQuick ? Enumeration.Find(Judge, Objective.Sizes, sought, work) : null;
    }

    public override Finding Count(Tails sought, WorkOptions work)
    {
        var effort = Enumeration.Estimate(Objective.Sizes);
        if (!effort.Fits(work))
            throw new TooMuchWorkException(effort, work);
        return Enumeration.Find(Judge, Objective.Sizes, sought, work.Watched("Counting"));
    }

    public override Func<RunPattern, int> CreatePatternJudge() => Judge.CreatePatternJudge();

    public override IOrderJudge CreateJudge() => Judge;

    public override Distribution Sample(int samples, long seed, WorkOptions work)
    {
        return Distribution.Of(this, Sampler.Scores(Judge.Deck, Score, samples, seed, work), isExact: false);

        BigInteger Score(long[] order) => (long)Math.Round(Judge.Approximate(order) * StepsPerUnit);
    }

    public Rational ToValue(Rational score) => score / StepsPerUnit;

    public Rational ToScore(Rational value) => value * StepsPerUnit;

    private Rational InIntegers() => Judge.Observed.Ratio;

    /// <summary>T to about ten digits. In standard scores ΣY is n times the exact autocorrelation.</summary>
    private Rational InFloatingPoint()
    {
        var sums = Objective.Neighbours.Values.PowerSums;
        var deviation = (sums.SquaredDeviations / sums.Count).ApproximateSquareRoot();
        var scores = new double[Objective.Count];
        Objective.Measure.Order.Store.Standardize(0, scores, sums.Mean, deviation);

        double squares = 0;
        int start = 0;
        foreach (int length in Objective.Neighbours.ChainLengths)
        {
            for (int i = start + 1; i < start + length; i++)
            {
                double product = scores[i - 1] * scores[i];
                squares += product * product;
            }
            start += length;
        }
        return squares == 0 ? 0 : Rational.From((Objective.Observed * sums.Count).ToDouble() / Math.Sqrt(squares));
    }
}
