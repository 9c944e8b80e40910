namespace AdjacentProducts;

/// <summary>Picks the quickest exact way to count the orders on either side of the observed one.</summary>
internal sealed class ExactTails(Objective objective, WorkOptions options)
{
    private const double PruningStepsPerSecond = 2e8, LongestPruning = 30;
    private readonly WeightMatrix? matrix = WeightMatrix.For(objective);

    /// <summary>The whole null distribution, when it was counted on the way.</summary>
    public Distribution? Counted { get; private set; }

    /// <summary>The p-value, or null when the fixed reference machine would need longer than <paramref name="patience"/> seconds.</summary>
    public Rational? IfQuick(Tails tails, double patience)
    {
        if (Shortcut(tails) is { } known)
            return known;
        double whole = CountingMethod.ReferenceSeconds(matrix), single = MeetInTheMiddle.EstimateTail(matrix, 2).Seconds;
        if (Math.Min(whole, single) <= patience)
            return single < whole ? ByHalves(tails) : From(Distribution.Exact(objective, options with { MaxTime = TimeSpan.MaxValue }), tails);
        // Pruning succeeds only far out in a tail, so ordinary series do not wait for it.
        return Rational.Pow(objective.Observed - objective.Mean, 2) >= 9 * objective.Variance ? ByPruning(tails, patience / 8) : null;
    }

    /// <exception cref="TooMuchWorkException">No method fits the limits.</exception>
    public Rational Count(Tails tails)
    {
        if (Shortcut(tails) is { } known)
            return known;
        Effort whole = CountingMethod.Best(matrix, options)?.Effort ?? Effort.OutOfReach, single = MeetInTheMiddle.EstimateTail(matrix, options.UsableThreads);
        bool byHalves = (!single.Fits(options), single.Seconds).CompareTo((!whole.Fits(options), whole.Seconds)) < 0;
        var effort = byHalves ? single : whole;
        double pruning = Math.Min(Math.Min(effort.Seconds / 20, options.CountingSeconds), LongestPruning);
        return ByPruning(tails, pruning) ?? (!effort.Fits(options) ? null
            : byHalves ? ByHalves(tails) : From(Distribution.Exact(objective, options), tails)) ?? throw new TooMuchWorkException(effort, options);
    }

    private Rational? Shortcut(Tails tails) =>
        objective.Variance.Sign == 0 ? Rational.One : BartelsTable.Covers(objective) ? From(BartelsTable.Read(objective, options), tails) : null;

    private Rational? From(Distribution distribution, Tails tails)
    {
        Counted = distribution;
        return Combine(tails, score => distribution.CountAtMost(objective.ToValue(score)));
    }

    private Rational? ByHalves(Tails tails) => Combine(tails, score => MeetInTheMiddle.CountAtMost(matrix!, score, options));

    private Rational? ByPruning(Tails tails, double seconds) => objective.Count > WeightMatrix.MaxLength
        ? null
        : Combine(tails, score => PrunedTail.CountAtMost(objective, score, (long)(seconds * PruningStepsPerSecond), options.Cancellation));

    private Rational? Combine(Tails tails, Func<BigInteger, BigInteger?> countAtMost)
    {
        var orders = Integers.Factorial(objective.Count);
        Rational? Tail(bool low) => countAtMost(objective.ObservedScore - (low ? 0 : 1)) is { } count ? new Rational(low ? count : orders - count, orders) : null;
        if (tails != Tails.Both)
            return Tail(tails == Tails.Low);
        // The tails add up to more than 1, so one that is at most a half is the smaller.
        bool lowFirst = objective.Observed <= objective.Mean;
        var smaller = Tail(lowFirst) is var first && 2 * first > 1 ? Tail(!lowFirst) : first;
        return 2 * smaller > 1 ? Rational.One : 2 * smaller;
    }
}
