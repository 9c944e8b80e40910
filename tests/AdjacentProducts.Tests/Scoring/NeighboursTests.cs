namespace AdjacentProducts.Tests;

public class NeighboursTests
{
    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void Values_moments_and_scores_equal_enumeration_at_any_lag_with_holes(bool correlation)
    {
        var random = new Random(3);
        for (int round = 0; round < 60; round++)
        {
            var numbers = RandomValues(random, 3 + round % 3);
            var series = Definitions.WithHoles(random, numbers);
            int lag = 1 + random.Next(4);
            var pairs = Definitions.PairsOf(series, lag);
            Rational Defined(Rational[] order) => correlation ? Definitions.Correlation(order, pairs) : Definitions.StepRatio(order, pairs);

            var neighbours = Neighbours.Apart(series, lag);
            var objective = new Objective(correlation ? new LagCorrelation(neighbours) : SquaredSteps.VonNeumann(neighbours));
            Rational[] all = [.. Orders(numbers).Select(Defined).Order()];
            var mean = Sum(all) / all.Length;
            Assert.Equal(pairs.Length, neighbours.Pairs);
            Assert.Equal((Defined(numbers), mean), (objective.Observed, objective.Mean));
            Assert.Equal(Sum(all.Select(x => (x - mean) * (x - mean))) / all.Length, objective.Variance);

            Rational[] kinds = [.. objective.Integers.Kinds.OfIndex.Select(kind => (Rational)kind)];
            var scores = Orders(kinds).Select(order => objective.ScoreOf([.. order.Select(kind => kind.To<int>())])).Order().ToArray();
            Assert.Equal(all, scores.Select(score => objective.ToValue(score)));
            Assert.True(objective.LeastScore <= scores[0] && scores[^1] <= objective.GreatestScore);
        }
    }

    [Fact]
    public void Chains_are_laid_end_to_end()
    {
        var series = Series.Of([0, 1, 2, double.NaN, 4, 5, 6, 7]);
        var neighbours = Neighbours.Apart(series, 2);
        Assert.Equal("0 1 2 NA 4 5 6 7", series.ToString());
        Assert.Equal("0 2 4 6 1 5 7", neighbours.LaidEndToEnd().ToString());
        Assert.Equal([4, 1, 2], neighbours.ChainLengths);
        Assert.Equal("0 2 4 1 3", Neighbours.Ring(V("0 1 2 3 4"), 2).LaidEndToEnd().ToString());
    }

    [Theory]
    [InlineData(-1, 0)]
    [InlineData(1, 1)]
    [InlineData(2, 1)]
    [InlineData(0, 5)]
    public void Holes_out_of_place_are_refused(int first, int second) =>
        Assert.Throws<InputException>(() => new Series(V("1 2 3"), first, second));
}
