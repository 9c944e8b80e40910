namespace AdjacentProducts;

/// <summary>The answer to the voucher puzzle: the most vouchers that an amount buys, each multiplying the price of the next.</summary>
public sealed class Budget
{
    private const int LongestOrder = 1_000_000, MostWithoutFormula = 1 << 23;
    private readonly Lazy<Values?> order;

    private Budget(BigInteger count, Rational cost, Rational? nextCost, Func<Values?> order) => (Count, Cost, NextCost, this.order) = (count, cost, nextCost, new(order));

    /// <summary>How many vouchers the amount buys.</summary>
    public BigInteger Count { get; }

    /// <summary>The least that so many can cost.</summary>
    public Rational Cost { get; }

    /// <summary>The least that one more would cost in all, or null when there is none left.</summary>
    public Rational? NextCost { get; }

    /// <summary>The tags in the order to buy them, or null when there are more than a million.</summary>
    public Values? Order => order.Value;

    private static Chain Voucher => new(1, 0);

    /// <summary>Spends the amount on an endless family of tags, one voucher for each term.</summary>
    /// <exception cref="InputException">The amount or a tag is negative, or the family has no cheapest tags.</exception>
    public static Budget Spend(Rational amount, Family tags)
    {
        if (tags.Term(1).Sign < 0 || tags.Term(2).Sign < 0)
            throw NegativeTags();
        if (!tags.NeverFalls || tags.Term(2).Sign == 0)
            throw new InputException("An endless family that falls or stays at zero turns negative or never uses up the amount. Take a rising family, or a fixed number of its terms.");
        bool closed = tags.HasFormula(Voucher);
        return Search(amount, null, tags.Take, count => closed || count <= MostWithoutFormula
            ? tags.Optimum(Voucher, count, Extreme.Min)
            : throw new InputException(Invariant($"No closed form holds when the first tag is below 1, and the amount buys {MostWithoutFormula:N0} vouchers or more, which is the limit then. Give a smaller amount.")));
    }

    /// <summary>Spends the amount on some of a finite list of tags.</summary>
    /// <exception cref="InputException">The amount or a tag is negative.</exception>
    public static Budget Spend(Rational amount, Values tags)
    {
        var sorted = new SortedIndex(tags.Store);
        if (tags.Count > 0 && sorted[0].Sign < 0)
            throw NegativeTags();
        var rising = tags.Take([.. Enumerable.Range(0, tags.Count).Select(sorted.IndexAt)]);
        return Search(amount, tags.Count, Cheapest, count => Solver.Arrange(Voucher, Cheapest(count), Extreme.Min).Cost);

        Values Cheapest(BigInteger count) => rising.Take([.. Enumerable.Range(0, (int)count)]);
    }

    // The cheapest tags are the best buy, and their least cost never falls as more are taken: double, then bisect.
    private static Budget Search(Rational amount, BigInteger? supply, Func<BigInteger, Values> cheapest, Func<BigInteger, Rational> leastCost)
    {
        if (amount.Sign < 0)
            throw new InputException("The amount is negative. Give zero or more.");
        (BigInteger Count, Rational Cost) within = default;
        (BigInteger Count, Rational Cost)? beyond = null;
        while (within.Count != supply && within.Count + 1 != beyond?.Count)
        {
            var count = beyond is { } known ? (within.Count + known.Count) / 2 : BigInteger.Max(1, 2 * within.Count);
            count = BigInteger.Min(count, supply ?? count);
            var cost = leastCost(count);
            if (cost <= amount)
                within = (count, cost);
            else
                beyond = (count, cost);
        }
        return new(within.Count, within.Cost, beyond?.Cost, () =>
            within.Count > LongestOrder ? null : within.Count.IsZero ? cheapest(0) : Solver.Arrange(Voucher, cheapest(within.Count), Extreme.Min).Order);
    }

    private static InputException NegativeTags() =>
        new("A tag is negative, so buying more could cost less and the cheapest tags need not be the best buy. Give tags of zero or more.");
}
