namespace AdjacentProducts;

/// <summary>
/// T = ΣY/√ΣY², where Y are the centred products of neighbours; zero when they all are. Over all orders it tends to the
/// standard normal curve, as it does for any series that is uncorrelated, so the test keeps its level for those too.
/// </summary>
internal sealed class StudentizedModel : NullModel, IScoreScale
{
    /// <summary>T is no fraction, so a distribution tallies it in steps of one part in this many.</summary>
    private const int StepsPerUnit = 10_000;

    private readonly StudentizedJudge judge;

    /// <param name="correlation">The plain autocorrelation.</param>
    public StudentizedModel(Objective correlation) : base(correlation)
    {
        judge = new(correlation);
        Value = judge.Observed.Ratio;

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

    public override Finding? CountIfQuick(Tails sought, double patience, WorkOptions work)
    {
        bool isQuick = Enumeration.Estimate(Objective.Sizes).Seconds <= patience;
        return isQuick ? Enumeration.Find(judge, Objective.Sizes, sought, work) : null;
    }

    public override Finding Count(Tails sought, WorkOptions work)
    {
        var effort = Enumeration.Estimate(Objective.Sizes);
        if (!effort.Fits(work))
            throw new TooMuchWorkException(effort, work);
        return Enumeration.Find(judge, Objective.Sizes, sought, work.Watched("Counting"));
    }

    public override Func<RunPattern, int> CreatePatternJudge() => judge.CreatePatternJudge();

    public override IOrderJudge CreateJudge() => judge;

    public override Distribution Sample(int samples, long seed, WorkOptions work)
    {
        return Distribution.Of(this, Sampler.Scores(judge.Deck, Score, samples, seed, work), isExact: false);

        BigInteger Score(long[] order) => (long)Math.Round(judge.Approximate(order) * StepsPerUnit);
    }

    public Rational ToValue(Rational score) => score / StepsPerUnit;

    public Rational ToScore(Rational value) => value * StepsPerUnit;
}
