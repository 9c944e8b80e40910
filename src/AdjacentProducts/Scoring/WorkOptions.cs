namespace AdjacentProducts;

/// <summary>What long work may use. Work whose estimate is past a limit is refused before it starts.</summary>
public sealed record WorkOptions
{
    /// <summary>The most threads; by default one for each core. No result depends on it.</summary>
    public int Threads { get; init; } = Environment.ProcessorCount;

    /// <summary>The most memory in bytes; by default half of what the machine has.</summary>
    public long MaxMemory { get; init; } = GC.GetGCMemoryInfo().TotalAvailableMemoryBytes is > 0 and var bytes ? bytes / 2 : 1 << 30;

    /// <summary>
    /// The longest time, estimated from steps of work and not read from a clock, so that results repeat.
    /// By default one minute for gaps, ten seconds for finding a target, and ten minutes for other work.
    /// </summary>
    public TimeSpan? MaxTime { get; init; }

    /// <summary>Told the share of the work that is done, from 0 to 1, perhaps from several threads.</summary>
    public IProgress<double>? Progress { get; init; }

    /// <summary>Stops the work with an <see cref="OperationCanceledException"/>.</summary>
    public CancellationToken Cancellation { get; init; }

    internal double CountingSeconds => MaxTime?.TotalSeconds ?? 600;

    internal int UsableThreads => Math.Clamp(Threads, 1, Workers.Available);

    /// <summary>Reports progress and stops if asked to.</summary>
    internal void Reached(double share)
    {
        Cancellation.ThrowIfCancellationRequested();
        Progress?.Report(Math.Min(share, 1));
    }
}
