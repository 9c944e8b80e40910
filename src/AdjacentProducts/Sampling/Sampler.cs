using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace AdjacentProducts;

/// <summary>
/// Scores random orders. Samples come in blocks with a random stream each, so the result is the same on any number of threads.
/// An order is scored on the leading bits of its values; only a near tie with the observed score needs the rest.
/// </summary>
internal sealed class Sampler
{
    private const int StepsPerBlock = 1 << 19;
    private readonly Objective objective;
    private readonly long[] original;
    private readonly int droppedBits;

    private Sampler(Objective objective)
    {
        this.objective = objective;
        droppedBits = (int)Math.Max(0, objective.Units[^1].GetBitLength() - (61 - BitOperations.Log2((uint)objective.Count)) / 2);
        long[] items = [.. objective.Units.Select((unit, kind) => (long)(unit >> droppedBits) << 32 | (uint)kind)];
        original = Array.ConvertAll(objective.Integers.Kinds.OfIndex, kind => items[kind]);
    }

    /// <summary>The time for one random order on a fixed two-core machine. A long one no longer fits the cache.</summary>
    public static double ReferenceSeconds(int count) => Math.Max(count, 16) * (count <= 1 << 16 ? 1e-9 : 5e-9);

    /// <summary>How many random orders score at most, and at least, what the given order does.</summary>
    public static (long AtMost, long AtLeast) Tails(Objective objective, int samples, long seed, WorkOptions options)
    {
        RequireRoom(objective, samples, 0, options);
        var sampler = new Sampler(objective);
        var unit = BigInteger.Abs(objective.EdgeFactor) << (2 * sampler.droppedBits);
        double InUnits(BigInteger score) => Math.ScaleB((double)((score << 64) / unit), -64);
        double[] starts = [.. objective.Units.Select((_, kind) => InUnits(objective.Start(kind)))], ends = [.. objective.Units.Select((_, kind) => InUnits(objective.End(kind)))];
        double observed = InUnits(objective.ObservedScore), sign = objective.EdgeFactor.Sign, top = (double)(objective.Units[^1] >> sampler.droppedBits) + 1;
        double doubt = (sampler.droppedBits > 0 ? 2 * top * objective.Count : 0) + 1e-14 * (top * top * objective.Count + starts.Max(Math.Abs) + ends.Max(Math.Abs));

        long below = 0, above = 0;
        sampler.Run(samples, seed, options, () => new long[3], (counts, order, products) =>
        {
            double excess = sign * products + starts[KindOf(order[0])] + ends[KindOf(order[^1])] - observed;
            counts[1 + (Math.Abs(excess) > doubt ? Math.Sign(excess) : (sampler.Score(order, products) - objective.ObservedScore).Sign)]++;
        }, counts => (below, above) = (below + counts[0], above + counts[2]));
        return (samples - above, samples - below);
    }

    /// <summary>The exact scores of random orders.</summary>
    public static Tally<BigInteger, long> Scores(Objective objective, int samples, long seed, WorkOptions options)
    {
        RequireRoom(objective, samples, Math.Min(samples, 1 + 10 * Math.Sqrt(objective.ScoreVariance.ToDouble())), options);
        var sampler = new Sampler(objective);
        Dictionary<BigInteger, long> seen = [];
        sampler.Run(samples, seed, options, () => new List<BigInteger>(), (scores, order, products) => scores.Add(sampler.Score(order, products)),
            scores => scores.ForEach(score => CollectionsMarshal.GetValueRefOrAddDefault(seen, score, out _)++));
        var (rising, counts) = (seen.Keys.ToArray(), seen.Values.ToArray());
        Array.Sort(rising, counts);
        return new(rising, counts, rising.Length);
    }

    private static void RequireRoom(Objective objective, int samples, double scoresKept, WorkOptions options)
    {
        int threads = options.UsableThreads;
        var effort = new Effort(samples * ReferenceSeconds(objective.Count) * 2 / threads + 2e-6 * scoresKept, 16.0 * objective.Count * threads + 200 * scoresKept);
        if (!effort.Fits(options))
            throw new TooMuchWorkException("Sampling", effort, options, "Take fewer samples, or raise the limits.");
    }

    private static int KindOf(long item) => unchecked((int)item);

    private void Run<TBlock>(int samples, long seed, WorkOptions options, Func<TBlock> open, Action<TBlock, long[], long> add, Action<TBlock> close)
    {
        int perBlock = Math.Max(8, StepsPerBlock / (original.Length + 16)), blocks = (samples - 1) / perBlock + 1, done = 0;
        var closing = new Lock();
        Workers.For(blocks, options.UsableThreads, () => new Shuffler(original), (block, shuffler) =>
        {
            var (order, results) = (shuffler.Order, open());
            shuffler.Restart(seed, block);
            for (int left = Math.Min(perBlock, samples - block * perBlock); left > 0; left--)
            {
                shuffler.Shuffle();
                add(results, order, LeadingProducts(order));
            }
            lock (closing)
                close(results);
            options.Reached((double)Interlocked.Increment(ref done) / blocks);
        });
    }

    /// <summary>The sum over neighbours of the products of their leading bits, which are few enough not to overflow.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private long LeadingProducts(long[] order)
    {
        unchecked
        {
            int lanes = Vector<long>.Count, at = 0;
            var sums = Vector<long>.Zero;
            ref long start = ref order[0];
            for (; at + lanes < order.Length; at += lanes)
                sums += (Vector.LoadUnsafe(ref start, (nuint)at) >>> 32) * (Vector.LoadUnsafe(ref start, (nuint)at + 1) >>> 32);
            long sum = Vector.Sum(sums) + (objective.IsRing ? (order[0] >> 32) * (order[^1] >> 32) : 0);
            for (; at + 1 < order.Length; at++)
                sum += (order[at] >> 32) * (order[at + 1] >> 32);
            return sum;
        }
    }

    private BigInteger Score(long[] order, long products) => droppedBits == 0
        ? objective.EdgeFactor * products + objective.Start(KindOf(order[0])) + objective.End(KindOf(order[^1]))
        : objective.ScoreOf(Array.ConvertAll(order, KindOf));
}
