using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics.X86;

namespace AdjacentProducts;

/// <summary>An independent unit of work: the generating polynomial at consecutive roots of unity, from plain integers alone.</summary>
/// <param name="Field">The prime and its roots.</param>
/// <param name="Weights">Modulo the number of roots: a row of edges for each node, then the starts, then the ends.</param>
/// <param name="FirstPoint">The exponent of the first root.</param>
internal sealed record Batch(Field Field, int[][] Weights, int FirstPoint);

internal interface IEvaluator : IDisposable
{
    /// <summary>Fills <paramref name="values"/>, which is at most one vector long.</summary>
    void Evaluate(Batch batch, Span<int> values);
}

/// <summary>
/// The counting kernel: Entry(S, j) = Σ over i in S of Entry(S − i, i)·x^w(i, j), for a vector of points x, along a
/// <see cref="SweepPlan"/>. About n²·2ⁿ/8 multiply-adds and n·2ⁿ/10 vectors of memory for n distinct values.
/// </summary>
internal sealed unsafe class Evaluator<TLanes, TVector> : IEvaluator
    where TLanes : struct, ILanes<TLanes, TVector>
    where TVector : unmanaged
{
    private const int StepsBetweenChecks = 1 << 14;
    private readonly SweepPlan plan;
    private readonly CancellationToken cancellation;
    private readonly int nodes;

    // One aligned block: monomials, then for each two nodes their monomials paired, then one subset's entries paired, the stack and the queues.
    private readonly TVector* monomials, pairedRows, pairs, stack;
    private readonly Queue[] queues;

    public Evaluator(SweepPlan plan, CancellationToken cancellation)
    {
        (this.plan, this.cancellation, nodes) = (plan, cancellation, plan.QueueLengths.Length);
        long length = (nodes + 2) * nodes + nodes * nodes * (nodes + 1) + nodes + 1 + plan.StackLength + plan.QueueLengths.Sum(queue => (long)queue);
        monomials = (TVector*)NativeMemory.AlignedAlloc((nuint)(length * sizeof(TVector)), 64);
        LargeMemory.Advise(monomials, length * sizeof(TVector));
        pairedRows = monomials + (nodes + 2) * nodes;
        pairs = pairedRows + nodes * nodes * (nodes + 1);
        stack = pairs + nodes + 1;
        queues = new Queue[nodes];
        var next = stack + plan.StackLength;
        for (int node = 0; node < nodes; next += plan.QueueLengths[node++])
            queues[node] = new() { Start = next, Head = next, Tail = next, End = next + plan.QueueLengths[node] };
    }

    public void Dispose() => NativeMemory.AlignedFree(monomials);

    public void Evaluate(Batch batch, Span<int> values)
    {
        SetMonomials(batch);
        int prime = batch.Field.Prime;
        var total = Sweep(TLanes.Modulo(prime));
        for (int lane = 0; lane < values.Length; lane++)
            values[lane] = (int)((long)(TLanes.At(total, lane) + prime) * TLanes.Radix % prime);
    }

    private void SetMonomials(Batch batch)
    {
        var (prime, points, roots) = (batch.Field.Prime, batch.Field.Points, batch.Field.Roots);
        Span<int> residues = stackalloc int[TLanes.Count];
        for (int row = 0; row < nodes + 2; row++)
        {
            // Edges carry the factor that each reduction takes out.
            long factor = row < nodes ? TLanes.Radix : 1;
            for (int node = 0; node < nodes; node++)
            {
                int weight = batch.Weights[row][node], exponent = (int)((long)weight * batch.FirstPoint % points);
                for (int lane = 0; lane < residues.Length; lane++, exponent += weight, exponent -= exponent >= points ? points : 0)
                    residues[lane] = (int)((roots[exponent] * factor + prime / 2) % prime) - prime / 2;
                monomials[row * nodes + node] = TLanes.From(residues);
            }
        }
        for (int high = 0; high < nodes; high++)
        {
            for (int low = 0; low <= high; low++)
            {
                var row = PairedRow(high, low);
                for (int node = 0; node < nodes; node++)
                    (row[2 * node], row[2 * node + 1]) = TLanes.Pair(monomials[high * nodes + node], monomials[low * nodes + node]);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private TVector* PairedRow(int high, int low) => unchecked(pairedRows + (high * (high + 1) + 2 * low) * nodes);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private TVector Sweep(TLanes lanes)
    {
        unchecked
        {
            TVector total = default;
            var top = stack;
            var rows = stackalloc TVector*[WeightMatrix.MaxNodes / 2];
            var steps = plan.Steps;
            fixed (Queue* queue = queues)
            {
                for (int at = 0; at < steps.Length; at++)
                {
                    if (at % StepsBetweenChecks == 0)
                        cancellation.ThrowIfCancellationRequested();
                    var (present, open, twice, action) = steps[at];
                    var rowsEnd = ReadPairs(present, queue, rows);
                    if ((action & SweepAction.Push) != 0)
                    {
                        var pushed = new Pusher { Next = top };
                        Extend(lanes, rows, rowsEnd, open, action, ref pushed);
                        for (uint rest = (action & SweepAction.Enqueue) != 0 ? open : 0; rest != 0; rest &= rest - 1)
                            queue[BitOperations.TrailingZeroCount(rest)].Enqueue(*top++);
                        top = pushed.Next;
                    }
                    else if ((action & SweepAction.Enqueue) != 0)
                    {
                        var queued = new Enqueuer(queue);
                        Extend(lanes, rows, rowsEnd, open, action, ref queued);
                    }
                    if ((action & SweepAction.Join) != 0)
                    {
                        total = lanes.Add(total, Join(lanes, present, twice, top));
                        top -= BitOperations.PopCount(present);
                    }
                }
            }
            return total;
        }
    }

    // Pairs are formed from the slow digits down, so successive subsets keep using the same rows of weights.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private TVector** ReadPairs(uint present, Queue* queue, TVector** rows)
    {
        unchecked
        {
            for (var pair = pairs; present != 0; pair += 2)
            {
                int high = BitOperations.Log2(present), low = high;
                TVector first = queue[high].Dequeue(), second = default;
                if ((present ^= 1u << high) != 0)
                {
                    present ^= 1u << (low = BitOperations.Log2(present));
                    second = queue[low].Dequeue();
                }
                (pair[0], pair[1]) = TLanes.Pair(first, second);
                *rows++ = PairedRow(high, low);
            }
            return rows;
        }
    }

    /// <summary>Steps the paths over a subset on to each open node, four nodes at a time while they last.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Extend<TTarget>(TLanes lanes, TVector** rows, TVector** rowsEnd, uint open, SweepAction action, ref TTarget target) where TTarget : ITarget
    {
        unchecked
        {
            while (rows == rowsEnd && open != 0)
            {
                nint node = Take(ref open);
                target.Put(node, monomials[((action & SweepAction.FromEnd) != 0 ? nodes + 1 : nodes) * nodes + node]);
            }
            while (BitOperations.PopCount(open) >= 4)
            {
                nint a = Take(ref open), b = Take(ref open), c = Take(ref open), d = Take(ref open);
                nint toA = 2 * sizeof(TVector) * a, toB = 2 * sizeof(TVector) * b, toC = 2 * sizeof(TVector) * c, toD = 2 * sizeof(TVector) * d;
                TVector a0 = default, a1 = default, b0 = default, b1 = default, c0 = default, c1 = default, d0 = default, d1 = default;
                var pair = pairs;
                for (var row = rows; row < rowsEnd; row++, pair += 2)
                {
                    TVector x = pair[0], y = pair[1];
                    byte* first = (byte*)*row, second = (byte*)(*row + 1);
                    (a0, a1) = (TLanes.MultiplyAdd(a0, x, *(TVector*)(first + toA)), TLanes.MultiplyAdd(a1, y, *(TVector*)(second + toA)));
                    (b0, b1) = (TLanes.MultiplyAdd(b0, x, *(TVector*)(first + toB)), TLanes.MultiplyAdd(b1, y, *(TVector*)(second + toB)));
                    (c0, c1) = (TLanes.MultiplyAdd(c0, x, *(TVector*)(first + toC)), TLanes.MultiplyAdd(c1, y, *(TVector*)(second + toC)));
                    (d0, d1) = (TLanes.MultiplyAdd(d0, x, *(TVector*)(first + toD)), TLanes.MultiplyAdd(d1, y, *(TVector*)(second + toD)));
                }
                target.Put(a, lanes.Reduce(a0, a1));
                target.Put(b, lanes.Reduce(b0, b1));
                target.Put(c, lanes.Reduce(c0, c1));
                target.Put(d, lanes.Reduce(d0, d1));
            }
            while (open != 0)
            {
                nint a = Take(ref open);
                TVector a0 = default, a1 = default;
                var pair = pairs;
                for (var row = rows; row < rowsEnd; row++, pair += 2)
                    (a0, a1) = (TLanes.MultiplyAdd(a0, pair[0], (*row + 2 * a)[0]), TLanes.MultiplyAdd(a1, pair[1], (*row + 2 * a)[1]));
                target.Put(a, lanes.Reduce(a0, a1));
            }
        }
    }

    /// <summary>Multiplies this subset's entries by those that its complement left on the stack, node by node.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private TVector Join(TLanes lanes, uint present, uint twice, TVector* top)
    {
        unchecked
        {
            TVector sum0 = default, sum1 = default;
            for (var pair = pairs; present != 0; pair += 2)
            {
                var first = Pop(lanes, ref present, twice, ref top);
                var (x, y) = TLanes.Pair(first, present == 0 ? default : Pop(lanes, ref present, twice, ref top));
                (sum0, sum1) = (TLanes.MultiplyAdd(sum0, x, pair[0]), TLanes.MultiplyAdd(sum1, y, pair[1]));
            }
            return lanes.Reduce(sum0, sum1);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static TVector Pop(TLanes lanes, ref uint present, uint twice, ref TVector* top)
    {
        uint bit = 1u << BitOperations.Log2(present);
        present ^= bit;
        var entry = *unchecked(--top);
        Prefetch(unchecked(top - 32));
        return (twice & bit) != 0 ? lanes.Add(entry, entry) : entry;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static nint Take(ref uint mask)
    {
        nint node = BitOperations.TrailingZeroCount(mask);
        mask &= unchecked(mask - 1);
        return node;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Prefetch(TVector* entry)
    {
        if (Sse.IsSupported)
            Sse.Prefetch0(entry);
    }

    private interface ITarget
    {
        void Put(nint node, TVector entry);
    }

    private struct Pusher : ITarget
    {
        public TVector* Next;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Put(nint node, TVector entry) => *unchecked(Next++) = entry;
    }

    private readonly struct Enqueuer(Queue* queues) : ITarget
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Put(nint node, TVector entry) => unchecked(queues + node)->Enqueue(entry);
    }

    private struct Queue
    {
        public TVector* Start, Head, Tail, End;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Enqueue(TVector entry)
        {
            *Tail = entry;
            Tail = After(Tail);
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public TVector Dequeue()
        {
            var entry = *Head;
            Prefetch(unchecked(Head + 8));
            Head = After(Head);
            return entry;
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private readonly TVector* After(TVector* slot) => unchecked(slot + 1 == End ? Start : slot + 1);
    }
}
