namespace AdjacentProducts;

/// <summary>Looks for an order with a total in a window: by walking from a random order, then by a search that can prove there is none.</summary>
internal sealed class TargetSearch
{
    private readonly IntegerChain chain;
    private readonly BigInteger low, high;
    private readonly Rational target;
    private readonly long seed;
    private readonly Witness least, greatest;
    private Witness? found, below, above;

    public TargetSearch(Cost cost, Values values, Rational target, Rational tolerance, long seed)
    {
        (chain, this.target, this.seed) = (new(cost.ChainFor(values), values), target, seed);
        low = (chain.ToTotal(target - tolerance) / chain.Step).Ceiling() * chain.Step;
        high = (chain.ToTotal(target + tolerance) / chain.Step).Floor() * chain.Step;
        (least, greatest) = (WitnessOf(cost.Min(values)), WitnessOf(cost.Max(values)));

        Witness WitnessOf(Arrangement best) => new([.. best.Indices.Select(index => chain.Kinds.OfIndex[index])], chain.ToTotal(best.Cost).Floor());
    }

    /// <summary>Whether every total between the nearest two is ruled out, because there is none.</summary>
    private bool IsSettled => found is not null || below is null || above is null || above.Total - below.Total <= chain.Step;

    public FindResult Run(WorkOptions options)
    {
        double seconds = options.MaxTime?.TotalSeconds ?? 10;
        StepBudget Share(double share) => new(share * seconds, options.Cancellation);
        var random = new SplitMix(seed);
        int[] shuffled = [.. chain.Kinds.OfIndex];
        random.Shuffle<int>(shuffled);

        // A first walk just long enough for an ordinary target, so that small cases soon reach the proof.
        if (high > least.Total && low < greatest.Total)
            Walk(shuffled, 1, Share(Math.Min(0.4, ((chain.Count > 10 ? 0.3 : 0.002) + 4e-5 * chain.Count) / seconds)));
        if (found is null)
        {
            Offer(least.Kinds, least.Total);
            Offer(greatest.Kinds, greatest.Total);
        }
        options.Reached(0.2);
        bool proved = IsSettled || Search(Share(0.02));
        if (!proved)
            Walk(low - least.Total < greatest.Total - high ? least.Kinds : greatest.Kinds, 2, Share(0.1));
        options.Reached(0.4);
        proved = proved || IsSettled || Search(Share(0.3));
        options.Reached(0.6);
        if (!proved)
            Walk(shuffled, 3, Share(0.4));

        var nearest = found ?? new[] { below, above }.OfType<Witness>().MinBy(witness => Rational.Abs(chain.ToCost(witness.Total) - target))!;
        var outcome = found is not null ? FindOutcome.Found : proved || IsSettled || low > high ? FindOutcome.Impossible : FindOutcome.Undecided;
        return new(outcome, chain.Arrange(chain.Kinds.ToIndices(nearest.Kinds, random), nearest.Total), chain.ToCost(least.Total), chain.ToCost(greatest.Total))
        {
            Below = found is null && below is not null ? chain.ToCost(below.Total) : null,
            Above = found is null && above is not null ? chain.ToCost(above.Total) : null,
            NeighboursAreNearest = found is null && (proved || IsSettled),
        };
    }

    private void Walk(int[] start, int stream, StepBudget budget)
    {
        var walk = new SwapWalk(chain, start, new(seed, stream));
        // A window between two possible totals is empty; then those two are what is looked for.
        foreach (var (from, to) in low <= high ? [(low, high)] : new[] { (low, low), (high, high) })
            walk.Run(from, to, budget, Offer);
    }

    private void Offer(int[] kinds, BigInteger total)
    {
        if (low <= total && total <= high)
            found ??= new(kinds, total);
        else if (total < low && !(total <= below?.Total))
            below = new(kinds, total);
        else if (total > high && !(total >= above?.Total))
            above = new(kinds, total);
    }

    private bool Search(StepBudget budget) => chain.Bits switch
    {
        <= 64 => Search<long>(budget),
        <= 128 => Search<Int128>(budget),
        _ => Search<BigInteger>(budget),
    };

    // Only totals between the nearest two so far are of interest, and the two close in as the search goes.
    private bool Search<T>(StepBudget budget) where T : INumber<T>
    {
        var search = new BoundedSearch<T>(chain, budget);
        T floor = T.CreateChecked(below!.Total), ceiling = T.CreateChecked(above!.Total);
        return search.Run((min, max) =>
        {
            Consider(min, Extreme.Min);
            Consider(max, Extreme.Max);
            return found is null && min <= floor && ceiling <= max;
        });

        void Consider(T total, Extreme extreme)
        {
            if (found is not null || total <= floor || total >= ceiling)
                return;
            Offer(search.Complete(extreme), BigInteger.CreateChecked(total));
            (floor, ceiling) = (T.CreateChecked(below!.Total), T.CreateChecked(above!.Total));
        }
    }

    private sealed record Witness(int[] Kinds, BigInteger Total);
}
