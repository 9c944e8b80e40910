namespace AdjacentProducts;

/// <summary>What a <see cref="CostSequence"/> measures over all orders.</summary>
public enum Quantity
{
    /// <summary>The least cost.</summary>
    Min,

    /// <summary>The greatest cost.</summary>
    Max,

    /// <summary>The greatest cost less the least.</summary>
    Range,

    /// <summary>The mean cost.</summary>
    Mean,
}
