using System.Runtime.CompilerServices;

namespace AdjacentProducts;

/// <summary>
/// Just enough of a 192-bit integer to add up products of full-precision doubles without allocating. It wraps on
/// overflow.
/// </summary>
internal readonly record struct Int192(long High, ulong Middle, ulong Low)
    : IAdditionOperators<Int192, Int192, Int192>, IComparisonOperators<Int192, Int192, bool>
{
    public static explicit operator Int192(BigInteger value) =>
        new((long)(value >> 128), (ulong)((value >> 64) & ulong.MaxValue), (ulong)(value & ulong.MaxValue));

    public static implicit operator BigInteger(Int192 value)
    {
        BigInteger lower = new UInt128(value.Middle, value.Low);
        return value.High == 0 ? lower : ((BigInteger)value.High << 128) + lower;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Int192 operator +(Int192 left, Int192 right)
    {
        unchecked
        {
            ulong low = left.Low + right.Low;
            ulong uncarried = left.Middle + right.Middle;
            ulong middle = uncarried + (low < left.Low ? 1UL : 0);
            bool carries = (uncarried < left.Middle) | (middle < uncarried);
            return new(left.High + right.High + (carries ? 1 : 0), middle, low);
        }
    }

    // Without short circuits: a merge cannot predict these comparisons.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool operator <(Int192 left, Int192 right)
    {
        bool restIsLess = (left.Middle < right.Middle) | ((left.Middle == right.Middle) & (left.Low < right.Low));
        return (left.High < right.High) | ((left.High == right.High) & restIsLess);
    }

    public static bool operator >(Int192 left, Int192 right) => right < left;

    public static bool operator <=(Int192 left, Int192 right) => !(right < left);

    public static bool operator >=(Int192 left, Int192 right) => !(left < right);
}
