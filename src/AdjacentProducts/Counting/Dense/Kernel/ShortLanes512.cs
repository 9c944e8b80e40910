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

    public static int Count => Vector512<short>.Count;

    public static ShortLanes512 Modulo(int prime) => new(Vector512.Create((short)prime), Vector512.Create(1f / prime));

    public static Vector512<short> From(ReadOnlySpan<int> residues) =>
        Vector512.Narrow(Vector512.Create(residues), Vector512.Create(residues[(Count / 2)..]));

    public static int At(Vector512<short> vector, int lane) => vector[lane];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Paired<Vector512<short>> Pair(Vector512<short> a, Vector512<short> b) =>
        new(LowHalves(a, b), Blend((a.AsInt32() >>> 16).AsInt16(), b));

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
        Blend(a, (b.AsInt32() << 16).AsInt16());

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector512<short> Blend(Vector512<short> even, Vector512<short> odd) =>
        Vector512.ConditionalSelect(Vector512.Create(0xFFFF).AsInt16(), even, odd);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Vector512<short> Quotient(Vector512<short> sum)
    {
        var rounder = Vector512.Create(Rounder);
        return Vector512.MultiplyAddEstimate(Vector512.ConvertToSingle(sum.AsInt32()), reciprocal, rounder).AsInt16();
    }
}
