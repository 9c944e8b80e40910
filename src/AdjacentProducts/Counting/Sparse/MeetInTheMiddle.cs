using System.Collections.Concurrent;

namespace AdjacentProducts;

/// <summary>
/// Counts one tail without the whole distribution. Each way to split the nodes gives sorted scores for both halves, and two
/// pointers count the pairs that stay within the limit. About 2ⁿ·(n/2)!·√n steps; only short paths are kept in memory.
/// </summary>
internal static class MeetInTheMiddle
{
    /// <summary>The two longest layers are the large ones, and are rebuilt when needed.</summary>
    private const int RebuiltLayers = 2;
    private const int MaxSpan = 1 << 28;

    public static Effort EstimateTail(WeightMatrix? matrix, int threads)
    {
        if (matrix is not { IsWalkable: true } || matrix.Length is < 2 or > 100 || matrix.Paths > long.MaxValue)
            return Effort.OutOfReach;
        var (layers, paths) = (matrix.Layers(), matrix.PathsPerSubset());
        int front = matrix.Length / 2, back = matrix.Length - front;
        var (nanoseconds, bytes) = SparseCounter.WidthCosts(matrix);
        double splits = layers[front].Subsets / (IsMirrored(matrix) ? 2 : 1);
        double steps = splits * (paths[front] + paths[back]) * (2 + layers[back].Present / 12);
        double kept = Enumerable.Range(0, Math.Max(1, back - RebuiltLayers)).Sum(visits => layers[visits].Subsets * layers[visits].Open * (paths[visits] * bytes + 200));
        return new(1e-9 * (nanoseconds * steps + 30_000 * splits) / threads, kept * (matrix.Objective.IsSymmetric ? 1 : 2) + 4 * threads * paths[back] * bytes);
    }

    /// <summary>How many of the n! orders score at most this.</summary>
    public static BigInteger CountAtMost(WeightMatrix matrix, BigInteger score, WorkOptions options) => matrix.OrdersPerPath * matrix.Bits switch
    {
        <= 64 => Count<long>(matrix, score, options),
        <= 192 => Count<Int192>(matrix, score, options),
        _ => Count<BigInteger>(matrix, score, options),
    };

    /// <summary>The whole distribution, by adding every pair of halves into one array of scores: for few paths over a moderate span.</summary>
    public static CountingMethod? Plan(WeightMatrix matrix, int threads)
    {
        if (matrix.Bits > 64 || matrix.Span > MaxSpan || EstimateTail(matrix, threads) is not { Seconds: < double.PositiveInfinity } halves)
            return null;
        double span = (double)matrix.Span, pairs = (double)matrix.Paths / (IsMirrored(matrix) ? 2 : 1);
        return new(new(halves.Seconds + 1e-9 * (pairs * (span < 1e6 ? 1.5 : 4) / threads + 20 * span), halves.Bytes + 8 * span * (threads + 2)), options => CountAll(matrix, options));
    }

    private static bool IsMirrored(WeightMatrix matrix) => matrix.Objective.IsSymmetric && matrix.Length % 2 == 0;

    private static long Count<TScore>(WeightMatrix matrix, BigInteger score, WorkOptions options)
        where TScore : struct, IAdditionOperators<TScore, TScore, TScore>, IComparisonOperators<TScore, TScore, bool>
    {
        TScore[][] limits = Array.ConvertAll(matrix.Edge, row => Array.ConvertAll(row, edge => Tally<TScore, long>.Narrow(score - edge)));
        return Join<TScore>(matrix, options, 1, (total, front, back, copies) => total[0] += copies * PairsWithin(front.Tally, back.Tally, limits[front.Last][back.Last]))[0];
    }

    private static Tally<long, long> CountAll(WeightMatrix matrix, WorkOptions options)
    {
        long least = (long)matrix.Objective.LeastScore;
        long[] counts = Join<long>(matrix, options, (int)matrix.Span, (sums, front, back, copies) =>
        {
            ReadOnlySpan<long> scores = back.Tally.Scores, ways = back.Tally.Counts;
            long shift = (long)matrix.Edge[front.Last][back.Last] - least;
            for (int i = 0; i < front.Tally.Length; i++)
            {
                long start = front.Tally.Scores[i] + shift, weight = front.Tally.Counts[i] * copies;
                for (int j = 0; j < scores.Length; j++)
                    sums[unchecked(start + scores[j])] += unchecked(weight * ways[j]);
            }
        });
        long[] reached = [.. Enumerable.Range(0, counts.Length).Where(i => counts[i] > 0).Select(i => least + i)];
        return new(reached, Array.ConvertAll(reached, score => counts[score - least]), reached.Length);
    }

    /// <summary>Hands every two halves that make a path to <paramref name="add"/>, with sums of its thread's own, and returns the sums of all threads.</summary>
    private static long[] Join<TScore>(WeightMatrix matrix, WorkOptions options, int sumCount, Action<long[], Half<TScore>, Half<TScore>, long> add)
        where TScore : struct, IAdditionOperators<TScore, TScore, TScore>, IComparisonOperators<TScore, TScore, bool>
    {
        int front = matrix.Length / 2, back = matrix.Length - front, done = 0;
        var weights = new NarrowWeights<TScore>(matrix);
        var fromStart = new HalfPaths<TScore>(matrix.Sizes, weights.Edge, weights.Start, back - RebuiltLayers, options.Cancellation);
        var fromEnd = matrix.Objective.IsSymmetric ? fromStart : new(matrix.Sizes, weights.Edge, weights.End, back - RebuiltLayers, options.Cancellation);
        long last = (long)matrix.Subsets - 1;
        List<long> splits = [];
        for (var subset = new Subset(matrix.Sizes); subset.MoveNext() && !(IsMirrored(matrix) && 2 * subset.Number > last);)
        {
            if (subset.Visits == front)
                splits.Add(subset.Number);
        }
        ConcurrentBag<long[]> ofThreads = [];
        Workers.For(splits.Count, options.UsableThreads, NewSums, (split, sums) =>
        {
            var backs = fromEnd.Over(last - splits[split], back);
            foreach (var first in fromStart.Over(splits[split], front))
            {
                options.Cancellation.ThrowIfCancellationRequested();
                foreach (var second in backs)
                    add(sums, first, second, IsMirrored(matrix) && 2 * splits[split] < last ? 2 : 1);
            }
            options.Reached((double)Interlocked.Increment(ref done) / splits.Count);
        });
        return ofThreads.Aggregate((a, b) => [.. a.Zip(b, (x, y) => x + y)]);

        long[] NewSums()
        {
            var sums = LargeMemory.Allocate<long>(sumCount);
            Array.Clear(sums);
            ofThreads.Add(sums);
            return sums;
        }
    }

    private static long PairsWithin<TScore>(Tally<TScore, long> first, Tally<TScore, long> second, TScore limit)
        where TScore : struct, IAdditionOperators<TScore, TScore, TScore>, IComparisonOperators<TScore, TScore, bool>
    {
        unchecked
        {
            ReadOnlySpan<TScore> falling = first.Scores, rising = second.Scores;
            ReadOnlySpan<long> fallingCounts = first.Counts, risingCounts = second.Counts;
            long pairs = 0, partners = 0;
            int i = falling.Length - 1;
            // Written without branches: which pointer moves is as good as random.
            for (int j = 0; i >= 0 && j < rising.Length;)
            {
                int fits = falling[i] + rising[j] <= limit ? 1 : 0;
                pairs += fallingCounts[i] * partners & (fits - 1L);
                partners += risingCounts[j] & -(long)fits;
                (i, j) = (i - 1 + fits, j + fits);
            }
            for (; i >= 0; i--)
                pairs += fallingCounts[i] * partners;
            return pairs;
        }
    }
}
