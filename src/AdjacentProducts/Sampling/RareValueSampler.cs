using System.Collections;

namespace AdjacentProducts;

/// <summary>
/// Samples a series that one value nearly fills. Counted from that value, all the others are rare and the rest is zero,
/// so a random order takes a step for each rare value, however long the series is.
/// </summary>
internal sealed class RareValueSampler
{
    /// <summary>With at most one rare value in so many places, a random place is seldom taken.</summary>
    private const int PlacesPerRareValue = 4;

    private const int Empty = -1;
    private readonly Objective objective;
    private readonly CentredScore centred;
    private readonly int[] rareKinds;

    /// <summary>For each place and the one past the last, whether a chain starts there.</summary>
    private readonly BitArray startsChain;

    private RareValueSampler(Objective objective)
    {
        this.objective = objective;
        centred = new(objective);
        rareKinds = [.. objective.Integers.Kinds.OfIndex.Where(kind => kind != centred.MedianKind)];
        startsChain = new(objective.Count + 1);
        foreach (int[] chain in objective.Neighbours.Ends().Chunk(2))
        {
            startsChain[chain[0]] = true;
            startsChain[chain[1] + 1] = true;
        }
    }

    /// <summary>
    /// The time for one random order on the reference machine; infinite when no value nearly fills the series.
    /// </summary>
    public static double ReferenceSeconds(Values values)
    {
        int rare = values.Count - new Kinds(values).Sizes.Max();
        if (rare > values.Count / PlacesPerRareValue)
            return double.PositiveInfinity;
        return rare * CostModel.Sampling.RareValueSeconds;
    }

    /// <summary>How many random orders lie on each side of the observed one.</summary>
    public static TailCounts Tails(Objective objective, int samples, long seed, WorkOptions options)
    {
        var all = new TailCounts();
        var observed = objective.ObservedScore;
        new RareValueSampler(objective).Run<TailCounts>(
            samples, seed, options, (counts, score) => counts.Add((score - observed).Sign), all.Add);
        return all;
    }

    /// <summary>The exact scores of random orders.</summary>
    public static Tally<BigInteger, long> Scores(Objective objective, int samples, long seed, WorkOptions options)
    {
        var seen = new SampledScores();
        new RareValueSampler(objective).Run<List<BigInteger>>(
            samples, seed, options, (scores, score) => scores.Add(score), seen.Add);
        return seen.ToTally();
    }

    private void Run<TResults>(
        int samples, long seed, WorkOptions options, Action<TResults, BigInteger> add, Action<TResults> merge)
        where TResults : new()
    {
        RandomOrders.InBlocks(samples, rareKinds.Length, options, NewBoard, DrawBlock, merge);

        TResults DrawBlock(Board board, int block, int orders)
        {
            TResults results = new();
            var random = new SplitMix(seed, block);
            for (int i = 0; i < orders; i++)
                add(results, ScoreRandomOrder(board, ref random));
            return results;
        }
    }

    private Board NewBoard() => new([.. Enumerable.Repeat(Empty, objective.Count)], new int[rareKinds.Length]);

    private BigInteger ScoreRandomOrder(Board board, ref SplitMix random)
    {
        int[] kindAt = board.KindAt;
        BigInteger products = 0, ends = 0;
        for (int i = 0; i < rareKinds.Length; i++)
        {
            int place = random.Below(kindAt.Length);
            while (kindAt[place] != Empty)
                place = random.Below(kindAt.Length);
            int kind = rareKinds[i];
            kindAt[place] = kind;
            board.Taken[i] = place;

            // A pair is counted when its second value arrives. Only a ring has neighbours round the ends.
            int before = kindAt[place > 0 ? place - 1 : ^1];
            if (startsChain[place])
                ends += centred.Start(kind);
            else if (before != Empty)
                products += centred.Numbers[kind] * centred.Numbers[before];

            int after = kindAt[place + 1 < kindAt.Length ? place + 1 : 0];
            if (startsChain[place + 1])
                ends += centred.End(kind);
            else if (after != Empty)
                products += centred.Numbers[kind] * centred.Numbers[after];
        }
        foreach (int place in board.Taken)
            kindAt[place] = Empty;
        return centred.Baseline + centred.Weights.Edge * products + ends;
    }

    /// <summary>A thread's places, chain after chain, and those of them that the rare values have taken.</summary>
    private sealed record Board(int[] KindAt, int[] Taken);
}
