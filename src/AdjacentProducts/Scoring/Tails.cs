namespace AdjacentProducts;

/// <summary>Which values of a statistic count as extreme.</summary>
internal enum Tails
{
    Low,
    High,
    Both,
}

internal static class TailsExtensions
{
    public static Tails Opposite(this Tails tails) => tails switch
    {
        Tails.Low => Tails.High,
        Tails.High => Tails.Low,
        _ => Tails.Both,
    };
}
