using Costs = AdjacentProducts.CostModel.Sampling;

namespace AdjacentProducts;

/// <summary>Says on which side of the observed order another one lies. It may be asked from several threads.</summary>
internal interface IOrderJudge
{
    /// <summary>The observed order.</summary>
    Deck Deck { get; }

    /// <summary>The exact sign of the statistic of this order of the deck's cards, less the observed one.</summary>
    int Compare(ReadOnlySpan<long> order);
}

/// <summary>Scores random orders of all the values.</summary>
internal static class Sampler
{
    /// <summary>The time for one random order on the reference machine.</summary>
    public static double ReferenceSeconds(int count)
    {
        double secondsEach = count <= Costs.CachedValues ? Costs.CachedValueSeconds : Costs.UncachedValueSeconds;
        return Math.Max(count, Costs.OverheadValues) * secondsEach;
    }

    /// <summary>
    /// How many random orders lie on each side of the observed one. The judge is made only if the work fits.
    /// </summary>
    public static TailCounts Tails(
        int count, Func<IOrderJudge> createJudge, int samples, long seed, WorkOptions options)
    {
        RequireRoom(count, samples, scoresKept: 0, options);
        var judge = createJudge();
        var all = new TailCounts();
        RandomOrders.Shuffle<TailCounts>(
            judge.Deck.Cards, samples, seed, options, (counts, order) => counts.Add(judge.Compare(order)), all.Add);
        return all;
    }

    /// <summary>The exact scores of random orders.</summary>
    public static Tally<BigInteger, long> Scores(Objective objective, int samples, long seed, WorkOptions options)
    {
        double likelyScores = 1 + Costs.DeviationsSpanned * Math.Sqrt(objective.ScoreVariance.ToDouble());
        RequireRoom(objective.Count, samples, Math.Min(samples, likelyScores), options);
        var scorer = new OrderScorer(objective);
        return Scores(scorer.Deck, order => scorer.Score(order), samples, seed, options);
    }

    /// <summary>Any integer scores of random orders.</summary>
    public static Tally<BigInteger, long> Scores(
        Deck deck, Func<long[], BigInteger> score, int samples, long seed, WorkOptions options)
    {
        var seen = new SampledScores();
        RandomOrders.Shuffle<List<BigInteger>>(
            deck.Cards, samples, seed, options, (scores, order) => scores.Add(score(order)), seen.Add);
        return seen.ToTally();
    }

    private static void RequireRoom(int count, int samples, double scoresKept, WorkOptions options)
    {
        int threads = options.UsableThreads;
        double shuffling = samples * ReferenceSeconds(count) * CostModel.ReferenceThreads / threads;
        var effort = new Effort(
            shuffling + Costs.KeptScoreSeconds * scoresKept,
            Costs.BytesPerValue * count * threads + Costs.KeptScoreBytes * scoresKept);
        if (!effort.Fits(options))
            throw new TooMuchWorkException("Sampling", effort, options, "Take fewer samples, or raise the limits.");
    }
}
