namespace AdjacentProducts;

/// <summary>How a search for a target cost ended.</summary>
public enum FindOutcome
{
    /// <summary>An order has the target cost, within the tolerance.</summary>
    Found,

    /// <summary>It is proved that no order has.</summary>
    Impossible,

    /// <summary>The budget ran out: not found, not ruled out.</summary>
    Undecided,
}

/// <summary>The result of <see cref="OrderSearch.Find"/>.</summary>
public sealed class FindResult
{
    internal FindResult(FindOutcome outcome, Arrangement arrangement, Rational min, Rational max)
    {
        Outcome = outcome;
        Arrangement = arrangement;
        Min = min;
        Max = max;
    }

    /// <summary>How the search ended.</summary>
    public FindOutcome Outcome { get; }

    /// <summary>The order found, or else the one that came nearest.</summary>
    public Arrangement Arrangement { get; }

    /// <summary>The least cost of any order.</summary>
    public Rational Min { get; }

    /// <summary>The greatest cost of any order.</summary>
    public Rational Max { get; }

    /// <summary>When the target was missed: the greatest cost seen below it, if any order is below it.</summary>
    public Rational? Below { get; internal init; }

    /// <summary>When the target was missed: the least cost seen above it, if any order is above it.</summary>
    public Rational? Above { get; internal init; }

    /// <summary>Whether it is proved that no order costs between <see cref="Below"/> and <see cref="Above"/>.</summary>
    public bool NeighboursAreNearest { get; internal init; }

    /// <summary>The outcome, with the order found or the costs that came nearest.</summary>
    public override string ToString()
    {
        if (Outcome == FindOutcome.Found)
            return $"found, {Arrangement}";
        string outcome = Outcome == FindOutcome.Impossible ? "impossible" : "undecided";
        if (Below is not { } below || Above is not { } above)
            return $"{outcome}, the costs range from {ShortText.Of(Min)} to {ShortText.Of(Max)}";
        string costs = NeighboursAreNearest ? "costs" : "costs found";
        return $"{outcome}, the nearest {costs} are {ShortText.Of(below)} and {ShortText.Of(above)}";
    }
}
