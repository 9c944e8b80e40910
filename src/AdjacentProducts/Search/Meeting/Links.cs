namespace AdjacentProducts;

/// <summary>
/// The products that an order's total is the sum of, kept short. Levels are taken from the median, which changes every
/// total by one amount and leaves an outlier's length to its own links.
/// </summary>
internal sealed class Links
{
    /// <summary>Room for the sign, and for adding up the links of 16 values and one more.</summary>
    private const int SpareBits = 7;

    private readonly int count;
    private readonly BigInteger totalLessSum;

    public Links(IntegerChain chain)
    {
        count = chain.Count;
        var median = chain.Sorted<BigInteger>()[count / 2];
        var levels = Array.ConvertAll(chain.Levels, level => level - median);
        ToLeft = Array.ConvertAll(levels, level => level * (chain.Left - median));
        ToRight = Array.ConvertAll(levels, level => level * (chain.Right - median));
        Between = Array.ConvertAll(levels, a => Array.ConvertAll(levels, b => a * b));
        // A value without a copy is never its own neighbour.
        foreach (int kind in Enumerable.Range(0, levels.Length).Where(kind => chain.Kinds.Sizes[kind] == 1))
            Between[kind][kind] = 0;
        Bits = Between.Append(ToLeft).Append(ToRight).Max(row => row.Max(link => link.GetBitLength())) + SpareBits;

        int[] rising = [.. chain.Kinds.OfIndex.Order()];
        int[] inner = chain.IsRing ? rising[1..] : rising;
        var sum = ToLeft[inner[0]] + ToRight[inner[^1]];
        foreach (var (first, second) in inner.Zip(inner.Skip(1)))
            sum += Between[first][second];
        totalLessSum = chain.TotalOf(rising) - sum;
    }

    /// <summary>By kind. The boundaries of a ring are its least value.</summary>
    public BigInteger[] ToLeft { get; }

    public BigInteger[] ToRight { get; }

    public BigInteger[][] Between { get; }

    /// <summary>Bits enough for any sum of links, with its sign.</summary>
    public long Bits { get; }

    /// <summary>With so many bits dropped from each link, every order with a greater total has a greater sum.</summary>
    public BigInteger FloorFor(BigInteger total, int droppedBits)
    {
        // Each of the n + 1 links is rounded down by less than 1.
        int rounding = droppedBits > 0 ? count + 1 : 0;
        return ((total - totalLessSum) >> droppedBits) - rounding;
    }

    /// <summary>With so many bits dropped from each link, every order with a lesser total has a lesser sum.</summary>
    public BigInteger CeilingFor(BigInteger total, int droppedBits) => ((total - totalLessSum - 1) >> droppedBits) + 1;
}
