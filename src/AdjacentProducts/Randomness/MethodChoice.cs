namespace AdjacentProducts;

/// <summary>Finds the p-value by the method asked for, or by the best one that the input allows.</summary>
internal sealed class MethodChoice(NullModel model, Tails sought, TestOptions options, WorkOptions work)
{
    /// <summary>The fewest random orders worth drawing; a number that is cut down is a multiple of it.</summary>
    public const int FewestSamples = 1000;

    /// <summary>The counts of random orders, when they were drawn beforehand for many series at once.</summary>
    public TailCounts? Shuffled { get; init; }

    private Objective Objective => model.Objective;

    private double Patience => options.Patience.TotalSeconds;

    public Finding Find() => options.Method switch
    {
        TestMethod.Auto => ByRule() ?? model.CountIfQuick(sought, Patience, work) ?? Estimate(),
        TestMethod.Exact => ByRule() ?? model.Count(sought, work),
        TestMethod.MonteCarlo => Shuffle(options.Samples),
        TestMethod.Normal => Normal(),
        _ => Beta(),
    };

    /// <summary>The exact p-value, where it needs no search.</summary>
    private Finding? ByRule()
    {
        if (model.Variance.Sign == 0)
            return Finding.Counted(sought, atMost: 1, atLeast: 1, total: 1);
        return TwoKinds.Covers(Objective) ? new TwoKinds(model, work).Find(sought) : null;
    }

    private Finding Estimate()
    {
        double shuffles = Affordable(Sampler.ReferenceSeconds(Objective.Count));
        if (IsEnough(shuffles))
            return Shuffle(options.Samples);
        if (!model.CurvesFitPoorly)
            return Normal();

        // A coarse estimate is better than a curve that does not fit.
        if (shuffles >= FewestSamples)
            return Shuffle(CutDown(shuffles));
        if (!model.IsPairSum)
            return Normal();
        double placings = Affordable(RareValueSampler.ReferenceSeconds(Objective.Neighbours.Values));
        if (IsEnough(placings))
            return PlaceRareValues(options.Samples);
        return placings >= FewestSamples ? PlaceRareValues(CutDown(placings)) : Normal();
    }

    private double Affordable(double secondsEach) => Math.Round(Patience / secondsEach);

    private bool IsEnough(double samples) => samples >= Math.Min(options.Samples, TestOptions.DefaultSamples);

    private static int CutDown(double samples) => (int)samples / FewestSamples * FewestSamples;

    private Finding Shuffle(int samples)
    {
        if (Shuffled?.Total == samples)
            return Finding.Sampled(sought, Shuffled);
        return Finding.Sampled(sought, Sampler.Tails(Objective.Count, model.CreateJudge, samples, options.Seed, work));
    }

    private Finding PlaceRareValues(int samples)
    {
        var objective = Objective;
        long seed = options.Seed;
        var counts = RareValueSampler.Tails(objective, samples, seed, work);
        return Finding.Sampled(sought, counts) with { NullDistribution = Sample };

        Distribution Sample(WorkOptions limits) =>
            Distribution.Of(objective, RareValueSampler.Scores(objective, samples, seed, limits), isExact: false);
    }

    private Finding Normal()
    {
        double z = model.Z;
        return FromCurve(TestMethod.Normal, Approximations.LogNormal(z), Approximations.LogNormal(-z));
    }

    /// <summary>The curve is symmetric about 2.</summary>
    private Finding Beta() => FromCurve(
        TestMethod.Beta,
        Approximations.LogBartelsBeta(model.Value.ToDouble(), Objective.Count),
        Approximations.LogBartelsBeta((4 - model.Value).ToDouble(), Objective.Count));

    /// <summary>When no order differs, each tail holds them all.</summary>
    private Finding FromCurve(TestMethod method, double logLow, double logHigh) => model.Variance.Sign == 0
        ? Finding.FromLogs(method, sought, low: 0, high: 0)
        : Finding.FromLogs(method, sought, logLow, logHigh);
}
