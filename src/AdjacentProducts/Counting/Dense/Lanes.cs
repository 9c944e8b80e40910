using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace AdjacentProducts;

/// <summary>
/// Arithmetic modulo a prime at several evaluation points at once, with residues between −p/2 and p/2.
/// Products are taken two terms at a time, into two accumulators, which is what multiply-add-adjacent needs.
/// </summary>
internal interface ILanes<TSelf, TVector> where TSelf : struct, ILanes<TSelf, TVector> where TVector : unmanaged
{
    static abstract int Count { get; }

    /// <summary><see cref="Reduce"/> also divides by this.</summary>
    static abstract int Radix { get; }

    static abstract TSelf Modulo(int prime);

    static abstract TVector From(ReadOnlySpan<int> residues);

    static abstract int At(TVector vector, int lane);

    static abstract (TVector First, TVector Second) Pair(TVector a, TVector b);

    static abstract TVector MultiplyAdd(TVector sum, TVector a, TVector b);

    TVector Reduce(TVector first, TVector second);

    TVector Add(TVector a, TVector b);
}

/// <summary>32 points in 16 bits each. Pairing is a 2 × 2 transposition, so it also parts the high and low halves of the sums for a Montgomery reduction.</summary>
internal readonly struct ShortLanes512(Vector512<short> prime, Vector512<short> inverse, Vector512<short> half) : ILanes<ShortLanes512, Vector512<short>>
{
    public static int Count => Vector512<short>.Count;

    public static int Radix => 1 << 16;

    public static ShortLanes512 Modulo(int prime) => new(Vector512.Create((short)prime), Vector512.Create(Modular.InverseInShort(prime)), Vector512.Create((short)(prime / 2)));

    public static Vector512<short> From(ReadOnlySpan<int> residues) => Vector512.Narrow(Vector512.Create(residues), Vector512.Create(residues[(Count / 2)..]));

    public static int At(Vector512<short> vector, int lane) => vector[lane];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static (Vector512<short> First, Vector512<short> Second) Pair(Vector512<short> a, Vector512<short> b) =>
        (Vector512.ConditionalSelect(Vector512.Create(0xFFFF), a.AsInt32(), b.AsInt32() << 16).AsInt16(),
         Vector512.ConditionalSelect(Vector512.Create(0xFFFF), a.AsInt32() >>> 16, b.AsInt32()).AsInt16());

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector512<short> MultiplyAdd(Vector512<short> sum, Vector512<short> a, Vector512<short> b) => (sum.AsInt32() + Avx512BW.MultiplyAddAdjacent(a, b)).AsInt16();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector512<short> Reduce(Vector512<short> first, Vector512<short> second)
    {
        var (low, high) = Pair(first, second);
        return Centre(high - Avx512BW.MultiplyHigh(low * inverse, prime));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector512<short> Add(Vector512<short> a, Vector512<short> b) => Centre(a + b);

    // Lifted to 0..3p, a value wraps round to a greater one exactly when p cannot be taken from it.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Vector512<short> Centre(Vector512<short> value)
    {
        var lifted = (value + half).AsUInt16();
        return Vector512.Min(Vector512.Min(lifted, lifted + prime.AsUInt16()), lifted - prime.AsUInt16()).AsInt16() - half;
    }
}

/// <summary>As <see cref="ShortLanes512"/>, for AVX2.</summary>
internal readonly struct ShortLanes256(Vector256<short> prime, Vector256<short> inverse, Vector256<short> half) : ILanes<ShortLanes256, Vector256<short>>
{
    public static int Count => Vector256<short>.Count;

    public static int Radix => 1 << 16;

    public static ShortLanes256 Modulo(int prime) => new(Vector256.Create((short)prime), Vector256.Create(Modular.InverseInShort(prime)), Vector256.Create((short)(prime / 2)));

    public static Vector256<short> From(ReadOnlySpan<int> residues) => Vector256.Narrow(Vector256.Create(residues), Vector256.Create(residues[(Count / 2)..]));

    public static int At(Vector256<short> vector, int lane) => vector[lane];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static (Vector256<short> First, Vector256<short> Second) Pair(Vector256<short> a, Vector256<short> b) =>
        (Avx2.Blend(a, (b.AsInt32() << 16).AsInt16(), 0xAA), Avx2.Blend((a.AsInt32() >>> 16).AsInt16(), b, 0xAA));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector256<short> MultiplyAdd(Vector256<short> sum, Vector256<short> a, Vector256<short> b) => (sum.AsInt32() + Avx2.MultiplyAddAdjacent(a, b)).AsInt16();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector256<short> Reduce(Vector256<short> first, Vector256<short> second)
    {
        var (low, high) = Pair(first, second);
        return Centre(high - Avx2.MultiplyHigh(low * inverse, prime));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector256<short> Add(Vector256<short> a, Vector256<short> b) => Centre(a + b);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Vector256<short> Centre(Vector256<short> value)
    {
        var lifted = (value + half).AsUInt16();
        return Vector256.Min(Vector256.Min(lifted, lifted + prime.AsUInt16()), lifted - prime.AsUInt16()).AsInt16() - half;
    }
}

/// <summary>Integers held exactly in doubles: any processor, and primes large enough for a wide range of scores.</summary>
internal readonly struct DoubleLanes(Vector<double> prime, Vector<double> reciprocal) : ILanes<DoubleLanes, Vector<double>>
{
    // Adding and removing this rounds to the nearest integer.
    private const double Rounder = 3L << 51;

    public static int Count => Vector<double>.Count;

    public static int Radix => 1;

    public static DoubleLanes Modulo(int prime) => new(new(prime), new(1.0 / prime));

    public static Vector<double> From(ReadOnlySpan<int> residues)
    {
        Span<double> lanes = stackalloc double[Count];
        for (int lane = 0; lane < Count; lane++)
            lanes[lane] = residues[lane];
        return new(lanes);
    }

    public static int At(Vector<double> vector, int lane) => (int)vector[lane];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static (Vector<double> First, Vector<double> Second) Pair(Vector<double> a, Vector<double> b) => (a, b);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<double> MultiplyAdd(Vector<double> sum, Vector<double> a, Vector<double> b) =>
        Fma.IsSupported ? Vector.FusedMultiplyAdd(a, b, sum) : sum + a * b;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector<double> Reduce(Vector<double> first, Vector<double> second) => Add(first, second);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector<double> Add(Vector<double> a, Vector<double> b) => a + b - ((a + b) * reciprocal + new Vector<double>(Rounder) - new Vector<double>(Rounder)) * prime;
}
