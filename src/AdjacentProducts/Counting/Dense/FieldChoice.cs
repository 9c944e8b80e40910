namespace AdjacentProducts;

/// <summary>Chooses the primes of a count. Stored pieces rest on this choice, so it must never change.</summary>
internal static class FieldChoice
{
    /// <summary>The most scores that dense counting takes on.</summary>
    public const int MaxSpan = 1 << 22;

    /// <summary>The time of the transform grows with the greatest factor of its length.</summary>
    private const int GreatestFactor = 61;

    /// <summary>
    /// Numbers of points are tried in bands: first up to 1/32 more than the span, then 1/8 more at a time.
    /// </summary>
    private const int FirstBand = 32, LaterBand = 8;

    /// <summary>The bands end this far past twice the span.</summary>
    private const int SparePoints = 64;

    /// <summary>
    /// The multiples tried: so many for each number of points, and so many shared over a band, times 8.
    /// </summary>
    private const int TriesEach = 8, TriesShared = 4000, MultiplesPerTry = 8;

    /// <summary>A prime this many times smaller than the greatest is not worth its points.</summary>
    private const int PrimeRange = 8;

    /// <summary>Keeps the rounding of logarithms on the safe side.</summary>
    private const double SpareBits = 0.01;

    /// <summary>The bits of a modulus that no count can reach.</summary>
    public static double CertainBits(WeightMatrix matrix) => BigInteger.Log(matrix.Paths + 1, 2) + SpareBits;

    /// <summary>Fields whose primes multiply to more than any count, or null when there are too few.</summary>
    public static Field[]? Enough(WeightMatrix matrix, int lanes, int maxPrime)
    {
        if (matrix.Span > MaxSpan)
            return null;
        List<Field> fields = [];
        double missingBits = CertainBits(matrix);
        foreach (var field in Covering((int)matrix.Span, lanes, maxPrime))
        {
            fields.Add(field);
            missingBits -= Math.Log2(field.Prime);
            if (missingBits < 0)
                return [.. fields];
        }
        return null;
    }

    /// <summary>
    /// How many of them probably suffice: the greatest count is usually near the peak of the normal curve.
    /// </summary>
    public static int Likely(WeightMatrix matrix, Field[] fields)
    {
        double width = Math.Max(1, 2 * Math.Sqrt(matrix.Objective.ScoreVariance.ToDouble()));
        double missingBits = Math.Max(0, CertainBits(matrix) - Math.Log2(width));
        int count = 0;
        while (missingBits >= 0 && count < fields.Length)
            missingBits -= Math.Log2(fields[count++].Prime);
        return count;
    }

    /// <summary>
    /// Distinct primes with a root of unity for each score, those that yield most bits for a batch first.
    /// </summary>
    private static IEnumerable<Field> Covering(int span, int lanes, int maxPrime) => Bands(span, lanes, maxPrime)
        .SelectMany(band => InBand(band.From, band.To, maxPrime)
            .OrderBy(field => field.Batches(lanes) / Math.Log(field.Prime)))
        .DistinctBy(field => field.Prime);

    private static IEnumerable<(int From, int To)> Bands(int span, int lanes, int maxPrime)
    {
        int from = Math.Max(span, 2);
        int to = from + from / FirstBand + lanes;
        while (from < maxPrime && from <= 2 * span + SparePoints)
        {
            yield return (from, to);
            from = to;
            to += to / LaterBand;
        }
    }

    private static IEnumerable<Field> InBand(int from, int to, int maxPrime)
    {
        int multiples = (TriesEach + TriesShared / (to - from)) * MultiplesPerTry;
        return Enumerable.Range(from, to - from)
            .Where(points => Modular.Factors(points).Last() <= GreatestFactor)
            .SelectMany(points => PrimesWithRoots(points, maxPrime, multiples),
                (points, prime) => new Field(prime, points));
    }

    /// <summary>The primes among the greatest numbers that are one more than a multiple of the points.</summary>
    private static IEnumerable<int> PrimesWithRoots(int points, int maxPrime, int multiples)
    {
        int greatest = (maxPrime - 1) / points;
        return Enumerable.Range(0, Math.Min(greatest, multiples))
            .Select(fewer => (greatest - fewer) * points + 1)
            .TakeWhile(number => number > maxPrime / PrimeRange)
            .Where(Modular.IsPrime);
    }
}
