using static AdjacentProducts.Tests.Paper.Notation;

namespace AdjacentProducts.Tests.Paper;

public class MinimumTests
{
    [Fact]
    public void Some_minimiser_has_the_stated_ends() => ForTags(s =>
    {
        Assert.Contains(Minimisers(Cv, s), v => v[^1] == s[^1]);
        Assert.All([Cl, Cp], cost => Assert.Contains(Minimisers(cost, s), v => (v[^2], v[^1]) == (s[0], s[^1])));
        Assert.Contains(Minimisers(Cl, s), v => s.Count < 3 || ((v[0], v[^2], v[^1]) == (s[1], s[0], s[^1]) && (s.Count < 4 || v[^3] == s[^2])));
    });

    [Fact]
    public void Those_ends_are_enough_only_for_small_loops()
    {
        Assert.All(["2 3 1 4", "2 3 4 1 5"], order => Assert.Equal(Min(Cl, V(order)), Cl.Of(V(order))));
        Assert.Equal(V("38 37 61 58"), [Cl.Of(V("2 4 3 1 5")), Min(Cl, Nat(5)), Cl.Of(V("2 3 4 5 1 6")), Min(Cl, Nat(6))]);
    }

    [Fact]
    public void Loop_minimisers_are_the_class_of_the_ring() => ForTags(s => Same(ClassOf(Cl, Ring(s)), Minimisers(Cl, s)));

    [Fact]
    public void The_zigzag_is_the_only_pairwise_minimiser_unless_a_tag_is_zero()
    {
        ForTags(s => Same(ClassOf(Cp, Zig(s)).Concat(s[0] == 0 ? ClassOf(Cp, Lemmas.Flip(Zig(s), ..^2)) : []), Minimisers(Cp, s)));
        Assert.Equal(4, Minimisers(Cp, V("0 1 2 3")).Length);
    }

    [Fact]
    public void Interleaving_odds_and_evens_minimises_the_pairwise_cost_only_for_even_n()
    {
        static Values Interleaved(int n) => V(Enumerable.Range(0, n).Select(i => (Rational)(i % 2 == 0 ? ((n - 1) | 1) - i : i + 1)));
        Assert.All(Enumerable.Range(2, 10), n => Assert.Equal(n % 2 == 0, Cp.Of(Interleaved(n)) == Min(Cp, Nat(n))));
        Assert.Equal(V("8 5"), [Cp.Of(Interleaved(3)), Min(Cp, Nat(3))]);
    }

    [Fact]
    public void The_pairwise_minimum_follows_from_a_shorter_loop_of_at_least_two()
    {
        ForTags(s => Assert.Equal(Min(Cl, V(s.SkipLast(1))) + s[0] * (s[^1] - s[^2]), Min(Cp, s)), s => s.Count > 2);
        Assert.Throws<InputException>(() => Min(Cl, Nat(1)));
    }

    [Fact]
    public void Alternating_minimises_every_cost() => ForTags(s =>
    {
        Assert.Equal(Min(Cv, s), Cv.Of(Alt(s, 1, 0)));
        Assert.Equal(Min(Cp, s), Cp.Of(Alt(s, 0, 0)));
        Assert.Equal(Min(Cl, s), Cl.Of(V([s[^1], .. Alt(V(s.Skip(1).SkipLast(1)), s[^1], s[0]), s[0]])));
    });

    [Fact]
    public void Other_readings_of_alternating_miss_the_minimum() =>
        Assert.Equal(V("24 21 29 26"), [Cl.Of(V("1 2 3 4")), Min(Cl, Nat(4)), Cv.Of(V("2 3 4 1 5")), Min(Cv, Nat(5))]);

    [Fact]
    public void The_solver_alternates_on_the_examples()
    {
        Assert.Equal(V("2 4 0.2 5"), Cv.Min(V("0.2 2 4 5")).Order);
        Assert.Equal(V("0.5 4 1 5"), Cl.Min(V("0.5 1 4 5")).Order);
        Assert.Equal(Min(Cl, V("0.5 1 4 5")), Cl.Of(V("0.5 5 1 4")));
        ForTags(s => Assert.Equal(s.Select((_, i) => i % 2 == 0 ? PlacementRule.GreatestBesideLower : PlacementRule.LeastBesideHigher), Cv.Explain(s, Extreme.Min).Select(step => step.Rule)));
    }

    [Fact]
    public void From_one_up_the_voucher_minimisers_are_the_class_of_the_zigzag() => ForTags(s => Same(ClassOf(Cv, Zig(s)), Minimisers(Cv, s)), s => s[0] >= 1);

    [Fact]
    public void The_voucher_minimum_is_the_pairwise_one_plus_a_tag_only_from_one_up()
    {
        ForTags(s => Assert.Equal(s[0] >= 1 || s.Count == 2 || (s.Count == 3 && s[2] >= 1), Min(Cv, s) == Min(Cp, s) + s[^2]));
        Assert.Equal(V("1/4 1/8"), [Min(Cp, V("0 1/4 1/2")) + R("1/4"), Min(Cv, V("0 1/4 1/2"))]);
    }
}
