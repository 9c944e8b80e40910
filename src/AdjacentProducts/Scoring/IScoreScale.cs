namespace AdjacentProducts;

/// <summary>
/// What integer scores stand for: all that a distribution needs to know of the quantity that it tallies.
/// </summary>
internal interface IScoreScale
{
    /// <summary>The mean of the quantity over all orders.</summary>
    Rational Mean { get; }

    Rational Variance { get; }

    Rational ToValue(Rational score);

    Rational ToScore(Rational value);
}
