using System.Collections.Concurrent;

namespace AdjacentProducts;

/// <summary>
/// The paper's open question: which voucher costs does no 1..n reach? Each n finds witnesses for the costs between the mean
/// of n − 1 and its own, where its orders are thickest. What that leaves is searched for in every n whose range holds it.
/// </summary>
internal static class NaturalGaps
{
    public static (ImmutableArray<BigInteger> Missing, ImmutableArray<BigInteger> Undecided) UpTo(long bound, WorkOptions options)
    {
        CostSequence Of(Quantity quantity) => new(quantity, Cost.Voucher, Family.Naturals);
        long[] means = [0, .. Enumerable.Range(1, int.MaxValue - 1).Select(n => (long)Of(Quantity.Mean).Term(n).Floor()).TakeWhile(mean => mean < bound), bound];
        ConcurrentBag<long> leftOver = [];
        long done = 0;
        Workers.For(means.Length - 1, options.UsableThreads, previous =>
        {
            var values = Family.Naturals.Take(previous + 1);
            var (chain, coverage) = (new IntegerChain(Cost.Voucher.ChainFor(values), values), new Coverage(means[previous + 1] - means[previous]));
            int[] start = [.. chain.Kinds.OfIndex];
            new SplitMix(previous).Shuffle<int>(start);
            FlipWalk.Cover(chain, start, chain.ToTotal(means[previous] + 1).Floor(), coverage, new(double.PositiveInfinity, options.Cancellation), _ => { });
            foreach (long score in coverage.Open())
                leftOver.Add(means[previous] + 1 + score);
            options.Reached((double)Interlocked.Add(ref done, coverage.Length) / bound);
        });

        var outcomes = leftOver.Order().ToLookup(Decide, cost => (BigInteger)cost);
        return ([.. outcomes[FindOutcome.Impossible]], [.. outcomes[FindOutcome.Undecided]]);

        FindOutcome Decide(long cost)
        {
            var outcome = FindOutcome.Impossible;
            for (int n = 1; outcome != FindOutcome.Found && Of(Quantity.Min).Term(n) <= cost; n++)
            {
                if (Of(Quantity.Max).Term(n) >= cost && OrderSearch.Find(Cost.Voucher, Family.Naturals.Take(n), cost, options: options with { Progress = null }).Outcome is not FindOutcome.Impossible and var ofN)
                    outcome = ofN;
            }
            return outcome;
        }
    }
}
