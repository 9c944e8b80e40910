namespace AdjacentProducts;

/// <summary>
/// Counts paths whose scores lie far apart: the same recursion over (subset, last node) as the dense kernel, to full depth,
/// on sorted lists of the scores that occur. Time and memory follow the number of distinct scores, at most n!.
/// </summary>
internal static class SparseCounter
{
    private const int Probes = 4096;

    public static CountingMethod Plan(WeightMatrix matrix, int threads)
    {
        var (layers, paths) = (matrix.Layers(), matrix.PathsPerSubset());
        double distinct = DistinctScores(matrix), entries = 0, widest = 0;
        for (int visits = 1; visits <= matrix.Length; visits++)
        {
            var (subsets, present, _) = layers[visits];
            // Shorter paths have fewer distinct scores, by about the cube of their length.
            double read = subsets * Math.Min(paths[visits], present * Math.Max(1, distinct * Math.Pow((double)visits / matrix.Length, 3)));
            entries += (read + 40 * subsets) * Math.Max(1, layers[visits].Open);
            widest = Math.Max(widest, read);
        }
        var (nanoseconds, bytes) = WidthCosts(matrix);
        var effort = new Effort(2e-9 * nanoseconds * entries / Math.Min(threads, 1.7), 3 * bytes * widest);
        return new(effort, options => (matrix.Bits, matrix.Paths <= long.MaxValue) switch
        {
            ( <= 64, true) => Count<long, long>(matrix, entries, options),
            ( <= 192, true) => Count<Int192, long>(matrix, entries, options),
            ( <= 64, false) => Count<long, BigInteger>(matrix, entries, options),
            _ => Count<BigInteger, BigInteger>(matrix, entries, options),
        });
    }

    /// <summary>The time to merge one entry, and its size, in the types that this matrix needs.</summary>
    public static (double Nanoseconds, double Bytes) WidthCosts(WeightMatrix matrix) => (matrix.Bits, matrix.Paths <= long.MaxValue) switch
    {
        ( <= 64, true) => (25, 16),
        ( <= 192, true) => (75, 32),
        var (bits, _) => (250 + bits / 4.0, 100 + (bits + matrix.Paths.GetBitLength()) / 8.0),
    };

    // The least of the hard bounds and Chao's estimate from how often a fixed sample repeats itself, with room to spare.
    private static double DistinctScores(WeightMatrix matrix)
    {
        double patterns = matrix.Nodes * matrix.Nodes;
        for (int a = 0; a < matrix.Nodes; a++)
            patterns *= matrix.Sizes[..a].Aggregate(1.0, (product, size) => product * (2 * Math.Min(size, matrix.Sizes[a]) + 1));
        double bound = Math.Min(patterns, (double)BigInteger.Min(matrix.Span, matrix.Paths));
        if (bound < 16 * Probes || matrix.Length > 64)
            return bound;
        var seen = Sampler.Scores(matrix.Objective, Probes, 0, new() { Threads = 1 });
        double once = seen.Counts.Count(1), twice = seen.Counts.Count(2);
        return twice < 4 ? bound : Math.Min(bound, 4 * (seen.Length + once * once / (2 * twice)));
    }

    private static Tally<TScore, TCount> Count<TScore, TCount>(WeightMatrix matrix, double expectedEntries, WorkOptions options)
        where TScore : struct, IAdditionOperators<TScore, TScore, TScore>, IComparisonOperators<TScore, TScore, bool>
        where TCount : struct, INumber<TCount>
    {
        var weights = new NarrowWeights<TScore>(matrix);
        var queues = Array.ConvertAll(weights.Start, start => new Queue<Tally<TScore, TCount>>([new([start], [TCount.One], 1)]));
        double held = 0, merged = 0, bytes = WidthCosts(matrix).Bytes;
        for (var subset = new Subset(matrix.Sizes); subset.MoveNext();)
        {
            var ending = Subset.NodesOf(subset.Present).Select(node => (Node: node, Tally: queues[node].Dequeue())).ToArray();
            long length = ending.Sum(entry => (long)entry.Tally.Length);
            if (subset.Open == 0)
                return Extend(weights.End);
            foreach (int node in Subset.NodesOf(subset.Open))
                queues[node].Enqueue(Extend(weights.Edge[node]));
            held -= length;

            Tally<TScore, TCount> Extend(TScore[] row)
            {
                // The estimate of distinct scores can be low, so the limit is also kept as the lists grow.
                if ((held + length) * bytes > options.MaxMemory || length > Array.MaxLength)
                    throw new TooMuchWorkException($"The distinct costs outgrew the memory limit of {Effort.Size(options.MaxMemory)}.");
                var tally = TallyMerge<TScore, TCount>.Of(Array.ConvertAll(ending, entry => (entry.Tally, row[entry.Node])), options.UsableThreads, options.Cancellation);
                held += tally.Length;
                options.Reached((merged += length + 40) / expectedEntries);
                return tally;
            }
        }
        throw new InvalidOperationException("The full subset was never reached.");
    }
}
