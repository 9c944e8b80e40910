namespace AdjacentProducts.Input;

/// <summary>The threads that reading, and everything done with the values after it, may use.</summary>
public static class Threads
{
    public static int Available => ReaderDoor.AvailableThreads;

    /// <summary>Keeps all work that the caller starts to so many threads, until the result is disposed.</summary>
    public static IDisposable Limit(int threads) => ReaderDoor.LimitThreads(threads);
}
