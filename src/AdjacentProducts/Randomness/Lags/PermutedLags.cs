namespace AdjacentProducts;

/// <summary>
/// P-values and bands from one set of orders, all of them or a random sample, that serves every lag.
/// The adjustment is Westfall and Young's single step on the greatest standardised lag.
/// </summary>
internal static class PermutedLags
{
    /// <summary>A block has its own random stream and allowance of keys, so no result depends on the threads.</summary>
    private const double BlockSeconds = 2e-3;

    private const int LeastBlock = 16;
    private const int OrdersBetweenChecks = 256;

    /// <summary>Near ties are worth a caveat when they may have raised a p-value by this much.</summary>
    private const double TolerableShareOfMistakes = 5e-3;

    public static LagFindings Find(LagPlan plan, LagFacts[] facts, CorrelogramOptions options, WorkOptions work)
    {
        LagStatistic statistic = options.Studentize
            ? new StudentizedLags(plan.Series, facts)
            : new PlainLags(plan.Series, facts);
        var observed = new ObservedLags(statistic);
        var tally = plan.Method == TestMethod.Exact
            ? CountAll(plan, observed, options, work)
            : Sample(plan, observed, options, work);

        var (farthest, critical) = tally.Farthest.Result();
        var estimates = Array.ConvertAll(facts, lag => Estimate(lag, observed, tally, -critical, options));
        bool someLeaveJointBand = observed.Varying.Length == 1 || critical - farthest > observed.DistanceDoubt;
        bool someLeaveOwnBand = observed.Varying.Any(
            index => HasTail(tally.Lowest[index]) || HasTail(tally.Highest[index]));
        bool hasPresumedTies = tally.NearTies.Mistaken > TolerableShareOfMistakes * tally.Orders;
        bool tiesMayHideLag = hasPresumedTies && observed.Varying.Any(
            index => tally.Farther[index] - tally.PresumedFarther[index] <= options.Alpha * tally.Orders);
        return new(estimates, Share(tally.Portmanteau, tally))
        {
            CanStandOut = someLeaveJointBand && someLeaveOwnBand && !tiesMayHideLag,
            HasPresumedTies = hasPresumedTies,
        };
    }

    private static LagTally CountAll(LagPlan plan, ObservedLags observed, CorrelogramOptions options, WorkOptions work)
    {
        var tally = new LagTally(plan.Series.MaxLag, plan.Orders, options.Alpha);
        var counter = new LagCounter(observed, tally);
        var orders = new AllOrders(observed.Order);
        counter.Allow(long.MaxValue);
        for (int done = 0; done < plan.Orders; done++)
        {
            if (done % OrdersBetweenChecks == 0)
                work.Reached((double)done / plan.Orders);
            counter.Add(orders.Next());
        }
        counter.Close();
        return tally;
    }

    private static LagTally Sample(LagPlan plan, ObservedLags observed, CorrelogramOptions options, WorkOptions work)
    {
        var series = plan.Series;
        var tally = new LagTally(series.MaxLag, plan.Orders + 1, options.Alpha);
        int perBlock = Math.Max(LeastBlock, (int)(BlockSeconds / plan.OrderSeconds));
        int blocks = (plan.Orders - 1) / perBlock + 1;
        long keys = KeysPerBlock(plan, perBlock);
        int done = 0;

        // The observed order counts as one of the random ones, which keeps the error rate for any number of them.
        List<LagCounter> counters = [new(observed, tally)];
        counters[0].Add(observed.Order);
        Workers.For(blocks, work.UsableThreads, NewWorker, (block, worker) =>
        {
            worker.Orders.Restart(block);
            worker.Counter.Allow(keys);
            for (int left = Math.Min(perBlock, plan.Orders - block * perBlock); left > 0; left--)
                worker.Counter.Add(worker.Orders.Next());
            work.Reached((double)Interlocked.Increment(ref done) / blocks);
        });
        counters.ForEach(counter => counter.Close());
        return tally;

        (ILagOrders Orders, LagCounter Counter) NewWorker()
        {
            var counter = new LagCounter(observed, tally);
            lock (counters)
                counters.Add(counter);
            ILagOrders orders = plan.IsSparse
                ? new ScatteredOrders(series, options.Seed)
                : new ShuffledOrders(observed.Order, options.Seed);
            return (orders, counter);
        }
    }

    /// <summary>Each of the two allowances takes half as long as the block itself.</summary>
    private static long KeysPerBlock(LagPlan plan, int perBlock)
    {
        double keySeconds = CostModel.LagKeySeconds(plan.Series.Series.Length, plan.Series.Bits);
        double keys = perBlock * plan.OrderSeconds / 2 / keySeconds;
        return plan.IsSparse ? (long)keys : (long)Math.Ceiling(keys);
    }

    private static LagEstimate Estimate(
        LagFacts lag, ObservedLags observed, LagTally tally, double critical, CorrelogramOptions options)
    {
        int index = lag.Lag - 1;
        var scale = observed.Statistic.Scales[index];
        double score = observed.Scores[index];
        bool showsScore = options.Studentize && lag.Autocorrelation.Sign != 0;
        double value = showsScore ? score : lag.Autocorrelation.ToDouble();
        if (scale.Deviation == 0)
            return LagEstimate.Constant(value);

        double ValueOf(double other) => value + (other - score) * scale.Unit;
        var pValue = Share(2 * Math.Min(tally.AtMost[index], tally.AtLeast[index]), tally);
        var band = (ValueOf(tally.Lowest[index].Result().Ranked), ValueOf(-tally.Highest[index].Result().Ranked));
        if (observed.Varying.Length == 1)
            return new(value, pValue, band, pValue, band);

        double reach = critical * scale.Deviation;
        var jointBand = (ValueOf(scale.Mean - reach), ValueOf(scale.Mean + reach));
        return new(value, pValue, band, Share(tally.Farther[index], tally), jointBand);
    }

    /// <summary>Whether any order is beyond the band's edge on this side.</summary>
    private static bool HasTail(LeastKeeper side)
    {
        var (least, edge) = side.Result();
        return least < edge;
    }

    private static Probability Share(long count, LagTally tally) =>
        Probability.Of(new(Math.Min(count, tally.Orders), tally.Orders));
}
