using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace AdjacentProducts;

/// <summary>
/// Σxᵢxᵢ₊ₖ for k = 1, 2, …, K, in doubles, in time nK. The terms are added in eight lanes and never fused, whatever
/// the width of the vectors, so that every processor rounds alike.
/// </summary>
internal static class LaggedProducts
{
    /// <summary>So many places, with those that they reach, stay in the first-level cache for all lags.</summary>
    public const int Tile = 2048;

    private const int Lanes = 8;
    private const int LagsAtOnce = 4;

    /// <summary>How many zeros must follow a series.</summary>
    public static int Padding(int maxLag) => maxLag + LagsAtOnce + Lanes;

    /// <summary>Sets <c>sums[k − 1]</c> to the sum over i below <paramref name="count"/>, rounded up to eights.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static unsafe void Sum(ReadOnlySpan<double> series, int count, Span<double> sums)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(series.Length, count + Padding(sums.Length));
        sums.Clear();
        double* lanes = stackalloc double[LagsAtOnce * Lanes];
        fixed (double* start = series)
        {
            for (int first = 0; first < count; first += Tile)
            {
                int length = Math.Min(Tile, count - first);
                for (int done = 0; done < sums.Length; done += LagsAtOnce)
                {
                    if (Vector512.IsHardwareAccelerated)
                        SumWide(start + first, start + first + done + 1, length, lanes);
                    else
                        SumNarrow(start + first, start + first + done + 1, length, lanes);
                    for (int lag = 0; lag < LagsAtOnce && done + lag < sums.Length; lag++)
                        sums[done + lag] += Total(lanes + lag * Lanes);
                }
            }
        }
    }

    /// <summary>Adds a multiple of each term to the sum beside it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void AddMultiple(double factor, ReadOnlySpan<double> terms, Span<double> sums)
    {
        int at = 0;
        for (; at + Vector<double>.Count <= sums.Length; at += Vector<double>.Count)
            (new Vector<double>(sums[at..]) + new Vector<double>(terms[at..]) * factor).CopyTo(sums[at..]);
        for (; at < sums.Length; at++)
            sums[at] += terms[at] * factor;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static unsafe double Total(double* lanes) =>
        lanes[0] + lanes[1] + (lanes[2] + lanes[3]) + (lanes[4] + lanes[5] + (lanes[6] + lanes[7]));

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static unsafe void SumWide(double* early, double* late, int count, double* lanes)
    {
        unchecked
        {
            Vector512<double> first = default, second = default, third = default, fourth = default;
            for (double* end = early + count; early < end; early += Lanes, late += Lanes)
            {
                var factors = Vector512.Load(early);
                first += factors * Vector512.Load(late);
                second += factors * Vector512.Load(late + 1);
                third += factors * Vector512.Load(late + 2);
                fourth += factors * Vector512.Load(late + 3);
            }
            first.Store(lanes);
            second.Store(lanes + Lanes);
            third.Store(lanes + 2 * Lanes);
            fourth.Store(lanes + 3 * Lanes);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static unsafe void SumNarrow(double* early, double* late, int count, double* lanes)
    {
        unchecked
        {
            for (int lane = 0; lane < Lanes; lane += Vector<double>.Count)
            {
                Vector<double> first = default, second = default, third = default, fourth = default;
                for (nint at = lane, end = count + lane; at < end; at += Lanes)
                {
                    var factors = Vector.Load(early + at);
                    first += factors * Vector.Load(late + at);
                    second += factors * Vector.Load(late + at + 1);
                    third += factors * Vector.Load(late + at + 2);
                    fourth += factors * Vector.Load(late + at + 3);
                }
                first.Store(lanes + lane);
                second.Store(lanes + Lanes + lane);
                third.Store(lanes + 2 * Lanes + lane);
                fourth.Store(lanes + 3 * Lanes + lane);
            }
        }
    }
}
