namespace AdjacentProducts;

/// <summary>
/// Draws samples in blocks with a random stream each, so that the result is the same on any number of threads.
/// </summary>
internal static class RandomOrders
{
    // These fix which stream a sample comes from, and so the answer that a seed gives.
    private const int StepsPerBlock = 1 << 19;
    private const int StepsPerSample = 16;
    private const int FewestPerBlock = 8;

    /// <summary>
    /// Hands random orders of the cards to <paramref name="add"/>, and each block's results to
    /// <paramref name="merge"/>.
    /// </summary>
    public static void Shuffle<TResults>(
        long[] cards, int samples, long seed, WorkOptions options, Action<TResults, long[]> add, Action<TResults> merge)
        where TResults : new()
    {
        InBlocks(samples, cards.Length, options, () => new Shuffler(cards), ShuffleBlock, merge);

        TResults ShuffleBlock(Shuffler shuffler, int block, int orders)
        {
            TResults results = new();
            shuffler.Restart(seed, block);
            for (int i = 0; i < orders; i++)
            {
                shuffler.Shuffle();
                add(results, shuffler.Order);
            }
            return results;
        }
    }

    /// <summary>
    /// Calls <paramref name="draw"/> with a thread's workspace, a block's number and its number of samples.
    /// </summary>
    /// <remarks><paramref name="merge"/> is called by one thread at a time, in no fixed order.</remarks>
    public static void InBlocks<TWorkspace, TResults>(
        int samples,
        int stepsEach,
        WorkOptions options,
        Func<TWorkspace> create,
        Func<TWorkspace, int, int, TResults> draw,
        Action<TResults> merge)
    {
        int perBlock = Math.Max(FewestPerBlock, StepsPerBlock / (stepsEach + StepsPerSample));
        int blocks = (samples - 1) / perBlock + 1;
        int done = 0;
        var merging = new Lock();
        var watched = options.Watched("Sampling");
        Workers.For(blocks, options.UsableThreads, create, (block, workspace) =>
        {
            var results = draw(workspace, block, Math.Min(perBlock, samples - block * perBlock));
            lock (merging)
                merge(results);
            watched.Reached((double)Interlocked.Increment(ref done) / blocks);
        });
    }
}
