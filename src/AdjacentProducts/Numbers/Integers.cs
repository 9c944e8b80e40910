using System.Runtime.CompilerServices;

namespace AdjacentProducts;

/// <summary>Small pieces of integer arithmetic that the framework lacks.</summary>
internal static class Integers
{
    /// <summary>Every power of ten that fits 64 bits.</summary>
    public static ReadOnlySpan<ulong> Tens =>
    [
        1, 10, 100, 1_000, 10_000, 100_000, 1_000_000, 10_000_000, 100_000_000, 1_000_000_000, 10_000_000_000,
        100_000_000_000, 1_000_000_000_000, 10_000_000_000_000, 100_000_000_000_000, 1_000_000_000_000_000,
        10_000_000_000_000_000, 100_000_000_000_000_000, 1_000_000_000_000_000_000, 10_000_000_000_000_000_000,
    ];

    public static BigInteger PowerOfTen(int exponent) => exponent < Tens.Length ? Tens[exponent] : BigInteger.Pow(10, exponent);

    /// <summary>The number of decimal digits; none for zero.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int DigitCount(ulong value)
    {
        int atLeast = unchecked((BitOperations.Log2(value) + 1) * 1233) >> 12;
        return unchecked(atLeast + (value >= Tens[atLeast] ? 1 : 0));
    }

    public static BigInteger Lcm(BigInteger a, BigInteger b) => (a % b).IsZero ? a : a / BigInteger.GreatestCommonDivisor(a, b) * b;

    public static BigInteger Factorial(int n) => Product(2, n);

    private static BigInteger Product(int first, int last) =>
        first > last ? 1 : first == last ? first : Product(first, (first + last) / 2) * Product((first + last) / 2 + 1, last);
}
