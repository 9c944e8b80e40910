using System.Runtime.CompilerServices;

namespace AdjacentProducts;

/// <summary>Receives an order from its ends inwards. Each use is a struct, and pays only for what it reads.</summary>
internal interface IPlacer
{
    void Place(Side side, int rank, PlacementRule rule);
}

/// <summary>
/// The optimal chain between any boundaries a ≤ b, in O(n) from sorted values. docs/method.md has the proofs.
/// A boundary ranks just below the values equal to it, and of two equal boundaries the right one is the lower.
/// </summary>
internal static class Construction
{
    /// <summary>Places the values of rank <paramref name="first"/> and above.</summary>
    public static void Run<T, TSorted, TPlacer>(
        TSorted sorted, int first, T left, T right, Extreme extreme, ref TPlacer placer)
        where T : INumber<T>
        where TSorted : ISortedValues<T>, allows ref struct
        where TPlacer : IPlacer, allows ref struct
    {
        var lower = left < right ? Side.Left : Side.Right;
        var (a, b) = lower == Side.Left ? (left, right) : (right, left);
        int rankOfA = FirstNotBelow(sorted, first, a);
        int rankOfB = FirstNotBelow(sorted, rankOfA, b);
        var ranks = new Ranks(first, rankOfA, rankOfB, sorted.Count);
        if (extreme == Extreme.Max)
            Maximize(ranks, lower, ref placer);
        else
            Minimize(ranks, lower, StartsBesideLower(sorted, ranks, a, b), ref placer);
    }

    /// <summary>A valley of the values below a, a climb to b, and a hill of the values above it.</summary>
    private static void Maximize<TPlacer>(Ranks ranks, Side lower, ref TPlacer placer)
        where TPlacer : IPlacer, allows ref struct
    {
        for (int rank = ranks.OfA - 2; rank >= ranks.First; rank -= 2)
            placer.Place(lower, rank, PlacementRule.DownTheValley);
        for (int rank = ranks.First + (ranks.Below + 1) % 2; rank < ranks.OfA; rank += 2)
            placer.Place(lower, rank, PlacementRule.LeastBesideLower);
        for (int rank = ranks.OfA; rank < ranks.OfB; rank++)
            placer.Place(lower, rank, PlacementRule.LeastBesideLower);
        for (int rank = ranks.OfB; rank < ranks.End; rank++)
        {
            placer.Place(lower, rank, PlacementRule.LeastBesideLower);
            lower = Other(lower);
        }
    }

    /// <summary>Whether the minimum starts beside a with a great value, or else beside b with a small one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool StartsBesideLower<T, TSorted>(TSorted sorted, Ranks ranks, T a, T b)
        where T : INumber<T>
        where TSorted : ISortedValues<T>, allows ref struct
    {
        if (ranks.Below != ranks.Above)
            return ranks.Below < ranks.Above;
        if (ranks.Below == 0 || ranks.OfA == ranks.OfB)
            return true;
        T costBesideA = (a - sorted[ranks.OfA - 1]) * (b - sorted[ranks.OfB - 1]);
        T costBesideB = (sorted[ranks.OfA] - a) * (sorted[ranks.OfB] - b);
        return costBesideA <= costBesideB;
    }

    /// <summary>A zigzag of the values outside the boundaries, and then the greatest and least in turn.</summary>
    private static void Minimize<TPlacer>(Ranks ranks, Side lower, bool besideLower, ref TPlacer placer)
        where TPlacer : IPlacer, allows ref struct
    {
        int depth = Math.Min(ranks.Below, ranks.Above);
        var side = besideLower ? lower : Other(lower);
        bool takeGreat = besideLower;
        for (int step = 0; step < 2 * depth; step++)
        {
            int fromExtreme = step < depth ? depth - 1 - step : step - depth;
            int rank = takeGreat ? ranks.End - 1 - fromExtreme : ranks.First + fromExtreme;
            placer.Place(side, rank, PlacementRule.Zigzag);
            takeGreat = !takeGreat;
        }

        int least = ranks.First + depth;
        int greatest = ranks.End - 1 - depth;
        int atLower = depth > 0 && besideLower ? HeightOfValue(least - 1) : HeightOfBoundary(ranks.OfA);
        int atHigher = depth > 0 && !besideLower ? HeightOfValue(greatest + 1) : HeightOfBoundary(ranks.OfB);
        Alternate(least, greatest, lower, atLower, atHigher, besideLower, ref placer);
    }

    private static void Alternate<TPlacer>(
        int least, int greatest, Side lower, int atLower, int atHigher, bool takeGreatest, ref TPlacer placer)
        where TPlacer : IPlacer, allows ref struct
    {
        unchecked
        {
            while (least <= greatest)
            {
                if (takeGreatest)
                {
                    atLower = HeightOfValue(greatest);
                    placer.Place(lower, greatest--, PlacementRule.GreatestBesideLower);
                }
                else
                {
                    atHigher = HeightOfValue(least);
                    placer.Place(Other(lower), least++, PlacementRule.LeastBesideHigher);
                }
                if (atLower > atHigher)
                {
                    lower = Other(lower);
                    (atLower, atHigher) = (atHigher, atLower);
                }
                takeGreatest = !takeGreatest;
            }
        }
    }

    // A height is a doubled rank, so that a boundary fits between two values.
    private static int HeightOfValue(int rank) => unchecked(2 * rank + 1);

    private static int HeightOfBoundary(int rank) => 2 * rank;

    private static Side Other(Side side) => side ^ Side.Right;

    private static int FirstNotBelow<T, TSorted>(TSorted sorted, int from, T value)
        where T : INumber<T>
        where TSorted : ISortedValues<T>, allows ref struct
    {
        int to = sorted.Count;
        while (from < to)
        {
            int middle = (from + to) >> 1;
            if (sorted[middle] < value)
                from = middle + 1;
            else
                to = middle;
        }
        return from;
    }

    /// <summary>
    /// The ranks to place, from <c>First</c> to before <c>End</c>, and where a and b fall among them.
    /// </summary>
    private readonly record struct Ranks(int First, int OfA, int OfB, int End)
    {
        public int Below => unchecked(OfA - First);

        public int Above => unchecked(End - OfB);
    }
}
