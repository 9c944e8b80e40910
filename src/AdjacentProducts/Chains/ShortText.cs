namespace AdjacentProducts;

/// <summary>Numbers and lists as a result's <c>ToString</c> shows them: on one line, however many or long.</summary>
internal static class ShortText
{
    private const int LongestExact = 40;
    private const int LongestList = 12;

    /// <summary>The exact number, or a rounded one that is marked.</summary>
    public static string Of(Rational number)
    {
        string exact = number.ToString();
        return exact.Length <= LongestExact ? exact : Invariant($"≈ {number:G15}");
    }

    /// <summary>The first of so many numbers, and their count when some are left out.</summary>
    public static string Of(IEnumerable<Rational> numbers, BigInteger count)
    {
        string shown = string.Join(' ', numbers.Take(LongestList).Select(Of));
        return count <= LongestList ? shown : Invariant($"{shown} … ({count:N0} in all)");
    }
}
