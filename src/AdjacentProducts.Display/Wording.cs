namespace AdjacentProducts.Display;

/// <summary>How the command and the page name things and show numbers to people.</summary>
public static partial class Wording
{
    private const int LongestExact = 120;

    /// <summary>The exact number, a fraction also as a decimal; only rounded when it is too long to read, and then marked.</summary>
    public static string Exact(Rational value)
    {
        string text = value.ToString();
        return text.Length > LongestExact ? $"≈ {value:G15}" : !text.Contains('/') ? text : text.Length < 16 ? $"{text} ≈ {value:G15}" : $"≈ {value:G15}, exactly {text}";
    }

    /// <summary>A few digits, marked when that rounds it.</summary>
    public static string Brief(Rational value, int digits = 6) =>
        value.ToString() is var text && text.Length <= digits + 3 && !text.Contains('/') ? text : $"≈ {value.ToString(Invariant($"G{digits}"))}";

    public static string Count(BigInteger count) => count < BigInteger.Pow(10, 24) ? Invariant($"{count:N0}") : $"≈ {(Rational)count:G6}";

    public static string Percent(Rational share) => $"{share * 100:G4}%";

    public static string Name(Cost cost) => cost == Cost.Autocorrelation ? cost.Name : Cost.Named.Contains(cost) ? $"{cost.Name} cost" : "cost";

    public static string Fraction(Rational value) => Invariant($"{value.Numerator}/{value.Denominator}");

    /// <summary>The word for an enum value on the command line: <c>WaldWolfowitz</c> is <c>wald-wolfowitz</c>.</summary>
    public static string Keyword<T>(T value) where T : struct, Enum =>
        string.Concat(value.ToString().Select((c, i) => char.IsUpper(c) && i > 0 ? $"-{c}" : $"{c}")).ToLowerInvariant();

    /// <summary>The sum behind a cost, written out; null for a rescaled cost, which is more than its sum.</summary>
    public static string? Sum(Cost cost, Values order)
    {
        var chain = cost.ChainFor(order);
        if (cost == Cost.Autocorrelation)
            return null;
        string[] factors = [.. order.Select(Factor)];
        string[] before = chain.Left.Sign == 0 ? [] : [chain.Left == 1 ? factors[0] : $"{Factor(chain.Left)}·{factors[0]}"];
        string[] after = chain.IsRing ? [$"{factors[^1]}·{factors[0]}"] : chain.Right.Sign == 0 ? [] : [$"{factors[^1]}·{Factor(chain.Right)}"];
        return string.Join(" + ", before.Concat(factors.Zip(factors.Skip(1), (a, b) => $"{a}·{b}")).Concat(after).DefaultIfEmpty("0"));

        static string Factor(Rational value) => value.ToString() is var text && (value.Sign < 0 || text.Contains('/')) ? $"({text})" : text;
    }
}
