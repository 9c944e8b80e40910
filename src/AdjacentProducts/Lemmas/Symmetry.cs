namespace AdjacentProducts;

/// <summary>The moves that keep a cost whatever the values are, applied to orders of kinds.</summary>
internal sealed class Symmetry(IntegerChain chain)
{
    private static readonly Comparer<int[]> Lexicographic = Comparer<int[]>.Create((a, b) => a.AsSpan().SequenceCompareTo(b));

    /// <summary>The kind that equals the left boundary and so cuts the order into pieces, or a negative number.</summary>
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

    /// <summary>False when no canonical order starts like this.</summary>
    public bool MayStart(ReadOnlySpan<int> prefix)
    {
        if (chain.IsRing)
            return prefix[0] == 0 && StartsLeastRotation(prefix);
        if (prefix[^1] != cut)
            return true;
        int[][] pieces = [.. ClosedPieces(prefix.ToArray()).TakeLast(2)];
        return Lexicographic.Compare(pieces[0], pieces[^1]) <= 0 && Lexicographic.Compare(pieces[^1], Turned(pieces[^1])) <= 0;
    }

    private IEnumerable<int[]> ClosedPieces(int[] order)
    {
        for (int start = 0, end; (end = Array.IndexOf(order, cut, start) + 1) > 0; start = end)
            yield return order[start..end];
    }

    private static int[] Turned(int[] piece) => [.. Reversed(piece[..^1]), piece[^1]];

    private static int[] Reversed(int[] order) => [.. Enumerable.Reverse(order)];

    private static int[] Least(int[] a, int[] b) => Lexicographic.Compare(a, b) <= 0 ? a : b;

    private static bool StartsLeastRotation(ReadOnlySpan<int> prefix)
    {
        for (int i = 1, period = 1; i < prefix.Length; i++)
        {
            if (prefix[i] < prefix[i - period])
                return false;
            if (prefix[i] > prefix[i - period])
                period = i + 1;
        }
        return true;
    }

    // Two candidate starts are compared until they differ; the loser and all that it matched are ruled out. O(n).
    private static int[] LeastRotation(int[] ring)
    {
        int n = ring.Length, best = 0, rival = 1;
        for (int matched = 0; rival < n && matched < n;)
        {
            int difference = ring[(best + matched) % n] - ring[(rival + matched) % n];
            if (difference > 0)
                (best, rival) = (rival, Math.Max(rival + 1, best + matched + 1));
            else if (difference < 0)
                rival += matched + 1;
            matched = difference == 0 ? matched + 1 : 0;
        }
        return [.. ring.AsSpan(best), .. ring.AsSpan(0, best)];
    }
}
