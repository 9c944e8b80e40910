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

    private RationalStore(Rational[] values, BigInteger commonDenominator) => (this.values, this.commonDenominator) = (values, commonDenominator);

    public override int Count => values.Length;

    public override Rational this[int index] => values[index];

    public override long[] SortKeys(out bool exact)
    {
        exact = false;
        var keys = new long[Count];
        Workers.ForSlices(Count, (_, start, end) =>
        {
            for (int i = start; i < end; i++)
                keys[i] = values[i].Sign == 0 ? 0 : values[i].Sign * SizeKey(BigInteger.Abs(values[i].Numerator), values[i].Denominator);
        });
        return keys;
    }

    public override int Compare(int first, int second) => values[first].CompareTo(values[second]);

    public override ValueStore Take(int[] indices, long[]? spare = null) => new RationalStore(Array.ConvertAll(indices, i => values[i]), commonDenominator);

    public override Rational NeighbourSum() =>
        Sum(Count - 1, 2, i => (values[i].Numerator * values[i + 1].Numerator, values[i].Denominator * values[i + 1].Denominator));

    public override PowerSums PowerSums() => new(Count, PowerSum(1), PowerSum(2), PowerSum(3), PowerSum(4));

    public override void Round(int start, int end, int places, StoreBuilder target)
    {
        for (int i = start; i < end; i++)
            target.Set(i, Rational.FromDecimal(values[i].ScaledAndRounded(places), -places));
    }

    public override bool TryFormat(int index, Span<byte> utf8, out int written) => Encoding.UTF8.TryGetBytes(values[index].ToString(), utf8, out written);

    /// <summary>The binary exponent and the leading bits, rounded down exactly, so that a greater size never gets a smaller key.</summary>
    private long SizeKey(BigInteger numerator, BigInteger denominator)
    {
        int exponent = (int)(numerator.GetBitLength() - denominator.GetBitLength());
        long leading = (long)((numerator << (KeyBits - exponent)) / denominator);
        if (leading >> KeyBits != 0)
            (leading, exponent) = (leading >> 1, exponent + 1);
        return (exponent + commonDenominator.GetBitLength()) << KeyBits | leading;
    }

    private Rational PowerSum(int degree) => Sum(Count, degree, i => (BigInteger.Pow(values[i].Numerator, degree), BigInteger.Pow(values[i].Denominator, degree)));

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
        return new(groups.Aggregate(BigInteger.Zero, (sum, group) => sum + group.Value * (common / group.Key)), common);
    }
}
