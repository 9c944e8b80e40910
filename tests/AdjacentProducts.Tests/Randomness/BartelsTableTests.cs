namespace AdjacentProducts.Tests;

[Trait("Kernel", "true")]
public class BartelsTableTests
{
    public static TheoryData<int> Sizes => [.. Enumerable.Range(BartelsTable.Smallest, BartelsTable.Largest - BartelsTable.Smallest + 1)];

    // The mean and variance are those of Bartels (1982).
    [Theory]
    [MemberData(nameof(Sizes))]
    public void Each_size_has_the_right_total_extremes_mean_and_variance(int n)
    {
        var objective = Objective.VonNeumann(Family.Naturals.Take(n));
        Assert.True(BartelsTable.Covers(objective));
        var counts = BartelsTable.Read(objective, new()).Counts;
        var (orders, squares) = (Sum(counts.Select(entry => (Rational)entry.Count)), new Rational(n * (n * n - 1), 12));
        Assert.Equal(Integers.Factorial(n), orders);
        Assert.Equal(n - 1, counts[0].Cost * squares);
        Assert.Equal((n * n * n - 4 * n) / 3 + (n % 2 == 0 ? 1 : 0), counts[^1].Cost * squares);
        Assert.Equal(2, Sum(counts.Select(entry => entry.Cost * entry.Count)) / orders);
        Assert.Equal(new(4 * (n - 2) * (5 * n * n - 2 * n - 9), 5 * n * (n + 1) * (n - 1) * (n - 1)), Sum(counts.Select(entry => Rational.Pow(entry.Cost - 2, 2) * entry.Count)) / orders);
        if (n <= 12)
            Assert.Equal(Distribution.Exact(objective, new()).Counts, counts);
    }

    // By the Dvoretzky–Kiefer–Wolfowitz inequality, a right row fails once in a million seeds.
    [Theory]
    [MemberData(nameof(Sizes))]
    public void Each_size_has_the_tails_of_random_orders(int n)
    {
        const int Samples = 200_000;
        var row = BartelsTable.Read(BartelsTable.Ranks(n), new());
        var sample = Distribution.Sample(BartelsTable.Ranks(n), Samples, seed: n, new());
        double allowed = Math.Sqrt(Math.Log(2 / 1e-6) / (2 * Samples));
        foreach (var bin in row.Histogram(maxBins: 100))
            Assert.Equal(Share(row, bin.To), Share(sample, bin.To), allowed);

        static double Share(Distribution orders, Rational ratio) => (double)orders.CountAtMost(ratio) / (double)orders.Orders;
    }
}
