namespace AdjacentProducts;

/// <summary>
/// Orders of 1..n that start with 1 and end with n, by their <i>deficit</i>: how much less the pairwise cost is than
/// that of the rising order. Between those ends stands such an order of the m = n − 2 other values. It keeps its
/// deficit, and gains m² − 1 if it is reversed. docs/naturals.md shows which deficits that reaches.
/// </summary>
internal static class Nesting
{
    /// <summary>The innermost order has this many values, or one more.</summary>
    public const int FewestValues = 10;

    /// <summary>The deficits that are reached start here, and run on without a gap.</summary>
    public const int LeastDeficit = 6;

    /// <summary>Where they end for <see cref="FewestValues"/>.</summary>
    public const int GreatestDeficitOfFewest = 116;

    /// <summary>1·2 + 2·3 + … + (n − 1)·n.</summary>
    public static BigInteger RisingSum(BigInteger n) => (n - 1) * n * (n + 1) / 3;

    /// <summary>An order with a deficit that is reached, built from its ends inwards. O(n).</summary>
    public static int[] Order(int n, long deficit)
    {
        int[] order = LargeMemory.Allocate<int>(n);
        var inside = order.AsSpan();
        int least = 1;
        bool isReversed = false;
        while (inside.Length - 2 >= FewestValues)
        {
            int greatest = least + inside.Length - 1;
            inside[0] = isReversed ? greatest : least;
            inside[^1] = isReversed ? least : greatest;
            inside = inside[1..^1];
            least++;

            long gain = (long)inside.Length * inside.Length - 1;
            if (deficit - gain >= LeastDeficit)
            {
                deficit -= gain;
                isReversed = !isReversed;
            }
        }

        int[] innermost = Innermost(inside.Length, (int)deficit);
        for (int place = 0; place < inside.Length; place++)
            inside[place] = innermost[place] + least - 1;
        if (isReversed)
            inside.Reverse();
        return order;
    }

    /// <summary>The first order of a few sorted values whose chain has this sum, if there is one.</summary>
    public static int[]? ChainWithSum(int left, int[] sorted, int right, int sum)
    {
        int least = Completions.Bound<int>(sorted, left, right, Extreme.Min);
        int greatest = Completions.Bound<int>(sorted, left, right, Extreme.Max);
        if (sum < least || sum > greatest)
            return null;
        if (sorted.Length == 0)
            return [];

        var choices = new Choices<int>(sorted);
        while (choices.MoveNext())
        {
            if (ChainWithSum(choices.Value, choices.Rest, right, sum - left * choices.Value) is { } rest)
                return [choices.Value, .. rest];
        }
        return null;
    }

    private static int[] Innermost(int n, int deficit)
    {
        int[] between = ChainWithSum(1, [.. Enumerable.Range(2, n - 2)], n, (int)RisingSum(n) - deficit)
            ?? throw new ArgumentOutOfRangeException(nameof(deficit));
        return [1, .. between, n];
    }
}
