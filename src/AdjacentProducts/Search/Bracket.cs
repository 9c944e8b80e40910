namespace AdjacentProducts;

/// <summary>An order of kinds, with its exact total.</summary>
internal sealed record Witness(int[] Kinds, BigInteger Total);

/// <summary>
/// What a search knows of a window of totals: the first order seen in it, and the nearest seen on each side.
/// The window is empty when it falls between two possible totals.
/// </summary>
internal sealed record Bracket(BigInteger Low, BigInteger High)
{
    public bool IsEmpty => Low > High;

    public Witness? Found { get; private set; }

    public Witness? Below { get; private set; }

    public Witness? Above { get; private set; }

    /// <summary>The orders that are kept.</summary>
    public IEnumerable<Witness> Orders => new[] { Found, Below, Above }.OfType<Witness>();

    public bool Holds(BigInteger total) => Low <= total && total <= High;

    public void Offer(Witness order)
    {
        if (order.Total < Low)
        {
            if (Below is null || order.Total > Below.Total)
                Below = order;
        }
        else if (order.Total > High)
        {
            if (Above is null || order.Total < Above.Total)
                Above = order;
        }
        else
        {
            Found ??= order;
        }
    }
}
