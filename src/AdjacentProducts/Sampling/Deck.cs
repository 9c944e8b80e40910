using System.Runtime.CompilerServices;

namespace AdjacentProducts;

/// <summary>
/// Integers as <i>cards</i> to shuffle. A card is a double whose lowest bits give way to the value's kind, so an order
/// is scored at once in floating point, with a known error, and exactly from the kinds when that leaves a doubt.
/// The error is relative to each value, so an outlier takes no precision from the others.
/// </summary>
internal sealed class Deck
{
    private const int FractionBits = 52;

    // Within these powers of two, a sum of squared products neither overflows nor becomes subnormal, which is slow.
    private const int GreatestExponent = 200;
    private const int LeastExponent = -250;

    /// <summary>Room for the roundings in a few operations beside the long sums.</summary>
    private const int SpareRoundings = 32;

    private readonly int shift;
    private readonly bool isRing;

    /// <summary>For each place, the bits of its card that multiply the next: none at a chain's end.</summary>
    private readonly long[] linkMasks;

    /// <summary>Zero when there is no break, so that one vector of masks serves all places.</summary>
    private readonly nuint placeMask;

    /// <param name="numbers">The integer for each kind, rising.</param>
    /// <param name="kinds">The kinds in the observed order, chain after chain.</param>
    /// <param name="neighbours">The chains.</param>
    public Deck(BigInteger[] numbers, int[] kinds, Neighbours neighbours)
    {
        int kindBits = BitOperations.Log2((uint)numbers.Length) + 1;
        long numberBits = BigInteger.Max(-numbers[0], numbers[^1]).GetBitLength();
        KindMask = (1L << kindBits) - 1;
        shift = (int)Math.Max(0, numberBits - GreatestExponent);
        isRing = neighbours.IsRing;
        placeMask = neighbours.IsUnbroken ? 0 : nuint.MaxValue;
        linkMasks = LinkMasks(neighbours);

        long[] cardOfKind = [.. numbers.Select(Card)];
        Cards = Array.ConvertAll(kinds, kind => cardOfKind[kind]);
        // Each factor is cut short by the kind's bits, and each addition rounds.
        RelativeError = Math.ScaleB(4.0 * KindMask + 2.0 * kinds.Length + SpareRoundings, -FractionBits);
        // A value has at most two terms, and one that is too small for a card is missing from both.
        AbsoluteError = Math.ScaleB(8.0 * kinds.Length, GreatestExponent + LeastExponent);
        long sumBits = 2 * numberBits + BitOperations.Log2((uint)kinds.Length);
        IsExact = sumBits < FractionBits && numberBits + kindBits < FractionBits;
    }

    /// <summary>The observed order.</summary>
    public long[] Cards { get; }

    /// <summary>The bits of a card that hold its kind.</summary>
    public long KindMask { get; }

    /// <summary>
    /// A sum of products is off by at most this share of the sum of their sizes, plus <see cref="AbsoluteError"/>.
    /// </summary>
    public double RelativeError { get; }

    public double AbsoluteError { get; }

    /// <summary>Whether the sum of products has no error at all.</summary>
    public bool IsExact { get; }

    /// <summary>1 or −1. Among random orders a sign is as good as random, so it is found without a branch.</summary>
    public static int SignOf(double nonzero) => (int)(BitConverter.DoubleToInt64Bits(nonzero) >> 63) | 1;

    public int KindOf(long card) => (int)(card & KindMask);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double ValueOf(long card) => BitConverter.Int64BitsToDouble(card & ~KindMask);

    /// <summary>A product of so many of the integers, on the scale of the cards.</summary>
    public double Approximate(BigInteger number, int factors)
    {
        int dropped = (int)Math.Max(0, number.GetBitLength() - 64);
        return Math.ScaleB((double)(number >> dropped), dropped - factors * shift);
    }

    /// <summary>The sum of the neighbours' products, and the sum of their squares.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public (double Sum, double Squares) Products(ReadOnlySpan<long> order)
    {
        var valueBits = new Vector<long>(~KindMask);
        var sums = Vector<double>.Zero;
        var squareSums = Vector<double>.Zero;
        double sum = isRing ? ValueOf(order[0]) * ValueOf(order[^1]) : 0;
        double squares = sum * sum;
        ref readonly long cards = ref order[0];
        ref readonly long masks = ref linkMasks[0];
        unchecked
        {
            nuint at = 0, last = (nuint)order.Length - 1, lanes = (nuint)Vector<long>.Count;
            for (; at + lanes <= last; at += lanes)
            {
                var left = Vector.LoadUnsafe(in cards, at) & Vector.LoadUnsafe(in masks, at & placeMask);
                var right = Vector.LoadUnsafe(in cards, at + 1) & valueBits;
                var products = Vector.AsVectorDouble(left) * Vector.AsVectorDouble(right);
                sums += products;
                squareSums += products * products;
            }
            for (; at < last; at++)
            {
                double product = ValueOf(order[(int)at] & linkMasks[at & placeMask]) * ValueOf(order[(int)at + 1]);
                sum += product;
                squares += product * product;
            }
        }
        return (sum + Vector.Sum(sums), squares + Vector.Sum(squareSums));
    }

    private long[] LinkMasks(Neighbours neighbours)
    {
        var masks = new long[neighbours.IsUnbroken ? Vector<long>.Count : neighbours.Count];
        Array.Fill(masks, ~KindMask);
        if (neighbours.IsUnbroken)
            return masks;
        int end = 0;
        foreach (int length in neighbours.ChainLengths)
        {
            end += length;
            masks[end - 1] = 0;
        }
        return masks;
    }

    private long Card(BigInteger number, int kind)
    {
        double value = Approximate(number, factors: 1);
        long bits = Math.ILogB(value) < LeastExponent ? 0 : BitConverter.DoubleToInt64Bits(value);
        return bits & ~KindMask | (uint)kind;
    }
}
