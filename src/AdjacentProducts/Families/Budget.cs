namespace AdjacentProducts;

/// <summary>
/// The answer to the voucher puzzle: the most vouchers that an amount buys, each multiplying the price of the next.
/// </summary>
public sealed class Budget
{
    private const int LongestOrder = 1_000_000;
    private const int MostWithoutFormula = 1 << 23;

    /// <summary>The least cost never falls from this many vouchers on, after the pairs of opposite signs.</summary>
    private const int UnsettledCounts = 3;

    private readonly Lazy<Values?> order;

    private Budget(Purchase purchase, Rational? nextCost, Func<int, Values> bestOrder)
    {
        Count = purchase.Count;
        Cost = purchase.Cost;
        NextCost = nextCost;
        order = new(() => Count > LongestOrder ? null : bestOrder((int)Count));
    }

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
    /// <exception cref="InputException">The amount or a tag is negative, or the family does not rise.</exception>
    public static Budget Spend(Rational amount, Family tags)
    {
        if (tags.Term(1).Sign < 0 || tags.Term(2).Sign < 0)
            throw new InputException("This endless family has a negative tag, and refunds need a list. Take a fixed number of its terms.");
        if (!tags.NeverFalls || tags.Term(2).Sign == 0)
            throw new InputException("An endless family that falls or stays at zero turns negative or never uses up the amount. Take a rising family, or a fixed number of its terms.");
        RequireNotNegative(amount);
        var (most, nextCost) = Bisect(amount, known: default, supply: null, LeastCost);
        return new(most, nextCost, count => CheapestOrder(tags.Take(count)));

        Rational LeastCost(BigInteger count)
        {
            if (count > MostWithoutFormula && !tags.HasFormula(Voucher))
                throw new InputException(Invariant($"No closed form holds when the first tag is below 1, and the amount buys {MostWithoutFormula:N0} vouchers or more, which is the limit then. Give a smaller amount."));
            return tags.Optimum(Voucher, count, Extreme.Min);
        }
    }

    /// <summary>
    /// Spends the amount on some of a finite list of tags. A negative tag brings a refund, and only the total has to be
    /// within the amount.
    /// </summary>
    /// <exception cref="InputException">The amount is negative, and no refunds come to that much.</exception>
    public static Budget Spend(Rational amount, Values tags)
    {
        var sorted = new SortedIndex(tags.Store);
        if (tags.Count > 0 && sorted[0].Sign < 0)
            return SpendWithRefunds(amount, tags, sorted);
        RequireNotNegative(amount);
        var rising = tags.Take([.. Enumerable.Range(0, tags.Count).Select(sorted.IndexAt)]);
        var (most, nextCost) = Bisect(amount, known: default, tags.Count, LeastCost);
        return new(most, nextCost, count => CheapestOrder(Least(count)));

        Values Least(int count) => rising.Take([.. Enumerable.Range(0, count)]);

        Rational LeastCost(BigInteger count) => Solver.Arrange(Voucher, Least((int)count), Extreme.Min).Cost;
    }

    /// <summary>The count and the cost, such as <c>5 vouchers, cost 26</c>.</summary>
    public override string ToString() =>
        $"{ShortText.Of(Count)} {(Count.IsOne ? "voucher" : "vouchers")}, cost {ShortText.Of(Cost)}";

    // The least cost never rises while signs can alternate, and soon after that it never falls: docs/choosing.md.
    private static Budget SpendWithRefunds(Rational amount, Values tags, SortedIndex sorted)
    {
        var chooser = new Chooser(Voucher, tags, sorted, most: tags.Count);
        int alternating = 2 * Math.Min(tags.Count(tag => tag.Sign < 0), tags.Count(tag => tag.Sign > 0));
        int settled = Math.Min(tags.Count, alternating + UnsettledCounts);
        var leastOfAll = Rational.Zero;
        for (int count = settled; count >= alternating; count--)
        {
            var known = new Purchase(count, LeastCost(count));
            if (known.Cost <= amount)
            {
                var (most, nextCost) = Bisect(amount, known, tags.Count, LeastCost);
                return new(most, nextCost, BestOrder);
            }
            leastOfAll = known.Cost < leastOfAll ? known.Cost : leastOfAll;
        }
        throw new InputException($"No purchase is within the amount: the least that any costs is {ShortText.Of(leastOfAll)}. Give at least that.");

        Rational LeastCost(BigInteger count) => count.IsZero ? 0 : chooser.CostOfBest((int)count, Extreme.Min);

        Values BestOrder(int count) => count == 0 ? tags.Take([]) : chooser.Arrange(count, Extreme.Min).Order;
    }

    /// <summary>
    /// The largest purchase within the amount, and the cost of one more, by doubling and then bisecting.
    /// From the known purchase on, the counts that are within the amount must all come before the others.
    /// </summary>
    private static (Purchase Most, Rational? NextCost) Bisect(
        Rational amount, Purchase known, BigInteger? supply, Func<BigInteger, Rational> leastCost)
    {
        var within = known;
        Purchase? beyond = null;
        while (within.Count != supply && within.Count + 1 != beyond?.Count)
        {
            var count = beyond is { } tooDear
                ? (within.Count + tooDear.Count) / 2
                : BigInteger.Max(1, 2 * within.Count);
            count = BigInteger.Min(count, supply ?? count);
            var tried = new Purchase(count, leastCost(count));
            if (tried.Cost <= amount)
                within = tried;
            else
                beyond = tried;
        }
        return (within, beyond?.Cost);
    }

    private static Values CheapestOrder(Values tags) =>
        tags.Count == 0 ? tags : Solver.Arrange(Voucher, tags, Extreme.Min).Order;

    private static void RequireNotNegative(Rational amount)
    {
        if (amount.Sign < 0)
            throw new InputException("The amount is negative. Give zero or more.");
    }

    /// <summary>So many vouchers, and the least that they cost.</summary>
    private readonly record struct Purchase(BigInteger Count, Rational Cost);
}
