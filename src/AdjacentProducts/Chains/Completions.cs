namespace AdjacentProducts;

/// <summary>The solver as an exact bound: any partial order leaves a chain between two known boundaries.</summary>
internal static class Completions
{
    /// <summary>
    /// The least or greatest sum of a chain of the sorted values. O(n).
    /// The caller picks a <typeparamref name="T"/> wide enough.
    /// </summary>
    public static T Bound<T>(ReadOnlySpan<T> sorted, T left, T right, Extreme extreme) where T : INumber<T>
    {
        var adder = new Adder<T>(sorted, left, right);
        Construction.Run(new Sorted<T>(sorted), 0, left, right, extreme, ref adder);
        return adder.Total;
    }

    /// <summary>The order that attains <see cref="Bound"/>.</summary>
    public static T[] Order<T>(ReadOnlySpan<T> sorted, T left, T right, Extreme extreme) where T : INumber<T>
    {
        var writer = new Writer<T>(sorted);
        Construction.Run(new Sorted<T>(sorted), 0, left, right, extreme, ref writer);
        return writer.Order;
    }

    /// <summary>
    /// Each unordered pair of end values, with the values left between them and the ways to pick the pair from the
    /// positions, in either direction.
    /// </summary>
    public static IEnumerable<(T First, T Last, T[] Inner, long Ways)> BetweenEnds<T>(T[] sorted) where T : INumber<T>
    {
        var runs = sorted.Index()
            .GroupBy(entry => entry.Item, entry => entry.Index)
            .Select(run => (Start: run.First(), Length: (long)run.Count()))
            .ToArray();
        foreach (var (index, low) in runs.Index())
        {
            if (low.Length > 1)
                yield return Ends(low.Start, low.Start + 1, low.Length * (low.Length - 1));
            foreach (var high in runs.Skip(index + 1))
                yield return Ends(low.Start, high.Start, 2 * low.Length * high.Length);
        }

        (T, T, T[], long) Ends(int first, int last, long ways)
        {
            ReadOnlySpan<T> all = sorted;
            T[] inner = [.. all[..first], .. all[(first + 1)..last], .. all[(last + 1)..]];
            return (sorted[first], sorted[last], inner, ways);
        }
    }

    private readonly ref struct Sorted<T>(ReadOnlySpan<T> values) : ISortedValues<T>
    {
        private readonly ReadOnlySpan<T> values = values;

        public int Count => values.Length;

        public T this[int rank] => values[rank];
    }

    private ref struct Writer<T>(ReadOnlySpan<T> values) : IPlacer
    {
        private readonly ReadOnlySpan<T> values = values;
        private EmptyStretch empty = new(values.Length);

        public T[] Order { get; } = new T[values.Length];

        public void Place(Side side, int rank, PlacementRule rule) => Order[empty.Take(side)] = values[rank];
    }

    private ref struct Adder<T>(ReadOnlySpan<T> values, T left, T right) : IPlacer where T : INumber<T>
    {
        private readonly ReadOnlySpan<T> values = values;
        private T sum = T.Zero;

        public readonly T Total => unchecked(sum + left * right);

        public void Place(Side side, int rank, PlacementRule rule)
        {
            var value = values[rank];
            if (side == Side.Left)
            {
                sum = unchecked(sum + left * value);
                left = value;
            }
            else
            {
                sum = unchecked(sum + right * value);
                right = value;
            }
        }
    }
}
