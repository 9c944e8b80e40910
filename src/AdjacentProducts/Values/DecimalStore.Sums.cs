namespace AdjacentProducts;

// Terms are added in fixed width, in one sum for each exponent and sign. Only those few sums become big numbers.
internal sealed partial class DecimalStore
{
    private int Exponents => greatestExponent - leastExponent + 1;

    public override Rational NeighbourSum() => Sum(Math.Max(0, Count - 1), 2, 1, (start, end, sums) =>
    {
        var previous = Read(start);
        for (int i = start + 1; i <= end; i++)
        {
            var next = Read(i);
            sums[unchecked(2 * (previous.Exponent + next.Exponent - 2 * leastExponent) + (previous.Negative ^ next.Negative))].AddProduct(previous.Digits, next.Digits);
            previous = next;
        }
    });

    public override PowerSums PowerSums() => new(Count, PowerSum(1), PowerSum(2), PowerSum(3), PowerSum(4));

    private Rational PowerSum(int degree) => Sum(Count, degree, 3, (start, end, sums) =>
    {
        for (int i = start; i < end; i++)
        {
            var (digits, exponent, negative) = Read(i);
            int at = 3 * (2 * degree * (exponent - leastExponent) + (negative & degree));
            if (degree <= 2)
            {
                sums[at].AddProduct(digits, degree == 1 ? 1 : digits);
                continue;
            }
            // The square, as two words, times the digits or times itself.
            ulong high = Math.BigMul(digits, digits, out ulong low);
            var (otherHigh, otherLow) = degree == 3 ? (0, digits) : (high, low);
            sums[at].AddProduct(low, otherLow);
            sums[at + 1].AddProduct(high, otherLow);
            sums[at + 1].AddProduct(low, otherHigh);
            sums[at + 2].AddProduct(high, otherHigh);
        }
    });

    /// <summary>Adds terms that are products of <paramref name="degree"/> values. Sums are indexed by exponent, then sign, then limb.</summary>
    private Rational Sum(int terms, int degree, int limbs, Action<int, int, WideSum[]> add)
    {
        if (terms == 0)
            return Rational.Zero;
        var totals = new BigInteger[Workers.SliceCount(terms)];
        Workers.ForSlices(terms, (slice, start, end) =>
        {
            var sums = new WideSum[degree * Exponents * 2 * limbs];
            add(start, end, sums);
            for (int at = sums.Length - 2 * limbs; at >= 0; at -= 2 * limbs)
            {
                totals[slice] *= 10;
                for (int limb = 0; limb < limbs; limb++)
                    totals[slice] += (sums[at + limb].Value - sums[at + limbs + limb].Value) << (64 * limb);
            }
        });
        return Rational.FromDecimal(totals.Aggregate(BigInteger.Add), degree * leastExponent);
    }
}
