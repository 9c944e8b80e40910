namespace AdjacentProducts;

/// <summary>
/// Counts paths when their scores lie close together: evaluate the generating polynomial at as many roots of unity as
/// there are scores, interpolate, and add primes by the Chinese remainder theorem until the counts add up.
/// Time is span × primes × n²·2ⁿ / (8 × lanes); memory does not depend on the span.
/// </summary>
internal static class DenseCounter
{
    private const int MaxSpan = 1 << 22;

    /// <summary>The method on these lanes, or null when they have too few primes with enough roots.</summary>
    public static CountingMethod? Plan(WeightMatrix matrix, LaneKind lanes, int threads, long maxMemory)
    {
        if (matrix.Span > MaxSpan)
            return null;
        int back = (matrix.Length + 1) / 2;
        // No count exceeds the number of paths, but the greatest is usually near the peak of the normal curve.
        double certainBits = BigInteger.Log(matrix.Paths + 1, 2) + 0.01, likelyBits = certainBits - Math.Log2(Math.Max(1, 2 * Math.Sqrt(matrix.Objective.ScoreVariance.ToDouble())));
        List<Field> fields = [];
        double bits = 0, batches = 0, points = 0;
        foreach (var field in Field.Covering((int)matrix.Span, lanes.Points, lanes.MaxPrime(Math.Min(matrix.Nodes, back))).TakeWhile(_ => bits <= certainBits))
        {
            if (bits <= Math.Max(0, likelyBits))
                (batches, points) = (batches + (field.Points - 1) / lanes.Points + 1, points + field.Points);
            fields.Add(field);
            bits += Math.Log2(field.Prime);
        }
        if (bits <= certainBits)
            return null;

        var layers = matrix.Layers();
        int sweeps = matrix.Objective.IsSymmetric ? 1 : 2;
        double steps = sweeps * layers[..(back + 1)].Sum(layer => layer.Subsets);
        double nanoseconds = sweeps * layers[..(back + 1)].Select((layer, visits) => layer.Subsets * (visits == back ? 0.5 : 1) * (20 + layer.Open * (3.2 + 0.42 * layer.Present))).Sum();
        double batchSeconds = 1e-9 * (nanoseconds * lanes.Slowness + matrix.Nodes * matrix.Nodes * (3 * lanes.Points + matrix.Nodes));
        double entries = layers[matrix.Length / 2].Subsets * layers[matrix.Length / 2].Open * sweeps / 2 + 1.2 * matrix.Subsets / (matrix.Sizes[^1] + 1);
        double shared = 32 * steps + (double)matrix.Span * (60 + certainBits / 4);
        threads = (int)Math.Clamp((maxMemory - shared) / (entries * lanes.Bytes), 1, threads);
        var effort = new Effort(batches * batchSeconds / threads + 3e-8 * steps + points * (4e-7 + 2e-10 * certainBits), shared + threads * entries * lanes.Bytes);
        return new(effort, options => Count(matrix, lanes, fields, batches, threads, options));
    }

    private static Tally<BigInteger, BigInteger> Count(WeightMatrix matrix, LaneKind lanes, List<Field> fields, double expectedBatches, int threads, WorkOptions options)
    {
        var plan = new SweepPlan(matrix, options.Cancellation);
        var counts = new BigInteger[(int)matrix.Span];
        var least = matrix.Objective.LeastScore;
        BigInteger modulus = 1;
        int done = 0;
        using var evaluators = new Pool<IEvaluator>(() => lanes.Create(plan, options.Cancellation));
        // A count that overflowed the modulus would lower the total, so a full total proves every count.
        foreach (var field in fields.TakeWhile(_ => counts.Aggregate(BigInteger.Add) != matrix.Paths))
        {
            int[][] weights = [.. matrix.Edge.Append(matrix.Start).Append(matrix.End).Select(row => Array.ConvertAll(row, weight => Modular.Residue(weight, field.Points)))];
            var values = new int[field.Roots.Length];
            int batches = (field.Points - 1) / lanes.Points + 1;
            expectedBatches = Math.Max(expectedBatches, done + batches);
            Workers.For(batches, threads, batch => evaluators.Use(evaluator =>
            {
                int first = batch * lanes.Points;
                evaluator.Evaluate(new(field, weights, first), values.AsSpan(first, Math.Min(lanes.Points, field.Points - first)));
                options.Reached(Interlocked.Increment(ref done) / expectedBatches);
            }));

            int[] residues = field.Interpolate(values, options.Cancellation);
            long lift = Modular.Inverse(Modular.Residue(modulus, field.Prime), field.Prime);
            for (int i = 0, exponent = Modular.Residue(least, field.Points); i < counts.Length; i++, exponent = (exponent + 1) % field.Points)
                counts[i] += modulus * ((residues[exponent] + field.Prime - (int)(counts[i] % field.Prime)) * lift % field.Prime);
            modulus *= field.Prime;
        }
        int[] reached = [.. Enumerable.Range(0, counts.Length).Where(i => !counts[i].IsZero)];
        return new(Array.ConvertAll(reached, i => least + i), Array.ConvertAll(reached, i => counts[i]), reached.Length);
    }

    /// <summary>Keeps each thread's memory from one prime to the next.</summary>
    private sealed class Pool<T>(Func<T> create) : IDisposable where T : IDisposable
    {
        private readonly System.Collections.Concurrent.ConcurrentStack<T> idle = [];

        public void Use(Action<T> work)
        {
            var item = idle.TryPop(out var found) ? found : create();
            try
            {
                work(item);
            }
            finally
            {
                idle.Push(item);
            }
        }

        public void Dispose()
        {
            foreach (var item in idle)
                item.Dispose();
        }
    }
}
