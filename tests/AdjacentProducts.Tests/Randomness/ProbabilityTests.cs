using System.Globalization;

namespace AdjacentProducts.Tests;

public class ProbabilityTests
{
    private static readonly Probability Twentieth = Probability.Of(R("1/20")), Tiny = Probability.Of(R("9.9996e-500"));

    [Fact]
    public void It_compares_with_doubles_from_either_side()
    {
        Assert.Equal([false, true, false, true], new[] { Twentieth < 0.05, Twentieth <= 0.05, Twentieth > 0.05, Twentieth >= 0.05 });
        Assert.Equal([true, true, false, false], new[] { 0.01 < Twentieth, 0.01 <= Twentieth, 0.01 > Twentieth, 0.01 >= Twentieth });
        Assert.True(Tiny > 0);
    }

    [Fact]
    public void It_sorts_below_the_least_double()
    {
        var tinier = Probability.Of(R("1e-600"));
        Assert.Equal([tinier, Tiny, Twentieth], new[] { Twentieth, Tiny, tinier }.Order());
        Assert.True(tinier < Tiny && Tiny >= tinier);
    }

    [Theory]
    [InlineData("", "0.05", "1e-499")]
    [InlineData("F3", "0.050", "0.000")]
    [InlineData("G6", "0.05", "9.9996e-500")]
    [InlineData("E2", "5.00E-002", "1.00E-499")]
    [InlineData("e4", "5.0000e-002", "9.9996e-500")]
    [InlineData("P1", "5.0 %", "0.0 %")]
    [InlineData("0.00", "0.05", "0.00")]
    public void It_takes_the_standard_formats(string format, string twentieth, string tiny)
    {
        string Formatted(Probability p) => string.Format(CultureInfo.InvariantCulture, $"{{0:{format}}}", p);
        Assert.Equal((twentieth, tiny), (Formatted(Twentieth), Formatted(Tiny)));
    }
}
