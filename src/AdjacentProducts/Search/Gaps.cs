namespace AdjacentProducts;

/// <summary>The integer costs in a range that no order reaches. Every other cost there has a witness or is listed as undecided.</summary>
public sealed class Gaps
{
    private const long WidestRange = 200_000_000, GreatestBound = 100_000_000_000;
    private const int MostValues = 5_000;

    private Gaps(BigInteger min, BigInteger max, BigInteger reachable, BigInteger undecidedCount, IEnumerable<BigInteger> missing, IEnumerable<BigInteger> undecided) =>
        (Min, Max, Reachable, UndecidedCount, Missing, Undecided) = (min, max, reachable, undecidedCount, missing, undecided);

    /// <summary>The least cost in the range.</summary>
    public BigInteger Min { get; }

    /// <summary>The greatest cost in the range.</summary>
    public BigInteger Max { get; }

    /// <summary>How many costs in the range some order is known to have.</summary>
    public BigInteger Reachable { get; }

    /// <summary>The costs that no order has, rising. Each is proved.</summary>
    public IEnumerable<BigInteger> Missing { get; }

    /// <summary>How many costs are in <see cref="Missing"/>.</summary>
    public BigInteger MissingCount => Max - Min + 1 - Reachable - UndecidedCount;

    /// <summary>The costs that were neither reached nor ruled out within the budget, rising.</summary>
    public IEnumerable<BigInteger> Undecided { get; }

    /// <summary>How many costs are in <see cref="Undecided"/>.</summary>
    public BigInteger UndecidedCount { get; }

    /// <summary>The gaps between the least and the greatest cost of some integers.</summary>
    /// <exception cref="InputException">The costs need not be integers, there are over 5,000 values, or the range is wider than 200 million.</exception>
    public static Gaps Of(Cost cost, Values values, WorkOptions? options = null)
    {
        var chain = cost.ChainFor(values);
        if (values.Count > MostValues)
            throw new InputException(Invariant($"{values.Count:N0} values are too many for gaps: the limit is {MostValues:N0}. Use fewer."));
        if (!values.Concat([chain.Left, chain.Right, chain.Offset]).All(Rational.IsInteger) || chain.Scale != 1)
            throw new InputException("Gaps are integer costs, so they need integer values and boundaries, and a cost other than the autocorrelation. List the distribution instead.");
        var objective = new Objective(cost, values);
        BigInteger min = objective.ToValue(objective.LeastScore).Floor(), max = objective.ToValue(objective.GreatestScore).Floor();
        if (min == max)
            return new(min, max, 1, 0, [], []);
        if (max - min > WidestRange || objective.Integers.Bits > 64)
            throw new InputException(Invariant($"The costs run from {(Rational)min:G12} to {(Rational)max:G12}, and the widest range for gaps is {WidestRange:N0}. Use fewer or smaller values."));

        var coverage = new Coverage((long)(objective.GreatestScore - objective.LeastScore) + 1);
        bool proved = Settle(objective, [.. cost.Min(values).Indices.Select(index => objective.Integers.Kinds.OfIndex[index])], coverage, options ?? new());
        // Costs differ by multiples of the spacing, which rules out the integers between.
        int spacing = (int)((max - min) / (coverage.Length - 1));
        var missing = Enumerable.Range(0, (int)(max - min)).Where(rise => rise % spacing != 0 || (proved && !coverage.Has(rise / spacing))).Select(rise => min + rise);
        return new(min, max, coverage.Count, proved ? 0 : coverage.Length - coverage.Count, missing, proved ? [] : coverage.Open().Select(score => min + score * spacing));
    }

    /// <summary>The voucher costs from 1 to <paramref name="bound"/> that no order of any 1..n has.</summary>
    /// <exception cref="InputException">The bound is not from 1 to 10¹¹.</exception>
    public static Gaps OfNaturals(BigInteger bound, WorkOptions? options = null)
    {
        if (bound < 1 || bound > GreatestBound)
            throw new InputException(Invariant($"The bound must be from 1 to {GreatestBound:N0}."));
        var (missing, undecided) = NaturalGaps.UpTo((long)bound, options ?? new());
        return new(1, bound, bound - missing.Length - undecided.Length, undecided.Length, missing, undecided);
    }

    /// <summary>Covers the scores that orders reach, and returns whether the rest are ruled out.</summary>
    private static bool Settle(Objective objective, int[] cheapest, Coverage coverage, WorkOptions options)
    {
        double seconds = options.MaxTime?.TotalSeconds ?? 60, counting = CountingMethod.ReferenceSeconds(WeightMatrix.For(objective));
        var chain = objective.Integers;
        double walking = Math.Min(Math.Min(seconds / 2, counting), 1e-6 * coverage.Length + 1e-5 * chain.Count * chain.Count);
        FlipWalk.Cover(chain, cheapest, objective.LeastScore * chain.Step, coverage, new(walking, options.Cancellation), options.Reached);
        if (SearchOpenScores(objective, coverage, new(Math.Min(seconds / 2, counting), options.Cancellation)))
            return true;
        if (counting > seconds)
            return false;
        foreach (var (reached, _) in Distribution.Exact(objective, options with { MaxTime = TimeSpan.MaxValue }).Counts)
            coverage.Add((long)(objective.ToScore(reached).Floor() - objective.LeastScore));
        return true;
    }

    private static bool SearchOpenScores(Objective objective, Coverage coverage, StepBudget budget)
    {
        long step = (long)objective.Integers.Step, least = (long)objective.LeastScore;
        return new BoundedSearch<long>(objective.Integers, budget).Run((min, max) =>
        {
            long from = min / step - least, to = max / step - least;
            coverage.Add(from);
            coverage.Add(to);
            long open = coverage.NextOpen(from, to);
            budget.Spend((open - from) / 32);
            return open < to;
        });
    }
}
