namespace AdjacentProducts;

public sealed partial class Cost
{
    /// <summary>
    /// The summary for the first <paramref name="count"/> terms of a family, from closed forms wherever they hold.
    /// </summary>
    public Summary Summarize(Family family, BigInteger count)
    {
        RequireEnough(count);
        var sums = family.PowerSums(count);
        var chain = ChainFor(() => sums);
        return new(
            family.Optimum(chain, count, Extreme.Min),
            family.Optimum(chain, count, Extreme.Max),
            chain.Mean(sums),
            chain.Variance(sums, family.Term(1)));
    }
}
