namespace AdjacentProducts;

/// <summary>
/// The subsets of the inner nodes in layers by their visits, each layer in counting order. Adding a node keeps that
/// order and taking complements reverses it, so only the mirror needs indices.
/// </summary>
internal sealed class InnerLayers
{
    private readonly SweepShape shape;
    private readonly SubsetTable table;
    private readonly int[][] subsets;

    // By layer, then by inner node; the last place stands for all other nodes.
    private readonly int[][] lengths;
    private readonly int[]?[][] imageOrders;

    public InnerLayers(SweepShape shape)
    {
        this.shape = shape;
        table = new(shape, 0, shape.InnerNodes);
        subsets = [.. Enumerable.Range(0, table.Count)
            .GroupBy(subset => table.Visits[subset], (_, layer) => layer.ToArray())];
        Masks = Array.ConvertAll(subsets, layer => Array.ConvertAll(layer, subset => table.Masks[subset]));
        lengths = new int[Count][];
        imageOrders = new int[Count][][];
        for (int layer = 0; layer < Count; layer++)
        {
            var nodes = Enumerable.Range(0, shape.InnerNodes + 1);
            lengths[layer] = [.. nodes.Select(node => Stepping(layer, node).Length)];
            imageOrders[layer] = new int[shape.InnerNodes + 1][];
        }
    }

    public int Count => subsets.Length;

    /// <summary>The inner nodes.</summary>
    public ulong Nodes => (1UL << shape.InnerNodes) - 1;

    /// <summary>By layer, then by subset.</summary>
    public NodeMasks[][] Masks { get; }

    /// <summary>How many subsets of a layer can step to a node.</summary>
    public int Length(int layer, int node) => lengths[layer][Math.Min(node, shape.InnerNodes)];

    /// <summary>
    /// For each subset that can step to a node, the place of its image among those that can step to the node's.
    /// </summary>
    public int[] ImageOrder(int layer, int node) =>
        imageOrders[layer][Math.Min(node, shape.InnerNodes)] ??= FindImages(layer, node);

    private int[] FindImages(int layer, int node)
    {
        int[] images = Stepping(layer, node < shape.InnerNodes ? shape.Mirror[node] : node);
        return Array.ConvertAll(Stepping(layer, node), subset => Array.BinarySearch(images, table.Images[subset]));
    }

    private int[] Stepping(int layer, int node) => node < shape.InnerNodes
        ? Array.FindAll(subsets[layer], subset => (table.Masks[subset].Open >> node & 1) != 0)
        : subsets[layer];
}
