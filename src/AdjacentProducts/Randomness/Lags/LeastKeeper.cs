using MathNet.Numerics.Statistics;

namespace AdjacentProducts;

/// <summary>
/// Finds the number of a given rank among those that several threads offer, in memory for twice that many.
/// </summary>
/// <param name="rank">From 1, for the least.</param>
internal sealed class LeastKeeper(int rank)
{
    /// <summary>Taking the lock for each number took a quarter of a correlogram's time on two threads.</summary>
    private const int LongestBatch = 64;

    private readonly double[] kept = new double[2 * rank];
    private readonly Lock adding = new();
    private double bar = double.PositiveInfinity;
    private int count;

    public Inlet NewInlet() => new(this, Math.Min(rank, LongestBatch));

    /// <summary>The least number, and the one of the rank. Every inlet must have been flushed.</summary>
    public (double Least, double Ranked) Result()
    {
        double[] numbers = kept[..count];
        return (numbers.Min(), ArrayStatistics.OrderStatisticInplace(numbers, rank));
    }

    /// <returns>The bar, below which a number can still matter.</returns>
    private double Keep(ReadOnlySpan<double> numbers)
    {
        lock (adding)
        {
            foreach (double number in numbers)
            {
                kept[count++] = number;
                if (count == kept.Length)
                    DropGreaterHalf();
            }
            return bar;
        }
    }

    private void DropGreaterHalf()
    {
        bar = ArrayStatistics.OrderStatisticInplace(kept, rank);
        count = 0;
        foreach (double candidate in kept)
        {
            if (candidate < bar)
                kept[count++] = candidate;
        }
        kept.AsSpan(count..rank).Fill(bar);
        count = rank;
    }

    /// <summary>One thread's way in, which hands its numbers over in batches.</summary>
    internal sealed class Inlet(LeastKeeper keeper, int capacity)
    {
        private readonly double[] batch = new double[capacity];
        private int count;

        // The bar only falls, so a stale one merely lets in a number that is dropped later.
        private double bar = double.PositiveInfinity;

        public void Offer(double number)
        {
            // Writing first spares a branch that cannot be predicted.
            batch[count] = number;
            count += number < bar ? 1 : 0;
            if (count == batch.Length)
                Flush();
        }

        public void Flush()
        {
            bar = keeper.Keep(batch.AsSpan(0, count));
            count = 0;
        }
    }
}
