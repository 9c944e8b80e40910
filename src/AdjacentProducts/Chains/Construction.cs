namespace AdjacentProducts;

/// <summary>Receives an order from its ends inwards. Each use is a struct, so it pays only for what it looks at.</summary>
internal interface IPlacer
{
    void Place(Side side, int rank, PlacementRule rule);
}

/// <summary>
/// The optimal chain between any two boundaries, in O(n) from sorted values. docs/method.md proves both constructions.
/// A boundary ranks just below the values equal to it, and of two equal boundaries the right one is the lower.
/// </summary>
internal static class Construction
{
    /// <summary>Places the values of rank <paramref name="first"/> and above.</summary>
    public static void Run<T, TSorted, TPlacer>(TSorted sorted, int first, T left, T right, Extreme extreme, ref TPlacer placer)
        where T : INumber<T>
        where TSorted : ISortedValues<T>, allows ref struct
        where TPlacer : IPlacer, allows ref struct
    {
        var (lower, a, b) = left < right ? (Side.Left, left, right) : (Side.Right, right, left);
        int end = sorted.Count, rankOfA = FirstNotBelow(sorted, first, a), rankOfB = FirstNotBelow(sorted, rankOfA, b);
        if (extreme == Extreme.Max)
        {
            Maximize(first, rankOfA, rankOfB, end, lower, ref placer);
            return;
        }

        int below = rankOfA - first, above = end - rankOfB, depth = Math.Min(below, above);
        bool fromLower = below <= above;
        if (below == above && depth > 0 && rankOfA < rankOfB)
            fromLower = (a - sorted[rankOfA - 1]) * (b - sorted[rankOfB - 1]) <= (sorted[rankOfA] - a) * (sorted[rankOfB] - b);
        for (int step = 0; step < 2 * depth; step++)
        {
            int level = step < depth ? depth - 1 - step : step - depth;
            placer.Place(fromLower ? lower : Other(lower), step % 2 == 0 == fromLower ? end - 1 - level : first + level, PlacementRule.Zigzag);
        }
        // Ranks are doubled here, so that a boundary fits between two values.
        int atLower = depth > 0 && fromLower ? 2 * (first + depth) - 1 : 2 * rankOfA;
        int atOther = depth > 0 && !fromLower ? 2 * (end - depth) + 1 : 2 * rankOfB;
        Alternate(first + depth, end - depth - 1, lower, atLower, atOther, fromLower, ref placer);
    }

    private static void Maximize<TPlacer>(int first, int rankOfA, int rankOfB, int end, Side lower, ref TPlacer placer)
        where TPlacer : IPlacer, allows ref struct
    {
        for (int rank = rankOfA - 2; rank >= first; rank -= 2)
            placer.Place(lower, rank, PlacementRule.DownTheValley);
        for (int rank = first + (rankOfA - first + 1) % 2; rank < rankOfA; rank += 2)
            placer.Place(lower, rank, PlacementRule.LeastBesideLower);
        for (int rank = rankOfA; rank < rankOfB; rank++)
            placer.Place(lower, rank, PlacementRule.LeastBesideLower);
        for (int rank = rankOfB; rank < end; rank++, lower = Other(lower))
            placer.Place(lower, rank, PlacementRule.LeastBesideLower);
    }

    private static void Alternate<TPlacer>(int least, int greatest, Side lower, int atLower, int atHigher, bool takeGreatest, ref TPlacer placer)
        where TPlacer : IPlacer, allows ref struct
    {
        unchecked
        {
            for (; least <= greatest; takeGreatest = !takeGreatest)
            {
                if (takeGreatest)
                {
                    atLower = 2 * greatest + 1;
                    placer.Place(lower, greatest--, PlacementRule.GreatestBesideLower);
                }
                else
                {
                    atHigher = 2 * least + 1;
                    placer.Place(Other(lower), least++, PlacementRule.LeastBesideHigher);
                }
                if (atLower > atHigher)
                    (lower, atLower, atHigher) = (Other(lower), atHigher, atLower);
            }
        }
    }

    private static Side Other(Side side) => side ^ Side.Right;

    private static int FirstNotBelow<T, TSorted>(TSorted sorted, int from, T value)
        where T : INumber<T>
        where TSorted : ISortedValues<T>, allows ref struct
    {
        for (int to = sorted.Count; from < to;)
        {
            int middle = (from + to) >> 1;
            (from, to) = sorted[middle] < value ? (middle + 1, to) : (from, middle);
        }
        return from;
    }
}
