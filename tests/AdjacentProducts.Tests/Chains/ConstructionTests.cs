namespace AdjacentProducts.Tests;

public class ConstructionTests
{
    [Fact]
    public void The_solver_equals_a_subset_recursion_with_random_boundaries()
    {
        var random = new Random(2);
        for (int round = 0; round < 280; round++)
        {
            int reach = random.Next(2, 60), left = random.Next(-reach, reach), right = random.Next(-reach, reach);
            int[] values = [.. Enumerable.Range(0, 1 + round % 14).Select(_ => random.Next(-reach, reach))];
            var cost = Cost.Between(left, right);
            Assert.Equal(BySubsets(values, left, right, 1), cost.Max(Values.Of(values)).Cost);
            Assert.Equal(-BySubsets(values, left, right, -1), cost.Min(Values.Of(values)).Cost);
        }
    }

    // The cost depends on an order only through how many steps span each pair of gaps between sorted points,
    // so this covers all values at these sizes. Uneven gaps bring out both candidates for the minimum.
    [Theory]
    [InlineData(3)]
    [InlineData(4)]
    [InlineData(5)]
    [InlineData(6)]
    [InlineData(7)]
    [InlineData(8)]
    public void The_constructions_dominate_every_order_for_every_boundary_position(int points)
    {
        foreach (var (left, right) in from a in Enumerable.Range(0, points) from b in Enumerable.Range(0, points) where a != b select (a, b))
        {
            int[] inner = [.. Enumerable.Range(0, points).Except([left, right])];
            int[] Solve(long sign, Func<Cost, Values, Arrangement> solve)
            {
                long At(int point) => sign * (long)Math.Pow(100, 4 + sign * (point - 4));
                return Spans(solve(Cost.Between(At(left), At(right)), Values.Of([.. inner.Select(At)])).Indices.Select(i => inner[i]));
            }
            int[] Spans(IEnumerable<int> order)
            {
                int[] path = [left, .. order, right];
                var steps = path.Zip(path[1..], (a, b) => (Low: Math.Min(a, b), High: Math.Max(a, b))).ToArray();
                return [.. from g in Enumerable.Range(0, points) from h in Enumerable.Range(g, points - g) select steps.Count(step => step.Low <= g && step.High > h)];
            }
            int[] max = Solve(1, (cost, values) => cost.Max(values));
            int[][] minima = [Solve(1, (cost, values) => cost.Min(values)), Solve(-1, (cost, values) => cost.Min(values))];
            foreach (int[] spans in Orders(inner).Select(Spans))
            {
                Assert.True(max.Zip(spans).All(pair => pair.First <= pair.Second));
                Assert.Contains(minima, min => min.Zip(spans).All(pair => pair.First >= pair.Second));
            }
        }
    }

    [Theory]
    [MemberData(nameof(CostNames), MemberType = typeof(Oracle))]
    public void The_steps_build_the_answer_and_do_as_their_rule_says(string name)
    {
        foreach (var (test, extreme) in from test in Examples(name, 100, 12) from extreme in Enum.GetValues<Extreme>() select (test, extreme))
        {
            var steps = test.Cost.Explain(test.Values, extreme);
            Assert.Equal((extreme == Extreme.Min ? test.Cost.Min(test.Values) : test.Cost.Max(test.Values)).Order, steps.OrderBy(step => step.Place).Select(step => step.Value));
            foreach (var (i, step) in steps.Index())
            {
                var (beside, across) = step.Side == Side.Left ? (step.Left, step.Right) : (step.Right, step.Left);
                var unplaced = steps.Skip(i).Select(later => later.Value);
                Assert.True(step.Rule switch
                {
                    PlacementRule.LeastBesideLower => step.Value == unplaced.Min() && beside <= across,
                    PlacementRule.GreatestBesideLower => step.Value == unplaced.Max() && beside <= across,
                    PlacementRule.LeastBesideHigher => step.Value == unplaced.Min() && beside >= across,
                    PlacementRule.DownTheValley => step.Value <= beside && beside <= across,
                    PlacementRule.OpenRing => i == 0 && step.Value == unplaced.Min(),
                    _ => (step.Value - steps[0].Left).Sign * (step.Value - steps[0].Right).Sign >= 0,
                });
            }
        }
    }

    private static long BySubsets(int[] values, int left, int right, int sign)
    {
        int n = values.Length;
        var best = new long[n << n];
        for (int set = 1; set < 1 << n; set++)
        {
            for (int last = 0; last < n; last++)
            {
                int rest = set & ~(1 << last);
                long most = rest == 0 ? sign * left * values[last] : long.MinValue;
                for (int before = 0; before < n && rest != set; before++)
                    most = (rest >> before & 1) == 1 ? Math.Max(most, best[rest * n + before] + sign * values[before] * values[last]) : most;
                best[set * n + last] = most;
            }
        }
        return Enumerable.Range(0, n).Max(last => best[((1 << n) - 1) * n + last] + sign * values[last] * right);
    }
}
