namespace AdjacentProducts;

/// <summary>Sizes past which input is refused at once, before it can eat time or memory.</summary>
public static class Limits
{
    /// <summary>The most values in one <see cref="Values"/>.</summary>
    public static int Count => 100_000_000;

    /// <summary>The most digits in a number that is parsed, and the greatest size of its exponent.</summary>
    public static int Digits => 10_000;

    /// <summary>
    /// The most digits in the common denominator of some values, and in a term of a <see cref="Family"/>.
    /// </summary>
    public static int ComputedDigits => 20_000;

    /// <summary>The most digits, in all, of values that need more than 19 digits each or are not decimals.</summary>
    public static int TotalDigits => 500_000_000;

    internal static void RequireCount(BigInteger count)
    {
        if (count > Count)
            throw new InputException(Invariant($"{new Rational(count, 1):G20} values are too many: the limit is {Count:N0}. Use fewer."));
    }

    internal static void RequireTotalDigits(double digits)
    {
        if (digits > TotalDigits)
            throw new InputException(Invariant($"These values have more than {TotalDigits:N0} digits in all, which is the limit. Use fewer or shorter ones."));
    }
}
