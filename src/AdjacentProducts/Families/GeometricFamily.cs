namespace AdjacentProducts;

/// <summary>The powers of a ratio other than 1.</summary>
internal sealed class GeometricFamily(Rational ratio) : Family
{
    private readonly double digitsPerTerm = BigInteger.Log10(BigInteger.Max(BigInteger.Abs(ratio.Numerator), ratio.Denominator));

    internal override bool NeverFalls => ratio > 1;

    internal override Rational Term(BigInteger position)
    {
        if (digitsPerTerm == 0)
            return Rational.Pow(ratio, position == 1 ? 0 : position.IsEven ? 1 : 2);
        if (position - 1 > (long)(Limits.ComputedDigits / digitsPerTerm))
            throw new InputException(Invariant($"Past {(long)(Limits.ComputedDigits / digitsPerTerm) + 1:N0} terms this family has more than {Limits.ComputedDigits:N0} digits a term, which is the limit. Ask about fewer terms."));
        return Rational.Pow(ratio, (int)position - 1);
    }

    internal override PowerSums PowerSums(BigInteger count)
    {
        var next = Term(count) * ratio;
        return new(count, Sum(1), Sum(2), Sum(3), Sum(4));

        Rational Sum(int degree) => Rational.Pow(ratio, degree) is var power && power == 1 ? count : (Rational.Pow(next, degree) - 1) / (power - 1);
    }

    private protected override Rational LoopOptimum(BigInteger count, Extreme extreme)
    {
        Rational x = ratio, beforeLast = Term(count) / x;
        return extreme == Extreme.Max
            ? (Rational.Pow(beforeLast, 2) * (x * x * x + x * x - x) - x * x) / (x * x - 1) + x
            : beforeLast * (count * (x * x + 1) - (count.IsEven ? 2 : 1) * (x - 1) * (x - 1)) / 2;
    }
}
