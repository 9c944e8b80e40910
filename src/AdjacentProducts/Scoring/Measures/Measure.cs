namespace AdjacentProducts;

/// <summary>
/// A quantity that depends on which values are neighbours: its value, its moments, and its integer weights.
/// </summary>
internal abstract class Measure(Neighbours neighbours)
{
    public Neighbours Neighbours => neighbours;

    /// <summary>The values, chain after chain.</summary>
    public Values Order { get; } = neighbours.LaidEndToEnd();

    /// <summary>The quantity for the order given.</summary>
    public Rational Observed { get; protected init; }

    public Rational Mean { get; protected init; }

    public Rational Variance { get; protected init; }

    /// <summary>The tail in which neighbours are alike.</summary>
    public abstract Tails Alike { get; }

    /// <summary>The chain whose smallest integers serve this measure.</summary>
    public abstract Chain Chain { get; }

    public abstract ScoreWeights WeightsIn(IntegerChain integers);

    /// <summary>No order lies outside these. Some order has each, if the neighbours are unbroken.</summary>
    public abstract (Rational Least, Rational Greatest) Bounds(Objective objective);

    /// <summary>For unbroken neighbours: all orders, split into chains between known boundaries.</summary>
    public abstract IEnumerable<Opening<T>> Openings<T>(IntegerChain integers) where T : INumber<T>;

    /// <summary>
    /// For a set of chains: the sum of the neighbours' products, and the power sums of both ends of every chain.
    /// </summary>
    protected (Rational Products, PowerSums Ends) SumChains()
    {
        int[] ends = neighbours.Ends();
        var endSums = Order.Take(ends).PowerSums;

        // The store adds up only products of values side by side. So the pairs across breaks are set side by side,
        // with the first value as a spacer between them, whose share is then taken off.
        List<int> spaced = [0];
        for (int last = 1; last + 1 < ends.Length; last += 2)
            spaced.AddRange(ends[last], ends[last + 1], 0);
        var withSpacer = Order[0] * (endSums.Sum - Order[0] - Order[^1]);
        var acrossBreaks = Order.Take([.. spaced]).Store.NeighbourSum() - withSpacer;
        return (Order.Store.NeighbourSum() - acrossBreaks, endSums);
    }
}

/// <summary>
/// A measure in integers u. An order's score is <paramref name="Edge"/>·Σ uᵢuⱼ over the neighbours, and for each chain
/// <paramref name="First"/>·u + <paramref name="EndSquare"/>·u² of its first value, and the like of its last.
/// </summary>
/// <param name="Edge">The weight of a product of neighbours.</param>
/// <param name="First">The weight of a chain's first value.</param>
/// <param name="Last">The weight of a chain's last value.</param>
/// <param name="EndSquare">The weight of the square of either.</param>
/// <param name="Unit">The rise in the measure for a rise of 1 in the score.</param>
internal sealed record ScoreWeights(
    BigInteger Edge, BigInteger First, BigInteger Last, BigInteger EndSquare, Rational Unit);

/// <summary>
/// The orders that put these levels between two boundaries. Each scores <paramref name="Score"/> +
/// <see cref="Objective.ScorePerTotal"/> × the sum of its products, those with the boundaries included.
/// </summary>
/// <param name="Sorted">The levels still to be placed, rising.</param>
/// <param name="Left">The level before them.</param>
/// <param name="Right">The level after them.</param>
/// <param name="Ways">How many orders of all the values each order of <paramref name="Sorted"/> stands for.</param>
/// <param name="Score">The part of the score that is settled.</param>
internal readonly record struct Opening<T>(T[] Sorted, T Left, T Right, long Ways, BigInteger Score);
