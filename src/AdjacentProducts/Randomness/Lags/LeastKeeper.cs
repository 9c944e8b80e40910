using MathNet.Numerics.Statistics;

namespace AdjacentProducts;

/// <summary>
/// Finds the number of a given rank among those that several threads offer, in memory for twice that many.
/// </summary>
/// <param name="rank">From 1, for the least.</param>
internal sealed class LeastKeeper(int rank)
{
    private readonly double[] kept = new double[2 * rank];
    private readonly Lock adding = new();
    private double bar = double.PositiveInfinity;
    private int count;

    public void Offer(double number)
    {
        // The bar only falls, so a stale one merely lets in a number that is dropped later.
        if (number < Volatile.Read(ref bar))
            Keep(number);
    }

    /// <summary>The least number, and the one of the rank.</summary>
    public (double Least, double Ranked) Result()
    {
        double[] numbers = kept[..count];
        return (numbers.Min(), ArrayStatistics.OrderStatisticInplace(numbers, rank));
    }

    private void Keep(double number)
    {
        lock (adding)
        {
            kept[count++] = number;
            if (count < kept.Length)
                return;
            double ranked = ArrayStatistics.OrderStatisticInplace(kept, rank);
            count = 0;
            foreach (double candidate in kept)
            {
                if (candidate < ranked)
                    kept[count++] = candidate;
            }
            kept.AsSpan(count..rank).Fill(ranked);
            count = rank;
            Volatile.Write(ref bar, ranked);
        }
    }
}
