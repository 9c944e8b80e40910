namespace AdjacentProducts;

/// <summary>
/// A <see cref="Cost"/>: products of neighbours round a ring, or along chains between its two boundaries.
/// </summary>
internal class CostMeasure : Measure
{
    protected CostMeasure(Chain chain, Neighbours neighbours) : base(neighbours) => Chain = chain;

    private CostMeasure(Chain chain, Neighbours unbroken, PowerSums sums) : this(chain, unbroken)
    {
        Observed = chain.CostOf(Order);
        Mean = chain.Mean(sums);
        Variance = chain.Variance(sums, Order[0]);
    }

    public override Tails Alike => Tails.High;

    public override Chain Chain { get; }

    /// <summary>The cost of the values in the order given.</summary>
    public static CostMeasure Of(Cost cost, Values values)
    {
        var chain = cost.ChainFor(values);
        var neighbours = chain.IsRing ? Neighbours.Ring(values, lag: 1) : Neighbours.Apart(values, lag: 1);
        return new(chain, neighbours, values.PowerSums);
    }

    /// <summary>The loop cost of places <paramref name="lag"/> apart, which shares no factor with the length.</summary>
    public static CostMeasure Loop(Values values, int lag) =>
        new(Cost.Loop.ChainFor(values), Neighbours.Ring(values, lag), values.PowerSums);

    public override ScoreWeights WeightsIn(IntegerChain integers) => new(
        Edge: integers.Step,
        First: integers.Left,
        Last: integers.Right,
        EndSquare: 0,
        Unit: integers.Unit * integers.Step);

    public override (Rational Least, Rational Greatest) Bounds(Objective objective) =>
        (Solver.Arrange(Chain, Order, Extreme.Min).Cost, Solver.Arrange(Chain, Order, Extreme.Max).Cost);

    public override IEnumerable<Opening<T>> Openings<T>(IntegerChain integers)
    {
        var sorted = integers.Sorted<T>();
        // A ring is cut open at a least value, whose level is zero, and can be turned to start at any place.
        if (integers.IsRing)
            return [new(sorted[1..], T.Zero, T.Zero, Ways: sorted.Length, Score: 0)];
        return [new(sorted, T.CreateChecked(integers.Left), T.CreateChecked(integers.Right), Ways: 1, Score: 0)];
    }
}
