namespace AdjacentProducts.Benchmarks;

/// <summary>
/// The enumeration to beat: the pairwise cost of every order of 1..n, on all cores. Sums are carried down the
/// recursion, only one of an order and its reverse is visited, and the last three places are unrolled.
/// </summary>
internal static class Enumeration
{
    private const int UnrolledPlaces = 3;

    /// <summary>Prints the counts as adjprod's CSV does.</summary>
    public static void Print(int n)
    {
        var ends = from first in Enumerable.Range(1, n)
                   from last in Enumerable.Range(first + 1, n - first)
                   select (First: first, Last: last);
        long[] totals = ends.AsParallel()
            .Select(pair => CountBetween(n, pair.First, pair.Last))
            .Aggregate((a, b) => [.. a.Zip(b, (x, y) => x + y)]);
        var rows = totals.Index().Where(entry => entry.Item > 0).Select(entry => $"{entry.Index},{2 * entry.Item}\n");
        Console.Write($"cost,count\n{string.Concat(rows)}");
    }

    private static long[] CountBetween(int n, int first, int last)
    {
        var counts = new long[n * n * n];
        uint oneToN = ((1u << n) - 1) << 1;
        Extend(counts, oneToN ^ (1u << first) ^ (1u << last), first, last, sum: 0);
        return counts;
    }

    private static void Extend(long[] counts, uint unused, int previous, int last, int sum)
    {
        if (BitOperations.PopCount(unused) > UnrolledPlaces)
        {
            for (uint rest = unused; rest != 0; rest &= rest - 1)
            {
                int next = BitOperations.TrailingZeroCount(rest);
                Extend(counts, unused ^ (1u << next), next, last, sum + previous * next);
            }
            return;
        }
        int a = BitOperations.TrailingZeroCount(unused);
        int b = BitOperations.TrailingZeroCount(unused & (unused - 1));
        int c = BitOperations.Log2(unused);
        counts[sum + a * (previous + b) + c * (b + last)]++;
        counts[sum + c * (previous + b) + a * (b + last)]++;
        counts[sum + b * (previous + a) + c * (a + last)]++;
        counts[sum + c * (previous + a) + b * (a + last)]++;
        counts[sum + a * (previous + c) + b * (c + last)]++;
        counts[sum + b * (previous + c) + a * (c + last)]++;
    }
}
