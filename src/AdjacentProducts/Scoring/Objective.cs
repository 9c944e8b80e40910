namespace AdjacentProducts;

/// <summary>
/// What is counted or sampled over all orders: a cost, or von Neumann's ratio, whose ends are free. In integers an order's
/// <i>score</i> is EdgeFactor·Σuᵢuᵢ₊₁ + Start(u₁) + End(uₙ), and the objective rises with it in equal steps.
/// </summary>
internal sealed class Objective
{
    private readonly Chain chain;
    private readonly Values values;

    public Objective(Cost cost, Values values)
    {
        (chain, this.values) = (cost.ChainFor(values), values);
        (Observed, Mean, Variance) = (chain.CostOf(values), chain.Mean(values.PowerSums), chain.Variance(values.PowerSums, values[0]));
    }

    // Σ step² = 2Σv² − 2(Σvᵢvᵢ₊₁ + (v₁² + vₙ²)/2).
    private Objective(Values values)
    {
        (chain, this.values, FreeEnds) = (Cost.Loop.ChainFor(values), values, true);
        var (sums, half) = (values.PowerSums, new Rational(1, 2));
        var scale = 2 / sums.SquaredDeviations;
        Observed = (sums.Squares - values.Store.NeighbourSum() - half * (values[0] * values[0] + values[^1] * values[^1])) * scale;
        Mean = (sums.Squares - sums.MeanOfChain(0, 0, half)) * scale;
        Variance = sums.VarianceOfChain(0, 0, half) * scale * scale;
    }

    /// <summary>The objective of the order given.</summary>
    public Rational Observed { get; }

    public Rational Mean { get; }

    public Rational Variance { get; }

    public int Count => values.Count;

    public bool FreeEnds { get; }

    public bool IsRing => chain.IsRing && !FreeEnds;

    public IntegerChain Integers => field ??= new(chain, values);

    public int[] Sizes => Integers.Kinds.Sizes;

    /// <summary>The integer u for each kind.</summary>
    public BigInteger[] Units => field ??= Array.ConvertAll(Integers.Levels, level => level / Integers.Step);

    public BigInteger EdgeFactor => FreeEnds ? -2 : Integers.Step;

    /// <summary>Whether an order and its reverse always score the same.</summary>
    public bool IsSymmetric => Integers.Left == Integers.Right;

    public BigInteger ObservedScore => Scale.Observed;

    public BigInteger LeastScore => Extremes.Least;

    public BigInteger GreatestScore => Extremes.Greatest;

    private ScoreScale Scale => field ??= new(ScoreOf(Integers.Kinds.OfIndex), FreeEnds ? Integers.Unit / values.PowerSums.SquaredDeviations : Integers.Unit * Integers.Step);

    private ScoreRange Extremes => field ??= FreeEnds
        ? FreeEndExtremes()
        : new(ToScore(Solver.Arrange(chain, values, Extreme.Min).Cost).Floor(), ToScore(Solver.Arrange(chain, values, Extreme.Max).Cost).Floor());

    /// <summary>The variance of the score.</summary>
    public Rational ScoreVariance => Variance / (Scale.Unit * Scale.Unit);

    /// <summary>Σ step² / Σ(v − v̄)², for values that are not all equal.</summary>
    public static Objective VonNeumann(Values values) => new(values);

    public BigInteger Edge(int first, int second) => EdgeFactor * Units[first] * Units[second];

    public BigInteger Start(int kind) => Units[kind] * (FreeEnds ? -Units[kind] : Integers.Left);

    public BigInteger End(int kind) => Units[kind] * (FreeEnds ? -Units[kind] : Integers.Right);

    public BigInteger ScoreOf(ReadOnlySpan<int> kinds) => FreeEnds
        ? -2 * Integers.TotalOf(kinds) - Edge(kinds[^1], kinds[0]) + Start(kinds[0]) + End(kinds[^1])
        : Integers.TotalOf(kinds) / Integers.Step;

    public Rational ToValue(Rational score) => Observed + (score - Scale.Observed) * Scale.Unit;

    public Rational ToScore(Rational value) => (value - Observed) / Scale.Unit + Scale.Observed;

    // Sorted values take the smallest steps. For the largest, every pair of ends is tried, so this is for few kinds only.
    private ScoreRange FreeEndExtremes()
    {
        var scores = Completions.BetweenEnds(Integers.Sorted<BigInteger>())
            .Select(ends => -2 * Completions.Bound<BigInteger>(ends.Inner, ends.First, ends.Last, Extreme.Min) - ends.First * ends.First - ends.Last * ends.Last);
        return new(ScoreOf([.. Integers.Kinds.OfIndex.Order()]), scores.Max());
    }

    private sealed record ScoreScale(BigInteger Observed, Rational Unit);

    private sealed record ScoreRange(BigInteger Least, BigInteger Greatest);
}
