namespace AdjacentProducts;

/// <summary>
/// Runs the tests of many series: a batch to a thread where they are short, else one series at a time.
/// </summary>
internal sealed class SeriesRunner(Series[] series, TestOptions options, WorkOptions work)
{
    /// <summary>Up to so many values may be counted exactly, which takes all threads and much memory.</summary>
    private const int LongestCounted = 22;

    /// <summary>The rows of a longer batch would not stay in the cache.</summary>
    private const int LongestShared = 4000;

    /// <summary>Fewer series than this are sampled sooner one by one.</summary>
    private const int FewestShared = 3;

    private readonly AdjustedTest[] results = new AdjustedTest[series.Length];
    private readonly WorkOptions onOneThread = work with { Threads = 1, Progress = null };
    private int done;

    public AdjustedTest[] Run()
    {
        var bySize = Enumerable.Range(0, series.Length).ToLookup(index => SuitsOneThread(series[index]));
        int[][] batches = [.. bySize[true].GroupBy(index => series[index].Values.Count).SelectMany(Batches)];
        Workers.For(batches.Length, work.UsableThreads, batch => TestBatch(batches[batch]));
        foreach (int index in bySize[false])
            Test(index, work with { Progress = new PartProgress(work, done, series.Length) }, shuffled: null);
        return results;
    }

    private IEnumerable<int[]> Batches(IEnumerable<int> indices) =>
        indices.Chunk(options.Studentize ? 1 : SharedShuffles.Width);

    /// <summary>Whether the series is short and will most likely be sampled, well within the limits.</summary>
    private bool SuitsOneThread(Series one)
    {
        int count = one.Values.Count;
        double seconds = options.Samples * Sampler.ReferenceSeconds(count);
        if (count > LongestShared || seconds * CostModel.ReferenceThreads > work.CountingSeconds)
            return false;
        if (options.Method == TestMethod.Auto)
            return count > LongestCounted && seconds <= options.Patience.TotalSeconds;
        return options.Method == TestMethod.MonteCarlo;
    }

    private void TestBatch(int[] indices)
    {
        using var limit = Workers.Limit(1);
        var objectives = Array.ConvertAll(indices, index => ObjectiveToSample(series[index]));
        var shuffled = new TailCounts?[indices.Length];
        var shapes = Enumerable.Range(0, indices.Length)
            .Where(member => objectives[member] is not null)
            .GroupBy(member => SharedShuffles.ShapeOf(objectives[member]!));
        foreach (var shape in shapes.Where(shape => shape.Count() >= FewestShared))
        {
            Objective[] alike = [.. shape.Select(member => objectives[member]!)];
            var tails = SharedShuffles.Tails(alike, options.Samples, options.Seed, onOneThread);
            foreach (var (member, counts) in shape.Zip(tails))
                shuffled[member] = counts;
        }
        foreach (var (index, counts) in indices.Zip(shuffled))
            Test(index, onOneThread, counts);
    }

    /// <summary>Null for a series that is not sampled as a plain sum, or that its own test will refuse.</summary>
    private Objective? ObjectiveToSample(Series one)
    {
        if (options.Studentize || one.Values.Count <= 2 || one.Values.PowerSums.SquaredDeviations.Sign == 0)
            return null;
        try
        {
            var statistic = TestStatistic.For(options.Statistic);
            var objective = new Objective(statistic.MeasureOf(statistic.Prepare(one, options).Series, options.Lag));
            bool hasRule = options.Method == TestMethod.Auto && TwoKinds.Covers(objective);
            return hasRule || objective.Variance.Sign == 0 ? null : objective;
        }
        catch (InputException)
        {
            return null;
        }
    }

    private void Test(int index, WorkOptions limits, TailCounts? shuffled)
    {
        try
        {
            results[index] = new() { Test = SerialTest.Run(series[index], options, limits, shuffled) };
        }
        catch (InputException problem)
        {
            // An overrun of all the series together is no fault of this one.
            work.Check();
            results[index] = new() { Error = problem };
        }
        work.Reached((double)Interlocked.Increment(ref done) / series.Length);
    }

    /// <summary>One series' progress, as a share of the whole.</summary>
    private sealed class PartProgress(WorkOptions whole, int done, int count) : IProgress<double>
    {
        public void Report(double value) => whole.Progress?.Report((done + value) / count);
    }
}
