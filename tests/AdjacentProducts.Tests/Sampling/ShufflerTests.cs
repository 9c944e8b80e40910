using MathNet.Numerics.Distributions;

namespace AdjacentProducts.Tests;

[Trait("Kernel", "true")]
public class ShufflerTests
{
    [Theory]
    [InlineData(5)]
    [InlineData(8)]
    [InlineData(19)]
    public void Every_item_is_as_likely_in_every_place(int count)
    {
        const int Rounds = 40_000;
        var (shuffler, seen) = (new Shuffler([.. Enumerable.Range(0, count).Select(i => (long)i)]), new int[count * count]);
        for (int round = 0; round < Rounds; round++)
        {
            shuffler.Restart(1, round);
            shuffler.Shuffle();
            foreach (var (place, item) in shuffler.Order.Index())
                seen[place * count + item]++;
        }
        double expected = (double)Rounds / count, chiSquare = seen.Sum(hits => (hits - expected) * (hits - expected) / expected) * (count - 1) / count;
        Assert.InRange(ChiSquared.CDF((count - 1) * (count - 1), chiSquare), 0.001, 0.999);
    }

    // Sizes on both sides of every vector width.
    [Theory]
    [InlineData(3)]
    [InlineData(4)]
    [InlineData(5)]
    [InlineData(8)]
    [InlineData(9)]
    [InlineData(19)]
    public void Sampled_costs_are_those_of_the_shuffled_orders(int count)
    {
        long[] squares = [.. Enumerable.Range(0, count).Select(i => (long)i * i)];
        foreach (var cost in new[] { Cost.Pairwise, Cost.Loop })
        {
            var (shuffler, costs) = (new Shuffler(squares), new List<Rational>());
            shuffler.Restart(7, 0);
            for (int sample = 0; sample < 50; sample++)
            {
                shuffler.Shuffle();
                costs.Add(cost.Of(Values.Of(shuffler.Order)));
            }
            Assert.Equal(costs.Order(), Distribution.Sample(cost, Values.Of(squares), 50, seed: 7).Counts.SelectMany(entry => Enumerable.Repeat(entry.Cost, (int)entry.Count)));
        }
    }

    [Fact]
    public void Long_series_are_sampled_with_the_exact_mean_and_variance()
    {
        var sample = Distribution.Sample(Cost.Loop, Family.Naturals.Take(70_001), 300);
        double[] scores = [.. sample.Counts.Select(entry => ((entry.Cost - sample.Mean) / sample.Variance.ApproximateSquareRoot()).To<double>())];
        Assert.InRange(scores.Average(), -0.2, 0.2);
        Assert.InRange(scores.Average(z => z * z), 0.7, 1.3);
    }
}
