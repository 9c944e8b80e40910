namespace AdjacentProducts.Tests;

/// <summary>Costs written straight from their definitions, and plain enumeration: what the library is tested against.</summary>
public static class Oracle
{
    public static TheoryData<string> CostNames => ["voucher", "pairwise", "loop", "autocorrelation", "chain"];

    public static CancellationToken Cancel => TestContext.Current.CancellationToken;

    public static Rational R(string text) => Rational.Parse(text);

    public static Values V(string text) => V(text.Split(' ').Select(R));

    public static Values V(IEnumerable<Rational> values) => Values.Of<Rational>([.. values]);

    public static Cost Named(string name) => Cost.Named.Single(cost => cost.Name == name);

    public static Rational Sum(IEnumerable<Rational> terms) => terms.Aggregate(Rational.Zero, (a, b) => a + b);

    public static Rational Pairwise(IEnumerable<Rational> v) => Sum(v.Zip(v.Skip(1), (a, b) => a * b));

    public static Rational Autocorrelation(Rational[] v)
    {
        var mean = Sum(v) / v.Length;
        Rational[] centred = [.. v.Select(x => x - mean)];
        return Pairwise(centred) / Sum(centred.Select(x => x * x));
    }

    /// <summary>All n! orders of the positions, so equal values give repeated orders.</summary>
    public static IEnumerable<T[]> Orders<T>(T[] values) => values.Length <= 1
        ? [values]
        : values.SelectMany((first, i) => Orders<T>([.. values[..i], .. values[(i + 1)..]]).Select(rest => (T[])[first, .. rest]));

    /// <summary>Values of mixed sign with repeats, zeros and fractions, never all equal.</summary>
    public static Rational[] RandomValues(Random random, int count, bool integers = false)
    {
        int reach = random.GetItems([1, 3, 9], 1)[0], lift = random.Next(-1, 2) * random.Next(reach + 1), parts = integers ? 1 : random.Next(1, 4);
        Rational[] values = [.. Enumerable.Range(0, count).Select(_ => new Rational(random.Next(-reach, reach + 1) + lift, parts))];
        return count > 1 && values.Distinct().Count() == 1 ? RandomValues(random, count, integers) : values;
    }

    public static IEnumerable<Example> Examples(string name, int count, int longest, bool integers = false)
    {
        var random = new Random(count * 31 + longest);
        for (int i = 0; i < count; i++)
        {
            var (left, right) = (RandomValues(random, 1, integers)[0], RandomValues(random, 1, integers)[0]);
            var cost = name == "chain" ? Cost.Between(left, right) : Named(name);
            yield return new(cost, RandomValues(random, cost.FewestValues + i % (longest + 1 - cost.FewestValues), integers), Definition(name, left, right));
        }
    }

    public static Func<Rational[], Rational> Definition(string name, Rational left = default, Rational right = default) => name switch
    {
        "voucher" => v => v[0] + Pairwise(v),
        "pairwise" => Pairwise,
        "loop" => v => Pairwise(v) + v[^1] * v[0],
        "autocorrelation" => Autocorrelation,
        _ => v => left * v[0] + Pairwise(v) + v[^1] * right,
    };

    public sealed record Example(Cost Cost, Rational[] Numbers, Func<Rational[], Rational> CostOf)
    {
        public Values Values => V(Numbers);

        public Rational[] AllCosts => field ??= [.. Orders(Numbers).Select(CostOf)];

        public void AssertIsOrder(Arrangement arrangement)
        {
            Assert.Equal(Enumerable.Range(0, Numbers.Length), arrangement.Indices.Order());
            Assert.Equal(arrangement.Indices.Select(i => Numbers[i]), arrangement.Order);
            Assert.Equal(CostOf([.. arrangement.Order]), arrangement.Cost);
        }
    }
}
