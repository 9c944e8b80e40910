namespace AdjacentProducts;

/// <summary>
/// Every sub-multiset of a range of a shape's nodes, by its <see cref="Subset.Number"/>. Masks have the shape's bits.
/// </summary>
internal sealed class SubsetTable
{
    private readonly int firstNode;
    private readonly int[] strides;

    public SubsetTable(SweepShape shape, int firstNode, int endNode)
    {
        this.firstNode = firstNode;
        int[] sizes = shape.Sizes[firstNode..endNode];
        strides = new int[sizes.Length];
        Count = 1;
        for (int digit = 0; digit < sizes.Length; digit++)
        {
            strides[digit] = Count;
            Count *= sizes[digit] + 1;
        }

        Visits = new int[Count];
        Masks = new NodeMasks[Count];
        Images = new int[Count];
        var subset = new Subset(sizes);
        do
        {
            Visits[subset.Number] = subset.Visits;
            Masks[subset.Number] = new((ulong)subset.Present << firstNode, (ulong)subset.Open << firstNode);
            for (int digit = 0; digit < sizes.Length; digit++)
                Images[subset.Number] += subset[digit] * Stride(shape.Mirror[firstNode + digit]);
        }
        while (subset.MoveNext());
    }

    public int Count { get; }

    public int[] Visits { get; }

    public NodeMasks[] Masks { get; }

    /// <summary>The number of each subset's mirror image.</summary>
    public int[] Images { get; }

    /// <summary>What one more visit to a node adds to a subset's number.</summary>
    public int Stride(int node) => strides[node - firstNode];

    public int Complement(int subset) => Count - 1 - subset;
}

/// <param name="Present">The nodes that a subset holds.</param>
/// <param name="Open">The nodes that it could hold more of.</param>
internal readonly record struct NodeMasks(ulong Present, ulong Open);
