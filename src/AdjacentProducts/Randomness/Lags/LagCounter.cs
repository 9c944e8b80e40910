using System.Runtime.CompilerServices;

namespace AdjacentProducts;

/// <summary>
/// Compares orders with the observed one, on one thread. Doubles decide nearly all comparisons, and exact keys the
/// rest, as far as an allowance of keys goes. Past it a near tie counts as a tie, which can only raise a p-value.
/// </summary>
internal sealed class LagCounter
{
    private readonly ObservedLags observed;
    private readonly LagStatistic statistic;
    private readonly LagTally tally;
    private readonly ILagScorer scorer;
    private readonly double[] scores, doubts;
    private readonly long[] atMost, atLeast, farther, presumedFarther;
    private readonly LeastKeeper.Inlet[] lowest, highest;
    private readonly LeastKeeper.Inlet farthest;

    /// <summary>Small integers tie often, and always on the same few scores.</summary>
    private readonly Dictionary<(int Index, double Score), Rational> knownDistances = [];

    private long portmanteau;
    private NearTies nearTies;

    // The two allowances are apart, so that ties among the joint measures never starve the single lags.
    private long keysForLags, keysForJoint;

    // What is known of the order at hand.
    private LagOrder order;
    private int[]? kindAt;
    private bool isSpelled, knowsDoubts;
    private Rational? greatestSquaredDistance;

    public LagCounter(ObservedLags observed, LagTally tally)
    {
        this.observed = observed;
        this.tally = tally;
        statistic = observed.Statistic;
        scorer = statistic.NewScorer();
        order = observed.Order;

        int lags = observed.Scores.Length;
        scores = new double[lags];
        doubts = new double[lags];
        atMost = new long[lags];
        atLeast = new long[lags];
        farther = new long[lags];
        presumedFarther = new long[lags];
        lowest = Array.ConvertAll(tally.Lowest, keeper => keeper.NewInlet());
        highest = Array.ConvertAll(tally.Highest, keeper => keeper.NewInlet());
        farthest = tally.Farthest.NewInlet();
    }

    /// <summary>Sets how many keys the orders from here on may take.</summary>
    public void Allow(long keys)
    {
        keysForLags = keys;
        keysForJoint = keys;
    }

    public void Add(LagOrder next)
    {
        order = next;
        isSpelled = false;
        knowsDoubts = false;
        greatestSquaredDistance = null;
        scorer.Score(order, scores);
        CountJointly(CountEachLag());
        CountPortmanteau();
    }

    /// <summary>Adds the counts to the tally. To be called once, and by one thread at a time.</summary>
    public void Close()
    {
        for (int index = 0; index < scores.Length; index++)
        {
            tally.AtMost[index] += atMost[index];
            tally.AtLeast[index] += atLeast[index];
            tally.Farther[index] += farther[index];
            tally.PresumedFarther[index] += presumedFarther[index];
            lowest[index].Flush();
            highest[index].Flush();
        }
        farthest.Flush();
        tally.Portmanteau += portmanteau;
        tally.NearTies = tally.NearTies.Plus(nearTies);
    }

    /// <returns>The order's greatest distance.</returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double CountEachLag()
    {
        double doubt = 2 * statistic.Doubt;
        double greatest = 0;
        foreach (int index in observed.Varying)
        {
            double score = scores[index];
            double excess = score - observed.Scores[index];
            if (Math.Abs(excess) < doubt)
                excess = SettleLag(excess, index);
            atMost[index] += excess <= 0 ? 1 : 0;
            atLeast[index] += excess >= 0 ? 1 : 0;
            lowest[index].Offer(score);
            highest[index].Offer(-score);
            greatest = double.MaxNative(greatest, observed.Distance(score, index));
        }
        return greatest;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void CountJointly(double greatest)
    {
        farthest.Offer(-greatest);
        foreach (int index in observed.Varying)
        {
            double excess = greatest - observed.Distances[index];
            if (Math.Abs(excess) <= observed.DistanceDoubt)
                excess = SettleDistance(greatest, index);
            farther[index] += excess >= 0 ? 1 : 0;
        }
    }

    private void CountPortmanteau()
    {
        double excess = observed.PortmanteauRoot(scores) - observed.Portmanteau;
        if (Math.Abs(excess) <= observed.PortmanteauDoubt)
            excess = SettlePortmanteau();
        portmanteau += excess >= 0 ? 1 : 0;
    }

    private double SettleLag(double excess, int index)
    {
        if (!knowsDoubts)
            scorer.Doubts(order, doubts);
        knowsDoubts = true;
        if (Math.Abs(excess) >= doubts[index] + observed.Doubts[index])
            return excess;
        return Spend(ref keysForLags, 1) ? Settled(Key(index), observed.Key(index)) : Presumed();
    }

    private int SettleDistance(double greatest, int index)
    {
        if (greatestSquaredDistance is null)
        {
            double least = greatest - observed.DistanceDoubt;
            int[] rivals = [.. observed.Varying.Where(rival => observed.Distance(scores[rival], rival) >= least)];
            if (!Spend(ref keysForJoint, rivals.Length))
            {
                presumedFarther[index]++;
                return Presumed();
            }
            greatestSquaredDistance = rivals.Max(SquaredDistance);
        }
        return Settled(greatestSquaredDistance.Value, observed.SquaredDistance(index));
    }

    private int SettlePortmanteau()
    {
        if (statistic.ScoresAreKeys && scores.AsSpan().SequenceEqual(observed.Scores))
            return 0;
        return Spend(ref keysForJoint, observed.Varying.Length)
            ? Settled(observed.PortmanteauOf(Key), observed.ExactPortmanteau)
            : Presumed();
    }

    private Rational SquaredDistance(int index)
    {
        if (!statistic.ScoresAreKeys)
            return statistic.SquaredDistance(Key(index), index);
        if (!knownDistances.TryGetValue((index, scores[index]), out var distance))
        {
            distance = statistic.SquaredDistance(Key(index), index);
            knownDistances.Add((index, scores[index]), distance);
        }
        return distance;
    }

    private Rational Key(int index)
    {
        if (statistic.ScoresAreKeys)
            return (long)scores[index];
        kindAt ??= new int[statistic.Series.Series.Length];
        if (!isSpelled)
            order.Spell(statistic.Series, kindAt);
        isSpelled = true;
        return statistic.Key(kindAt, index);
    }

    private int Settled(Rational exact, Rational observedExact)
    {
        int sign = exact.CompareTo(observedExact);
        if (sign == 0)
            nearTies.Ties++;
        else
            nearTies.Misses++;
        return sign;
    }

    private int Presumed()
    {
        nearTies.Presumed++;
        return 0;
    }

    private static bool Spend(ref long allowance, int keys)
    {
        if (keys > allowance)
            return false;
        allowance -= keys;
        return true;
    }
}
