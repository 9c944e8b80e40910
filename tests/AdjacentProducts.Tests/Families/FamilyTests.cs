namespace AdjacentProducts.Tests;

public class FamilyTests
{
    private static readonly Rational[] Parameters = [.. V("-3 -1 -1/2 0 1/3 1 3/2 2 5")];

    [Fact]
    public void Closed_forms_equal_the_solver_inside_and_outside_their_conditions()
    {
        var families = Parameters.Select(Family.Geometric).Concat(from first in Parameters from step in Parameters select Family.Arithmetic(first, step));
        foreach (var (family, n) in from family in families from n in Enumerable.Range(2, 8) select (family, n))
        {
            var values = family.Take(n);
            foreach (var cost in Cost.Named.Concat([Cost.Between(-4, -2), Cost.Between(1, -1), Cost.Between(2, 3)]))
            {
                if (cost != Cost.Autocorrelation || values.Distinct().Count() > 1)
                    Assert.Equal(Figures(cost.Summarize(values)), Figures(cost.Summarize(family, n)));
            }
        }

        static Rational[] Figures(Summary summary) => [summary.Min, summary.Max, summary.Mean, summary.Variance];
    }

    [Fact]
    public void Terms_are_the_progressions()
    {
        Assert.Equal("-0.5 -0.25 0 0.25", Family.Arithmetic(R("-0.5"), R("0.25")).Take(4).ToString());
        Assert.Equal("1/3 2/3 1", Family.Arithmetic(R("1/3"), R("1/3")).Take(3).ToString());
        Assert.Equal("1 -2 4 -8", Family.Geometric(-2).Take(4).ToString());
        Assert.Equal("1 0 0 0", Family.Geometric(0).Take(4).ToString());
    }

    [Fact]
    public void Huge_counts_have_a_formula_or_a_refusal()
    {
        var n = BigInteger.Pow(10, 18);
        Assert.Equal((2 * n * n * n + 3 * n * n - 11 * n + 18) / 6, Cost.Voucher.Summarize(Family.Naturals, n).Max);
        Assert.Throws<InputException>(() => Cost.Voucher.Summarize(Family.Arithmetic(0, 1), n));
        Assert.Throws<InputException>(() => Cost.Voucher.Summarize(Family.Geometric(2), n));
        Assert.Throws<InputException>(() => Family.Naturals.Take(n));
    }
}
