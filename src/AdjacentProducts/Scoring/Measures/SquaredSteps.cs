namespace AdjacentProducts;

/// <summary>
/// Σ(vᵢ − vⱼ)² over the neighbours, scaled and shifted. That sum is 2Σv² − 2Σvᵢvⱼ less the squares of both ends of
/// every chain, so it falls as the products rise, and no boundary is known before the ends are chosen.
/// </summary>
internal sealed class SquaredSteps : Measure
{
    private const int ProductWeight = -2;
    private readonly Rational scale, offset;

    private SquaredSteps(Neighbours neighbours, Rational scale, Rational offset) : base(neighbours)
    {
        this.scale = scale;
        this.offset = offset;
        var sums = neighbours.Values.PowerSums;
        var (products, ends) = SumChains();
        var (mean, variance) = neighbours.Moments(PairTerm.SquaredStep(sums));
        Observed = offset + scale * (2 * sums.Squares + ProductWeight * products - ends.Squares);
        Mean = offset + scale * mean;
        Variance = scale * scale * variance;
    }

    public override Tails Alike => Tails.Low;

    /// <summary>A ring has no boundaries, so its integers depend on the values alone.</summary>
    public override Chain Chain => Cost.Loop.ChainFor(Order);

    /// <summary>Von Neumann's ratio Σ step² / Σ(v − v̄)², for values that are not all equal.</summary>
    public static SquaredSteps VonNeumann(Neighbours neighbours) =>
        new(neighbours, scale: 1 / neighbours.Values.PowerSums.SquaredDeviations, offset: 0);

    /// <summary>The number of runs among zeros and ones: each chain starts one, and so does each change.</summary>
    public static SquaredSteps Runs(Neighbours neighbours) => new(neighbours, scale: 1, offset: neighbours.Chains);

    public override ScoreWeights WeightsIn(IntegerChain integers) =>
        new(Edge: ProductWeight, First: 0, Last: 0, EndSquare: -1, integers.Unit * scale);

    /// <summary>
    /// Sorted values take the smallest steps. For the largest, every pair of ends is tried: for few kinds only.
    /// </summary>
    public override (Rational Least, Rational Greatest) Bounds(Objective objective)
    {
        if (!Neighbours.IsUnbroken)
            return (offset, offset + 4 * scale * Neighbours.Values.PowerSums.SquaredDeviations);
        var least = objective.ScoreOf([.. objective.Integers.Kinds.OfIndex.Order()]);
        var greatest = Openings<BigInteger>(objective.Integers).Max(GreatestScore);
        return (objective.ToValue(least), objective.ToValue(greatest));
    }

    public override IEnumerable<Opening<T>> Openings<T>(IntegerChain integers)
    {
        foreach (var (first, last, inner, ways) in Completions.BetweenEnds(integers.Sorted<T>()))
            yield return new(inner, first, last, ways, Score: -BigInteger.CreateChecked(first * first + last * last));
    }

    private static BigInteger GreatestScore(Opening<BigInteger> opening)
    {
        var leastProducts = Completions.Bound<BigInteger>(opening.Sorted, opening.Left, opening.Right, Extreme.Min);
        return opening.Score + ProductWeight * leastProducts;
    }
}
