namespace AdjacentProducts;

/// <summary>Operations on numbered bundles, which have no place in memory yet. Each bundle is written once.</summary>
internal sealed class BundleProgram
{
    /// <summary>The bundle that every sweep begins with: the single entry 1.</summary>
    public const int One = 0;

    public List<Operation> Operations { get; } = [];

    /// <summary>For one operation after another, the bundles that it reads and then those that it writes.</summary>
    public List<int> Operands { get; } = [];

    /// <summary>The entries in each bundle.</summary>
    public List<int> Lengths { get; } = [1];

    /// <summary>
    /// Appends an operation, and returns the first of the bundles that it writes. The others follow on.
    /// </summary>
    public int Add(Operation operation, ReadOnlySpan<int> read, ReadOnlySpan<int> writtenLengths)
    {
        int first = Lengths.Count;
        Operations.Add(operation);
        Operands.AddRange(read);
        foreach (int length in writtenLengths)
        {
            Operands.Add(Lengths.Count);
            Lengths.Add(length);
        }
        return first;
    }
}
