namespace AdjacentProducts;

/// <summary>
/// A series as integers with no common factor, counted from its median. The autocorrelations stay what they were,
/// but an outlier no longer lends its size to the other values, and the zeros of a series of rare events stay zeros.
/// </summary>
internal sealed class IntegerSeries
{
    /// <summary>Doubles are scaled to at most so many bits, so that sums of fourth powers stay finite.</summary>
    private const int MostBits = 200;

    private const int FractionBits = 52;
    private const int SpareRoundings = 32;

    public IntegerSeries(Series series, Kinds kinds, int maxLag)
    {
        Series = series;
        Kinds = kinds;
        MaxLag = maxLag;
        MedianKind = MedianOf(kinds);
        Places = [.. Enumerable.Range(0, series.Length).Where(place => !series.IsHole(place))];

        Rational[] levels = [.. kinds.FirstIndices.Select(index => series.Values[index])];
        var denominator = levels.Select(level => level.Denominator).Distinct().Aggregate(Integers.Lcm);
        var whole = Array.ConvertAll(levels, level => level.Numerator * (denominator / level.Denominator));
        var centred = Array.ConvertAll(whole, level => level - whole[MedianKind]);
        var step = centred.Aggregate(BigInteger.Zero, BigInteger.GreatestCommonDivisor);
        Units = Array.ConvertAll(centred, level => level / step);
        Sum = Total(unit => unit);
    }

    public Series Series { get; }

    public Kinds Kinds { get; }

    public int MaxLag { get; }

    public int Count => Series.Values.Count;

    /// <summary>The kind whose integer is 0.</summary>
    public int MedianKind { get; }

    /// <summary>The places that hold a value.</summary>
    public int[] Places { get; }

    /// <summary>The integer u of each kind, rising.</summary>
    public BigInteger[] Units { get; }

    /// <summary>Σu.</summary>
    public BigInteger Sum { get; }

    public long Bits => (Units[^1] - Units[0]).GetBitLength();

    /// <summary>A bound on the error of any sum along the series, as a share of the sum of its terms' sizes.</summary>
    /// <remarks>
    /// A term passes through at most an eighth of the series' additions, and one for each hole and lag.
    /// </remarks>
    public double RelativeError =>
        Math.ScaleB(Series.Length / 8.0 + Series.Holes.Length + MaxLag + SpareRoundings, -FractionBits);

    public static int MedianOf(Kinds kinds) =>
        Enumerable.Range(0, kinds.Count).Last(kind => kinds.CountBelow(kind) <= kinds.OfIndex.Length / 2);

    /// <summary>The bits by which integers of this size are shifted down to become doubles.</summary>
    public static int ShiftFor(long bits) => (int)Math.Max(0, bits - MostBits);

    /// <summary>The integer over 2^shift, with 64 of its bits.</summary>
    public static double Scaled(BigInteger integer, int shift)
    {
        var size = BigInteger.Abs(integer);
        int dropped = (int)Math.Max(0, size.GetBitLength() - 64);
        return integer.Sign * Math.ScaleB((ulong)(size >> dropped), dropped - shift);
    }

    /// <summary>The sum of a function of u over all values.</summary>
    public BigInteger Total(Func<BigInteger, BigInteger> term)
    {
        BigInteger total = 0;
        for (int kind = 0; kind < Units.Length; kind++)
            total += term(Units[kind]) * Kinds.Sizes[kind];
        return total;
    }
}
