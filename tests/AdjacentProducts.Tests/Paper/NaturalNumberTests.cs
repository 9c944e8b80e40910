using static AdjacentProducts.Tests.Paper.Notation;

namespace AdjacentProducts.Tests.Paper;

public class NaturalNumberTests
{
    [Fact]
    public void Maxima_follow_their_formulas_from_two_tags()
    {
        Assert.All([Cl, Cv], cost => ForN(2, n => Max(cost, Nat(n)), n => (2 * n * n * n + 3 * n * n - 11 * n + 18) / 6));
        ForN(2, n => Max(Cl, Nat(n)) - Max(Cp, Nat(n)), _ => 2);
        Assert.Equal(1, Max(Cv, Nat(1)));
    }

    [Fact]
    public void Minima_follow_their_formulas()
    {
        ForN(2, n => Min(Cl, Nat(n)), n => (n * n * n + 3 * n * n + 5 * n) / 6 - R("1/12") * (9 + 3 * Eps(n)));
        ForN(2, n => Min(Cp, Nat(n)), n => (2 * n * n * n + 4 * n - 3 + 3 * Eps(n)) / 12);
        ForN(2, n => Min(Cp, Nat(n)), n => n * (n - 1) * (n - 2) / 6 + (n * n).Numerator / 2);
        ForN(2, n => Min(Cv, Nat(n)), n => (n * n * n + 8 * n) / 6 - R("1/12") * (15 - 3 * Eps(n)));
    }

    [Fact]
    public void Minima_differ_as_stated()
    {
        ForN(2, n => Min(Cl, Nat(n)) - Min(Cp, Nat(n)), n => (n * n + n - 1 - Eps(n)) / 2);
        ForN(3, n => Min(Cp, Nat(n)) - Min(Cl, Nat(n - 1)), _ => 1);
        ForN(2, n => Min(Cv, Nat(n)) - Min(Cp, Nat(n)), n => n - 1);
        ForN(2, n => Min(Cv, Nat(n)) - CostSequence.Oeis.Single(entry => entry.Id == "A110611").Term(n - 1), n => n);
    }

    [Fact]
    public void Ranges_follow_their_formulas()
    {
        ForN(2, n => Spread(Cl, Nat(n)), n => (2 * n * n * n - 32 * n + 45 + 3 * Eps(n)) / 12);
        ForN(2, n => Spread(Cp, Nat(n)), n => (2 * n * n * n + 6 * n * n - 26 * n + 15 - 3 * Eps(n)) / 12);
        ForN(2, n => Spread(Cv, Nat(n)), n => (n * n * n + 3 * n * n - 19 * n) / 6 + R("1/12") * (51 - 3 * Eps(n)));
    }

    [Fact]
    public void Ranges_overlap_from_five_tags_by_the_corrected_formula()
    {
        static Rational Overlap(int n) => Max(Cv, Nat(n)) - Min(Cv, Nat(n + 1));
        Assert.All(Enumerable.Range(1, 12), n => Assert.Equal(n >= 5, Overlap(n) > 0));
        ForN(2, Overlap, n => (n * n * n - 22 * n) / 6 + R("1/4") * (11 + Eps(n)));
        // The printed formula gives −7/2 at n = 2.
        Listed(1, Overlap, "-2 -3");
    }

    [Fact]
    public void Means_follow_their_formulas()
    {
        ForN(2, n => Mean(Cp, Nat(n)) * n / 2, n => n * (n + 1) * (3 * n + 2) * (n - 1) / 24);
        ForN(2, n => Mean(Cl, Nat(n)), n => n * (n + 1) * (3 * n + 2) / 12);
        ForN(2, n => Mean(Cp, Nat(n)), n => (n + 1) * (3 * n + 2) * (n - 1) / 12);
        ForN(1, n => Mean(Cv, Nat(n)), n => (n + 1) * (3 * n * n - n + 4) / 12);
    }

    [Theory]
    [InlineData("pairwise", 2)]
    [InlineData("loop", 3)]
    [InlineData("voucher", 8)]
    public void Fractional_parts_of_means_cycle(string cost, int start) => Assert.All([start, start + 12], first =>
        Listed(first, n => Mean(Named(cost), Nat(n)) % 1, "0 1/3 1/2 0 1/3 0 1/2 1/3 0 0 5/6 0"));

    [Theory]
    [InlineData(Quantity.Max, "loop", "4 11 25 48 82 129 191 270 368 487 629")]
    [InlineData(Quantity.Max, "pairwise", "2 9 23 46 80 127 189 268 366 485 627")]
    [InlineData(Quantity.Min, "loop", "4 11 21 37 58 87 123 169 224 291 369 461")]
    [InlineData(Quantity.Min, "pairwise", "2 5 12 22 38 59 88 124 170 225 292 370 462 567")]
    [InlineData(Quantity.Min, "voucher", "1 3 7 15 26 43 65 95 132 179 235 303 382")]
    [InlineData(Quantity.Range, "loop", "0 0 4 11 24 42 68 101 144 196 260")]
    [InlineData(Quantity.Range, "pairwise", "0 4 11 24 42 68 101 144 196 260 335 424")]
    [InlineData(Quantity.Range, "voucher", "0 1 4 10 22 39 64 96 138 189 252 326 414")]
    [InlineData(Quantity.Mean, "voucher", "1 7/2 28/3 20 37 371/6 96 141 595/3 539/2 356 1378/3")]
    [InlineData(Quantity.Mean, "pairwise", "2 22/3 35/2 34 175/3 92 273/2 580/3 264 350 2717/6")]
    [InlineData(Quantity.Mean, "loop", "4 11 70/3 85/2 70 322/3 156 435/2 880/3 385 494")]
    public void The_listed_terms_hold(Quantity quantity, string cost, string terms)
    {
        var sequence = new CostSequence(quantity, Named(cost), Family.Naturals);
        Listed(sequence.Offset, n => sequence.Term(n), terms);
    }

    [Fact]
    public void Three_tags_cost_seven_to_eleven() => Assert.Equal(V("9 10 7 11 8 11"), All(Nat(3)).Select(Cv.Of));

    [Fact]
    public void Seven_small_costs_are_never_reached() => Assert.Equal(
        V("2 5 6 12 13 14 22"),
        Nat(129).Except(Enumerable.Range(1, 7).SelectMany(n => All(Nat(n))).Select(Cv.Of)));
}
