using MathNet.Numerics.Distributions;

namespace AdjacentProducts.Tests;

[Trait("Kernel", "true")]
public class ShufflerTests
{
    // One shuffle from each fresh start, since shuffling again and again would even out a bias.
    [Theory]
    [InlineData(5)]
    [InlineData(8)]
    [InlineData(19)]
    public void Every_item_is_as_likely_in_every_place(int count)
    {
        const int Rounds = 40_000;
        var (shuffler, seen) = (new Shuffler([.. Enumerable.Range(0, count).Select(i => (long)i << 32)]), new int[count * count]);
        for (int round = 0; round < Rounds; round++)
        {
            shuffler.Restart(1, round);
            long products = shuffler.Shuffle();
            int[] order = [.. shuffler.Order.Select(item => (int)(item >> 32))];
            Assert.Equal(order.Zip(order[1..], (a, b) => a * b).Sum(), products);
            foreach (var (place, item) in order.Index())
                seen[place * count + item]++;
        }
        double expected = (double)Rounds / count, chiSquare = seen.Sum(hits => (hits - expected) * (hits - expected) / expected) * (count - 1) / count;
        Assert.InRange(ChiSquared.CDF((count - 1) * (count - 1), chiSquare), 0.001, 0.999);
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
