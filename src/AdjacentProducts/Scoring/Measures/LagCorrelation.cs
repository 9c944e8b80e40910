namespace AdjacentProducts;

/// <summary>
/// Σ(vᵢ − v̄)(vⱼ − v̄) over the neighbours, divided by Σ(v − v̄)². Up to a constant that is the cost of every chain
/// between two copies of the mean, so it has the weights of <see cref="Cost.Autocorrelation"/>.
/// </summary>
internal sealed class LagCorrelation : CostMeasure
{
    public LagCorrelation(Neighbours neighbours) : base(Cost.Autocorrelation.ChainFor(neighbours.Values), neighbours)
    {
        var sums = neighbours.Values.PowerSums;
        var (products, ends) = SumChains();
        // A value is in two pairs, less one for each end of a chain that it is.
        var valuesInPairs = 2 * sums.Sum - ends.Sum;
        var centredProducts = products - sums.Mean * valuesInPairs + neighbours.Pairs * sums.Mean * sums.Mean;
        var (mean, variance) = neighbours.Moments(PairTerm.CentredProduct(sums));

        var squares = sums.SquaredDeviations;
        Observed = centredProducts / squares;
        Mean = mean / squares;
        Variance = variance / (squares * squares);
    }

    public override (Rational Least, Rational Greatest) Bounds(Objective objective) =>
        Neighbours.IsUnbroken ? base.Bounds(objective) : (-1, 1);
}
