namespace AdjacentProducts.Tests;

[Trait("Kernel", "true")]
public class SweepTests
{
    // These have outer nodes, so they reach what short series do not.
    [Theory]
    [InlineData("pairwise", "1 2 3 4 5 6 7 8 9 10 11 12", true, false, 1)]
    [InlineData("loop", "1 2 3 4 5 6 7 8 9 10 11 12 13", true, false, 1)]
    [InlineData("loop", "1 2 3 4 5 6 7 8 9 10 11 12 14", false, true, 1)]
    [InlineData("autocorrelation", "1 2 3 4 5 6 7 8 9 10 11 12 13", true, true, 1)]
    [InlineData("autocorrelation", "1 1 2 3 4 4 5 5 5 6 6 7 8 9 9", true, false, 1)]
    [InlineData("pairwise", "0 0 1 1 2 2 3 3 4 4 5 5 6 6 8 8", false, false, 1)]
    [InlineData("voucher", "1 2 3 4 5 6 7 8 9 10 11 12", false, true, 1)]
    [InlineData("voucher", "0 2 2 3 4 5 6 7 8 9 10 11 12", false, true, 1)]
    [InlineData("voucher", "2 3 4 5 6 7 8 9 10 11 12", false, false, 2)]
    [InlineData("voucher", "1 1 2 3 4 5 6 7 8 9 10 11", false, false, 2)]
    public void Each_shape_of_sweep_agrees_with_a_plain_recursion(string cost, string values, bool mirrors, bool pivots, int sweeps)
    {
        var objective = new Objective(Named(cost), V(values));
        var shape = new SweepShape(WeightMatrix.For(objective));
        Assert.Equal((mirrors, pivots, sweeps), (shape.Mirror.Index().Any(node => node.Item != node.Index), shape.HasPivot, shape.Sweeps));
        Assert.True(shape.InnerNodes < shape.Nodes);
        AssertFingerprint(objective);
    }

    // Subsets of 17 values have more terms than one pass adds, and the last prime is left out.
    [Fact]
    [Trait("Speed", "Slow")]
    public void Smooth_counts_from_fewer_primes_equal_the_table()
    {
        var plan = BartelsTable.Plan(17);
        List<Piece> pieces = [];
        while (plan.Missing(pieces) is { IsEmpty: false } next)
            plan.Evaluate(next, pieces.Add);
        Assert.Equal(BartelsTable.Read(BartelsTable.Ranks(17), new()).Counts, plan.Combine(pieces).Counts);
    }

    [Fact]
    public void Smooth_counts_are_taken_only_if_the_next_prime_agrees()
    {
        var objective = BartelsTable.Ranks(20);
        var plan = DensePlan.Portable(WeightMatrix.For(objective));
        BigInteger[] counts = [.. BartelsTable.Read(objective, new()).Histogram(int.MaxValue).Select(bin => bin.Count)];
        var combination = new DenseCombination(plan);
        int[] wanted = combination.Missing(new());
        Assert.Equal(plan.FirstPieceOf(plan.LikelyFields - 1) + 1, wanted.Length);
        var values = wanted.ToDictionary(piece => piece, piece => Evaluate(plan, plan.Pieces[piece], counts));
        foreach (int piece in wanted)
            combination.Add(piece, values[piece]);

        values[wanted[^1]][31] ^= 1;
        Assert.NotEmpty(combination.Missing(new()));
        values[wanted[^1]][31] ^= 1;
        Assert.Empty(combination.Missing(new()));
        Assert.Equal(counts.Where(count => !count.IsZero), combination.ToTally().Counts.ToArray());
    }

    // Smooth counts would never read the piece that is spoilt here.
    [Fact]
    public void With_every_piece_the_counts_do_not_rest_on_smoothness()
    {
        var objective = BartelsTable.Ranks(20);
        var plan = DensePlan.Portable(WeightMatrix.For(objective));
        BigInteger[] counts = [.. BartelsTable.Read(objective, new()).Histogram(int.MaxValue).Select(bin => bin.Count)];
        var combination = new DenseCombination(plan);
        foreach (var (piece, points) in plan.Pieces.Index())
        {
            int[] values = Evaluate(plan, points, counts);
            if (piece == plan.FirstPieceOf(plan.LikelyFields - 1) + 1)
                values[0] ^= 1;
            combination.Add(piece, values);
        }
        Assert.Throws<InvalidOperationException>(() => combination.Missing(new()));
    }

    // The rough counts have the total and the remainders of the smooth ones, so only the next prime can tell.
    [Fact]
    public void Rough_counts_that_pass_for_smooth_ones_get_their_last_prime()
    {
        var objective = BartelsTable.Ranks(20);
        var plan = DensePlan.Portable(WeightMatrix.For(objective));
        BigInteger[] counts = [.. BartelsTable.Read(objective, new()).Histogram(int.MaxValue).Select(bin => bin.Count)];
        var modulus = plan.Fields[..(plan.LikelyFields - 1)].Aggregate(BigInteger.One, (product, field) => product * field.Prime);
        int peak = Array.IndexOf(counts, counts.Max());
        counts[peak] -= modulus;
        counts[peak + 1] += modulus;

        var combination = new DenseCombination(plan);
        while (combination.Missing(new()) is { Length: > 0 } next)
            Array.ForEach(next, piece => combination.Add(piece, Evaluate(plan, plan.Pieces[piece], counts)));
        Assert.Equal(counts.Where(count => !count.IsZero), combination.ToTally().Counts.ToArray());
    }

    [Fact]
    [Trait("Speed", "Slow")]
    public void Progress_ends_at_one_though_the_last_prime_is_left_out()
    {
        var plan = DensePlan.Portable(WeightMatrix.For(BartelsTable.Ranks(16)));
        Assert.True(plan.FewestPieces(plan.LikelyFields).Length < plan.FirstPieceOf(plan.LikelyFields));
        var progress = new LastProgress();
        plan.Count(new() { Progress = progress });
        Assert.Equal(1, progress.Share);
    }

    [Fact]
    public void Lanes_reduce_the_largest_sums_exactly()
    {
        if (System.Runtime.Intrinsics.X86.Avx512BW.IsSupported)
            CheckLanes<ShortLanes512, System.Runtime.Intrinsics.Vector512<short>>(prime: 23_993, slack: 384);
        if (System.Runtime.Intrinsics.X86.Avx2.IsSupported)
            CheckLanes<ShortLanes256, System.Runtime.Intrinsics.Vector256<short>>(prime: 23_993, slack: 384);
        CheckLanes<DoubleLanes, Vector<double>>(prime: 49_999_991, slack: 4);
    }

    [Fact]
    [Trait("Speed", "Slow")]
    public void Lags_and_holes_are_counted_as_enumeration_does()
    {
        var random = new Random(14);
        for (int round = 0; round < 60; round++)
        {
            int n = random.Next(3, 8);
            int[] values = round % 3 == 0 ? [.. Enumerable.Range(1, n)] : [0, 5, .. random.GetItems([0, 1, 2, 5], n - 2)];
            int length = n + random.Next(3);
            int[] places = [.. Enumerable.Range(0, length).OrderBy(_ => random.Next()).Take(n).Order()];
            int lag = random.Next(1, 4);
            var series = new Series(Values.Of(values), [.. Enumerable.Range(0, length).Except(places)]);
            var pairs = places.Index().Select(at => (A: at.Index, B: Array.IndexOf(places, at.Item + lag))).Where(pair => pair.B >= 0).ToArray();
            if (pairs.Length == 0)
                continue;

            long sum = values.Sum();
            long squares = values.Sum(value => (n * value - sum) * (n * value - sum));
            var neighbours = Neighbours.Apart(series, lag);
            Check(new LagCorrelation(neighbours), (a, b) => (n * a - sum) * (n * b - sum));
            Check(SquaredSteps.VonNeumann(neighbours), (a, b) => n * n * (a - b) * (a - b));

            void Check(Measure measure, Func<int, int, long> term)
            {
                var expected = Orders(values).CountBy(order => pairs.Sum(pair => term(order[pair.A], order[pair.B])))
                    .OrderBy(entry => entry.Key).Select(entry => new CostCount(new(entry.Key, squares), entry.Value)).ToArray();
                var objective = new Objective(measure);
                Assert.All(Methods.All(objective), distribution => Assert.Equal(expected, distribution.Counts));
                var atMost = MeetInTheMiddle.CountAtMost(WeightMatrix.For(objective), objective.ObservedScore, new());
                Assert.Equal(expected.Where(entry => entry.Cost <= objective.Observed).Sum(entry => (int)entry.Count), atMost);
            }
        }
    }

    [Theory]
    [InlineData(12, 2)]
    [InlineData(12, 5)]
    [InlineData(13, 2)]
    [InlineData(13, 3)]
    public void Mirrored_ranks_at_a_lag_agree_with_a_plain_recursion(int n, int lag) =>
        AssertFingerprint(new(new LagCorrelation(Neighbours.Apart(Family.Naturals.Take(n), lag))));

    // The choice between counting and sampling rests on these, so a seed's answer does too.
    [Theory]
    [InlineData("autocorrelation", "1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18", 1.74002962893)]
    [InlineData("voucher", "3 17 40 41 98 150 151 222 300 301 350 399 420", 5.02615368)]
    [InlineData("loop", "1 20 300 4000 50000 600000 7000000 80000000 900000000", 0.0168169411765)]
    public void Reference_times_are_fixed(string cost, string values, double seconds) =>
        Assert.Equal(seconds, CountingMethod.ReferenceSeconds(WeightMatrix.For(new(Named(cost), V(values)))), seconds * 1e-9);

    // Σ x^score over all orders at one point, by Held and Karp's recursion over the positions, with no symmetry.
    private static void AssertFingerprint(Objective objective)
    {
        const long Prime = int.MaxValue;
        static long Power(BigInteger score) => (long)BigInteger.ModPow(48_271, (score % (Prime - 1) + Prime - 1) % (Prime - 1), Prime);
        int[] kinds = [.. objective.Integers.Kinds.OfIndex.Order().Skip(objective.IsRing ? 1 : 0)];
        long[][] Table(Func<int, int, BigInteger> weight) => [.. kinds.Select(a => kinds.Select(b => Power(weight(a, b))).ToArray())];
        long[][] edges = Table(objective.Edge), breaks = Table((a, b) => objective.End(a) + objective.Start(b));
        int[] chainStarts = objective.Neighbours.Ends().Where((_, i) => i % 2 == 0).ToArray();

        int n = kinds.Length;
        var sums = new long[1 << n, n];
        for (int first = 0; first < n; first++)
            sums[1 << first, first] = Power(objective.Start(kinds[first]));
        for (int used = 1; used < 1 << n; used++)
        {
            var steps = chainStarts.Contains(int.PopCount(used)) ? breaks : edges;
            for (int last = 0; last < n; last++)
            {
                for (int next = 0; next < n && sums[used, last] != 0; next++)
                {
                    if ((used >> next & 1) == 0)
                        sums[used | 1 << next, next] = (sums[used | 1 << next, next] + sums[used, last] * steps[last][next]) % Prime;
                }
            }
        }
        long expected = Enumerable.Range(0, n).Sum(last => sums[(1 << n) - 1, last] * Power(objective.End(kinds[last])) % Prime);
        expected *= objective.IsRing ? objective.Count : 1;
        Assert.All(Methods.Dense(objective), distribution => Assert.Equal(
            expected % Prime,
            distribution.Counts.Sum(entry => (long)(entry.Count * Power(objective.ToScore(entry.Cost).Floor()) % Prime)) % Prime));
    }

    private static IEnumerable<int[]> Orders(int[] values) => values.Length == 1
        ? [values]
        : values.SelectMany((first, i) => Orders([.. values[..i], .. values[(i + 1)..]]).Select(rest => (int[])[first, .. rest]));

    private static int[] Evaluate(DensePlan plan, PointRange points, BigInteger[] counts)
    {
        var field = plan.Fields[points.FieldIndex];
        int[] residues = Array.ConvertAll(counts, count => (int)(count % field.Prime));
        return [.. Enumerable.Range(points.First, points.Length).Select(point => field.Evaluate(residues, point))];
    }

    private static void CheckLanes<TLanes, TVector>(int prime, int slack)
        where TLanes : struct, ILanes<TLanes, TVector>
        where TVector : unmanaged
    {
        var random = new Random(3);
        int most = prime / 2 + slack;
        for (int round = 0; round < 200; round++)
        {
            int sign = round % 2 == 0 ? 1 : -1;
            int[] a = [.. Enumerable.Range(0, TLanes.Count).Select(_ => sign * (most - random.Next(1 + round)))];
            int[] b = [.. Enumerable.Range(0, TLanes.Count).Select(_ => most - random.Next(1 + round))];
            var left = TLanes.Pair(TLanes.From(a), TLanes.From(a));
            var right = TLanes.Pair(TLanes.From(b), TLanes.From(b));
            TVector first = default, second = default;
            for (int terms = 0; terms < LaneKind.MostTerms; terms += 2)
            {
                first = TLanes.MultiplyAdd(first, left.First, right.First);
                second = TLanes.MultiplyAdd(second, left.Second, right.Second);
            }
            var reduced = TLanes.Modulo(prime).Reduce(first, second);
            for (int lane = 0; lane < TLanes.Count; lane++)
            {
                Assert.InRange(TLanes.At(reduced, lane), -most, most);
                Assert.Equal(0, ((long)LaneKind.MostTerms * a[lane] * b[lane] - TLanes.At(reduced, lane)) % prime);
            }
        }
    }

    private sealed class LastProgress : IProgress<double>
    {
        public double Share { get; private set; }

        public void Report(double value) => Share = value;
    }
}
