namespace AdjacentProducts;

/// <summary>What a <see cref="CostSequence"/> measures over all orders.</summary>
public enum Quantity
{
    /// <summary>The least cost.</summary>
    Min,

    /// <summary>The greatest cost.</summary>
    Max,

    /// <summary>The greatest cost less the least.</summary>
    Range,

    /// <summary>The mean cost.</summary>
    Mean,
}

/// <summary>A quantity of a cost, for ever more terms of a family.</summary>
public sealed class CostSequence
{
    private readonly Quantity quantity;
    private readonly Cost cost;
    private readonly Family family;
    private readonly int shift;

    /// <summary>The sequence whose term n is the quantity for the first n terms of the family, from the least n that the cost allows.</summary>
    public CostSequence(Quantity quantity, Cost cost, Family family)
        : this(null, $"{quantity} {cost} cost of the first n terms".ToLowerInvariant(), quantity, cost, family, cost.FewestValues) { }

    private CostSequence(string? id, string description, Quantity quantity, Cost cost, Family family, int offset, int shift = 0) =>
        (Id, Description, this.quantity, this.cost, this.family, Offset, this.shift) = (id, description, quantity, cost, family, offset, shift);

    /// <summary>The OEIS entries that the paper names. As there, no values cost 0, one value has pairwise cost 0, and a loop of one value is its square.</summary>
    public static ImmutableArray<CostSequence> Oeis { get; } =
    [
        new("A026035", "min pairwise cost of 1..n", Quantity.Min, Cost.Pairwise, Family.Naturals, 2),
        new("A080675", "max pairwise cost of the first n+1 powers of 2", Quantity.Max, Cost.Pairwise, Family.Geometric(2), 1, shift: 1),
        new("A101986", "max pairwise cost of 1..n+1", Quantity.Max, Cost.Pairwise, Family.Naturals, 0, shift: 1),
        new("A110610", "max loop cost of 1..n", Quantity.Max, Cost.Loop, Family.Naturals, 1),
        new("A110611", "min loop cost of 1..n", Quantity.Min, Cost.Loop, Family.Naturals, 1),
        new("A273314", "max loop cost of the first n+1 odd numbers", Quantity.Max, Cost.Loop, Family.Odd, 0, shift: 1)
        {
            Caveat = "The OEIS defines A273314 by a cellular automaton. This is the cost sequence that matches its listed terms; that they agree for ever is not proved.",
        },
        new("A306262", "range of the pairwise cost of 1..n", Quantity.Range, Cost.Pairwise, Family.Naturals, 0),
        new("A392324", "min voucher cost of the first n odd numbers", Quantity.Min, Cost.Voucher, Family.Odd, 1),
        new("A393145", "min voucher cost of 1..n", Quantity.Min, Cost.Voucher, Family.Naturals, 1),
        new("A393532", "range of the voucher cost of 1..n", Quantity.Range, Cost.Voucher, Family.Naturals, 1),
        new("A394241", "min pairwise cost of the first n odd numbers", Quantity.Min, Cost.Pairwise, Family.Odd, 0),
        new("A394572", "min loop cost of the first n powers of 2", Quantity.Min, Cost.Loop, Family.Geometric(2), 0),
        new("A395196", "min loop cost of the first n odd numbers", Quantity.Min, Cost.Loop, Family.Odd, 1),
        new("A395767", "min voucher cost of the first n powers of 2", Quantity.Min, Cost.Voucher, Family.Geometric(2), 1),
        new("A395770", "min pairwise cost of the first n powers of 2", Quantity.Min, Cost.Pairwise, Family.Geometric(2), 1),
    ];

    /// <summary>The OEIS number, for an entry of <see cref="Oeis"/>.</summary>
    public string? Id { get; }

    /// <summary>What term n is.</summary>
    public string Description { get; }

    /// <summary>What a reader must know before taking these terms for the OEIS entry's, if anything.</summary>
    public string? Caveat { get; private init; }

    /// <summary>The index of the first term.</summary>
    public int Offset { get; }

    /// <summary>The term at index <paramref name="n"/>, which is at least <see cref="Offset"/>.</summary>
    /// <exception cref="InputException">The term is past one of the <see cref="Limits"/>.</exception>
    public Rational Term(BigInteger n)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(n, Offset);
        var count = n + shift;
        var chain = cost.ChainFor(() => family.PowerSums(count));
        return quantity switch
        {
            Quantity.Min => family.Optimum(chain, count, Extreme.Min),
            Quantity.Max => family.Optimum(chain, count, Extreme.Max),
            Quantity.Range => family.Optimum(chain, count, Extreme.Max) - family.Optimum(chain, count, Extreme.Min),
            _ => chain.Mean(family.PowerSums(count)),
        };
    }

    /// <summary>The first <paramref name="count"/> terms, from <see cref="Offset"/>.</summary>
    /// <exception cref="InputException">They are past one of the <see cref="Limits"/>, or have no closed form and would take too long.</exception>
    public ImmutableArray<Rational> Take(int count, WorkOptions? options = null)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(count);
        options ??= new();
        long longest = (long)Offset + shift + count - 1;
        var last = family.Term(Math.Max(1, longest));
        Limits.RequireTotalDigits(last.Digits * count);
        if (quantity != Quantity.Mean && !family.HasFormula(cost.ChainFor(() => family.PowerSums(longest))))
        {
            // The solver then runs once for each term.
            double perValue = last.Digits < 19 && family.Term(2).DecimalPlaces() is not null ? 2.5e-8 : 5e-7 + last.Digits * (1e-8 + 1e-11 * last.Digits);
            var effort = new Effort(perValue * count * count / (quantity == Quantity.Range ? 1 : 2), count * (100 + last.Digits));
            if (!effort.Fits(options))
                throw new TooMuchWorkException("Without a closed form, these terms", effort, options, "Ask for fewer.");
        }
        return [.. Enumerable.Range(0, count).Select(index =>
        {
            options.Reached((double)index / count);
            return Term(Offset + index);
        })];
    }
}
