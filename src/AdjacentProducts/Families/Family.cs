namespace AdjacentProducts;

/// <summary>An endless progression of values, whose costs have closed forms.</summary>
public abstract class Family
{
    private const int FewestForFormula = 3;

    private protected Family() { }

    /// <summary>1, 2, 3, …</summary>
    public static Family Naturals { get; } = Arithmetic(1, 1);

    /// <summary>1, 3, 5, …</summary>
    public static Family Odd { get; } = Arithmetic(1, 2);

    /// <summary>Whether no term is below the one before it.</summary>
    internal abstract bool NeverFalls { get; }

    /// <summary>Whether the loop formulas hold, which in some families they do whatever the direction.</summary>
    private protected virtual bool HasLoopFormulas => NeverFalls;

    /// <summary>first, first + step, first + 2·step, …</summary>
    public static Family Arithmetic(Rational first, Rational step) => new ArithmeticFamily(first, step);

    /// <summary>1, ratio, ratio², …</summary>
    public static Family Geometric(Rational ratio) => ratio == 1 ? Arithmetic(1, 0) : new GeometricFamily(ratio);

    /// <summary>The first <paramref name="count"/> terms, written out.</summary>
    /// <exception cref="InputException">They are past one of the <see cref="Limits"/>.</exception>
    public Values Take(BigInteger count)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(count);
        Limits.RequireCount(count);
        var builder = new StoreBuilder((int)count);
        if (count > 0)
            Fill(builder, (int)count);
        return builder.Build((int)count);
    }

    /// <summary>The first terms, such as <c>1, 3, 5, …</c>.</summary>
    public override string ToString() =>
        $"{ShortText.Of(Term(1))}, {ShortText.Of(Term(2))}, {ShortText.Of(Term(3))}, …";

    /// <summary>The term at <paramref name="position"/>, counted from 1.</summary>
    internal abstract Rational Term(BigInteger position);

    internal abstract PowerSums PowerSums(BigInteger count);

    /// <summary>
    /// The least or greatest cost of the first terms: by formula where one holds, else by the solver.
    /// </summary>
    internal Rational Optimum(Chain chain, BigInteger count, Extreme extreme)
    {
        if (count >= FewestForFormula && HasFormula(chain))
            return chain.FromSum(chain.IsRing ? LoopOptimum(count, extreme) : ChainOptimum(chain, count, extreme));
        if (count > Limits.Count)
            throw new InputException(Invariant($"No closed form holds for this family and cost, and the solver takes at most {Limits.Count:N0} terms. Ask about fewer."));
        return count.IsZero ? 0 : Solver.Arrange(chain, Take(count), extreme).Cost;
    }

    internal bool HasFormula(Chain chain)
    {
        if (chain.IsRing)
            return HasLoopFormulas;
        if (!NeverFalls)
            return false;
        var least = Term(1);
        return least == Term(2) || (chain.Left <= least && chain.Right <= least);
    }

    private protected abstract Rational LoopOptimum(BigInteger count, Extreme extreme);

    private protected virtual void Fill(StoreBuilder builder, int count)
    {
        Limits.RequireTotalDigits((Term(1).Digits + Term(count).Digits) / 2 * count);
        for (int i = 0; i < count; i++)
            builder.Set(i, Term(i + 1));
    }

    // With both boundaries at or below every term, the best chain is a best loop cut open:
    // between its two least terms for the maximum, and with the greatest term added at the cut for the minimum.
    private Rational ChainOptimum(Chain chain, BigInteger count, Extreme extreme)
    {
        var (lower, higher) = chain.Left < chain.Right ? (chain.Left, chain.Right) : (chain.Right, chain.Left);
        if (extreme == Extreme.Max)
            return LoopOptimum(count, extreme) - Term(1) * Term(2) + higher * Term(2) + lower * Term(1);
        var last = Term(count);
        var beforeLast = Term(count - 1);
        return LoopOptimum(count - 1, extreme) + Term(1) * (last - beforeLast) + higher * beforeLast + lower * last;
    }
}
