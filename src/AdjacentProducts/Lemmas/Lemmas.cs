namespace AdjacentProducts;

/// <summary>The paper's tools for reasoning about orders: flips, rescaling, patterns and equivalence.</summary>
public static class Lemmas
{
    /// <summary>The order with one stretch reversed.</summary>
    public static Values Flip(Values order, Range stretch)
    {
        int[] indices = [.. Enumerable.Range(0, order.Count)];
        indices.AsSpan(stretch).Reverse();
        return order.Take(indices);
    }

    /// <summary>
    /// The Flipping Lemma: by how much reversing a stretch changes the cost.
    /// O(1), once an autocorrelation has its mean.
    /// </summary>
    public static Rational FlipChange(Cost cost, Values order, Range stretch)
    {
        var chain = cost.ChainFor(order);
        var (start, length) = stretch.GetOffsetAndLength(order.Count);
        int end = start + length;
        if (length == 0 || (chain.IsRing && length == order.Count))
            return 0;
        var (left, right) = chain.IsRing ? (order[^1], order[0]) : (chain.Left, chain.Right);
        var before = start > 0 ? order[start - 1] : left;
        var after = end < order.Count ? order[end] : right;
        return (before - after) * (order[end - 1] - order[start]) * chain.Scale;
    }

    /// <summary>
    /// The one flip that moves the cost furthest towards an extreme, or null when none moves it that way. O(n log² n).
    /// </summary>
    public static Flip? BestFlip(Cost cost, Values order, Extreme towards)
    {
        var chain = new IntegerChain(cost.ChainFor(order), order);
        var best = chain.Bits switch
        {
            <= 64 => FlipFinder<long>.Find(chain, towards),
            <= 128 => FlipFinder<Int128>.Find(chain, towards),
            _ => FlipFinder<BigInteger>.Find(chain, towards),
        };
        return best is var (start, end) ? new(start, end, FlipChange(cost, order, start..end)) : null;
    }

    /// <summary>The Transcalation Lemma: the loop cost after every value v becomes scale·v + shift.</summary>
    /// <param name="loopCost">The loop cost before.</param>
    /// <param name="count">How many values there are.</param>
    /// <param name="sum">Their sum before.</param>
    /// <param name="scale">The factor.</param>
    /// <param name="shift">What is added after scaling.</param>
    public static Rational TransformLoopCost(
        Rational loopCost, BigInteger count, Rational sum, Rational scale, Rational shift) =>
        scale * scale * loopCost + 2 * scale * shift * sum + count * shift * shift;

    /// <summary>
    /// The rank of each value from 1, equal values sharing one.
    /// Two orders are order-isomorphic when their patterns are equal.
    /// </summary>
    public static ImmutableArray<int> Pattern(Values order) => [.. new Kinds(order).OfIndex.Select(kind => kind + 1)];

    /// <summary>
    /// The lexicographically least order equivalent to this one. A ring may be turned and reversed; a chain between
    /// equal boundaries may be reversed; in any other chain, all that stands before a value equal to the left boundary
    /// may be reversed.
    /// </summary>
    public static Values Canonical(Cost cost, Values order)
    {
        var chain = new IntegerChain(cost.ChainFor(order), order);
        return order.Take(chain.Kinds.ToIndices(new Symmetry(chain).Canonical(chain.Kinds.OfIndex)));
    }

    /// <summary>
    /// Whether the moves described at <see cref="Canonical"/> turn one order into the other.
    /// Equivalent orders cost the same.
    /// </summary>
    public static bool AreEquivalent(Cost cost, Values first, Values second) =>
        Canonical(cost, first).SequenceEqual(Canonical(cost, second));
}
