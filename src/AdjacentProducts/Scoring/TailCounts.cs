namespace AdjacentProducts;

/// <summary>How many orders fall below the observed one, tie with it, and rise above it.</summary>
internal sealed class TailCounts
{
    private readonly long[] bySign = new long[3];

    public long AtMost => bySign[0] + bySign[1];

    public long AtLeast => bySign[1] + bySign[2];

    public long Total => bySign.Sum();

    /// <summary>Counts orders whose excess over the observed one has this sign: −1, 0 or 1.</summary>
    public void Add(int sign, long orders = 1) => bySign[sign + 1] += orders;

    public void Add(TailCounts other)
    {
        for (int i = 0; i < bySign.Length; i++)
            bySign[i] += other.bySign[i];
    }
}
