namespace AdjacentProducts;

/// <summary>An end of the stretch that is still empty.</summary>
public enum Side
{
    /// <summary>The end nearer the start of the order.</summary>
    Left,

    /// <summary>The end nearer the close of the order.</summary>
    Right,
}

/// <summary>Why the solver places a value where it does.</summary>
public enum PlacementRule
{
    /// <summary>A ring is cut open at its least value, which becomes both boundaries.</summary>
    OpenRing,

    /// <summary>Maximum: the least value left goes beside the lower boundary.</summary>
    LeastBesideLower,

    /// <summary>Maximum: every second value below both boundaries leads down from the lower one.</summary>
    DownTheValley,

    /// <summary>Minimum: the greatest value left goes beside the lower boundary.</summary>
    GreatestBesideLower,

    /// <summary>Minimum: the least value left goes beside the higher boundary.</summary>
    LeastBesideHigher,

    /// <summary>
    /// Minimum: values above and below both boundaries alternate, the most extreme ones in the middle.
    /// </summary>
    Zigzag,
}

/// <summary>
/// One step of the construction, which fills the order from its ends inwards.
/// The value becomes the boundary of its side.
/// </summary>
public sealed class Placement
{
    internal Placement() { }

    /// <summary>The left boundary before the step.</summary>
    public Rational Left { get; internal init; }

    /// <summary>The right boundary before the step.</summary>
    public Rational Right { get; internal init; }

    /// <summary>The value placed.</summary>
    public Rational Value { get; internal init; }

    /// <summary>The end of the empty stretch that it goes to.</summary>
    public Side Side { get; internal init; }

    /// <summary>Its place in the finished order, counted from 0.</summary>
    public int Place { get; internal init; }

    /// <summary>The rule that chose it.</summary>
    public PlacementRule Rule { get; internal init; }

    /// <summary>The rule in words.</summary>
    public string Reason => Rule switch
    {
        PlacementRule.OpenRing => "the least value opens the ring and is both boundaries",
        PlacementRule.LeastBesideLower => "the least value left goes beside the lower boundary",
        PlacementRule.DownTheValley => "every second value below both boundaries leads down a valley",
        PlacementRule.GreatestBesideLower => "the greatest value left goes beside the lower boundary",
        PlacementRule.LeastBesideHigher => "the least value left goes beside the higher boundary",
        _ => "values above and below both boundaries alternate in a zigzag",
    };

    /// <summary>The value, its side and the reason.</summary>
    public override string ToString() =>
        $"{ShortText.Of(Value)} on the {(Side == Side.Left ? "left" : "right")}: {Reason}";
}
