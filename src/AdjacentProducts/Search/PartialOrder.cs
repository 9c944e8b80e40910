namespace AdjacentProducts;

/// <summary>The start of an order, in integer levels, and the chain that it leaves. It grows from the left.</summary>
/// <param name="Rest">The levels not yet placed, rising.</param>
/// <param name="Left">The last level placed, or the left boundary.</param>
/// <param name="Right">The right boundary; in a ring, the first level placed.</param>
/// <param name="Total">The products so far.</param>
/// <param name="OpensRing">Whether the next level is the first of a ring.</param>
internal readonly record struct PartialOrder<T>(T[] Rest, T Left, T Right, T Total, bool OpensRing) where T : INumber<T>
{
    public static PartialOrder<T> Empty(IntegerChain chain) =>
        new(chain.Sorted<T>(), T.CreateChecked(chain.Left), T.CreateChecked(chain.Right), T.Zero, chain.IsRing);

    /// <summary>
    /// A start that reaches every cost: turning a ring keeps its cost, so it may start with its least.
    /// </summary>
    public PartialOrder<T> Opened() => OpensRing ? Then(Rest[0], Rest[1..]) : this;

    public PartialOrder<T> Then(T level, T[] rest) =>
        new(rest, level, OpensRing ? level : Right, Total + Left * level, OpensRing: false);

    /// <summary>The exact least or greatest total of the orders that start this way.</summary>
    public T Bound(Extreme extreme) => Total + Completions.Bound(Rest, Left, Right, extreme);
}
