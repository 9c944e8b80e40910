using System.Runtime.CompilerServices;

namespace AdjacentProducts;

/// <summary>The SplitMix64 generator of Steele, Lea and Flood. Unlike a seeded <see cref="Random"/> it is fast, and fixed for ever.</summary>
internal struct SplitMix
{
    private ulong state;

    /// <summary>One of many unrelated streams for a seed.</summary>
    public SplitMix(long seed, long stream = 0)
    {
        state = unchecked((ulong)seed);
        state = Next() ^ unchecked((ulong)stream);
        state = Next();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong Next()
    {
        unchecked
        {
            ulong z = state += 0x9E3779B97F4A7C15;
            z = (z ^ z >> 30) * 0xBF58476D1CE4E5B9;
            z = (z ^ z >> 27) * 0x94D049BB133111EB;
            return z ^ z >> 31;
        }
    }

    /// <summary>An exactly uniform draw, by Lemire's method.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Below(int bound)
    {
        unchecked
        {
            ulong product;
            do
                product = (Next() >> 32) * (ulong)bound;
            while ((uint)product < (uint)bound && (uint)product < (uint)-bound % (uint)bound);
            return (int)(product >> 32);
        }
    }

    public void Shuffle<T>(Span<T> items)
    {
        for (int last = items.Length - 1; last > 0; last--)
        {
            int other = Below(last + 1);
            (items[last], items[other]) = (items[other], items[last]);
        }
    }
}
