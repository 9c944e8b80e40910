namespace AdjacentProducts;

/// <summary>
/// Lists distinct orders from the best down. The bound of a start is attained by one of its completions, so the queue's
/// head always leads to the next order: no dead end is explored. O(n³) for an order that shares no start with an earlier one.
/// </summary>
internal sealed class BestFirst<T>(IntegerChain chain, Extreme extreme, Symmetry? symmetry, CancellationToken cancellation) where T : INumber<T>
{
    /// <summary>Only skipping equivalent orders can take this many steps without a result.</summary>
    private const long MostIdleSteps = 3_000_000_000, MostQueued = 20_000_000;
    private readonly T[] levels = chain.LevelsAs<T>();
    private readonly T sign = extreme == Extreme.Min ? T.One : -T.One;

    // Of equal bounds the newest comes first, which makes ties a depth-first walk in lexicographic order.
    private PriorityQueue<Node?, (T Bound, long Age)> queue = new();
    private long age;

    /// <param name="count">How many orders are wanted, or null for the optimal ones.</param>
    public IEnumerable<Arrangement> Run(int? count)
    {
        var empty = PartialOrder<T>.Empty(chain);
        T Bound(Extreme towards) => sign * (chain.IsRing ? empty.Then(empty.Rest[0], empty.Rest[1..]) : empty).Bound(towards);
        T cutoff = Bound(count is null ? extreme : extreme ^ Extreme.Max);
        queue.Enqueue(null, default);
        for (long idle = 0; count is not 0 && queue.TryDequeue(out var node, out var priority);)
        {
            cancellation.ThrowIfCancellationRequested();
            var kinds = node?.Kinds() ?? [];
            if (kinds.Length < chain.Count)
            {
                idle += Expand(node, kinds, empty, cutoff);
            }
            else if (symmetry is null || symmetry.Canonical(kinds).SequenceEqual(kinds))
            {
                (idle, count) = (0, count - 1);
                yield return chain.Arrange(chain.Kinds.ToIndices(kinds), BigInteger.CreateChecked(sign * priority.Bound));
            }
            if (symmetry is null && count > 0 && queue.Count > 2L * count + 4096)
                cutoff = KeepBest(count.Value);
            if (queue.Count > MostQueued || (symmetry is not null && idle > MostIdleSteps + (long)chain.Count * chain.Count * levels.Length))
                throw new TooMuchWorkException("The search for the next order ran out of its budget. Ask for fewer orders, or list them without regard to symmetry.");
        }
    }

    private long Expand(Node? node, int[] kinds, PartialOrder<T> start, T cutoff)
    {
        int[] left = [.. chain.Kinds.Sizes], longer = [.. kinds, 0];
        foreach (int kind in kinds)
        {
            left[kind]--;
            start = start.Then(levels[kind], []);
        }
        var sorted = new T[chain.Count - kinds.Length];
        for (int kind = 0, at = 0; kind < left.Length; at += left[kind++])
            sorted.AsSpan(at, left[kind]).Fill(levels[kind]);

        long steps = 20L * chain.Count;
        age -= levels.Length;
        for (var choices = new Choices<T>(sorted); choices.MoveNext(); steps += sorted.Length)
        {
            T bound = sign * start.Then(choices.Value, choices.Rest).Bound(extreme);
            if (bound > cutoff)
                continue;
            int kind = longer[^1] = Array.BinarySearch(levels, choices.Value);
            if (symmetry?.MayStart(longer) != false)
                queue.Enqueue(new(node, kind, longer.Length), (bound, age + kind));
        }
        return steps;
    }

    // Each start holds an order as good as its bound, so the best few starts are enough for the best few orders.
    private T KeepBest(int count)
    {
        var kept = queue.UnorderedItems.OrderBy(item => item.Priority).Take(count).ToList();
        queue = new(kept);
        return kept[^1].Priority.Bound;
    }

    private sealed class Node(Node? parent, int kind, int length)
    {
        private readonly Node? parent = parent;
        private readonly int kind = kind, length = length;

        public int[] Kinds()
        {
            var kinds = new int[length];
            for (var node = this; node is not null; node = node.parent)
                kinds[node.length - 1] = node.kind;
            return kinds;
        }
    }
}
