using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace AdjacentProducts;

/// <summary>As <see cref="ShortLanes512"/>, with 16 points, for AVX2.</summary>
internal readonly struct ShortLanes256(Vector256<short> prime, Vector256<float> reciprocal)
    : ILanes<ShortLanes256, Vector256<short>>
{
    private const byte OddLanes = 0b_1010_1010;

    public static int Count => Vector256<short>.Count;

    public static ShortLanes256 Modulo(int prime) => new(Vector256.Create((short)prime), Vector256.Create(1f / prime));

    public static Vector256<short> From(ReadOnlySpan<int> residues) =>
        Vector256.Narrow(Vector256.Create(residues), Vector256.Create(residues[(Count / 2)..]));

    public static int At(Vector256<short> vector, int lane) => vector[lane];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Paired<Vector256<short>> Pair(Vector256<short> a, Vector256<short> b) =>
        new(LowHalves(a, b), Blend((a.AsInt32() >>> 16).AsInt16(), b));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector256<short> Multiply(Vector256<short> a, Vector256<short> b) =>
        Avx2.MultiplyAddAdjacent(a, b).AsInt16();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector256<short> MultiplyAdd(Vector256<short> sum, Vector256<short> a, Vector256<short> b) =>
        (sum.AsInt32() + Avx2.MultiplyAddAdjacent(a, b)).AsInt16();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector256<short> Reduce(Vector256<short> first, Vector256<short> second) =>
        LowHalves(first, second) - LowHalves(Quotient(first), Quotient(second)) * prime;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector256<short> Add(Vector256<short> a, Vector256<short> b)
    {
        var sum = (a + b).AsInt32();
        return Reduce((sum << 16 >> 16).AsInt16(), (sum >> 16).AsInt16());
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<short> LowHalves(Vector256<short> a, Vector256<short> b) =>
        Blend(a, (b.AsInt32() << 16).AsInt16());

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<short> Blend(Vector256<short> even, Vector256<short> odd) =>
        Avx2.Blend(even, odd, OddLanes);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Vector256<short> Quotient(Vector256<short> sum)
    {
        var rounder = Vector256.Create(ShortLanes512.Rounder);
        return Vector256.MultiplyAddEstimate(Vector256.ConvertToSingle(sum.AsInt32()), reciprocal, rounder).AsInt16();
    }
}
