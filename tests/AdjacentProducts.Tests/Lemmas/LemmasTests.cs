namespace AdjacentProducts.Tests;

public class LemmasTests
{
    [Theory]
    [MemberData(nameof(CostNames), MemberType = typeof(Oracle))]
    public void Flips_change_the_cost_as_recomputing_does_and_the_best_is_the_best(string name)
    {
        foreach (var test in Examples(name, 120, 14))
        {
            var (values, before) = (test.Values, test.CostOf(test.Numbers));
            Range[] stretches = [.. from end in Enumerable.Range(0, values.Count + 1) from start in Enumerable.Range(0, end + 1) select start..end];
            Rational[] changes = [.. stretches.Select(stretch => test.CostOf([.. Lemmas.Flip(values, stretch)]) - before)];
            Assert.Equal(changes, stretches.Select(stretch => Lemmas.FlipChange(test.Cost, values, stretch)));
            Assert.Equal(changes.Min(), Lemmas.BestFlip(test.Cost, values, Extreme.Min)?.Change ?? 0);
            Assert.Equal(changes.Max(), Lemmas.BestFlip(test.Cost, values, Extreme.Max)?.Change ?? 0);
        }
    }

    [Theory]
    [InlineData(1e3)]
    [InlineData(1e14)]
    [InlineData(1e40)]
    public void The_best_flip_is_found_at_every_width(double size)
    {
        var random = new Random(4);
        var values = Values.Of([.. Enumerable.Range(0, 80).Select(i => Math.Round((random.NextDouble() - 0.5) * size) + (i == 0 ? -size : 0)), 1]);
        Rational[] changes = [.. from end in Enumerable.Range(0, 82) from start in Enumerable.Range(0, end) select Lemmas.FlipChange(Cost.Voucher, values, start..end)];
        Assert.Equal(changes.Min(), Lemmas.BestFlip(Cost.Voucher, values, Extreme.Min)?.Change);
        Assert.Equal(changes.Max(), Lemmas.BestFlip(Cost.Voucher, values, Extreme.Max)?.Change);
    }

    [Theory]
    [InlineData("voucher")]
    [InlineData("pairwise")]
    [InlineData("loop")]
    public void The_canonical_order_is_the_least_that_the_moves_reach(string name)
    {
        foreach (var test in Examples(name, 200, 8, integers: true))
        {
            HashSet<string> reached = [];
            Visit(test.Numbers);
            var least = reached.Select(text => V(text).ToArray()).Aggregate((a, b) => a.AsSpan().SequenceCompareTo(b) <= 0 ? a : b);
            Assert.All(reached, text => Assert.Equal(least, Lemmas.Canonical(test.Cost, V(text))));

            void Visit(Rational[] v)
            {
                if (!reached.Add(string.Join(' ', v)))
                    return;
                if (name == "loop")
                    Visit([.. v[1..], v[0]]);
                foreach (int end in name == "voucher" ? Enumerable.Range(0, v.Length).Where(i => v[i] == 1) : [v.Length])
                    Visit([.. v[..end].Reverse(), .. v[end..]]);
            }
        }
    }
}
