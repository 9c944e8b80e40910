namespace AdjacentProducts;

/// <summary>
/// Scores orders of a <see cref="AdjacentProducts.Deck"/> for an objective: in floating point, and exactly near a tie.
/// </summary>
internal sealed class OrderScorer : IOrderJudge
{
    private readonly Neighbours neighbours;
    private readonly CentredScore centred;
    private readonly BigInteger observedScore;
    private readonly int[] ends;

    // The score in floating point, less its baseline and divided by its edge factor.
    private readonly double observed, firstWeight, lastWeight, squareWeight;
    private readonly int edgeSign;

    /// <summary>The sum of the products' sizes is at most this times the root of the sum of their squares.</summary>
    private readonly double rootOfPairs;

    public OrderScorer(Objective objective)
    {
        neighbours = objective.Neighbours;
        centred = new(objective);
        observedScore = objective.ObservedScore;
        ends = neighbours.Ends();
        Deck = new(centred.Numbers, objective.Integers.Kinds.OfIndex, neighbours);

        var weights = centred.Weights;
        double edge = (double)weights.Edge;
        edgeSign = weights.Edge.Sign;
        observed = Deck.Approximate(observedScore - centred.Baseline, factors: 2) / edge;
        firstWeight = Deck.Approximate(weights.First, factors: 1) / edge;
        lastWeight = Deck.Approximate(weights.Last, factors: 1) / edge;
        squareWeight = (double)weights.EndSquare / edge;
        rootOfPairs = Math.Sqrt(neighbours.Pairs);
    }

    public Deck Deck { get; }

    /// <summary>Most samples never need it. Threads that race to make it make the same.</summary>
    private ExactProducts Exact => field ??= new(centred.Numbers, Deck, neighbours);

    public int Compare(ReadOnlySpan<long> order)
    {
        var (sum, squares) = Deck.Products(order);
        double excess = sum - observed;
        double size = rootOfPairs * Math.Sqrt(squares) + Math.Abs(observed);
        for (int i = 0; i < ends.Length; i += 2)
        {
            double first = Deck.ValueOf(order[ends[i]]);
            double last = Deck.ValueOf(order[ends[i + 1]]);
            double ofFirst = firstWeight * first;
            double ofLast = lastWeight * last;
            double ofSquares = squareWeight * (first * first + last * last);
            excess += ofFirst + ofLast + ofSquares;
            size += Math.Abs(ofFirst) + Math.Abs(ofLast) + Math.Abs(ofSquares);
        }

        if (Math.Abs(excess) > Deck.RelativeError * size + Deck.AbsoluteError)
            return edgeSign * Deck.SignOf(excess);
        var products = Deck.IsExact ? (long)sum : Exact.Of(order);
        return (Score(order, products) - observedScore).Sign;
    }

    /// <summary>The exact score.</summary>
    public BigInteger Score(ReadOnlySpan<long> order) =>
        Score(order, Deck.IsExact ? (long)Deck.Products(order).Sum : Exact.Of(order));

    private BigInteger Score(ReadOnlySpan<long> order, BigInteger products)
    {
        var score = centred.Baseline + centred.Weights.Edge * products;
        for (int i = 0; i < ends.Length; i += 2)
            score += centred.Start(Deck.KindOf(order[ends[i]])) + centred.End(Deck.KindOf(order[ends[i + 1]]));
        return score;
    }
}
