namespace AdjacentProducts;

/// <summary>Picks the quickest exact way to count the orders on either side of the observed one.</summary>
internal sealed class ExactTails(Objective objective, Tails sought, WorkOptions options)
{
    private readonly WeightMatrix? matrix = WeightMatrix.For(objective);

    /// <summary>Pruning succeeds only far out in a tail.</summary>
    private bool IsFarOut =>
        Rational.Pow(objective.Observed - objective.Mean, 2) >= CostModel.Pruning.LeastSquaredZ * objective.Variance;

    /// <summary>
    /// The p-value, or null when the reference machine would need longer than <paramref name="patience"/> seconds.
    /// </summary>
    public Finding? IfQuick(double patience)
    {
        if (BartelsTable.Covers(objective))
            return From(BartelsTable.Read(objective, options));

        double whole = CountingMethod.ReferenceSeconds(matrix);
        double halves = MeetInTheMiddle.EstimateTail(matrix, CostModel.ReferenceThreads).Seconds;
        // The choice rests on the reference machine, so this machine's own estimate must not overrule it.
        var unlimited = options with { MaxTime = TimeSpan.MaxValue };
        if (Math.Min(whole, halves) <= patience)
            return halves < whole ? ByHalves(unlimited) : From(Distribution.Exact(objective, unlimited));
        return IsFarOut ? ByPruning(Budget(patience * CostModel.Pruning.ShareOfPatience), options) : null;
    }

    /// <exception cref="TooMuchWorkException">No method fits the limits.</exception>
    public Finding Count()
    {
        if (BartelsTable.Covers(objective))
            return From(BartelsTable.Read(objective, options));

        var whole = CountingMethod.Best(matrix, options)?.Effort ?? Effort.OutOfReach;
        var halves = MeetInTheMiddle.EstimateTail(matrix, options.UsableThreads);
        bool byHalves = IsBetter(halves, whole);
        var effort = byHalves ? halves : whole;

        // Whoever sets a time limit is ready to wait for a long shot.
        var budget = Budget(PruningSeconds(effort)) with { HeedsGrowth = options.MaxTime is null };
        var watched = options.Watched("Counting");
        if (ByPruning(budget, watched) is { } pruned)
            return pruned;
        if (!effort.Fits(options))
            throw new TooMuchWorkException(effort, options);
        return byHalves ? ByHalves(watched) : From(Distribution.Exact(objective, watched));
    }

    private static PruningBudget Budget(double seconds) => new((long)(seconds * CostModel.Pruning.StepsPerSecond));

    private bool IsBetter(Effort one, Effort other) =>
        one.Fits(options) == other.Fits(options) ? one.Seconds < other.Seconds : one.Fits(options);

    /// <summary>
    /// How long to try pruning, whose success cannot be foreseen, before a count that takes this effort.
    /// </summary>
    private double PruningSeconds(Effort counting)
    {
        double worthwhile = counting.Seconds * CostModel.Pruning.ShareOfCounting;
        return Math.Min(worthwhile, Math.Min(CostModel.Pruning.LongestSeconds, options.CountingSeconds));
    }

    private Finding From(Distribution distribution)
    {
        var finding = Combine(score => distribution.CountAtMost(objective.ToValue(score)))!;
        return finding with { NullDistribution = _ => distribution };
    }

    private Finding ByHalves(WorkOptions limits) =>
        Combine(score => MeetInTheMiddle.CountAtMost(matrix!, score, limits))!;

    private Finding? ByPruning(PruningBudget budget, WorkOptions limits)
    {
        // Its bounds come from the solver, which arranges one chain.
        if (objective.Count > WeightMatrix.MaxLength || !objective.Neighbours.IsUnbroken)
            return null;
        return Combine(score => PrunedTail.CountAtMost(objective, score, budget, limits));
    }

    /// <summary>Counts as few tails as will do. Null when <paramref name="countAtMost"/> gives up.</summary>
    private Finding? Combine(Func<BigInteger, BigInteger?> countAtMost)
    {
        var tail = sought == Tails.Both ? LikelySmaller() : sought;
        var chance = ChanceOf(tail, countAtMost);
        // The tails add up to more than 1, so one that is at most a half is the smaller.
        if (sought == Tails.Both && chance is { } first && 2 * first > 1)
        {
            var other = tail.Opposite();
            if (ChanceOf(other, countAtMost) is not { } second)
                return null;
            if (second < first)
                return Finding.Exact(sought, other, second);
        }
        return chance is { } known ? Finding.Exact(sought, tail, known) : null;
    }

    private Tails LikelySmaller() => objective.Observed <= objective.Mean ? Tails.Low : Tails.High;

    private Rational? ChanceOf(Tails tail, Func<BigInteger, BigInteger?> countAtMost)
    {
        bool isLow = tail == Tails.Low;
        if (countAtMost(isLow ? objective.ObservedScore : objective.ObservedScore - 1) is not { } count)
            return null;
        var share = new Rational(count, Integers.Factorial(objective.Count));
        return isLow ? share : 1 - share;
    }
}
