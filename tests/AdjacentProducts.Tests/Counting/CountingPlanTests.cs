namespace AdjacentProducts.Tests;

[Trait("Kernel", "true")]
public class CountingPlanTests
{
    private static readonly Values Ten = Family.Naturals.Take(10);

    // Clusters make the greatest count far larger than the normal curve suggests.
    [Theory]
    [InlineData("voucher", "1 2 3 4 5 6 7 8 9 10")]
    [InlineData("loop", "0 0 0 0 0 0 0 0 0 0 0 0 1 1 1 1 1 1 1 1 1 1 1 1 300")]
    [InlineData("pairwise", "0.5 7 130 131 400")]
    [InlineData("voucher", "4")]
    public void All_pieces_in_any_order_and_through_bytes_give_the_distribution(string cost, string values)
    {
        var plan = CountingPlan.For(Named(cost), V(values));
        List<byte[]> stored = [];
        plan.Evaluate(Enumerable.Range(0, plan.PieceCount).Reverse(), piece => stored.Add(piece.ToBytes()));
        var elsewhere = CountingPlan.For(Named(cost), V(string.Join(' ', values.Split(' ').Reverse())));
        Piece[] pieces = [.. stored.Concat(stored).Select(bytes => elsewhere.Read(bytes))];
        Assert.Empty(elsewhere.Missing(pieces));
        Assert.Equal(Methods.Sparse(new(Named(cost), V(values))).Counts, elsewhere.Combine(pieces).Counts);
    }

    [Fact]
    public void A_piece_is_the_same_on_every_kind_of_lanes()
    {
        var plan = DensePlan.Portable(WeightMatrix.For(new(Cost.Pairwise, Family.Naturals.Take(14))));
        List<int[]> results = [];
        foreach (var lanes in LaneKind.Supported)
        {
            plan.Lanes = lanes;
            using var evaluation = new DenseEvaluation(plan, 1, new());
            evaluation.Run([3], (_, values) => results.Add(values));
        }
        var field = plan.Fields[0];
        int[] counts = [.. Distribution.Exact(Cost.Pairwise, Family.Naturals.Take(14)).Histogram(int.MaxValue).Select(bin => (int)(bin.Count % field.Prime))];
        Assert.All(results, values => Assert.Equal(Enumerable.Range(96, 32).Select(point => field.Evaluate(counts, point)), values));
    }

    [Fact]
    public void Torn_altered_and_foreign_pieces_are_not_read()
    {
        var plan = CountingPlan.For(Cost.Loop, Ten);
        var shifted = CountingPlan.For(Cost.Loop, V("2 3 4 5 6 7 8 9 10 11"));
        List<Piece> pieces = [];
        plan.Evaluate([1], pieces.Add);
        byte[] bytes = pieces[0].ToBytes();
        Assert.Equal(1, plan.Read(bytes).Index);
        Assert.Null(shifted.Read(bytes));
        Assert.Throws<InputException>(() => shifted.Missing(pieces));
        for (int at = 0; at < bytes.Length; at++)
        {
            Assert.Null(plan.Read(bytes.AsSpan(0, at)));
            Assert.Null(plan.Read([.. bytes[..at], (byte)(bytes[at] ^ 0x80), .. bytes[(at + 1)..]]));
        }
    }

    // The usual test vector.
    [Fact]
    public void The_checksum_is_FNV_1a() => Assert.Equal("343e1662793c64bf6f0d3597ba446f18", $"{Fnv.Hash("foobar"):x32}");

    [Fact]
    public void Too_few_pieces_and_counts_without_pieces_are_refused()
    {
        var plan = CountingPlan.For(Cost.Loop, Ten);
        Assert.Contains("lacks", Assert.Throws<InputException>(() => plan.Combine([])).Message);
        Assert.Throws<ArgumentOutOfRangeException>(() => plan.Estimate([plan.PieceCount]));
        var decimals = V("0.1234567 2.7182818 3.1415926 9.8765432");
        Assert.False(CountingPlan.HasPieces(Cost.Loop, decimals));
        Assert.Contains("no pieces", Assert.Throws<InputException>(() => CountingPlan.For(Cost.Loop, decimals)).Message);
    }

    [Fact]
    public void Limits_are_judged_on_the_pieces_asked_for()
    {
        var plan = CountingPlan.For(Cost.Loop, Family.Naturals.Take(19));
        var all = Enumerable.Range(0, plan.PieceCount);
        var options = new WorkOptions { Threads = 1 };
        options = options with { MaxTime = TimeSpan.FromSeconds(plan.Estimate(all, options).Seconds / 2) };
        Assert.Throws<TooMuchWorkException>(() => plan.Evaluate(all, _ => { }, options));
        List<Piece> pieces = [];
        plan.Evaluate([5], pieces.Add, options);
        Assert.Equal(5, Assert.Single(pieces).Index);
    }

    [Fact]
    public void Thirty_two_distinct_values_are_the_most()
    {
        Assert.True(double.IsFinite(Distribution.Estimate(Cost.Voucher, Family.Naturals.Take(32)).Seconds));
        var refusal = Assert.Throws<TooMuchWorkException>(() => Distribution.Exact(Cost.Voucher, Family.Naturals.Take(33)));
        Assert.Equal(double.PositiveInfinity, refusal.Effort.Seconds);
        Assert.Contains("32 distinct", refusal.Message);
    }

    [Fact]
    [Trait("Speed", "Slow")]
    public void Work_that_overruns_its_limit_by_far_is_stopped()
    {
        var plan = CountingPlan.For(Cost.Loop, Ten);
        var options = new WorkOptions { Threads = 1, MaxTime = TimeSpan.FromSeconds(0.1) };
        int finished = 0;
        var stop = Assert.Throws<TooMuchWorkException>(() => plan.Evaluate([0, 1, 2], _ => Thread.Sleep(2100 * ++finished), options));
        Assert.StartsWith("Counting was stopped after", stop.Message);
        Assert.InRange(finished, 0, 1);
    }

    [Fact]
    public void A_distribution_describes_itself()
    {
        Assert.Equal("all 40,320 orders: 69 distinct costs from 123 to 191, mean 156", Distribution.Exact(Cost.Loop, Family.Naturals.Take(8)).ToString());
        Assert.Equal("1 random order: the one cost 4", Distribution.Sample(Cost.Loop, V("1 2"), samples: 1).ToString());
    }
}
