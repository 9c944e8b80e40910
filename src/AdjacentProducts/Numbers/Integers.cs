using System.Runtime.CompilerServices;

namespace AdjacentProducts;

/// <summary>Small pieces of integer arithmetic that the framework lacks.</summary>
internal static class Integers
{
    /// <summary>log₁₀ 2 ≈ 1233 / 2¹², which is close enough for 64 bits.</summary>
    private const int DigitsPerBit = 1233, DigitsPerBitShift = 12;

    /// <summary>Every power of ten that fits 64 bits.</summary>
    public static ReadOnlySpan<ulong> Tens =>
    [
        1, 10, 100, 1_000, 10_000, 100_000, 1_000_000, 10_000_000, 100_000_000, 1_000_000_000, 10_000_000_000,
        100_000_000_000, 1_000_000_000_000, 10_000_000_000_000, 100_000_000_000_000, 1_000_000_000_000_000,
        10_000_000_000_000_000, 100_000_000_000_000_000, 1_000_000_000_000_000_000, 10_000_000_000_000_000_000,
    ];

    public static BigInteger PowerOfTen(int exponent) =>
        exponent < Tens.Length ? Tens[exponent] : BigInteger.Pow(10, exponent);

    /// <summary>The number of decimal digits; none for zero.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int DigitCount(ulong value)
    {
        int atLeast = unchecked((BitOperations.Log2(value) + 1) * DigitsPerBit) >> DigitsPerBitShift;
        return unchecked(atLeast + (value >= Tens[atLeast] ? 1 : 0));
    }

    public static BigInteger Lcm(BigInteger a, BigInteger b) =>
        (a % b).IsZero ? a : a / BigInteger.GreatestCommonDivisor(a, b) * b;

    public static BigInteger Factorial(int n) => Product(2, n);

    /// <summary>
    /// The square root of a positive number, rounded down. Newton's steps fall towards it from above.
    /// </summary>
    public static BigInteger SquareRoot(BigInteger square)
    {
        var root = BigInteger.One << (int)(square.GetBitLength() / 2 + 1);
        while (true)
        {
            var next = (root + square / root) / 2;
            if (next >= root)
                return root;
            root = next;
        }
    }

    // Halving keeps both factors about as long, which is where long multiplication is quickest.
    private static BigInteger Product(int first, int last)
    {
        if (first > last)
            return 1;
        if (first == last)
            return first;
        int middle = (first + last) / 2;
        return Product(first, middle) * Product(middle + 1, last);
    }
}
