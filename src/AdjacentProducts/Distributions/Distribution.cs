using System.Collections;

namespace AdjacentProducts;

/// <summary>A cost and how many orders have it.</summary>
/// <param name="Cost">The cost.</param>
/// <param name="Count">The number of orders, at least 1.</param>
public readonly record struct CostCount(Rational Cost, BigInteger Count);

/// <summary>One bar of a histogram. All bars of a histogram span equally many possible costs, but for the last.</summary>
/// <param name="From">The least cost that it spans.</param>
/// <param name="To">The greatest cost that it spans.</param>
/// <param name="Count">The number of orders in it.</param>
public readonly record struct Bin(Rational From, Rational To, BigInteger Count);

/// <summary>How many orders have each cost: over all n! orders of the positions, or over a random sample of them.</summary>
public sealed class Distribution
{
    private const int MostSamples = 100_000_000, Block = 1 << 16;
    private readonly Objective objective;
    private readonly Tally tally;
    private readonly BigInteger ordersPerCount;

    private Distribution(Objective objective, Tally tally, BigInteger ordersPerCount, bool isExact)
    {
        (this.objective, this.tally, this.ordersPerCount, IsExact) = (objective, tally, ordersPerCount, isExact);
        Orders = CountBetween(0, tally.Length);
        Counts = new CountList(this);
    }

    /// <summary>Whether every order was counted. If not, the counts are of a sample and only estimate the whole.</summary>
    public bool IsExact { get; }

    /// <summary>The sum of the counts: n!, or the size of the sample.</summary>
    public BigInteger Orders { get; }

    /// <summary>The costs that occur, rising.</summary>
    public IReadOnlyList<CostCount> Counts { get; }

    /// <summary>The exact mean over all orders, even for a sample.</summary>
    public Rational Mean => objective.Mean;

    /// <summary>The exact variance over all orders, even for a sample.</summary>
    public Rational Variance => objective.Variance;

    /// <summary>About what <see cref="Exact(Cost, Values, WorkOptions?)"/> would need on this machine.</summary>
    public static Effort Estimate(Cost cost, Values values, WorkOptions? options = null) =>
        CountingMethod.Best(WeightMatrix.For(new(cost, values)), options ?? new())?.Effort ?? Effort.OutOfReach;

    /// <summary>Counts every order. The total, extremes, mean and variance are checked against their formulas before it returns.</summary>
    /// <exception cref="TooMuchWorkException">The estimate is past a limit in <paramref name="options"/>.</exception>
    public static Distribution Exact(Cost cost, Values values, WorkOptions? options = null) => values.Count > WeightMatrix.MaxLength
        ? throw new TooMuchWorkException(Effort.OutOfReach, options ?? new())
        : Exact(new Objective(cost, values), options ?? new());

    /// <summary>Counts the costs of random orders. The same seed gives the same result.</summary>
    /// <exception cref="TooMuchWorkException">The estimate is past a limit in <paramref name="options"/>.</exception>
    public static Distribution Sample(Cost cost, Values values, int samples, long seed = 1, WorkOptions? options = null) =>
        Sample(new Objective(cost, values), samples, seed, options ?? new());

    /// <summary>The least cost that at least this share of the orders stay within.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The share is not from 0 to 1.</exception>
    public Rational Quantile(Rational share)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(share);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(share, 1);
        var wanted = (share * Orders / ordersPerCount).Ceiling();
        int index = 0;
        for (int stride = Block; stride > 0; stride /= 256)
        {
            for (BigInteger passed; index + stride < tally.Length && (passed = tally.CountBetween(index, index + stride)) < wanted; index += stride)
                wanted -= passed;
        }
        return Counts[index].Cost;
    }

    /// <summary>How many of the distinct costs are at most this one: its rank from 1, if it occurs.</summary>
    public int Rank(Rational cost) => tally.RankOf(objective.ToScore(cost).Floor());

    /// <summary>How many orders cost at most this.</summary>
    public BigInteger CountAtMost(Rational cost) => CountBetween(0, Rank(cost));

    /// <summary>How many orders cost at least this.</summary>
    public BigInteger CountAtLeast(Rational cost) => CountBetween(tally.RankOf(objective.ToScore(cost).Ceiling() - 1), tally.Length);

    /// <summary>The counts in at most so many bins, from the least cost that occurs to the greatest.</summary>
    public ImmutableArray<Bin> Histogram(int maxBins)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(maxBins);
        BigInteger least = tally.Score(0), greatest = tally.Score(tally.Length - 1), width = (greatest - least) / maxBins + 1;
        return [.. Enumerable.Range(0, (int)((greatest - least) / width) + 1).Select(bin =>
        {
            BigInteger from = least + bin * width, to = BigInteger.Min(greatest, from + width - 1);
            return new Bin(objective.ToValue(from), objective.ToValue(to), CountBetween(tally.RankOf(from - 1), tally.RankOf(to)));
        })];
    }

    internal static Distribution Exact(Objective objective, WorkOptions options)
    {
        var matrix = WeightMatrix.For(objective);
        var method = CountingMethod.Best(matrix, options);
        if (method is not null && !method.Effort.Fits(options))
            throw new TooMuchWorkException(method.Effort, options);
        return method is not null && matrix is { IsWalkable: true }
            ? Checked(objective, method.Run(options), matrix.OrdersPerPath, options)
            : throw new TooMuchWorkException(Effort.OutOfReach, options);
    }

    internal static Distribution Sample(Objective objective, int samples, long seed, WorkOptions options)
    {
        RequireSamples(samples);
        return new(objective, Sampler.Scores(objective, samples, seed, options), 1, isExact: false);
    }

    internal static void RequireSamples(int samples)
    {
        if (samples is < 1 or > MostSamples)
            throw new InputException(Invariant($"The number of samples must be from 1 to {MostSamples:N0}."));
    }

    internal static Distribution Checked(Objective objective, Tally tally, BigInteger ordersPerCount, WorkOptions options)
    {
        var result = new Distribution(objective, tally, ordersPerCount, isExact: true);
        var moments = new (BigInteger First, BigInteger Second)[(tally.Length + Block - 1) / Block];
        Workers.For(moments.Length, options.UsableThreads, block =>
        {
            options.Cancellation.ThrowIfCancellationRequested();
            moments[block] = tally.Moments(block * Block, Math.Min(tally.Length, (block + 1) * Block));
        });
        var orders = Integers.Factorial(objective.Count);
        Rational Average(Func<(BigInteger First, BigInteger Second), BigInteger> part) => new(moments.Select(part).Aggregate(BigInteger.Add) * ordersPerCount, orders);
        bool sound = result.Orders == orders
            && tally.Score(0) == objective.LeastScore && tally.Score(tally.Length - 1) == objective.GreatestScore
            && Average(sums => sums.First) is var height && objective.ToValue(height + objective.LeastScore) == objective.Mean
            && Average(sums => sums.Second) - height * height == objective.ScoreVariance;
        return sound ? result : throw new InvalidOperationException("The counts disagree with the formulas for their total, extremes, mean or variance.");
    }

    private BigInteger CountBetween(int start, int end) => tally.CountBetween(start, end) * ordersPerCount;

    /// <summary>Makes big numbers only of the entries that are read: there can be tens of millions.</summary>
    private sealed class CountList(Distribution owner) : IReadOnlyList<CostCount>
    {
        public int Count => owner.tally.Length;

        public CostCount this[int index] => new(owner.objective.ToValue(owner.tally.Score(index)), owner.tally.Count(index) * owner.ordersPerCount);

        public IEnumerator<CostCount> GetEnumerator() => Enumerable.Range(0, Count).Select(index => this[index]).GetEnumerator();

        IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
    }
}
