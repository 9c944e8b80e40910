namespace AdjacentProducts;

/// <summary>
/// The autocorrelation at each lag. With U = Σu, its key is n·Σuᵢuᵢ₊ₖ + U·E, where E sums the values that lack
/// a partner. That is n·Σ(uᵢ − ū)(uᵢ₊ₖ − ū) + 2U² − mU²/n, for m pairs.
/// </summary>
internal sealed class PlainLags : LagStatistic
{
    /// <summary>Doubles hold every integer below this.</summary>
    private const double ExactBelow = 1L << 53;

    /// <summary>After a greater shift than this, products may be too small for a double.</summary>
    private const int HarmlessShift = 400;

    /// <summary>More than all such products can add up to.</summary>
    private const double UnderflowDoubt = 1e-200;

    private readonly LagFacts[] facts;
    private readonly int shift;
    private readonly double[] values, sizes;
    private readonly double sum;

    /// <summary>What the key rises by when the autocorrelation rises by 1.</summary>
    private readonly BigInteger keysPerUnit;

    public PlainLags(IntegerSeries series, LagFacts[] facts)
        : base(series)
    {
        this.facts = facts;
        shift = IntegerSeries.ShiftFor(series.Bits);
        values = Array.ConvertAll(series.Units, unit => IntegerSeries.Scaled(unit, shift));
        sizes = Array.ConvertAll(values, Math.Abs);
        sum = IntegerSeries.Scaled(series.Sum, shift);

        var squares = series.Total(unit => unit * unit);
        keysPerUnit = series.Count * squares - series.Sum * series.Sum;
        Scales = Array.ConvertAll(facts, ScaleOf);
        Doubt = DoubtOf(GreatestSize(squares));
    }

    public override LagScale[] Scales { get; }

    public override double Doubt { get; }

    public override ILagScorer NewScorer() => new Scorer(this);

    public override Rational Key(int[] kindAt, int index)
    {
        BigInteger products = 0, paired = 0;
        for (int early = 0, late = index + 1; late < kindAt.Length; early++, late++)
        {
            var (first, second) = (kindAt[early], kindAt[late]);
            bool addsNothing = first == Series.MedianKind && second == Series.MedianKind;
            if (addsNothing || first == LagOrder.Hole || second == LagOrder.Hole)
                continue;
            products += Series.Units[first] * Series.Units[second];
            paired += Series.Units[first] + Series.Units[second];
        }
        return Series.Count * products + Series.Sum * (2 * Series.Sum - paired);
    }

    public override Rational SquaredDistance(Rational key, int index) =>
        Rational.Pow(key - KeyOf(facts[index].Mean, facts[index]), 2) / facts[index].Variance;

    public override Rational PortmanteauTerm(Rational key, int index) =>
        Rational.Pow(key - KeyOf(Rational.Zero, facts[index]), 2) / facts[index].Pairs;

    private Rational KeyOf(Rational autocorrelation, LagFacts lag) =>
        autocorrelation * keysPerUnit + Series.Sum * Series.Sum * (2 - new Rational(lag.Pairs, Series.Count));

    private double ScoreOf(Rational key) => (key / (BigInteger.One << (2 * shift))).ToDouble();

    private LagScale ScaleOf(LagFacts lag)
    {
        double scoresPerUnit = IntegerSeries.Scaled(keysPerUnit, 2 * shift);
        return new(
            Zero: ScoreOf(KeyOf(Rational.Zero, lag)),
            Unit: 1 / scoresPerUnit,
            Mean: ScoreOf(KeyOf(lag.Mean, lag)),
            Deviation: ScoreOf(lag.Variance.ApproximateSquareRoot() * keysPerUnit),
            Weight: lag.Pairs == 0 ? 0 : 1 / (scoresPerUnit * Math.Sqrt(lag.Pairs)));
    }

    /// <summary>A bound on the sum of the sizes of a key's terms. The largest value is in two pairs at most.</summary>
    private double GreatestSize(BigInteger squares)
    {
        var largest = BigInteger.Max(-Series.Units[0], Series.Units[^1]);
        double otherSquares = IntegerSeries.Scaled(squares - largest * largest, 2 * shift);
        double products = 2 * IntegerSeries.Scaled(largest, shift) * Math.Sqrt(otherSquares) + otherSquares;
        double unpaired = 2 * IntegerSeries.Scaled(Series.Total(BigInteger.Abs), shift);
        return Series.Count * products + Math.Abs(sum) * unpaired;
    }

    private double DoubtOf(double size)
    {
        if (shift == 0 && size < ExactBelow / 2)
            return 0;
        return size * Series.RelativeError + (shift > HarmlessShift ? UnderflowDoubt : 0);
    }

    private sealed class Scorer(PlainLags statistic) : ILagScorer
    {
        private readonly PlacedValues values = new(statistic.Series, statistic.values);
        private readonly double[] unpaired = new double[statistic.Series.MaxLag];
        private PlacedValues? sizes;

        public void Score(LagOrder order, Span<double> scores) => Add(values, order, statistic.sum, scores);

        public void Doubts(LagOrder order, Span<double> doubts)
        {
            sizes ??= new(statistic.Series, statistic.sizes);
            Add(sizes, order, Math.Abs(statistic.sum), doubts);
            foreach (ref double doubt in doubts)
                doubt = statistic.DoubtOf(doubt);
        }

        private void Add(PlacedValues placed, LagOrder order, double sum, Span<double> results)
        {
            double count = statistic.Series.Count;
            placed.Place(order);
            placed.Products(results);
            placed.Unpaired(unpaired);
            for (int index = 0; index < results.Length; index++)
                results[index] = count * results[index] + sum * unpaired[index];
        }
    }
}
