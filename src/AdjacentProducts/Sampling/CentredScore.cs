namespace AdjacentProducts;

/// <summary>
/// An objective in integers y that count from the median. Most are then small whatever the outliers are, and a value
/// that fills most of the series is zero. The score is <see cref="Baseline"/>, plus the edge factor times Σyᵢyⱼ, plus
/// <see cref="Start"/> and <see cref="End"/> of every chain.
/// </summary>
internal sealed class CentredScore
{
    public CentredScore(Objective objective)
    {
        var kinds = objective.Integers.Kinds;
        MedianKind = Enumerable.Range(0, kinds.Count).Last(kind => kinds.CountBelow(kind) <= objective.Count / 2);
        var median = objective.Units[MedianKind];
        Numbers = Array.ConvertAll(objective.Units, unit => unit - median);
        foreach (var (kind, size) in kinds.Sizes.Index())
            Sum += size * Numbers[kind];

        // Put u = median + y. A value is in two pairs, less one for each end of a chain that it is.
        var weights = objective.Weights;
        var endShift = (2 * weights.EndSquare - weights.Edge) * median;
        Weights = weights with { First = weights.First + endShift, Last = weights.Last + endShift };
        var neighbours = objective.Neighbours;
        var medianEnds = objective.Start(MedianKind) + objective.End(MedianKind);
        Baseline = weights.Edge * median * (neighbours.Pairs * median + 2 * Sum) + neighbours.Chains * medianEnds;
    }

    public int MedianKind { get; }

    /// <summary>The integer y for each kind, rising.</summary>
    public BigInteger[] Numbers { get; }

    /// <summary>Σy over all values.</summary>
    public BigInteger Sum { get; }

    /// <summary>The weights for y. Those of the ends do not apply to a ring.</summary>
    public ScoreWeights Weights { get; }

    public BigInteger Baseline { get; }

    public BigInteger Start(int kind) => Numbers[kind] * (Weights.First + Weights.EndSquare * Numbers[kind]);

    public BigInteger End(int kind) => Numbers[kind] * (Weights.Last + Weights.EndSquare * Numbers[kind]);
}
