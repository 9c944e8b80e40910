namespace AdjacentProducts;

/// <summary>
/// Finds witnesses for many costs at once. Every flip of an order is a witness for its own cost, known in O(1), so each
/// order on the walk covers n²/2 costs. The walk follows the least cost still open, and leaves one behind when it will not fall.
/// </summary>
internal static class FlipWalk
{
    private const int Patience = 60;

    /// <summary>Covers score s when an order has the total <paramref name="origin"/> + s·step. The chain's totals must fit a long.</summary>
    public static void Cover(IntegerChain chain, int[] start, BigInteger origin, Coverage coverage, StepBudget budget, Action<double> reached)
    {
        long[] levels = chain.LevelsAs<long>();
        long[] inner = Array.ConvertAll(start, kind => levels[kind]);
        long[] row = chain.IsRing ? [.. inner, inner[0]] : [(long)chain.Left, .. inner, (long)chain.Right];
        long step = (long)chain.Step, score = (long)((chain.TotalOf(start) - origin) / step), flips = (long)row.Length * row.Length / 2;
        var random = new SplitMix(chain.Count);
        coverage.Add(score);
        for (long open = coverage.NextOpen(0), misses = 0; open < coverage.Length && budget.Spend(2 * flips + 50); open = coverage.NextOpen(open))
        {
            // Aiming about the open score, at every scale, keeps the walk from settling.
            long scatter = Math.Min(coverage.Length / 4, 1L << random.Below(BitOperations.Log2((ulong)flips) + 2)) + 1;
            var (first, last, change) = Scan(row, step, score, open - scatter / 4 + random.Below((int)scatter), coverage);
            Array.Reverse(row, first, last - first + 1);
            score += change;
            misses = coverage.Has(open) ? 0 : misses + 1;
            if (misses > Patience)
                (open, misses) = (open + 1, Patience - Patience / 8);
            reached((double)open / coverage.Length);
        }
        int[] end = [.. row[(chain.IsRing ? 0 : 1)..^1].Select(level => Array.BinarySearch(levels, level))];
        if (chain.TotalOf(end) != origin + score * step)
            throw new InvalidOperationException("The flips lost track of the cost.");
    }

    /// <summary>Covers the score of every flip, and returns the flip that changes it and lands nearest the aim.</summary>
    private static (int First, int Last, long Change) Scan(long[] row, long step, long score, long aim, Coverage coverage)
    {
        unchecked
        {
            long[] units = step == 1 ? row : Array.ConvertAll(row, level => level / step);
            (int, int, long) best = (1, 0, 0);
            long nearest = long.MaxValue;
            for (int first = 1; first < row.Length - 2; first++)
            {
                long before = row[first - 1], head = units[first];
                for (int last = first + 1; last < row.Length - 1; last++)
                {
                    long change = (before - row[last + 1]) * (units[last] - head), miss = score + change - aim;
                    coverage.Add(score + change);
                    miss = (miss ^ miss >> 63) - (miss >> 63);
                    if (miss < nearest && change != 0)
                        (nearest, best) = (miss, (first, last, change));
                }
            }
            return best;
        }
    }
}
