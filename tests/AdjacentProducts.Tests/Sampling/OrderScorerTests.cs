namespace AdjacentProducts.Tests;

public class OrderScorerTests
{
    // Ties and near ties at every scale: within a double, in one limb, in two, beyond them, and below the least card.
    public static TheoryData<string> Awkward =>
    [
        "0 1 1 0 1 2 1 0 0 2 1 1 0",
        "1 2 1 1e12 2 2 1 3 1 2 3",
        "1 2 1 1e30 2 2 1 3 1 -1e30 3",
        "0.1 0.30000000000000004 0.3 1e300 0.1 0.3 0.1 0.7000000000000001 0.3",
        "1e-300 2e-300 1e-300 5 3e-300 1e-300 2e-300 1e300",
        "1000000000000001 1000000000000002 1000000000000001 1000000000000004 1000000000000002 1000000000000001",
        "1/3 1/7 1/3 2/7 1/7 1e60 1/3",
    ];

    [Theory]
    [MemberData(nameof(Awkward))]
    public void Every_comparison_and_score_is_exact(string text)
    {
        var values = V(text);
        Neighbours[] layouts = [Neighbours.Apart(values, 1), Neighbours.Apart(new(values, 2, 5), 2)];
        Measure[] measures =
        [
            CostMeasure.Loop(values, 1),
            CostMeasure.Of(Cost.Voucher, values),
            .. layouts.Select(layout => new LagCorrelation(layout)),
            .. layouts.Select(SquaredSteps.VonNeumann),
        ];
        foreach (var objective in measures.Select(measure => new Objective(measure)))
        {
            var scorer = new OrderScorer(objective);
            foreach (long[] order in NearAndFar(scorer.Deck))
            {
                var score = objective.ScoreOf([.. order.Select(scorer.Deck.KindOf)]);
                Assert.Equal((score, (score - objective.ObservedScore).Sign), (scorer.Score(order), scorer.Compare(order)));
            }
        }
    }

    [Theory]
    [MemberData(nameof(Awkward))]
    public void Every_studentised_comparison_is_exact(string text)
    {
        var values = V(text);
        var judge = new StudentizedJudge(new(new LagCorrelation(Neighbours.Apart(values, 1))));
        Rational[] ofKind = [.. values.Distinct().Order()];
        var pairs = Definitions.PairsOf(values, 1);
        var observed = Definitions.SignedSquareOfStudentized([.. values], pairs);
        foreach (long[] order in NearAndFar(judge.Deck).Take(60))
        {
            var defined = Definitions.SignedSquareOfStudentized([.. order.Select(card => ofKind[judge.Deck.KindOf(card)])], pairs);
            Assert.Equal((defined - observed).Sign, judge.Compare(order));
        }
    }

    [Theory]
    [InlineData(Statistic.Autocorrelation, 2)]
    [InlineData(Statistic.VonNeumann, 3)]
    [InlineData(Statistic.WaldWolfowitz, 1)]
    public void Placing_only_the_rare_values_gives_every_score_its_share(Statistic statistic, int lag)
    {
        const int Samples = 40_000;
        var values = V("5 5 9 5 5 2 5 5 5 5 7 5");
        var series = lag == 1 ? values : new Series(values, 4);
        var objective = new Objective(TestStatistic.For(statistic).MeasureOf(series, lag));
        int[] Placed(int low, int middle, int high) => [.. Enumerable.Range(0, 12).Select(i => i == low ? 0 : i == middle ? 2 : i == high ? 3 : 1)];
        var places = Enumerable.Range(0, 12);
        BigInteger[] all = [.. from a in places from b in places from c in places where a != b && b != c && a != c select objective.ScoreOf(Placed(a, b, c))];

        var sample = RareValueSampler.Scores(objective, Samples, 1, new());
        Assert.Equal(all.Distinct().Order(), sample.Scores.ToArray());
        for (int i = 0; i < sample.Length; i++)
        {
            double expected = (double)Samples * all.Count(score => score == sample.Score(i)) / all.Length;
            Assert.Equal(expected, (double)sample.Count(i), 5 * Math.Sqrt(expected));
        }
    }

    /// <summary>The observed order, its reverse, and then by turns orders with three values stirred and random ones.</summary>
    private static IEnumerable<long[]> NearAndFar(Deck deck)
    {
        var random = new Random(1);
        yield return deck.Cards;
        yield return [.. Enumerable.Reverse(deck.Cards)];
        for (int round = 0; round < 200; round++)
        {
            long[] order = [.. deck.Cards];
            random.Shuffle(round % 2 == 0 ? order.AsSpan(random.Next(order.Length - 2), 3) : order);
            yield return order;
        }
    }
}
