namespace AdjacentProducts;

/// <summary>
/// A p-value, and how it was found. Every method comes here, so all of them treat the two tails alike.
/// </summary>
/// <param name="Method">The method.</param>
/// <param name="PValue">The chance of the tail sought; for both tails, twice the smaller, at most 1.</param>
/// <param name="Tail">The tail that it measures: the one sought, or the smaller. Never both.</param>
internal sealed record Finding(TestMethod Method, Probability PValue, Tails Tail)
{
    public Rational? Fraction { get; private init; }

    public (double Low, double High)? Interval { get; private init; }

    /// <summary>For Monte Carlo, the number of random orders.</summary>
    public int? Samples { get; private init; }

    /// <summary>The null distribution, where the method has its own way to it.</summary>
    public Func<WorkOptions, Distribution>? NullDistribution { get; init; }

    /// <summary>From the exact chance of one tail, which is the smaller if both are sought.</summary>
    public static Finding Exact(Tails sought, Tails tail, Rational chance)
    {
        var p = AtMostOne(Sides(sought) * chance);
        return new(TestMethod.Exact, Probability.Of(p), tail) { Fraction = p };
    }

    /// <summary>From the natural logarithms of the chances of both tails.</summary>
    public static Finding FromLogs(TestMethod method, Tails sought, double low, double high)
    {
        var (tail, log) = Pick(sought, low, high);
        return new(method, Probability.FromLog(Math.Min(0, log + Math.Log(Sides(sought)))), tail);
    }

    /// <summary>From the numbers of all orders that are at most, and at least, the observed one.</summary>
    public static Finding Counted(Tails sought, BigInteger atMost, BigInteger atLeast, BigInteger total)
    {
        var (tail, count) = Pick(sought, atMost, atLeast);
        return Exact(sought, tail, new(count, total));
    }

    /// <summary>
    /// From random orders. The observed one counts as one more, so the estimate is a valid p-value itself.
    /// </summary>
    public static Finding Sampled(Tails sought, TailCounts counts)
    {
        var (tail, hits) = Pick(sought, counts.AtMost, counts.AtLeast);
        int sides = Sides(sought);
        var p = AtMostOne(new(sides * (hits + 1), counts.Total + 1));
        var (low, high) = Approximations.Interval(hits, counts.Total);
        return new(TestMethod.MonteCarlo, Probability.Of(p), tail)
        {
            Interval = (Math.Min(1, sides * low), Math.Min(1, sides * high)),
            Samples = (int)counts.Total,
        };
    }

    private static int Sides(Tails sought) => sought == Tails.Both ? 2 : 1;

    private static Rational AtMostOne(Rational p) => p > 1 ? Rational.One : p;

    private static (Tails Tail, T Size) Pick<T>(Tails sought, T low, T high) where T : INumber<T>
    {
        bool isLow = sought == Tails.Both ? low <= high : sought == Tails.Low;
        return isLow ? (Tails.Low, low) : (Tails.High, high);
    }
}
