using System.Globalization;

// The enumeration to beat: the pairwise cost of every order of 1..n, on all cores, printed as adjprod prints it.
// Sums are carried down the recursion, only one of an order and its reverse is visited, and the last three places are unrolled.
int n = int.Parse(args[0], CultureInfo.InvariantCulture);
var ends = from first in Enumerable.Range(1, n) from last in Enumerable.Range(first + 1, n - first) select (First: first, Last: last);
long[] totals = ends.AsParallel().Select(pair =>
{
    var counts = new long[n * n * n];
    Extend(counts, (2u << n) - 2 - (1u << pair.First) - (1u << pair.Last), pair.First, pair.Last, 0);
    return counts;
}).Aggregate((a, b) => [.. a.Zip(b, (x, y) => x + y)]);
Console.Write($"cost,count\n{string.Concat(totals.Index().Where(entry => entry.Item > 0).Select(entry => $"{entry.Index},{2 * entry.Item}\n"))}");

static void Extend(long[] counts, uint unused, int previous, int last, int sum)
{
    if (BitOperations.PopCount(unused) > 3)
    {
        for (uint rest = unused; rest != 0; rest &= rest - 1)
        {
            int next = BitOperations.TrailingZeroCount(rest);
            Extend(counts, unused ^ 1u << next, next, last, sum + previous * next);
        }
        return;
    }
    int a = BitOperations.TrailingZeroCount(unused), b = BitOperations.TrailingZeroCount(unused & (unused - 1)), c = BitOperations.Log2(unused);
    counts[sum + a * (previous + b) + c * (b + last)]++;
    counts[sum + c * (previous + b) + a * (b + last)]++;
    counts[sum + b * (previous + a) + c * (a + last)]++;
    counts[sum + c * (previous + a) + b * (a + last)]++;
    counts[sum + a * (previous + c) + b * (c + last)]++;
    counts[sum + b * (previous + c) + a * (c + last)]++;
}
