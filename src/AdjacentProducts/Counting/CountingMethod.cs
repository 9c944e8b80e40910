namespace AdjacentProducts;

/// <summary>A way to count all paths by score, with what it would need.</summary>
internal sealed record CountingMethod(Effort Effort, Func<WorkOptions, Tally> Run)
{
    /// <summary>The quickest method that fits the memory, or the quickest of all when none does.</summary>
    public static CountingMethod? Best(WeightMatrix? matrix, WorkOptions options, LaneKind[] lanes, int threads) => matrix is null ? null : lanes
        .Select(kind => DenseCounter.Plan(matrix, kind, threads, options.MaxMemory)).Where(method => method is not null).Take(1)
        .Concat([SparseCounter.Plan(matrix, threads), MeetInTheMiddle.Plan(matrix, threads)]).OfType<CountingMethod>()
        .MinBy(method => (method.Effort.Bytes > options.MaxMemory, method.Effort.Seconds));

    /// <summary>The best method for this machine.</summary>
    public static CountingMethod? Best(WeightMatrix? matrix, WorkOptions options) => Best(matrix, options, LaneKind.Supported, options.UsableThreads);

    /// <summary>The time on a fixed two-core machine with 2 GB to spare, which depends on the input alone.</summary>
    public static double ReferenceSeconds(WeightMatrix? matrix) =>
        Best(matrix, new() { MaxMemory = 2L << 30 }, LaneKind.Reference, 2) is { Effort.Bytes: <= 2L << 30 } method ? method.Effort.Seconds : double.PositiveInfinity;
}
