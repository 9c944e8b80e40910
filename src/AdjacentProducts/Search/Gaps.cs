namespace AdjacentProducts;

/// <summary>
/// The integer costs in a range that no order reaches. Every other cost there has a witness or is listed as undecided.
/// </summary>
public sealed class Gaps
{
    private const long WidestRange = 200_000_000;
    private const int MostValues = 5_000;

    internal Gaps(BigInteger min, BigInteger max, BigInteger reachable)
    {
        Min = min;
        Max = max;
        Reachable = reachable;
    }

    /// <summary>The least cost in the range.</summary>
    public BigInteger Min { get; }

    /// <summary>The greatest cost in the range.</summary>
    public BigInteger Max { get; }

    /// <summary>How many costs in the range some order is known to have.</summary>
    public BigInteger Reachable { get; }

    /// <summary>The costs that no order has, rising. Each is proved.</summary>
    public IEnumerable<BigInteger> Missing { get; internal init; } = [];

    /// <summary>How many costs are in <see cref="Missing"/>.</summary>
    public BigInteger MissingCount => Max - Min + 1 - Reachable - UndecidedCount;

    /// <summary>The costs that were neither reached nor ruled out within the budget, rising.</summary>
    public IEnumerable<BigInteger> Undecided { get; private init; } = [];

    /// <summary>How many costs are in <see cref="Undecided"/>.</summary>
    public BigInteger UndecidedCount { get; private init; }

    /// <summary>The gaps between the least and the greatest cost of some integers.</summary>
    /// <exception cref="InputException">
    /// The costs need not be integers, there are over 5,000 values, or the range is wider than 200 million.
    /// </exception>
    public static Gaps Of(Cost cost, Values values, WorkOptions? options = null)
    {
        options ??= new();
        using var threads = Workers.Limit(options.Threads);
        RequireFewIntegers(cost.ChainFor(values), values);
        var objective = new Objective(cost, values);
        var min = objective.ToValue(objective.LeastScore).Floor();
        var max = objective.ToValue(objective.GreatestScore).Floor();
        if (min == max)
            return new(min, max, reachable: 1);
        if (max - min > WidestRange || objective.Integers.Bits > 64)
            throw new InputException(Invariant($"The costs run from {(Rational)min:G12} to {(Rational)max:G12}, and the widest range for gaps is {WidestRange:N0}. Use fewer or smaller values."));

        var coverage = new Coverage((long)(objective.GreatestScore - objective.LeastScore) + 1);
        bool proved = GapSearch.Settle(objective, objective.Integers.KindsOf(cost.Min(values)), coverage, options);
        return From(coverage, proved, min, max);
    }

    /// <summary>
    /// The voucher costs from 1 to <paramref name="bound"/> that no order of any 1..n has.
    /// <see cref="NaturalCosts"/> has the other costs.
    /// </summary>
    /// <exception cref="InputException">The bound is below 1.</exception>
    public static Gaps OfNaturals(BigInteger bound, WorkOptions? options = null)
    {
        var gaps = NaturalCosts.GapsUpTo(Cost.Voucher, bound);
        options?.Reached(1);
        return gaps;
    }

    /// <summary>The first gaps, such as <c>gaps from 15 to 25: 22</c>, and how many costs are undecided.</summary>
    public override string ToString()
    {
        string range = $"from {ShortText.Of(Min)} to {ShortText.Of(Max)}";
        string undecided = UndecidedCount.IsZero ? "" : Invariant($"; {UndecidedCount:N0} undecided");
        if (MissingCount.IsZero)
            return UndecidedCount.IsZero ? $"no gaps {range}" : $"no gaps proved {range}{undecided}";
        return $"gaps {range}: {ShortText.Of(Missing.Select(gap => (Rational)gap), MissingCount)}{undecided}";
    }

    private static void RequireFewIntegers(Chain chain, Values values)
    {
        if (values.Count > MostValues)
            throw new InputException(Invariant($"{values.Count:N0} values are too many for gaps: the limit is {MostValues:N0}. Use fewer."));
        if (!values.Concat([chain.Left, chain.Right, chain.Offset]).All(Rational.IsInteger) || chain.Scale != 1)
            throw new InputException("Gaps are integer costs, so they need integer values and boundaries, and a cost other than the autocorrelation. List the distribution instead.");
    }

    private static Gaps From(Coverage coverage, bool proved, BigInteger min, BigInteger max)
    {
        // Costs differ by multiples of the spacing, which rules out the integers between.
        int spacing = (int)((max - min) / (coverage.Length - 1));
        return new(min, max, coverage.Count)
        {
            Missing = Enumerable.Range(0, (int)(max - min)).Where(IsRuledOut).Select(rise => min + rise),
            Undecided = proved ? [] : coverage.Open().Select(score => min + score * spacing),
            UndecidedCount = proved ? 0 : coverage.Length - coverage.Count,
        };

        bool IsRuledOut(int rise) => rise % spacing != 0 || (proved && !coverage.Has(rise / spacing));
    }
}
