namespace AdjacentProducts.Tests;

public class OrderSearchTests
{
    [Theory]
    [Trait("Speed", "Slow")]
    [MemberData(nameof(CostNames), MemberType = typeof(Oracle))]
    public void Optima_and_the_best_few_equal_enumeration(string name)
    {
        foreach (var (test, extreme, classes) in from test in Examples(name, 36, 6) from e in Enum.GetValues<Extreme>() from c in new[] { false, true } select (test, e, c))
        {
            var ranked = Orders(test.Numbers).Zip(test.AllCosts, (order, cost) => (Text: string.Join(' ', order), Cost: cost)).Distinct()
                .Where(order => !classes || Lemmas.Canonical(test.Cost, V(order.Text)).ToString() == order.Text)
                .OrderBy(order => extreme == Extreme.Min ? order.Cost : -order.Cost).ToArray();
            var optima = OrderSearch.Optima(test.Cost, test.Values, extreme, classes, Cancel).ToList();
            var best = OrderSearch.Best(test.Cost, test.Values, extreme, 25, classes, Cancel).ToList();
            optima.Concat(best).ToList().ForEach(test.AssertIsOrder);
            Assert.Equal(ranked.Where(order => order.Cost == ranked[0].Cost).Select(order => order.Text).Order(), optima.Select(order => order.Order.ToString()).Order());
            Assert.Equal(ranked.Take(25).Select(order => order.Cost), best.Select(order => order.Cost));
            Assert.Equal(best.Count, best.Select(order => order.Order.ToString()).Intersect(ranked.Select(order => order.Text)).Count());
        }
    }

    [Fact]
    public void The_best_few_of_many_match_the_distribution()
    {
        var values = V("-3 -1 0.5 1 2 4 7 9 10 15");
        var expected = Distribution.Exact(Cost.Voucher, values).Counts.SelectMany(entry => Enumerable.Repeat(entry.Cost, (int)entry.Count)).Take(2000);
        Assert.Equal(expected, OrderSearch.Best(Cost.Voucher, values, Extreme.Min, 2000, cancellation: Cancel).Select(order => order.Cost));
    }

    [Fact]
    public void Two_hundred_values_have_the_optima_that_the_theorems_give()
    {
        Assert.Equal(2, OrderSearch.Optima(Cost.Voucher, Family.Naturals.Take(200), Extreme.Min, cancellation: Cancel).Count());
        Assert.Single(OrderSearch.Optima(Cost.Loop, Family.Naturals.Take(200), Extreme.Max, upToSymmetry: true, Cancel));
    }

    [Theory]
    [MemberData(nameof(CostNames), MemberType = typeof(Oracle))]
    public void Find_agrees_with_enumeration(string name)
    {
        var random = new Random(9);
        foreach (var test in Examples(name, 72, 6))
        {
            var target = test.AllCosts[random.Next(test.AllCosts.Length)] + new Rational(random.Next(-1, 2) * random.Next(4), random.Next(1, 3));
            var tolerance = new Rational(random.Next(2), 3);
            var result = OrderSearch.Find(test.Cost, test.Values, target, tolerance);
            test.AssertIsOrder(result.Arrangement);
            var nearest = test.AllCosts.Min(cost => Rational.Abs(cost - target));
            Assert.Equal(nearest <= tolerance ? FindOutcome.Found : FindOutcome.Impossible, result.Outcome);
            Assert.InRange(Rational.Abs(result.Arrangement.Cost - target), 0, new[] { nearest, tolerance }.Max());
            if (result.Outcome == FindOutcome.Impossible)
                Assert.Equal((test.AllCosts.Where(c => c < target).Max(c => (Rational?)c), test.AllCosts.Where(c => c > target).Min(c => (Rational?)c), true), (result.Below, result.Above, result.NeighboursAreNearest));
        }
    }

    [Theory]
    [InlineData("0.1234567890123 2.7182818284590 3.1415926535897 -1.4142135623730 9.8765432109876 0.5772156649015 6")]
    [InlineData("1e500 1/7 -3e-40 5 5 8")]
    public void Wide_values_are_searched_exactly(string text)
    {
        var (values, target) = (V(text), Cost.Voucher.Of(V(text)));
        Assert.Equal(target, OrderSearch.Find(Cost.Voucher, values, target).Arrangement.Cost);
        Assert.Equal(FindOutcome.Impossible, OrderSearch.Find(Cost.Voucher, values, target + R("1e-26")).Outcome);
        Assert.Equal(Orders(values.ToArray()).Max(Definition("voucher")), OrderSearch.Best(Cost.Voucher, values, Extreme.Max, 3, cancellation: Cancel).First().Cost);
    }

    [Fact]
    [Trait("Speed", "Slow")]
    public void One_cost_in_a_trillion_is_hit_among_thirty_values()
    {
        var random = new Random(12);
        int[] numbers = [.. Enumerable.Range(0, 30).Select(_ => random.Next(1_000_000))];
        var target = Cost.Voucher.Of(Values.Of(numbers));
        Assert.Equal(target, Definition("voucher")([.. OrderSearch.Find(Cost.Voucher, Values.Of([.. numbers.Order()]), target).Arrangement.Order]));
    }

    [Fact]
    public void A_chosen_autocorrelation_depends_on_the_seed_alone()
    {
        var random = new Random(10);
        var values = Values.Of([.. Enumerable.Range(0, 5000).Select(_ => random.Next(1000))]);
        Arrangement Find(long seed) => OrderSearch.Find(Cost.Autocorrelation, values, R("0.6"), R("1e-6"), seed).Arrangement;
        var (first, second) = (Find(1), Find(2));
        Assert.InRange(Autocorrelation([.. first.Order]), R("0.599999"), R("0.600001"));
        Assert.Equal<int>(first.Indices, Find(1).Indices);
        Assert.InRange(MathNet.Numerics.Statistics.Correlation.Pearson(first.Order.ToArray<double>(), second.Order.ToArray<double>()), -0.1, 0.1);
    }

    [Fact]
    public void A_search_that_runs_out_says_so()
    {
        var random = new Random(11);
        var values = Values.Of([.. Enumerable.Range(0, 30).Select(_ => random.NextDouble())]);
        var result = OrderSearch.Find(Cost.Voucher, values, Cost.Voucher.Of(values), options: new() { MaxTime = TimeSpan.FromMilliseconds(20) });
        Assert.Equal((FindOutcome.Undecided, false), (result.Outcome, result.NeighboursAreNearest));
    }
}
