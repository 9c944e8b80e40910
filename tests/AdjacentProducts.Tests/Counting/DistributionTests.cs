namespace AdjacentProducts.Tests;

[Trait("Kernel", "true")]
public class DistributionTests
{
    [Theory]
    [MemberData(nameof(CostNames), MemberType = typeof(Oracle))]
    public void Counts_ranks_and_quantiles_equal_enumeration(string name)
    {
        foreach (var test in Examples(name, 60, 6))
        {
            var distribution = Distribution.Exact(test.Cost, test.Values);
            Rational[] sorted = [.. test.AllCosts.Order()];
            Assert.Equal(sorted.CountBy(cost => cost).Select(entry => new CostCount(entry.Key, entry.Value)), distribution.Counts);
            Assert.Equal(sorted[(sorted.Length + 3) / 4 - 1], distribution.Quantile(R("1/4")));
            Assert.Equal((sorted[0], sorted[^1]), (distribution.Quantile(0), distribution.Quantile(1)));
            foreach (var mark in new[] { sorted[sorted.Length / 3], sorted[^1] + 1, sorted[0] + R("1/1000") })
            {
                Assert.Equal(sorted.Distinct().Count(cost => cost <= mark), distribution.Rank(mark));
                Assert.Equal((sorted.Count(cost => cost <= mark), sorted.Count(cost => cost >= mark)), ((int)distribution.CountAtMost(mark), (int)distribution.CountAtLeast(mark)));
            }
            var bins = distribution.Histogram(5);
            Assert.All(bins, bin => Assert.Equal(sorted.Count(cost => bin.From <= cost && cost <= bin.To), bin.Count));
            Assert.Equal(sorted.Length, bins.Sum(bin => (int)bin.Count));
        }
    }

    [Theory]
    [MemberData(nameof(CostNames), MemberType = typeof(Oracle))]
    public void Every_method_equals_enumeration_to_nine_values(string name)
    {
        foreach (var test in Examples(name, 18, 9, integers: true))
        {
            var expected = Enumerate(test);
            var objective = new Objective(test.Cost, test.Values);
            Assert.All(Methods.All(objective), distribution => Assert.Equal(expected, distribution.Counts));
        }
    }

    [Theory]
    [Trait("Speed", "Slow")]
    [InlineData("voucher", "0 0 0 0 0 0 0 0 0 0 0 0 1 1 1 1 1 1 1 1 1 1 1 1 1 1 3 3 3 3 3 3 3 3 3 3 3 3 3 3")]
    [InlineData("pairwise", "-1 -1 -1 -1 -1 2 2 2 2 3 3 3 3 3 3 5 5 5 5")]
    [InlineData("loop", "1 2 3 4 5 6 7 8 9 10 11 12")]
    [InlineData("autocorrelation", "1 1 2 3 5 8 8 9 9 9 12")]
    public void Dense_and_sparse_methods_agree_past_enumeration(string cost, string values)
    {
        var all = Methods.All(new(Named(cost), V(values)));
        Assert.All(all, distribution => Assert.Equal(all[0].Counts, distribution.Counts));
    }

    [Theory]
    [InlineData("0.1234567 2.7182818 3.1415926 -1.4142135 9.8765432 0.5772156 0.5772156")]
    [InlineData("0.12345678901234567 271.82818284590452 3.1415926535897932 -1.4142135623730950 1e-5 7")]
    [InlineData("1e60 1/7 -3e-40 5 5 8")]
    public void Wide_values_take_the_sparse_method_at_every_width(string values)
    {
        var test = new Example(Cost.Voucher, [.. V(values)], Definition("voucher"));
        Assert.Equal(test.AllCosts.Order().CountBy(cost => cost).Select(entry => new CostCount(entry.Key, entry.Value)), Distribution.Exact(Cost.Voucher, test.Values).Counts);
    }

    // A007773 in the OEIS, from n = 2.
    [Fact]
    public void Distinct_loop_costs_match_the_published_sequence() => Assert.Equal(
        [1, 1, 3, 8, 21, 43, 69, 102, 145, 197, 261, 336],
        Enumerable.Range(2, 12).Select(n => Distribution.Exact(Cost.Loop, Family.Naturals.Take(n)).Counts.Count));

    // With a ones in r runs among b zeros the cost is a − r, and the runs can be laid out in C(a−1, r−1)·C(b+1, r) ways.
    [Fact]
    public void Counts_beyond_64_bits_match_the_theory_of_runs()
    {
        static BigInteger Choose(int n, int k) => Integers.Factorial(n) / Integers.Factorial(k) / Integers.Factorial(n - k);
        var expected = Enumerable.Range(1, 45).Select(runs => new CostCount(45 - runs, Choose(44, runs - 1) * Choose(51, runs) * Integers.Factorial(45) * Integers.Factorial(50))).Reverse();
        Assert.True(Choose(44, 22) * Choose(51, 23) > ulong.MaxValue);
        Assert.All(Methods.All(new(Cost.Pairwise, Values.Of([.. Enumerable.Range(0, 95).Select(i => i < 45 ? 1 : 0)]))), distribution => Assert.Equal(expected, distribution.Counts));
    }

    [Fact]
    public void The_self_check_rejects_counts_that_are_slightly_wrong()
    {
        var objective = new Objective(Cost.Voucher, V("1 2 3"));
        Distribution Check(params long[] counts) => Distribution.Checked(objective, new Tally<long, long>([.. Enumerable.Range(0, 5).Select(i => (long)objective.LeastScore + i)], counts, 5), 1, new());
        Assert.Equal(6, Check(1, 1, 1, 1, 2).Orders);
        Assert.All(new long[][] { [1, 1, 1, 1, 1], [2, 1, 1, 1, 1], [1, 0, 3, 0, 2] }, counts => Assert.Throws<InvalidOperationException>(() => Check(counts)));
    }

    [Fact]
    public void Work_past_a_limit_is_refused_with_its_estimate()
    {
        var values = Family.Naturals.Take(20);
        Assert.Equal(Distribution.Estimate(Cost.Loop, values), Assert.Throws<TooMuchWorkException>(() => Distribution.Exact(Cost.Loop, values, new() { MaxTime = TimeSpan.FromMilliseconds(1) })).Effort);
        Assert.Throws<TooMuchWorkException>(() => Distribution.Exact(Cost.Loop, values, new() { MaxMemory = 100_000 }));
        Assert.Throws<TooMuchWorkException>(() => Distribution.Exact(Cost.Loop, Family.Naturals.Take(1000)));
        Assert.Throws<OperationCanceledException>(() => Distribution.Exact(Cost.Loop, Family.Naturals.Take(14), new() { Cancellation = new(canceled: true) }));
    }

    [Fact]
    public void A_sample_is_uniform_repeatable_and_says_that_it_is_one()
    {
        var values = V("1 10 100 1000 10000");
        var sample = Distribution.Sample(Cost.Voucher, values, 120_000, seed: 5);
        var exact = Distribution.Exact(Cost.Voucher, values);
        Assert.False(sample.IsExact);
        Assert.Equal(exact.Counts.Select(entry => entry.Cost), sample.Counts.Select(entry => entry.Cost));
        Assert.All(exact.Counts.Zip(sample.Counts), pair => Assert.InRange((double)pair.Second.Count / (double)pair.First.Count, 870, 1130));
        Assert.Equal(sample.Counts, Distribution.Sample(Cost.Voucher, values, 120_000, 5, new() { Threads = 1 }).Counts);
        Assert.NotEqual(sample.Counts, Distribution.Sample(Cost.Voucher, values, 120_000, seed: 6).Counts);
    }

    // Nine values are too many for fractions, so orders are grouped by what any cost depends on, and one of each group is costed.
    private static CostCount[] Enumerate(Example test)
    {
        long[] numbers = test.Values.ToArray<long>();
        Dictionary<(long Products, long First, long Last), (long[] Order, long Count)> groups = [];
        void Extend(int placed, long products)
        {
            if (placed == numbers.Length)
            {
                var key = (products, numbers[0], numbers[^1]);
                groups[key] = groups.TryGetValue(key, out var group) ? (group.Order, group.Count + 1) : ([.. numbers], 1);
            }
            for (int i = placed; i < numbers.Length; i++)
            {
                (numbers[placed], numbers[i]) = (numbers[i], numbers[placed]);
                Extend(placed + 1, placed == 0 ? 0 : products + numbers[placed - 1] * numbers[placed]);
                (numbers[placed], numbers[i]) = (numbers[i], numbers[placed]);
            }
        }
        Extend(0, 0);
        return [.. groups.Values.GroupBy(group => test.CostOf([.. group.Order.Select(x => (Rational)x)]), (cost, same) => new CostCount(cost, same.Sum(group => group.Count))).OrderBy(entry => entry.Cost)];
    }
}
