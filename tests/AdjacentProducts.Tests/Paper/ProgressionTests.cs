using static AdjacentProducts.Tests.Paper.Notation;

namespace AdjacentProducts.Tests.Paper;

public class ProgressionTests
{
    [Fact]
    public void Arithmetic_loop_formulas_hold_for_either_sign() => ForProgressions((_, _) => true, (n, a, d, s) =>
    {
        var k = a * d * n * (n + 1) + a * a * n;
        var (v, loop) = (Zig(s), d * d * Cl.Of(Zig(Nat(n))) + k);
        Assert.Equal((loop, loop - v[0] * v[^1], loop - v[0] * v[^1] + v[0]), (Cl.Of(v), Cp.Of(v), Cv.Of(v)));
        Assert.Equal((d * d * Min(Cl, Nat(n)) + k, d * d * Max(Cl, Nat(n)) + k), (Min(Cl, s), Max(Cl, s)));
    });

    [Fact]
    public void Arithmetic_pairwise_formulas_hold_for_rising_non_negative_tags() => ForProgressions((a, d) => d > 0 && a + d >= 0, (n, a, d, s) =>
        Assert.Equal((PairwiseMin(n, a, d), PairwiseMax(n, a, d)), (Min(Cp, s), Max(Cp, s))));

    [Fact]
    public void Arithmetic_voucher_formulas_hold_from_one_up_with_the_minimum_corrected() => ForProgressions((a, d) => d > 0 && a + d >= 1, (n, a, d, s) =>
    {
        Assert.Equal((VoucherMin(n, a, d), VoucherMax(n, a, d)), (Min(Cv, s), Max(Cv, s)));
        Assert.Equal(a + 2 * d + (n - 1) * a * a + (n * (n + 1) - 3) * a * d + (2 * n * n * n + 3 * n * n - 11 * n + 6) / 6 * d * d, Max(Cv, s));
    });

    [Fact]
    public void The_printed_arithmetic_voucher_minimum_is_too_low() =>
        Assert.Equal(V("12 15"), [Min(Cl, Nat(4)) - 4 * 3 + 3, Cv.Summarize(Family.Arithmetic(1, 1), 4).Min]);

    [Fact]
    public void Arithmetic_formulas_fail_outside_their_conditions()
    {
        Assert.Equal(V("5 9 3 3 4"), [PairwiseMax(3, 4, -1), PairwiseMin(3, 4, -1), VoucherMax(2, 3, -1), VoucherMax(3, -1, 1), VoucherMin(4, -1, 1)]);
        Assert.Equal(V("9 5 4 4 3"), [Max(Cp, V("3 2 1")), Min(Cp, V("3 2 1")), Max(Cv, V("2 1")), Max(Cv, V("0 1 2")), Min(Cv, V("0 1 2 3"))]);
    }

    [Fact]
    public void Odd_tags_follow_their_formulas()
    {
        Assert.All([Cl, Cv], cost => ForN(2, n => Max(cost, Family.Odd.Take(n)), n => (4 * n * n * n - 25 * n + 36) / 3));
        ForN(2, n => Max(Cp, Family.Odd.Take(n)), n => (4 * n * n * n - 25 * n + 27) / 3);
        ForN(2, n => Min(Cl, Family.Odd.Take(n)), n => (2 * n * n * n + 7 * n - 9 - 3 * Eps(n)) / 3);
        ForN(2, n => Min(Cp, Family.Odd.Take(n)), n => (2 * n * n * n - 6 * n * n + 13 * n - 12 + 3 * Eps(n)) / 3);
        ForN(2, n => Min(Cv, Family.Odd.Take(n)), n => (2 * n * n * n - 6 * n * n + 19 * n - 21 + 3 * Eps(n)) / 3);
    }

    [Theory]
    [InlineData("2")]
    [InlineData("3")]
    [InlineData("3/2")]
    public void Powers_follow_their_formulas(string ratio)
    {
        var x = R(ratio);
        Rational X(Rational power) => Rational.Pow(x, power.To<int>());
        Values S(int n) => Family.Geometric(x).Take(n);
        Rational Most(Rational n) => (x * x - X(2 * n - 2)) / (1 - x * x) + X(2 * n - 3) + x;
        Rational Least(Rational n) => n * X(n - 3) * (x * x + 1) / 2 - (1 - Eps(n)) * X(n - 3) * (x - 1) * (x - 1) / 4 + X(n - 2) - X(n - 3);
        Assert.All([Cl, Cv], cost => ForN(2, n => Max(cost, S(n)), Most));
        ForN(2, n => Max(Cp, S(n)) + x, Most);
        ForN(2, n => Min(Cv, S(n)), Least);
        ForN(2, n => Min(Cp, S(n)) + X(n - 2), Least);
        ForN(2, n => Min(Cl, S(n)), n => n * X(n - 2) * (x * x + 1) / 2 - (3 + Eps(n)) * X(n - 2) * (x - 1) * (x - 1) / 4);
    }

    [Fact]
    public void Powers_of_two_follow_their_formulas()
    {
        static Rational Two(Rational power) => Rational.Pow(2, power.To<int>());
        ForN(2, n => Max(Cv, Family.Geometric(2).Take(n)), n => (5 * Two(2 * n - 2) + 4) / 6);
        ForN(2, n => Min(Cv, Family.Geometric(2).Take(n)), n => Two(n - 5) * (10 * n + 3 + Eps(n)));
        ForN(2, n => Min(Cp, Family.Geometric(2).Take(n)), n => Two(n - 5) * (10 * n - 5 + Eps(n)));
        ForN(2, n => Min(Cl, Family.Geometric(2).Take(n)), n => Two(n - 4) * (10 * n - 3 - Eps(n)));
    }

    private static Values Progression(int n, int a, int d) => Family.Arithmetic(a + d, d).Take(n);

    private static Rational PairwiseMax(int n, int a, int d) => Max(Cl, Progression(n, a, d)) - (a + d) * (a + 2 * d);

    private static Rational PairwiseMin(int n, int a, int d) => d * d * Min(Cp, Nat(n)) + a * a * (n - 1) + a * d * (n * n - n + 1);

    private static Rational VoucherMax(int n, int a, int d) => PairwiseMax(n, a, d) + a + 2 * d;

    private static Rational VoucherMin(int n, int a, int d) => PairwiseMin(n, a, d) + a + d * (n - 1);

    private static void ForProgressions(Func<int, int, bool> condition, Action<int, int, int, Values> check) => Assert.All(
        from n in Enumerable.Range(2, 5) from a in new[] { -3, -1, 0, 4 } from d in new[] { -2, 1, 3 } where condition(a, d) select (n, a, d),
        p => check(p.n, p.a, p.d, Progression(p.n, p.a, p.d)));
}
