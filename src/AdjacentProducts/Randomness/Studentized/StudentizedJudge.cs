namespace AdjacentProducts;

/// <summary>Compares ΣY/√ΣY² of an order with the observed one: in floating point, and exactly near a tie.</summary>
internal sealed class StudentizedJudge : IOrderJudge
{
    private readonly Objective objective;
    private readonly CentredProducts products;
    private readonly double observed;
    private readonly double relativeDoubt, absoluteDoubt;

    public StudentizedJudge(Objective objective)
    {
        this.objective = objective;
        products = new(objective);
        Deck = products.Deck;
        Observed = products.Of(Deck.Cards);
        observed = Observed.Ratio.ToDouble();

        // The sizes of m products add up to at most √m times the root of the sum of their squares.
        double reach = Math.Sqrt(objective.Neighbours.Pairs) + Math.Abs(observed);
        relativeDoubt = Deck.RelativeError * reach;
        absoluteDoubt = Deck.AbsoluteError * (1 + Math.Abs(observed));
    }

    public Deck Deck { get; }

    public ProductSums Observed { get; }

    public int Compare(ReadOnlySpan<long> order)
    {
        var (sum, squares) = Deck.Products(order);
        return CompareRoughly(sum, squares) ?? products.Of(order).CompareRatio(Observed);
    }

    public double Approximate(ReadOnlySpan<long> order)
    {
        var (sum, squares) = Deck.Products(order);
        return squares == 0 ? 0 : sum / Math.Sqrt(squares);
    }

    /// <summary>For a chain of two kinds of value, which has three kinds of pair.</summary>
    public Func<RunPattern, int> CreatePatternJudge()
    {
        var (low, high) = (products.Deviations[0], products.Deviations[1]);
        BigInteger[] exact = [low * low, low * high, high * high];
        double[] rough = Array.ConvertAll(exact, product => Deck.Approximate(product, factors: 2));
        long highs = objective.Sizes[1];
        return pattern =>
        {
            long mixed = 2 * (highs - pattern.HighPairs) - pattern.HighEnds;
            long lowPairs = objective.Neighbours.Pairs - mixed - pattern.HighPairs;
            ReadOnlySpan<long> pairs = [lowPairs, mixed, pattern.HighPairs];
            double sum = 0, squares = 0;
            for (int i = 0; i < pairs.Length; i++)
            {
                sum += pairs[i] * rough[i];
                squares += pairs[i] * rough[i] * rough[i];
            }
            if (CompareRoughly(sum, squares) is { } side)
                return side;

            ProductSums sums = default;
            for (int i = 0; i < pairs.Length; i++)
                sums = sums.With(exact[i], pairs[i]);
            return sums.CompareRatio(Observed);
        };
    }

    /// <summary>Null when rounding could have changed the answer.</summary>
    private int? CompareRoughly(double sum, double squares)
    {
        double root = Math.Sqrt(squares);
        double excess = sum - observed * root;
        return Math.Abs(excess) > relativeDoubt * root + absoluteDoubt ? Deck.SignOf(excess) : null;
    }
}
