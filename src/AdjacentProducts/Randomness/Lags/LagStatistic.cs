namespace AdjacentProducts;

/// <summary>How one lag's score relates to what is reported.</summary>
/// <param name="Zero">The score at which the statistic is 0.</param>
/// <param name="Unit">What the statistic rises by when the score rises by 1.</param>
/// <param name="Mean">The score at the centre of the joint band.</param>
/// <param name="Deviation">The score's standard deviation; 0 when no order differs.</param>
/// <param name="Weight">The portmanteau sum holds the square of this multiple of the score's height above zero.</param>
internal readonly record struct LagScale(double Zero, double Unit, double Mean, double Deviation, double Weight);

/// <summary>
/// What is measured at each lag. An order's <i>score</i> is a double that rises with the statistic, and is off by
/// at most a known <i>doubt</i>. Its <i>key</i> is exact and slow, and settles what the doubt leaves open.
/// Lags are indexed from 0.
/// </summary>
internal abstract class LagStatistic(IntegerSeries series)
{
    public IntegerSeries Series => series;

    public abstract LagScale[] Scales { get; }

    /// <summary>The doubt of any order's score at any lag.</summary>
    public abstract double Doubt { get; }

    /// <summary>Whether every score is exactly its key, an integer.</summary>
    public bool ScoresAreKeys => Doubt == 0;

    /// <summary>A scorer for one thread.</summary>
    public abstract ILagScorer NewScorer();

    public abstract Rational Key(int[] kindAt, int index);

    /// <summary>The square of the standardised statistic.</summary>
    public abstract Rational SquaredDistance(Rational key, int index);

    /// <summary>The lag's term in the portmanteau sum, but for a factor that all lags share.</summary>
    public abstract Rational PortmanteauTerm(Rational key, int index);
}

internal interface ILagScorer
{
    void Score(LagOrder order, Span<double> scores);

    /// <summary>The doubts of the order just scored, which may be far less than those of any order.</summary>
    void Doubts(LagOrder order, Span<double> doubts);
}
