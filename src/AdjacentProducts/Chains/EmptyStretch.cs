namespace AdjacentProducts;

/// <summary>The places that are still empty, as an order is filled from its ends inwards.</summary>
internal struct EmptyStretch(int count)
{
    private int start;
    private int end = count;

    /// <summary>Gives up the outermost empty place on a side.</summary>
    public int Take(Side side) => unchecked(side == Side.Left ? start++ : --end);
}
