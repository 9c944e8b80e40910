namespace AdjacentProducts;

/// <summary>
/// Which costs the orders of 1..n have, when n is free. Every whole number from 1 on is one, but for a few small ones.
/// </summary>
/// <remarks>
/// This is proved for the voucher, pairwise and loop costs in docs/naturals.md. For another cost each method throws
/// <see cref="InputException"/>.
/// </remarks>
public static class NaturalCosts
{
    /// <summary>Every whole number from 1 on that no order of any 1..n costs, rising.</summary>
    public static ImmutableArray<int> Missing(Cost cost) =>
        [.. Enumerable.Range(1, LeastNested(cost) - 1).Where(target => ShortOrder(cost, target) is null)];

    /// <summary>
    /// The costs from 1 to <paramref name="bound"/> that no order of any 1..n has. None is undecided.
    /// </summary>
    /// <exception cref="InputException">The bound is below 1.</exception>
    public static Gaps GapsUpTo(Cost cost, BigInteger bound)
    {
        if (bound < 1)
            throw new InputException("The bound is below 1, where the costs start. Give 1 or more.");
        ImmutableArray<BigInteger> missing = [.. Missing(cost).Where(gap => gap <= bound)];
        return new(1, bound, bound - missing.Length) { Missing = missing };
    }

    /// <summary>
    /// An order of some 1..n with this cost, or null when there is none. O(n), and n is about ∛(3·target).
    /// </summary>
    /// <exception cref="InputException">The order would have more values than <see cref="Limits.Count"/>.</exception>
    public static Arrangement? Find(Cost cost, Rational target)
    {
        int leastNested = LeastNested(cost);
        if (!Rational.IsInteger(target) || target < 1)
            return null;
        int[]? order = target < leastNested ? ShortOrder(cost, target.To<int>()) : NestedOrder(cost, target.Numerator);
        if (order is null)
            return null;

        var values = Values.Of<int>(order);
        if (cost.Of(values) != target)
            throw new InvalidOperationException("The construction missed its target.");
        foreach (ref int value in order.AsSpan())
            value--;
        return new(values, indices: order, target);
    }

    /// <summary>The cost of 1, 2, …, n in that order.</summary>
    private static BigInteger CostOfRising(Cost cost, int n)
    {
        if (cost == Cost.Voucher)
            return Nesting.RisingSum(n) + 1;
        if (cost == Cost.Pairwise)
            return Nesting.RisingSum(n);
        if (cost == Cost.Loop)
            return Nesting.RisingSum(n) + n;
        throw new InputException("The costs of every 1..n are known for the voucher, pairwise and loop costs. Choose one of those, or a fixed number of values.");
    }

    /// <summary>From this cost on, nesting reaches every one.</summary>
    private static int LeastNested(Cost cost) =>
        (int)CostOfRising(cost, Nesting.FewestValues) - Nesting.GreatestDeficitOfFewest;

    private static int[]? ShortOrder(Cost cost, int target)
    {
        int left = cost == Cost.Voucher ? 1 : 0;
        for (int n = cost.FewestValues; n < Nesting.FewestValues; n++)
        {
            if (cost == Cost.Loop)
            {
                if (Nesting.ChainWithSum(1, [.. Enumerable.Range(2, n - 1)], 1, target) is { } rest)
                    return [1, .. rest];
            }
            else if (Nesting.ChainWithSum(left, [.. Enumerable.Range(1, n)], 0, target) is { } order)
            {
                return order;
            }
        }
        return null;
    }

    private static int[] NestedOrder(Cost cost, BigInteger target)
    {
        if (DeficitOf(Limits.Count) < Nesting.LeastDeficit)
            throw new InputException(Invariant($"An order of that cost has more than {Limits.Count:N0} values, which is the limit. Give a target of at most {CostOfRising(cost, Limits.Count) - Nesting.LeastDeficit}."));
        int tooFew = Nesting.FewestValues - 1;
        int enough = Limits.Count;
        while (enough - tooFew > 1)
        {
            int middle = (tooFew + enough) / 2;
            if (DeficitOf(middle) < Nesting.LeastDeficit)
                tooFew = middle;
            else
                enough = middle;
        }
        return Nesting.Order(enough, (long)DeficitOf(enough));

        BigInteger DeficitOf(int n) => CostOfRising(cost, n) - target;
    }
}
