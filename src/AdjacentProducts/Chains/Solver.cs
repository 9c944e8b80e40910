namespace AdjacentProducts;

/// <summary>Runs the <see cref="Construction"/> on a user's values: one sort and one linear pass.</summary>
internal static class Solver
{
    public static Arrangement Arrange(Chain chain, Values values, Extreme extreme)
    {
        var sorted = new SortedIndex(values.Store);
        var placer = new IndexPlacer(sorted, LargeMemory.Allocate<int>(values.Count));
        Construct(chain, sorted, extreme, ref placer);
        var order = new Values(values.Store.Take(placer.Indices, spare: sorted.Entries));
        return new(order, placer.Indices, chain.CostOf(order));
    }

    public static IReadOnlyList<Placement> Explain(Chain chain, Values values, Extreme extreme)
    {
        var sorted = new SortedIndex(values.Store);
        var recorder = chain.IsRing ? new Recorder(sorted, sorted[0], sorted[0]) : new Recorder(sorted, chain.Left, chain.Right);
        Construct(chain, sorted, extreme, ref recorder);
        return recorder.Steps.AsReadOnly();
    }

    private static void Construct<TPlacer>(Chain chain, SortedIndex sorted, Extreme extreme, ref TPlacer placer) where TPlacer : IPlacer
    {
        if (chain.IsRing)
            placer.Place(Side.Left, 0, PlacementRule.OpenRing);
        var (first, left, right) = chain.IsRing ? (1, sorted[0], sorted[0]) : (0, chain.Left, chain.Right);
        Construction.Run(sorted, first, left, right, extreme, ref placer);
    }

    private struct IndexPlacer(SortedIndex sorted, int[] indices) : IPlacer
    {
        private int left, right = indices.Length;

        public readonly int[] Indices => indices;

        public void Place(Side side, int rank, PlacementRule rule) => indices[unchecked(side == Side.Left ? left++ : --right)] = sorted.IndexAt(rank);
    }

    private struct Recorder(SortedIndex sorted, Rational left, Rational right) : IPlacer
    {
        private int leftPlace, rightPlace = sorted.Count;

        public List<Placement> Steps { get; } = [];

        public void Place(Side side, int rank, PlacementRule rule)
        {
            var value = sorted[rank];
            Steps.Add(new() { Left = left, Right = right, Value = value, Side = side, Rule = rule, Place = side == Side.Left ? leftPlace++ : --rightPlace });
            (left, right) = side == Side.Left ? (value, right) : (left, value);
        }
    }
}
