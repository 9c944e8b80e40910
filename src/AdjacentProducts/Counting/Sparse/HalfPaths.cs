using System.Collections.Concurrent;

namespace AdjacentProducts;

/// <summary>The scores of the paths over some subset that end in one node.</summary>
internal readonly record struct Half<TScore>(int Last, Tally<TScore, long> Tally)
    where TScore : struct, IAdditionOperators<TScore, TScore, TScore>, IComparisonOperators<TScore, TScore, bool>;

/// <summary>The paths that leave one end and cover a subset. Short ones are kept, long ones built again when asked for.</summary>
internal sealed class HalfPaths<TScore>(int[] sizes, TScore[][] edges, TScore[] starts, int keptVisits, CancellationToken cancellation)
    where TScore : struct, IAdditionOperators<TScore, TScore, TScore>, IComparisonOperators<TScore, TScore, bool>
{
    private readonly ConcurrentDictionary<long, Half<TScore>[]> kept = [];

    /// <param name="subset">A <see cref="Subset.Number"/>.</param>
    /// <param name="visits">Its <see cref="Subset.Visits"/>.</param>
    public Half<TScore>[] Over(long subset, int visits) => visits <= keptVisits ? kept.GetOrAdd(subset, Build, visits) : Build(subset, visits);

    private Half<TScore>[] Build(long subset, int visits)
    {
        List<Half<TScore>> byLast = [];
        long stride = 1;
        for (int node = 0; node < sizes.Length; stride *= sizes[node++] + 1)
        {
            if (subset / stride % (sizes[node] + 1) == 0)
                continue;
            var row = edges[node];
            byLast.Add(new(node, visits == 1
                ? new([starts[node]], [1], 1)
                : TallyMerge<TScore, long>.Of(Array.ConvertAll(Over(subset - stride, visits - 1), before => (before.Tally, row[before.Last])), 1, cancellation)));
        }
        return [.. byLast];
    }
}
