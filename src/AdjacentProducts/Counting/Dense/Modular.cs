namespace AdjacentProducts;

/// <summary>Arithmetic modulo primes that fit 32 bits.</summary>
internal static class Modular
{
    public static int Power(long value, long exponent, int modulus) => (int)BigInteger.ModPow(value, exponent, modulus);

    public static int Inverse(long value, int prime) => Power(value, prime - 2, prime);

    /// <summary>The inverse of an odd number modulo 2¹⁶.</summary>
    public static short InverseInShort(int odd) => unchecked((short)Power(odd, (1 << 15) - 1, 1 << 16));

    public static int Residue(BigInteger value, int modulus) => (int)(value % modulus + modulus) % modulus;

    public static bool IsPrime(int number) => number > 1 && LeastFactor(number) == number;

    public static int LeastFactor(int number)
    {
        for (int factor = 2; (long)factor * factor <= number; factor += 1 + factor % 2)
        {
            if (number % factor == 0)
                return factor;
        }
        return number;
    }

    /// <summary>The prime factors, rising, with repeats.</summary>
    public static IEnumerable<int> Factors(int number)
    {
        for (int factor; number > 1; number /= factor)
            yield return factor = LeastFactor(number);
    }
}
