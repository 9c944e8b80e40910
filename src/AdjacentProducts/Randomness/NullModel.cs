namespace AdjacentProducts;

/// <summary>A statistic over all orders of the values: its moments, and its ways to count and to sample.</summary>
/// <param name="objective">The statistic, or the one that it is made from.</param>
internal abstract class NullModel(Objective objective)
{
    public Objective Objective => objective;

    public abstract Rational Value { get; }

    public abstract Rational Mean { get; }

    public abstract Rational Variance { get; }

    /// <summary>Whether the statistic is the objective itself, a sum over pairs, whose moments are exact.</summary>
    public abstract bool IsPairSum { get; }

    public double Z => Variance.Sign == 0 ? 0 : ((Value - Mean) / Variance.ApproximateSquareRoot()).ToDouble();

    public bool CurvesFitPoorly =>
        Approximations.NormalFitsPoorly(objective.Neighbours.Values.PowerSums, objective.Neighbours.Pairs);

    /// <summary>The exact p-value, or null when the reference machine would need more than so many seconds.</summary>
    public abstract Finding? CountIfQuick(Tails sought, double patience, WorkOptions work);

    /// <exception cref="TooMuchWorkException">No method fits the limits.</exception>
    public abstract Finding Count(Tails sought, WorkOptions work);

    /// <summary>Compares an order of two kinds of value with the observed one: −1, 0 or 1.</summary>
    public abstract Func<RunPattern, int> CreatePatternJudge();

    public abstract IOrderJudge CreateJudge();

    /// <summary>The statistic of random orders.</summary>
    public abstract Distribution Sample(int samples, long seed, WorkOptions work);
}

/// <summary>
/// A statistic that is a sum over pairs of neighbours, which has exact moments and all the counting methods.
/// </summary>
internal sealed class PairSumModel(Objective objective) : NullModel(objective)
{
    public override Rational Value => Objective.Observed;

    public override Rational Mean => Objective.Mean;

    public override Rational Variance => Objective.Variance;

    public override bool IsPairSum => true;

    public override Finding? CountIfQuick(Tails sought, double patience, WorkOptions work) =>
        new ExactTails(Objective, sought, work).IfQuick(patience);

    public override Finding Count(Tails sought, WorkOptions work) => new ExactTails(Objective, sought, work).Count();

    public override Func<RunPattern, int> CreatePatternJudge()
    {
        var scores = new PatternScores(Objective);
        long observed = (long)Objective.ObservedScore;
        return pattern => Math.Sign(scores.Of(pattern) - observed);
    }

    public override IOrderJudge CreateJudge() => new OrderScorer(Objective);

    public override Distribution Sample(int samples, long seed, WorkOptions work) =>
        Distribution.Sample(Objective, samples, seed, work);
}
