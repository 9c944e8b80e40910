namespace AdjacentProducts;

/// <summary>The moves that keep a cost whatever the values are, applied to orders of kinds.</summary>
internal sealed class Symmetry(IntegerChain chain)
{
    private static readonly Comparer<int[]> Lexicographic =
        Comparer<int[]>.Create((a, b) => a.AsSpan().SequenceCompareTo(b));

    /// <summary>The kind that equals the left boundary and so cuts the order into pieces; negative if none.</summary>
    private readonly int cut = chain.Left == chain.Right ? -1 : Array.BinarySearch(chain.Levels, chain.Left);

    public int[] Canonical(int[] order)
    {
        if (chain.IsRing)
            return Least(LeastRotation(order), LeastRotation(Reversed(order)));
        if (chain.Left == chain.Right)
            return Least(order, Reversed(order));
        // Reversing prefixes can put the closed pieces in any order and turn each either way.
        var pieces = ClosedPieces(order).Select(piece => Least(piece, Turned(piece))).Order(Lexicographic);
        return [.. pieces.SelectMany(piece => piece), .. order.AsSpan(Array.LastIndexOf(order, cut) + 1)];
    }

    public bool IsCanonical(int[] order) => Canonical(order).SequenceEqual(order);

    /// <summary>
    /// False when no canonical order starts like this, given that one may start with all but its last.
    /// </summary>
    public bool MayStart(int[] start) => (!chain.IsRing && start[^1] != cut) || RuledOutAfter(start) is null;

    /// <summary>
    /// The fewest places at the start of an order that show it not to be canonical, if some plainly do.
    /// </summary>
    public int? RuledOutAfter(int[] start)
    {
        if (chain.IsRing)
            return start[0] == 0 ? LesserRotationAfter(start) : 1;
        int places = 0;
        int[] previous = [];
        foreach (int[] piece in ClosedPieces(start))
        {
            places += piece.Length;
            if (IsLess(piece, previous) || IsLess(Turned(piece), piece))
                return places;
            previous = piece;
        }
        return null;
    }

    /// <summary>The stretches that end in the cutting kind.</summary>
    private IEnumerable<int[]> ClosedPieces(int[] order)
    {
        int start = 0;
        for (int place = 0; place < order.Length; place++)
        {
            if (order[place] != cut)
                continue;
            yield return order[start..(place + 1)];
            start = place + 1;
        }
    }

    private static int[] Turned(int[] piece) => [.. Reversed(piece[..^1]), piece[^1]];

    private static int[] Reversed(int[] order) => [.. Enumerable.Reverse(order)];

    private static bool IsLess(int[] a, int[] b) => Lexicographic.Compare(a, b) < 0;

    private static int[] Least(int[] a, int[] b) => IsLess(b, a) ? b : a;

    /// <summary>How many places it takes to see that some rotation of a ring would be less.</summary>
    private static int? LesserRotationAfter(int[] start)
    {
        int period = 1;
        for (int i = 1; i < start.Length; i++)
        {
            if (start[i] < start[i - period])
                return i + 1;
            if (start[i] > start[i - period])
                period = i + 1;
        }
        return null;
    }

    // Two candidate starts are compared until they differ; the loser and all that it matched are ruled out. O(n).
    private static int[] LeastRotation(int[] ring)
    {
        int n = ring.Length;
        int best = 0;
        int rival = 1;
        int matched = 0;
        while (rival < n && matched < n)
        {
            int difference = ring[(best + matched) % n] - ring[(rival + matched) % n];
            if (difference == 0)
            {
                matched++;
                continue;
            }
            if (difference > 0)
            {
                int pastLoser = best + matched + 1;
                best = rival;
                rival = Math.Max(rival + 1, pastLoser);
            }
            else
            {
                rival += matched + 1;
            }
            matched = 0;
        }
        return [.. ring.AsSpan(best), .. ring.AsSpan(0, best)];
    }
}
