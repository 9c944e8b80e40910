namespace AdjacentProducts;

/// <summary>ΣY and ΣY² for some products Y.</summary>
internal readonly record struct ProductSums(BigInteger Sum, BigInteger Squares)
{
    /// <summary>ΣY/√ΣY², to 30 digits.</summary>
    public Rational Ratio => Sum.IsZero ? 0 : Sum.Sign * new Rational(Sum * Sum, Squares).ApproximateSquareRoot();

    public ProductSums With(BigInteger product, long times) =>
        new(Sum + times * product, Squares + times * product * product);

    /// <summary>The exact sign of this ratio less the other's.</summary>
    public int CompareRatio(ProductSums other)
    {
        if (Sum.Sign != other.Sum.Sign)
            return Math.Sign(Sum.Sign - other.Sum.Sign);
        return Sum.Sign * (Sum * Sum * other.Squares - other.Sum * other.Sum * Squares).Sign;
    }
}

/// <summary>
/// The exact products of neighbours' deviations from the mean. One outlier makes every deviation long, but not the
/// integers y that count from the median. So pairs of small y are summed in 128 bits, and centred afterwards.
/// </summary>
internal sealed class CentredProducts
{
    private const int SumBits = 124;
    private const long TooLong = long.MinValue;
    private readonly Neighbours neighbours;
    private readonly BigInteger total;
    private readonly long[] small;

    public CentredProducts(Objective objective)
    {
        neighbours = objective.Neighbours;
        var centred = new CentredScore(objective);
        total = centred.Sum;
        Deviations = Array.ConvertAll(centred.Numbers, y => objective.Count * y - total);
        Deck = new(Deviations, objective.Integers.Kinds.OfIndex, neighbours);

        int smallBits = (SumBits - BitOperations.Log2((uint)objective.Count)) / 4;
        small = Array.ConvertAll(centred.Numbers, y => y.GetBitLength() <= smallBits ? (long)y : TooLong);
    }

    /// <summary>For each kind, n times its deviation from the mean: ny − Σy.</summary>
    public BigInteger[] Deviations { get; }

    /// <summary>The cards of the deviations.</summary>
    public Deck Deck { get; }

    public ProductSums Of(ReadOnlySpan<long> order)
    {
        SmallPairs smallPairs = default;
        ProductSums longPairs = default;
        foreach (int length in neighbours.ChainLengths)
        {
            for (int i = 1; i < length; i++)
            {
                int left = Deck.KindOf(order[i - 1]);
                int right = Deck.KindOf(order[i]);
                if (small[left] != TooLong && small[right] != TooLong)
                    smallPairs.Add(small[left], small[right]);
                else
                    longPairs = longPairs.With(Deviations[left] * Deviations[right], times: 1);
            }
            order = order[length..];
        }
        var centred = smallPairs.Centred(neighbours.Count, total);
        return new(centred.Sum + longPairs.Sum, centred.Squares + longPairs.Squares);
    }

    /// <summary>Sums over pairs of their product p and their sum s, up to the second degree.</summary>
    private struct SmallPairs
    {
        private long count, sumS;
        private Int128 sumP, sumPP, sumPS, sumSS;

        public void Add(long left, long right)
        {
            unchecked
            {
                long p = left * right;
                long s = left + right;
                count++;
                sumS += s;
                sumP += p;
                sumPP += Math.BigMul(p, p);
                sumPS += Math.BigMul(p, s);
                sumSS += Math.BigMul(s, s);
            }
        }

        /// <summary>A pair's product of deviations is Y = a·p + b·s + c, with a = n², b = −nΣy and c = (Σy)².</summary>
        public readonly ProductSums Centred(BigInteger n, BigInteger total)
        {
            BigInteger a = n * n, b = -n * total, c = total * total;
            var varying = a * sumP + b * sumS;
            var varyingSquares = a * a * sumPP + 2 * a * b * sumPS + b * b * sumSS;
            return new(varying + count * c, varyingSquares + 2 * c * varying + count * c * c);
        }
    }
}
