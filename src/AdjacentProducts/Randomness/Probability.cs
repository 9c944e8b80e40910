namespace AdjacentProducts;

/// <summary>A probability that may be too small for a double.</summary>
public readonly record struct Probability
{
    private Probability(double value, double log10) => (Value, Log10) = (value, log10);

    /// <summary>The nearest double, but never less than the least positive one.</summary>
    public double Value { get; }

    /// <summary>The decimal logarithm, which stays accurate however small the probability is.</summary>
    public double Log10 { get; }

    /// <summary>Four significant digits.</summary>
    public override string ToString() => ToString(4);

    /// <summary>A decimal with at most so many significant digits, which is never 0.</summary>
    public string ToString(int digits)
    {
        if (Log10 > -300)
            return Rational.From(Value).ToString(Invariant($"G{digits}"));
        // The logarithm's digits before the point leave that many fewer for the mantissa.
        double exponent = Math.Floor(Log10);
        string mantissa = Rational.From(Math.Pow(10, Log10 - exponent)).ToString(Invariant($"G{Math.Min(digits, 13 - (int)Math.Log10(-exponent))}"));
        return mantissa == "10" ? Invariant($"1e{exponent + 1:F0}") : Invariant($"{mantissa}e{exponent:F0}");
    }

    internal static Probability Of(Rational value) => new(Math.Max(value.ToDouble(), double.Epsilon), value.Log10);

    internal static Probability FromLog(double natural) => new(Math.Max(Math.Exp(natural), double.Epsilon), natural / Math.Log(10));
}
