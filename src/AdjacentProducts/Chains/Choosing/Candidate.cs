namespace AdjacentProducts;

/// <summary>
/// A choice of the j least and the k − j greatest of some sorted values, for j = 0, 1, …, k in turn, with the sum of
/// its optimal chain between a ≤ b. A step changes one value, and the sum follows in O(1): the chosen values stand in
/// a row that the optimal order follows but for a few regular runs of links. docs/choosing.md has the formulas.
/// </summary>
internal abstract class Candidate<T> where T : INumber<T>
{
    private readonly T[] sorted;
    private readonly List<LinkSum<T>> linkSums = [];

    protected Candidate(T[] sorted, int count, T a, T b)
    {
        this.sorted = sorted;
        A = a;
        B = b;
        Row = new T[count];
        for (int rank = 0; rank < count; rank++)
        {
            T value = sorted[sorted.Length - count + rank];
            Row[PlaceOf(rank)] = value;
            Tally(value, 1);
        }
    }

    /// <summary>j: how many of the least values are chosen.</summary>
    public int Least { get; private set; }

    /// <summary>How many chosen values are below a.</summary>
    public int Below { get; private set; }

    /// <summary>How many chosen values are above b.</summary>
    public int Above { get; private set; }

    protected T A { get; }

    protected T B { get; }

    protected T[] Row { get; }

    protected int Count => Row.Length;

    public abstract T Sum();

    /// <summary>
    /// Trades the least of the great values for the next small one. Both have rank j among the chosen.
    /// </summary>
    public bool MoveNext()
    {
        if (Least == Count)
            return false;
        int place = PlaceOf(Least);
        T leaving = Row[place];
        T coming = sorted[Least];
        Row[place] = coming;
        Tally(leaving, -1);
        Tally(coming, 1);
        foreach (var sum in linkSums)
            sum.Update(place, coming - leaving);
        Least++;
        return true;
    }

    /// <summary>Where the chosen value of this rank stands in the row.</summary>
    protected abstract int PlaceOf(int rank);

    protected LinkSum<T> Links(int lag, int stride = 1)
    {
        linkSums.Add(new(Row, lag, stride));
        return linkSums[^1];
    }

    private void Tally(T value, int copies)
    {
        if (value < A)
            Below += copies;
        else if (value > B)
            Above += copies;
    }
}

/// <summary>The greatest sum. The row rises, and in the valley and the hill each link skips a value.</summary>
internal sealed class GreatestCandidate<T> : Candidate<T> where T : INumber<T>
{
    private readonly LinkSum<T> rising;
    private readonly LinkSum<T> valley;
    private readonly LinkSum<T> cutForValley;
    private readonly LinkSum<T> hill;
    private readonly LinkSum<T> cutForHill;

    public GreatestCandidate(T[] sorted, int count, T a, T b) : base(sorted, count, a, b)
    {
        rising = Links(lag: 1);
        valley = Links(lag: 2);
        cutForValley = Links(lag: 1);
        hill = Links(lag: 2);
        cutForHill = Links(lag: 1);
    }

    public override T Sum()
    {
        int firstAbove = Count - Above;
        T sum = rising.Over(1, Count);
        sum += valley.Over(2, Below) - cutForValley.Over(2, Below);
        sum += hill.Over(firstAbove + 2, Count) - cutForHill.Over(firstAbove + 1, Count - 1);
        return sum + A * Row[Math.Max(0, Below - 2)] + B * Row[Math.Min(Count - 1, firstAbove + 1)];
    }

    protected override int PlaceOf(int rank) => rank;
}

/// <summary>
/// The least sum with the zigzag beside a, for no more values below a than above b. The row is the greatest, the least,
/// the second greatest and so on. In the zigzag, and once the order grows from b too, some links reach three back.
/// </summary>
internal sealed class LeastCandidate<T> : Candidate<T> where T : INumber<T>
{
    private readonly LinkSum<T> alternating;
    private readonly LinkSum<T> zigzag;
    private readonly LinkSum<T> cutForZigzag;
    private readonly LinkSum<T> sideChanges;
    private readonly LinkSum<T> cutForSideChanges;

    public LeastCandidate(T[] sorted, int count, T a, T b) : base(sorted, count, a, b)
    {
        alternating = Links(lag: 1);
        zigzag = Links(lag: 3, stride: 2);
        cutForZigzag = Links(lag: 1, stride: 2);
        sideChanges = Links(lag: 3, stride: 2);
        cutForSideChanges = Links(lag: 1, stride: 2);
    }

    public override T Sum()
    {
        int zigzagEnd = 2 * Below;
        T sum = alternating.Over(1, Count) + A * Row[Math.Max(0, zigzagEnd - 2)];
        sum += zigzag.Over(3, zigzagEnd) - cutForZigzag.Over(3, zigzagEnd);

        int besideB = Math.Min(2 * Above + 1, 2 * (Count - Above) + 2);
        if (besideB >= Count)
            return sum + B * Row[^1];
        sum += Row[besideB] * (B - Row[besideB - 1]);
        sum += sideChanges.Over(besideB + 2, Count) - cutForSideChanges.Over(besideB + 2, Count);
        bool lastChangesSide = (Count - 1 - besideB) % 2 == 0;
        return sum + Row[^1] * (lastChangesSide ? Row[^2] : Row[^3]);
    }

    protected override int PlaceOf(int rank) => rank < Count / 2 ? 2 * rank + 1 : 2 * (Count - 1 - rank);
}
