using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace AdjacentProducts;

/// <summary>One thread's memory, and the running of a <see cref="SweepPlan"/> in it.</summary>
internal interface IEvaluator : IDisposable
{
    /// <summary>The sum over all paths of x to the power of their weights, at consecutive roots of unity x.</summary>
    /// <param name="field">The prime and its roots.</param>
    /// <param name="tables">The <see cref="SweepShape.Tables"/>, modulo the number of roots.</param>
    /// <param name="firstPoint">The exponent of the first root.</param>
    /// <param name="values">Filled with residues from 0; at most one vector long.</param>
    void Evaluate(Field field, int[][][] tables, int firstPoint, Span<int> values);
}

internal sealed unsafe class Evaluator<TLanes, TVector> : IEvaluator
    where TLanes : struct, ILanes<TLanes, TVector>
    where TVector : unmanaged
{
    private const int OperationsBetweenChecks = 1 << 10;
    private const int CacheLine = 64;

    private readonly SweepPlan plan;
    private readonly WorkOptions options;
    private readonly Monomials<TLanes, TVector>[] monomials;

    // One block holds the entries, a zero, the monomials, the cursors and the links.
    private readonly TVector* entries;
    private readonly TVector* zero;
    private readonly TVector** sourceCursors;
    private readonly TVector** targetCursors;
    private readonly Link<TVector>* links;

    private TLanes lanes;
    private Prefetcher<TVector> prefetcher;

    public Evaluator(SweepPlan plan, WorkOptions options)
    {
        this.plan = plan;
        this.options = options;
        var shape = plan.Shape;
        monomials = new Monomials<TLanes, TVector>[shape.Tables.Length];
        int tableLength = Monomials<TLanes, TVector>.Length(shape);
        long vectors = plan.Entries + 1 + 2L * monomials.Length * tableLength;
        int cursors = shape.Sources + shape.Targets;
        long bytes = vectors * sizeof(TVector) + cursors * sizeof(TVector*) + shape.Sources * sizeof(Link<TVector>);
        entries = (TVector*)NativeMemory.AlignedAlloc((nuint)bytes, CacheLine);
        LargeMemory.Advise(entries, bytes);

        zero = entries + plan.Entries;
        var rows = (Paired<TVector>*)(zero + 1);
        for (int table = 0; table < monomials.Length; table++)
            monomials[table] = new(rows + table * tableLength, shape.Sources, shape.Targets);
        sourceCursors = (TVector**)(entries + vectors);
        targetCursors = sourceCursors + shape.Sources;
        links = (Link<TVector>*)(sourceCursors + cursors);
        *zero = default;
        entries[BundleProgram.One] = TLanes.From([.. Enumerable.Repeat(1, TLanes.Count)]);
    }

    public void Dispose() => NativeMemory.AlignedFree(entries);

    public void Evaluate(Field field, int[][][] tables, int firstPoint, Span<int> values)
    {
        for (int table = 0; table < tables.Length; table++)
            monomials[table].Fill(field, tables[table], firstPoint);
        lanes = TLanes.Modulo(field.Prime);
        prefetcher = new(plan.ColdBundles, entries);
        var total = Sweep();
        for (int lane = 0; lane < values.Length; lane++)
            values[lane] = (TLanes.At(total, lane) + field.Prime) % field.Prime;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private TVector Sweep()
    {
        TVector total = default;
        ReadOnlySpan<long> operands = plan.Operands;
        for (int index = 0; index < plan.Operations.Length; index++)
        {
            if (index % OperationsBetweenChecks == 0)
                options.Check();
            prefetcher.Owe(plan.ColdEntries[index]);
            var operation = plan.Operations[index];
            switch (operation)
            {
                case Extension extension:
                    Extend(extension, operands);
                    break;
                case Reflection reflection:
                    Reflect(reflection.Order, entries + operands[0], entries + operands[1]);
                    break;
                case Junction junction:
                    total = Join(total, junction, entries + operands[0], entries + operands[1]);
                    break;
            }
            operands = operands[(operation.Reads + operation.Writes)..];
        }
        return total;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Extend(Extension extension, ReadOnlySpan<long> operands)
    {
        unchecked
        {
            Aim(sourceCursors, extension.Sources, operands);
            Aim(targetCursors, extension.Targets, operands[extension.Reads..]);
            var table = monomials[extension.Table];
            var stepper = new Stepper<TLanes, TVector>(lanes, targetCursors);
            var subsets = plan.Inner.Masks[extension.Layer];
            ulong outerTargets = extension.Targets & ~plan.Inner.Nodes;
            int quota = prefetcher.Quota(subsets.Length);

            // Outer sources are linked once for all subsets. An odd one out joins the inner sources.
            ulong outerSources = extension.Sources & ~plan.Inner.Nodes;
            ulong lowest = outerSources & ~(outerSources - 1);
            ulong oddOne = int.IsOddInteger(BitOperations.PopCount(outerSources)) ? lowest : 0;
            var innerLinks = LinkUp(links, outerSources ^ oddOne, place: 0, table);
            for (int place = 0; place < subsets.Length; place++)
            {
                prefetcher.Advance(quota);
                var end = LinkUp(innerLinks, oddOne | subsets[place].Present, place, table);
                stepper.Step(links, (nint)(end - links), place, outerTargets | subsets[place].Open);
            }
        }
    }

    /// <summary>Links sources two by two, moves their cursors on, and returns the end of the links.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Link<TVector>* LinkUp(Link<TVector>* link, ulong sources, nint place, Monomials<TLanes, TVector> table)
    {
        unchecked
        {
            for (; sources != 0; link++)
            {
                nint low = TakeLowest(ref sources);
                nint high = low;
                link->Second = sourceCursors[low]++ - place;
                if (sources == 0)
                {
                    link->First = zero - place;
                }
                else
                {
                    high = TakeLowest(ref sources);
                    link->First = sourceCursors[high]++ - place;
                }
                link->Row = table.Row(high, low);
            }
            return link;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static nint TakeLowest(ref ulong nodes)
    {
        nint node = unchecked((nint)ulong.TrailingZeroCount(nodes));
        nodes &= unchecked(nodes - 1);
        return node;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Aim(TVector** cursors, ulong nodes, ReadOnlySpan<long> operands)
    {
        unchecked
        {
            for (int operand = 0; nodes != 0; operand++)
                cursors[TakeLowest(ref nodes)] = entries + operands[operand];
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Reflect(int[] order, TVector* image, TVector* copy)
    {
        unchecked
        {
            for (int i = 0; i < order.Length; i++)
                copy[i] = image[order[i]];
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private TVector Join(TVector total, Junction junction, TVector* front, TVector* back)
    {
        unchecked
        {
            TVector sum = default;
            int last = junction.Length - 1;
            for (int start = 0; start <= last; start += LaneKind.MostTerms)
            {
                prefetcher.Advance(2 * LaneKind.MostTerms);
                TVector first = default;
                TVector second = default;
                for (int i = start; i <= last && i < start + LaneKind.MostTerms; i += 2)
                {
                    var rising = TLanes.Pair(front[i], i < last ? front[i + 1] : default);
                    var falling = TLanes.Pair(back[last - i], i < last ? back[last - i - 1] : default);
                    first = TLanes.MultiplyAdd(first, rising.First, falling.First);
                    second = TLanes.MultiplyAdd(second, rising.Second, falling.Second);
                }
                sum = lanes.Add(sum, lanes.Reduce(first, second));
            }
            for (int copy = 0; copy < junction.Copies; copy++)
                total = lanes.Add(total, sum);
            return total;
        }
    }
}
