namespace AdjacentProducts;

/// <summary>The weights of a matrix in a tally's score type.</summary>
internal sealed class NarrowWeights<TScore>(WeightMatrix matrix)
    where TScore : struct, IAdditionOperators<TScore, TScore, TScore>, IComparisonOperators<TScore, TScore, bool>
{
    private readonly TScore[][] edges = Array.ConvertAll(matrix.Edge, Narrow);
    private readonly TScore[][] breaks = matrix.IsBroken ? Array.ConvertAll(matrix.Break, Narrow) : [];

    public TScore[] Start { get; } = Narrow(matrix.Start);

    public TScore[] End { get; } = Narrow(matrix.End);

    /// <summary>The weights of the step after so many visits. They are the same in both directions.</summary>
    public TScore[][] StepsAfter(int visits) => matrix.BreaksAfter(visits) ? breaks : edges;

    private static TScore[] Narrow(BigInteger[] row) => Array.ConvertAll(row, Tally<TScore, long>.Narrow);
}

/// <summary>The most <see cref="WeightMatrix.Bits"/> that each type of score holds.</summary>
internal static class ScoreWidth
{
    public const int LongBits = 64;
    public const int Int192Bits = 192;
}
