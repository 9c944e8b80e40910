namespace AdjacentProducts;

/// <summary>What to do at a subset besides reading its entries.</summary>
[Flags]
internal enum SweepAction : byte
{
    None = 0,
    Enqueue = 1,
    Push = 2,
    Join = 4,
    FromEnd = 8,
}

/// <param name="Present">The nodes whose queue holds an entry for this subset.</param>
/// <param name="Open">The nodes that a path over this subset can step to.</param>
/// <param name="Twice">The nodes whose term in a join also stands for its reverse.</param>
/// <param name="Action">What becomes of the entries.</param>
internal readonly record struct SweepStep(uint Present, uint Open, uint Twice, SweepAction Action);

/// <summary>
/// The order of work for one evaluation, shared by every batch and thread. Entry (S, j) sums the paths that cover S and
/// then step to j. It is written at subset S and read once, at S + j, so with subsets taken in counting order the entries
/// of each node form a queue: no index is computed, and the queues of the fast digits never leave the cache.
/// Half paths meet through a stack, since complements come in reverse order.
/// </summary>
internal sealed class SweepPlan
{
    private readonly List<SweepStep> steps = [];
    private readonly int[] queued;
    private int stacked;

    public SweepPlan(WeightMatrix matrix, CancellationToken cancellation)
    {
        (queued, QueueLengths) = (new int[matrix.Nodes], new int[matrix.Nodes]);
        int front = matrix.Length / 2, back = matrix.Length - front, top = matrix.Nodes - 1;
        long last = (long)matrix.Subsets - 1;
        if (!matrix.Objective.IsSymmetric)
        {
            Sweep(front, subset => (subset.Visits == front ? SweepAction.Push : 0, 0));
            Sweep(back, subset => (subset.Visits == back ? SweepAction.Join | SweepAction.FromEnd : SweepAction.FromEnd, 0));
            return;
        }
        // A path and its reverse score the same, so one sweep gives both halves and each pair of halves is joined once.
        Sweep(back, subset =>
        {
            var action = (subset.Visits == front && 2 * subset.Number <= last ? SweepAction.Push : 0) | (subset.Visits == back && 2 * subset.Number >= last ? SweepAction.Join : 0);
            bool middleIsTop = front != back && 2 * subset[top] == matrix.Sizes[top] + 1;
            return (action, 2 * subset.Number == last ? 0 : middleIsTop ? ~(1u << top) : uint.MaxValue);
        });

        void Sweep(int depth, Func<Subset, (SweepAction Action, uint Twice)> decide)
        {
            var subset = new Subset(matrix.Sizes);
            do
            {
                cancellation.ThrowIfCancellationRequested();
                if (subset.Visits > depth)
                    continue;
                var (action, twice) = decide(subset);
                Add(new(subset.Present, subset.Open, twice, action | (subset.Visits < depth ? SweepAction.Enqueue : 0)));
            }
            while (subset.MoveNext());
        }
    }

    public ReadOnlySpan<SweepStep> Steps => System.Runtime.InteropServices.CollectionsMarshal.AsSpan(steps);

    /// <summary>The most entries that each node's queue ever holds.</summary>
    public int[] QueueLengths { get; }

    public int StackLength { get; private set; }

    private void Add(SweepStep step)
    {
        steps.Add(step);
        for (uint rest = step.Present; rest != 0; rest &= rest - 1)
            queued[BitOperations.TrailingZeroCount(rest)]--;
        for (uint rest = step.Action.HasFlag(SweepAction.Enqueue) ? step.Open : 0; rest != 0; rest &= rest - 1)
        {
            int node = BitOperations.TrailingZeroCount(rest);
            QueueLengths[node] = Math.Max(QueueLengths[node], ++queued[node]);
        }
        if (step.Action.HasFlag(SweepAction.Push))
            StackLength = Math.Max(StackLength, stacked += BitOperations.PopCount(step.Open));
        if (step.Action.HasFlag(SweepAction.Join))
            stacked -= BitOperations.PopCount(step.Present);
    }
}
