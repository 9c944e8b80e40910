namespace AdjacentProducts;

/// <summary>The sub-multisets with one number of visits, for estimates.</summary>
/// <param name="Subsets">How many there are.</param>
/// <param name="Present">About how many nodes one of them holds.</param>
/// <param name="Open">About how many nodes it can still take.</param>
internal readonly record struct SubsetLayer(double Subsets, double Present, double Open)
{
    /// <summary>The layers of nodes with these sizes, by their number of visits.</summary>
    public static SubsetLayer[] Of(int[] sizes)
    {
        double length = Math.Max(1, sizes.Sum());
        double[] subsets = [1];
        foreach (int size in sizes)
            subsets = WithNode(subsets, size);
        return [.. subsets.Select((count, visits) => Layer(count, share: visits / length))];

        SubsetLayer Layer(double count, double share) => new(count, Hit(share), Hit(1 - share));

        double Hit(double share) => sizes.Sum(size => 1 - Math.Pow(1 - share, size));
    }

    /// <summary>The cost of stepping on: an entry for each open node, with a term for each present one.</summary>
    public double Total(double perSubset, double perEntry, double perTerm) =>
        Subsets * (perSubset + Open * (perEntry + perTerm * Present));

    private static double[] WithNode(double[] subsets, int size)
    {
        var next = new double[subsets.Length + size];
        double window = 0;
        for (int visits = 0; visits < next.Length; visits++)
        {
            window += subsets.ElementAtOrDefault(visits) - subsets.ElementAtOrDefault(visits - size - 1);
            next[visits] = window;
        }
        return next;
    }
}
