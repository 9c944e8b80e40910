namespace AdjacentProducts.Display;

/// <summary>How the command and the page name things and show numbers to people.</summary>
public static class Wording
{
    public const string DroppedValuesJoinNeighbours = "The values on either side of a dropped one now count as neighbours.";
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

    public static string Name(TestOptions options) => options.Statistic switch
    {
        Statistic.Autocorrelation => "lag-1 autocorrelation",
        Statistic.WaldWolfowitz => "Wald–Wolfowitz serial sum",
        Statistic.VonNeumann => "von Neumann ratio",
        _ => "Bartels rank ratio",
    } + (options.Ranks && options.Statistic != Statistic.Bartels ? " of the ranks" : "");

    public static string Fraction(Rational value) => Invariant($"{value.Numerator}/{value.Denominator}");

    /// <summary>The figures of a test, in words for someone who is no statistician.</summary>
    public static IEnumerable<(string Name, string Text)> Facts(SerialTest test)
    {
        string look = test.Options.Alternative switch { Alternative.Positive => "smooth", Alternative.Negative => "jagged", _ => "smooth or jagged" };
        yield return ("statistic", $"{Brief(test.Value, 5)}  ({Name(test.Options)})");
        yield return ("if random", $"{Brief(test.Mean, 5)} on average, give or take {test.Variance.ApproximateSquareRoot():G3}  (z = {Rational.From(test.Z):G5})");
        if (test.Range is var (min, max))
            yield return ("possible", $"from {min:G5} to {max:G5}, over all orders of these values");
        yield return ("p-value", PValue(test));
        yield return ("meaning", $"the chance that a random order is at least this {look} ({Keyword(test.Options.Alternative)})");
        if (test.ExactPValue is { } exact && Fraction(exact).Length <= LongestExact)
            yield return ("exactly", Fraction(exact));
        yield return ("method", Method(test));
        if (test.Caveat is { } caveat)
            yield return ("caveat", caveat);
    }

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

    /// <summary>How the p-value was found, and whether it is exact.</summary>
    private static string Method(SerialTest test) => test.Method switch
    {
        TestMethod.Exact => Invariant($"exact, counted over all {test.Count}! orders"),
        TestMethod.MonteCarlo => Invariant($"Monte Carlo, an estimate from {test.Options.Samples:N0} random orders (seed {test.Options.Seed})"),
        TestMethod.Normal => "normal approximation, with the exact mean and variance",
        _ => "beta approximation",
    };

    /// <summary>The p-value, with its interval when it is an estimate.</summary>
    private static string PValue(SerialTest test) => test.Interval switch
    {
        (0, var high) => $"{test.PValue}, the least that this many samples can show (95% interval 0 to {Rational.From(high):G2})",
        var (low, high) => $"{test.PValue} (95% interval {Rational.From(low):G3} to {Rational.From(high):G3})",
        _ => test.PValue.ToString(),
    };
}
