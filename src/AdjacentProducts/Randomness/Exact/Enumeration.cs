using MathNet.Numerics;

namespace AdjacentProducts;

/// <summary>
/// Judges every distinct order in turn, for a statistic that is no sum over pairs. Equal values save much.
/// </summary>
internal static class Enumeration
{
    private const int OrdersBetweenReports = 1 << 16;

    /// <summary>The effort for values with so many of each kind.</summary>
    public static Effort Estimate(int[] sizes)
    {
        int count = sizes.Sum();
        double secondsEach = CostModel.Enumeration.OrderSeconds + count * CostModel.Enumeration.ValueSeconds;
        return new(DistinctOrders(sizes) * secondsEach, (double)count * sizeof(long));
    }

    public static Finding Find(IOrderJudge judge, int[] sizes, Tails sought, WorkOptions work)
    {
        long[] order = [.. judge.Deck.Cards.Order()];
        double all = DistinctOrders(sizes);
        var counts = new TailCounts();
        long done = 0;
        do
        {
            counts.Add(judge.Compare(order));
            done++;
            if (done % OrdersBetweenReports == 0)
                work.Reached(done / all);
        }
        while (StepToNext(order));
        return Finding.Counted(sought, counts.AtMost, counts.AtLeast, counts.Total);
    }

    private static double DistinctOrders(int[] sizes) =>
        Math.Exp(SpecialFunctions.FactorialLn(sizes.Sum()) - sizes.Sum(SpecialFunctions.FactorialLn));

    /// <summary>Makes the next order in the dictionary, or returns false at the last.</summary>
    private static bool StepToNext(Span<long> order)
    {
        int pivot = order.Length - 2;
        while (pivot >= 0 && order[pivot] >= order[pivot + 1])
            pivot--;
        if (pivot < 0)
            return false;

        int greater = order.Length - 1;
        while (order[greater] <= order[pivot])
            greater--;
        (order[pivot], order[greater]) = (order[greater], order[pivot]);
        order[(pivot + 1)..].Reverse();
        return true;
    }
}
