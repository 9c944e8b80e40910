namespace AdjacentProducts;

/// <summary>Which values of a statistic count as extreme.</summary>
internal enum Tails
{
    Low,
    High,
    Both,
}
