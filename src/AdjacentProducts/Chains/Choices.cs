namespace AdjacentProducts;

/// <summary>
/// Walks the distinct values that could be placed next, each with the sorted values that would remain. O(n) in all.
/// </summary>
internal struct Choices<T>(T[] sorted) where T : INumber<T>
{
    private int index;

    /// <summary>The values left after taking <see cref="Value"/>. The next move overwrites them.</summary>
    public T[] Rest { get; } = sorted[1..];

    public readonly T Value => sorted[index];

    /// <summary>How many of the values equal <see cref="Value"/>.</summary>
    public int Copies { get; private set; }

    public bool MoveNext()
    {
        int next = index + Copies;
        if (next == sorted.Length)
            return false;
        for (; index < next; index++)
            Rest[index] = sorted[index];

        Copies = 1;
        while (index + Copies < sorted.Length && sorted[index + Copies] == Value)
            Copies++;
        return true;
    }
}
