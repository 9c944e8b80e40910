using System.Collections.Concurrent;

namespace AdjacentProducts;

/// <summary>The scores of the paths over some subset that end in one node.</summary>
internal readonly record struct Half<TScore>(int Last, Tally<TScore, long> Tally)
    where TScore : struct, IAdditionOperators<TScore, TScore, TScore>, IComparisonOperators<TScore, TScore, bool>;

/// <summary>
/// The paths that leave one end and cover a subset. Short ones are kept, long ones built again when asked for.
/// </summary>
internal sealed class HalfPaths<TScore>(WeightMatrix matrix, bool fromEnd, CancellationToken cancellation)
    where TScore : struct, IAdditionOperators<TScore, TScore, TScore>, IComparisonOperators<TScore, TScore, bool>
{
    private readonly NarrowWeights<TScore> weights = new(matrix);
    private readonly int keptVisits = (matrix.Length + 1) / 2 - MeetInTheMiddle.RebuiltLayers;
    private readonly ConcurrentDictionary<long, Half<TScore>[]> kept = [];

    /// <param name="subset">A <see cref="Subset.Number"/>.</param>
    /// <param name="visits">Its <see cref="Subset.Visits"/>.</param>
    public Half<TScore>[] Over(long subset, int visits) =>
        visits <= keptVisits ? kept.GetOrAdd(subset, Build, visits) : Build(subset, visits);

    private Half<TScore>[] Build(long subset, int visits)
    {
        List<Half<TScore>> byLast = [];
        long stride = 1;
        for (int node = 0; node < matrix.Nodes; node++)
        {
            int radix = matrix.Sizes[node] + 1;
            if (subset / stride % radix != 0)
                byLast.Add(new(node, StepTo(node, subset - stride, visits - 1)));
            stride *= radix;
        }
        return [.. byLast];
    }

    private Tally<TScore, long> StepTo(int node, long subset, int visits)
    {
        if (visits == 0)
            return new([fromEnd ? weights.End[node] : weights.Start[node]], [1], length: 1);
        var steps = weights.StepsAfter(fromEnd ? matrix.Length - visits : visits)[node];
        var halves = Over(subset, visits);
        var terms = Array.ConvertAll(halves, half => new Shifted<TScore, long>(half.Tally, steps[half.Last]));
        return TallyMerge<TScore, long>.Of(terms, threads: 1, cancellation);
    }
}
