using System.Runtime.InteropServices;

namespace AdjacentProducts;

/// <summary>
/// The operations of one evaluation with a place in memory for each bundle, shared by every batch and thread.
/// A new bundle takes the place of the last one of about its length that fell out of use, which is still in the cache.
/// </summary>
internal sealed class SweepPlan
{
    /// <summary>A bundle has left the cache by the time that so many more entries are written.</summary>
    private const int CachedEntries = 1 << 14;

    /// <summary>
    /// Lengths are rounded up to so many binary digits, so that bundles of many lengths can share places.
    /// </summary>
    private const int RoomDigits = 3;

    public SweepPlan(SweepShape shape, InnerLayers inner, BundleProgram program)
    {
        Shape = shape;
        Inner = inner;
        Operations = [.. program.Operations];
        Operands = new long[program.Operands.Count];
        ColdEntries = new int[Operations.Length];
        Place(program);
        ColdBundles = FindCold(program);
    }

    public SweepShape Shape { get; }

    public InnerLayers Inner { get; }

    public Operation[] Operations { get; }

    /// <summary>
    /// For one operation after another, where the bundles that it reads begin, and then those that it writes.
    /// </summary>
    public long[] Operands { get; }

    /// <summary>The entries that one thread needs room for. The first holds <see cref="BundleProgram.One"/>.</summary>
    public long Entries { get; private set; } = 1;

    /// <summary>The bundles that must come from beyond the cache, in the order in which they are read.</summary>
    public Extent[] ColdBundles { get; }

    /// <summary>How many entries of those each operation reads.</summary>
    public int[] ColdEntries { get; }

    private static int RoomFor(int length)
    {
        int step = 1 << Math.Max(0, int.Log2(length) + 1 - RoomDigits);
        return (length + step - 1) / step * step;
    }

    private void Place(BundleProgram program)
    {
        var bundles = CollectionsMarshal.AsSpan(program.Operands);
        var lastUses = new int[program.Lengths.Count];
        for (int at = 0; at < bundles.Length; at++)
            lastUses[bundles[at]] = at;
        lastUses[BundleProgram.One] = -1;

        var places = new long[program.Lengths.Count];
        int[] rooms = [.. program.Lengths.Select(RoomFor)];
        var vacant = new Stack<long>?[rooms.Max() + 1];
        int start = 0;
        foreach (var operation in Operations)
        {
            int end = start + operation.Reads + operation.Writes;
            foreach (int bundle in bundles[(start + operation.Reads)..end])
                places[bundle] = Take(vacant[rooms[bundle]] ??= [], rooms[bundle]);
            for (int at = start; at < end; at++)
            {
                int bundle = bundles[at];
                Operands[at] = places[bundle];
                if (lastUses[bundle] == at)
                    vacant[rooms[bundle]]!.Push(places[bundle]);
            }
            start = end;
        }
    }

    private long Take(Stack<long> vacant, int length)
    {
        if (vacant.TryPop(out long place))
            return place;
        Entries += length;
        return Entries - length;
    }

    private Extent[] FindCold(BundleProgram program)
    {
        List<Extent> cold = [];
        var writtenAt = new long[program.Lengths.Count];
        long written = 0;
        int at = 0;
        foreach (var (index, operation) in Operations.Index())
        {
            for (int end = at + operation.Reads; at < end; at++)
            {
                int bundle = program.Operands[at];
                if (written - writtenAt[bundle] <= CachedEntries)
                    continue;
                cold.Add(new(Operands[at], program.Lengths[bundle]));
                ColdEntries[index] += program.Lengths[bundle];
            }
            for (int end = at + operation.Writes; at < end; at++)
            {
                written += program.Lengths[program.Operands[at]];
                writtenAt[program.Operands[at]] = written;
            }
        }
        return [.. cold];
    }
}

/// <summary>Where a bundle lies, in entries.</summary>
internal readonly record struct Extent(long Start, int Length);
