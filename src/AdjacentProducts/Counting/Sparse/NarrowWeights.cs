namespace AdjacentProducts;

/// <summary>The weights of a matrix in a tally's score type.</summary>
internal sealed class NarrowWeights<TScore>(WeightMatrix matrix)
    where TScore : struct, IAdditionOperators<TScore, TScore, TScore>, IComparisonOperators<TScore, TScore, bool>
{
    public TScore[][] Edge { get; } = Array.ConvertAll(matrix.Edge, Narrow);

    public TScore[] Start { get; } = Narrow(matrix.Start);

    public TScore[] End { get; } = Narrow(matrix.End);

    private static TScore[] Narrow(BigInteger[] row) => Array.ConvertAll(row, Tally<TScore, long>.Narrow);
}
