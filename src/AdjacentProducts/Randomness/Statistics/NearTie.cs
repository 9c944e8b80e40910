namespace AdjacentProducts;

/// <summary>
/// Two values that seem to differ only by floating-point noise, as 0.3 and 0.30000000000000004 do. Ranks and runs take
/// them as different, which can change the p-value. <see cref="Values.Round"/> makes them tie.
/// </summary>
public sealed class NearTie
{
    // Powers of ten. Noise is in the last places of a double; or, after a subtraction, far below the values' spacing.
    private const double LastPlaces = -15;
    private const double CancelledPlaces = -10;
    private const double ChanceOfSoClose = -4;

    /// <summary>Nobody types a number of so many digits.</summary>
    private const int ComputedDigits = 12;

    /// <summary>Rounding leaves out the noise and so many places before it.</summary>
    private const int SparePlaces = 3;

    /// <summary>
    /// Among more distinct values, some are this close by chance, and their order changes next to nothing.
    /// </summary>
    private const int MostKinds = 100_000;

    private NearTie(Rational low, Rational high)
    {
        Low = low;
        High = high;
    }

    /// <summary>The lesser value.</summary>
    public Rational Low { get; }

    /// <summary>The greater value.</summary>
    public Rational High { get; }

    /// <summary>Decimal places to round to, which leave the noise out.</summary>
    public int Places => (int)Math.Floor(-(High - Low).Log10) - SparePlaces;

    /// <summary>Both values.</summary>
    public override string ToString() => $"{Low} ≈ {High}";

    /// <summary>The noisiest of all such pairs, if there is one.</summary>
    internal static NearTie? Find(Values values, Kinds kinds)
    {
        if (kinds.Count > MostKinds)
            return null;
        Rational[] distinct = [.. kinds.FirstIndices.Select(index => values[index])];
        return Noisiest(distinct, distinct[^1] - distinct[0], distinct.Length);
    }

    /// <summary>A value that noise may have put on its side of a threshold.</summary>
    /// <param name="values">The values.</param>
    /// <param name="examples">For each kind, the index of such a value.</param>
    /// <param name="threshold">The threshold.</param>
    /// <param name="lowKinds">The number of kinds below it.</param>
    /// <param name="firstHighKind">The first kind above it.</param>
    internal static NearTie? Beside(Values values, int[] examples, Rational threshold, int lowKinds, int firstHighKind)
    {
        var below = values[examples[lowKinds - 1]];
        var above = values[examples[firstHighKind]];
        var range = values[examples[^1]] - values[examples[0]];
        return Noisiest([below, above], range, examples.Length)
            ?? Noisiest([below, threshold, above], range, examples.Length);
    }

    private static NearTie? Noisiest(Rational[] rising, Rational range, int kinds)
    {
        double logRange = range.Log10;
        // Of k values spread at random, the closest two are about range / k² apart.
        double unlikelyGap = logRange - 2 * Math.Log10(kinds) + ChanceOfSoClose;
        return rising.Zip(rising.Skip(1))
            .Where(pair => LooksComputed(pair.First) || LooksComputed(pair.Second))
            .Where(pair => IsNoise(pair.First, pair.Second))
            .Select(pair => new NearTie(pair.First, pair.Second))
            .MinBy(tie => tie.Places);

        bool IsNoise(Rational low, Rational high)
        {
            double gap = (high - low).Log10;
            // Noise beside zero is what is left of a subtraction, and has no size of its own to go by.
            double size = low.Sign == high.Sign ? high.Log10 : logRange;
            return gap <= size + LastPlaces || (gap <= size + CancelledPlaces && gap <= unlikelyGap);
        }
    }

    private static bool LooksComputed(Rational value) =>
        !Rational.IsInteger(value) && BigInteger.Abs(value.Numerator) >= Integers.Tens[ComputedDigits];
}
