using System.Runtime.CompilerServices;

namespace AdjacentProducts;

/// <summary>
/// The SplitMix64 generator of Steele, Lea and Flood. Unlike a seeded <see cref="Random"/> it is fast, and fixed for
/// ever.
/// </summary>
internal struct SplitMix
{
    private const ulong GoldenGamma = 0x9E3779B97F4A7C15;
    private const ulong FirstMixer = 0xBF58476D1CE4E5B9;
    private const ulong SecondMixer = 0x94D049BB133111EB;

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
            state += GoldenGamma;
            ulong z = (state ^ (state >> 30)) * FirstMixer;
            z = (z ^ (z >> 27)) * SecondMixer;
            return z ^ (z >> 31);
        }
    }

    /// <summary>An exactly uniform draw, by Lemire's method.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Below(int bound)
    {
        unchecked
        {
            while (true)
            {
                ulong product = (Next() >> 32) * (ulong)bound;
                uint fraction = (uint)product;
                // Fair from 2³² mod bound on. The first test nearly always spares that division.
                if (fraction >= (uint)bound || fraction >= (uint)-bound % (uint)bound)
                    return (int)(product >> 32);
            }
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
