using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace AdjacentProducts;

/// <summary>
/// Fisher–Yates shuffles, with the draws made eight at a time by xoshiro128++ (Blackman and Vigna) before the swaps begin,
/// so that no swap waits for its address. Every order is exactly as likely, and the same on every processor.
/// </summary>
internal sealed class Shuffler(int length)
{
    private const int Lanes = 8, MostInLanes = 1 << 16;
    private readonly uint[] partners = new uint[length + Lanes];
    private readonly uint[] state = new uint[4 * Lanes];

    // Lemire's method: a word is drawn again when the lower half of its product is below 2³² mod the number of choices.
    private readonly uint[] leastFair = [.. Enumerable.Range(1, Math.Min((length + Lanes - 1) / Lanes * Lanes, MostInLanes)).Select(choices => (uint)((1L << 32) % choices))];
    private SplitMix spare;

    public void Reseed(long seed, long stream)
    {
        spare = new(seed, stream);
        foreach (ref uint word in state.AsSpan())
            word = unchecked((uint)spare.Next());
    }

    /// <summary>Shuffles the items, and returns the sum of the products of neighbours' upper halves.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public unsafe long Shuffle(long[] order)
    {
        Draw();
        unchecked
        {
            long sum = 0, previous = 0;
            fixed (long* items = order)
            fixed (uint* partner = partners)
            {
                for (nint last = length - 1; last >= 0; last--)
                {
                    long* other = items + partner[last];
                    long item = *other;
                    (*other, items[last]) = (items[last], item);
                    (sum, previous) = (sum + previous * (item >> 32), item >> 32);
                }
            }
            return sum;
        }
    }

    /// <summary>For each place, a partner at or before it: the upper half of a random word times the number of choices.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Draw()
    {
        var words = MemoryMarshal.Cast<uint, Vector256<uint>>(state.AsSpan());
        var (a, b, c, d) = (words[0], words[1], words[2], words[3]);
        var drawn = MemoryMarshal.Cast<uint, Vector256<uint>>(partners.AsSpan(0, leastFair.Length));
        var fair = MemoryMarshal.Cast<uint, Vector256<uint>>(leastFair.AsSpan());
        var choices = Vector256<uint>.Indices + Vector256<uint>.One;
        for (int at = 0; at < drawn.Length; at++, choices += Vector256.Create((uint)Lanes))
        {
            Vector256<uint> word;
            do
            {
                word = Rotate(a + d, 7) + a;
                (c, d) = (c ^ a, d ^ b);
                (a, b, c, d) = (a ^ d, b ^ c, c ^ b << 9, Rotate(d, 11));
            }
            while (Vector256.LessThanAny(word * choices, fair[at]));
            drawn[at] = ((word >> 16) * choices + ((word & Vector256.Create(0xFFFFu)) * choices >> 16)) >> 16;
        }
        (words[0], words[1], words[2], words[3]) = (a, b, c, d);
        for (int place = leastFair.Length; place < length; place++)
            partners[place] = (uint)spare.Below(place + 1);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<uint> Rotate(Vector256<uint> words, int bits) => words << bits | words >> (32 - bits);
}
