namespace AdjacentProducts;

/// <summary>Up to 15 copies of each of up to 16 kinds, in four bits a kind.</summary>
internal readonly record struct Multiset(ulong Bits)
{
    public const int BitsPerKind = 4;
    public const int KindMask = (1 << BitsPerKind) - 1;

    public int Size => Kinds.Sum(CopiesOf);

    /// <summary>The kinds that are present, rising.</summary>
    public IEnumerable<int> Kinds => Enumerable.Range(0, KindMask + 1).Where(Has);

    /// <summary>How many distinct orders there are.</summary>
    public double Orders => Kinds.Select(CopiesOf).Aggregate(Factorial(Size), (orders, n) => orders / Factorial(n));

    public static Multiset operator -(Multiset whole, Multiset part) => new(whole.Bits - part.Bits);

    public bool Has(int kind) => CopiesOf(kind) > 0;

    public int CopiesOf(int kind) => (int)(Bits >> (BitsPerKind * kind) & KindMask);

    public Multiset With(int kind, int copies) => new(Bits + ((ulong)copies << (BitsPerKind * kind)));

    public Multiset Without(int kind, int copies = 1) => this - default(Multiset).With(kind, copies);

    /// <summary>Every part with so many values.</summary>
    public IEnumerable<Multiset> Parts(int size)
    {
        if (size == 0)
        {
            yield return default;
            yield break;
        }
        if (Bits == 0)
            yield break;
        int kind = BitOperations.TrailingZeroCount(Bits) / BitsPerKind;
        var others = Without(kind, CopiesOf(kind));
        for (int copies = Math.Min(size, CopiesOf(kind)); copies >= 0; copies--)
        {
            foreach (var part in others.Parts(size - copies))
                yield return part.With(kind, copies);
        }
    }

    private static double Factorial(int n) => n <= 1 ? 1 : n * Factorial(n - 1);
}
