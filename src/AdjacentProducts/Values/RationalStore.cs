using System.Runtime.InteropServices;
using System.Text;

namespace AdjacentProducts;

/// <summary>Any rationals, for values that <see cref="DecimalStore"/> cannot hold.</summary>
internal sealed partial class RationalStore : ValueStore
{
    private const int KeyBits = 32;
    private readonly Rational[] values;
    private readonly BigInteger commonDenominator = 1;

    public RationalStore(Rational[] values)
    {
        this.values = values;
        foreach (var denominator in values.Select(value => value.Denominator).Distinct())
        {
            commonDenominator = Integers.Lcm(commonDenominator, denominator);
            if (BigInteger.Log10(commonDenominator) > Limits.ComputedDigits)
                throw new InputException(Invariant($"The common denominator of these fractions has more than {Limits.ComputedDigits:N0} digits, which is the limit. Round them to decimals."));
        }
    }

    private RationalStore(Rational[] values, BigInteger commonDenominator)
    {
        this.values = values;
        this.commonDenominator = commonDenominator;
    }

    public override int Count => values.Length;

    public override Rational this[int index] => values[index];

    public override long[] SortKeys(out bool exact)
    {
        exact = false;
        var keys = new long[Count];
        Workers.ForSlices(Count, (_, start, end) =>
        {
            for (int i = start; i < end; i++)
                keys[i] = values[i].Sign * SizeKey(values[i]);
        });
        return keys;
    }

    public override int Compare(int first, int second) => values[first].CompareTo(values[second]);

    public override ValueStore Take(int[] indices, long[]? spare = null) =>
        new RationalStore(Array.ConvertAll(indices, i => values[i]), commonDenominator);

    public override Rational NeighbourSum() =>
        Sum(Count - 1, 2, i => UnreducedProduct(values[i], values[i + 1]));

    public override PowerSums PowerSums() => new(Count, PowerSum(1), PowerSum(2), PowerSum(3), PowerSum(4));

    public override void Round(int start, int end, int places, StoreBuilder target)
    {
        for (int i = start; i < end; i++)
            target.Set(i, Rational.FromDecimal(values[i].ScaledAndRounded(places), -places));
    }

    public override bool TryFormat(int index, Span<byte> utf8, out int written) =>
        Encoding.UTF8.TryGetBytes(values[index].ToString(), utf8, out written);

    /// <summary>
    /// The binary exponent and the leading bits, rounded down exactly, so that a greater size never gets a smaller key.
    /// </summary>
    private long SizeKey(Rational value)
    {
        if (value.Sign == 0)
            return 0;
        var numerator = BigInteger.Abs(value.Numerator);
        int exponent = (int)(numerator.GetBitLength() - value.Denominator.GetBitLength());
        long leading = (long)((numerator << (KeyBits - exponent)) / value.Denominator);
        if (leading >> KeyBits != 0)
        {
            leading >>= 1;
            exponent++;
        }
        long positiveExponent = exponent + commonDenominator.GetBitLength();
        return (positiveExponent << KeyBits) | leading;
    }

    private static (BigInteger Numerator, BigInteger Denominator) UnreducedProduct(Rational first, Rational second) =>
        (first.Numerator * second.Numerator, first.Denominator * second.Denominator);

    private Rational PowerSum(int degree) => Sum(Count, degree, i =>
    {
        var power = Rational.Pow(values[i], degree);
        return (power.Numerator, power.Denominator);
    });

    // Terms are grouped by denominator, so one long fraction does not make every addition long.
    private Rational Sum(int terms, int degree, Func<int, (BigInteger Numerator, BigInteger Denominator)> term)
    {
        var groups = new Dictionary<BigInteger, BigInteger>();
        for (int i = 0; i < terms; i++)
        {
            var (numerator, denominator) = term(i);
            CollectionsMarshal.GetValueRefOrAddDefault(groups, denominator, out _) += numerator;
        }
        var common = BigInteger.Pow(commonDenominator, degree);
        var total = BigInteger.Zero;
        foreach (var (denominator, numerator) in groups)
            total += numerator * (common / denominator);
        return new(total, common);
    }
}
