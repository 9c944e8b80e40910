namespace AdjacentProducts;

/// <summary>How many orders were as extreme as the observed one, and the scores at which the bands end.</summary>
internal sealed class LagTally
{
    public LagTally(int lags, long orders, Rational alpha)
    {
        Orders = orders;
        AtMost = new long[lags];
        AtLeast = new long[lags];
        Farther = new long[lags];
        PresumedFarther = new long[lags];

        // A p-value is at most α just when the observed order is beyond the order of this rank.
        int RankFor(Rational share) => (int)(share * orders).Floor() + 1;
        Lowest = [.. AtMost.Select(_ => new LeastKeeper(RankFor(alpha / 2)))];
        Highest = [.. AtMost.Select(_ => new LeastKeeper(RankFor(alpha / 2)))];
        Farthest = new(RankFor(alpha));
    }

    /// <summary>How many orders there are in all. The observed one is among them.</summary>
    public long Orders { get; }

    /// <summary>For each lag, the orders that score at most what the observed one does.</summary>
    public long[] AtMost { get; }

    public long[] AtLeast { get; }

    /// <summary>
    /// For each lag, the orders whose greatest distance is at least the observed distance at that lag.
    /// </summary>
    public long[] Farther { get; }

    /// <summary>Those of them that were only presumed to tie.</summary>
    public long[] PresumedFarther { get; }

    /// <summary>The orders whose portmanteau sum is at least the observed one.</summary>
    public long Portmanteau { get; set; }

    /// <summary>Each lag's scores.</summary>
    public LeastKeeper[] Lowest { get; }

    /// <summary>Each lag's scores, negated.</summary>
    public LeastKeeper[] Highest { get; }

    /// <summary>Each order's greatest distance, negated.</summary>
    public LeastKeeper Farthest { get; }

    public NearTies NearTies { get; set; }
}

/// <summary>What became of the comparisons that doubles could not decide.</summary>
/// <param name="Ties">Those that proved to be ties.</param>
/// <param name="Misses">Those that proved not to be.</param>
/// <param name="Presumed">Those that were taken for ties unseen.</param>
internal record struct NearTies(long Ties, long Misses, long Presumed)
{
    /// <summary>About how many were wrongly taken for ties.</summary>
    public readonly double Mistaken => Misses == 0 ? 0 : (double)Presumed * Misses / (Ties + Misses);

    public readonly NearTies Plus(NearTies other) =>
        new(Ties + other.Ties, Misses + other.Misses, Presumed + other.Presumed);
}
