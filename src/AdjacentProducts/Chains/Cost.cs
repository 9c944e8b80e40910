namespace AdjacentProducts;

/// <summary>A way to add up the products of neighbours. Every result is exact, so none can overflow.</summary>
/// <remarks>
/// Each method throws <see cref="InputException"/> when there are too few values for the cost, or the cost is undefined
/// for them.
/// </remarks>
public sealed partial class Cost
{
    private readonly Definition define;

    private Cost(string name, int fewestValues, Definition define)
    {
        Name = name;
        FewestValues = fewestValues;
        this.define = define;
    }

    /// <summary>The power sums take a pass over the values, so a cost asks for them only if it needs them.</summary>
    private delegate Chain Definition(Func<PowerSums> powerSums);

    /// <summary>v₁ + v₁v₂ + … + vₙ₋₁vₙ: each voucher multiplies the price of the next.</summary>
    public static Cost Voucher { get; } = new("voucher", 1, _ => new(1, 0));

    /// <summary>v₁v₂ + … + vₙ₋₁vₙ, for two values or more.</summary>
    public static Cost Pairwise { get; } = new("pairwise", 2, _ => new(0, 0));

    /// <summary>v₁v₂ + … + vₙ₋₁vₙ + vₙv₁, for two values or more.</summary>
    public static Cost Loop { get; } = new("loop", 2, _ => new(0, 0) { IsRing = true });

    /// <summary>Σ(vᵢ−v̄)(vᵢ₊₁−v̄) / Σ(vᵢ−v̄)², the lag-1 autocorrelation, for values that are not all equal.</summary>
    public static Cost Autocorrelation { get; } = new("autocorrelation", 2, sums => CentredChain(sums()));

    /// <summary>The costs that have a name of their own.</summary>
    public static ImmutableArray<Cost> Named { get; } = [Voucher, Pairwise, Loop, Autocorrelation];

    /// <summary>The name in lower case; <c>chain</c> for a cost made by <see cref="Between"/>.</summary>
    public string Name { get; }

    /// <summary>The fewest values that the cost is defined for.</summary>
    public int FewestValues { get; }

    /// <summary>left·v₁ + v₁v₂ + … + vₙ₋₁vₙ + vₙ·right.</summary>
    public static Cost Between(Rational left, Rational right) => new("chain", 1, _ => new(left, right));

    /// <summary>The cost of the values in the order given. O(n).</summary>
    public Rational Of(Values order) => ChainFor(order).CostOf(order);

    /// <summary>An order of least cost. O(n log n).</summary>
    public Arrangement Min(Values values) => Solver.Arrange(ChainFor(values), values, Extreme.Min);

    /// <summary>An order of greatest cost. O(n log n).</summary>
    public Arrangement Max(Values values) => Solver.Arrange(ChainFor(values), values, Extreme.Max);

    /// <summary>The steps by which <see cref="Min"/> or <see cref="Max"/> builds its order, one a value.</summary>
    public IReadOnlyList<Placement> Explain(Values values, Extreme extreme) =>
        Solver.Explain(ChainFor(values), values, extreme);

    /// <summary>The extremes, mean and variance over all orders.</summary>
    public Summary Summarize(Values values)
    {
        var chain = ChainFor(values);
        var sums = values.PowerSums;
        return new(Min(values).Cost, Max(values).Cost, chain.Mean(sums), chain.Variance(sums, values[0]));
    }

    /// <summary>The sum behind the cost of these values: its boundaries, or that it closes into a ring.</summary>
    public Chain ChainFor(Values values)
    {
        RequireEnough(values.Count);
        return ChainFor(() => values.PowerSums);
    }

    /// <inheritdoc/>
    public override string ToString() => Name;

    internal Chain ChainFor(Func<PowerSums> powerSums) => define(powerSums);

    private static Chain CentredChain(PowerSums sums)
    {
        if (sums.SquaredDeviations.Sign == 0)
            throw new InputException("The autocorrelation of equal values is undefined. Give values that differ.");
        var mean = sums.Mean;
        return new(mean, mean) { Offset = -(sums.Count + 1) * mean * mean, Scale = 1 / sums.SquaredDeviations };
    }

    private void RequireEnough(BigInteger count)
    {
        if (count < 1)
            throw new InputException("There are no values. Give at least one.");
        if (count < FewestValues)
            throw new InputException($"The {Name} cost needs at least two values. Give more, or use the voucher cost.");
    }
}
