using System.Runtime.ExceptionServices;

namespace AdjacentProducts;

/// <summary>Spreads work over threads. With one thread it runs in place, which is all that a browser allows.</summary>
internal static class Workers
{
    private const int LeastSlice = 1 << 15;

    public static int Available => Environment.ProcessorCount;

    /// <summary>How many slices <see cref="ForSlices"/> makes of so many items.</summary>
    public static int SliceCount(int items) => Math.Clamp(items / LeastSlice, 1, Available);

    /// <summary>Calls <paramref name="body"/> with (slice, start, end) for equal slices of the items.</summary>
    public static void ForSlices(int items, Action<int, int, int> body)
    {
        int slices = SliceCount(items);
        For(slices, slices, slice => body(slice, (int)((long)items * slice / slices), (int)((long)items * (slice + 1) / slices)));
    }

    public static void For(int items, int threads, Action<int> body) => For(items, threads, () => 0, (item, _) => body(item));

    /// <summary>Hands out items one by one; each thread has a workspace of its own. The first exception is thrown as it is.</summary>
    public static void For<TWorkspace>(int items, int threads, Func<TWorkspace> create, Action<int, TWorkspace> body)
    {
        int next = 0;
        ExceptionDispatchInfo? failure = null;
        Thread[] helpers = [.. Enumerable.Range(0, Math.Max(0, Math.Min(threads, items) - 1)).Select(_ => new Thread(Work) { IsBackground = true })];
        foreach (var helper in helpers)
            helper.Start();
        Work();
        foreach (var helper in helpers)
            helper.Join();
        failure?.Throw();

        void Work()
        {
            try
            {
                var workspace = create();
                using var owned = workspace as IDisposable;
                for (int item; Volatile.Read(ref failure) is null && (item = Interlocked.Increment(ref next) - 1) < items;)
                    body(item, workspace);
            }
            catch (Exception exception)
            {
                Interlocked.CompareExchange(ref failure, ExceptionDispatchInfo.Capture(exception), null);
            }
        }
    }
}
