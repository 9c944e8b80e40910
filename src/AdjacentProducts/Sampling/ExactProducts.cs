using System.Runtime.CompilerServices;

namespace AdjacentProducts;

/// <summary>
/// Adds up the products of neighbours exactly. An integer is split into two limbs, whose products are summed in
/// 128 bits; only the pairs that hold an integer too long for that need big numbers.
/// </summary>
internal sealed class ExactProducts
{
    private const int SumBits = 124;
    private const long TooLong = long.MinValue;
    private readonly BigInteger[] numbers;
    private readonly Deck deck;
    private readonly Neighbours neighbours;
    private readonly int limbBits;
    private readonly (long Low, long High)[] limbs;

    public ExactProducts(BigInteger[] numbers, Deck deck, Neighbours neighbours)
    {
        this.numbers = numbers;
        this.deck = deck;
        this.neighbours = neighbours;
        limbBits = (SumBits - BitOperations.Log2((uint)neighbours.Count)) / 2;
        limbs = Array.ConvertAll(numbers, Split);
    }

    public BigInteger Of(ReadOnlySpan<long> order)
    {
        var sum = neighbours.IsRing ? Product(order[0], order[^1]) : 0;
        foreach (int length in neighbours.ChainLengths)
        {
            sum += OfChain(order[..length]);
            order = order[length..];
        }
        return sum;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private BigInteger OfChain(ReadOnlySpan<long> chain)
    {
        Int128 low = 0, middle = 0, high = 0;
        BigInteger ofLongOnes = 0;
        var left = limbs[deck.KindOf(chain[0])];
        unchecked
        {
            for (int i = 1; i < chain.Length; i++)
            {
                var right = limbs[deck.KindOf(chain[i])];
                if ((left.High | right.High) == 0)
                {
                    low += Math.BigMul(left.Low, right.Low);
                }
                else if (left.High == TooLong || right.High == TooLong)
                {
                    ofLongOnes += Product(chain[i - 1], chain[i]);
                }
                else
                {
                    low += Math.BigMul(left.Low, right.Low);
                    middle += Math.BigMul(left.Low, right.High) + Math.BigMul(left.High, right.Low);
                    high += Math.BigMul(left.High, right.High);
                }
                left = right;
            }
        }
        return ofLongOnes + low + ((((BigInteger)high << limbBits) + middle) << limbBits);
    }

    private BigInteger Product(long card, long other) => numbers[deck.KindOf(card)] * numbers[deck.KindOf(other)];

    /// <summary>Both limbs take the sign of the number, so a small negative one has no high limb either.</summary>
    private (long Low, long High) Split(BigInteger number)
    {
        var size = BigInteger.Abs(number);
        if (size.GetBitLength() > 2 * limbBits)
            return (0, TooLong);
        var high = size >> limbBits;
        return (number.Sign * (long)(size - (high << limbBits)), number.Sign * (long)high);
    }
}
