namespace AdjacentProducts.Tests;

/// <summary>The statistics of a series with holes, straight from their definitions.</summary>
internal static class Definitions
{
    /// <summary>The indices of the values that are a lag apart.</summary>
    public static (int First, int Second)[] PairsOf(Series series, int lag)
    {
        var places = Enumerable.Range(0, series.Length).Except(series.Holes).ToList();
        return [.. places.Where(place => places.Contains(place + lag)).Select(place => (places.IndexOf(place), places.IndexOf(place + lag)))];
    }

    public static Rational[] CentredProducts(Rational[] v, (int First, int Second)[] pairs)
    {
        var mean = Sum(v) / v.Length;
        return [.. pairs.Select(pair => (v[pair.First] - mean) * (v[pair.Second] - mean))];
    }

    public static Rational Correlation(Rational[] v, (int First, int Second)[] pairs) =>
        Sum(CentredProducts(v, pairs)) / SquaredDeviations(v);

    public static Rational StepRatio(Rational[] v, (int First, int Second)[] pairs) =>
        Sum(pairs.Select(pair => Rational.Pow(v[pair.First] - v[pair.Second], 2))) / SquaredDeviations(v);

    /// <summary>T·|T| for T = ΣY/√ΣY², which is a fraction and rises with T.</summary>
    public static Rational SignedSquareOfStudentized(Rational[] v, (int First, int Second)[] pairs)
    {
        var products = CentredProducts(v, pairs);
        var sum = Sum(products);
        return sum.Sign == 0 ? 0 : sum * Rational.Abs(sum) / Sum(products.Select(y => y * y));
    }

    public static Rational[] Midranks(Rational[] v) =>
        [.. v.Select(x => v.Count(y => y < x) + new Rational(v.Count(y => y == x) + 1, 2))];

    /// <summary>The p-value for each <see cref="Alternative"/>, of a statistic that is high when neighbours are alike.</summary>
    public static Rational[] PValues(Rational[] v, Func<Rational[], Rational> likeness)
    {
        Rational[] all = [.. Orders(v).Select(likeness)];
        var observed = likeness(v);
        Rational low = new(all.Count(x => x <= observed), all.Length), high = new(all.Count(x => x >= observed), all.Length);
        return [new[] { 2 * low, 2 * high, 1 }.Min(), high, low];
    }

    /// <summary>The values with up to two holes among them.</summary>
    public static Series WithHoles(Random random, Rational[] values)
    {
        var places = values.Select(value => (Rational?)value).ToList();
        for (int holes = random.Next(3); holes > 0; holes--)
            places.Insert(random.Next(places.Count + 1), null);
        return Series.Of(places);
    }

    private static Rational SquaredDeviations(Rational[] v)
    {
        var mean = Sum(v) / v.Length;
        return Sum(v.Select(x => (x - mean) * (x - mean)));
    }
}
