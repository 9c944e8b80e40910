namespace AdjacentProducts;

/// <summary>An order of up to 8 kinds from one end of a chain inwards, and the sum of its links.</summary>
/// <param name="Sum">The sum, with the link to the boundary.</param>
/// <param name="Kinds">Four bits for each place, the innermost lowest.</param>
internal readonly record struct HalfOrder<T>(T Sum, uint Kinds)
{
    public int Innermost => (int)(Kinds & Multiset.KindMask);

    public uint KindsWith(int next) => Kinds << Multiset.BitsPerKind | (uint)next;

    /// <summary>The kinds from the innermost outwards.</summary>
    public int[] Outwards(int length)
    {
        var kinds = new int[length];
        for (int place = 0; place < length; place++)
            kinds[place] = (int)(Kinds >> (Multiset.BitsPerKind * place) & Multiset.KindMask);
        return kinds;
    }
}

/// <summary>The orders that leave one boundary, sorted by their sums. Short ones are kept, long ones rebuilt.</summary>
/// <param name="links">The product of each two kinds.</param>
/// <param name="boundaryLinks">The product of each kind and the boundary.</param>
internal sealed class HalfOrders<T>(T[][] links, T[] boundaryLinks)
    where T : struct, IAdditionOperators<T, T, T>, IComparisonOperators<T, T, bool>
{
    /// <summary>Among 14 values that keeps a quarter of a million orders; one more would keep two million.</summary>
    private const int LongestKept = 5;

    private readonly Dictionary<Multiset, HalfOrder<T>[][]> kept = [];
    private HalfOrder<T>[] unmerged = [];
    private HalfOrder<T>[] merged = [];

    /// <summary>The orders of so many values, in one list for each innermost kind.</summary>
    public HalfOrder<T>[][] Of(Multiset values, int size)
    {
        if (size > LongestKept)
            return Build(values, size);
        if (!kept.TryGetValue(values, out var orders))
        {
            orders = Build(values, size);
            kept.Add(values, orders);
        }
        return orders;
    }

    // Without branches: which run is next is as good as random.
    private static void MergeTwo(ReadOnlySpan<HalfOrder<T>> runs, int middle, Span<HalfOrder<T>> target)
    {
        unchecked
        {
            int first = 0;
            int second = middle;
            while (first < middle && second < runs.Length)
            {
                int takeSecond = runs[second].Sum < runs[first].Sum ? 1 : 0;
                target[first + second - middle] = runs[first + ((second - first) & -takeSecond)];
                first += 1 - takeSecond;
                second += takeSecond;
            }
            var rest = first < middle ? runs[first..middle] : runs[second..];
            rest.CopyTo(target[^rest.Length..]);
        }
    }

    private HalfOrder<T>[][] Build(Multiset values, int size)
    {
        if (size == 1)
            return [.. values.Kinds.Select(kind => new HalfOrder<T>[] { new(boundaryLinks[kind], (uint)kind) })];
        return [.. values.Kinds.Select(kind => Extend(Of(values.Without(kind), size - 1), kind))];
    }

    /// <summary>Puts a kind after the orders of some sorted lists, and merges them.</summary>
    private HalfOrder<T>[] Extend(HalfOrder<T>[][] lists, int kind)
    {
        int count = lists.Sum(list => list.Length);
        if (unmerged.Length < count)
        {
            unmerged = new HalfOrder<T>[count];
            merged = new HalfOrder<T>[count];
        }
        Span<int> starts = stackalloc int[lists.Length + 1];
        for (int run = 0; run < lists.Length; run++)
        {
            var shorter = lists[run];
            var longer = unmerged.AsSpan(starts[run], shorter.Length);
            T link = links[kind][shorter[0].Innermost];
            for (int i = 0; i < shorter.Length; i++)
                longer[i] = new(unchecked(shorter[i].Sum + link), shorter[i].KindsWith(kind));
            starts[run + 1] = starts[run] + shorter.Length;
        }

        for (int width = 1; width < lists.Length; width *= 2)
        {
            for (int run = 0; run < lists.Length; run += 2 * width)
            {
                int start = starts[run];
                int middle = starts[Math.Min(run + width, lists.Length)];
                int end = starts[Math.Min(run + 2 * width, lists.Length)];
                MergeTwo(unmerged.AsSpan(start..end), middle - start, merged.AsSpan(start..end));
            }
            (unmerged, merged) = (merged, unmerged);
        }
        return unmerged[..count];
    }
}
