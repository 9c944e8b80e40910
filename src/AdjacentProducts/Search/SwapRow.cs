using System.Runtime.CompilerServices;

namespace AdjacentProducts;

/// <summary>Two places of a <see cref="SwapRow"/>, the earlier one first.</summary>
internal readonly record struct Swap(int A, int B)
{
    public static Swap Of(int place, int other) => new(Math.Min(place, other), Math.Max(place, other));

    /// <summary>Whether the two swaps share no link, so that their changes add up.</summary>
    public bool IsApartFrom(Swap other) => other.IsApartFrom(A) && other.IsApartFrom(B);

    private bool IsApartFrom(int place) => Math.Abs(place - A) > 1 && Math.Abs(place - B) > 1;
}

/// <summary>
/// An order in doubles, in which a swap and its change of the total take O(1). Places count from 1, between two
/// boundaries. A ring's first value stays, and is both of them.
/// </summary>
internal sealed class SwapRow
{
    /// <summary>Levels are cut to this many bits, so that a sum of products stays within a double's range.</summary>
    private const int MostBits = 400;

    private readonly int droppedBits;
    private readonly double[] row;
    private readonly int[] kindOfRank;
    private readonly int[] rankAt;
    private readonly int[] placeOf;

    public SwapRow(IntegerChain chain, int[] kinds)
    {
        droppedBits = (int)Math.Max(0, chain.Bits / 2 - MostBits);
        First = chain.IsRing ? 2 : 1;
        Movable = chain.Count + 1 - First;
        var right = chain.IsRing ? chain.Levels[kinds[0]] : chain.Right;
        row = [Steering(chain.Left), .. kinds.Select(kind => Steering(chain.Levels[kind])), Steering(right)];
        placeOf = [.. Enumerable.Range(First, Movable).OrderBy(place => kinds[place - 1])];

        // The value that stays has a rank of its own, after the others.
        kindOfRank = [.. placeOf.Select(place => kinds[place - 1]), kinds[0]];
        rankAt = [.. Enumerable.Repeat(Movable, row.Length)];
        for (int rank = 0; rank < Movable; rank++)
            rankAt[placeOf[rank]] = rank;

        double Steering(BigInteger level) => (double)(level >> droppedBits);
    }

    /// <summary>The first place whose value may move.</summary>
    public int First { get; }

    /// <summary>How many values may move.</summary>
    public int Movable { get; }

    public double LargestSize => row.Max(Math.Abs);

    public int[] Kinds() => [.. rankAt[1..^1].Select(rank => kindOfRank[rank])];

    public int PlaceOf(int rank) => placeOf[rank];

    /// <summary>A difference of totals, on the scale of <see cref="Change"/>.</summary>
    public double ToChange(BigInteger difference) => (double)(difference >> (2 * droppedBits));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Change(Swap swap)
    {
        var (a, b) = swap;
        double outer = row[a - 1] - row[b + 1];
        double inner = b == a + 1 ? 0 : row[a + 1] - row[b - 1];
        return (row[b] - row[a]) * (outer + inner);
    }

    /// <summary>Makes the swap, and returns its change.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Make(Swap swap)
    {
        var (a, b) = swap;
        double change = Change(swap);
        (row[a], row[b]) = (row[b], row[a]);
        (rankAt[a], rankAt[b]) = (rankAt[b], rankAt[a]);
        placeOf[rankAt[a]] = a;
        placeOf[rankAt[b]] = b;
        return change;
    }
}
