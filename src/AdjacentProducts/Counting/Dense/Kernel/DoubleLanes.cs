using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics.Arm;
using System.Runtime.Intrinsics.X86;

namespace AdjacentProducts;

/// <summary>
/// Integers held exactly in doubles: any processor, and primes large enough for a wide range of scores.
/// </summary>
internal readonly struct DoubleLanes(Vector<double> prime, Vector<double> reciprocal)
    : ILanes<DoubleLanes, Vector<double>>
{
    /// <summary>Adding and removing this rounds to the nearest integer.</summary>
    private const double Rounder = 3L << 51;

    public static int Count => Vector<double>.Count;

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
    public static Paired<Vector<double>> Pair(Vector<double> a, Vector<double> b) => new(a, b);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<double> Multiply(Vector<double> a, Vector<double> b) => a * b;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<double> MultiplyAdd(Vector<double> sum, Vector<double> a, Vector<double> b) =>
        Fma.IsSupported || AdvSimd.Arm64.IsSupported ? Vector.FusedMultiplyAdd(a, b, sum) : sum + a * b;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector<double> Reduce(Vector<double> first, Vector<double> second) => Add(first, second);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector<double> Add(Vector<double> a, Vector<double> b)
    {
        var sum = a + b;
        var rounder = new Vector<double>(Rounder);
        var negatedQuotient = rounder - MultiplyAdd(rounder, sum, reciprocal);
        return MultiplyAdd(sum, negatedQuotient, prime);
    }
}
