namespace AdjacentProducts;

/// <summary>Runs the <see cref="Construction"/> on a user's values: one sort and one linear pass.</summary>
internal static class Solver
{
    public static Arrangement Arrange(Chain chain, Values values, Extreme extreme)
    {
        var sorted = new SortedIndex(values.Store);
        int[] indices = LargeMemory.Allocate<int>(values.Count);
        var placer = new IndexPlacer(sorted, indices);
        Construct(chain, sorted, extreme, ref placer);
        var order = new Values(values.Store.Take(indices, spare: sorted.Entries));
        return new(order, indices, chain.CostOf(order));
    }

    public static IReadOnlyList<Placement> Explain(Chain chain, Values values, Extreme extreme)
    {
        var sorted = new SortedIndex(values.Store);
        var (left, right) = chain.IsRing ? (sorted[0], sorted[0]) : (chain.Left, chain.Right);
        var recorder = new Recorder(sorted, left, right);
        Construct(chain, sorted, extreme, ref recorder);
        return recorder.Steps.AsReadOnly();
    }

    private static void Construct<TPlacer>(Chain chain, SortedIndex sorted, Extreme extreme, ref TPlacer placer)
        where TPlacer : IPlacer
    {
        if (!chain.IsRing)
        {
            Construction.Run(sorted, first: 0, chain.Left, chain.Right, extreme, ref placer);
            return;
        }
        placer.Place(Side.Left, 0, PlacementRule.OpenRing);
        Construction.Run(sorted, first: 1, sorted[0], sorted[0], extreme, ref placer);
    }

    private struct IndexPlacer(SortedIndex sorted, int[] indices) : IPlacer
    {
        private EmptyStretch empty = new(indices.Length);

        public void Place(Side side, int rank, PlacementRule rule) => indices[empty.Take(side)] = sorted.IndexAt(rank);
    }

    private struct Recorder(SortedIndex sorted, Rational left, Rational right) : IPlacer
    {
        private EmptyStretch empty = new(sorted.Count);

        public List<Placement> Steps { get; } = [];

        public void Place(Side side, int rank, PlacementRule rule)
        {
            var value = sorted[rank];
            Steps.Add(new()
            {
                Left = left,
                Right = right,
                Value = value,
                Side = side,
                Rule = rule,
                Place = empty.Take(side),
            });
            if (side == Side.Left)
                left = value;
            else
                right = value;
        }
    }
}
