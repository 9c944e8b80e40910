namespace AdjacentProducts;

/// <summary>Arithmetic modulo primes that fit 30 bits.</summary>
internal static class Modular
{
    public static int Power(long value, long exponent, int modulus) => (int)BigInteger.ModPow(value, exponent, modulus);

    public static int Inverse(long value, int prime) => Power(value, prime - 2, prime);

    public static int Residue(BigInteger value, int modulus) => ((int)(value % modulus) + modulus) % modulus;

    public static bool IsPrime(int number) => number > 1 && LeastFactor(number) == number;

    public static int LeastFactor(int number)
    {
        if (number % 2 == 0)
            return 2;
        for (int factor = 3; factor * factor <= number; factor += 2)
        {
            if (number % factor == 0)
                return factor;
        }
        return number;
    }

    /// <summary>The prime factors, rising, with repeats.</summary>
    public static IEnumerable<int> Factors(int number)
    {
        while (number > 1)
        {
            int factor = LeastFactor(number);
            yield return factor;
            number /= factor;
        }
    }
}
