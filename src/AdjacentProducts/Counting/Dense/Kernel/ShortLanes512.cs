using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace AdjacentProducts;

/// <summary>
/// 32 points in 16 bits each. Even and odd points have a sum each, in 32 bits. A residue is small, so the low 16 bits
/// of the sum and of its quotient by the prime give it, and the quotient is found in floats. Their rounding puts a
/// residue at most 384 past p/2.
/// </summary>
internal readonly struct ShortLanes512(Vector512<short> prime, Vector512<float> reciprocal)
    : ILanes<ShortLanes512, Vector512<short>>
{
    /// <summary>Adding this to a float leaves the nearest integer in its low bits.</summary>
    public const float Rounder = 3 << 22;

    private const int LowHalf = 0xFFFF;

    /// <summary>Bytes 0 to 7 and 8 to 15, in the order that exchanges the halves of every 32 bits.</summary>
    private const long Swap0 = 0x0504_0706_0100_0302, Swap8 = 0x0D0C_0F0E_0908_0B0A;

    public static int Count => Vector512<short>.Count;

    public static ShortLanes512 Modulo(int prime) => new(Vector512.Create((short)prime), Vector512.Create(1f / prime));

    public static Vector512<short> From(ReadOnlySpan<int> residues) =>
        Vector512.Narrow(Vector512.Create(residues), Vector512.Create(residues[(Count / 2)..]));

    public static int At(Vector512<short> vector, int lane) => vector[lane];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Paired<Vector512<short>> Pair(Vector512<short> a, Vector512<short> b) =>
        new(LowHalves(a, b), Merge(b, a, taken: LowHalf));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector512<short> Multiply(Vector512<short> a, Vector512<short> b) =>
        Avx512BW.MultiplyAddAdjacent(a, b).AsInt16();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector512<short> MultiplyAdd(Vector512<short> sum, Vector512<short> a, Vector512<short> b) =>
        (sum.AsInt32() + Avx512BW.MultiplyAddAdjacent(a, b)).AsInt16();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector512<short> Reduce(Vector512<short> first, Vector512<short> second) =>
        LowHalves(first, second) - LowHalves(Quotient(first), Quotient(second)) * prime;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector512<short> Add(Vector512<short> a, Vector512<short> b)
    {
        var sum = (a + b).AsInt32();
        return Reduce((sum << 16 >> 16).AsInt16(), (sum >> 16).AsInt16());
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector512<short> LowHalves(Vector512<short> a, Vector512<short> b) =>
        Merge(a, b, taken: ~LowHalf);

    /// <summary>
    /// Replaces one half of every 32 bits by the opposite half of the other vector, in one masked shuffle.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector512<short> Merge(Vector512<short> kept, Vector512<short> other, int taken)
    {
        var exchange = Vector512.Create(Swap0, Swap8, Swap0, Swap8, Swap0, Swap8, Swap0, Swap8).AsByte();
        var exchanged = Avx512BW.Shuffle(other.AsByte(), exchange);
        return Avx512BW.BlendVariable(kept.AsByte(), exchanged, Vector512.Create(taken).AsByte()).AsInt16();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Vector512<short> Quotient(Vector512<short> sum)
    {
        var rounder = Vector512.Create(Rounder);
        return Vector512.MultiplyAddEstimate(Vector512.ConvertToSingle(sum.AsInt32()), reciprocal, rounder).AsInt16();
    }
}
