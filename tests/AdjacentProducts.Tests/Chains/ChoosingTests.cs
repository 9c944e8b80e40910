namespace AdjacentProducts.Tests;

public class ChoosingTests
{
    public static TheoryData<string> LinearCosts => ["voucher", "pairwise", "loop", "chain"];

    public static IEnumerable<Rational[]> OrderedChoices(Rational[] values, int count) => count == 0
        ? [[]]
        : values.SelectMany((first, i) =>
            OrderedChoices([.. values[..i], .. values[(i + 1)..]], count - 1).Select(rest => (Rational[])[first, .. rest]));

    [Theory]
    [MemberData(nameof(LinearCosts))]
    public void The_best_choice_equals_enumeration(string name)
    {
        foreach (var test in Examples(name, 90, 6))
        {
            for (int count = test.Cost.FewestValues; count <= test.Numbers.Length; count++)
            {
                Rational[] costs = [.. OrderedChoices(test.Numbers, count).Select(test.CostOf)];
                Assert.Equal(costs.Min(), CheckedCost(test, count, Extreme.Min));
                Assert.Equal(costs.Max(), CheckedCost(test, count, Extreme.Max));
            }
        }
    }

    // This covers every position of the boundaries, and so every case of the formulas, at these sizes.
    [Fact]
    public void The_running_sums_equal_the_solver_for_every_candidate()
    {
        var random = new Random(6);
        for (int round = 0; round < 3000; round++)
        {
            int reach = round % 3 == 0 ? 4 : 1000;
            long[] sorted = [.. Enumerable.Range(0, 1 + round % 30).Select(_ => random.NextInt64(-reach, reach)).Order()];
            long[] bounds = [.. new[] { random.NextInt64(-reach - 1, reach + 1), random.NextInt64(-reach - 1, reach + 1) }.Order()];
            int count = random.Next(1, sorted.Length + 1);
            var greatest = new GreatestCandidate<long>(sorted, count, bounds[0], bounds[1]);
            var least = new LeastCandidate<long>(sorted, count, bounds[0], bounds[1]);
            do
            {
                long[] chosen = [.. sorted[..least.Least], .. sorted[^(count - least.Least)..]];
                Assert.Equal(Completions.Bound(chosen, bounds[0], bounds[1], Extreme.Max), greatest.Sum());
                if (least.Below < least.Above)
                    Assert.Equal(Completions.Bound(chosen, bounds[0], bounds[1], Extreme.Min), least.Sum());
            }
            while (least.MoveNext() && greatest.MoveNext());
        }
    }

    [Theory]
    [InlineData("1")]
    [InlineData("1e12")]
    [InlineData("1e-300")]
    [InlineData("1e30")]
    [InlineData("1/7")]
    public void The_pass_equals_solving_each_candidate_at_any_width(string scale)
    {
        var random = new Random(7);
        Rational Draw(int reach) => random.Next(-reach, reach) * R(scale);
        for (int round = 0; round < 60; round++)
        {
            Rational[] sorted = [.. Enumerable.Range(0, 25).Select(_ => Draw(100) + round % 3 * 20 * R(scale)).Order()];
            var cost = round % 4 == 0 ? Cost.Loop : Cost.Between(Draw(70) / 3, Draw(70));
            int count = random.Next(2, 25);
            Values[] candidates = [.. Enumerable.Range(0, count + 1).Select(j => V([.. sorted[..j], .. sorted[^(count - j)..]]))];
            Assert.Equal(candidates.Min(values => cost.Min(values).Cost), cost.Choose(V(sorted), count, Extreme.Min).Cost);
            Assert.Equal(candidates.Max(values => cost.Max(values).Cost), cost.Choose(V(sorted), count, Extreme.Max).Cost);
        }
    }

    [Fact]
    public void The_autocorrelation_and_impossible_counts_are_refused()
    {
        var values = V("1 2 3 4");
        Assert.Contains("mean", Assert.Throws<InputException>(() => Cost.Autocorrelation.Choose(values, 3, Extreme.Max)).Message);
        Assert.Throws<InputException>(() => Cost.Voucher.Choose(values, 5, Extreme.Max));
        Assert.Throws<InputException>(() => Cost.Voucher.Choose(values, 0, Extreme.Max));
        Assert.Throws<InputException>(() => Cost.Loop.Choose(values, 1, Extreme.Min));
    }

    // The example of docs/choosing.md.
    [Fact]
    public void The_best_choice_for_the_autocorrelation_can_lie_in_the_middle()
    {
        var best = OrderedChoices([.. V("0 10 11 12 30")], 3).Where(order => Autocorrelation(order).Sign == 0);
        Assert.Equal(0, OrderedChoices([.. V("0 10 11 12 30")], 3).Max(Autocorrelation));
        Assert.Equal(["10 11 12", "12 11 10"], best.Select(order => string.Join(' ', order)));
    }

    private static Rational CheckedCost(Example test, int count, Extreme extreme)
    {
        var best = test.Cost.Choose(test.Values, count, extreme);
        Assert.Equal(count, best.Indices.Distinct().Count());
        Assert.Equal(best.Indices.Select(index => test.Numbers[index]), best.Order);
        Assert.Equal(test.CostOf([.. best.Order]), best.Cost);
        return best.Cost;
    }
}
