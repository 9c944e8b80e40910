namespace AdjacentProducts;

/// <summary>An order of a series: a value of kind <c>Kinds[i]</c> is at <c>Places[i]</c>.</summary>
/// <param name="Kinds">Kinds of value.</param>
/// <param name="Places">Their places.</param>
/// <param name="IsSparse">Whether values of the median's kind are left out. They fill the other places.</param>
internal sealed record LagOrder(long[] Kinds, int[] Places, bool IsSparse = false)
{
    public const int Hole = -1;

    public static LagOrder Observed(IntegerSeries series) =>
        new(Array.ConvertAll(series.Kinds.OfIndex, kind => (long)kind), series.Places);

    /// <summary>Writes the kind at every place, or <see cref="Hole"/>.</summary>
    public void Spell(IntegerSeries series, int[] kindAt)
    {
        Array.Fill(kindAt, series.MedianKind);
        foreach (int hole in series.Series.Holes)
            kindAt[hole] = Hole;
        for (int i = 0; i < Kinds.Length; i++)
            kindAt[Places[i]] = (int)Kinds[i];
    }
}

/// <summary>A stream of orders. They come in blocks, and a block does not depend on what came before it.</summary>
internal interface ILagOrders
{
    void Restart(int block);

    /// <summary>The next order, which holds until the next call.</summary>
    LagOrder Next();
}

/// <summary>Random orders.</summary>
internal sealed class ShuffledOrders : ILagOrders
{
    private readonly Shuffler shuffler;
    private readonly LagOrder order;
    private readonly long seed;

    public ShuffledOrders(LagOrder observed, long seed)
    {
        this.seed = seed;
        shuffler = new(observed.Kinds);
        order = observed with { Kinds = shuffler.Order };
    }

    public void Restart(int block) => shuffler.Restart(seed, block);

    public LagOrder Next()
    {
        shuffler.Shuffle();
        return order;
    }
}

/// <summary>Random orders of a series that is mostly one value. Only the others are placed.</summary>
internal sealed class ScatteredOrders : ILagOrders
{
    private readonly IntegerSeries series;
    private readonly LagOrder order;
    private readonly bool[] isTaken;
    private readonly long seed;
    private SplitMix random;

    public ScatteredOrders(IntegerSeries series, long seed)
    {
        this.series = series;
        this.seed = seed;
        long[] rare = [.. series.Kinds.OfIndex.Where(kind => kind != series.MedianKind).Select(kind => (long)kind)];
        order = new(rare, new int[rare.Length], IsSparse: true);
        isTaken = new bool[series.Series.Length];
    }

    public void Restart(int block) => random = new(seed, block);

    public LagOrder Next()
    {
        foreach (ref int place in order.Places.AsSpan())
        {
            do
                place = DrawPlace();
            while (isTaken[place]);
            isTaken[place] = true;
        }
        foreach (int place in order.Places)
            isTaken[place] = false;
        return order;
    }

    private int DrawPlace()
    {
        int index = random.Below(series.Count);
        return series.Series.Holes.IsEmpty ? index : series.Places[index];
    }
}

/// <summary>Every order that differs, once and in one block. Each stands for equally many of the n! orders.</summary>
internal sealed class AllOrders(LagOrder observed) : ILagOrders
{
    private readonly LagOrder order = observed with { Kinds = [.. observed.Kinds] };

    /// <summary>How many there are; infinite when that is beyond an <see cref="int"/>.</summary>
    public static double Count(Kinds kinds)
    {
        long orders = 1;
        int placed = 0;
        foreach (int size in kinds.Sizes.OrderDescending())
        {
            for (int copy = 1; copy <= size; copy++)
            {
                placed++;
                orders = orders * placed / copy;
                if (orders > int.MaxValue)
                    return double.PositiveInfinity;
            }
        }
        return orders;
    }

    public void Restart(int block)
    {
    }

    /// <summary>The next order in a dictionary's sense; after the last comes the first.</summary>
    public LagOrder Next()
    {
        var kinds = order.Kinds.AsSpan();
        int tail = kinds.Length - 1;
        while (tail > 0 && kinds[tail - 1] >= kinds[tail])
            tail--;
        kinds[tail..].Reverse();
        if (tail == 0)
            return order;

        int greater = tail;
        while (kinds[greater] <= kinds[tail - 1])
            greater++;
        (kinds[tail - 1], kinds[greater]) = (kinds[greater], kinds[tail - 1]);
        return order;
    }
}
