namespace AdjacentProducts;

/// <summary>
/// ΣY/√ΣY² at each lag, where Y are the centred products; 0 when all of them are. Its key is its square with its sign.
/// It is standardised as it stands, and the portmanteau sum adds its squares.
/// </summary>
internal sealed class StudentizedLags : LagStatistic
{
    /// <summary>After a greater shift than this, ΣY² may be too small for a double.</summary>
    private const int HarmlessShift = 200;

    /// <summary>A sum of squares above this has lost nothing that matters to underflow.</summary>
    private const double LeastTrustedSquares = 1e-150;

    private readonly BigInteger[] centred;
    private readonly double[] values, squares;
    private readonly bool mayUnderflow;

    public StudentizedLags(IntegerSeries series, LagFacts[] facts)
        : base(series)
    {
        centred = Array.ConvertAll(series.Units, unit => series.Count * unit - series.Sum);
        int shift = IntegerSeries.ShiftFor((centred[^1] - centred[0]).GetBitLength());
        values = Array.ConvertAll(centred, value => IntegerSeries.Scaled(value, shift));
        squares = Array.ConvertAll(values, value => value * value);
        mayUnderflow = shift > HarmlessShift;

        Scales = Array.ConvertAll(
            facts, lag => new LagScale(0, Unit: 1, Mean: 0, Deviation: Math.Sign(lag.Pairs), Weight: 1));
        // Σ|Y| is at most √m·√ΣY², and the root's own error counts no more than the sum's.
        Doubt = 2 * series.RelativeError * Math.Sqrt(series.Count);
    }

    public override LagScale[] Scales { get; }

    public override double Doubt { get; }

    public override ILagScorer NewScorer() => new Scorer(this);

    public override Rational Key(int[] kindAt, int index)
    {
        var (sum, sumOfSquares) = Sums(kindAt, index);
        return sum.IsZero ? Rational.Zero : new(sum * BigInteger.Abs(sum), sumOfSquares);
    }

    public override Rational SquaredDistance(Rational key, int index) => Rational.Abs(key);

    public override Rational PortmanteauTerm(Rational key, int index) => Rational.Abs(key);

    private (BigInteger Sum, BigInteger Squares) Sums(int[] kindAt, int index)
    {
        BigInteger sum = 0, sumOfSquares = 0;
        for (int early = 0, late = index + 1; late < kindAt.Length; early++, late++)
        {
            if (kindAt[early] == LagOrder.Hole || kindAt[late] == LagOrder.Hole)
                continue;
            var product = centred[kindAt[early]] * centred[kindAt[late]];
            sum += product;
            sumOfSquares += product * product;
        }
        return (sum, sumOfSquares);
    }

    private sealed class Scorer(StudentizedLags statistic) : ILagScorer
    {
        private readonly PlacedValues values = new(statistic.Series, statistic.values);
        private readonly PlacedValues squares = new(statistic.Series, statistic.squares);
        private readonly double[] sumsOfSquares = new double[statistic.Series.MaxLag];

        public void Score(LagOrder order, Span<double> scores)
        {
            values.Place(order);
            values.Products(scores);
            squares.Place(order);
            squares.Products(sumsOfSquares);
            for (int index = 0; index < scores.Length; index++)
            {
                if (statistic.mayUnderflow && sumsOfSquares[index] < LeastTrustedSquares)
                    scores[index] = FromKey(order, index);
                else if (sumsOfSquares[index] > 0)
                    scores[index] /= Math.Sqrt(sumsOfSquares[index]);
            }
        }

        public void Doubts(LagOrder order, Span<double> doubts) => doubts.Fill(statistic.Doubt);

        private double FromKey(LagOrder order, int index)
        {
            var kindAt = new int[statistic.Series.Series.Length];
            order.Spell(statistic.Series, kindAt);
            var key = statistic.Key(kindAt, index);
            return key.Sign * Math.Sqrt(Rational.Abs(key).ToDouble());
        }
    }
}
