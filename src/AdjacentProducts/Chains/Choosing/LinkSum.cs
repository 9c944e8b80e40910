namespace AdjacentProducts;

/// <summary>
/// The sum of row[t]·row[t − lag] over every <paramref name="stride"/>-th place t of a range. It is kept up to date as
/// the row changes and the range slides, in O(1) for each place that changes or that an end passes.
/// </summary>
internal sealed class LinkSum<T>(T[] row, int lag, int stride) where T : INumber<T>
{
    /// <summary>By the remainder of t, so that a range may start anywhere.</summary>
    private readonly T[] sums = [.. Enumerable.Repeat(T.Zero, stride)];
    private int from;
    private int to;

    /// <summary>The sum for t = start, start + stride, … before end. No t is below the lag or past the row.</summary>
    public T Over(int start, int end)
    {
        if (start >= end)
            return T.Zero;
        // An empty range may be put anywhere.
        if (from == to)
            (from, to) = (start, start);
        while (from > start)
        {
            from--;
            Add(from, row[from]);
        }
        for (; to < end; to++)
            Add(to, row[to]);
        for (; from < start; from++)
            Add(from, -row[from]);
        while (to > end)
        {
            to--;
            Add(to, -row[to]);
        }
        return sums[start % stride];
    }

    /// <summary>Takes in that the value at a place has changed by so much.</summary>
    public void Update(int place, T change)
    {
        if (Holds(place))
            Add(place, change);
        int later = place + lag;
        if (Holds(later))
            sums[later % stride] = unchecked(sums[later % stride] + row[later] * change);
    }

    private bool Holds(int place) => from <= place && place < to;

    private void Add(int place, T factor) =>
        sums[place % stride] = unchecked(sums[place % stride] + factor * row[place - lag]);
}
