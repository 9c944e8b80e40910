namespace AdjacentProducts;

/// <summary>
/// Counts through the sub-multisets of a path's visits as a number with one digit for each node. A subset comes after
/// all of its own subsets, and the complement of number t is number (last − t).
/// </summary>
internal sealed class Subset(int[] sizes)
{
    private readonly int[] held = new int[sizes.Length];

    public long Number { get; private set; }

    public int Visits { get; private set; }

    /// <summary>The nodes that it holds.</summary>
    public uint Present { get; private set; }

    /// <summary>The nodes that it could hold more of.</summary>
    public uint Open { get; private set; } = (uint)((1UL << sizes.Length) - 1);

    public int this[int node] => held[node];

    /// <summary>How many sub-multisets nodes of these sizes have.</summary>
    public static double Count(IEnumerable<int> sizes) => sizes.Aggregate(1.0, (product, size) => product * (size + 1));

    public static IEnumerable<int> NodesOf(ulong mask)
    {
        for (; mask != 0; mask &= mask - 1)
            yield return BitOperations.TrailingZeroCount(mask);
    }

    /// <summary>Moves to the next subset; false after the full one.</summary>
    public bool MoveNext()
    {
        if (Open == 0)
            return false;
        int node = 0;
        while (held[node] == sizes[node])
        {
            Visits -= sizes[node];
            held[node] = 0;
            node++;
        }
        held[node]++;
        Visits++;
        Number++;

        uint bit = 1u << node;
        uint emptied = bit - 1;
        Present = (Present | bit) & ~emptied;
        Open |= emptied;
        if (held[node] == sizes[node])
            Open &= ~bit;
        return true;
    }
}
