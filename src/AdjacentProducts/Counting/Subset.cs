namespace AdjacentProducts;

/// <summary>
/// Counts through the sub-multisets of a path's visits as a number with one digit for each node. A subset comes after all
/// of its own subsets, and the complement of number t is number (last − t).
/// </summary>
internal sealed class Subset(int[] sizes)
{
    private readonly int[] held = new int[sizes.Length];

    public long Number { get; private set; }

    public int Visits { get; private set; }

    /// <summary>The nodes that it holds.</summary>
    public uint Present { get; private set; }

    /// <summary>The nodes that it could hold more of.</summary>
    public uint Open { get; private set; } = uint.MaxValue >> (32 - sizes.Length);

    public int this[int node] => held[node];

    public static IEnumerable<int> NodesOf(uint mask)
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
        for (; held[node] == sizes[node]; held[node++] = 0)
            Visits -= sizes[node];
        uint bit = 1u << node;
        (Number, Visits) = (Number + 1, Visits + 1);
        Present = (Present | bit) & ~(bit - 1);
        Open = (Open | (bit - 1)) & ~(++held[node] == sizes[node] ? bit : 0);
        return true;
    }
}
