namespace AdjacentProducts;

/// <summary>A cost over all n! orders of some values, each order counted once.</summary>
public sealed class Summary
{
    internal Summary(Rational min, Rational max, Rational mean, Rational variance)
    {
        Min = min;
        Max = max;
        Mean = mean;
        Variance = variance;
    }

    /// <summary>The least cost.</summary>
    public Rational Min { get; }

    /// <summary>The greatest cost.</summary>
    public Rational Max { get; }

    /// <summary>The mean cost.</summary>
    public Rational Mean { get; }

    /// <summary>The mean squared distance of the cost from <see cref="Mean"/>.</summary>
    public Rational Variance { get; }

    /// <summary>The four figures, such as <c>min 15, max 25, mean 20, variance 10</c>.</summary>
    public override string ToString() =>
        $"min {ShortText.Of(Min)}, max {ShortText.Of(Max)}, "
        + $"mean {ShortText.Of(Mean)}, variance {ShortText.Of(Variance)}";
}
