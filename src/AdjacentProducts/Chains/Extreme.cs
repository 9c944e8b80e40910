namespace AdjacentProducts;

/// <summary>Which end of the range of costs is wanted.</summary>
public enum Extreme
{
    /// <summary>The least cost.</summary>
    Min,

    /// <summary>The greatest cost.</summary>
    Max,
}
