namespace AdjacentProducts;

/// <summary>
/// A <see cref="AdjacentProducts.Measure"/> in the integers that counting and sampling work on. With the chains laid
/// end to end, an order's <i>score</i> is the sum of <see cref="Edge"/> over the neighbours, and of <see cref="Start"/>
/// and <see cref="End"/> over the chains. The measure rises with the score in equal steps.
/// </summary>
/// <remarks>The integers are made when first asked for: the moments of a long series do not need them.</remarks>
internal sealed class Objective(Measure measure) : IScoreScale
{
    private BigInteger? observedScore;
    private (BigInteger Least, BigInteger Greatest)? scoreBounds;

    public Objective(Cost cost, Values values) : this(CostMeasure.Of(cost, values))
    {
    }

    public Measure Measure => measure;

    public Neighbours Neighbours => measure.Neighbours;

    /// <summary>The measure of the order given.</summary>
    public Rational Observed => measure.Observed;

    public Rational Mean => measure.Mean;

    public Rational Variance => measure.Variance;

    public int Count => Neighbours.Count;

    public bool IsRing => Neighbours.IsRing;

    public IntegerChain Integers => field ??= new(measure.Chain, measure.Order);

    /// <summary>How many values there are of each kind.</summary>
    public int[] Sizes => Integers.Kinds.Sizes;

    /// <summary>The integer u for each kind, rising from zero.</summary>
    public BigInteger[] Units => field ??= Array.ConvertAll(Integers.Levels, level => level / Integers.Step);

    public BigInteger EdgeFactor => Weights.Edge;

    /// <summary>Whether a chain and its reverse always score the same.</summary>
    public bool IsSymmetric => Weights.First == Weights.Last;

    public BigInteger ObservedScore => observedScore ??= ScoreOf(Integers.Kinds.OfIndex);

    /// <summary>No order scores less. Some order scores just this, if the neighbours are unbroken.</summary>
    public BigInteger LeastScore => ScoreBounds.Least;

    /// <summary>No order scores more. Some order scores just this, if the neighbours are unbroken.</summary>
    public BigInteger GreatestScore => ScoreBounds.Greatest;

    public Rational ScoreVariance => Variance / (Weights.Unit * Weights.Unit);

    /// <summary>The change in the score for a rise of 1 in a sum of products of levels. It may be negative.</summary>
    public Rational ScorePerTotal => new(EdgeFactor, Integers.Step * Integers.Step);

    public ScoreWeights Weights => field ??= measure.WeightsIn(Integers);

    private (BigInteger Least, BigInteger Greatest) ScoreBounds => scoreBounds ??= BoundScores();

    /// <summary>Von Neumann's ratio of the values in the order given.</summary>
    public static Objective VonNeumann(Values values) => new(SquaredSteps.VonNeumann(Neighbours.Apart(values, lag: 1)));

    public BigInteger Edge(int first, int second) => EdgeFactor * Units[first] * Units[second];

    /// <summary>What a value of this kind adds as the first of a chain.</summary>
    public BigInteger Start(int kind) => Units[kind] * (Weights.First + Weights.EndSquare * Units[kind]);

    /// <summary>What a value of this kind adds as the last of a chain.</summary>
    public BigInteger End(int kind) => Units[kind] * (Weights.Last + Weights.EndSquare * Units[kind]);

    /// <summary>The score of an order of kinds, with the chains laid end to end.</summary>
    public BigInteger ScoreOf(ReadOnlySpan<int> kinds)
    {
        var units = Units;
        var products = IsRing ? units[kinds[^1]] * units[kinds[0]] : 0;
        BigInteger ends = 0;
        foreach (int length in Neighbours.ChainLengths)
        {
            for (int i = 1; i < length; i++)
                products += units[kinds[i - 1]] * units[kinds[i]];
            ends += Start(kinds[0]) + End(kinds[length - 1]);
            kinds = kinds[length..];
        }
        return EdgeFactor * products + ends;
    }

    /// <inheritdoc cref="Measure.Openings"/>
    public IEnumerable<Opening<T>> Openings<T>() where T : INumber<T> => measure.Openings<T>(Integers);

    public Rational ToValue(Rational score) => Observed + (score - ObservedScore) * Weights.Unit;

    public Rational ToScore(Rational value) => (value - Observed) / Weights.Unit + ObservedScore;

    private (BigInteger Least, BigInteger Greatest) BoundScores()
    {
        var (least, greatest) = measure.Bounds(this);
        return (ToScore(least).Ceiling(), ToScore(greatest).Floor());
    }
}
